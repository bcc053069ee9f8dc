// History and rules are stored under the keys of their day. These find them under today's hosts.
import { baseOf, splitOrigin } from '../base/paths';
import { HOME_ID, MAIN_LANGUAGE } from '../model/entry';
import { isBelowBase, type Host, type SiteHost } from '../model/hosts';
import { SETTINGS_KEY, type Rule } from '../model/rows';
import type { Settings } from '../model/settings';
import type { Site } from '../site/site';
import { wasLiveIn, type PublishedUrl } from '../site/url-history';

type OutsideBaseTest = (source: string, rule: Rule | undefined, record: PublishedUrl | undefined) => boolean;

const isMainUrl = ({ role, language }: PublishedUrl): boolean => role === 'page' && language === MAIN_LANGUAGE;

/** The hosts that were the main one before it moved. */
export const formerMainHosts = ({ hosts }: Site): SiteHost[] =>
  hosts.others.filter(({ wasMainUntil }) => wasMainUntil !== undefined);

/** The host that had this one's address in the last publication. */
export function publishedHost(site: Site, { origins }: Host): (Host & { readonly isMain: boolean }) | undefined {
  const settings = site.baseline.published('settings', SETTINGS_KEY, site.settings);
  const all: Host[] = settings ? [settings, ...settings.hosts] : [];
  const host = all.find((each) => each.origins.some((origin) => origins.includes(origin)));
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
  const main = hasMoved(published) ? [{ origins, basePath, wasMainUntil: history.lastId }] : [];
  return [...main, ...published.hosts].filter((host) => {
    const kept = hosts.all.find((each) => each.origins.some((origin) => host.origins.includes(origin)));
    if (!kept) return !settings.givenUp?.slice(givenUp.length).some((origin) => host.origins.includes(origin));
    return kept !== hosts.main && (kept.wasMainUntil ?? -1) < Math.min(host.wasMainUntil ?? -1, launch);
  });
}

/** The last time that a URL was published, also under another origin of its host or as the main host's before a move. */
export function recordAt({ history, hosts }: Site, url: string): PublishedUrl | undefined {
  const own = history.latestAt(url);
  if (own || (!history.hasWholeUrls && hosts.others.length === 0)) return own;
  const [host, [, path]] = [hosts.of(url), splitOrigin(url)];
  for (const origin of host?.origins ?? []) {
    const record = history.latestAt(origin + path);
    if (record) return record;
  }
  return host?.wasMainUntil === undefined ? undefined : history.recordAsOf(path, host.wasMainUntil);
}

/** A source's own rule. A former main host also has those of the main host, which were its own before the move. */
export function ruleAt({ rules, hosts }: Site, source: string): Rule | undefined {
  // Even an empty map would hash the URL, and this is asked of every URL in a move.
  const own = rules.size === 0 ? undefined : rules.get(source);
  if (own || hosts.others.length === 0 || hosts.of(source)?.wasMainUntil === undefined) return own;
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
function wasOnAddress(site: Site, { wasMainUntil: end = Infinity }: SiteHost): OutsideBaseTest {
  const { publications } = site.history;
  const ends = formerMainHosts(site).map(({ wasMainUntil = 0 }) => wasMainUntil);
  const start = Math.max(-1, ...ends.filter((each) => each < end));
  const launch = publications.find(({ id, kind }) => id > start && id <= end && kind === 'publish');
  const wasPublic = (record: PublishedUrl): boolean =>
    record.since <= end && (record.since > start || (launch !== undefined && wasLiveIn(record, launch.id)));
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
