import type { ColumnInfo } from '@shared/inventory/columns';
import { useEffect, useEffectEvent, type RefObject } from 'react';
import { writeCell } from './cell-edits';

interface Cell {
  readonly id: string;
  readonly column: ColumnInfo;
  readonly text: string;
}

/** Copies and pastes the text of the cell with the cursor. Clipboard events go to the document, not to a focused grid. */
export function useCellClipboard(grid: RefObject<HTMLElement | null>, cell: Cell | undefined): void {
  const onClipboard = useEffectEvent((event: ClipboardEvent) => {
    const { type, clipboardData } = event;
    if (!cell || !clipboardData || document.activeElement !== grid.current) return;
    event.preventDefault();
    if (type === 'copy') return clipboardData.setData('text/plain', cell.text);
    // A spreadsheet ends what it copies with a line break.
    const text = clipboardData.getData('text/plain').trim();
    if (text && cell.column.editable) void writeCell(cell.id, cell.column, text);
  });
  useEffect(() => {
    const listening = new AbortController();
    for (const type of ['copy', 'paste'] as const)
      document.addEventListener(type, (event) => onClipboard(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
