import { useEffect, useId, useRef, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Slices } from '../engine/use-slices';
import { hasId } from '../state/selection';
import { loadedOrAsked, type RowRange } from './cursor';
import { hasMod, wayOfClick, wayOfKey } from './modifiers';
import { useCursor } from './use-cursor';
import { useRowWindow } from './use-row-window';

/** Lets any number of rows be selected. They are held by id, since most are never loaded. */
interface ListSelection<Row> {
  readonly ids: readonly string[];
  /** The one selected row's position, if that can change under the cursor. */
  readonly index?: number;
  readonly idOf: (row: Row) => string;
  readonly askIds: (range: RowRange) => Promise<{ readonly rows: readonly string[] }>;
  readonly onChange: (ids: readonly string[]) => void;
  /** Enter or a double click, and Delete. Without a selection, the keys mean the cursor's row. */
  readonly onOpen: (ids: readonly string[]) => void;
  readonly onDelete: (ids: readonly string[]) => void;
  /** Alt with Up or Down, in a list that can be reordered. */
  readonly onShift?: (step: -1 | 1) => void;
}

interface Props<Row> {
  readonly label: string;
  readonly className?: string;
  readonly slices: Slices<Row>;
  readonly rowHeight?: number;
  readonly selection?: ListSelection<Row>;
  /** A click, Enter or Space, in a list without `selection`. */
  readonly onAction?: (row: Row) => void;
  /** What single letters do, in lower case. */
  readonly letters?: Readonly<Record<string, () => void>>;
  /** Follows the keyboard's cursor, whose row then stays marked while the focus is elsewhere. */
  readonly onActiveChange?: (index: number) => void;
  /** A row's content: text and badges, no controls. */
  readonly children: (row: Row, index: number) => ReactNode;
}

/** The headings of the list that follows it, laid out as that list's rows are. */
export const ListHeadings = ({ children }: { children: ReactNode }): ReactNode => (
  <div className="list-headings muted small">{children}</div>
);

/** A list box of any length, fed by `useSlices`. It fills a flex column. */
export function VirtualList<Row>(props: Props<Row>): ReactNode {
  const { label, className = '', slices, rowHeight = 26, selection, onAction, onActiveChange, children } = props;
  const { total, rowAt, show } = slices;
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const { start, end, height, top, pageSize, scrollToRow } = useRowWindow(scroller, total, rowHeight);
  const idAt = (index: number): string | undefined => {
    const row = rowAt(index);
    return row === undefined ? undefined : selection?.idOf(row);
  };
  const [cursor, active] = useCursor({
    total,
    pageSize,
    scrollToRow,
    selection: selection && {
      get: () => ({ ids: selection.ids, current: null }),
      set: selection.onChange,
      idsIn: loadedOrAsked(idAt, selection.askIds),
    },
  });
  useEffect(() => show(start, end), [show, start, end]);
  useEffect(() => onActiveChange?.(active), [onActiveChange, active]);
  const selectedIndex = selection?.index;
  useEffect(() => {
    if (selectedIndex === undefined) return;
    cursor.place(selectedIndex, true);
    scrollToRow(selectedIndex);
  }, [cursor, selectedIndex, scrollToRow]);

  const act = (index: number): void => {
    const row = rowAt(index);
    if (row !== undefined) onAction?.(row);
  };
  const usesKey = (event: KeyboardEvent): boolean => {
    const { key } = event;
    const step = event.altKey && (key === 'ArrowUp' ? -1 : key === 'ArrowDown' && 1);
    const chosen = selection?.ids.length ? selection.ids : [idAt(active) ?? []].flat();
    const byLetter = hasMod(event) || event.altKey || key.length > 1 ? undefined : props.letters?.[key.toLowerCase()];
    if (byLetter) byLetter();
    else if (step && selection?.onShift) selection.onShift(step);
    else if (cursor.press(key, wayOfKey(event))) return true;
    else if (!selection && (key === 'Enter' || key === ' ')) act(active);
    else if (!selection) return false;
    else if (key === ' ') cursor.goTo(active, 'toggle');
    else if (key === 'Enter') selection.onOpen(chosen);
    else if (key === 'Delete' || key === 'Backspace') selection.onDelete(chosen);
    else if (key.toLowerCase() === 'a' && hasMod(event)) cursor.selectAll();
    else return false;
    return true;
  };
  const onClick = (event: MouseEvent): void => {
    const position = (event.target as Element).closest('[aria-posinset]')?.ariaPosInSet;
    if (!position) return;
    const [index, way] = [Number(position) - 1, wayOfClick(event)];
    cursor.goTo(index, way);
    if (!selection) act(index);
    else if (event.detail === 2 && way === 'replace') selection.onOpen([idAt(index) ?? []].flat());
  };
  return (
    <div
      ref={scroller}
      className={`virtual-list ${className}`}
      role="listbox"
      tabIndex={0}
      aria-label={label}
      aria-multiselectable={selection && true}
      data-stays-marked={Boolean(selection ?? onActiveChange) || undefined}
      aria-activedescendant={active >= start && active < end ? `${id}-${active}` : undefined}
      onKeyDown={(event) => usesKey(event) && event.preventDefault()}
      onClick={onClick}
    >
      <div style={{ height, paddingTop: Math.max(0, top), overflow: 'clip' }}>
        {Array.from({ length: end - start }, (_, offset) => {
          const index = start + offset;
          const row = rowAt(index);
          return (
            <div
              key={index}
              id={`${id}-${index}`}
              className="virtual-row"
              style={{ height: rowHeight }}
              role="option"
              data-active={index === active || undefined}
              aria-selected={selection ? hasId(selection.ids, idAt(index) ?? '') : index === active}
              aria-posinset={index + 1}
              aria-setsize={total}
            >
              {row === undefined ? '…' : children(row, index)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
