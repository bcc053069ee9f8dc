import { displayUrl } from '../../base/paths';
import { attempt } from '../../base/refusal';
import { HOME_ID } from '../../model/entry';
import { publishedEntry } from '../../site/baseline';
import { parseTyped } from '../../site/lookup';
import type { Site } from '../../site/site';
import { valuesOfCell } from '../inventory/columns';
import { CHECK, comparable, NEW_PARENT, readCheck, STAMP, type SheetRow } from '../inventory/sheet';
import type { EntryValues } from '../pages/entry-values';
import type { FileLog } from './file-log';
import { messages } from './messages';
import type { Reason } from './records';
import { isRespelt } from './respelt';

const t = messages.sheet;

type WasExported = NonNullable<ReturnType<typeof readCheck>>;

/** What becomes of one row of the owners' sheet. */
export interface Verdict {
  readonly row: SheetRow;
  /** For a new row, empty until its page is added. */
  id: string;
  /** It asks for a page to be added, and counts as having gone out empty. */
  readonly isNew: boolean;
  /** A new row whose page is there already, and not its to edit. */
  isRepeat?: boolean;
  readonly wasExported: WasExported;
  hasFault: boolean;
  readonly remarks: Reason[];
}

export const cellOf = ({ cells }: SheetRow, column: string): string => cells.get(column)?.[0].trim() ?? '';

const isEditable = (column: string): boolean =>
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

/** A URL that was typed over becomes a slug where it extends one of `bases`, so that it still follows a move. */
export function valuesOfUrl(site: Site, text: string, bases: readonly string[]): EntryValues {
  const address = parseTyped(site, text);
  const key = address?.origin && address.fragment === '' ? site.hosts.keyOf(address) : null;
  const url = key === null ? text.trim() : displayUrl(key);
  if (url === '') return valuesOfCell('slug', '');
  const start = bases.map((base) => displayUrl(`${base}/`)).find((each) => url.startsWith(each) && url !== each);
  return { url: start ? { mode: 'slug', slug: url.slice(start.length) } : { mode: 'pinned', path: text.trim() } };
}

/** Gives each row its turn, whatever their order: `take` returns those that have to wait. Returns those that still do. */
export function inTurns(verdicts: readonly Verdict[], take: (some: readonly Verdict[]) => Verdict[]): Verdict[] {
  const waiting = take(verdicts);
  return waiting.length < verdicts.length ? inTurns(waiting, take) : waiting;
}

/** Saving as CSV in a legacy encoding writes `?` for each character that the encoding lacks, or two for an emoji. */
function lostCharactersOf(current: string, text: string): boolean {
  if (!text.includes('?')) return false;
  const units = text.length === current.length ? current.split('') : Array.from(current);
  let place = 0;
  for (const unit of units) {
    if (text.startsWith(unit, place)) place += unit.length;
    else if (text[place] === '?' && unit.charCodeAt(0) > 127) place += 1;
    else return false;
  }
  return place === text.length;
}

/** The cells that say something other than both what went out and what the site has now. */
export function editedCells(
  { row, wasExported, remarks }: Verdict,
  currentOf: (column: string) => string,
): Map<string, string> {
  const edited = new Map<string, string>();
  for (const [column, readings] of row.cells) {
    if (!isEditable(column) || readings.some((text) => wasExported(column, text))) continue;
    const now = comparable(currentOf(column));
    if (readings.map(comparable).some((text) => text === now || lostCharactersOf(now, text))) continue;
    const [text] = readings;
    if (isRespelt(now, comparable(text))) remarks.push(() => t('respelt', { sheet: text, site: now }));
    else edited.set(column, text);
  }
  return edited;
}

/** A row that began as a copy of another does not ask for that one's address. */
function newRow(row: SheetRow): Verdict {
  const wasCopied = readCheck(cellOf(row, CHECK));
  const cells = new Map(row.cells);
  for (const column of ['url', 'slug']) if (wasCopied?.(column, cellOf(row, column))) cells.delete(column);
  const wasExported: WasExported = (_, text) => comparable(text) === '';
  return { row: { ...row, cells }, id: '', isNew: true, wasExported, hasFault: false, remarks: [] };
}

const saysTheSame = (row: SheetRow, other: SheetRow): boolean =>
  [...row.cells.keys()].every(
    (column) => (!isEditable(column) && column !== NEW_PARENT) || cellOf(row, column) === cellOf(other, column),
  );

/** The rows that are new or have their check. The others are noted. An ID that the site never gave only labels a new row. */
export function verdictsOf(site: Site, log: FileLog, rows: readonly SheetRow[]): Verdict[] {
  const all = rows.flatMap((row): Verdict[] => {
    const [id, check] = [cellOf(row, 'id'), cellOf(row, CHECK)];
    const isKnown = site.node(id) !== undefined || site.baseline.rows.entries.has(id) || /^\d+$/.test(id);
    const wasExported = readCheck(check);
    if (id !== '' && wasExported?.('id', id))
      return [{ row, id, isNew: false, wasExported, hasFault: false, remarks: [] }];
    if (!isKnown) return [newRow(row)];
    log.note(row.line, 'rejected', () => t('noCheck'));
    return [];
  });
  // A copy that differs may be meant as an edit or as a new page.
  const dropped = new Set<Verdict>();
  for (const [id, [first, ...copies]] of Map.groupBy(all, (verdict) => verdict.id)) {
    if (id === '' || !first) continue;
    const rival = copies.find(({ row }) => !saysTheSame(row, first.row));
    for (const verdict of rival ? [first, ...copies] : copies) {
      const { line } = (verdict === first && rival ? rival : first).row;
      log.note(verdict.row.line, rival ? 'rejected' : 'duplicate', () => t(rival ? 'copied' : 'repeated', { line }));
      dropped.add(verdict);
    }
  }
  return all.filter((verdict) => !dropped.has(verdict));
}

/** Whether the page that has the row's id here went out with its title or one of its URLs. */
function isRecognised(site: Site, { id, wasExported }: Verdict): boolean {
  const urls = [site.urlOf(id) ?? [], site.history.recordsOf(id).map(({ url }) => url)].flat();
  const titles = [site.entry(id), publishedEntry(site, id)].flatMap((entry) => entry?.title ?? []);
  return titles.some((title) => wasExported('title', title)) || urls.some((url) => wasExported('url', displayUrl(url)));
}

export function isOfAnotherSite(site: Site, verdicts: readonly Verdict[]): boolean {
  const found = verdicts.filter(({ id }) => id !== HOME_ID && site.node(id));
  return found.length >= 3 && found.filter((each) => isRecognised(site, each)).length * 10 < found.length;
}

/** A colleague's copy gives its new pages the ids that ours get. Rejects the rows that may be about such a page. */
export function withoutStrangers(
  site: Site,
  log: FileLog,
  verdicts: readonly Verdict[],
  stamps: readonly string[],
): Verdict[] {
  // Earlier releases wrote no stamp.
  const met = [''];
  const isFromHere = ({ wasExported }: Verdict): boolean => {
    const fits = (stamp: string): boolean => wasExported(STAMP, stamp);
    if (met.some(fits)) return true;
    const stamp = stamps.findLast(fits);
    if (stamp !== undefined) met.push(stamp);
    return stamp !== undefined;
  };
  return verdicts.filter((verdict) => {
    const { id, row } = verdict;
    const title = (site.entry(id) ?? publishedEntry(site, id))?.title;
    if (title === undefined || isRecognised(site, verdict) || isFromHere(verdict)) return true;
    log.note(row.line, 'rejected', () => t('otherCopy', { id, title }), cellOf(row, 'url'));
    return false;
  });
}
