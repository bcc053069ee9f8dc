import type { SiteSummary } from '@shared/features/site/contract';
import type { VersionName, VersionPair } from '@shared/publishing/version-name';
import { showView } from './layout';
import { perSite } from './per-site';

/** What the user chose for each side of Compare. It is not remembered: a file's handle ends with the window. */
export const useCompared = perSite<Partial<VersionPair>>({});

export const scenarioNamedBy = (version: VersionName): string | undefined =>
  typeof version === 'object' && version && 'scenario' in version ? version.scenario : undefined;

/** The last publication and the scenario in use stand in for what was not chosen, or is no longer there. */
export function comparedIn(summary: SiteSummary, chosen: Partial<VersionPair>): VersionPair {
  const lastId = summary.lastPublication?.id ?? 0;
  const or = (version: VersionName | undefined, usual: VersionName): VersionName => {
    const name = scenarioNamedBy(version ?? null);
    const isGone =
      name === undefined ? typeof version === 'number' && version > lastId : !summary.scenarios.includes(name);
    return version === undefined || isGone ? usual : name === summary.scenario ? null : version;
  };
  const [from, to] = [or(chosen.from, lastId), or(chosen.to, null)];
  // After a switch to the scenario that it was set against, the one in use would be on both sides.
  return { from: from === null && to === null ? lastId : from, to };
}

export function showComparison(versions: Partial<VersionPair>): void {
  useCompared.setState(versions, true);
  showView('compare');
}
