import { withoutTail } from '../../base/address';
import { foldForSearch } from '../../base/fold';
import { displayUrl, prefixesOf, withoutTrailingSlash, isPatternKey, displaySource } from '../../base/paths';
import { titleIn, type Entry } from '../../model/entry';
import { addressOf } from '../../model/hosts';
import {
  isTemporary,
  type Redirect,
  kindOfSource,
  flagsOf,
  type RuleFlags,
  type SourceKind,
} from '../../model/rule-set';
import type { Destination } from '../../redirects/destination';
import { type OldUrl, inPatternOrder, patternOf } from '../../redirects/old-url';
import type { Archive } from '../../site/archive';
import { isSameRow } from '../../site/baseline';
import { requireLanguage } from '../../site/lookup';
import { tenuresOf } from '../../site/main-addresses';
import type { Site } from '../../site/site';
import { causeOfNewUrl } from '../../site/url-cause';
import type { Publication } from '../../site/url-history';
import { messages } from './messages';

const t = messages.oldUrlList;

export const FATE_KINDS = ['permanent', 'temporary', 'gone', 'none'] as const;
export type FateKind = (typeof FATE_KINDS)[number];

export const ORIGIN_KINDS = ['move', 'removal', 'import', 'hand'] as const;
export type OriginKind = (typeof ORIGIN_KINDS)[number];

/** Where an old URL leads. */
export interface OldUrlFate {
  readonly source: string;
  /** Null while it leads nowhere. */
  readonly status: Redirect['status'] | null;
  readonly to: string | null;
}

/** What the logs say of an old URL. All null if none covers its host. */
export interface RuleUse {
  /** Requests by people, and by crawlers and scanners, that got no page there. */
  readonly hits: number | null;
  readonly robotHits: number | null;
  /** The day of the last of `hits`, in UTC. */
  readonly lastHit: string | null;
}

export interface UsageOfRules {
  of(source: string): RuleUse;
  unusedSince(date: string): (row: OldUrl) => boolean;
}

export interface OldUrlRow extends OldUrlFate, RuleFlags, RuleUse {
  readonly kind: SourceKind;
  /** A pattern rule's, whose `source` is its key. */
  readonly expression?: string;
  /** The page that it ends at. */
  readonly page: { readonly id: string; readonly title: string; readonly language: string } | null;
  readonly origin: OriginKind;
  /** Which move, file or rule, in words. */
  readonly cause: string;
  /** The publication that made it an old URL, or brought its rule. Null for the draft. */
  readonly publication: Publication | null;
  /** Whether it has a stored rule of its own, which can be deleted. */
  readonly hasRule: boolean;
  readonly clicks: number | null;
}

export interface OldUrlFilter {
  /** Words that the source, the target, its page's title or the file's name must have. */
  readonly text: string;
  readonly fate?: FateKind;
  readonly origin?: OriginKind;
  readonly kind?: SourceKind;
  /** What the keys of one host's URLs start with: empty for the main host. */
  readonly host?: string;
  /** The id of the page that they end at. */
  readonly page?: string;
  readonly unpublishedOnly: boolean;
  /** A day, since which no person may have asked for them. */
  readonly unusedSince?: string;
  readonly order: 'source' | 'clicks' | 'hits';
}

export function fateOf(source: string, destination: Destination | null): OldUrlFate {
  if (destination?.kind === 'url') return { source, status: destination.status, to: destination.to };
  return { source, status: destination?.kind === 'gone' ? 410 : null, to: null };
}

function fateKindOf({ destination }: OldUrl): FateKind {
  if (destination.kind === 'url') return isTemporary(destination.status) ? 'temporary' : 'permanent';
  return destination.kind === 'gone' ? 'gone' : 'none';
}

function originOf({ rule, record, destination }: OldUrl): OriginKind {
  if (rule) return rule.origin ? 'import' : 'hand';
  return destination.kind === 'url' && destination.entry === record?.id ? 'move' : 'removal';
}

/** For a URL that the main host left behind: the publication that made the move public, which may be still to come. */
function hostMoveOf(site: Site, { source, rule }: OldUrl): number | undefined {
  const host = site.hosts.of(source);
  if (host?.wasMainUntil === undefined || (rule && site.rules.has(rule.source))) return undefined;
  return (tenuresOf(site).find((tenure) => tenure.host === host)?.last ?? host.wasMainUntil) + 1;
}

export function isUnpublished(site: Site, oldUrl: OldUrl): boolean {
  const [{ rule, record }, move] = [oldUrl, hostMoveOf(site, oldUrl)];
  if (move !== undefined) return move > site.history.lastId;
  return rule ? site.baseline.rows.rules.has(rule.source) : record?.until === null;
}

const entryOf = (site: Site, { destination }: OldUrl): Entry | undefined =>
  destination.kind === 'url' ? site.entry(destination.entry ?? '') : undefined;

function pageOf(site: Site, oldUrl: OldUrl, to: string): OldUrlRow['page'] {
  const entry = entryOf(site, oldUrl);
  if (!entry) return null;
  const path = withoutTail(to);
  const place = site.node(entry.id)?.places.find(({ url, base }) => url === path || `${base}/*` === path);
  const { key, code } = requireLanguage(site, place?.language);
  return { id: entry.id, title: titleIn(entry, key), language: code };
}

/** The top of the branch that took this URL along, if its page did not move by itself. */
function movedAbove(site: Site, { source, record, destination }: OldUrl): Entry | undefined {
  for (const prefix of [...prefixesOf(withoutTrailingSlash(source))].reverse()) {
    const above = site.history.latestAt(withoutTrailingSlash(prefix)) ?? site.history.latestAt(prefix);
    if (!above || above.until !== record?.until || destination.kind !== 'url') continue;
    const base = `${site.baseOf(above.id, above.language)}/`;
    if (base !== prefix && destination.to === base + source.slice(prefix.length)) return site.entry(above.id);
  }
  return undefined;
}

/** A folder has no URL to be found by in the history, so it is looked for above a page that is as it was. */
function changedFolderAbove(
  site: Site,
  page: Entry,
  then: (entry: Entry) => Entry | null,
  language: string,
): Entry | undefined {
  const isAsItWas = (entry: Entry): boolean =>
    causeOfNewUrl(then(entry), entry, language) === 'readdressed' && isSameRow(then(entry)?.url, entry.url);
  let step: Entry | undefined = page;
  while (step && isAsItWas(step)) {
    step = site.entry(step.parent ?? '');
    if (step && site.behaviourOf(step).hasPage) return undefined;
  }
  return step;
}

function causeOf(site: Site, archive: Archive, oldUrl: OldUrl): string {
  const { source, rule, record } = oldUrl;
  if (rule && rule.source !== source) return t('subtree', { source: displaySource(rule.source) });
  if (rule) return rule.origin ? t('import', rule.origin) : t('hand');
  if (hostMoveOf(site, oldUrl) !== undefined) return t('hostMove', { host: addressOf(site.hosts.main) });
  const entry = record && archive.lastKnownEntry(site, record.id);
  if (!entry) return t('unnamed');
  const title = titleIn(entry, record.language);
  if (originOf(oldUrl) !== 'move') {
    if (site.entry(entry.id)) return t('hidden', { title });
    return t(site.fates.get(entry.id)?.target.kind === 'entry' ? 'merge' : 'removal', { title });
  }
  const publication = record.until === null ? site.history.lastId : record.until - 1;
  const then = ({ id }: Entry): Entry | null => archive.entryIn(site, id, publication);
  const page = movedAbove(site, oldUrl) ?? entry;
  const top = changedFolderAbove(site, page, then, record.language) ?? page;
  const cause = causeOfNewUrl(then(top), top, record.language);
  return top === entry ? t(cause, { title }) : t(`${cause}Above`, { title: titleIn(top, record.language) });
}

export function oldUrlRowOf(site: Site, archive: Archive, usage: UsageOfRules, oldUrl: OldUrl): OldUrlRow {
  const { source, destination, rule, record } = oldUrl;
  const publication =
    hostMoveOf(site, oldUrl) ?? (rule ? archive.ruleVersions(site, rule.source).at(-1)?.publication : record?.until);
  const fate = fateOf(source, destination);
  return {
    ...fate,
    kind: kindOfSource(source),
    ...(isPatternKey(source) && { expression: rule?.pattern?.expression }),
    ...flagsOf({ ...oldUrl.flags, dropsQuery: destination.kind === 'url' ? destination.dropsQuery : undefined }),
    page: pageOf(site, oldUrl, fate.to ?? ''),
    origin: originOf(oldUrl),
    cause: causeOf(site, archive, oldUrl),
    publication: site.history.publication(publication ?? 0) ?? null,
    hasRule: rule?.source === source && site.rules.has(source),
    clicks: site.traffic.get(source)?.clicks ?? null,
    ...usage.of(source),
  };
}

/** Searches the old URLs of one version of a site. Scrolling asks the same question again, so the last answer is kept. */
export class OldUrlList {
  private searchTexts: readonly string[] | undefined;
  private last: { readonly key: string; readonly found: readonly OldUrl[] } | undefined;
  readonly counts: Record<FateKind, number> = { permanent: 0, temporary: 0, gone: 0, none: 0 };

  constructor(
    private readonly site: Site,
    private readonly all: readonly OldUrl[],
    private readonly usage: UsageOfRules,
  ) {
    for (const oldUrl of all) this.counts[fateKindOf(oldUrl)] += 1;
  }

  find(filter: OldUrlFilter): readonly OldUrl[] {
    const key = JSON.stringify(filter);
    if (this.last?.key !== key) this.last = { key, found: this.search(filter) };
    return this.last.found;
  }

  private search({
    text,
    fate,
    origin,
    kind,
    host,
    page,
    unpublishedOnly,
    unusedSince,
    order,
  }: OldUrlFilter): OldUrl[] {
    const { site, usage } = this;
    const isUnused = unusedSince === undefined ? undefined : usage.unusedSince(unusedSince);
    const pasted = site.settings.origins.find((each) => text.trim().startsWith(each)) ?? '';
    const words = foldForSearch(displayUrl(text.trim().slice(pasted.length))).match(/\S+/g) ?? [];
    if (words.length > 0) this.searchTexts ??= this.all.map((oldUrl) => this.searchTextOf(oldUrl));
    const found = this.all.filter(
      (oldUrl, index) =>
        (!fate || fateKindOf(oldUrl) === fate) &&
        (!origin || originOf(oldUrl) === origin) &&
        (!kind || kindOfSource(oldUrl.source) === kind) &&
        (host === undefined || site.hosts.of(oldUrl.source)?.prefix === host) &&
        (page === undefined || entryOf(site, oldUrl)?.id === page) &&
        (!unpublishedOnly || isUnpublished(site, oldUrl)) &&
        (isUnused?.(oldUrl) ?? true) &&
        words.every((word) => this.searchTexts?.[index]?.includes(word)),
    );
    // Patterns come last, as they are tried.
    if (order === 'source') return found.filter((row) => !patternOf(row)).concat(inPatternOrder(found));
    const countOf = (source: string): number =>
      (order === 'hits' ? usage.of(source).hits : site.traffic.get(source)?.clicks) ?? -1;
    return found
      .map((oldUrl) => ({ oldUrl, count: countOf(oldUrl.source) }))
      .sort((a, b) => b.count - a.count)
      .map(({ oldUrl }) => oldUrl);
  }

  private searchTextOf(oldUrl: OldUrl): string {
    const { source, destination, rule } = oldUrl;
    const to = destination.kind === 'url' ? displayUrl(destination.to) : '';
    const title = entryOf(this.site, oldUrl)?.title ?? '';
    return foldForSearch(`${displaySource(source)} ${to} ${title} ${rule?.origin?.file ?? ''}`);
  }
}
