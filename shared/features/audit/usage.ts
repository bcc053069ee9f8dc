// How much each rule is still used, by the logs.
import { once } from '../../base/collections';
import { patternKey, splitOrigin, splitQuery, twinKey } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { OldUrl } from '../../redirects/old-url';
import type { SiteRules } from '../../redirects/site-rules';
import type { RuleUse, UsageOfRules } from '../redirects/old-url-list';
import { isStandIn, type LogIndex } from './log-index';
import { DAY, dayName, dayOf, formatDay, isRedirect, timeOf, type Span } from './logged';
import { messages } from './messages';
import { isNamed } from './plans';

const t = messages.usage;

/** The source of the old URL that has a request. One that still waits for a fate counts. */
export function sourceAnswering(rules: SiteRules, url: string): string | undefined {
  if (rules.oldUrls().length === 0) return undefined;
  const answer = rules.answer(url);
  if (!('rule' in answer)) return rules.oldUrlAt(url)?.source;
  const [[prefix], { from }] = [splitOrigin(url), answer.rule];
  const sources = [patternKey(prefix, from), prefix + from, `${rules.site.hosts.of(url)?.root}/*`];
  return sources.find((source) => rules.oldUrlAt(source));
}

/** Finds the old URLs that differ from a URL only by case or a final slash. */
export function oldTwinsIn(rules: SiteRules): (url: string) => string[] {
  const byTwin = once(() => Map.groupBy(rules.oldUrls(), (row) => twinKey(row.source)));
  return (url) => (byTwin().get(twinKey(url)) ?? []).map(({ source }) => source);
}

interface Counts {
  hits: number;
  robotHits: number;
  lastHit: number;
  /** Also while it was a page, or was served as one by mistake. */
  lastAsked: number;
}

const NEVER = -Infinity;

export class RuleUsage implements UsageOfRules {
  private readonly bySource = new Map<string, Counts>();

  constructor(
    private readonly rules: SiteRules,
    private readonly logs: LogIndex,
  ) {
    const oldTwinsOf = oldTwinsIn(rules);
    const sourcesOf = (url: string, isRedirected: boolean): string[] => {
      if (isStandIn(url)) return [url];
      if (rules.site.liveAt(url)) return [];
      const source = sourceAnswering(rules, url);
      if (source !== undefined || !isRedirected) return source === undefined ? [] : [source];
      // Many servers answer another case, or the other final slash, by the same rule.
      return oldTwinsOf(url);
    };
    // The answer after a hop to https may be in a log that was not imported.
    for (const url of new Set([...logs.byUrl.keys(), ...logs.lastHops.keys()])) {
      const sightings = logs.byUrl.get(url) ?? [];
      const sources = sourcesOf(
        url,
        sightings.some(({ status }) => isRedirect(status)),
      );
      // An exception to a wider rule would go with it, so its hits are that rule's too.
      for (const each of new Set(
        sources.flatMap((source) => [source, rules.oldUrlAt(source)?.rule?.source ?? source]),
      )) {
        const counts = this.bySource.get(each) ?? { hits: 0, robotHits: 0, lastHit: NEVER, lastAsked: NEVER };
        this.bySource.set(each, counts);
        counts.lastAsked = Math.max(counts.lastAsked, logs.lastHops.get(url) ?? NEVER);
        for (const { status, visits, robots, lastVisit } of sightings) {
          counts.lastAsked = Math.max(counts.lastAsked, lastVisit ?? NEVER);
          if (status === 200) continue;
          counts.hits += visits;
          counts.robotHits += robots;
          counts.lastHit = Math.max(counts.lastHit, lastVisit ?? NEVER);
        }
      }
    }
  }

  of(source: string): RuleUse {
    if (!this.daysCovering(source)) return { hits: null, robotHits: null, lastHit: null };
    const { hits = 0, robotHits = 0, lastHit = NEVER } = this.bySource.get(source) ?? {};
    return { hits, robotHits, lastHit: lastHit === NEVER ? null : dayName(dayOf(lastHit)) };
  }

  /** Tells the old URLs that no person has asked for since a day. Refuses a day that the logs do not reach. */
  unusedSince(date: string): (row: OldUrl) => boolean {
    const since = dayOf(timeOf(date));
    const spans = new Map<ReadonlySet<number>, Span>(
      Array.from(this.logs.covered.values(), (days) => [days, spanOf(days)]),
    );
    if (spans.size === 0) refuse('no-logs', t('noLogs'));
    const reaches = (span: Span | undefined): boolean =>
      span !== undefined && span.first <= since && since <= span.last;
    if (![...spans.values()].some(reaches)) {
      const { first, last } = spanOf([...this.logs.covered.values()].flatMap((days) => [...days]));
      refuse('beyond-logs', t('beyond', { date: formatDay(since), first: formatDay(first), last: formatDay(last) }));
    }
    return ({ source }) => {
      const days = this.daysCovering(source);
      return days !== undefined && reaches(spans.get(days)) && dayOf(this.lastAsked(source)) < since;
    };
  }

  /** A log that was imported before a rule with a query has that rule's hits under the bare path. */
  private lastAsked(source: string): number {
    const [[path], counts] = [splitQuery(source), this.bySource.get(source)];
    if (counts || isNamed(this.rules.site, path)) return counts?.lastAsked ?? NEVER;
    const redirected = this.logs.byUrl.get(path)?.filter(({ status }) => isRedirect(status)) ?? [];
    return Math.max(...redirected.map(({ lastVisit }) => lastVisit ?? NEVER));
  }

  /** The longest time without a request since a day began, on any host of these sources. */
  longestSilence(sources: readonly string[], since: number): Span {
    let longest = { first: 0, last: 0 };
    for (const prefix of new Set(sources.map((source) => splitOrigin(source)[0]))) {
      const days = [...(this.logs.asked.get(prefix)?.values() ?? [])].sort((a, b) => a.first - b.first);
      let first = since * DAY;
      for (const day of days) {
        if (day.first - first > longest.last - longest.first) longest = { first, last: day.first };
        first = Math.max(first, day.last);
      }
    }
    return longest;
  }

  daysCovering(source: string): ReadonlySet<number> | undefined {
    return this.logs.covered.get(splitOrigin(source)[0]);
  }
}

export function spanOf(days: Iterable<number>): Span {
  let [first, last] = [Infinity, -Infinity];
  for (const day of days) [first, last] = [Math.min(first, day), Math.max(last, day)];
  return { first, last };
}
