import { z } from 'zod';
import { collatorFor } from '../../base/collator';
import { foldForSearch } from '../../base/fold';
import { refuse } from '../../base/refusal';
import { requireBranch } from '../../site/lookup';
import type { Site } from '../../site/site';
import type { TreeNode } from '../../site/tree';
import { fieldColumn, requireColumn, type Column } from './columns';
import { messages } from './messages';

export const FILTER_TESTS = ['contains', 'is', 'is-not', 'at-least', 'at-most'] as const;

/** Case and accents do not count. `is` with empty text finds the cells without a value. */
export const filterSchema = z.strictObject({ column: z.string(), test: z.enum(FILTER_TESTS), text: z.string() });
export type Filter = z.infer<typeof filterSchema>;

/** Which pages the inventory lists, and in what order. */
export const querySchema = z.strictObject({
  /** One branch, its top included. */
  top: z.string().optional(),
  /** Words that must all occur in the title, URL, owner or notes. */
  text: z.string().default(''),
  filters: z.array(filterSchema).readonly().default([]),
  /** Tree order when left out, and among equal cells. */
  sort: z.strictObject({ column: z.string(), descending: z.boolean().default(false) }).optional(),
});

export type Query = z.output<typeof querySchema>;

const SEARCHED = ['title', 'url', fieldColumn('owner'), fieldColumn('notes')];

type NodeTest = (node: TreeNode) => boolean;

function testOf(column: Column, { test, text }: Filter): NodeTest {
  const typed = foldForSearch(text.trim());
  const choice = column.choices?.find(({ label }) => foldForSearch(label) === typed);
  const wanted = choice ? foldForSearch(choice.value) : typed;
  if (column.kind === 'number' && test.startsWith('at-') && Number.isNaN(Number(wanted)))
    refuse('bad-request', messages.common('badNumber', { text, column: column.label }));
  const difference = (cell: string): number => {
    if (cell === '') return NaN;
    return column.kind === 'number' ? Number(cell) - Number(wanted) : cell.localeCompare(wanted, 'en');
  };
  const passes = {
    contains: (cell: string) => cell.includes(wanted),
    is: (cell: string) => cell === wanted,
    'is-not': (cell: string) => cell !== wanted,
    'at-least': (cell: string) => difference(cell) >= 0,
    'at-most': (cell: string) => difference(cell) <= 0,
  }[test];
  return (node) => passes(foldForSearch(column.read(node).trim()));
}

/** Whether a page passes every filter. */
export function filterTest(site: Site, columns: readonly Column[], filters: readonly Filter[]): NodeTest {
  const tests = filters.map((filter) => testOf(requireColumn(site, columns, filter.column), filter));
  return (node) => tests.every((test) => test(node));
}

/** Sorts the distinct cells, of which most columns have few. Empty cells come last either way. */
function sorted(nodes: readonly TreeNode[], column: Column, descending: boolean, locale: string): TreeNode[] {
  const groups = Map.groupBy(nodes, (node) => column.read(node));
  const collator = collatorFor(locale);
  const place = (cell: string): number => column.choices?.findIndex(({ value }) => value === cell) ?? 0;
  const compare =
    column.kind === 'number'
      ? (a: string, b: string) => Number(a) - Number(b)
      : (a: string, b: string) => place(a) - place(b) || collator.compare(a, b);
  const cells = [...groups.keys()].filter((cell) => cell !== '').sort(compare);
  return [descending ? cells.reverse() : cells, ''].flat().flatMap((cell) => groups.get(cell) ?? []);
}

/** @param locale The language's code, whose alphabet sorts the text. */
export function runQuery(site: Site, columns: readonly Column[], query: Query, locale: string): TreeNode[] {
  const column = (name: string): Column => requireColumn(site, columns, name);
  const tests = query.filters.length > 0 ? [filterTest(site, columns, query.filters)] : [];
  const words = foldForSearch(query.text).split(/\s+/).filter(Boolean);
  if (words.length > 0) {
    const searched = SEARCHED.map(column);
    tests.push((node) => {
      let text = '';
      for (const each of searched) text += `${each.read(node)}\n`;
      const folded = foldForSearch(text);
      return words.every((word) => folded.includes(word));
    });
  }
  const all = requireBranch(site, query.top);
  const nodes = tests.length === 0 ? all : all.filter((node) => tests.every((test) => test(node)));
  return query.sort ? sorted(nodes, column(query.sort.column), query.sort.descending, locale) : nodes;
}
