// The ways in which a table's cells show where each page stands.
import type { PageRecord } from '@shared/features/import/records';
import { levelOfNumber, stepsOf, TRAIL_MARK } from '../base/indented-pages';
import { cellAt, isFilled, type Row } from '../base/rows';
import { isRooted, looksLikeUrl, parseDepth, parseId } from '../base/values';
import type { Cells } from './cells';

/** An unused level, or ditto marks. */
const NO_LABEL = /^(?:[-–—"”〃]|n\/a)$/i;
const TICK = /^[x✓✔]$/i;
/** Titles have these too, so they count only under a header such as "Breadcrumb". */
const OTHER_TRAIL_MARK = /\s(?:[/\\|→]|->)\s/;

/** What shows a title's level in its own cell: spaces and dashes, or an outline's number. `-- Footer --` has none. */
const [INDENT, NUMBER] = [/^\s*(?:(?!.*[-–—]$)(?:[-–—]+ )+)?/, /^(\d+(?:\.\d+)*)\.? +/];

/** The labels of a row's page and of those above it, from its trail or its levels. */
export function labelReader(cells: Cells, levels: readonly number[]): (row: Row) => string[] {
  if (cells.has('trail')) {
    const mark = cells.rows.some((row) => TRAIL_MARK.test(cells.of(row, 'trail'))) ? TRAIL_MARK : OTHER_TRAIL_MARK;
    return (row) => stepsOf(cells.of(row, 'trail'), mark);
  }
  const labelsOf = (row: Row): string[] => levels.map((index) => cellAt(row, index).replace(NO_LABEL, ''));
  // Ticks show the level of each row's title. Among other labels, X is one too.
  const isTicked =
    levels.length > 1 &&
    cells.has('title') &&
    cells.rows.every((row) => labelsOf(row).every((label) => label === '' || TICK.test(label)));
  return isTicked ? (row) => labelsOf(row).map((label) => label && cells.of(row, 'title')) : labelsOf;
}

/** Where a staircase has no column of URLs, a row's URL is in the cell to the right of its label. */
export function takeUrlBesideLabel(
  cells: Cells,
  row: Row,
  levels: readonly number[],
  labels: string[],
  page: PageRecord,
): string {
  const level = labels.findIndex(isFilled);
  const index = (levels[level] ?? -Infinity) + 1;
  const value = cellAt(row, index);
  if (value === '' || !(looksLikeUrl(value) || /^[a-z][a-z\d_-]*$/.test(value))) return '';
  labels.fill('', level + 1);
  delete page.fields?.[cells.columns[index]?.name ?? ''];
  return value;
}

/** A crawl also has depths, but its rows are not in the order of a tree, where depth rises by one and falls again. */
export function isInTreeOrder(cells: Cells): boolean {
  const depths = cells.rows.flatMap((row) => parseDepth(cells.of(row, 'depth')) ?? []);
  const steps = depths.map((depth, index) => depth - (depths[index - 1] ?? depth));
  return !cells.has('code') && steps.every((step) => step <= 1) && steps.some((step) => step < 0);
}

/** In an outline, 1.1 comes straight after 1 or 1.0. */
const isOutline = (numbers: readonly string[]): boolean =>
  numbers.some((number, place) => /^\d/.test(number) && numbers[place + 1] === `${parseId(number)}.1`);

/** Not so `2.0 Release notes`, `2.1 Release notes`, or where only some titles start with a number. The home page needs none. */
function hasNumberedTitles(cells: Cells): boolean {
  const titles = cells.rows.map((row) => cells.of(row, 'title')).filter((title) => title !== '');
  const names = titles.map((title) => title.replace(NUMBER, ''));
  return (
    names.every((name, place) => place === 0 || (name !== titles[place] && name !== names[place - 1])) &&
    isOutline(titles.map((title) => NUMBER.exec(title)?.[1] ?? ''))
  );
}

/** The URLs stand in the next level's column, or in columns of their own as in `Level 1, URL 1, Level 2, URL 2`. */
export function hasUrlsBesideLabels({ rows }: Cells, levels: readonly number[]): boolean {
  const holds = (index: number, test: (value: string) => boolean): boolean =>
    rows.some((row) => isFilled(row.cells[index]) && test(cellAt(row, index)));
  return (
    levels.some((index) => holds(index, looksLikeUrl)) ||
    levels.filter((index) => holds(index + 1, isRooted)).length > 1
  );
}

/** For a plan that is numbered or indented: gives a row's level, and takes what showed it out of its page's title. */
export function markReader(cells: Cells, hasTree: boolean): ((row: Row, page: PageRecord) => number) | undefined {
  if (cells.has('url') || cells.has('parent')) return undefined;
  const [[ids = 0], [titles = -1]] = [cells.indexesOf('id'), cells.indexesOf('title')];
  const indentOf = (row: Row): number => INDENT.exec(row.cells[titles] ?? '')?.[0].length ?? 0;
  const taking = (mark: RegExp, levelOf: (row: Row) => number) => (row: Row, page: PageRecord) => {
    page.title = page.title?.replace(mark, '') || page.title;
    return levelOf(row);
  };
  if (!hasTree && isOutline(cells.rows.map((row) => parseId(cellAt(row, ids)))))
    return taking(INDENT, (row) => levelOfNumber(cellAt(row, ids)));
  if (!hasTree && hasNumberedTitles(cells))
    return taking(NUMBER, (row) => levelOfNumber(NUMBER.exec(cellAt(row, titles))?.[1] ?? ''));
  return cells.rows.some((row) => indentOf(row) > 1) ? taking(INDENT, indentOf) : undefined;
}
