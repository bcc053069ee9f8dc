import { withVisitorQuery } from '@shared/base/address';
import { canonicalPath, isSubtree, splitQuery, subtreePrefix } from '@shared/base/paths';
import { attempt, refuse } from '@shared/base/refusal';
import { decodedPath } from '@shared/expressions/decoded-path';
import type { Expression } from '@shared/expressions/expression';
import { reject, setAside, type Records, type RedirectRecordHop } from '@shared/features/import/records';
import { messages } from '../base/messages';
import { addRule, besideSources, type RuleDetails } from './add-rule';
import { exactly, hostsOf, queriesOf, type Condition, type Conditions, type WantedQuery } from './conditions';
import { decodedExpression, hopsOf, takesAll, targetFor, type Hops, type PathRule } from './hops';
import { groupNames, OF_CONDITION, OF_QUERY, OWN_HOST, REST, withCaptures } from './marks';
import { messages as ruleMessages } from './messages';
import { runnable, within } from './scopes';
import { spellingsOf } from './spellings';

const t = messages.common;
const { patterns, conditions: words } = ruleMessages;

/** A rule in the terms that all servers share. */
export interface ServerRule extends PathRule, RuleDetails {
  readonly line: number;
  readonly status: string;
  readonly conditions?: Conditions;
  /** The expression is matched against the path and the query together. */
  readonly seesQuery?: boolean;
  /** How the file spells a target that has a variable which Regraft does not know. */
  readonly unknownTarget?: string;
}

const CASE_MARK = /^(\^?)\(\?i\)/;
const ANY_QUERY = /\((\?:)?(?:\\\?\.\*\)\?\$?|\\\?(?:\.\*)?\|\$\)\$?|\$\|\\\?(?:\.\*)?\)\$?|\[\?\]\|\$\))$/;
/** Before `//other.example/`. */
const NO_SCHEME = /^(?=\/\/[\w-]+\.)/;
const MOST_PARTS = 64;

const textOf = (groups: Conditions): string => groups.map((group) => group[0]?.text).join('; ');
const unmet = (groups: Conditions): never => refuse('set-aside', t('conditional', { condition: textOf(groups) }));

/** Whether it sends every request to the same path, on a host that only the server knows or under some condition. */
function changesOnlyOrigin({ expression, target, conditions = [], unknownTarget }: ServerRule): boolean {
  const spellings = /^(?:https?:|\uFDD3)/i.test(target) ? spellingsOf(expression) : null;
  const [first] = spellings ?? [];
  if (!first || !takesAll(spellings)) return false;
  const isPlain =
    !unknownTarget && !target.includes(OF_CONDITION) && conditions.flat().every(({ subject }) => subject !== 'other');
  return !isPlain && /^(?:https?:\/\/[^/]+?|\uFDD3)\/{0,2}\uFDD1$/i.test(targetFor(first, target));
}

/** The expressions for the path and for the query that `^/a\?b=c$` comes to. */
function splitAtQuery(written: string): [path: string, query?: string] {
  const expression = written.replace(ANY_QUERY, (_, uncaptured?: string) => (uncaptured ? '$' : '()$'));
  const mark = expression.indexOf('\\?');
  return mark < 0 ? [expression] : [`${expression.slice(0, mark)}$`, `^${expression.slice(mark + 2)}`];
}

/** Whether an expression for the path with its query leaves no room for a query. */
export const endsWithPath = (expression: string): boolean =>
  /(?<!(?:\.|\\S)[*+]\??\)*\??)\$$/.test(expression) && !expression.includes('\\?') && !ANY_QUERY.test(expression);

/** Whether the target ends in a capture that runs to the end of such an expression, and so takes the query along. */
export function capturesQuery(expression: string, target: string, mark = '$'): boolean {
  const closing = /(?:\.|\\S)[*+](\)+)\??\$?$/.exec(expression)?.[1] ?? '';
  const group = target.at(-2) === mark ? Number(target.at(-1)) : Number.NaN;
  return closing !== '' && group > groupNames(expression).length - closing.length;
}

const wantsNoQuery = ({ subject, isNegated, expression }: Condition): boolean =>
  subject === 'uri' && !isNegated && endsWithPath(expression);

/** A condition on the path with its query is one on each, unless it has alternatives or the path's captures count. */
function withoutUris(group: readonly Condition[], target: string): Conditions {
  const parts = group.map((each): Condition[] => {
    if (each.subject !== 'uri') return [each];
    const [path, query] = splitAtQuery(each.expression);
    const ofPath: Condition = { ...each, subject: 'path', expression: path };
    if (query === undefined) return [ofPath];
    const isTangled = group.length > 1 || each.isNegated || (path.includes('(') && target.includes(OF_CONDITION));
    return isTangled ? [{ ...each, subject: 'other' }] : [ofPath, { ...each, subject: 'query', expression: query }];
  });
  // The very same list is returned where it can be, since what it says of hosts is remembered.
  if (group.every(({ subject }) => subject !== 'uri')) return [group];
  return group.length > 1 ? [parts.flat()] : parts.flat().map((each) => [each]);
}

/** Moves what a rule's own expression says of the query into a condition. */
function withoutQuery(rule: ServerRule): ServerRule {
  const [expression, ofQuery] = splitAtQuery(rule.expression);
  if (ofQuery === undefined) return { ...rule, expression };
  const query: Condition = { subject: 'query', expression: ofQuery, text: rule.expression };
  if (!queriesOf([[query]]) || query.expression.includes('('))
    refuse('bad-expression', patterns('readsQuery', { pattern: rule.expression }));
  const flags = { ...rule.flags, dropsQuery: true };
  return {
    ...rule,
    flags,
    expression,
    conditions: [...(rule.conditions ?? []), [query]],
  };
}

function scoped(rule: PathRule, groups: Conditions, ignoresCase: boolean): PathRule[] {
  let rules = [rule];
  // The last comes first, since the target may use its captures.
  for (const group of groups.toReversed()) {
    rules = rules.flatMap((each) =>
      group.flatMap(
        (scope) => within(each, scope.expression, ignoresCase || scope.ignoresCase === true) ?? unmet([group]),
      ),
    );
    if (rules.length > MOST_PARTS) unmet([group]);
    if (rules.length === 0) refuse('set-aside', words('outside', { condition: textOf([group]) }));
  }
  return rules;
}

/** A source's own parameters are dropped from a redirect, so a target that is to keep them must name them. */
function withQueries({ hops }: Hops, queries: readonly WantedQuery[], keepsQuery: boolean): Hops {
  const paths = hops.filter(({ expression }) => expression === undefined);
  const exact = paths.some(({ from }) => !isSubtree(from)) ? paths.filter(({ from }) => !isSubtree(from)) : paths;
  const rootOf = (url: string): string => (isSubtree(url) ? subtreePrefix(url) : url);
  const made = exact.flatMap(({ from, to }) =>
    queries.map(({ text, captures }): RedirectRecordHop => {
      const filled = to && withCaptures(rootOf(to), (group) => captures.get(group), OF_QUERY);
      return {
        from: `${rootOf(from)}?${text}`,
        to: filled && keepsQuery ? withVisitorQuery(filled, `?${text}`) : filled,
      };
    }),
  );
  const isNarrowed = exact.length < hops.length || exact.some(({ from }) => isSubtree(from));
  const caveat = isNarrowed
    ? () => words('queryOnBranch', { url: made[0]?.from })
    : queries.find((query) => query.caveat)?.caveat;
  return { hops: made, caveat };
}

/** An exception that is only a list of URLs comes as one for each, since a live page needs none. */
function exceptionsIn({ expression, ignoresCase }: Condition): Expression[] {
  const spellings = spellingsOf(expression);
  const isList = spellings?.every(({ startsAnywhere, isOpen }) => !startsAnywhere && !isOpen);
  const sources = spellings && isList ? spellings.map(({ text }) => exactly(text)) : [expression];
  return sources.map((source) => runnable(decodedExpression(source), ignoresCase));
}

const isExcepted = ({ from, expression }: RedirectRecordHop, except: readonly Expression[] = []): boolean =>
  expression === undefined &&
  !isSubtree(from) &&
  except.some((each) => each.capturesIn(decodedPath(canonicalPath(splitQuery(from)[0]))));

/** The rule as Regraft has it. Refuses, with the code `set-aside` if the rule is sound. */
function translate(written: ServerRule): RuleDetails & Hops {
  const split = { ...written, conditions: written.conditions?.flatMap((group) => withoutUris(group, written.target)) };
  const rule = written.seesQuery ? withoutQuery(split) : split;
  const {
    line: _line,
    status: _status,
    expression: cased,
    target: marked,
    conditions = [],
    seesQuery: _sees,
    unknownTarget,
    ...details
  } = rule;
  if (changesOnlyOrigin(rule)) refuse('set-aside', t('hostOnly'));
  const bySubject = Map.groupBy(conditions, (group) => {
    const { subject = 'other', isNegated } = group[0] ?? {};
    const isMixed = group.some(
      (each) => each.subject !== subject || (subject === 'path' && group.length > 1 && each.isNegated),
    );
    if (isMixed) return 'other';
    return subject === 'path' && isNegated ? 'except' : subject;
  });
  const [others, ofHost, ofQuery, ofPath = [], excepted] = (['other', 'host', 'query', 'path', 'except'] as const).map(
    (key) => bySubject.get(key),
  );
  if (others) unmet(others);
  const hosts = ofHost && (hostsOf(ofHost) ?? unmet(ofHost));
  const queries = ofQuery && (queriesOf(ofQuery) ?? unmet(ofQuery));
  const lastSubject = conditions.findLast(([first]) => first?.subject !== 'no-file' && !first?.isNegated)?.[0]?.subject;
  if (unknownTarget || (marked.includes(OF_CONDITION) && lastSubject !== 'path' && lastSubject !== 'query'))
    refuse(
      'bad-target',
      t('variable', { target: unknownTarget ?? marked.replaceAll(OF_CONDITION, '%').replace(/[\uFDD0\uFDD3]/g, '…') }),
    );

  const expression = cased.replace(CASE_MARK, '$1');
  const saysCase = expression === cased ? details.flags?.ignoresCase : true;
  const narrowing = ofPath.flat().filter((scope) => !takesAll(spellingsOf(scope.expression)));
  const ignoresCase =
    narrowing.length === 0
      ? saysCase
      : narrowing.every((scope) => scope.ignoresCase) && (saysCase || takesAll(spellingsOf(expression)));
  // The captures of a query are filled in last.
  const target =
    (lastSubject === 'query' ? marked.replaceAll(OF_CONDITION, OF_QUERY) : marked)
      .replace(OWN_HOST, '')
      .replace(NO_SCHEME, 'https:') ||
    (marked && '/');
  const parts = scoped({ expression, target }, ofPath, saysCase === true).map(hopsOf);
  let found: Hops = {
    hops: parts.flatMap(({ hops }) => hops),
    caveat: parts.find(({ caveat }) => caveat)?.caveat,
    readsDotAsDot: parts.some(({ readsDotAsDot }) => readsDotAsDot),
  };
  const isBare = queries?.every(({ text }) => text === '');
  if (queries && ofQuery && !isBare) {
    found = withQueries(found, queries, details.flags?.dropsQuery === false);
    if (found.hops.length === 0 || found.hops.some(({ to }) => to?.includes(REST))) unmet(ofQuery);
  }
  const except = excepted?.flat().flatMap(exceptionsIn);
  const { hops, caveat } = besideSources(found.hops.filter((hop) => !isExcepted(hop, except)));
  if (excepted && hops.length === 0) refuse('set-aside', words('outside', { condition: textOf(excepted) }));
  const query = details.flags?.query ?? (queries && (queries.every(({ isWhole }) => isWhole) ? 'exact' : 'contains'));
  const carriesQuery =
    !ofQuery &&
    written.conditions
      ?.flat()
      .some(
        (each) => each.subject === 'uri' && !each.isNegated && capturesQuery(each.expression, marked, OF_CONDITION),
      );
  // A rule ignores the case of its whole path or of none of it, and never that of a query.
  const strict = [
    ...(ofQuery ?? []).flat(),
    ...(ignoresCase ? [] : ofPath.filter(({ length }) => length > 1).flat()),
  ].find((each) => each.ignoresCase && /[a-z]/i.test(each.expression));
  return {
    ...details,
    hops: [...hops],
    flags: {
      ...details.flags,
      ...(ignoresCase !== undefined && { ignoresCase }),
      ...(query && { query }),
      ...(carriesQuery && { dropsQuery: false }),
    },
    caveat:
      details.caveat ?? caveat ?? found.caveat ?? (strict && (() => words('heedsCase', { condition: strict.text }))),
    readsDotAsDot: found.readsDotAsDot,
    namesScheme: marked.startsWith(OWN_HOST),
    yieldsToPages: details.yieldsToPages ?? bySubject.has('no-file'),
    wantsNoQuery: details.wantsNoQuery ?? (isBare || written.conditions?.some((group) => group.every(wantsNoQuery))),
    hosts: hosts ?? details.hosts,
    except,
  };
}

export function addServerRule(records: Records, rule: ServerRule): void {
  const { line, status } = rule;
  const read = attempt(() => translate(rule));
  if (read.ok) addRule(records, line, status, read.value.hops, read.value);
  else if (!rule.stops)
    (read.refusal.code === 'set-aside' ? setAside : reject)(records, line, () => read.refusal.message);
}

/** Notes requests that the original answers otherwise than by a redirect, and so keeps from the rules after this place. */
export function addStop(
  records: Records,
  stop: Pick<ServerRule, 'line' | 'expression' | 'conditions' | 'flags'>,
): void {
  addServerRule(records, { ...stop, status: '410', target: '', stops: true });
}

/** What is amiss with a rule for Apache or nginx. `beforeQuery` is its target, if the server appends the visitor's query. */
export function remarksOn(pattern: string, beforeQuery = ''): Pick<RuleDetails, 'unreached' | 'caveat'> {
  if (/%[\dA-F]{2}/i.test(pattern)) return { unreached: () => patterns('escapes', { pattern }) };
  if (beforeQuery.includes('#')) return { caveat: () => ruleMessages.servers('queryAfterFragment') };
  return /[\w/]\\?\?\w+=/.test(pattern) ? { caveat: () => patterns('questionMark', { pattern }) } : {};
}
