// Retiring is the one way in which a published URL may come to answer 404.
import { formatDate } from '../../base/dates';
import { displaySource } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import type { Intent } from '../../editing/plan';
import { emptyPatch } from '../../model/rows';
import { ruleInForce } from '../../redirects/destination';
import type { OldUrl } from '../../redirects/old-url';
import type { SiteRules } from '../../redirects/site-rules';
import { isUnpublished } from '../redirects/old-url-list';
import { currentTarget, readStoredSource } from '../redirects/rules';
import { DAY, dayName, dayOf, formatDay, timeOf } from './logged';
import { messages } from './messages';
import { spanOf, type RuleUsage } from './usage';

const t = messages.usage;

/** Logs that end longer ago than this say too little about today. */
const OLDEST_END_DAYS = 7;
const YEAR = 365;
/** What a daily log holds when the clocks go forward. Unless it was rotated at midnight in UTC, no whole day goes with it. */
const SHORTEST_LOG = DAY - 3600;

const minuteName = (time: number): string => new Date(time * 1000).toISOString().slice(0, 16).replace('T', ' ');

export interface Retirement extends Intent {
  readonly retired: readonly string[];
  readonly warnings: readonly string[];
}

/** The last day of logs that have every day from `since` on. */
function requireUnbroken(days: ReadonlySet<number>, since: number, today: number): number {
  const { last } = spanOf(days);
  for (let day = since; day < last; day += 1) {
    if (days.has(day)) continue;
    const next = spanOf([...days].filter((each) => each > day)).first;
    refuse('beyond-logs', t('gap', { first: formatDay(day), last: formatDay(next - 1) }));
  }
  return today - last > OLDEST_END_DAYS ? refuse('beyond-logs', t('stale', { last: formatDay(last) })) : last;
}

/** Retires the published rules that nobody has used since a day: all of them, or those named. */
export function planRetirement(
  edit: Edit,
  rules: SiteRules,
  usage: RuleUsage,
  since: string,
  named?: readonly string[],
): Retirement {
  const { site } = edit;
  const date = formatDate(since);
  const isUnused = usage.unusedSince(since);
  // An exception to a wider rule is none of its own, and goes when that one does.
  const canGo = (row: OldUrl | undefined): row is OldUrl =>
    row !== undefined &&
    row.destination.kind !== 'lost' &&
    (row.rule?.source ?? row.source) === row.source &&
    !isUnpublished(site, row) &&
    isUnused(row);
  const rows =
    named?.map((text) => {
      const source = readStoredSource(site, text, { regex: false });
      const row = rules.oldUrlAt(source);
      return canGo(row) ? row : refuse('rule-in-use', t('inUse', { url: displaySource(source), date }));
    }) ?? rules.oldUrls().filter(canGo);
  const ends = new Map<ReadonlySet<number>, number>();
  const patch = emptyPatch();
  for (const { source } of rows) {
    const days = usage.daysCovering(source) as ReadonlySet<number>;
    const end = ends.get(days) ?? requireUnbroken(days, dayOf(timeOf(since)), dayOf(timeOf(edit.now)));
    ends.set(days, end);
    // The rule stays, so that others which lead through it still do, and it can be brought back.
    const rule = ruleInForce(site, source) ?? { source, target: currentTarget(site, source), status: 301 as const };
    patch.rules.set(source, { ...rule, since: site.history.lastId, retired: { from: since, to: dayName(end) } });
  }
  edit.write(patch);
  const crawled = rows.filter(({ source }) => usage.of(source).robotHits).length;
  const posted = [...patch.rules.values()].filter((rule) => rule?.status === 307 || rule?.status === 308).length;
  const days = Math.min(...ends.values()) - dayOf(timeOf(since)) + 1;
  const { first, last } = usage.longestSilence([...patch.rules.keys()], dayOf(timeOf(since)));
  const warnings = [
    ...(last - first >= SHORTEST_LOG ? [t('silent', { first: minuteName(first), last: minuteName(last) })] : []),
    ...(days < YEAR ? [t('short', { count: days })] : []),
    ...(crawled > 0 ? [t('crawled', { count: crawled })] : []),
    ...(posted > 0 ? [t('posted', { count: posted })] : []),
  ];
  return {
    label: t('label', { count: patch.rules.size, date }),
    selection: [],
    warnings,
    retired: [...patch.rules.keys()],
  };
}
