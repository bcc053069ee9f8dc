import { displayUrl } from '../../base/paths';
import { attempt } from '../../base/refusal';
import { HOME_ID } from '../../model/entry';
import type { Site } from '../../site/site';
import type { TreeNode } from '../../site/tree';
import { valuesOfCell } from '../inventory/columns';
import { CHECK, comparable, NEW_PARENT, readCheck, type SheetRow } from '../inventory/sheet';
import type { EntryValues } from '../pages/entry-values';
import type { FileLog } from './file-log';
import { messages } from './messages';
import type { Reason } from './records';
import { isRespelt } from './respelt';

const t = messages.sheet;

export type WasExported = NonNullable<ReturnType<typeof readCheck>>;

/** What becomes of one row of the owners' sheet. */
export interface Verdict {
  readonly row: SheetRow;
  /** For a new row, empty until its page is added. */
  id: string;
  /** Null for a row that adds a page. */
  readonly wasExported: WasExported | null;
  hasFault: boolean;
  readonly remarks: Reason[];
}

export const cellOf = ({ cells }: SheetRow, column: string): string => cells.get(column)?.[0].trim() ?? '';

export const isEditable = (column: string): boolean =>
  ![CHECK, NEW_PARENT, 'id', 'depth', 'type', 'host', 'change', 'clicks'].includes(column);

export function fault(verdict: Verdict, remark: Reason): void {
  verdict.hasFault = true;
  verdict.remarks.push(remark);
}

/** A refusal costs the row this one edit. `work` must refuse before it writes. */
export function tryFor<Value>(verdict: Verdict, work: () => Value): Value | undefined {
  const outcome = attempt(work);
  if (outcome.ok) return outcome.value;
  fault(verdict, () => outcome.refusal.message);
  return undefined;
}

/** A URL that was typed over becomes a slug where it extends the parent's, so that it still follows a move. */
export function valuesOf(site: Site, parent: TreeNode | null, column: string, text: string): EntryValues {
  if (column !== 'url') return valuesOfCell(column, text);
  const [url, start] = [text.trim(), displayUrl(`${site.baseOf(parent?.entry.id ?? HOME_ID)}/`)];
  if (url === '' || url.startsWith(start)) return valuesOfCell('slug', url.slice(start.length));
  return { url: { mode: 'pinned', path: url } };
}

/** Saving as CSV in a legacy encoding writes `?` for each character that the encoding lacks. */
function lostCharactersOf(current: string, text: string): boolean {
  if (!text.includes('?') || text.length !== current.length) return false;
  return text
    .split('')
    .every((unit, index) => unit === current[index] || (unit === '?' && current.charCodeAt(index) > 127));
}

/** The cells that say something other than both what went out and what the site has now. */
export function editedCells(
  { row, wasExported, remarks }: Verdict,
  currentOf: (column: string) => string,
): Map<string, string> {
  const edited = new Map<string, string>();
  for (const [column, readings] of row.cells) {
    if (!isEditable(column) || readings.some((text) => wasExported?.(column, text))) continue;
    const now = comparable(currentOf(column));
    if (readings.map(comparable).some((text) => text === now || lostCharactersOf(now, text))) continue;
    const [text] = readings;
    if (isRespelt(now, comparable(text))) remarks.push(() => t('respelt', { sheet: text, site: now }));
    else edited.set(column, text);
  }
  return edited;
}

/** The rows that are new or have their check. The others are noted. An ID that the site never gave only labels a new row. */
export function verdictsOf(site: Site, log: FileLog, rows: readonly SheetRow[]): Verdict[] {
  const lines = new Map<string, number>();
  return rows.flatMap((row): Verdict[] => {
    const [id, check] = [cellOf(row, 'id'), cellOf(row, CHECK)];
    const isKnown = site.node(id) !== undefined || site.baseline.rows.entries.has(id) || /^\d+$/.test(id);
    if (id === '' || (check === '' && !isKnown))
      return [{ row, id: '', wasExported: null, hasFault: false, remarks: [] }];
    const [wasExported, line] = [readCheck(check), lines.get(id)];
    if (!wasExported?.('id', id)) log.note(row.line, 'rejected', () => t('noCheck'));
    else if (line !== undefined) log.note(row.line, 'duplicate', () => t('repeated', { line }));
    else {
      lines.set(id, row.line);
      return [{ row, id, wasExported, hasFault: false, remarks: [] }];
    }
    return [];
  });
}

/** Whether nearly none of the pages that have the rows' ids went out with their title or one of their URLs. */
export function isOfAnotherSite(site: Site, verdicts: readonly Verdict[]): boolean {
  const found = verdicts.filter(({ id }) => id !== HOME_ID && site.node(id));
  const recognised = found.filter(({ id, wasExported }) => {
    const urls = [site.urlOf(id) ?? [], site.history.recordsOf(id).map(({ url }) => url)].flat();
    return (
      wasExported?.('title', site.entry(id)?.title ?? '') || urls.some((url) => wasExported?.('url', displayUrl(url)))
    );
  });
  return found.length >= 3 && recognised.length * 10 < found.length;
}
