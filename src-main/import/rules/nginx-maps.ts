import { reject, setAside, type Reason, type Records } from '@shared/features/import/records';
import { messages } from '../base/messages';
import { isRooted } from '../base/values';
import { exactly, servedAs, unreadable, type Condition, type Conditions } from './conditions';
import { flagsWith, targetOf, testOf } from './nginx-rules';
import type { NginxStatement } from './nginx-syntax';
import { addServerRule, capturesQuery, endsWithPath, remarksOn } from './server-rule';

const t = messages.common;

/** How a directive redirects to a map's value. */
export interface MapUse {
  readonly status: string;
  /** The target, in which the map's variable stands. */
  readonly target: string;
  readonly variable: string;
  readonly conditions: Conditions;
}

/** One entry of a map. Without a `use`, it is taken for a 301 to its value. */
export interface MapEntry extends NginxStatement {
  readonly subject: string;
  readonly use?: MapUse;
  readonly unreached?: Reason;
}

const SUBJECT = /^(\$(?:http_)?host)?\$((?:request_|document_)?uri(?:\$is_args\$args)?)$/;
/** With more, a wider entry is set aside. */
const MOST_BLANKS = 64;
const isBlank = (value = ''): boolean => /^0?$/.test(value);

const expressionOf = (key: string): string => (key.startsWith('~') ? key.replace(/^~\*?/, '') : exactly(key));

/** That the subject does not have this key. */
const unless = (subject: string, key: string): Condition => ({
  ...testOf(subject.slice(1), expressionOf(key)),
  isNegated: true,
  ignoresCase: !/^~(?!\*)/.test(key),
  text: `${subject} !${key}`,
});

/**
 * nginx looks a text up among the plain keys, whatever their case, then tries the expressions in turn, and last the default.
 * So an entry without a value is an exception to the wider ones after it.
 */
export function entriesOf({ words: [, subject = ''], inner = [] }: NginxStatement, use?: MapUse): MapEntry[] {
  const {
    plain = [],
    patterns = [],
    fallback = [],
  } = Object.groupBy(inner, ({ words: [key = '', value] }) => {
    if (key === 'default') return use && !isBlank(value) ? 'fallback' : 'other';
    if (/^(?:hostnames|volatile|include)$/.test(key)) return 'other';
    return key.startsWith('~') ? 'patterns' : 'plain';
  });
  const blanks: Condition[][] = [];
  return [plain, patterns, fallback].flat().map((entry, place) => {
    const [key = '', value] = entry.words;
    const exceptions = blanks.length > MOST_BLANKS ? [[unreadable(`map ${subject}`)]] : blanks;
    const own = use && place >= plain.length ? { ...use, conditions: [...exceptions, ...use.conditions] } : use;
    if (isBlank(value)) blanks.push([unless(subject, key)]);
    return { ...entry, subject, use: own };
  });
}

export const holdsUrls = (entries: readonly NginxStatement[]): boolean =>
  entries.filter(({ words: [, value = ''] }) => isRooted(value) || value.startsWith('$')).length * 2 >= entries.length;

/** For a map by host or parameter, and for any map's default: the key is a condition, as in an `if`. */
function readByCondition(records: Records, { line, words, subject }: MapEntry, use: MapUse, written: string): void {
  const [key = ''] = words;
  const text = `${subject} ${key}`;
  const test: Condition = { ...testOf(subject.slice(1), expressionOf(key)), text };
  const names = test.subject === 'host' ? servedAs([key.replace(/^~\*/, '~')], text) : [];
  const conditions = key === 'default' ? use.conditions : [...use.conditions, names.length > 0 ? names : [test]];
  const { passesQuery, ...target } = targetOf(written, undefined, conditions);
  addServerRule(records, {
    line,
    status: use.status,
    expression: '^',
    conditions,
    flags: flagsWith(passesQuery),
    ...target,
  });
}

export function readMapEntry(records: Records, entry: MapEntry): void {
  const { line, words, subject, use, unreached } = entry;
  const [written = '', value = ''] = words;
  if (words.length !== 2) return reject(records, line, () => t('notARule', { text: words.join(' ') }));
  if (isBlank(value)) return setAside(records, line, () => t('notARedirect'));
  const whole = use ? use.target.replace(use.variable, () => value) : value;
  const [, host, variable] = SUBJECT.exec(subject) ?? [];
  const isPattern = written.startsWith('~');
  if (use && (!variable || written === 'default')) return readByCondition(records, entry, use, whole);
  if (!variable || (host && isPattern)) return setAside(records, line, () => t('conditional', { condition: subject }));
  const name = host ? written.replace(/\/.*/s, '') : '';
  const key = written.slice(name.length);
  const seesQuery = /request|args/.test(variable);
  const expression = expressionOf(key);
  const { passesQuery, ...target } = targetOf(whole, expression, []);
  const isCaptured = seesQuery && capturesQuery(expression, target.target);
  addServerRule(records, {
    line,
    status: use?.status ?? '301',
    expression,
    ...target,
    seesQuery,
    wantsNoQuery: seesQuery && endsWithPath(expression),
    conditions: [
      ...(use?.conditions ?? []),
      ...(name ? [[{ subject: 'host', expression: exactly(name), text: name } as const]] : []),
    ],
    flags: {
      ignoresCase: !isPattern || key.startsWith('~*'),
      ignoresSlash: false,
      dropsQuery: use && !passesQuery && !isCaptured,
    },
    unreached,
    ...(!seesQuery && remarksOn(key)),
  });
}
