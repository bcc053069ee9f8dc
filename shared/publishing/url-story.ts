import { formatDate } from '../base/dates';
import { displayUrl } from '../base/paths';
import { titleIn } from '../model/entry';
import type { Rule } from '../model/rows';
import type { Archive } from '../site/archive';
import type { Site } from '../site/site';
import { causeOfNewUrl } from '../site/url-cause';
import { wasLiveIn, type Publication, type PublishedUrl } from '../site/url-history';
import { messages } from './messages';
import { isPublished } from './publish';

const t = messages.urlStory;

/** One thing that happened to a URL. */
export interface UrlEvent {
  /** Null for the draft. */
  readonly publication: Publication | null;
  readonly kind: 'published' | 'moved' | 'withdrawn' | 'rule' | 'rule-deleted';
  /** The entry concerned, which may have been removed since. */
  readonly entry: string | null;
  /** Where the page moved to, or the rule led, at the time. */
  readonly to: string | null;
  readonly message: string;
}

/** A page's public URL in a publication, or for null in the draft. */
function urlIn(site: Site, id: string, language: string, publication: number | null): string | null {
  if (publication === null) return site.entry(id)?.draft ? null : site.urlOf(id, language);
  const isIt = (record: PublishedUrl): boolean =>
    record.role === 'page' && record.language === language && wasLiveIn(record, publication);
  return site.history.recordsOf(id).find(isIt)?.url ?? null;
}

/** What a canonical URL has been, oldest first. */
export function storyOf(site: Site, archive: Archive, url: string): UrlEvent[] {
  const { history } = site;
  const events: UrlEvent[] = [];
  const tell = (id: number | null, event: Omit<UrlEvent, 'publication'>): unknown =>
    events.push({ publication: history.publication(id ?? 0) ?? null, ...event });
  const titleOf = (id: string, language: string, publication: number | null): string => {
    const entry = (publication && archive.entryIn(site, id, publication)) || archive.lastKnownEntry(site, id);
    return entry ? titleIn(entry, language) : id;
  };

  function tellEnd({ id, language, until }: PublishedUrl): void {
    const to = urlIn(site, id, language, until);
    if (to === url) return;
    const title = titleOf(id, language, until === null ? null : until - 1);
    const before = archive.entryIn(site, id, until === null ? history.lastId : until - 1);
    const after = until === null ? site.entry(id) : archive.entryIn(site, id, until);
    const cause = to === null ? 'withdrawn' : causeOfNewUrl(before, after, language);
    const message = t(cause, { title, now: titleOf(id, language, until), to: displayUrl(to ?? '') });
    tell(until, { kind: to === null ? 'withdrawn' : 'moved', entry: id, to, message });
  }

  function tellRule(publication: number | null, { target, status, origin, retired }: Rule): unknown {
    if (retired)
      return tell(publication, {
        kind: 'rule-deleted',
        entry: null,
        to: null,
        message: t('retired', { from: formatDate(retired.from), to: formatDate(retired.to) }),
      });
    const entry = target.kind === 'entry' ? target.id : null;
    let to = target.kind === 'url' ? target.url : null;
    let shown = displayUrl(to ?? '');
    if (target.kind === 'entry') {
      const { id, language = '', tail = '', subtreeBase } = target;
      const page = urlIn(site, id, language, publication);
      to = subtreeBase === undefined ? page && page + tail : `${subtreeBase}/*`;
      shown = to === null ? `“${titleOf(id, language, publication)}”` : displayUrl(to);
    }
    const what = t(target.kind === 'gone' || target.kind === 'undecided' ? target.kind : 'redirected', {
      to: shown,
      status,
    });
    return tell(publication, { kind: 'rule', entry, to, message: origin ? `${what} ${t('from', origin)}` : what });
  }

  const live = site.liveAt(url);
  for (const record of history.records.filter((each) => each.url === url)) {
    const { id, language, role, since, until } = record;
    tell(since, { kind: 'published', entry: id, to: null, message: t(role, { title: titleOf(id, language, since) }) });
    if (until !== null || live?.id !== id) tellEnd(record);
  }
  if (live && !isPublished(site, live)) {
    const message = t(live.role, { title: titleOf(live.id, live.language, null) });
    tell(null, { kind: 'published', entry: live.id, to: null, message });
  }
  for (const { publication, rule } of archive.ruleVersions(site, url)) {
    if (rule) tellRule(publication, rule);
    else tell(publication, { kind: 'rule-deleted', entry: null, to: null, message: t('deleted') });
  }
  const rank = ({ publication }: UrlEvent): number => publication?.id ?? history.lastId + 1;
  return events.sort((a, b) => rank(a) - rank(b));
}
