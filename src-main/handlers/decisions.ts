import { sliceOf } from '@shared/base/method';
import type { DepartureRow } from '@shared/features/decisions/contract';
import { departuresOf } from '@shared/features/decisions/departures';
import { messages } from '@shared/features/decisions/messages';
import { isUndecided, progressOf } from '@shared/features/decisions/progress';
import { titleIn } from '@shared/model/entry';
import type { Target } from '@shared/model/rows';
import { clicksByPage } from '@shared/site/clicks';
import { requireLanguage, requireNode } from '@shared/site/lookup';
import { cached } from '../session/session';
import { listedIds } from './inventory';
import type { Handlers } from './request-context';

const progress = cached((session, [top, code]: [string | undefined, string | undefined]) => {
  const { site } = session;
  const language = requireLanguage(site, code).key;
  const own = clicksByPage(session.site, language);
  return progressOf(site, top === undefined ? null : requireNode(site, top), {
    language,
    clicksOf: (id) => own.get(id),
  });
});

const departures = cached((session, code: string | undefined) => {
  const { site } = session;
  const language = requireLanguage(site, code).key;
  const own = clicksByPage(session.site, language);
  const urlOf = (target: Target | null): string | null =>
    target?.kind === 'entry'
      ? (site.urlOf(target.id, language) ?? site.urlOf(target.id) ?? '') + (target.tail ?? '')
      : target?.kind === 'url'
        ? target.url
        : null;
  const rows = departuresOf(site).map(({ node: { entry }, decision, target, obstacle, reason }): DepartureRow => ({
    id: entry.id,
    title: titleIn(entry, language),
    url: site.urlOf(entry.id, language),
    decision,
    clicks: own.get(entry.id) ?? null,
    to: urlOf(target),
    status: target && (target.kind === 'gone' ? 410 : 301),
    waitsFor: obstacle && messages.obstacles(obstacle, { reason }),
  }));
  const { waiting = [], ready = [] } = Object.groupBy(rows, ({ waitsFor }) =>
    waitsFor === null ? 'ready' : 'waiting',
  );
  return { rows: waiting.concat(ready), ready: ready.length };
});

export const decisionsHandlers: Handlers<'decisions'> = {
  'decisions.progress': ({ session }, { top, language }) => progress(session, [top, language]).total,

  'decisions.groups': ({ session }, { top, language, by, ...slice }) =>
    sliceOf(progress(session, [top, language])[by], slice),

  'decisions.departures'({ session }, { language, ...slice }) {
    const { rows, ready } = departures(session, language);
    return { ...sliceOf(rows, slice), ready };
  },

  'decisions.next'({ session }, { after, query, language }) {
    const { site } = session;
    const [ids, passed] = [listedIds(session, [query, language]), new Set(after)];
    const last = ids.findLastIndex((id) => passed.has(id));
    const isOpen = (id: string): boolean => !passed.has(id) && isUndecided(site, requireNode(site, id));
    return ids.find((id, index) => index > last && isOpen(id)) ?? ids.find(isOpen) ?? null;
  },
};
