// Keys for `session.derived`: values that cost a pass over the whole site, and that several requests share.
import { basename } from 'node:path';
import { RuleUsage } from '@shared/features/audit/usage';
import { marksOf, type ChangeMarks } from '@shared/features/compare/marks';
import { findErrors, findProblems } from '@shared/features/problems/checks';
import type { Finding } from '@shared/features/problems/problem';
import { countAnnotated, isAnnotated } from '@shared/merging/page-facts';
import { lastPublished, pageChanges, type PageChange } from '@shared/publishing/changes';
import type { SiteRules } from '@shared/redirects/site-rules';
import { countUnpublished } from '@shared/site/unpublished';
import { logIndex } from './logs';
import { rulesOf } from './observed-urls';
import { rulesAsOf } from './past-sites';
import type { Session } from './session';

export const draftRules = (session: Session): SiteRules => rulesOf(session, session.site);

/** The site as last published is its `site`. It outlives draft edits. */
export const publishedRules = (session: Session): SiteRules => rulesAsOf(session, session.site.history.lastId);

export const ruleUsage = (session: Session): RuleUsage => new RuleUsage(session.derived(draftRules), logIndex(session));

export const findings = (session: Session): readonly Finding[] =>
  findProblems(session.site, session.derived(draftRules).oldUrls());

export const errors = (session: Session): readonly Finding[] =>
  findErrors(session.site, session.derived(draftRules).oldUrls());

export const draftChanges = (session: Session): readonly PageChange[] =>
  session.unpublishedIds().size === 0 ? [] : pageChanges(lastPublished(session.site), session.site);

export const visibleChanges = (session: Session): readonly PageChange[] =>
  session.derived(draftChanges).filter(({ id, kinds }) => kinds[0] !== 'edited' || !isAnnotated(session.site, id));

export const changeMarks = (session: Session): ChangeMarks => marksOf(session.derived(draftChanges));

export const siteName = ({ site, file }: Session): string =>
  site.settings.name || basename(file.path ?? '', '.regraft');

export const unpublishedCount = (session: Session): number => countUnpublished(session.site, session.unpublishedIds());

export const annotatedCount = ({ site }: Session): number => countAnnotated(site);
