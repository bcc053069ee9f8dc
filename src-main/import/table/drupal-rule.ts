// Drupal's own table of redirects keeps queries apart from their paths, as PHP's serialised arrays.
import { cellAt, type Row } from '../base/rows';

const PAIR = /(?:s:\d+:"([^"]*)"|i:(\d+));(?:s:\d+:"([^"]*)"|i:(\d+)|N);/gy;
const NOTHING = /^(?:|N;|null|\\N)$/i;

/** Null unless it is a flat array. */
function queryOf(array: string): string | null {
  if (NOTHING.test(array)) return '';
  const inner = /^a:\d+:\{(.*)\}$/s.exec(array)?.[1];
  if (inner?.replace(PAIR, '') !== '') return null;
  const pairs = Array.from(inner.matchAll(PAIR), ([, name, index, text, number]) =>
    [name ?? index, text ?? number].flatMap((each) => (each === undefined ? [] : encodeURIComponent(each))).join('='),
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** The query and fragment among Drupal 7's options of a link. */
function tailOf(options: string): string | null {
  if (!options.startsWith('a:')) return queryOf(options);
  const query = queryOf(/s:5:"query";(a:\d+:\{[^}]*\}|.*)/s.exec(options)?.[1] ?? '');
  const fragment = /s:8:"fragment";s:\d+:"([^"]+)"/.exec(options)?.[1];
  return query === null || fragment === undefined ? query : `${query}#${fragment}`;
}

/** By the keys of their headers. */
export const DRUPAL_COLUMNS = [
  ['redirectsourcequery', 'from', queryOf],
  ['sourceoptions', 'from', tailOf],
  ['redirectoptions', 'to', tailOf],
] as const;

/** Completes a rule from those columns. Returns the cell that cannot be read, if there is one. */
export function completeFromDrupal(
  rule: { from: string; to: string; status: string },
  row: Row,
  indexes: readonly number[],
): string | undefined {
  for (const [place, [key, side, read]] of DRUPAL_COLUMNS.entries()) {
    const index = indexes[place] ?? -1;
    if (index < 0) continue;
    const tail = read(cellAt(row, index));
    if (tail === null) return cellAt(row, index);
    rule[side] += tail;
    // Drupal 7 stores 0 for its default.
    if (key === 'sourceoptions' && rule.status === '0') rule.status = '301';
  }
  return undefined;
}
