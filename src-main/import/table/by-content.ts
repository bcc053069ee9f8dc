import type { ColumnRole } from '@shared/features/import/records';
import { TRAIL_MARK } from '../base/indented-pages';
import { cellAt, isFilled, type Row } from '../base/rows';
import { isRooted, looksLikeUrl, isPlaceholder, parseHttpCode } from '../base/values';
import {
  hasPageTitles,
  holdsUrls,
  isCode,
  isCount,
  isMediaType,
  mayBeTraffic,
  most,
  withRole,
  type Guess,
} from './guess';
import { BUILT_IN_FIELDS, headerKey, knownHeader, TOTAL } from './headers';

/** The columns of a staircase: the first label of each row moves right by one at most. Empty if there is none. */
function staircase(rows: readonly Row[], guesses: readonly Guess[]): Guess[] {
  const starts = rows
    .map((row) => row.cells.findIndex((cell, index) => isFilled(cell) && guesses[index]?.role === 'field'))
    .filter((start) => start >= 0);
  const [first = 0] = starts;
  const steps = starts.filter((start, index) => start >= first && start <= (starts[index - 1] ?? first) + 1);
  const last = Math.max(first, ...steps);
  return last > first && steps.length >= starts.length * 0.9 ? guesses.slice(first, last + 1) : [];
}

/** Depths are also numbers of earlier rows, but rise by one at most, even after a fall. */
function mayBeDepths({ values }: Guess): boolean {
  const steps = values.slice(1).map((value, index) => Number(value) - Number(values[index]));
  const fall = steps.findIndex((step) => step < 0);
  return fall >= 0 && steps.every((step) => step <= 1) && steps.includes(1, fall);
}

/** The first two columns are ids and parents if the second names rows of the first. */
function assignIdAndParent(guesses: readonly Guess[], rows: readonly Row[], hasHeader: boolean): void {
  const [ids, parents] = guesses;
  if (!ids || !parents || ids.values.length < rows.length || !most(ids, isCount)) return;
  const isOpen = (guess: Guess, role: ColumnRole): boolean =>
    guess.role === role || (guess.role === 'field' && !withRole(guesses, role));
  const known = new Set(['0', ...ids.values]);
  if (!isOpen(ids, 'id') || !isOpen(parents, 'parent') || !most(parents, (value) => known.has(value))) return;
  // Under a header that we do not know, it may as well be a priority or a count.
  const isTree = (): boolean =>
    !withRole(guesses, 'url') &&
    !mayBeDepths(parents) &&
    parents.values.every((value) => known.has(value)) &&
    rows.every((row) => cellAt(row, 0) !== cellAt(row, 1)) &&
    rows.slice(0, 1).every((row) => ['', '0'].includes(cellAt(row, 1)));
  if (!hasHeader || parents.role === 'parent' || isTree()) [ids.role, parents.role] = ['id', 'parent'];
}

/** Headers of another address of a page, which stands for it where the table has no other. */
export const SECOND_URLS = /^(?:ur[il])?(?:canonical|preview|staging|encoded|sitemap)(?:ur[il]s?|link|address|path)?$/;

/** Headers of URLs that are neither a row's own nor its target. */
export const OTHER_URLS =
  /canonical|image|thumb|photo|^icon|favicon|screenshot|refer|linkedfrom|foundon|inlink|hreflang|alternate|edit|preview|staging|sitemap|encoded|citation|parent/;

/** A date may be words, as `14 Oct 2026`, or a spreadsheet's count of days. */
const DATES = /^last(?!\d)|^date|date$|modified$|crawled$|^updated/;

/** URLs under a header that promised something else, such as "Response", are judged by themselves. */
function isFree(guess: Guess): boolean {
  const { role, name, named } = guess;
  const isUnnamed =
    named === undefined || (named === 'field' && knownHeader(name)?.role === 'code' && holdsUrls(guess));
  return role === 'field' && isUnnamed && !OTHER_URLS.test(headerKey(name)) && !DATES.test(headerKey(name));
}

/** The pages' own URLs, or the targets beside "Old URL", where only a column such as "Canonical URL" can be those. */
function assignSecondUrls(guesses: readonly Guess[]): void {
  if (withRole(guesses, 'url') ?? withRole(guesses, 'to')) return;
  const from = withRole(guesses, 'from');
  // Beside old URLs, a sitemap is where they were found.
  const fits = (key: string): boolean => SECOND_URLS.test(key) && !(from && key.includes('sitemap'));
  const second = guesses.find((each) => each.role === 'field' && fits(headerKey(each.name)) && most(each, isRooted));
  if (second) second.role = from ? 'to' : 'url';
}

/** A crawl in any language: its statuses, its media types, and the URLs that only its redirects have. */
function assignCrawl(guesses: readonly Guess[], rows: readonly Row[]): void {
  const claim = (role: ColumnRole, test: (guess: Guess, index: number) => boolean): void => {
    const guess = withRole(guesses, role) ?? guesses.find((each, index) => isFree(each) && test(each, index));
    if (guess) guess.role = role;
  };
  const isStatus = (guess: Guess): boolean =>
    most(guess, isCode) &&
    guess.values.some((value) => [200, 404].includes(parseHttpCode(value) ?? 0)) &&
    !guess.values.some((value) => isCount(value) && value !== '0' && parseHttpCode(value) === null);
  claim('code', isStatus);
  claim('contentType', (guess) => most(guess, isMediaType));
  const codes = guesses.findIndex(({ role }) => role === 'code');
  const isOfRedirects = (index: number): boolean =>
    rows.every((row) => cellAt(row, index) === '' || cellAt(row, codes).startsWith('3'));
  claim('to', (guess, index) => most(guess, isRooted) && isOfRedirects(index));
}

const OTHER_WORDS =
  /keyword|query|match|note|comment|description|status|type|template|categor|source|target|reason|url|slug/;

/** Under a header that we do not know, words are titles only if they seldom repeat, as owners and states do. */
function titleAmong(worded: readonly Guess[], hasClicks: boolean): Guess | undefined {
  const mayBeTitle = ({ name, values }: Guess): boolean =>
    !BUILT_IN_FIELDS.has(headerKey(name)) &&
    ![DATES, OTHER_WORDS].some((words) => words.test(headerKey(name))) &&
    new Set(values).size > values.length * 0.7;
  return (
    worded.find(({ name }) => /(?:title|heading|headline)$/.test(headerKey(name))) ??
    worded.slice(0, hasClicks ? 0 : 1).find(mayBeTitle)
  );
}

/** Gives roles to the columns whose headers have told nothing. */
export function assignByContent(guesses: readonly Guess[], rows: readonly Row[], hasHeader: boolean): void {
  const has = (role: ColumnRole): boolean => withRole(guesses, role) !== undefined;
  const claim = (role: ColumnRole, test: (value: string) => boolean, needed = test): void => {
    const guess = has(role)
      ? undefined
      : guesses.find((each) => isFree(each) && most(each, test) && each.values.some(needed));
    if (guess) guess.role = role;
  };
  if (!has('level')) assignIdAndParent(guesses, rows, hasHeader);
  const isWords = (value: string): boolean => /\p{L}/u.test(value) && !looksLikeUrl(value);
  if (
    !has('title') &&
    !has('level') &&
    !has('from') &&
    !guesses.slice(0, 1).some((first) => most(first, looksLikeUrl))
  ) {
    const stairs = staircase(rows, guesses);
    if (stairs.filter((guess) => guess.values.some(isWords)).length > 1)
      for (const guess of stairs) guess.role = 'level';
  }
  const namesUrl = has('url');
  if (!has('from') && !(hasHeader && (has('parent') || has('to'))))
    claim('url', hasHeader && has('title') ? isRooted : looksLikeUrl);
  if (has('to') && !has('from') && !has('title')) claim('url', looksLikeUrl);
  if (!guesses.some((guess) => isFree(guess) && most(guess, isRooted))) assignSecondUrls(guesses);
  if (hasHeader && has('url')) assignCrawl(guesses, rows);
  if (has('level') || hasPageTitles(guesses)) return;
  if (!has('url')) claim('trail', (value) => TRAIL_MARK.test(value));
  if (guesses.filter(({ values }) => values.length > 0).length <= 3 || has('from'))
    claim('to', (value) => looksLikeUrl(value) || isPlaceholder(value), looksLikeUrl);
  // Two columns of URLs side by side, of which no header says that either is a page's, are rules whatever follows.
  const beside = guesses[guesses.findIndex(({ role }) => role === 'url') + 1];
  if (
    !namesUrl &&
    has('url') &&
    !has('to') &&
    beside &&
    isFree(beside) &&
    beside.values.length > rows.length / 2 &&
    most(beside, isRooted)
  )
    beside.role = 'to';
  const first = guesses.find((guess) => guess.values.length > 0 && !most(guess, isCode));
  if (!hasHeader && has('url') && first?.role === 'field' && most(first, (value) => /^[a-z]\S*$/.test(value))) {
    // Drupal writes sources without their first slash, so `contact,/about/contact` is a rule.
    const url = withRole(guesses, 'url');
    if (url && !has('to')) [first.role, url.role] = ['url', 'to'];
  }
  if (!hasHeader || has('to')) claim('code', isCode);
  if (has('to') || has('trail') || has('title')) return;
  const worded = guesses.filter((guess) => guess.role === 'field' && guess.named !== 'action' && most(guess, isWords));
  const title = hasHeader ? titleAmong(worded, has('clicks')) : worded[0];
  if (title) title.role = 'title';
  if (!has('url') || has('title') || has('code') || has('contentType') || has('clicks')) return;
  const figures = guesses.filter((guess) => isFree(guess) && mayBeTraffic(guess));
  const clicks = figures.find(({ name }) => TOTAL.test(name)) ?? figures[0];
  if (clicks) clicks.role = 'clicks';
}
