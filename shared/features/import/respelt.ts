// A spreadsheet that opens a CSV takes some texts for numbers or dates, and saves them in its own spelling.
import { once } from '../../base/collections';
import { foldForSearch } from '../../base/fold';

const monthNames = once(() =>
  ['en', 'de', 'fr', 'es', 'pt', 'it', 'nl'].flatMap((locale) => {
    const format = new Intl.DateTimeFormat(locale, { month: 'long' });
    return Array.from({ length: 12 }, (_, month) => foldForSearch(format.format(new Date(2000, month, 15))));
  }),
);

function monthOf(word: string): number {
  const name = word.replace(/^mr[tz]$/, 'march');
  const place = name.length < 3 ? -1 : monthNames().findIndex((each) => each.startsWith(name));
  return place < 0 ? NaN : (place % 12) + 1;
}

function on24Hours(text: string): string {
  const [, hour, rest, half] = /^(\d+)(:.*) ([ap])m$/.exec(text) ?? [];
  return half ? `${(Number(hour) % 12) + (half === 'p' ? 12 : 0)}${rest}` : text;
}

/** The numbers of a date or a time, a month's name as its number. Empty for any other text. */
function partsOf(text: string): number[] {
  const words = on24Hours(foldForSearch(text)).match(/\d+|[a-z]+|[^-/.,: 年月日]/g) ?? [];
  const parts = words.map((word) => (/^\d/.test(word) ? Number(word) : monthOf(word)));
  return parts.length > 1 && !parts.some(Number.isNaN) ? parts : [];
}

/** `1-2` comes back as `2-Jan` or `01/02/27`, and `March 2024` as `Mar-24` or `2024-03-01`. */
function isSameDate(before: string, after: string): boolean {
  const [was, is] = [partsOf(before), partsOf(after)];
  const isWrittenBySheet = /[a-z]{3}/i.test(foldForSearch(after))
    ? !/\d{4}/.test(after)
    : is.length > 2 || /[:月]/.test(after);
  if (was.length === 0 || !isWrittenBySheet) return false;
  const significant = (parts: number[]): number[] =>
    parts.filter(Boolean).map((part) => (part > 1900 ? part % 100 : part));
  const [given, added] = [significant(was), significant(is)];
  // Another order in the same form is another date.
  if (before.replace(/\d+/g, '') === after.replace(/\d+/g, '')) return given.join() === added.join();
  for (const part of given) {
    if (!added.includes(part)) return false;
    added.splice(added.indexOf(part), 1);
  }
  // It fills in the first of the month, or this year.
  const isFilledIn = (part: number): boolean => (was.some((each) => each > 31) ? part === 1 : part > 20);
  return added.length === 0 || (was.length === 2 && added.length === 1 && added.every(isFilledIn));
}

/** `007` comes back as `7`, `3.10` as `3.1`, `10%` as `10.00%`, and a long number as `1.23457E+13`. */
function isSameNumber(before: string, after: string): boolean {
  const [, digits, decimals = '', exponent = '', unit] = /^(\d+)(?:[.,](\d{1,20}))?(E[+-]\d+)?(%?)$/.exec(after) ?? [];
  const [, given = '', givenUnit] = /^\+?([\d.,]+(?:e\d+)?)(%?)$/i.exec(before) ?? [];
  if (unit === undefined || unit !== givenUnit || (exponent + unit === '' && after.length >= before.length))
    return false;
  const rounded = (value: number): number => (exponent ? Number(value.toExponential(decimals.length)) : value);
  const readings = [given.replace(',', '.'), given.replace(/[.,](\d{3})\b/g, '$1')];
  return readings.some((text) => rounded(Number(text)) === Number(`${digits}.${decimals}${exponent}`));
}

/** A workbook holds `50%` as `0.5`. */
const isSameShare = (before: string, after: string): boolean =>
  before.endsWith('%') && Math.abs(Number(before.slice(0, -1).replace(',', '.')) - 100 * Number(after || NaN)) < 1e-9;

export function isRespelt(before: string, after: string): boolean {
  if (/^(?:TRUE|FALSE|true|false)$/.test(after)) return before.toUpperCase() === after.toUpperCase();
  // A workbook holds a time as one on its first day.
  return (
    isSameNumber(before, after) || isSameShare(before, after) || isSameDate(before, after.replace(/^1899-12-3\dT/, ''))
  );
}
