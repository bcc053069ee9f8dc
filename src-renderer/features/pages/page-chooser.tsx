import { HOME_ID } from '@shared/model/entry';
import type { TreeRow } from '@shared/site/tree-row';
import './pages.css';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { usePageSearch } from '../../editing/page-picker';
import { useQuery } from '../../engine/use-query';
import { rowForKey } from '../../kit/cursor';
import { useHeldKeys } from '../../kit/type-ahead';
import { Url } from '../../kit/url';
import { useContentLanguage } from '../../state/content-language';
import { messages } from './messages';

const t = messages.pageChooser;

const ROWS_IN_VIEW = 8;
const NEIGHBOURS = 40;

interface PageChoice {
  readonly text: string;
  readonly rows: readonly TreeRow[];
  /** Null while the list is catching up with the text. */
  readonly chosen: TreeRow | null;
  readonly isLoading: boolean;
  readonly setText: (text: string) => void;
  readonly choose: (row: TreeRow) => void;
}

interface Offers {
  readonly initial?: TreeRow;
  /** Until something is typed, this page and those directly below it are listed. The home page by default. */
  readonly around?: string;
  /** Rows that the site does not have yet. */
  readonly more?: readonly TreeRow[];
}

/** Typing chooses the best match; the arrow keys or a click choose another. */
export function usePageChoice(
  accepts: (row: TreeRow) => boolean,
  { initial, around = HOME_ID, more = [] }: Offers = {},
): PageChoice {
  const [text, setTyped] = useState('');
  const [picked, choose] = useState(initial ?? null);
  const language = useContentLanguage();
  const { rows: matches, isLoading } = usePageSearch(text, accepts);
  const top = useQuery('tree.rows', { ids: [around], language }).data ?? [];
  const below = useQuery('tree.children', { parent: around, language, limit: NEIGHBOURS }).data?.rows ?? [];
  const near = [
    ...(initial ? [initial] : []),
    ...[...top, ...below].filter((row) => row.id !== initial?.id && accepts(row)),
  ];
  const rows = [
    ...(text === '' ? near : matches),
    ...more.filter(({ url }) => url?.includes(text.trim().toLowerCase())),
  ];
  const setText = (typed: string): void => {
    setTyped(typed);
    choose(null);
  };
  return {
    text,
    rows,
    chosen: picked ?? (text.trim() === '' || isLoading ? null : (rows[0] ?? null)),
    isLoading,
    setText,
    choose,
  };
}

/** A search field over a list that stays open, so that the preview under it can follow the choice. */
export function PageChooser({
  label,
  choice,
  autoFocus,
}: {
  label: string;
  choice: PageChoice;
  autoFocus?: boolean;
}): ReactNode {
  const { text, rows, chosen, isLoading, setText, choose } = choice;
  const id = useId();
  const position = rows.findIndex((row) => row.id === chosen?.id);
  // Enter may come before the search's answer; the form is then submitted as that arrives.
  const [isEntered, setEntered] = useState(false);
  const waitingForm = useRef<HTMLFormElement | null>(null);
  useHeldKeys(isEntered && isLoading);
  useEffect(() => {
    if (isLoading) return;
    waitingForm.current?.requestSubmit();
    waitingForm.current = null;
  }, [isLoading]);
  const onKeyDown = (event: KeyboardEvent<HTMLInputElement>): void => {
    waitingForm.current = event.key === 'Enter' && isLoading && !chosen ? event.currentTarget.form : null;
    setEntered(waitingForm.current !== null);
    const next = /^(?:Arrow|Page)/.test(event.key)
      ? rowForKey(event.key, position, rows.length, ROWS_IN_VIEW)
      : undefined;
    const row = rows[next ?? -1];
    if (!row) return;
    event.preventDefault();
    choose(row);
    document.getElementById(`${id}-${next}`)?.scrollIntoView({ block: 'nearest' });
  };
  return (
    <div className="field">
      <label className="field-label" htmlFor={`${id}-input`}>
        {label}
      </label>
      <input
        id={`${id}-input`}
        className="input"
        role="combobox"
        aria-expanded
        aria-controls={id}
        aria-autocomplete="list"
        aria-activedescendant={position < 0 ? undefined : `${id}-${position}`}
        placeholder={t('search')}
        autoFocus={autoFocus}
        value={text}
        onChange={({ target }) => setText(target.value)}
        onKeyDown={onKeyDown}
      />
      <div
        id={id}
        className="options page-list"
        role="listbox"
        aria-label={label}
        tabIndex={-1}
        data-empty={rows.length === 0 ? t('none') : undefined}
      >
        {rows.map((row, index) => (
          <div
            key={row.id}
            id={`${id}-${index}`}
            className="option option-page"
            role="option"
            tabIndex={-1}
            aria-selected={index === position}
            onMouseDown={(event) => {
              // The focus stays in the field.
              event.preventDefault();
              choose(row);
            }}
          >
            <span className="truncate">{row.title}</span>
            <Url url={row.url ?? `${row.base}/`} truncate />
          </div>
        ))}
      </div>
    </div>
  );
}
