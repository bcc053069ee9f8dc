import type { InputOf } from '@shared/contract';
import type { InventoryRow } from '@shared/features/inventory/contract';
import { useEffectEvent, useLayoutEffect, useRef } from 'react';
import { request } from '../../engine/request';
import { useQuery } from '../../engine/use-query';
import { loadedOrAsked, type Cursor, type CursorList } from '../../kit/cursor';
import { useCursor } from '../../kit/use-cursor';
import { select, selectedIds, useRevealCount, useSelection } from '../../state/selection';

/** The row of the column headings. */
export const HEADER = -1;

export type InventoryListing = Pick<InputOf<'inventory.ids'>, 'query' | 'language'>;

/**
 * The cursor and its row. It follows the shared selection, and its page when rows are sorted or edited. If that page is
 * not listed, the cursor is astray on another.
 */
export function useRowCursor(
  listing: InventoryListing,
  rowAt: (index: number) => InventoryRow | undefined,
  list: CursorList,
): [cursor: Cursor, row: number, isAstray: boolean] {
  const idsIn = loadedOrAsked(
    (index) => rowAt(index)?.id,
    (range) => request('inventory.ids', { ...listing, ...range }),
  );
  const [cursor, row] = useCursor({ ...list, selection: { get: useSelection.getState, set: select, idsIn } });
  const id = useSelection(({ current }) => current);
  const revealCount = useRevealCount();
  const { data: found, isLoading } = useQuery('inventory.indexOf', id === null ? null : { ...listing, id }, {
    urgent: true,
  });

  const reason = JSON.stringify([listing, revealCount]);
  const scrolledFor = useRef('');
  const follow = useEffectEvent((index: number) => {
    if (cursor.isBusy) return;
    const [isNewReason, isOnHeader] = [scrolledFor.current !== reason, cursor.index.getState() === HEADER];
    scrolledFor.current = reason;
    if (isNewReason && isOnHeader) return list.scrollToRow(0);
    if (isOnHeader || (index < 0 && !isNewReason)) return;
    cursor.place(Math.max(0, index), isNewReason || selectedIds().length === 1);
    if (isNewReason) list.scrollToRow(Math.max(0, index));
  });
  // A passive effect could run after the next key, and put the cursor back.
  useLayoutEffect(() => {
    if (!isLoading) follow(found ?? -1);
  }, [found, isLoading, reason]);
  return [cursor, row, !isLoading && (found ?? -1) < 0];
}
