import { foldForSearch } from '../../base/fold';
import { decisionOf } from '../../model/decisions';
import { fieldOf, titleIn } from '../../model/entry';
import type { Site } from '../../site/site';
import { branchesOf, type TreeNode } from '../../site/tree';

/** How far the audit of some pages has come. Folders are not counted. */
export interface DecisionTally {
  /** Files too: they need a decision as well. */
  pages: number;
  files: number;
  decided: number;
  clicks: number;
  decidedClicks: number;
}

export interface DecisionGroup extends DecisionTally {
  /** A branch's id, or an owner's name, which is empty for the pages without one. */
  readonly key: string;
  readonly label: string;
}

export interface DecisionProgress {
  readonly total: DecisionTally;
  /** Each branch right below the top, in tree order. */
  readonly branches: readonly DecisionGroup[];
  /** By name. Owners that differ only in case or accents are one. */
  readonly owners: readonly DecisionGroup[];
}

const nothing = (): DecisionTally => ({ pages: 0, files: 0, decided: 0, clicks: 0, decidedClicks: 0 });

export const isUndecided = (site: Site, { entry }: TreeNode): boolean =>
  !decisionOf(entry) && site.behaviourOf(entry).hasPage;

/** Without `top`, of the whole site, where a further host or a vocabulary is one branch. */
export function progressOf(
  site: Site,
  top: TreeNode | null,
  { language, clicksOf }: { language: string; clicksOf: (id: string) => number | undefined },
): DecisionProgress {
  const total = nothing();
  const owners = new Map<string, DecisionGroup>();
  const count = ({ entry }: TreeNode, branch?: DecisionTally): void => {
    const { hasPage, isFile } = site.behaviourOf(entry);
    if (!hasPage) return;
    const name = fieldOf(entry, 'owner')?.trim() ?? '';
    const folded = foldForSearch(name);
    const owner = owners.get(folded) ?? { key: name, label: name, ...nothing() };
    owners.set(folded, owner);
    const [clicks, decided] = [clicksOf(entry.id) ?? 0, decisionOf(entry) ? 1 : 0];
    for (const tally of branch ? [total, owner, branch] : [total, owner]) {
      tally.pages += 1;
      if (isFile) tally.files += 1;
      tally.decided += decided;
      tally.clicks += clicks;
      tally.decidedClicks += clicks * decided;
    }
  };
  count(top ?? site.home);
  const branches = (top?.children ?? site.home.children.concat(site.tree.roots.slice(1))).map((node) => {
    const branch = { key: node.entry.id, label: titleIn(node.entry, language), ...nothing() };
    for (const each of branchesOf([node])) count(each, branch);
    return branch;
  });
  return {
    total,
    branches: branches.filter(({ pages }) => pages > 0),
    owners: [...owners]
      .sort(([a], [b]) => Number(a === '') - Number(b === '') || (a < b ? -1 : 1))
      .map(([, group]) => group),
  };
}
