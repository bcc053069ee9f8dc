import type { Records, RedirectRecordHop, SaidFlags } from '@shared/features/import/records';
import { cellAt, isFilled, type Row } from '../base/rows';
import { isRooted, parseFlag, parseRedirectStatus } from '../base/values';
import { addRule } from '../rules/add-rule';
import { addByLook, addExpression, addOwnRule } from '../rules/written-rule';
import { OTHER_URLS } from './by-content';
import { isRuleKind, type Cells } from './cells';
import { headerKey } from './headers';
import { messages } from './messages';

const QUALIFIES_RULE =
  /^match(?:ing|type|mode|query|$)|comparison|condition|countr|device|expir|(?:start|end)date|valid(?:from|until|to)|disabled|wildcard|anchor$|parameters$|querystring$|fragment|sub(?:page|path|folder)|case(?:in)?sensitiv|(?:source|redirect)(?:options|query)$/;
const AS_USUAL =
  /^(?:|exact(?: match)?|url|plain|standard|equals?|all|any|none|never|live|done|approved|-|null|\\N|a:0:\{\})$/i;

/** A crawl spells each status out beside its code. */
const isAsUsual = (value: string): boolean =>
  AS_USUAL.test(value) || parseFlag(value) === false || parseRedirectStatus(value) !== null;

/** The first row on whose rule a column seems to bear: by its header, or by URLs that only some rules have. */
function rowQualifiedBy({ rows }: Cells, index: number, isNamedSo: boolean): Row | undefined {
  if (isNamedSo) return rows.find((row) => !isAsUsual(cellAt(row, index)));
  const filled = rows.filter((row) => isFilled(row.cells[index]));
  return filled.length <= rows.length / 2 && filled.every((row) => isRooted(cellAt(row, index)))
    ? filled[0]
    : undefined;
}

function warnOfUnread(cells: Cells, records: Records, heeded: readonly number[]): void {
  for (const [index, { name, role }] of cells.columns.entries()) {
    const key = headerKey(name);
    if (role !== 'ignore' || heeded.includes(index) || OTHER_URLS.test(key)) continue;
    // The only status of a table is offered as such, if it cannot be read.
    if (key === 'status' && !cells.has('code')) continue;
    const row = rowQualifiedBy(cells, index, QUALIFIES_RULE.test(key) || key === 'status');
    if (row)
      records.warnings.push(messages.doubts('unreadCondition', { name, line: row.line, value: cellAt(row, index) }));
  }
}

export const hopsFrom = (sources: readonly string[], to: string | null): RedirectRecordHop[] =>
  sources.map((from) => ({ from, to }));

/** Adds a row's rule. Columns for its kind and flags are heeded where the table has them, as Regraft's own do. */
export function tableRuleAdder(cells: Cells, records: Records): (row: Row, sources: string[], to: string) => void {
  const keys = cells.columns.map(({ name }) => headerKey(name));
  const column = (names: RegExp): number => keys.findIndex((key) => names.test(key));
  const [kind, regex, query] = [column(/^kind$/), column(/^(?:is|use|enable)?regexp?$/), column(/^(?:match)?query$/)];
  const switches = [column(/^ignores?case$/), column(/^ignores?(?:trailing)?slash$/), column(/^drops?query$/)];
  const hasFlags = query >= 0 || switches.some((index) => index >= 0);
  warnOfUnread(cells, records, [regex, query, ...switches, ...Object.values(cells.parts)]);

  function flagsIn(row: Row): SaidFlags {
    const [ignoresCase, ignoresSlash, dropsQuery] = switches.map((index) => parseFlag(cellAt(row, index)));
    return {
      query: (['exact', 'contains'] as const).find((each) => each === cellAt(row, query)),
      ignoresCase,
      ignoresSlash,
      dropsQuery,
    };
  }

  return (row, sources, to) => {
    const [from = ''] = sources;
    const language = cells.of(row, 'language') || undefined;
    const rule = {
      line: row.line,
      status: cells.status(row),
      from,
      to,
      language,
      flags: hasFlags ? flagsIn(row) : undefined,
    };
    const said = cellAt(row, kind);
    if (sources.length > 1)
      addRule(records, row.line, rule.status, hopsFrom(sources, to), { language, flags: rule.flags });
    else if (isRuleKind(said)) addOwnRule(records, rule, said === 'regex');
    else if (parseFlag(cellAt(row, regex)) === false) addOwnRule(records, rule, false);
    else (parseFlag(cellAt(row, regex)) ? addExpression : addByLook)(records, rule);
  };
}
