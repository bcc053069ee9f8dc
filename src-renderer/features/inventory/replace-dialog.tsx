import { LONGEST } from '@shared/base/limits';
import type { Command } from '@shared/commands';
import type { Search } from '@shared/features/inventory/replacements';
import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { describeUrls } from '../../editing/describe';
import { runEdit } from '../../editing/run-edit';
import { useEditPreview } from '../../editing/use-edit-preview';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Dialog, openDialog } from '../../kit/dialog';
import { Badge, Notice } from '../../kit/display';
import { Checkbox, RadioGroup, TextField } from '../../kit/fields';
import { Url } from '../../kit/url';
import { useInitialFocus } from '../../kit/use-initial-focus';
import { VirtualList } from '../../kit/virtual-list';
import { useContentLanguage } from '../../state/content-language';
import { useLayout } from '../../state/layout';
import { messages } from './messages';
import { isFiltered, useTableQuery } from './state';

const t = messages.common;

type ReplaceChoices = Omit<Search, 'query' | 'language'>;

const PLACES = ['titles', 'slugs', 'both'] as const;

function ReplaceDialog({ close }: { close: (command?: Command) => void }): ReactNode {
  const [choices, setChoices] = useState<ReplaceChoices>({
    find: '',
    replacement: '',
    within: 'titles',
    matchCase: false,
    wholeWords: false,
  });
  const [except, setExcept] = useState<readonly string[]>([]);
  const { query } = useTableQuery();
  const [isLimited, setLimited] = useState(useLayout.getState().view === 'inventory');
  const language = useContentLanguage();
  const change = (values: Partial<ReplaceChoices>): void => setChoices({ ...choices, ...values });
  const search = choices.find === '' ? null : { ...choices, language, query: isLimited ? query : {} };
  const command: Command | null = search && { name: 'replace', input: { search, except } };
  const found = useSlices('inventory.replacements', search && { search });
  // Titles repeat, and only the URL tells their pages apart.
  const pages = useQuery('tree.rows', found.data ? { ids: found.data.rows.map(({ id }) => id), language } : null).data;
  const urls = new Map(pages?.map(({ id, url, base }) => [id, url ?? `${base}/`]));
  const { data: preview, refusal } = useEditPreview(command);
  // A clash is asked about when the edit is run.
  const canRun = command && (preview?.changed === true || refusal?.code === 'url-clash');
  const field = useInitialFocus();
  return (
    <Dialog
      title={t('replaceTitle')}
      size="large"
      onClose={close}
      submit={{ label: t('doReplace'), isDisabled: !canRun, run: () => command && close(command) }}
      actions={
        <output className="muted truncate">
          {preview?.changed && `${t('count', { count: preview.selection.length })} · ${describeUrls(preview.urls)}`}
        </output>
      }
    >
      <div className="halves">
        <TextField
          label={t('find')}
          inputRef={field}
          maxLength={LONGEST.search}
          value={choices.find}
          onChange={(find) => change({ find })}
        />
        <TextField
          label={t('replacement')}
          maxLength={LONGEST.search}
          value={choices.replacement}
          onChange={(replacement) => change({ replacement })}
        />
        <RadioGroup
          label={t('within')}
          hideLabel
          orientation="horizontal"
          options={PLACES.map((value) => ({ value, label: t(value) }))}
          value={choices.within}
          onChange={(within) => change({ within })}
        />
        <div className="replace-options">
          <Checkbox
            label={t('matchCase')}
            isSelected={choices.matchCase}
            onChange={(matchCase) => change({ matchCase })}
          />
          <Checkbox
            label={t('wholeWords')}
            isSelected={choices.wholeWords}
            onChange={(wholeWords) => change({ wholeWords })}
          />
          {isFiltered(query) && <Checkbox label={t('filteredOnly')} isSelected={isLimited} onChange={setLimited} />}
        </div>
      </div>
      <div className="replace-list framed-list">
        {found.total === 0 ? (
          <p className="options-empty">{t(search ? 'noMatch' : 'typeToFind')}</p>
        ) : (
          <VirtualList
            label={t('replacements')}
            slices={found}
            onAction={({ id }) =>
              setExcept(except.includes(id) ? except.filter((each) => each !== id) : [...except, id])
            }
          >
            {({ id, column, before, after }) => (
              <div className="cells replacement" data-column={column}>
                <span className="choice checkbox" data-selected={!except.includes(id) || undefined} />
                <span className="muted small">{t(column)}</span>
                <span className="truncate muted">{before}</span>
                <ArrowRight className="muted" />
                <span className="truncate">{except.includes(id) ? <Badge>{t('skipped')}</Badge> : after}</span>
                <Url url={urls.get(id) ?? ''} isOld truncate="start" />
              </div>
            )}
          </VirtualList>
        )}
      </div>
      {refusal && <Notice tone={canRun ? 'warning' : 'danger'}>{refusal.message}</Notice>}
    </Dialog>
  );
}

export async function findAndReplace(): Promise<void> {
  const command = await openDialog<Command>((close) => <ReplaceDialog close={close} />);
  if (command) await runEdit(command, { keepsSelection: true });
}
