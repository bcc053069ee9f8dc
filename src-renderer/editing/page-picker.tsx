import type { InputOf } from '@shared/contract';
import type { TreeRow } from '@shared/site/tree-row';
import { useState, type ReactNode } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover, Text } from 'react-aria-components';
import { useQuery } from '../engine/use-query';
import { FieldLabel } from '../kit/fields';
import { Url } from '../kit/url';
import { useContentLanguage } from '../state/content-language';
import { messages } from './messages';

const t = messages.pagePicker;

const SEARCHED = 200;
const LISTED = 40;

type PickerScope = Pick<InputOf<'tree.search'>, 'within' | 'sectionsOnly'>;

/** The pages that best match a text, and whether they are the answer to this very text. */
export function usePageSearch(
  text: string | null,
  accepts?: (row: TreeRow) => boolean,
  scope?: PickerScope,
): { rows: TreeRow[]; isLoading: boolean } {
  const language = useContentLanguage();
  const { data, isLoading } = useQuery(
    'tree.search',
    text === null ? null : { text, language, ...scope, limit: SEARCHED },
  );
  return { rows: (data?.rows ?? []).filter((row) => accepts?.(row) ?? true).slice(0, LISTED), isLoading };
}

function PageOptions({ rows }: { rows: readonly TreeRow[] }): ReactNode {
  return (
    <ListBox className="options" items={rows} renderEmptyState={() => <div className="options-empty">{t('none')}</div>}>
      {(row) => (
        <ListBoxItem className="option option-page" textValue={row.title}>
          <span className="truncate">{row.title}</span>
          <Url url={row.url ?? `${row.base}/`} truncate="start" />
        </ListBoxItem>
      )}
    </ListBox>
  );
}

interface Props {
  readonly label: string;
  readonly hideLabel?: boolean;
  /** What an empty field stands for. */
  readonly placeholder?: string;
  /** An entry's id. */
  readonly value: string | null;
  /** Null when the user empties the field. */
  readonly onChange: (row: TreeRow | null) => void;
  readonly accepts?: (row: TreeRow) => boolean;
  /** Narrows the search itself, where `accepts` would leave too few of its first results. */
  readonly scope?: PickerScope;
}

/** Chooses one entry by searching titles and URLs. */
export function PagePicker({
  label,
  hideLabel,
  placeholder = t('search'),
  value,
  onChange,
  accepts,
  scope,
}: Props): ReactNode {
  const language = useContentLanguage();
  const [typed, setTyped] = useState<string | null>(null);
  const [isActive, setActive] = useState(false);
  const chosen = useQuery('tree.rows', value === null ? null : { ids: [value], language }).data?.[0];
  // Shown until `value` has caught up: text that changed after the list had closed would open it again.
  const [picked, setPicked] = useState<TreeRow | null>(null);
  if (picked && picked.id === chosen?.id) setPicked(null);
  const { rows } = usePageSearch(isActive ? (typed ?? picked?.title ?? '') : null, accepts, scope);
  return (
    <ComboBox
      className="field"
      items={rows}
      allowsEmptyCollection
      inputValue={typed ?? (picked ?? chosen)?.title ?? ''}
      onInputChange={setTyped}
      onFocusChange={(isFocused) => {
        setActive(isFocused);
        if (isFocused) return;
        if (typed === '' && value !== null) onChange(null);
        setTyped(null);
        setPicked(null);
      }}
      onKeyUp={({ key }) => key === 'Escape' && setTyped(null)}
      value={value}
      onChange={(key) => {
        const row = rows.find(({ id }) => id === key);
        // An emptied field stays so until it is left, which clears the value.
        if (typed !== '' || key !== value) setTyped(null);
        if (!row || row.id === value) return;
        setPicked(row);
        onChange(row);
      }}
    >
      <FieldLabel label={label} hideLabel={hideLabel} />
      <Input className="input" placeholder={placeholder} />
      {chosen?.url && (
        <Text slot="description" className="field-note">
          <Url url={chosen.url} />
        </Text>
      )}
      <Popover className="popover" offset={4} maxHeight={280}>
        <PageOptions rows={rows} />
      </Popover>
    </ComboBox>
  );
}
