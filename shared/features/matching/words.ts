import { addTo } from '../../base/collections';
import { baseOf, displayUrl, splitOrigin, splitQuery } from '../../base/paths';
import { withoutTracking } from '../../base/tracking';
import { withoutScheme } from '../../model/hosts';

const CASE_CHANGE = /(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/gu;
/** Scripts without spaces are compared by character. */
const WORD =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}])+/gu;
const ASCII = /^[ -~]*$/;
const NO_LETTERS = /[^\p{L}\p{N}]+/gu;
const BETWEEN_NUMBERS = /(?<=\d)[^\p{L}\p{N}](?=\d)/u;
const TITLE_SEPARATOR = / [-|–—·•»:]{1,2} /;
/** Parameters that mostly say how a page is shown. */
const OPTION = /^(?:option|view|layout|task|tmpl|format|itemid|l|lang|chash|no_cache)=/i;

const STEM_LENGTH = 6;
const MOST_TRIPLES = 48;
const MOST_SEGMENTS = 32;

/** A word's start stands for all its forms, in any language that inflects at the end: `configure`, `configuring`. */
export const stemOf = (word: string): string =>
  /\d/.test(word) ? word : word.replace(/(?<=...)(?:ing|ed|i?es|[ey]|(?<!s)s)$/, '').slice(0, STEM_LENGTH);

/** They hold a sentence together or name a kind of page, and say little even on a site that seldom has them. */
const FILLERS = new Set(
  `a about an and are as at by do does for from how in is it its of on or the to use using vs what why with you your
  guide index intro introduction overview`
    .split(/\s+/)
    .map(stemOf),
);

export const isFiller = (stem: string): boolean => FILLERS.has(stem);

/** Without case and marks of any script. `getElementById` is four words, so case goes last, unlike in `foldForSearch`. */
export function wordsOf(text: string): string[] {
  const isAscii = ASCII.test(text);
  const plain = (isAscii ? text : text.normalize('NFKD').replace(/\p{M}/gu, ''))
    .replace(CASE_CHANGE, ' ')
    .toLowerCase();
  return plain.match(isAscii ? /[a-z0-9]+/g : WORD) ?? [];
}

/** The letters and digits alone, without a plural `s`: equal for `Term_Dates` and `term-date`. Numbers stay apart. */
export function keyOf(text: string): string {
  const plain = (ASCII.test(text) ? text : text.normalize('NFKD')).toLowerCase();
  const key = plain
    .split(BETWEEN_NUMBERS)
    .map((part) => part.replace(NO_LETTERS, ''))
    .join('.');
  return key.length > 3 && key.endsWith('s') && !key.endsWith('ss') ? key.slice(0, -1) : key;
}

/** A number for each three letters in a row. They find a word that is misspelt, shortened or run together with another. */
export function triplesOf(key: string): number[] {
  const triples = [];
  // Beyond either end the code is NaN, which counts as 0.
  for (let at = 0; at < Math.min(key.length, MOST_TRIPLES); at += 1)
    triples.push((key.charCodeAt(at - 1) << 14) ^ (key.charCodeAt(at) << 7) ^ key.charCodeAt(at + 1));
  return triples;
}

/** The readable segments of a URL, without index file, extension or query. */
export function segmentsOf(url: string): string[] {
  const [origin, rest] = splitOrigin(url);
  return displayUrl(withoutScheme(origin) + baseOf(splitQuery(rest)[0]))
    .split('/')
    .filter((segment) => segment !== '')
    .slice(-MOST_SEGMENTS);
}

/** The values of a URL's query that may name a page, as segments. */
export function querySegmentsOf(url: string): string[] {
  const all = withoutTracking(splitQuery(url)[1]).match(/[^?&]+/g) ?? [];
  const naming = all.filter((parameter) => !OPTION.test(parameter));
  return (naming.length > 0 ? naming : all)
    .map((parameter) => displayUrl(parameter.slice(parameter.indexOf('=') + 1).replace(/%2F/gi, '/')))
    .join(' ')
    .split('/')
    .filter((segment) => segment.trim() !== '')
    .slice(-MOST_SEGMENTS);
}

/** Returns a function that takes from a title what most of these have beside their own, as in "Fees | Example College". */
export function siteNameRemover(titles: readonly (string | undefined)[]): (title?: string) => string {
  const counts = new Map<string, number>();
  const given = titles.filter((title) => title !== undefined);
  for (const title of given) {
    if (TITLE_SEPARATOR.test(title)) for (const part of title.split(TITLE_SEPARATOR)) addTo(counts, part);
  }
  const isOwn = (part: string): boolean => (counts.get(part) ?? 0) <= Math.max(1, given.length / 2);
  return (title = '') => (counts.size > 0 ? title.split(TITLE_SEPARATOR).filter(isOwn).join(' ') : title);
}

/** Whether two long keys differ by one letter that is missing, wrong or swapped with the next. */
export function isSlip(a: string, b: string): boolean {
  if (a === b || Math.min(a.length, b.length) < 6 || Math.abs(a.length - b.length) > 1) return false;
  let at = 0;
  while (a[at] === b[at]) at += 1;
  const [restOfA, restOfB] = [a.slice(at), b.slice(at)];
  if (/^\d/.test(restOfA) || /^\d/.test(restOfB)) return false;
  const skipped = (rest: string): string[] => [rest.slice(1), rest.slice(0, 1) + rest.slice(2)];
  if (a.length !== b.length) return restOfA.slice(1) === restOfB || restOfB.slice(1) === restOfA;
  return skipped(restOfA).some((rest) => skipped(restOfB).includes(rest));
}
