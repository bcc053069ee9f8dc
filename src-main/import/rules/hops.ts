import { canonicalPath } from '@shared/base/paths';
import { refuse } from '@shared/base/refusal';
import { decodedPath } from '@shared/expressions/decoded-path';
import { examplesOf } from '@shared/expressions/examples';
import { Expression } from '@shared/expressions/expression';
import { literalExpression, readExpression } from '@shared/expressions/syntax';
import type { Reason, RedirectRecordHop } from '@shared/features/import/records';
import { namesFile } from '../base/values';
import { escapeDelimiters, PATH, REST, withCaptures } from './marks';
import { messages } from './messages';
import { hasBareDot, spellingsOf, type Spelling } from './spellings';

const t = messages.patterns;

/** A regular expression for the whole path, and a target with `$1` and marks. */
export interface PathRule {
  readonly expression: string;
  readonly target: string;
}

export interface Hops {
  readonly hops: RedirectRecordHop[];
  readonly caveat?: Reason;
  readonly readsDotAsDot?: boolean;
}

const CAPTURE_AFTER_HOST = /^(https?:\/\/[^/?#$\uFDD0]*[\da-z])(?=\$\d)/i;
const CAPTURE_IN_HOST = /^https?:\/\/[^/?#]*\$\d/i;

/** The target as this spelling gives it, with `REST` for what follows the text. */
export const targetFor = ({ text, isOpen, captures }: Spelling, target: string): string =>
  withCaptures(target, (group) => captures.get(group)).replaceAll(PATH, () => text + (isOpen ? REST : ''));

/** Whether the expression has every path that starts with `/`. */
export const takesAll = (spellings: readonly Spelling[] | null): boolean =>
  spellings?.some(({ text, isOpen }) => isOpen && (text === '' || text === '/')) ?? false;

/** The same, with a text that may stand anywhere put where its author meant it. Null if it has no such place. */
function rooted(spelling: Spelling): Spelling | null {
  const { text, startsAnywhere, captures } = spelling;
  if (text === '' && spelling.isOpen) {
    const shifted = Array.from(captures, ([group, held]) => [group, held.replace(REST, `/${REST}`)] as const);
    return { ...spelling, text: '/', needsRest: false, captures: new Map(shifted) };
  }
  if (text.startsWith('/')) return spelling;
  return startsAnywhere && /^\w/.test(text) ? { ...spelling, text: `/${text}` } : null;
}

/** The exact sources and branches of a spelling. `/news`, left open, also has `/newsletter`, which is neither. */
function sourcesIn({ text, isOpen, needsRest }: Spelling): string[] {
  if (!isOpen) return [text];
  if (text.endsWith('/')) return [text + REST];
  if (needsRest || !/[\p{L}\p{N}]$/u.test(text)) return [];
  return namesFile(text) ? [text] : [text, `${text}/${REST}`];
}

/** Null where the rest of the path stands in the target otherwise than at its end. */
function hopFrom(source: string, spellings: readonly Spelling[], target: string): RedirectRecordHop | null {
  const first = spellings.find(({ text, isOpen, needsRest }) =>
    source === text ? !needsRest : isOpen && source.startsWith(text),
  );
  if (!first) return null;
  const filled = targetFor(first, target).replaceAll(REST, () => source.slice(first.text.length));
  const to = (filled || (target && '/')).replace(/(?<!:)\/\/(?=\uFDD1?$)|^\/\//, '/');
  const carriesRest = to.endsWith(`/${REST}`) && !/[?#]/.test(to);
  if ((carriesRest ? to.slice(0, -1) : to).includes(REST)) return null;
  const from = escapeDelimiters(source).replace(REST, '*');
  const sparesRoot = source === first.text + REST && first.needsRest;
  return {
    from,
    to: carriesRest ? to.replace(REST, '*') : to.replace(/\/\*$/, '/%2A'),
    ...(sparesRoot && { sparesRoot }),
  };
}

/** Adds a first group, for `$0` or the whole path. */
function capturingAll({ expression, target }: PathRule): PathRule {
  const wantsPath = target.includes(PATH);
  if (!wantsPath && !target.includes('$0')) return { expression, target };
  if (/\$9/.test(target)) refuse('bad-expression', t('tooManyGroups', { pattern: expression }));
  const [, start = '', body = '', end = ''] = expression.includes('|')
    ? ['', '', `(?:${expression})`]
    : (/^(\^?)(.*?)((?<!\\)\$)?$/.exec(expression) ?? []);
  const [before, after] = wantsPath ? [start ? '' : '.*?', end || /\.[*+]\)?$/.test(body) ? '' : '.*'] : ['', ''];
  return {
    expression: wantsPath ? `^(${before}${body}${after})$` : `${start}(${body})${end}`,
    target: withCaptures(target, (group) => `$${group + 1}`).replaceAll(PATH, '$$1'),
  };
}

/** A pattern rule is matched against the decoded path, so bytes and escapes become the characters that they stand for. */
export const decodedExpression = (expression: string): string =>
  expression.replace(/(?:\\x[89A-F][\dA-F]|\\?%[\dA-F]{2})+|\\./gi, (escapes) =>
    escapes.length === 2 ? escapes : literalExpression(decodedPath(canonicalPath(escapes.replace(/\\x|\\%/gi, '%')))),
  );

/** Whether the capture that follows the target's host name could go on with that name, for want of a slash. */
function lengthensHost(expression: string, target: string): boolean {
  const [host] = CAPTURE_AFTER_HOST.exec(target) ?? [];
  if (host === undefined) return false;
  const compiled = new Expression(expression);
  return examplesOf(compiled).some((path) => {
    const captures = compiled.capturesIn(decodedPath(path));
    return /^[^/?#]/.test(withCaptures(target.slice(host.length), (group) => captures?.[group]));
  });
}

function asPattern(rule: PathRule): Hops {
  const { expression: written, target } = capturingAll(rule);
  const { expression, groupCount } = readExpression(decodedExpression(written));
  const to = withCaptures(target, (group) => (group > groupCount ? '' : `$${group}`))
    .replace(CAPTURE_AFTER_HOST, '$1/')
    .replace(/^(?=\$\d)/, '/');
  if (CAPTURE_IN_HOST.test(to)) refuse('bad-target', t('captureInHost', { target: rule.target }));
  return {
    hops: [{ from: '/', expression, to: to || (target && '/') }],
    caveat: lengthensHost(expression, target) ? () => t('slashAfterHost', { target: to }) : undefined,
  };
}

/**
 * What a rule comes to: exact sources and branches as far as they go, since those work on every server and follow their
 * pages, and a pattern for whatever else it matches. Refuses an expression that cannot be kept.
 */
export function hopsOf(rule: PathRule): Hops {
  const { expression, target } = rule;
  const all = spellingsOf(expression);
  if (!all || CAPTURE_IN_HOST.test(target.replace(CAPTURE_AFTER_HOST, '$1/'))) return asPattern(rule);
  const possible = all.filter(({ text, startsAnywhere, isOpen }) =>
    startsAnywhere ? true : !text.includes('//') && (text.startsWith('/') || (text === '' && isOpen)),
  );
  if (possible.length === 0)
    refuse(
      'bad-expression',
      t(all.some(({ text }) => text.includes('//')) ? 'doubleSlash' : 'noSlash', { pattern: expression }),
    );
  const spellings = possible.flatMap((spelling) => rooted(spelling) ?? []);
  const sources = [...new Set(spellings.flatMap(sourcesIn))].sort();
  const hops = sources.flatMap((source) => hopFrom(source, spellings, target) ?? []);
  if (hops.length < sources.length) return asPattern(rule);
  const isWhole = possible.every(
    ({ text, startsAnywhere, isOpen }) => !startsAnywhere && (!isOpen || /^$|\/$/.test(text)),
  );
  if (isWhole || takesAll(possible)) return { hops, readsDotAsDot: hasBareDot(expression) };
  if (hops.length > 0 && CAPTURE_AFTER_HOST.test(target))
    return { hops, caveat: () => t('restInHost', { url: hops[0]?.from }) };
  const rest = asPattern(rule);
  return { ...rest, hops: [...hops, ...rest.hops] };
}
