import { sliceOf } from '@shared/base/method';
import { filterTest } from '@shared/features/inventory/query';
import type { OutlineRow } from '@shared/features/tree/contract';
import { Outline, type Matches, type OutlineView } from '@shared/features/tree/outline';
import { isAnnotated } from '@shared/merging/page-facts';
import { mayReferTo } from '@shared/site/fields';
import { requireBranch, requireLanguage, requireNode } from '@shared/site/lookup';
import { SearchIndex } from '@shared/site/search';
import type { Site } from '@shared/site/site';
import { lineageOf, type TreeNode } from '@shared/site/tree';
import { treeRowOf, type TreeRow } from '@shared/site/tree-row';
import { cached, type Session } from '../session/session';
import { columnsIn } from './inventory';
import type { Handlers } from './request-context';

function rowMaker(site: Site, code: string | undefined): (node: TreeNode) => TreeRow {
  const language = requireLanguage(site, code);
  return (node) => treeRowOf(site, node, language);
}

type OutlineRequest = OutlineView & { readonly language?: string };

const keptIndex = cached(({ site }, language: string) => new SearchIndex(site, language), { most: 1 });

const searchIndex = (session: Session, code: string | undefined): SearchIndex =>
  keptIndex(session, requireLanguage(session.site, code).key);

function matchesOf(session: Session, { search, filters, language }: OutlineRequest): Matches | null {
  if (search.trim() === '' && filters.length === 0) return null;
  const [{ site }, index] = [session, searchIndex(session, language)];
  const found = index.matches(search);
  if (filters.length === 0) return { index, found };
  const passes = filterTest(site, columnsIn(session, language), filters);
  for (const [position, id] of index.ids.entries())
    if (found[position] !== 0 && !passes(requireNode(site, id))) found[position] = 0;
  return { index, found };
}

/** Scrolling asks for one outline again and again. */
const keptOutline = cached(
  (session, view: OutlineRequest) => new Outline(session.site, view, matchesOf(session, view)),
  { most: 1 },
);

const outlineOf = (session: Session, { allOpen, except, search, filters, language }: OutlineRequest): Outline =>
  keptOutline(session, { allOpen, except, search, filters, language });

export const treeHandlers: Handlers<'tree'> = {
  'tree.children'({ session: { site } }, { parent, language, ...slice }) {
    return sliceOf(
      site.tree.childrenOf(parent === null ? null : requireNode(site, parent)),
      slice,
      rowMaker(site, language),
    );
  },

  'tree.list'({ session: { site } }, { top, language, ...slice }) {
    return sliceOf(requireBranch(site, top), slice, rowMaker(site, language));
  },

  'tree.rows': ({ session: { site } }, { ids, language }) =>
    ids.flatMap((id) => site.node(id) ?? []).map(rowMaker(site, language)),

  'tree.lineage': ({ session: { site } }, { id, language }) =>
    lineageOf(requireNode(site, id)).map(rowMaker(site, language)),

  'tree.search'({ session }, { text, within, sectionsOnly, language, ...slice }) {
    const { site } = session;
    const isInScope = (node: TreeNode): boolean =>
      mayReferTo(site, { within }, node) && (!sectionsOnly || site.behaviourOf(node.entry).section === 'starts');
    const all = searchIndex(session, language).ranked(text);
    const found = within !== undefined || sectionsOnly ? all.filter((id) => isInScope(requireNode(site, id))) : all;
    const rowOf = rowMaker(site, language);
    return sliceOf(found, slice, (id) => rowOf(requireNode(site, id)));
  },

  'tree.outline'({ session }, input) {
    const { site } = session;
    const outline = outlineOf(session, input);
    const language = requireLanguage(site, input.language);
    const rowOf = (node: TreeNode): OutlineRow => {
      const row = treeRowOf(site, node, language);
      const siblings = site.tree.childrenOf(node.parent);
      return {
        ...row,
        // The tree marks only what visitors would see.
        unpublished: row.unpublished && !isAnnotated(site, row.id),
        level: lineageOf(node).length - 1,
        siblingCount: siblings.length,
        nextSibling: siblings[row.index + 1]?.entry.id ?? null,
        canOpen: outline.canOpen(node),
        isOpen: outline.isOpen(node),
        isContext: outline.isContext(row.id),
      };
    };
    const { total, rows: nodes } = sliceOf(outline.ids, input, (id) => requireNode(site, id));
    const above = nodes[0] ? lineageOf(nodes[0]).slice(0, -1) : [];
    return {
      total,
      rows: nodes.map(rowOf),
      above: above.map(rowOf),
      matchCount: outline.matchCount,
    };
  },

  'tree.outlineIds'({ session }, input) {
    const outline = outlineOf(session, input);
    return sliceOf(input.matchesOnly ? outline.ids.filter((id) => !outline.isContext(id)) : outline.ids, input);
  },

  'tree.locate'({ session }, input) {
    const { ids } = outlineOf(session, input);
    const index = ids.indexOf(input.id);
    return { index: index < 0 ? null : index, total: ids.length };
  },
};
