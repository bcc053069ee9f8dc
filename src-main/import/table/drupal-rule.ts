// Drupal's own table of redirects has its sources as plain text, and their queries apart, as PHP's serialised arrays.
import { withTail } from '@shared/base/address';
import { encodePath, isSubtree } from '@shared/base/paths';
import { reject, remark, setAside, type Records } from '@shared/features/import/records';
import { messages } from '../base/messages';
import { cellAt, type Row } from '../base/rows';
import { addRule, ifPlainStar } from '../rules/add-rule';
import type { Cells } from './cells';
import { headerKey } from './headers';
import { messages as own } from './messages';

const t = messages.common;

/** A value of a serialised array, with the keys that lead to it. */
type Leaf = readonly [keys: readonly string[], value: string | null];

const NOTHING = /^(?:|N;|null|\\N)$/i;
const DEEPEST = 8;

/** Null unless the text is an array of plain values and such arrays. */
function leavesOf(serialised: string): Leaf[] | null {
  if (NOTHING.test(serialised)) return [];
  // A string's length counts bytes.
  const bytes = Buffer.from(serialised);
  const [text, token] = [bytes.toString('latin1'), /a:\d+:\{|\}|N;|[bdi]:([^;]+);|s:(\d+):"/y];
  const [keys, leaves]: [string[], Leaf[]] = [[], []];
  let key: string | undefined = '';
  for (let found = token.exec(text); found && keys.length < DEEPEST; found = token.exec(text)) {
    const [whole, number, length] = found;
    let value = number ?? null;
    if (length !== undefined) {
      const end = token.lastIndex + Number(length);
      if (!text.startsWith('";', end)) return null;
      value = bytes.toString('utf8', token.lastIndex, end);
      token.lastIndex = end + 2;
    }
    if (whole === '}') {
      keys.pop();
      if (keys.length === 0) return token.lastIndex === text.length ? leaves : null;
    } else if (key === undefined) key = value ?? '';
    else {
      if (whole.startsWith('a')) keys.push(key);
      else leaves.push([[...keys.slice(1), key], value]);
      key = undefined;
    }
  }
  return null;
}

function queryOf(leaves: readonly Leaf[]): string {
  const pairs = leaves.map(([[name, ...inner], value]) =>
    [name + inner.map((key) => `[${key}]`).join(''), ...(value === null ? [] : [value])]
      .map(encodeURIComponent)
      .join('='),
  );
  return pairs.length > 0 ? `?${pairs.join('&')}` : '';
}

/** The query and fragment among a link's options. */
function tailOf(options: readonly Leaf[]): string {
  const query = options.flatMap(([[name, ...keys], value]): Leaf[] =>
    name === 'query' && keys.length > 0 ? [[keys, value]] : [],
  );
  const fragment = options.find(([[name]]) => name === 'fragment')?.[1];
  return queryOf(query) + (fragment ? `#${fragment}` : '');
}

/** Drupal's own spellings of a destination. */
export const plainTarget = (to: string): string =>
  to
    .replace(/^(?:internal:\/?|route:|\/)?<front>/, '/')
    .replace(/^entity:taxonomy_term\//, '/taxonomy/term/')
    .replace(/^(?:internal|base|entity):\/?/, '/');

/** Adds a row's rule. Null unless the table is Drupal's. */
export function drupalRuleAdder(cells: Cells, records: Records): ((row: Row) => void) | null {
  const column = (names: RegExp): number => cells.columns.findIndex(({ name }) => names.test(headerKey(name)));
  // Drupal 7 has options for both ends.
  const [query, sourceOptions] = [column(/^redirectsourcequery$/), column(/^sourceoptions$/)];
  const options = column(/^(?:redirect){1,2}options$/);
  if (query < 0 && sourceOptions < 0) return null;

  return (row) => {
    const { line } = row;
    const [source, target, status] = [cells.of(row, 'from'), plainTarget(cells.of(row, 'to')), cells.status(row)];
    const arrays = [cellAt(row, query < 0 ? sourceOptions : query), cellAt(row, options)];
    const [ofSource, ofTarget] = arrays.map(leavesOf);
    if (source === '') return reject(records, line, () => t('noUrl'));
    if (cells.isLive(row) === false) return setAside(records, line, () => t('disabled'));
    if (!ofSource || !ofTarget)
      return reject(records, line, () => own.rows('drupalQuery', { value: arrays[ofSource ? 1 : 0] }));
    const path = source.replace(/^\/?/, '/');
    const asked = query < 0 ? tailOf(ofSource) : queryOf(ofSource);
    const from = isSubtree(path + asked) ? `${encodePath(path.slice(0, -1))}*` : encodePath(path) + asked;
    // Only Drupal knows a route's path.
    if (target === '' || target.startsWith('route:')) {
      records.oldUrls.push({ line, url: from });
      return remark(records, line, () => (target === '' ? own.rows('noTarget') : own.rows('waits', { value: target })));
    }
    const to = withTail(/^[a-z]+:/i.test(target) ? target : target.replace(/^\/?/, '/'), tailOf(ofTarget));
    // Drupal 7 stores 0 for its default.
    addRule(records, line, query < 0 && status === '0' ? '301' : status, [{ from, to }], {
      language: cells.of(row, 'language') || undefined,
      caveat: ifPlainStar(from),
    });
  };
}
