import type { Records, SaidFlags } from '@shared/features/import/records';
import { cellAt, type Row } from '../base/rows';
import { parseFlag, parseRedirectStatus } from '../base/values';
import { addByLook, addExpression, addOwnRule } from '../rules/written-rule';
import { isRuleKind, type Cells } from './cells';
import { headerKey } from './headers';
import { messages } from './messages';

const QUALIFIES_RULE =
  /^match(?:ing|type|mode|query)|comparison|condition|countr|device|expir|enddate|validuntil|disabled|wildcard|case(?:in)?sensitiv|(?:source|redirect)(?:options|query)$/;
const AS_USUAL =
  /^(?:|exact(?: match)?|url|plain|standard|equals?|all|any|none|never|live|done|approved|-|null|\\N|a:0:\{\})$/i;

/** A crawl spells each status out beside its code. */
const isAsUsual = (value: string): boolean =>
  AS_USUAL.test(value) || parseFlag(value) === false || parseRedirectStatus(value) !== null;

/** Names the columns that seem to narrow or widen their rules, and that no reader heeds. */
function warnOfUnread(cells: Cells, records: Records, heeded: readonly number[]): void {
  const { columns, rows } = cells;
  for (const [index, { name, role }] of columns.entries()) {
    // The only status of a table is offered as such, if it cannot be read.
    const qualifies = QUALIFIES_RULE.test(headerKey(name)) || (cells.has('code') && headerKey(name) === 'status');
    if (role !== 'ignore' || heeded.includes(index) || !qualifies) continue;
    const row = rows.find((each) => !isAsUsual(cellAt(each, index)));
    if (row)
      records.warnings.push(messages.doubts('unreadCondition', { name, line: row.line, value: cellAt(row, index) }));
  }
}

/** Adds a row's rule. Columns for its kind and flags are heeded where the table has them, as Regraft's own do. */
export function tableRuleAdder(cells: Cells, records: Records): (row: Row, from: string, to: string) => void {
  const keys = cells.columns.map(({ name }) => headerKey(name));
  const column = (names: RegExp): number => keys.findIndex((key) => names.test(key));
  const [kind, regex, query] = [column(/^kind$/), column(/^(?:is|use|enable)?regexp?$/), column(/^(?:match)?query$/)];
  const switches = [column(/^ignores?case$/), column(/^ignores?(?:trailing)?slash$/), column(/^drops?query$/)];
  const hasFlags = query >= 0 || switches.some((index) => index >= 0);
  warnOfUnread(cells, records, [regex, query, ...switches]);

  function flagsIn(row: Row): SaidFlags {
    const [ignoresCase, ignoresSlash, dropsQuery] = switches.map((index) => parseFlag(cellAt(row, index)));
    return {
      query: (['exact', 'contains'] as const).find((each) => each === cellAt(row, query)),
      ignoresCase,
      ignoresSlash,
      dropsQuery,
    };
  }

  return (row, from, to) => {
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
    if (isRuleKind(said)) addOwnRule(records, rule, said === 'regex');
    else if (parseFlag(cellAt(row, regex)) === false) addOwnRule(records, rule, false);
    else (parseFlag(cellAt(row, regex)) ? addExpression : addByLook)(records, rule);
  };
}
