import { revertibleParts } from '@shared/commands/revert';
import { marksOf, type ChangeMarks } from '@shared/compare/marks';
import { linesOf, ownKinds, type Line, type Side, type Unfolding } from '@shared/compare/sides';
import { unpublishedChanges } from '@shared/compare/unpublished';
import type { compareContract, PageVersion } from '@shared/contract/compare';
import { sliceOf } from '@shared/contract/method';
import { titleIn } from '@shared/site/entry';
import { IdMap } from '@shared/site/id-map';
import { requireLanguage, requireNode } from '@shared/site/lookup';
import type { Site } from '@shared/site/site';
import { changeMarks, publishedRules } from '../derived';
import type { Handlers } from '../handler';
import { jump } from '../jump';
import { keptByRequest } from '../kept';
import type { Session } from '../session';
import { describeEdit } from './editing';

const siteOn = (session: Session, side: Side): Site =>
  side === 'after' || session.unpublishedIds().size === 0 ? session.site : publishedRules(session).site;

const comparedMarks = (session: Session): ChangeMarks =>
  session.site.history.lastId === 0 ? marksOf(unpublishedChanges(session.site)) : session.derived(changeMarks);

const unfolded = keptByRequest((session, [side, unfolding]: [Side, Unfolding]) => {
  const isBlank = side === 'before' && session.site.history.publications.length === 0;
  const lines: readonly Line[] = isBlank
    ? []
    : linesOf(siteOn(session, side), session.derived(comparedMarks), unfolding);
  return { lines, indexes: new IdMap(lines.map(({ id }, index) => [id, index])) };
});

function versionOf(site: Site, id: string, language: string): PageVersion | null {
  const node = site.node(id);
  if (!node) return null;
  const parentTitle = node.parent && titleIn(node.parent.entry, language);
  return { title: titleIn(node.entry, language), url: site.urlOf(id, language), parentTitle };
}

export const compareHandlers: Handlers<typeof compareContract> = {
  'compare.rows'({ session }, { side, unfolding, language, ...slice }) {
    const { key } = requireLanguage(session.site, language);
    const site = siteOn(session, side);
    const { indexes } = unfolded(session, [side === 'before' ? 'after' : 'before', unfolding]);
    return sliceOf(unfolded(session, [side, unfolding]).lines, slice, (line) => {
      const node = requireNode(site, line.id);
      const { entry, children } = node;
      return {
        ...line,
        parent: entry.parent,
        title: titleIn(entry, key),
        url: site.urlOf(line.id, key),
        childCount: children.length,
        kinds: ownKinds(session.derived(comparedMarks), node),
        otherIndex: indexes.get(line.id) ?? null,
      };
    });
  },

  'compare.page'({ session }, { id, unfolding, language }) {
    const { key } = requireLanguage(session.site, language);
    const indexOn = (side: Side): number | null => unfolded(session, [side, unfolding]).indexes.get(id) ?? null;
    return {
      before: versionOf(siteOn(session, 'before'), id, key),
      after: versionOf(session.site, id, key),
      kinds: session.derived(comparedMarks).get(id) ?? [],
      parts: revertibleParts(session.site, id),
      indexes: { before: indexOn('before'), after: indexOn('after') },
    };
  },

  'history.jump': ({ session }, { step, dryRun, limit }) =>
    jump(session, step, dryRun, (plan) => describeEdit(plan, { limit })),
};
