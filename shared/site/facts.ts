import { ownValue } from '../model/entry';
import { isSameRow } from './baseline';

export type MergeSide = 'ours' | 'theirs';

/** The way to one fact of a row: keys of objects, and names of a list's items. Empty for the whole row. */
export type FactPath = readonly string[];

/** Says whose value stands where both sides changed one fact differently. */
export type Settle = (path: FactPath, ours: unknown, theirs: unknown) => MergeSide;

type Facts = Readonly<Record<string, unknown>>;

/** Keys whose value is one fact, though it has parts. */
const WHOLE = new Set(['url', 'target']);
/** Keys that say one thing together: where an entry is, and how it gets its URL. */
const TOGETHER = [
  ['parent', 'order', 'host'],
  ['url', 'held'],
] as const;
/** Regraft's own notes on a row, which nobody could choose between. */
const BOOKKEEPING = new Set(['since', 'origin', 'planned', 'suffix', 'wasMainUntil', 'baseKnownAt']);
/** The key under which users name the keys. */
const FREE_NAMES = 'fields';
/** Ends the path of a list's order. */
export const ORDER_OF_ITEMS = '(order)';

const isFacts = (value: unknown): value is Facts =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

/** What an item of a list is known by. */
export function nameOfItem(item: unknown): string | undefined {
  const name = isFacts(item) ? (item.id ?? item.code ?? item.name ?? item.from ?? item.origins) : item;
  const first: unknown = Array.isArray(name) ? name[0] : name;
  return typeof first === 'string' ? first : undefined;
}

function byName(list: unknown = []): Map<string, unknown> | null {
  if (!Array.isArray(list)) return null;
  const items = new Map(list.map((item: unknown) => [nameOfItem(item), item]));
  return items.size === list.length && !items.has(undefined) ? (items as Map<string, unknown>) : null;
}

type Three<Value> = readonly [base: Value, ours: Value, theirs: Value];

function mergeWhole([base, ours, theirs]: Three<unknown>, path: FactPath, settle: Settle): unknown {
  if (isSameRow(base, theirs) || isSameRow(ours, theirs)) return ours;
  return isSameRow(base, ours) || settle(path, ours, theirs) === 'theirs' ? theirs : ours;
}

function mergeFacts(sides: Three<Facts>, path: FactPath, settle: Settle): Facts {
  const [base, ours, theirs] = sides;
  const each = (read: (facts: Facts) => unknown): Three<unknown> => [read(base), read(ours), read(theirs)];
  const merged = new Map<string, unknown>();
  const isFree = path.at(-1) === FREE_NAMES;
  for (const keys of isFree ? [] : TOGETHER) {
    const [first] = keys;
    if (!(first in ours || first in theirs)) continue;
    const groups = each((facts) => keys.map((key) => facts[key]));
    // The same move on both sides is no conflict, though each found its own place among the siblings.
    const isSameMove =
      first === 'parent' && ours.parent === theirs.parent && ours.host === theirs.host && ours.parent !== base.parent;
    const group = isSameMove
      ? [ours.parent, Math.min(Number(ours.order), Number(theirs.order)), ours.host]
      : (mergeWhole(groups, [...path, first], settle) as unknown[]);
    for (const [index, key] of keys.entries()) merged.set(key, group[index]);
  }
  for (const key of Object.keys({ ...ours, ...theirs })) {
    if (merged.has(key)) continue;
    const values = each((facts) => ownValue(facts, key));
    if (!isFree && BOOKKEEPING.has(key)) merged.set(key, mergeWhole(values, path, preferGreater));
    else merged.set(key, (WHOLE.has(key) ? mergeWhole : mergeValues)(values, [...path, key], settle));
  }
  return Object.fromEntries([...merged].filter(([, value]) => value !== undefined));
}

const preferGreater: Settle = (_, ours, theirs) => {
  const rank = (value: unknown): string => JSON.stringify(value ?? 0).padStart(10);
  return rank(theirs) > rank(ours) ? 'theirs' : 'ours';
};

/** The names that both sides have, in the order of whichever changed it; then each side's own after the one it followed. */
function mergeOrder([base, ours, theirs]: Three<Map<string, unknown>>, path: FactPath, settle: Settle): string[] {
  const common = (items: Map<string, unknown>): string[] =>
    [...items.keys()].filter((name) => base.has(name) && ours.has(name) && theirs.has(name));
  const anchors = mergeWhole([common(base), common(ours), common(theirs)], [...path, ORDER_OF_ITEMS], settle);
  const isAnchor = new Set(anchors as string[]);
  const runsOf = (items: Map<string, unknown>): Map<string | null, string[]> => {
    let run: string[] = [];
    const runs = new Map<string | null, string[]>([[null, run]]);
    for (const name of items.keys()) {
      if (isAnchor.has(name)) runs.set(name, (run = []));
      else run.push(name);
    }
    return runs;
  };
  const runs = [runsOf(ours), runsOf(theirs)];
  const after = (anchor: string | null): string[] =>
    runs
      .map((each) => each.get(anchor) ?? [])
      .sort((a, b) => (a.join() < b.join() ? -1 : 1))
      .flat();
  return [...new Set([...after(null), ...[...isAnchor].flatMap((anchor) => [anchor, ...after(anchor)])])];
}

function mergeLists(sides: Three<unknown>, path: FactPath, settle: Settle): unknown {
  const [base, ours, theirs] = sides.map((side) => byName(side));
  if (!base || !ours || !theirs) return mergeWhole(sides, path, settle);
  // The first origin or language is the main one, so two different replacements of it cannot both stand.
  const [first] = base.keys();
  const isReplaced = (items: Map<string, unknown>): boolean =>
    first !== undefined && !items.has(first) && !base.has(items.keys().next().value ?? first);
  if (isReplaced(ours) && isReplaced(theirs)) return mergeWhole(sides, path, settle);
  return mergeOrder([base, ours, theirs], path, settle)
    .map((name) => mergeRow(base.get(name), ours.get(name), theirs.get(name), settle, [...path, name]))
    .filter((item) => item !== undefined);
}

/** An object or list that is left out counts as empty. */
function mergeValues(sides: Three<unknown>, path: FactPath, settle: Settle): unknown {
  const [base, ours, theirs] = sides;
  if (isSameRow(base, theirs) || isSameRow(ours, theirs)) return ours;
  if (isSameRow(base, ours)) return theirs;
  let merged: unknown;
  if (sides.every((side) => side === undefined || isFacts(side)))
    merged = mergeFacts(sides.map((side) => side ?? {}) as unknown as Three<Facts>, path, settle);
  else if (Array.isArray(ours ?? theirs)) merged = mergeLists(sides, path, settle);
  else return mergeWhole(sides, path, settle);
  const isEmpty = Object.keys(merged ?? {}).length === 0;
  return isEmpty && (sides.includes(undefined) || !Array.isArray(merged)) ? undefined : merged;
}

/**
 * One row with what each side changed in it since `base`, fact by fact. It knows no table, so a new key needs nothing
 * here. Null or undefined is a row that is not there; removing it is one fact, which any edit of it contradicts.
 */
export function mergeRow<Row>(base: Row, ours: Row, theirs: Row, settle: Settle, path: FactPath = []): Row {
  if (!ours || !theirs) return mergeWhole([base, ours, theirs], path, settle) as Row;
  return mergeValues([base ?? undefined, ours, theirs], path, settle) as Row;
}

/** `row` with the facts that an edit changed from `before` to `after`, and no others. */
export const withEdit = <Row>(row: Row, before: Row, after: Row): Row => mergeRow(before, row, after, () => 'theirs');
