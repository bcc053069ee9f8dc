import { Refused } from '@shared/base/refusal';
import type { ColumnInfo } from '@shared/features/inventory/columns';
import type { InventoryRow } from '@shared/features/inventory/contract';
import type { Query } from '@shared/features/inventory/query';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { openContextMenu } from '../../commands/context-menu';
import { useSlices } from '../../engine/use-slices';
import { showError } from '../../feedback/toasts';
import { hasMod, wayOfClick } from '../../kit/modifiers';
import { useRowWindow } from '../../kit/use-row-window';
import { useContentLanguage } from '../../state/content-language';
import { hasId, useSelection } from '../../state/selection';
import { DECISION_KEYS } from '../decisions/commands';
import { CellEditor, type Editing } from './cell-editor';
import { CellText } from './cells';
import { useFillTarget } from './fill-down';
import { Heading, moveColumn, openHeadingMenu, pressHeading, sizeOf } from './headings';
import { messages } from './messages';
import { writeSelected } from './selected-cells';
import { cycleSort, DECISION, isFiltered, mayBeEmpty, useInventory } from './state';
import { useCellClipboard } from './use-cell-clipboard';
import { useColumnCursor } from './use-column-cursor';
import { useRename } from './use-rename';
import { HEADER, useRowCursor } from './use-row-cursor';

const t = messages.common;

const ROW_HEIGHT = 28;

function cellAt({ target }: MouseEvent): { row: number; column: number } | null {
  const element = target as Element;
  const [row, column] = [element.closest('[role=row]')?.ariaRowIndex, element.closest('[aria-colindex]')?.ariaColIndex];
  return row && column && !element.closest('.input, .grid-resizer')
    ? { row: Number(row) - 2, column: Number(column) - 1 }
    : null;
}

/** The title stands for the page. On another cell, a key that a spreadsheet uses must not remove or duplicate one. */
const ownKeysOf = (column: ColumnInfo | undefined): string =>
  ['F2', column?.id !== 'title' && 'Delete Mod+X Mod+C Mod+V Mod+D', column?.id !== DECISION && DECISION_KEYS]
    .filter(Boolean)
    .join(' ');

/** The inventory as an ARIA grid of any length. The focus stays on the grid itself, except while a cell is edited. */
export function Grid({ query, columns }: { query: Query; columns: readonly ColumnInfo[] }): ReactNode {
  const id = useId();
  const scroller = useRef<HTMLDivElement>(null);
  const listing = { query, language: useContentLanguage() };
  const { total, rowAt, show, answered } = useSlices(
    'inventory.rows',
    { ...listing, columns: columns.map((each) => each.id) },
    { urgent: true },
  );
  const textOf = (row: InventoryRow, column: ColumnInfo): string =>
    row.cells[answered?.columns.indexOf(column.id) ?? -1] ?? '';
  // The headings count as the first row, and cover whichever row is scrolled to the top.
  const { start, end, top, height, pageSize, scrollToRow } = useRowWindow(scroller, total + 1, ROW_HEIGHT);
  useEffect(() => show(start, end), [show, start, end]);
  const [wantedRow, setWantedRow] = useState<{ row: number }>();
  useEffect(() => {
    if (!wantedRow) return;
    scrollToRow(wantedRow.row + 1);
    scrollToRow(wantedRow.row);
  }, [wantedRow, scrollToRow]);
  const [cursor, rowIndex, isAstray] = useRowCursor(listing, rowAt, {
    total,
    pageSize,
    scrollToRow: (row) => setWantedRow({ row }),
  });
  const [columnIndex, goToColumn] = useColumnCursor(scroller, columns);
  const at = { row: rowIndex, column: columnIndex };
  const [editing, setEditing] = useState<Editing | null>(null);
  const ids = useSelection((selection) => selection.ids);
  const widths = useInventory((state) => state.widths);

  const cellId = (row: number, column: number): string => `${id}-${row}-${column}`;
  const activate = (typed?: string, place = at.column): void => {
    const [row, column] = [rowAt(at.row), columns[place]];
    if (column && at.row === HEADER && typed === undefined) cycleSort(column);
    if (row && column?.editable) setEditing({ row, index: at.row, column, original: textOf(row, column), typed });
  };

  const [cursorRow, cursorColumn] = [rowAt(at.row), columns[at.column]];
  const write = async (text: string): Promise<void> => {
    if (!cursorRow || !cursorColumn?.editable) return;
    await cursor.settled();
    await writeSelected(listing, cursorRow.id, cursorColumn, text);
  };
  useCellClipboard(
    scroller,
    cursorRow && cursorColumn && { text: textOf(cursorRow, cursorColumn), paste: (text) => void write(text) },
  );

  useFillTarget(listing, cursorColumn);
  useRename(
    cursorRow?.id,
    columns.findIndex((column) => column.id === 'title'),
    (column) => {
      goToColumn(column);
      activate(undefined, column);
    },
  );

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, altKey } = event;
    const sideways = key === 'ArrowLeft' ? -1 : key === 'ArrowRight' ? 1 : 0;
    if (altKey && sideways && at.row === HEADER && cursorColumn)
      moveColumn(columns, cursorColumn, at.column + sideways);
    else if (altKey && !event.getModifierState('AltGraph')) return;
    else if ((key === 'Home' || key === 'End') && !hasMod(event)) goToColumn(key === 'Home' ? 0 : Infinity);
    else if (key === 'ArrowUp' && !shiftKey && at.row <= 0) cursor.place(HEADER);
    else if (cursor.press(key, shiftKey ? 'extend' : 'replace')) return event.preventDefault();
    else if (sideways) goToColumn(at.column + sideways);
    else if (hasMod(event) && key.toLowerCase() === 'a') cursor.selectAll();
    else if (key === ' ' && at.row !== HEADER) cursor.goTo(at.row, 'toggle');
    else if (key === 'Enter' || key === 'F2' || key === ' ') activate();
    else if (key === 'Delete' && cursorColumn && cursorColumn.id !== 'title' && mayBeEmpty(cursorColumn))
      void write('');
    else if (key === 'Backspace' || key === 'Delete') activate('');
    else if (/^.$/u.test(key) && !event.ctrlKey && !event.metaKey) activate(key);
    else return;
    event.preventDefault();
  };
  const onMouseDown = (event: MouseEvent): void => {
    const cell = cellAt(event);
    if (!cell) return;
    goToColumn(cell.column);
    if (cell.row === HEADER) cursor.place(HEADER);
    else cursor.goTo(cell.row, wayOfClick(event));
  };
  const onContextMenu = (event: MouseEvent): void => {
    if (editing) return;
    event.preventDefault();
    const cell = document.getElementById(cellId(at.row, at.column));
    if (at.row === HEADER) return void (cell && cursorColumn && openHeadingMenu(cell, columns, cursorColumn));
    void openContextMenu(cell && !cellAt(event) ? cell : event);
  };

  const editor = editing && (
    <CellEditor
      editing={editing}
      onDone={(key) => {
        setEditing(null);
        if (key) scroller.current?.focus();
        if (key === 'Enter' && at.row < total - 1) cursor.goTo(at.row + 1);
        if (key === 'Tab' || key === 'BackTab') goToColumn(at.column + (key === 'Tab' ? 1 : -1));
      }}
      onRefused={(typed, refusal) => {
        showError(new Refused(refusal));
        setEditing((other) => other ?? { ...editing, typed });
      }}
    />
  );
  const rows = new Map<string, [number, InventoryRow]>();
  for (let index = Math.max(0, start - 1); index < end - 1; index += 1) {
    const row = rowAt(index);
    if (row) rows.set(row.id, [index, row]);
  }
  const hasCursor = at.row === HEADER || rows.has(rowAt(at.row)?.id ?? '');
  if (editing && !rows.has(editing.row.id)) rows.set(editing.row.id, [editing.index, editing.row]);
  const sizes = columns.map((column) => sizeOf(column, widths));
  const gridTemplateColumns = sizes
    .map(([least, share]) => (share > 0 ? `minmax(${least}px, ${share}fr)` : `${least}px`))
    .join(' ');
  const cellProps = (row: number, column: number): object => ({
    id: cellId(row, column),
    'aria-colindex': column + 1,
    'aria-readonly': row === HEADER ? undefined : !columns[column]?.editable,
    'data-kind': columns[column]?.kind,
    'data-cursor': (row === at.row && column === at.column) || undefined,
  });
  const showsDepth = !query.sort && !isFiltered({ ...query, top: undefined });
  return (
    <div
      ref={scroller}
      className="grid"
      role="grid"
      tabIndex={0}
      aria-label={t('grid')}
      aria-rowcount={total + 1}
      aria-colcount={columns.length}
      aria-multiselectable
      data-page-keys={at.row !== HEADER || undefined}
      data-stand-in={isAstray ? (cursorRow?.id ?? '') : undefined}
      data-own-keys={ownKeysOf(cursorColumn)}
      aria-activedescendant={hasCursor ? cellId(at.row, at.column) : undefined}
      onKeyDown={onKeyDown}
      onMouseDown={onMouseDown}
      onDoubleClick={(event) => (cellAt(event)?.row ?? HEADER) !== HEADER && activate()}
      onContextMenu={onContextMenu}
    >
      <div style={{ height, minWidth: sizes.reduce((sum, [least]) => sum + least, 0) }}>
        <div
          className="grid-row grid-head"
          role="row"
          aria-rowindex={1}
          style={{ gridTemplateColumns, height: ROW_HEIGHT }}
        >
          {columns.map((column, index) => {
            const descending = query.sort?.column === column.id ? query.sort.descending : undefined;
            const order = descending === undefined ? undefined : descending ? 'descending' : 'ascending';
            return (
              <div
                key={column.id}
                role="columnheader"
                aria-sort={order}
                onPointerDown={(event) =>
                  pressHeading(event, {
                    onClick: () => cycleSort(column),
                    onDrop: (to) => moveColumn(columns, column, to),
                  })
                }
                {...cellProps(HEADER, index)}
              >
                <Heading column={column} descending={descending} />
              </div>
            );
          })}
        </div>
        {Array.from(rows.values(), ([index, row]) => (
          <div
            key={row.id}
            className="grid-row"
            role="row"
            aria-rowindex={index + 2}
            aria-selected={hasId(ids, row.id)}
            style={{ gridTemplateColumns, height: ROW_HEIGHT, top: top + (index + 1 - start) * ROW_HEIGHT }}
          >
            {columns.map((column, place) => (
              <div key={column.id} role="gridcell" {...cellProps(index, place)}>
                {editing?.row.id === row.id && editing.column.id === column.id ? (
                  editor
                ) : (
                  <CellText row={row} column={column} text={textOf(row, column)} showsDepth={showsDepth} />
                )}
              </div>
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}
