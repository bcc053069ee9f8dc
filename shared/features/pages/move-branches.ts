import { refuse } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import { rebasedEntry, rebasedUrl } from '../../editing/rebase';
import { revised, type Entry } from '../../model/entry';
import { contextUnder } from '../../site/crumbs';
import { isWithin, type TreeNode, branchesOf } from '../../site/tree';
import { asOrdinaryPage } from './homes';
import { messages } from './messages';
import { placed, requireAllowedPlace, requireRoomUnder } from './placement';

const t = messages.moveBranches;

/** Puts branches under a parent, in the order given, whatever their types. `revise` may change each top entry on the way. */
export function putBranches(
  edit: Edit,
  tops: readonly TreeNode[],
  parent: TreeNode,
  before: TreeNode | null,
  revise: (entry: Entry) => Entry = (entry) => entry,
): void {
  const { site } = edit;
  for (const node of tops) {
    const { id, title } = node.entry;
    if (node === site.home) refuse('home-page', t('root', { title }), [id]);
    if (isWithin(parent, node)) refuse('cycle', t('cycle', { title }), [id, parent.entry.id]);
    requireRoomUnder(parent, node);
  }
  // An entry's own section is only for when it has no parent to take one from.
  const inheritsSection = contextUnder(site, parent) !== null;
  const root = site.placeRules.hostRootOf(parent.entry);
  const below: Entry[] = [];
  const entries = tops.map((top) => {
    const from = site.placeRules.hostRootOf(top.entry);
    const rebased = ({ entry }: TreeNode): Entry =>
      from === root ? entry : rebasedEntry(entry, (url) => rebasedUrl(url, from, root));
    for (const node of from === root ? [] : branchesOf(top.children))
      if (rebased(node) !== node.entry) below.push(rebased(node));
    const entry = asOrdinaryPage(edit, rebased(top));
    return revise(entry.section !== undefined && inheritsSection ? revised(entry, { section: undefined }) : entry);
  });
  edit.put(below.concat(placed(site, entries, parent, before)));
}

/** The same, but refuses a type that may not stand there. */
export const moveBranches: typeof putBranches = (edit, tops, parent, before, revise) => {
  const arriving = tops.filter((node) => node.parent !== parent);
  putBranches(edit, tops, parent, before, revise);
  for (const node of arriving) requireAllowedPlace(edit.site, node);
};
