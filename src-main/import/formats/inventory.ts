import { refuse } from '@shared/base/refusal';
import { noRecords, reject, type Records } from '@shared/features/import/records';
import { CHECK, columnOfHeading, MERGE_INTO, NEW_PARENT, type SheetRow } from '@shared/features/inventory/sheet';
import { unguardFormula } from '../../export/base/csv-text';
import type { Format } from '../base/format';
import { isFilled, type Row } from '../base/rows';
import type { Source } from '../base/source';
import { parseId } from '../base/values';
import { headOf, tableOf } from '../table/header-row';
import { messages } from './messages';

const t = messages.inventory;

/** Also once the check is deleted, or the draft's URLs would be taken for a picture of the live site. */
function isOurHeader(header: Row | null): boolean {
  const columns = header?.cells.map(columnOfHeading) ?? [];
  return columns.includes(CHECK) || ['id', MERGE_INTO, NEW_PARENT].every((column) => columns.includes(column));
}

function read(source: Source, overwrites: boolean): Records {
  const { header, rows: all } = tableOf(source);
  const headings = header?.cells ?? [];
  const columns = headings.map(columnOfHeading);
  if (!columns.includes('id') || !columns.includes(CHECK)) refuse('missing-column', t('notOurs'));
  const twice = headings.find((_, index) => columns[index] !== undefined && columns.indexOf(columns[index]) < index);
  if (twice !== undefined) refuse('missing-column', t('twice', { column: twice }));
  const records = noRecords('pages');
  const rows: SheetRow[] = [];
  for (const { line, cells: texts, broken } of all) {
    const cells = new Map<string, [string, ...string[]]>();
    for (const [index, column] of columns.entries()) {
      const text = column === 'id' ? parseId(texts[index] ?? '') : (texts[index] ?? '');
      if (column !== undefined) cells.set(column, source.sheet ? [text] : [unguardFormula(text), text]);
    }
    if (broken) reject(records, line, () => t('quotes'));
    else rows.push({ line, cells });
  }
  const ignored = headings.filter((heading, index) => isFilled(heading) && columns[index] === undefined);
  if (ignored.length > 0) records.warnings.push(t('ignored', { columns: ignored.join(', ') }));
  return { ...records, editedSheet: { rows, overwrites } };
}

/** Our own inventory, back from its editors as a workbook or as CSV. */
export const inventory: Format = {
  id: 'inventory',
  recognises: (source) =>
    (source.sheet !== undefined || /regraft|new parent/i.test(source.text.slice(0, 65_536))) &&
    isOurHeader(headOf(source).header),
  read: (source) => read(source, false),
};

/** The same, but its edits also replace what the site has changed since. It is only ever chosen by name. */
export const inventoryOverwrite: Format = {
  id: 'inventory-overwrite',
  recognises: () => false,
  read: (source) => read(source, true),
};
