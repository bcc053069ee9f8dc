import { noRecords, reject, setAside, type Records, type SaidFlags } from '@shared/features/import/records';
import type { Format, ReadingChoices } from '../base/format';
import { isJson, jsonItems, jsonText, property } from '../base/json';
import { messages } from '../base/messages';
import { eachIn } from '../base/pace';
import type { Source } from '../base/source';
import { parseFlag, parseRedirectStatus } from '../base/values';
import { addRule, ifPlainStar, startPass } from '../rules/add-rule';
import { messages as ruleMessages } from '../rules/messages';
import { keepingRest } from '../rules/scopes';
import { addExpression } from '../rules/written-rule';
import { hasColumns } from '../table/header-row';
import { readPluginRows } from '../table/plugin-rows';

const t = messages.common;

/** The plugin fills these in for each request. */
const SHORTCODE = /\[(?:userid|userlogin|unixtime|md5|upper|lower|dashes|underscores)\]/;

function flagsIn(said: unknown): SaidFlags {
  const [query, ignoresCase, ignoresSlash] = ['flag_query', 'flag_case', 'flag_trailing'].map((key) =>
    property(said, key),
  );
  return {
    query: query === undefined ? undefined : jsonText(query).startsWith('exact') ? 'exact' : 'contains',
    dropsQuery: query === undefined ? undefined : query === 'ignore',
    ignoresCase: ignoresCase === undefined ? undefined : ignoresCase === true,
    ignoresSlash: ignoresSlash === undefined ? undefined : ignoresSlash === true,
  };
}

function groupsSwitchedOff(source: Source): Set<string> {
  const groups = /"groups"\s*:\s*\[/.test(source.text) ? jsonItems(source, ['groups']) : [];
  return new Set(
    groups.flatMap(({ value }) => (property(value, 'enabled') === false ? jsonText(property(value, 'id')) : [])),
  );
}

const positionOf = ({ value }: { value: unknown }): number => Number(property(value, 'position')) || 0;

interface PluginRule {
  readonly from: string;
  readonly to: string;
  readonly status: string;
  readonly action: string;
  readonly isOff: boolean;
  readonly isRegex: boolean;
  readonly condition?: string;
  /** Only the JSON has them. */
  readonly flags?: SaidFlags;
}

function addPluginRule(records: Records, line: number, rule: PluginRule): void {
  const { from, to, status, condition, flags } = rule;
  if (from === '') reject(records, line, () => t('noUrl'));
  else if (rule.isOff) setAside(records, line, () => t('disabled'), from);
  else if (condition) setAside(records, line, () => t('conditional', { condition }), from);
  else if (rule.action !== 'url' && parseRedirectStatus(status) !== 410)
    setAside(records, line, () => t('notARedirect'), from);
  else if (SHORTCODE.test(to)) reject(records, line, () => t('variable', { target: to }), from);
  else if (rule.isRegex) {
    const { expression, target } = keepingRest({ expression: from, target: to });
    addExpression(records, { line, status, from: expression, to: target, flags: { ...flags, ignoresSlash: false } });
  } else
    addRule(records, line, status, [{ from, to }], {
      flags,
      caveat: ifPlainStar(from),
      wantsNoQuery: flags && flags.query !== 'contains' && !from.includes('?'),
    });
}

async function readJson(source: Source): Promise<Records> {
  const records = startPass(noRecords('redirects'));
  const items = jsonItems(source).sort((a, b) => positionOf(a) - positionOf(b));
  const groupsOff = groupsSwitchedOff(source);
  await eachIn(source, items, ({ line, value }) => {
    const text = (key: string): string => jsonText(property(value, key));
    const data = property(value, 'action_data');
    addPluginRule(records, line, {
      from: text('url'),
      to: jsonText(property(data, 'url') ?? data),
      status: text('action_code'),
      action: text('action_type'),
      isOff: property(value, 'enabled') === false || groupsOff.has(text('group_id')),
      isRegex: property(value, 'regex') === true,
      condition: text('match_type').replace(/^url$/, ''),
      flags: flagsIn(property(property(value, 'match_data'), 'source')),
    });
  });
  return records;
}

const readCsv = (source: Source, choices: ReadingChoices): Promise<Records> =>
  readPluginRows(source, choices, (records, line, cell) => {
    const [from, to, action] = [cell('source'), cell('target'), cell('type').toLowerCase() || 'url'];
    if (to === '/unknown' && action === 'url')
      return setAside(records, line, () => ruleMessages.servers('noCsvTarget'), from);
    const value = [cell('status'), cell('regex')].find((each) => each !== '' && parseFlag(each) === undefined);
    if (value) return reject(records, line, () => ruleMessages.servers('yesOrNo', { value }), from);
    const [isOff, isRegex] = [parseFlag(cell('status')) === false, parseFlag(cell('regex')) === true];
    addPluginRule(records, line, { from, to, status: cell('code') || '301', action, isOff, isRegex });
  });

/** The exports of the WordPress plugin Redirection. */
export const redirectionPlugin: Format = {
  id: 'redirection-plugin',
  recognises: (source) =>
    isJson(source)
      ? source.text.includes('"action_code"')
      : hasColumns(source, ['source', 'target', 'regex', 'code', 'type', 'hits']),
  read: (source, choices) => (isJson(source) ? readJson(source) : readCsv(source, choices)),
};
