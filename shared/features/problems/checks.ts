import type { OldUrl } from '../../redirects/old-url';
import type { Site } from '../../site/site';
import { lostHosts } from './host-checks';
import { twinUrls, unwieldyUrls, lookAlikeUrls } from './live-url-checks';
import {
  chainedPatterns,
  crowdedRules,
  droppedRules,
  lostUrls,
  reusedUrls,
  sentHome,
  repeatingPatterns,
} from './old-url-checks';
import { brokenPatterns, pagesOnRoutes, rulesOverRoutes } from './pattern-checks';
import type { Check, Finding, WarningFinding } from './problem';
import { misplacedEntries, unfitFields } from './type-checks';

/** A new check is a function and a line in one of these lists. */
const BLOCKING: readonly Check[] = [lostHosts, crowdedRules, lostUrls, repeatingPatterns];

// oxfmt-ignore
const ADVISORY: readonly Check<WarningFinding>[] = [
  chainedPatterns,
  droppedRules,
  reusedUrls,
  sentHome,
  twinUrls,
  lookAlikeUrls,
  misplacedEntries,
  unfitFields,
  brokenPatterns,
  pagesOnRoutes,
  rulesOverRoutes,
  unwieldyUrls,
];

/** Errors first. */
export function findProblems(site: Site, oldUrls: readonly OldUrl[]): Finding[] {
  const findings = [...BLOCKING, ...ADVISORY].flatMap((check) => [...check(site, oldUrls)]);
  return findings.sort((a, b) => Number(b.severity === 'error') - Number(a.severity === 'error'));
}

/** The errors among `findProblems`, without the passes over the site that can only warn. */
export const findErrors = (site: Site, oldUrls: readonly OldUrl[]): Finding[] =>
  BLOCKING.flatMap((check) => [...check(site, oldUrls)]).filter(({ severity }) => severity === 'error');
