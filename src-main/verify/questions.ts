import { once } from '@shared/base/collections';
import { isSubtree, patternKey, splitQuery, subtreePrefix } from '@shared/base/paths';
import { examplesOf } from '@shared/expressions/examples';
import { Expression } from '@shared/expressions/expression';
import { hasCaptures } from '@shared/expressions/template';
import type { Host } from '@shared/model/hosts';
import { isLoose, type Redirect, type RuleSet } from '@shared/model/rule-set';
import { carriesRest, createAnswerer } from '@shared/redirects/answer';

/** Asked for below each subtree rule, and as a visitor's own parameter. */
const PROBE = 'regraft-verify';

const swapCase = (text: string): string =>
  text.replace(/%..|[a-z]/gi, (each) =>
    each === each.toUpperCase() && each.length === 1 ? each.toLowerCase() : each.toUpperCase(),
  );

/** A URL that the rule has, and one that shows each of its flags at work. */
function withVariants(url: string, rule: Redirect, basePath: string): string[] {
  const [path, query] = splitQuery(url);
  const urls = [url];
  if (rule.ignoresCase) urls.push(path.slice(0, basePath.length) + swapCase(path.slice(basePath.length)) + query);
  if (rule.ignoresSlash && path !== '/') urls.push((path.endsWith('/') ? path.slice(0, -1) : `${path}/`) + query);
  if (rule.query || (rule.dropsQuery && query === '')) urls.push(`${path}?${PROBE}=1${query.replace('?', '&')}`);
  return urls;
}

/** What one host must answer for a path. `location` is a path on that host, or whole. */
export interface ExpectedAnswer {
  readonly path: string;
  readonly status: number;
  readonly location: string | null;
  /**
   * `carried`: a part of the path goes into the target, so no page need be there. `stub`: a page sends the browser on.
   * `restricted`: a page that may turn a stranger away.
   */
  readonly note?: 'carried' | 'stub' | 'restricted';
}

/** A host that is not to be asked has no answers. */
export interface HostAnswers extends Pick<Host, 'origins' | 'basePath'> {
  readonly answers?: Iterable<ExpectedAnswer>;
}

/** The paths that only the whole of the rules can answer for: those below subtrees, of patterns, and of flags. */
function* madeUpPaths({ redirects, patterns = [], basePath = '' }: RuleSet): Generator<string> {
  for (const rule of redirects) {
    if (isSubtree(rule.from)) yield* withVariants(subtreePrefix(rule.from) + PROBE, rule, basePath);
    else if (isLoose(rule) || rule.dropsQuery) yield* withVariants(rule.from, rule, basePath);
  }
  for (const rule of patterns) {
    for (const url of examplesOf(new Expression(rule.from, rule.ignoresCase), { basePath }))
      yield* withVariants(url, rule, basePath);
  }
}

/** For each old URL, some made-up ones and each live URL, but not for the sources and live URLs that were `leftOut`. */
export function* expectedAnswers(rules: RuleSet, leftOut: ReadonlySet<string> = new Set()): Generator<ExpectedAnswer> {
  // Even an empty set would hash each URL.
  const isAsked = (url: string): boolean => leftOut.size === 0 || !leftOut.has(url);
  for (const { from, to, status } of rules.redirects) {
    if (!isSubtree(from) && isAsked(from)) yield { path: from, status, location: to };
  }
  const answerer = once(() => createAnswerer(rules));
  const patterns = new Set(rules.patterns);
  for (const path of new Set(madeUpPaths(rules))) {
    const answer = answerer()(path);
    if (!('rule' in answer)) continue;
    const { rule, status } = answer;
    const source = patterns.has(rule) ? patternKey('', rule.from) : rule.from;
    if (source === path || !isAsked(source)) continue;
    const isCarried = patterns.has(rule) ? hasCaptures(rule.to ?? '') : carriesRest(rule);
    yield {
      path,
      status,
      location: 'location' in answer ? answer.location : null,
      ...(isCarried && { note: 'carried' }),
    };
  }
  for (const { url, isRestricted } of rules.live) {
    if (isAsked(url)) yield { path: url, status: 200, location: null, note: isRestricted ? 'restricted' : undefined };
  }
}
