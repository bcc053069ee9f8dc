// History and rules are stored under the keys of their day. These find them under today's hosts.
import { baseOf, splitOrigin } from '../base/paths';
import { HOME_ID, MAIN_LANGUAGE } from '../model/entry';
import { isAtAny, isBelowBase, type Host, type SiteHost } from '../model/hosts';
import { SETTINGS_KEY, type Rule } from '../model/rows';
import type { Settings } from '../model/settings';
import type { Site } from '../site/site';
import { wasLiveIn, type PublishedUrl } from '../site/url-history';

type OutsideBaseTest = (source: string, rule: Rule | undefined, record: PublishedUrl | undefined) => boolean;

const isMainUrl = ({ role, language }: PublishedUrl): boolean => role === 'page' && language === MAIN_LANGUAGE;

/** The hosts that were the main one before it moved. */
export const formerMainHosts = ({ hosts }: Site): SiteHost[] =>
  hosts.others.filter(({ wasMainUntil }) => wasMainUntil !== undefined);

/** The source of the rule that carries a host's unknown paths over after a move. */
export const carryOverSource = ({ origins, basePath }: Host): string => `${origins[0]}${basePath}/*`;

/** The host that had this one's address in the last publication. */
export function publishedHost(site: Site, { origins }: Host): (Host & { readonly isMain: boolean }) | undefined {
  const settings = site.baseline.published('settings', SETTINGS_KEY, site.settings);
  const all: Host[] = settings ? [settings, ...settings.hosts] : [];
  const host = all.find((each) => isAtAny(each, origins));
  return host && { ...host, isMain: host === settings };
}

/** Whether the main host has an address that was a further host's in the last publication, as after undoing a move. */
export const isReturning = (site: Site): boolean => publishedHost(site, site.hosts.main)?.isMain === false;

/** Until then, any other main address is the user's own correction. */
export const hasMoved = ({ hosts, givenUp }: Settings): boolean =>
  givenUp !== undefined || hosts.some(({ wasMainUntil }) => wasMainUntil !== undefined);

/**
 * Undo passes over a publication, and a merge may take the other side's hosts. These are the hosts of the last
 * publication that the draft then lacks, or does not know to have been the main one, as it should have them.
 */
export function undoneHosts(site: Site): Host[] {
  const { hosts, history, settings } = site;
  const published = site.baseline.published('settings', SETTINGS_KEY, settings);
  if (!published || published === settings) return [];
  const { origins, basePath, givenUp = [] } = published;
  const launch = history.publications.findLast(({ kind }) => kind === 'publish')?.id ?? 0;
  const isLeft = formerMainHosts(site).some((host) => isAtAny(host, origins));
  const main = isLeft || hasMoved(published) ? [{ origins, basePath, wasMainUntil: history.lastId }] : [];
  return [...main, ...published.hosts].filter((host) => {
    const kept = hosts.all.find((each) => isAtAny(each, host.origins));
    if (!kept) return !isAtAny(host, settings.givenUp?.slice(givenUp.length) ?? []);
    return kept !== hosts.main && (kept.wasMainUntil ?? -1) < Math.min(host.wasMainUntil ?? -1, launch);
  });
}

/** When an address was the main one: after the publication `start`, up to `end`. */
function timeAsMain(site: Site, { wasMainUntil: end = Infinity }: SiteHost) {
  const ends = formerMainHosts(site).map(({ wasMainUntil = 0 }) => wasMainUntil);
  const start = Math.max(-1, ...ends.filter((each) => each < end));
  const launch = site.history.publications.find(({ id, kind }) => id > start && id <= end && kind === 'publish');
  const wasPublic = (record: PublishedUrl): boolean =>
    record.since <= end && (record.since > start || (launch !== undefined && wasLiveIn(record, launch.id)));
  return { start, end, wasPublic };
}

/** The last time that a URL was published, also under another origin of its host or as the main host's before a move. */
export function recordAt(site: Site, url: string): PublishedUrl | undefined {
  const { history, hosts } = site;
  const own = history.latestAt(url);
  if (!history.hasWholeUrls && (own || hosts.others.length === 0)) return own;
  const [host, [, path]] = [hosts.of(url), splitOrigin(url)];
  if (!host) return own;
  let asMain = url === path ? own : undefined;
  if (host.wasMainUntil !== undefined) asMain = history.recordAsOf(path, host.wasMainUntil);
  let asFurther: PublishedUrl | undefined;
  for (const origin of host.origins) {
    const record = history.latestAt(origin + path);
    if (record && record.since > (asFurther?.since ?? 0)) asFurther = record;
  }
  if (!asMain || !asFurther) return asMain ?? asFurther;
  // The address has been both, and the path may have been another page's each time.
  const { end, wasPublic } = timeAsMain(site, host);
  if (asFurther.until === null || asFurther.until > end) return asFurther;
  // Only its last time as the main host is known, but in an earlier one the path changed hands in one publication.
  return wasPublic(asMain) || asMain.since === asFurther.until ? asMain : asFurther;
}

/** A source's own rule as it is stored: perhaps under another origin of its host, where a discard or a merge has left it. */
export function ownRuleAt({ rules, hosts, hasWholeRules }: Site, source: string): Rule | undefined {
  // Even an empty map would hash the URL, and this is asked of every URL in a move.
  let rule = rules.size === 0 ? undefined : rules.get(source);
  if (rule || !hasWholeRules) return rule;
  for (const origin of hosts.of(source)?.origins ?? []) rule ??= rules.get(origin + splitOrigin(source)[1]);
  return rule;
}

/** A source's own rule. A former main host also has those of the main host, which were its own before the move. */
export function ruleAt(site: Site, source: string): Rule | undefined {
  const { rules, hosts } = site;
  const own = ownRuleAt(site, source);
  if (own) return own.source === source ? own : { ...own, source };
  if (hosts.others.length === 0 || hosts.of(source)?.wasMainUntil === undefined) return undefined;
  const inherited = rules.get(splitOrigin(source)[1]);
  return inherited && inherited.target.kind !== 'undecided' ? { ...inherited, source } : undefined;
}

/** Whether this is where a home page stood only because its host's base path was not known yet. */
function isOuterHome(site: Site, record: PublishedUrl): boolean {
  const { history } = site;
  const knownAt = site.entry(record.id)?.baseKnownAt;
  if (knownAt === undefined || record !== history.recordsOf(record.id).find(isMainUrl)) return false;
  return !history.publications.some(({ id, kind }) => id > knownAt && kind === 'publish' && wasLiveIn(record, id));
}

/** Whether what is stored under a path was ever on this address of the main host, and not only on another. */
function wasOnAddress(site: Site, host: SiteHost): OutsideBaseTest {
  const { start, end, wasPublic } = timeAsMain(site, host);
  const homeUrls = site.history.recordsOf(HOME_ID).filter((record) => isMainUrl(record) && wasPublic(record));
  return (source, rule, record) => {
    if (record && wasPublic(record)) return true;
    if (rule ? rule.since >= end : !record) return false;
    // Older redirects worked here too, within the base paths that the address has had.
    const [, path] = splitOrigin(source);
    return (rule !== undefined && rule.since > start) || homeUrls.some(({ url }) => isBelowBase(path, baseOf(url)));
  };
}

/**
 * Whether a source that lies outside its host's base path is still the site's to answer. It is not if it only
 * belongs to another address of the site, or is where the home page stood before the base path was known.
 */
export function outsideBaseTest(site: Site): OutsideBaseTest {
  const { hosts } = site;
  const addresses = new Map([hosts.main, ...formerMainHosts(site)].map((host) => [host, wasOnAddress(site, host)]));
  return (source, rule, record) => {
    const host = hosts.of(source);
    if (!host || (!rule && record && isOuterHome(site, record))) return false;
    const isOwn = record?.url.startsWith('/') === false || (host !== hosts.main && site.rules.has(source));
    return isOwn || (addresses.get(host)?.(source, rule, record) ?? true);
  };
}
