import { z } from 'zod';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { onClashSchema } from '../../editing/inputs';
import { emptyPatch } from '../../model/rows';
import { requireNode } from '../../site/lookup';
import type { Site } from '../../site/site';
import { branchesOf, isWithin, type TreeNode } from '../../site/tree';
import { putBranches } from '../pages/move-branches';
import { needingFate, referringToHeirs } from '../pages/remove';
import { turnIntoFolders } from '../pages/retire';
import { departuresOf, type Departure } from './departures';
import { messages } from './messages';

const t = messages.common;

/** The leaving pages with nothing below them that stays, and the folders that they leave empty. */
function emptied(site: Site, leaving: ReadonlySet<TreeNode>): Set<TreeNode> {
  const empty = new Set<TreeNode>();
  for (const node of branchesOf(site.tree.roots).reverse()) {
    const isFolder = node.parent !== null && node.children.length > 0 && !site.behaviourOf(node.entry).hasPage;
    if ((isFolder || leaving.has(node)) && node.children.every((child) => empty.has(child))) empty.add(node);
  }
  return empty;
}

/**
 * From the leaves up, so that a page has handed on its children before it is itself looked at as one. Whether types allow
 * it was judged by where each page ends, which a step on the way does not show.
 */
function handOverChildren(edit: Edit, merges: readonly Departure[], leaving: ReadonlySet<TreeNode>): void {
  const empty = emptied(edit.site, leaving);
  for (const { node, target } of merges.toReversed()) {
    if (target?.kind !== 'entry' || empty.has(node)) continue;
    const heir = requireNode(edit.site, target.id);
    // An heir inside the branch first takes its parent's place.
    if (node.parent && isWithin(heir, node)) putBranches(edit, [heir], node.parent, node);
    const children = node.children.filter((child) => !empty.has(child));
    if (children.length > 0) putBranches(edit, children, heir, null);
    empty.add(node);
  }
}

/**
 * Carries out every Merge and Retire that says where visitors go; the others wait. A merged page's children move under
 * its heir. A retired page's keep their URLs, under a folder in its place.
 */
export const applyDecisions = defineCommand(z.strictObject({ onClash: onClashSchema }), (edit, { onClash }) => {
  const { site } = edit;
  const ready = departuresOf(site).filter(({ obstacle }) => obstacle === null);
  const leaving = new Set(ready.map(({ node }) => node));
  const visited = new Set(needingFate(site, [...leaving]));
  const merges = ready.filter(({ decision }) => decision === 'merge');
  handOverChildren(edit, merges, leaving);

  const removed = emptied(site, leaving);
  const patch = emptyPatch();
  const heirs = new Map<string, TreeNode>();
  for (const { node, target } of ready) {
    if (target && visited.has(node)) patch.fates.set(node.entry.id, { target, status: 301 });
    if (target?.kind === 'entry') heirs.set(node.entry.id, requireNode(site, target.id));
  }
  for (const entry of referringToHeirs(site, heirs)) patch.entries.set(entry.id, entry);
  for (const { entry } of removed) patch.entries.set(entry.id, null);
  edit.write(patch);
  const holders = [...leaving].filter((node) => !removed.has(node));
  if (holders.length > 0) turnIntoFolders(edit, holders);
  return { label: t('applied', { count: ready.length }), selection: [], onClash };
});
