import { displayUrl } from '../../base/paths';
import { GOES_TO, GONE } from '../../model/decisions';
import { fieldOf, MAIN_LANGUAGE, type Entry } from '../../model/entry';
import type { Site } from '../../site/site';
import { fieldColumn } from './columns';

// The sheet that goes out to a page's owner and comes back edited. Its headings are English whatever the app's language.

/** Asks for a move, or says where a new row goes. It is the only column that no page has a value in. */
export const NEW_PARENT = 'newParent';
export const CHECK = 'check';
export const DECISION = fieldColumn('decision');
export const MERGE_INTO = fieldColumn(GOES_TO);
/** Only in the check: “Merge into” as it is stored, which stays the same when the page that it names moves. */
export const HEIR = 'heir';
/** Only in the check: the site file's stamp at the export, which tells whether the ids are ours. */
export const STAMP = 'stamp';
/** The column and text that mark a page which the draft has removed. */
export const REMOVED = ['change', 'removed'] as const;

/** By column id, in the sheet's order. The site's other fields come before the check. */
export const SHEET_HEADINGS = new Map([
  ['id', 'ID'],
  ['depth', 'Level'],
  ['title', 'Title'],
  ['url', 'URL'],
  ['host', 'Host'],
  ['change', 'Change'],
  [fieldColumn('owner'), 'Owner'],
  [DECISION, 'Decision'],
  [MERGE_INTO, 'Merge into'],
  [fieldColumn('notes'), 'Notes'],
  ['slug', 'Slug'],
  [NEW_PARENT, 'New parent'],
  ['menuTitle', 'Menu title'],
  ['type', 'Type'],
  ['clicks', 'Clicks'],
  [CHECK, 'Regraft check'],
]);

const FIELD_HEADING = 'Field: ';

export const headingOfField = (name: string): string => SHEET_HEADINGS.get(fieldColumn(name)) ?? FIELD_HEADING + name;

export function columnOfHeading(text: string): string | undefined {
  const heading = text.trim();
  if (heading.toLowerCase().startsWith(FIELD_HEADING.toLowerCase()))
    return fieldColumn(heading.slice(FIELD_HEADING.length));
  return [...SHEET_HEADINGS].find(([, known]) => known.toLowerCase() === heading.toLowerCase())?.[0];
}

function fateText(site: Site, id: string): string {
  const target = site.fates.get(id)?.target;
  if (target?.kind === 'entry')
    return (site.urlOf(target.id, target.language) ?? `id:${target.id}`) + (target.tail ?? '');
  return target?.kind === 'url' ? target.url : target?.kind === 'gone' ? GONE : '';
}

/** A cell of a page that the draft has removed, from its published entry. */
export function cellOfRemoved(site: Site, entry: Entry, column: string): string {
  if (column === 'id' || column === 'title' || column === 'type') return entry[column];
  if (column === 'url') return displayUrl(site.history.publishedUrlOf(entry.id, MAIN_LANGUAGE) ?? '');
  if (column === MERGE_INTO) return displayUrl(fateText(site, entry.id));
  if (column === REMOVED[0]) return REMOVED[1];
  return column === fieldColumn('owner') ? (fieldOf(entry, 'owner') ?? '') : '';
}

/** A row that came back. */
export interface SheetRow {
  readonly line: number;
  /** By column id. Each cell in its possible readings, the likeliest first: in CSV an apostrophe may be a guard or text. */
  readonly cells: ReadonlyMap<string, readonly [string, ...string[]]>;
}

export interface EditedSheet {
  readonly rows: readonly SheetRow[];
  /** Its edits win every conflict, and it is not checked for being another site's. */
  readonly overwrites: boolean;
  /** Those that the site's file has had. */
  readonly stamps?: readonly string[];
}

/** What a spreadsheet's cell can hold. */
export const LONGEST_CELL = 32_767;

/** Saving a sheet may change line endings and the spaces around a cell. Neither is an edit. */
export const comparable = (text: string): string =>
  text
    .slice(0, LONGEST_CELL)
    .replace(/\r+\n?/g, '\n')
    .trim();

/** 32-bit FNV-1a, as this many base-36 digits. It tells edits from unedited cells; it is no signature. */
function digest(text: string, length: number): string {
  let hash = 0x81_1c_9d_c5;
  for (let index = 0; index < text.length; index += 1) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01_00_01_93);
  return (hash >>> 0).toString(36).padStart(length, '0').slice(-length);
}

const [COLUMN_DIGITS, VALUE_DIGITS] = [4, 7];
const CHECK_SHAPE = /^r1(?:\.[0-9a-z]{11})+$/;

/**
 * The check cell: a digest of each value that the row went out with. It travels in the row, so it survives sorting,
 * filtering, dropped columns and saving as CSV. It starts with a letter, so no spreadsheet reads it as a number.
 */
export function checkOf(values: Iterable<readonly [column: string, value: string]>): string {
  let check = 'r1';
  for (const [column, value] of values) {
    const text = comparable(value);
    if (text !== '') check += `.${digest(column, COLUMN_DIGITS)}${digest(text, VALUE_DIGITS)}`;
  }
  return check;
}

/** Says whether a column went out with this value. Null if the check cell is missing or damaged. */
export function readCheck(check: string): ((column: string, value: string) => boolean) | null {
  if (!CHECK_SHAPE.test(check)) return null;
  const parts = check.split('.').slice(1);
  const digests = new Map(parts.map((part) => [part.slice(0, COLUMN_DIGITS), part.slice(COLUMN_DIGITS)]));
  return (column, value) => {
    const text = comparable(value);
    return digests.get(digest(column, COLUMN_DIGITS)) === (text === '' ? undefined : digest(text, VALUE_DIGITS));
  };
}
