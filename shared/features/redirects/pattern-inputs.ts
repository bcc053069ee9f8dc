import { withoutTail } from '../../base/address';
import { withinLimit } from '../../base/limits';
import { displayUrl, isSubtree, patternKey, splitOrigin } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { requireHost } from '../../editing/readdress';
import { readRuleTarget, type TargetInput } from '../../editing/target-input';
import { decodedPath } from '../../expressions/decoded-path';
import { Expression } from '../../expressions/expression';
import { readExpression } from '../../expressions/syntax';
import { capturesUsedBy, hasCaptures, literalTemplate } from '../../expressions/template';
import type { Rule, Target } from '../../model/rows';
import { templateTarget } from '../../redirects/template-target';
import { findPage, parseTyped } from '../../site/lookup';
import type { Site } from '../../site/site';
import { messages } from './messages';

const t = messages.patternInputs;

export interface PatternSource {
  readonly source: string;
  readonly expression: string;
  /** Whether the expression asks for it, with `(?i)`. */
  readonly ignoresCase: boolean;
  readonly groupCount: number;
}

/** An expression as typed. It is for the host that it starts with, or the one named, or else the main one. */
export function readPatternSource(site: Site, typed: string, hostName = ''): PatternSource {
  const [, anchor = '', origin, rest = ''] = /^(?:(\^?)(https?:\/\/[\w\\.:-]+) ?(?=[/^(]))?(.*)$/s.exec(typed) ?? [];
  const host = requireHost(site, origin?.replaceAll('\\', '') ?? hostName);
  const read = readExpression(origin !== undefined && !rest.startsWith('^') ? `${anchor || '^'}${rest}` : rest);
  return { ...read, source: patternKey(host.prefix, read.expression) };
}

/** Refuses an expression whose plain start no path of its host has, as when it is copied from a `.htaccess`. */
export function requireReachable(site: Site, { source, expression }: PatternSource): void {
  const base = `${site.hosts.of(source)?.basePath ?? ''}/`;
  const [wanted, { start }] = [decodedPath(base).toLowerCase(), new Expression(expression)];
  if (!start.startsWith(wanted) && !wanted.startsWith(start))
    refuse('bad-expression', t('unreachable', { expression, base: displayUrl(base) }));
}

/** The stored pattern rule with this key or expression. */
export function requirePattern(site: Site, text: string, hostName?: string): Rule {
  const rule = site.rules.get(text)?.pattern
    ? site.rules.get(text)
    : site.rules.get(readPatternSource(site, text, hostName).source);
  return rule ?? refuse('no-rule', t('noPattern', { text }));
}

/** Stands for a capture while the URL around it is put in canonical spelling. */
const MARK = 'regraft-capture-';

function readTemplate(site: Site, typed: string): string {
  // `https://example.org$1` is how servers are told to keep a path, and a second slash would be dropped anyway.
  const text = typed.replace(/^(https?:\/\/[\w.:-]+)(?=\$\d(?:$|[/?#$]))/i, '$1/');
  const address = parseTyped(site, text.replace(/\$([1-9])/g, `${MARK}$1`));
  if (!address) refuse('bad-target', t('notUrl', { text: typed }));
  if (address.origin?.includes(MARK)) refuse('bad-target', t('inHost', { text: typed }));
  if (address.path.startsWith('//')) refuse('bad-target', t('notUrl', { text: typed }));
  return literalTemplate(site.hosts.format(address)).replaceAll(MARK, () => '$');
}

export function readPatternTarget(
  site: Site,
  input: TargetInput,
  { groupCount }: PatternSource,
  allowsUnknown: boolean,
): Target {
  if (input.kind !== 'address') return readRuleTarget(site, input, allowsUnknown);
  const text = withinLimit('url', input.text)
    .trim()
    .replace(/\$\{(\d)\}/g, '$$$1');
  const missing = text.includes('$0') ? 0 : capturesUsedBy(text).find((group) => group > groupCount);
  if (missing !== undefined) refuse('bad-target', t('noGroup', { capture: `$${missing}`, count: groupCount }));
  if (isSubtree(text)) refuse('bad-target', t('star'));
  if (!hasCaptures(withoutTail(text))) return readRuleTarget(site, { kind: 'address', text }, allowsUnknown);
  return templateTarget(readTemplate(site, text), (base) => {
    const found = findPage(site, `${base}/`);
    const id = found?.node.entry.id ?? '';
    return found && site.baseOf(id, found.language) === base ? { id, language: found.language } : undefined;
  });
}

/** The order that puts a pattern before another of its host, or with null last. */
function orderBefore(site: Site, source: string, before: Rule | null): number {
  const host = site.hosts.of(source);
  const limit = before?.pattern?.order ?? Infinity;
  let previous = -Infinity;
  for (const { source: other, pattern } of site.rules.values()) {
    if (pattern && other !== source && pattern.order < limit && site.hosts.of(other) === host)
      previous = Math.max(previous, pattern.order);
  }
  if (limit === Infinity) return Math.max(0, Math.floor(previous)) + 1;
  return previous === -Infinity ? limit - 1 : (previous + limit) / 2;
}

/** Where `setRules` puts a pattern. */
export function orderOf(site: Site, source: string, old: Rule | undefined, before: string | null | undefined): number {
  if (before === undefined && old?.pattern) return old.pattern.order;
  if (before === undefined || before === null) return orderBefore(site, source, null);
  const next = requirePattern(site, before, splitOrigin(source)[0]);
  if (site.hosts.of(next.source) !== site.hosts.of(source)) refuse('no-rule', t('noPattern', { text: before }));
  return orderBefore(site, source, next);
}
