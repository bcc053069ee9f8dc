import { isSubtree, splitOrigin } from '@shared/base/paths';
import { reject, setAside, type Records } from '@shared/features/import/records';
import { messages } from '../base/messages';
import { answersItself } from './add-rule';
import { messages as ruleMessages } from './messages';
import { addWildcards } from './written-rule';

const t = messages.common;

/** One rule of `_redirects` or `netlify.toml`. */
export interface NetlifyRule {
  readonly line: number;
  readonly from: string;
  readonly to: string;
  readonly status: string;
  /** It applies even where a file is deployed. */
  readonly isForced: boolean;
  /** `name=value` */
  readonly parameters: readonly string[];
  /** On country, language, role or cookie. */
  readonly condition: string;
}

/** `isExact` is for a file that spells out each form of its URLs, as Regraft's own do. */
export function addNetlifyRule(records: Records, rule: NetlifyRule, isExact = false): void {
  const { line, to, status, isForced, parameters, condition } = rule;
  // Only stars and colons make placeholders here.
  const from = rule.from.replace(/[[\]{}]/g, encodeURIComponent);
  const query = parameters.length > 0 ? `?${parameters.join('&')}` : '';
  const flags = isExact ? undefined : { ignoresCase: false, ignoresSlash: true, dropsQuery: false };
  if (answersItself(status)) {
    if (!condition && !query) addWildcards(records, { line, status: '410', from, to: '', flags, stops: true });
    return setAside(records, line, () => t('notARedirect'));
  }
  if (condition) return setAside(records, line, () => t('conditional', { condition }));
  if (query.includes('=:'))
    return reject(records, line, () => ruleMessages.patterns('readsQuery', { pattern: from + query }));
  const isMisspelt = /\?|\*[\w.-]/.test(splitOrigin(from)[1]) || (isSubtree(from) && isSubtree(to));
  const caveat = isMisspelt ? () => ruleMessages.servers('notForNetlify') : undefined;
  addWildcards(
    records,
    { line, status, from: from + query, to, flags, caveat, yieldsToPages: !isForced },
    !isExact && isSubtree(from),
  );
}
