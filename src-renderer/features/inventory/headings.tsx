import type { ColumnInfo } from '@shared/features/inventory/columns';
import { ArrowDown, ArrowUp } from 'lucide-react';
import type { PointerEvent, ReactNode } from 'react';
import { openMenu } from '../../commands/context-menu';
import { describeShortcut } from '../../commands/shortcuts';
import { announce } from '../../feedback/toasts';
import { followPress } from '../../kit/drag';
import { messages } from './messages';
import { NOTES, useInventory } from './state';

const t = messages.common;

/** In pixels. */
const NARROWEST = 60;

/** A column's least width, and its share of what is left over. */
export function sizeOf(
  { id, kind }: ColumnInfo,
  widths: Readonly<Record<string, number>>,
): [least: number, share: number] {
  if (widths[id]) return [widths[id], 0];
  if (id === 'title') return [200, 6];
  if (id === 'url' || id === 'publishedUrl') return [190, 5];
  if (id === NOTES || id === 'summary') return [110, 3];
  return kind === 'number' || kind === 'choice' || id === 'id' ? [88, 0] : [100, 2];
}

/** Puts a column at an index among those that are shown, if there is such a place. */
export function moveColumn(shown: readonly ColumnInfo[], column: ColumnInfo, to: number): void {
  const displaced = shown[to];
  if (!displaced || displaced.id === column.id) return;
  useInventory.setState(({ columns }) => ({
    columns: columns.filter((id) => id !== column.id).toSpliced(columns.indexOf(displaced.id), 0, column.id),
  }));
  announce(t('columnMoved', { column: column.label, position: to + 1, total: shown.length }));
}

export function openHeadingMenu(heading: Element, shown: readonly ColumnInfo[], column: ColumnInfo): Promise<void> {
  const moves = (['Left', 'Right'] as const).map((side) => {
    const to = shown.indexOf(column) + (side === 'Left' ? -1 : 1);
    const keys = describeShortcut(`Alt+${side}`);
    return {
      id: side,
      label: t(`move${side}`),
      keys,
      isDisabled: !shown[to],
      run: () => moveColumn(shown, column, to),
    };
  });
  const hide = (): void =>
    useInventory.setState(({ columns }) => ({ columns: columns.filter((id) => id !== column.id) }));
  return openMenu(heading, column.label, [
    ...moves,
    { id: 'hide', label: t('hideColumn'), isDisabled: shown.length === 1, run: hide },
  ]);
}

/** Follows a press on a heading. A drag moves the column to the heading that it ends on; anything less is a click. */
export function pressHeading(
  press: PointerEvent<HTMLElement>,
  { onClick, onDrop }: { onClick: () => void; onDrop: (index: number) => void },
): void {
  if (press.button !== 0) return;
  const headings = Array.from(press.currentTarget.parentElement?.children ?? []);
  const from = headings.indexOf(press.currentTarget);
  let to = from;
  const mark = (target: number): void => {
    headings[to]?.removeAttribute('data-drop');
    to = Math.max(0, target);
    if (to !== from) headings[to]?.setAttribute('data-drop', to < from ? 'before' : 'after');
  };
  followPress(press, {
    click: onClick,
    begin: () => ({
      move: ({ x }) => mark(headings.findLastIndex((each) => each.getBoundingClientRect().left <= x)),
      end(isDropped) {
        if (isDropped) onDrop(to);
        mark(from);
      },
    }),
  });
}

function resize(press: PointerEvent<HTMLElement>, id: string): void {
  const left = press.currentTarget.parentElement?.getBoundingClientRect().left ?? 0;
  const { widths } = useInventory.getState();
  press.stopPropagation();
  // So that the pointer keeps its shape.
  press.currentTarget.setPointerCapture(press.pointerId);
  followPress(press, {
    threshold: 0,
    begin: () => ({
      move: ({ x }) =>
        useInventory.setState({ widths: { ...widths, [id]: Math.max(NARROWEST, Math.round(x - left)) } }),
      end: (isDropped) => isDropped || useInventory.setState({ widths }),
    }),
  });
}

export function Heading({ column, descending }: { column: ColumnInfo; descending: boolean | undefined }): ReactNode {
  return (
    <>
      <span className="truncate" title={t('headingHint')}>
        {column.label}
      </span>
      {descending !== undefined && (descending ? <ArrowDown /> : <ArrowUp />)}
      <span className="grid-resizer" aria-hidden onPointerDown={(event) => resize(event, column.id)} />
    </>
  );
}
