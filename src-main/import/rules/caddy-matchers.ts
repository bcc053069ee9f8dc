import { literalExpression } from '@shared/expressions/syntax';
import type { CaddyLine } from './caddy-syntax';
import { hasParameter, servedAs, unreadable, type Condition, type Conditions } from './conditions';
import { groupNames, OF_CONDITION, OWN_HOST, PATH, withoutVariable } from './marks';

/** A star at either end is any text, and within the path any part of one segment. Case does not count. */
export function pathMatcher(path: string): Condition {
  const parts = path.split('*').map(literalExpression);
  const isAtEnds = parts.length === 2 ? parts.includes('') : parts.length === 3 && parts[0] === '' && parts[2] === '';
  const expression = `^${parts.join(isAtEnds ? '.*' : '[^/]*')}$`;
  return { subject: 'path', expression, ignoresCase: true, text: `path ${path}` };
}

function conditionsIn({ words, inner }: CaddyLine, stripped: string): Condition[][] {
  const [kind, ...values] = words;
  const text = words.join(' ');
  if (kind === 'path') return [values.map((path) => pathMatcher(path.startsWith('/') ? stripped + path : path))];
  if (kind === 'path_regexp') {
    const expression = (values.at(-1) ?? '').replace(/^\^/, () => `^${literalExpression(stripped)}`);
    return [[{ subject: 'path', expression, text }]];
  }
  if (kind === 'host' && servedAs(values, text).length > 0) return [servedAs(values, text)];
  if (kind === 'query' && values.length > 0 && values.every((pair) => /^[^=]+=[^*]+$/.test(pair))) {
    const conditionOf = (pair: string): Condition => {
      const [name = '', value = ''] = pair.split(/=(.*)/s);
      return { subject: 'query', expression: hasParameter(name, literalExpression(value)), text };
    };
    return Array.from(Map.groupBy(values, (pair) => pair.split('=')[0]).values(), (pairs) => pairs.map(conditionOf));
  }
  const [denied, further] = kind === 'not' ? (inner ?? [{ line: 0, words: values }]) : [];
  if (denied && !further && denied.words[0] === 'file') return [[{ subject: 'no-file', expression: '', text }]];
  const [group, other] = denied && !further && denied.words[0] !== 'not' ? conditionsIn(denied, stripped) : [];
  return group && !other ? group.map((each) => [{ ...each, isNegated: true, text }]) : [[unreadable(text)]];
}

const partsOf = ({ line, words, inner }: CaddyLine): readonly CaddyLine[] =>
  words.length > 1 ? [{ line, words: words.slice(1), inner }] : (inner ?? []);

/** Of a line `@name …`. Several lines of paths are one list. */
export const pathsOf = (matcher: CaddyLine): string[] =>
  partsOf(matcher).flatMap(({ words: [kind, ...paths] }) => (kind === 'path' ? paths : []));

/**
 * What a line `@name …` asks for, where `stripped` has been taken off the path.
 * An expression comes last, since a target may use its captures.
 */
export function namedMatcher(matcher: CaddyLine, stripped: string): Conditions {
  const [lines, paths, { line }] = [partsOf(matcher), pathsOf(matcher), matcher];
  const others = lines.filter((each) => !/^path(?:_regexp)?$/.test(each.words[0] ?? ''));
  return [
    ...others,
    ...(paths.length > 0 ? [{ line, words: ['path', ...paths] }] : []),
    ...lines.filter((each) => each.words[0] === 'path_regexp'),
  ].flatMap((each) => conditionsIn(each, stripped));
}

const OWN_ORIGIN = /^(?:https?|\{(?:http\.request\.)?scheme\}):\/\/\{(?:http\.request\.)?host(?:port)?\}/;
const VISITORS_QUERY = /[?&]\{(?:http\.request\.uri\.)?query\}|\{\?query\}/;

/** `path` is what `{path}` stands for here. */
export function caddyTarget(
  written: string,
  conditions: Conditions,
  path = PATH,
): { target: string; unknownTarget?: string; passesQuery: boolean } {
  const names = groupNames(conditions.at(-1)?.[0]?.expression ?? '');
  let unknownTarget: string | undefined;
  const target = withoutVariable(written, VISITORS_QUERY)
    .replace(/\$(?=\d)/g, '%24')
    .replace(OWN_ORIGIN, OWN_HOST)
    .replace(/^\{(?:http\.request\.)?scheme\}:/, 'https:')
    .replace(/\{([^{}]*)\}/g, (whole, name: string) => {
      if (/^(?:path|uri|http\.request\.uri(?:\.path)?)$/.test(name)) return path;
      if (/^http\.request\.orig_uri(?:\.path)?$/.test(name)) return PATH;
      const group = /^(?:re|http\.regexp)\.(?:[\w-]+\.)?(\w+)$/.exec(name)?.[1] ?? '';
      if (/^\d$/.test(group)) return OF_CONDITION + group;
      if (names.includes(group)) return OF_CONDITION + String(names.indexOf(group) + 1);
      unknownTarget = written;
      return whole;
    });
  return {
    target,
    unknownTarget,
    passesQuery: VISITORS_QUERY.test(written) || /\{(?:http\.request\.(?:orig_)?)?uri\}/.test(written),
  };
}
