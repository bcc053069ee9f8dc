// A scenario that is not in use is stored as its difference from the publication of its day. Everything here is pure.
import { IdMap } from '../../base/id-map';
import { attempt } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import type { Choose } from '../../merging/conflict';
import { Merge } from '../../merging/merge';
import { rowsWithFacts, type PageFacts } from '../../merging/page-facts';
import { joined, publishedVersion, rowsDiffering, withRows, type Version } from '../../merging/version';
import { writeMerge } from '../../merging/write-merge';
import { fieldOf } from '../../model/entry';
import { sharesOrigin } from '../../model/hosts';
import { emptyPatch, patchOfSettings, patchSize, putRow, SETTINGS_KEY, type Patch } from '../../model/rows';
import { lastAsMain } from '../../redirects/former-hosts';
import { isSameRow } from '../../site/baseline';
import { withEdit } from '../../site/facts';
import type { Site } from '../../site/site';
import { checkUrlSettings } from '../patterns/check-url-settings';
import { checkLanguages } from '../settings/check-settings';

/** The conflicts with a publication that a scenario has yet to settle. */
export interface Backlog {
  /** The rows that merge with a publication from another form: one older still, while their conflicts are open. */
  readonly behind: Patch;
  /** The conflicts among those rows that are settled. The scenario has what was chosen, so its side stands in them. */
  readonly settled: readonly string[];
}

export interface StoredScenario extends Backlog {
  /** Its rows, where they differ from the publication that it was last brought up to. */
  readonly rows: Patch;
  /** That publication's form of each row that has been published anew since. */
  readonly superseded: Patch;
  /** How many publications there have been since. */
  readonly missed: number;
  /** What any scenario has said about pages since this one was last in use. */
  readonly facts: PageFacts;
  /** All that has been said and is no edit of either side. A colleague's own word can conflict with a published one. */
  readonly sharedFacts: PageFacts;
}

/** The scenario in use, as it would be stored. */
export const differenceOf = (site: Site): Patch => rowsDiffering(site, publishedVersion(site), site.baseline.rows);

/** The rows in which the published site may differ from `site`, and those that would then lose their parent. */
function publishedKeys(site: Site): Patch {
  const keys = joined(site.baseline.rows);
  for (const [id, entry] of site.baseline.rows.entries)
    for (const child of entry ? [] : (site.node(id)?.children ?? [])) keys.entries.set(child.entry.id, null);
  return keys;
}

const withFactsIn = (version: Version, facts: PageFacts): Version => withRows(version, rowsWithFacts(version, facts));

/** A move to a new domain that is still a plan also leaves behind the URLs that were imported while it waited. */
function withMoveCaughtUp(site: Site, then: Version, { rows, missed }: StoredScenario): Version {
  const ours = withRows(then, rows);
  const settings = rows.settings.get(SETTINGS_KEY);
  if (!settings) return ours;
  const published = then.row('settings', SETTINGS_KEY)?.hosts ?? [];
  const hosts = settings.hosts.map((host) => {
    const { wasMainUntil: until } = host;
    if (until === undefined || published.some(({ wasMainUntil }) => wasMainUntil === until)) return host;
    return { ...host, wasMainUntil: Math.min(until + missed, lastAsMain(site, host)) };
  });
  return withRows(ours, patchOfSettings({ ...settings, hosts }));
}

/** A stored scenario, as ours, merged with what has been published since. */
export function carry(site: Site, scenario: StoredScenario, choose?: Choose): Merge {
  const { rows, superseded, behind, facts, sharedFacts } = scenario;
  const settled = new Set(scenario.settled);
  const published = publishedVersion(site);
  const then = withRows(published, superseded);
  const ours = withMoveCaughtUp(site, then, scenario);
  const factRows = rowsWithFacts(ours, facts);
  const versions = {
    base: withFactsIn(withRows(then, behind), sharedFacts),
    ours: withRows(ours, factRows),
    theirs: withFactsIn(published, sharedFacts),
    keys: joined(publishedKeys(site), superseded, behind, rows, factRows),
  };
  const merge = new Merge(versions, (id) => (settled.has(id) ? 'ours' : choose?.(id)));
  checkSettings(site, merge);
  return merge;
}

/**
 * Has the base's form of the rows whose conflicts are open: merging from them again brings those conflicts up again.
 * What came into such a row without a conflict is in it too, or it would pass for the scenario's own edit.
 */
export function backlogAfter({ conflicts, versions: { base, ours }, merged }: Merge): Backlog {
  const behind = emptyPatch();
  for (const [table, key] of conflicts.flatMap(({ choice, rows }) => (choice ? [] : rows))) {
    const [old, own, now] = [base.row(table, key), ours.row(table, key), merged.row(table, key)];
    putRow(behind, table, key, old && own && now ? withEdit(old, own, now) : old);
  }
  return { behind, settled: patchSize(behind) > 0 ? conflicts.filter(({ choice }) => choice).map(({ id }) => id) : [] };
}

/** Settings that are sound on each side may not be so together, as when each gave a language the same prefix, or a host the same address. */
function checkSettings(site: Site, merge: Merge): void {
  const [merged, ours, theirs] = [merge.merged, merge.versions.ours, merge.versions.theirs].map((version) =>
    version.row('settings', SETTINGS_KEY),
  );
  if (!merged || isSameRow(merged, ours) || isSameRow(merged, theirs)) return;
  const isSound = (settings: typeof merged): boolean =>
    !sharesOrigin(settings) && attempt(() => [checkLanguages(site, settings), checkUrlSettings(site, settings)]).ok;
  if (isSound(merged) || !ours || !theirs || !isSound(ours) || !isSound(theirs)) return;
  const differing = (side: typeof merged, other: typeof merged): unknown =>
    Object.fromEntries(
      Object.entries(side).filter(([key, value]) => !isSameRow(value, other[key as keyof typeof other])),
    );
  const conflict = merge.conflict('settings:whole', {
    kind: 'fact',
    table: 'settings',
    key: SETTINGS_KEY,
    path: ['whole'],
    ours: differing(ours, theirs),
    theirs: differing(theirs, ours),
  });
  merge.takeRow(conflict, conflict.choice ?? 'ours', 'settings', SETTINGS_KEY);
  merge.mendTree();
}

/** Makes the edit's site what a merge gives. That may add to the merge's conflicts. */
export function applyMerge(edit: Edit, merge: Merge): void {
  checkSettings(edit.site, merge);
  writeMerge(edit, merge);
}

/** The facts that a version agrees with, or has no page for. Only a colleague's copy has others. */
export function factsAgreedBy(version: Version, facts: PageFacts): PageFacts {
  const agreed: PageFacts = new IdMap();
  for (const [id, values] of facts) {
    const entry = version.row('entries', id);
    const pairs = Object.entries(values).filter(([name, value]) => !entry || (fieldOf(entry, name) ?? '') === value);
    agreed.set(id, Object.fromEntries(pairs));
  }
  return agreed;
}
