// The ways in which a table's cells show where each page stands.
import type { PageRecord } from '@shared/features/import/records';
import { levelOfNumber, stepsOf, TRAIL_MARK } from '../base/indented-pages';
import { cellAt, isFilled, type Row } from '../base/rows';
import { isRooted, looksLikeUrl, parseDepth, parseId } from '../base/values';
import type { Cells } from './cells';

/** An unused level, or ditto marks. */
const NO_LABEL = /^(?:[-–—"”〃]|n\/a)$/i;
/** Titles have these too, so they count only under a header such as "Breadcrumb". */
const OTHER_TRAIL_MARK = /\s(?:[/\\|→]|->)\s/;

/** What shows a title's level in its own cell: spaces and dashes, or an outline's number. */
const [INDENT, NUMBER] = [/^\s*(?:[-–—]+ )*/, /^(\d+(?:\.\d+)*)\.?(?: +|$)/];

/** The labels of a row's page and of those above it, from its trail or its levels. */
export function labelReader(cells: Cells, levels: readonly number[]): (row: Row) => string[] {
  if (cells.has('trail')) {
    const mark = cells.rows.some((row) => TRAIL_MARK.test(cells.of(row, 'trail'))) ? TRAIL_MARK : OTHER_TRAIL_MARK;
    return (row) => stepsOf(cells.of(row, 'trail'), mark);
  }
  // A tick shows the level of the row's title.
  const labelOf = (cell: string, row: Row): string =>
    NO_LABEL.test(cell) ? '' : (/^[x✓✔]$/i.test(cell) && cells.of(row, 'title')) || cell;
  return (row) => levels.map((index) => labelOf(cellAt(row, index), row));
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

const numberIn = (row: Row, index: number): string => parseId(NUMBER.exec(cellAt(row, index))?.[1] ?? '');

/** The column that numbers its rows as an outline does: 1.1 comes straight after 1 or 1.0. */
function numberingIn(cells: Cells): number | undefined {
  return [cells.indexesOf('id')[0] ?? 0, ...cells.indexesOf('title')].find((index) => {
    const numbers = cells.rows.map((row) => numberIn(row, index));
    return numbers.some((number, place) => number !== '' && numbers[place + 1] === `${number}.1`);
  });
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
  const [titles = -1] = cells.indexesOf('title');
  const numbers = hasTree ? undefined : numberingIn(cells);
  const indentOf = (row: Row): number => INDENT.exec(row.cells[titles] ?? '')?.[0].length ?? 0;
  if (numbers === undefined && !cells.rows.some((row) => indentOf(row) > 1)) return undefined;
  return (row, page) => {
    page.title = page.title?.replace(numbers === titles ? NUMBER : INDENT, '') || page.title;
    return numbers === undefined ? indentOf(row) : levelOfNumber(numberIn(row, numbers));
  };
}
