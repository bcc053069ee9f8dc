// A rule with flags is written as the plain rule that it also is, and as rows that take more than its own spelling.
import { isSubtree, splitQuery, twinKey, withOtherSlash } from '@shared/base/paths';
import type { Redirect } from '@shared/model/rule-set';
import { bySource } from '@shared/redirects/alias-rules';
import { parametersOf } from '@shared/redirects/rule-index';
import type { Dialect, RuleRow } from './dialect';
import { RuleTable } from './rule-table';

/** The rule as if it matched only its own spelling. */
export const strictRow = ({ from, to, status, dropsQuery }: Redirect): RuleRow => ({ from, to, status, dropsQuery });

/** The source with its last slash added or taken off, if the rule takes that too. */
export function slashTwinOf({ from, ignoresSlash }: Pick<Redirect, 'from' | 'ignoresSlash'>): string | undefined {
  const [path, query] = splitQuery(from);
  if (!ignoresSlash || path === '/' || isSubtree(from)) return undefined;
  return withOtherSlash(path) + query;
}

const parametersIn = (row: RuleRow): string[] => parametersOf(splitQuery(row.from)[1]);

/** The order of `RuleIndex`: the source with more parameters first. */
const narrowestFirst = (a: RuleRow, b: RuleRow): number =>
  parametersIn(b).length - parametersIn(a).length ||
  bySource({ from: parametersIn(a).at(-1) ?? '' }, { from: parametersIn(b).at(-1) ?? '' });

export class LooseRows {
  /** Paths and subtrees that ignore case. */
  readonly caseless: RuleTable;
  private readonly withQuery = new Set<RuleRow>();
  private readonly queryPaths = new Set<string>();

  constructor(private readonly dialect: Dialect) {
    this.caseless = new RuleTable({ ...dialect, fold: (path) => dialect.fold(path).toLowerCase() });
  }

  /** Of two rows that take the same requests, the first stays. */
  add(row: RuleRow): void {
    if (!row.from.includes('?')) return void this.caseless.add(row);
    this.withQuery.add(row);
    this.queryPaths.add(this.pathKey(row.from));
  }

  remove(row: RuleRow): boolean {
    return this.withQuery.delete(row) || this.caseless.remove(row);
  }

  private pathKey(url: string): string {
    return twinKey(this.dialect.fold(splitQuery(url)[0]));
  }

  get isEmpty(): boolean {
    return this.caseless.exact.size + this.caseless.subtrees.size + this.withQuery.size === 0;
  }

  /** The rows that ignore case and would catch this path. */
  over(path: string): RuleRow[] {
    const key = this.caseless.keyOf(path);
    const exact = this.caseless.exact.get(key);
    return (exact ? [exact] : []).concat(this.caseless.subtreesOver(key));
  }

  /** Generous, since an exception too many does no harm. */
  mayCatchQuery(url: string): boolean {
    return this.queryPaths.has(this.pathKey(url));
  }

  /** Whether a row that ignores case gives this one's answer, so that it need not be written twice. */
  standsFor({ from }: RuleRow): boolean {
    return this.caseless.rowAt(from)?.from === from;
  }

  get queries(): RuleRow[] {
    return [...this.withQuery].sort(narrowestFirst);
  }
}
