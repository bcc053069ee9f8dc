import type { ComparedRow } from '@shared/features/compare/contract';
import type { Side, Unfolding } from '@shared/features/compare/sides';
import type { VersionPair } from '@shared/publishing/version-name';
import { ChevronDown, ChevronRight } from 'lucide-react';
import { useEffect, useId, useState, type KeyboardEvent, type ReactNode, type RefObject } from 'react';
import { request } from '../../engine/request';
import { useSlices } from '../../engine/use-slices';
import { HostBadge } from '../../kit/host-badge';
import { Url } from '../../kit/url';
import { useCursor } from '../../kit/use-cursor';
import { useRowWindow, type RowWindow } from '../../kit/use-row-window';
import { colouredAs, Marks } from './marks';
import { messages } from './messages';

const t = messages.common;

const [ROW_HEIGHT, INDENT, DEEPEST_INDENT] = [26, 16, 12];

export interface SideView extends RowWindow {
  readonly side: Side;
  readonly total: number;
  /** False while it loads. */
  readonly isEmpty: boolean;
  /** Those that are drawn, with their indexes. */
  readonly rows: readonly (readonly [number, ComparedRow])[];
  /** The middle of a line, in pixels from the top of the view. */
  readonly middleOf: (index: number) => number;
  /** These ask the engine about rows that are not loaded. */
  readonly fetchRow: (index: number) => Promise<ComparedRow | undefined>;
  readonly indexOf: (id: string) => Promise<number | null>;
  readonly onScroll: () => void;
}

interface Compared {
  /** Left out for the last publication and the scenario in use. */
  readonly versions: VersionPair | undefined;
  readonly unfolding: Unfolding;
  readonly language: string | undefined;
}

export function useSide(side: Side, compared: Compared, scroller: RefObject<HTMLDivElement | null>): SideView {
  const input = { side, ...compared };
  const { data, total, rowAt, show } = useSlices('compare.rows', input, { urgent: true });
  const window = useRowWindow(scroller, total, ROW_HEIGHT);
  const [scrollTop, setScrollTop] = useState(0);
  // An empty side has no scroller, and its next one starts at the top.
  if (total === 0 && scrollTop !== 0) setScrollTop(0);
  const { start, end, top } = window;
  useEffect(() => show(start, end), [show, start, end]);
  const rows = Array.from({ length: end - start }, (_, offset) => start + offset).flatMap((index) => {
    const row = rowAt(index);
    return row ? [[index, row] as const] : [];
  });
  return {
    ...window,
    side,
    total,
    isEmpty: data?.total === 0,
    rows,
    middleOf: (index) => top + (index - start + 0.5) * ROW_HEIGHT - scrollTop,
    fetchRow: async (offset) =>
      rowAt(offset) ?? (await request('compare.rows', { ...input, offset, limit: 1 })).rows[0],
    indexOf: async (id) =>
      rows.find(([, row]) => row.id === id)?.[0] ?? (await request('compare.page', { id, ...compared })).indexes[side],
    onScroll: () => setScrollTop(scroller.current?.scrollTop ?? 0),
  };
}

interface Props {
  readonly view: SideView;
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly chosen: string | null;
  readonly onChoose: (id: string) => void;
  readonly onToggle: (row: Pick<ComparedRow, 'id' | 'isOpen'>) => void;
}

/** One version's tree. Nothing is dragged here, so it needs no drag backend beside the main tree's. */
export function SideTree({ view, scroller, chosen, onChoose, onToggle }: Props): ReactNode {
  const id = useId();
  const { rows, start, top, height, total } = view;
  const [index, current] = rows.find(([, row]) => row.id === chosen) ?? [];
  const [cursor] = useCursor({
    ...view,
    selection: { get: () => ({ ids: [], current: chosen }), set: (_, next) => onChoose(next), idsIn: async () => [] },
    tree: {
      locate: async (each) => ({ index: await view.indexOf(each), total }),
      branchAt: (at) => view.fetchRow(at).then((row) => row && { ...row, canOpen: row.childCount > 0 }),
      setOpen: (each, isOpen) => onToggle({ id: each, isOpen: !isOpen }),
    },
  });
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === ' ' && current && current.childCount > 0) onToggle(current);
    else if (!cursor.press(event.key, 'replace')) return;
    event.preventDefault();
  };
  // As a tree, it would take the focus and have no row for the cursor.
  if (view.isEmpty) return <p className="options-empty">{t('nothingHere')}</p>;
  return (
    <div
      ref={scroller}
      className="virtual-list compare-tree"
      role="tree"
      tabIndex={0}
      aria-label={t(view.side)}
      aria-busy={rows.length === 0}
      aria-activedescendant={current && `${id}-${index}`}
      onScroll={view.onScroll}
      onKeyDown={onKeyDown}
      onClick={({ target }) => {
        const clicked = (target as Element).closest<HTMLElement>('[data-id]')?.dataset.id;
        const row = rows.find(([, each]) => each.id === clicked)?.[1];
        if (row && row.childCount > 0 && (target as Element).closest('.compare-toggle')) onToggle(row);
        else if (row) cursor.choose(row.id);
      }}
    >
      <div style={{ height }}>
        {rows.map(([at, row]) => (
          <div
            key={row.id}
            id={`${id}-${at}`}
            className="virtual-row"
            style={{
              ...colouredAs(row.kinds[0]),
              top: top + (at - start) * ROW_HEIGHT,
              height: ROW_HEIGHT,
              paddingLeft: 4 + Math.min(row.depth, DEEPEST_INDENT) * INDENT,
            }}
            role="treeitem"
            aria-level={row.depth + 1}
            aria-posinset={row.position + 1}
            aria-setsize={row.siblingCount}
            aria-expanded={row.childCount > 0 ? row.isOpen : undefined}
            aria-selected={row.id === chosen}
            data-id={row.id}
            data-kind={row.kinds[0]}
          >
            <span className="compare-toggle">
              {row.childCount > 0 && (row.isOpen ? <ChevronDown /> : <ChevronRight />)}
            </span>
            <span className="truncate compare-title">{row.title}</span>
            <HostBadge row={row} />
            <Marks kinds={row.kinds} />
            {!row.isOpen && row.changesBelow > 0 && (
              <span className="muted small">{t('inside', { count: row.changesBelow })}</span>
            )}
            {row.url !== null && <Url url={row.url} truncate="start" />}
          </div>
        ))}
      </div>
    </div>
  );
}
