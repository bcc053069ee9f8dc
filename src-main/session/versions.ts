// Any version of the site, whole, for comparing: a publication, a scenario or another file.
import { once } from '@shared/base/collections';
import { marksOf } from '@shared/features/compare/marks';
import { linksAt } from '@shared/features/links/figures';
import type { ScenarioRow } from '@shared/features/scenarios/contract';
import { changesByUrl, withIdsByUrl } from '@shared/features/scenarios/other-file';
import type { StoredScenario } from '@shared/features/scenarios/scenario';
import { scorecardOf } from '@shared/features/scenarios/scorecard';
import { countAnnotated, differInFactsAlone } from '@shared/merging/page-facts';
import { pageChanges, wholeSite, type PageChange } from '@shared/publishing/changes';
import { requirePublication } from '@shared/publishing/find-publication';
import { redirectChanges } from '@shared/publishing/redirect-changes';
import type { VersionName } from '@shared/publishing/version-name';
import { SiteRules } from '@shared/redirects/site-rules';
import type { Site } from '@shared/site/site';
import { countUnpublished } from '@shared/site/unpublished';
import type { ScenarioHead } from '../store/scenario-table';
import { crawlIndex, hasCrawl } from './crawls';
import { draftRules } from './derived';
import { readCopy } from './other-file';
import { rulesAsOf } from './past-sites';
import { buildScenario, requireScenario, scenarioInUse, storedScenario, waitingConflicts } from './scenarios';
import { cached, type Session } from './session';

/** A `VersionName` whose file the user has been seen to choose. */
export type ChosenVersion = Exclude<VersionName, { file: unknown }> | { readonly path: string; readonly token: string };

interface FoundVersion {
  readonly rules: SiteRules;
  /** Whether its pages have the open site's ids. */
  readonly isRelated: boolean;
}

/** Of a scenario that is not in use. Two are kept, which serves a comparison. */
const builtScenario = cached((session, head: ScenarioHead) => buildScenario(session, storedScenario(session, head)));

/** A colleague's copy is shown as it would come in: under our ids, on our last publication. */
const otherFile = cached(
  (session, { path }: { path: string }): FoundVersion => {
    const { site, kinship } = readCopy(session, path);
    if (!kinship) return { rules: new SiteRules(site), isRelated: false };
    const missed = session.site.history.lastId - kinship.publication;
    const sharedFacts = session.file.read(() => session.file.pageFacts.since(0));
    const scenario: StoredScenario = { ...kinship, missed, settled: [], sharedFacts };
    return { rules: buildScenario(session, scenario).rules, isRelated: true };
  },
  { most: 1 },
);

function rulesOf(session: Session, version: Exclude<ChosenVersion, { path: string }>): SiteRules {
  if (version === null) return session.derived(draftRules);
  if (typeof version !== 'object')
    return rulesAsOf(session, version === 0 ? 0 : requirePublication(session.site.history, version).id);
  const head = requireScenario(session, version.scenario);
  return head.id === scenarioInUse(session).id ? session.derived(draftRules) : builtScenario(session, head).rules;
}

export const findVersion = (session: Session, version: ChosenVersion): FoundVersion =>
  typeof version === 'object' && version && 'path' in version
    ? otherFile(session, version)
    : { rules: rulesOf(session, version), isRelated: true };

/** Each part is worked out when first asked for. Scrolling asks for the same comparison again. */
export const comparisonOf = cached(
  (session, [from, to]: readonly [ChosenVersion, ChosenVersion]) => {
    const [earlier, later] = [findVersion(session, from), findVersion(session, to)];
    const [before, after] = [earlier.rules.site, later.rules.site];
    const isByUrl = !earlier.isRelated || !later.isRelated;
    const pages = once(() => (isByUrl ? changesByUrl(before, after) : pageChanges(wholeSite(before), after)));
    const redirects = once(() => redirectChanges(earlier.rules.redirects(), later.rules.redirects()));
    // Two trees side by side need one set of ids.
    const trees = once(() =>
      !isByUrl
        ? { before, after }
        : later.isRelated
          ? { before: withIdsByUrl(before, after), after }
          : { before, after: withIdsByUrl(after, before) },
    );
    // Scenarios share owners and notes, so only a colleague's differ from ours, and those are news.
    const hasPublication = [from, to].some((version) => typeof version !== 'object');
    const isAudit = ({ id, kinds }: PageChange): boolean =>
      hasPublication && kinds[0] === 'edited' && differInFactsAlone(before.entry(id), after.entry(id));
    const marks = once(() =>
      marksOf(isByUrl ? changesByUrl(trees().before, trees().after) : pages().filter((change) => !isAudit(change))),
    );
    return { before, after, isByUrl, pages, redirects, trees, marks };
  },
  { most: 1 },
);

export const scorecard = cached(
  (session, version: ChosenVersion) => {
    const { rules, isRelated } = findVersion(session, version);
    const index = hasCrawl(session) ? crawlIndex(session) : null;
    const countLinksTo = (urls: readonly string[]): number | null =>
      index && urls.reduce((sum, url) => sum + linksAt(index.spellingsOf(url)), 0);
    return scorecardOf(session.site, rules, isRelated, countLinksTo);
  },
  { most: Infinity },
);

/** A scenario, whole, with its line of the scorecard. */
export function scoredScenario(session: Session, wanted: string): { name: string; site: Site; scores: ScenarioRow } {
  const head = requireScenario(session, wanted);
  const { name } = head;
  const current = head.id === scenarioInUse(session).id;
  const { site } = rulesOf(session, { scenario: name });
  const conflicts = (current ? session.derived(waitingConflicts) : builtScenario(session, head).conflicts).length;
  const changes = countUnpublished(site) - countAnnotated(site);
  return { name, site, scores: { name, current, changes, conflicts, ...scorecard(session, { scenario: name }) } };
}
