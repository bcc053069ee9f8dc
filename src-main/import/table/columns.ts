import { withScheme } from '@shared/base/address';
import { refuse } from '@shared/base/refusal';
import { LIMITS } from '@shared/features/import/limits';
import type { ColumnRole, ImportKind, MappingAction } from '@shared/features/import/records';
import type { ReadingChoices } from '../base/format';
import { TRAIL_MARK } from '../base/indented-pages';
import { checkColumnCount } from '../base/limits';
import { messages } from '../base/messages';
import { cellAt, isFilled, type Row } from '../base/rows';
import { isNoData, isRooted, looksLikeUrl, parseHttpCode, parseRedirectStatus, isPlaceholder } from '../base/values';
import { actionUnder, parseAction } from './actions';
import { assignByContent } from './by-content';
import {
  isCode,
  isCount,
  isFigure,
  isFlag,
  isMediaType,
  most,
  URL_ROLES,
  withRole,
  type Guess,
  holdsUrls,
} from './guess';
import type { Table } from './header-row';
import { columnLetter, headerKey, knownHeader, tenseOf } from './headers';
import { kindOf, fitToKind } from './kinds';
import { levelColumns } from './levels';

const t = messages.common;

const SAMPLE_ROWS = 500;

/** Some names mean several things: `Status`, `Source`, `Content`, `Page`. The values tell which. */
function roleByValues(guess: Guess, role: ColumnRole): ColumnRole {
  if (guess.values.length === 0) return role;
  switch (role) {
    case 'code':
      if (most(guess, (value) => parseHttpCode(value) !== null || parseRedirectStatus(value) !== null)) return role;
      // Here 0 is no answer, a default or no redirect, but never "switched off".
      if (/code$|type$/.test(headerKey(guess.name)) && most(guess, (value) => value === '0' || isCode(value)))
        return role;
      return most(guess, isFlag) ? 'published' : 'field';
    case 'action':
      if (most(guess, (value) => /^\d{3}$/.test(value)) && !guess.values.some((value) => parseAction(value) === 'keep'))
        return 'code';
      return most(guess, (value) => parseAction(value) !== undefined) ? role : 'field';
    case 'host':
      return most(guess, (value) => /^[\w.-]+$/.test(value)) ? role : 'field';
    case 'contentType':
      return most(guess, isMediaType) ? role : 'field';
    case 'type':
      return most(guess, (value) => isCode(value) || /^(?:permanent|temporary)$/i.test(value)) ? 'code' : role;
    case 'title':
      return headerKey(guess.name) === 'page' && most(guess, (value) => isRooted(withScheme(value))) ? 'url' : role;
    case 'to':
      // In Turkish, "TO" is the rate of clicks.
      return most(guess, (value) => /^%\d|^[\d.,]+ ?%$|^0[.,]\d+$/.test(value)) ? 'field' : role;
    case 'url':
      if (most(guess, isCount)) return 'field';
      return !most(guess, looksLikeUrl) && guess.values.some((value) => TRAIL_MARK.test(value)) ? 'trail' : role;
    case 'depth':
    case 'clicks':
      return most(guess, (value) => isCount(value) || isNoData(value)) ? role : 'field';
    case 'language':
      return most(guess, (value) => /^[a-z]{2,3}(?:[-_]\w+)*$/i.test(value)) ? role : 'field';
    default:
      return role;
  }
}

const hostsIn = ({ values }: Guess): Set<string> =>
  new Set(values.map((value) => /^https?:\/\/(?:www\.)?([^/]*)/i.exec(value)?.[1] ?? ''));

/** "Source" beside a title may be where the text came from. Its URLs are then on other sites than the pages'. */
function isCitation(guess: Guess, guesses: readonly Guess[]): boolean {
  const other = guesses.find(({ named }) => named === 'url' || named === 'to');
  if (!other || !/^(?:source|sourceurl|origin|quelle)$/.test(headerKey(guess.name))) return false;
  const [hosts, own] = [hostsIn(guess), hostsIn(other)];
  const isElsewhere = [...hosts].every((host) => host !== '' && !own.has(host));
  const isPlain = other.named === 'to' && tenseOf(other.name) !== 'proposed' && !/^new/i.test(other.name);
  return isElsewhere && !isPlain && (hosts.size > 1 || guesses.some(({ named }) => named === 'title'));
}

/** Under any header, words for two different fates of a page show a column of actions. */
function holdsActions(guess: Guess): boolean {
  if (guess.role !== 'field' || guess.isChosen || guess.values.some((value) => value.length > 30)) return false;
  const read = (value: string): MappingAction | undefined => actionUnder(guess.name, value);
  const fates = new Set(
    guess.values.map(read).filter((action = 'open') => ['keep', 'move', 'merge', 'remove'].includes(action)),
  );
  return fates.size > 1 && most(guess, (value) => read(value) !== undefined);
}

/** Where no header names a source, one that names a target may mean something else. */
function reviewTargets(guesses: readonly Guess[]): void {
  const targets = guesses.filter(({ named }) => named === 'to');
  // "Redirect: yes", "Target: Students".
  const isRemark = (value: string): boolean => !parseAction(value) && /^\p{Lu}/u.test(value) && !isPlaceholder(value);
  for (const guess of guesses.some((each) => most(each, isRooted)) ? targets : [])
    if (!guess.values.some(looksLikeUrl) && (most(guess, isFlag) || most(guess, isRemark))) guess.named = 'field';
  // Beside its "Target", a "Redirect" is the URL that redirects.
  const [first, second, ...more] = guesses.filter(holdsUrls);
  const isPair = first?.named === 'to' && second?.named === 'to' && more.length === 0;
  if (isPair && /^redirect(?:ur[il])?$/.test(headerKey(first.name))) first.named = 'from';
}

function assignByName(guesses: readonly Guess[]): void {
  const ranked = guesses.flatMap((guess) => {
    const known = knownHeader(guess.name);
    const mayHoldUrls = guess.values.length === 0 || guess.values.some(isRooted) || most(guess, isPlaceholder);
    if (!known || (known.needsUrls && !mayHoldUrls && !holdsUrls(guess))) return [];
    guess.named = roleByValues(guess, known.role);
    // Of two columns with fitting names, the one that really holds URLs wins.
    const isDoubtful = URL_ROLES.includes(guess.named) && !holdsUrls(guess);
    return [{ guess, rank: known.rank + (isDoubtful || guess.values.length === 0 ? 1000 : 0) }];
  });
  // "De" is "from" only beside a word for "to". Elsewhere it is German.
  const isLanguage = ({ name }: Guess): boolean =>
    headerKey(name) === 'de' &&
    !guesses.some((other) => other.named === 'to' || /^(?:a|vers|hacia)$/.test(headerKey(other.name)));
  for (const guess of guesses)
    if (guess.named === 'from' && (isCitation(guess, guesses) || isLanguage(guess))) guess.named = 'field';
  if (!guesses.some(({ named }) => named === 'from')) reviewTargets(guesses);
  // Analytics tools head their URLs "Label" or "Name".
  const label = guesses.find((guess) => guess.named === 'title' && guess.values.length > 0 && most(guess, isRooted));
  if (label && !guesses.some(({ named }) => named === 'url' || named === 'from')) label.named = 'url';
  for (const { guess } of ranked.toSorted((a, b) => a.rank - b.rank)) {
    const { named = 'field' } = guess;
    if (!withRole(guesses, named)) guess.role = named;
    else if (headerKey(guess.name) === 'path' && !withRole(guesses, 'systemPath')) guess.role = 'systemPath';
  }
  const { indexes, certain } = levelColumns(guesses.map(({ name }) => name));
  const title = withRole(guesses, 'title');
  const levels = guesses.filter((_, index) => indexes.includes(index));
  // "URL 1" and "URL 2" are numbered too, and a "Page" beside its "Section" may be a URL.
  const isOfUrls = (guess: Guess): boolean => guess.named === 'from' || most(guess, isRooted);
  if (certain || ((!title || levels.includes(title)) && !levels.some(isOfUrls)))
    for (const guess of levels) guess.role = 'level';
}

export const columnNames = (columns: readonly { name: string }[]): string => columns.map(({ name }) => name).join(', ');

function applyChoices(guesses: readonly Guess[], chosen: NonNullable<ReadingChoices['columns']>): void {
  for (const { column, role } of chosen) {
    const guess =
      guesses.find(({ name }) => name === column) ??
      guesses.find(({ name }) => headerKey(name) === headerKey(column)) ??
      guesses.find((_, index) => column === String(index + 1) || column.toUpperCase() === columnLetter(index));
    if (!guess) refuse('unknown-column', t('noSuchColumn', { name: column, columns: columnNames(guesses) }));
    const holder = role === 'level' || role === 'ignore' ? undefined : withRole(guesses, role);
    if (holder) holder.role = 'field';
    guess.role = role;
    guess.isChosen = true;
  }
}

/** A sheet may have "New URL" for the pages that move, and "Merge into" for the others. They are one if no row says two things. */
function joinTargets(guesses: readonly Guess[], rows: readonly Row[]): void {
  if (!withRole(guesses, 'to') || withRole(guesses, 'to')?.isChosen) return;
  const targets = guesses.filter(
    (guess) =>
      guess.role === 'to' || (guess.role === 'field' && guess.named === 'to' && !guess.isChosen && holdsUrls(guess)),
  );
  // Under another header, a second column may hold what a crawler found or a tool suggests.
  const plain = targets.filter(({ name }) => !/^(?:mergeinto|redirectto)$/.test(headerKey(name)));
  const indexes = targets.map((guess) => guesses.indexOf(guess));
  const isOne = (row: Row): boolean =>
    new Set(indexes.map((index) => cellAt(row, index)).filter((cell) => !isNoData(cell))).size <= 1;
  if (targets.length > 1 && plain.length <= 1 && rows.every(isOne)) for (const guess of targets) guess.role = 'to';
}

/** Says what each column is, by its name where that is known and by its content where not. */
export function mapColumns(table: Table, choices: ReadingChoices): { guesses: Guess[]; kind: ImportKind } {
  const { header } = table;
  const rows = table.rows.slice(0, SAMPLE_ROWS);
  let width = 0;
  for (const row of header ? [header] : table.rows) {
    // Spreadsheets may pad a row with thousands of empty cells.
    checkColumnCount(row.cells.findLastIndex(isFilled) + 1, row.line);
    width = Math.max(width, Math.min(row.cells.length, LIMITS.columns));
  }
  const taken = new Set<string>();
  const guesses = Array.from({ length: width }, (_, index): Guess => {
    const written = (header && cellAt(header, index).replace(/\s+/g, ' ')) || columnLetter(index);
    const name = taken.has(written) ? `${written} (${columnLetter(index)})` : written;
    taken.add(name);
    return { name, values: rows.map((row) => cellAt(row, index)).filter(isFilled), role: 'field' };
  });
  if (header) assignByName(guesses);
  // Words such as Keep and Delete are no titles, whatever heads them.
  for (const guess of guesses.some(({ role }) => URL_ROLES.includes(role)) ? guesses : [])
    if (!guess.named && holdsActions(guess)) guess.named = 'action';
  assignByContent(guesses, rows, header !== null);
  applyChoices(guesses, choices.columns ?? []);
  const actions = withRole(guesses, 'to') && !withRole(guesses, 'action') && guesses.find(holdsActions);
  if (actions) actions.role = 'action';
  const isReport =
    table.isAnalytics &&
    withRole(guesses, 'url') &&
    guesses.some((guess) => guess.role !== 'code' && most(guess, isFigure));
  const kind = choices.kind ?? (isReport ? 'traffic' : kindOf(guesses, choices));
  fitToKind(guesses, kind);
  if (kind === 'mapping' || kind === 'redirects') joinTargets(guesses, table.rows);
  return { kind, guesses };
}
