import { splitFragment } from '@shared/base/address';
import { sliceOf } from '@shared/base/method';
import { isSubtree, subtreePrefix } from '@shared/base/paths';
import { refuse, refuseConflicts } from '@shared/base/refusal';
import { changeRowOf, type ChangeRow } from '@shared/features/publishing/change-rows';
import type { PublicationRow } from '@shared/features/publishing/contract';
import { readSource } from '@shared/features/redirects/rule-inputs';
import { addressOf } from '@shared/model/hosts';
import type { PageChange } from '@shared/publishing/changes';
import { storyOf } from '@shared/publishing/url-story';
import { resolveUrl } from '@shared/redirects/resolve';
import { isSameRow } from '@shared/site/baseline';
import { requireLanguage } from '@shared/site/lookup';
import { mainHostIn } from '@shared/site/main-addresses';
import type { Publication } from '@shared/site/url-history';
import { draftChanges, draftRules, errors, unpublishedCount, visibleChanges } from '../session/derived';
import { archiveOf } from '../session/past-sites';
import { waitingConflicts } from '../session/scenarios';
import type { Session } from '../session/session';
import { publish } from '../session/storing';
import { comparisonOf } from '../session/versions';
import { messages } from './messages';
import { chosenPair, type Handlers } from './request-context';

const t = messages.publishing;

function requireNoErrors(session: Session): void {
  const conflicts = session.derived(waitingConflicts);
  if (conflicts.length > 0) refuseConflicts(t('conflicts', { count: conflicts.length }), conflicts);
  const { 0: first, length: count } = session.derived(errors);
  if (first)
    refuse('has-errors', t('errors', { count, first: first.describe().message }), first.entry ? [first.entry] : []);
}

function publicationRows({ site: { history } }: Session): PublicationRow[] {
  const rows = history.publications.map((publication) => ({ ...publication, added: 0, ended: 0, live: 0 }));
  for (const { since, until } of history.records) {
    const [first, last] = [rows[since - 1], rows[(until ?? 0) - 1]];
    if (first) first.added += 1;
    if (last) last.ended += 1;
  }
  let live = 0;
  for (const row of rows) row.live = live += row.added - row.ended;
  return rows;
}

export const publishingHandlers: Handlers<'publishing'> = {
  'publishing.changes'({ session }, { withoutAnnotated, ...slice }) {
    const { site } = session;
    const { rules, settings } = site.baseline.rows;
    const [online, { main }] = [mainHostIn(site, site.history.lastId), site.hosts];
    return {
      ...sliceOf(session.derived(withoutAnnotated ? visibleChanges : draftChanges), slice, (change) =>
        changeRowOf(site, change),
      ),
      rules: sliceOf([...rules.keys()].sort(), { offset: 0, limit: slice.limit }),
      settings: settings.size > 0,
      hostMove: online && online !== main ? { from: addressOf(online), to: addressOf(main) } : null,
    };
  },

  'publishing.publish'({ session }, { name, dryRun }) {
    const counts = { changes: 0, redirects: 0 };
    const approve = (): void => {
      requireNoErrors(session);
      counts.changes = session.derived(unpublishedCount);
      counts.redirects = session.derived(draftRules).redirects().length;
    };
    if (dryRun) approve();
    const publication = dryRun
      ? null
      : publish(session, name?.trim() || t('name', { number: session.site.history.lastId + 1 }), approve);
    return { publication, ...counts };
  },

  'publishing.list': ({ session }) => session.derived(publicationRows),

  'publishing.comparePages'(context, { from, to, ...slice }) {
    const { before, after, isByUrl, pages } = comparisonOf(context.session, chosenPair(context, { from, to }));
    const hasPlan = !isByUrl && [from, to].some((version) => version !== null && typeof version === 'object');
    const rowOf = (change: PageChange): ChangeRow => {
      const row = changeRowOf(after, change);
      // A URL that only a scenario has needs no redirect.
      return hasPlan && !context.session.site.history.latestAt(change.from ?? '') ? { ...row, redirect: null } : row;
    };
    return {
      ...sliceOf(pages(), slice, rowOf),
      settings: !isSameRow(before.settings, after.settings),
      isByUrl,
    };
  },

  'publishing.compareRedirects': (context, { from, to, ...slice }) =>
    sliceOf(comparisonOf(context.session, chosenPair(context, { from, to })).redirects(), slice),

  'publishing.ofUrl'({ session }, { url: text }) {
    const { site } = session;
    const url = readSource(site, splitFragment(text)[0]);
    const now = resolveUrl(session.derived(draftRules), isSubtree(url) ? subtreePrefix(url) : url);
    return { url, events: storyOf(site, archiveOf(session), url), now };
  },

  'publishing.ofPage'({ session: { site } }, { id, language, ...slice }) {
    const { key } = requireLanguage(site, language);
    const { history } = site;
    const records = history.recordsOf(id).filter((record) => record.language === key);
    return sliceOf(records.reverse(), slice, ({ url, role, since, until }) => ({
      url,
      role,
      since: history.publication(since) as Publication,
      until: history.publication(until ?? 0) ?? null,
    }));
  },
};
