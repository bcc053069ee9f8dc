import { z } from 'zod';
import { IdMap } from '../../base/id-map';
import { displaySource } from '../../base/paths';
import type { MergeVersions } from '../../merging/merge';
import { rowsDiffering, type Version } from '../../merging/version';
import { sharesOrigin } from '../../model/hosts';
import { emptyPatch, forEachRow, putRow, SETTINGS_KEY, type Patch } from '../../model/rows';
import { itemsMissingFor, withItem } from '../../site/used-settings';

/** A page with all below it; one page alone; the rule for one source; or the settings. */
export const partSchema = z.union([
  z.strictObject({ branch: z.string() }),
  z.strictObject({ page: z.string() }),
  z.strictObject({ rule: z.string() }),
  z.strictObject({ settings: z.literal(true) }),
]);

export type ScenarioPart = z.output<typeof partSchema>;

export const namesRule = ({ rule }: { rule: string }, source: string): boolean =>
  rule === source || rule === displaySource(source);

function branchTest(version: Version, top: string): (id: string) => boolean {
  const known = new IdMap<boolean>([[top, true]]);
  const isWithin = (id: string): boolean => {
    if (!known.has(id)) {
      known.set(id, false);
      const parent = version.row('entries', id)?.parent;
      known.set(id, typeof parent === 'string' && isWithin(parent));
    }
    return known.get(id) === true;
  };
  return isWithin;
}

function entryTest({ base, theirs }: MergeVersions, part: ScenarioPart): (id: string) => boolean {
  const top = 'branch' in part ? part.branch : 'page' in part ? part.page : null;
  if (top === null) return () => false;
  // What became of the pages below a removed one is part of its removal.
  if ('page' in part && theirs.row('entries', top)) return (id) => id === top;
  const tests = [branchTest(base, top), branchTest(theirs, top)];
  return (id) => tests.some((isWithin) => isWithin(id));
}

/** Their changes in one part of the site, with the new pages, types, hosts and languages that those cannot do without. */
export function changesIn(versions: MergeVersions, part: ScenarioPart | undefined): Patch {
  const { base, theirs, keys } = versions;
  const all = rowsDiffering(theirs, base, keys);
  if (!part) return all;
  const [isMeant, taken] = [entryTest(versions, part), emptyPatch()];
  const takeNew = (id: string | null | undefined): void => {
    const entry = id && !base.row('entries', id) && !taken.entries.has(id) ? all.entries.get(id) : null;
    if (!entry) return;
    taken.entries.set(entry.id, entry);
    takeNew(entry.parent);
  };
  forEachRow(all, (table, key, row) => {
    const target = row && 'target' in row && row.target.kind === 'entry' ? row.target.id : undefined;
    const isInPart = {
      entries: () => isMeant(key),
      fates: () => isMeant(key),
      rules: () =>
        'rule' in part ? namesRule(part, key) : 'branch' in part && target !== undefined && isMeant(target),
      settings: () => 'settings' in part,
      traffic: () => false,
    };
    if (!isInPart[table]()) return;
    putRow(taken, table, key, row);
    takeNew(row && 'parent' in row ? row.parent : target);
  });
  const [old, theirSettings] = [base.row('settings', SETTINGS_KEY), theirs.row('settings', SETTINGS_KEY)];
  for (const entry of taken.entries.values()) {
    const settings = taken.settings.get(SETTINGS_KEY) ?? old;
    if (!entry || !settings) continue;
    const needed = itemsMissingFor(entry, settings).reduce((sum, item) => withItem(sum, item, theirSettings), settings);
    // The address that their move has left is no host of its own without that move.
    if (needed !== settings) taken.settings.set(SETTINGS_KEY, sharesOrigin(needed) ? theirSettings : needed);
  }
  return taken;
}
