// What is known or decided about a page, as opposed to what visitors see. It is the same in every scenario.
import type { IdMap } from '../base/id-map';
import { fieldOf, revised, type Entry } from '../model/entry';
import { COMMON_FIELDS } from '../model/entry-types';
import { emptyPatch, type Patch } from '../model/rows';
import { isSameRow, publishedEntry } from '../site/baseline';
import type { Site } from '../site/site';
import { hasUnpublishedUrl } from '../site/unpublished';
import type { Version } from './version';

export const PAGE_FACT_NAMES = COMMON_FIELDS.map(({ name }) => name);

/** By entry and field name: the last value that any scenario gave it. Empty if it was cleared. */
export type PageFacts = IdMap<Readonly<Record<string, string>>>;

export const withFacts = (entry: Entry, facts: Readonly<Record<string, string>> | undefined): Entry =>
  facts ? revised(entry, { fields: revised(entry.fields ?? {}, facts) }) : entry;

/** The entries of a version that the facts are about, with them. */
export function rowsWithFacts(version: Version, facts: PageFacts): Patch {
  const rows = emptyPatch();
  for (const [id, values] of facts) {
    const entry = version.row('entries', id);
    if (entry) rows.entries.set(id, withFacts(entry, values));
  }
  return rows;
}

/** The facts in which an entry differs from an earlier form of it. */
export const changedFacts = (before: Entry, after: Entry): [name: string, value: string][] =>
  before.fields === after.fields
    ? []
    : PAGE_FACT_NAMES.filter((name) => fieldOf(before, name) !== fieldOf(after, name)).map((name) => [
        name,
        fieldOf(after, name) ?? '',
      ]);

/** Whether two forms of an entry differ, and only in what visitors do not see. */
export function differInFactsAlone(before: Entry | null | undefined, after: Entry | undefined): boolean {
  if (!before || !after) return false;
  const facts = changedFacts(before, after);
  return facts.length > 0 && isSameRow(withFacts(before, Object.fromEntries(facts)), after);
}

/** Whether a page differs from the last publication only in what visitors do not see. */
export const isAnnotated = (site: Site, id: string): boolean =>
  differInFactsAlone(publishedEntry(site, id), site.entry(id)) && !hasUnpublishedUrl(site, id);

export function countAnnotated(site: Site): number {
  let count = 0;
  for (const [id, published] of site.baseline.rows.entries) if (published && isAnnotated(site, id)) count += 1;
  return count;
}
