import { IdSet, type ReadonlyIdSet } from '../base/id-map';
import type { Site } from './site';
import type { TreeNode } from './tree';

/** Whether the entry's row or any of its public URLs differs from the last publication. */
export const isUnpublished = (site: Site, id: string, node = site.node(id)): boolean =>
  site.baseline.rows.entries.has(id) || hasUnpublishedUrl(site, id, node);

export function hasUnpublishedUrl(site: Site, id: string, node = site.node(id)): boolean {
  for (const { language, url } of node?.places ?? []) {
    if ((node?.entry.draft ? null : url) !== site.history.publishedUrlOf(id, language)) return true;
  }
  return false;
}

/** The ids of the entries that differ from the last publication, removed ones included. This is a pass over the site. */
export function findUnpublished(site: Site): IdSet {
  const ids = new IdSet(site.baseline.rows.entries.keys());
  site.tree.nodes.forEach((node, id) => isUnpublished(site, id, node) && ids.add(id));
  return ids;
}

/** Brings those ids up to date after an edit that wrote some entries and shifted the URLs of others. */
export function recheckUnpublished(
  site: Site,
  ids: IdSet,
  written: Iterable<string>,
  shifted: Iterable<TreeNode>,
): void {
  const recheck = (id: string, node?: TreeNode): unknown =>
    isUnpublished(site, id, node) ? ids.add(id) : ids.delete(id);
  for (const node of shifted) recheck(node.entry.id, node);
  // Last, since an entry that was removed and brought back has a new node.
  for (const id of written) recheck(id);
}

/** Pages, rules and settings that differ from the last publication. */
export function countUnpublished(site: Site, pages: ReadonlyIdSet = findUnpublished(site)): number {
  const { rules, fates, settings } = site.baseline.rows;
  // A removed page and its fate are one change.
  const lateFates = [...fates.keys()].filter((id) => !pages.has(id) && site.history.recordsOf(id).length > 0);
  return pages.size + lateFates.length + rules.size + settings.size;
}
