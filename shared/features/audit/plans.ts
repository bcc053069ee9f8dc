// What the site's plan said of a URL, at any time.
import { isOutside } from '../../base/address';
import { once } from '../../base/collections';
import { splitOrigin, splitQuery } from '../../base/paths';
import { recordAt, ruleAt } from '../../redirects/former-hosts';
import type { SiteRules } from '../../redirects/site-rules';
import { audienceOf } from '../../site/audience';
import { mainHostIn } from '../../site/main-addresses';
import type { Site } from '../../site/site';
import type { Publication } from '../../site/url-history';
import { timeOf } from './logged';

/** Stands for the draft among publications, and comes after them all. */
export const DRAFT = Number.MAX_SAFE_INTEGER;

/**
 * Says which publication was in force at a time. The imports before the first launch picture a site that was
 * online already, so together they stand for all earlier time.
 */
export function planTimes(publications: readonly Publication[]): (time: number) => number {
  const times = publications.map(({ date }) => timeOf(date));
  const launch = publications.findIndex(({ kind }) => kind === 'publish');
  const earliest = launch < 0 ? publications.length : Math.max(launch, 1);
  return (time) => Math.max(earliest, times.findLastIndex((each) => each < time) + 1) || DRAFT;
}

/** The plan that a copy of the site was built from: the draft, until that is published. */
export const planAfter = (publications: readonly Publication[], last: number): number =>
  publications.find(({ id, kind }) => id > last && kind === 'publish')?.id ?? DRAFT;

export interface Expectation {
  /** 404 where the plan has nothing. */
  readonly status: number;
  /** A key, or whole on another site. */
  readonly location: string | null;
  /** The page that is served there. */
  readonly page?: { readonly id: string; readonly language: string; readonly isRestricted: boolean };
  /** The plan names this very URL, and does not merely catch it with many others. */
  readonly isNamed: boolean;
}

/** Whether the site has a page there, or has had one, or has a rule for that very URL. */
export const isNamed = (site: Site, url: string): boolean =>
  (site.liveAt(url) ?? recordAt(site, url) ?? ruleAt(site, url)) !== undefined;

/** The key that one of today's URLs had in an earlier site, whose main host may have had another address. */
function keyThen(past: Site, today: Site, url: string): string {
  if (past === today) return url;
  const host = today.hosts.of(url);
  const wasMain = host && host === mainHostIn(today, past.history.lastId);
  return wasMain ? splitOrigin(url)[1] : past.hosts.asKey(today.hosts.whole(url));
}

/** Today's key for one of an earlier site's URLs. */
export function keyToday(past: Site, today: Site, url: string): string {
  if (past === today) return url;
  const main = url.startsWith('/') && mainHostIn(today, past.history.lastId);
  return main ? main.prefix + url : today.hosts.asKey(past.hosts.whole(url));
}

/** What `rules` say of a URL. Both it and the location are keys of `today`. */
export function expectationOf(rules: SiteRules, today: Site, url: string): Expectation {
  const { site } = rules;
  const key = keyThen(site, today, url);
  const claim = site.liveAt(key);
  if (claim) {
    const isRestricted = audienceOf(site.node(claim.id) ?? null) !== null;
    return {
      status: 200,
      location: null,
      page: { id: claim.id, language: claim.language, isRestricted },
      isNamed: true,
    };
  }
  const answer = rules.answer(key);
  // A page's path with a query, such as `/?p=12`, may mean anything to its server.
  const status = answer.status === 200 ? 404 : answer.status;
  const written = 'location' in answer ? answer.location : null;
  const location = written && (isOutside(written) ? site.hosts.asKey(written) : splitOrigin(key)[0] + written);
  return { status, location: location && keyToday(site, today, location), isNamed: isNamed(site, key) };
}

/** Finds a page by its CMS path, as the `--canonical` redirects do. */
export function pagesBehindIn({ site, ruleSets }: SiteRules): Plans['pageBehind'] {
  const pages = once(() => {
    const found = new Map<string, string>();
    for (const [index, { prefix }] of site.hosts.all.entries())
      for (const { systemPath, role, url } of ruleSets()[index]?.live ?? [])
        if (systemPath !== null && role === 'page' && !found.has(prefix + systemPath))
          found.set(prefix + systemPath, prefix + url);
    return found;
  });
  return (url) => pages().get(url) ?? pages().get(splitQuery(url)[0]);
}

/** Every version of the plan. Building one is slow, so ask for them one after the other. */
export interface Plans {
  readonly today: Site;
  siteOf(plan: number): Site;
  expect(plan: number, url: string): Expectation;
  /** Today's old URLs that differ from this only by case or a final slash. */
  oldTwinsOf(url: string): readonly string[];
  /** Today's URL of the public page whose CMS path this is. */
  pageBehind(url: string): string | undefined;
}
