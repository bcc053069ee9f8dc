import { z } from 'zod';
import { lastSegment } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { idSchema, idsSchema, readTitle } from '../../editing/inputs';
import { GOES_TO } from '../../model/decisions';
import { AUTOMATIC, revised, type Entry, type Translation, type UrlRule, isHome } from '../../model/entry';
import { requireNode } from '../../site/lookup';
import { branchesOf, sortInTreeOrder, topmost, type TreeNode } from '../../site/tree';
import { messages } from './messages';
import { placed, requireAllowedPlace, requireRoomUnder } from './placement';

const t = messages.duplicate;

/** A copy follows its own parent, whatever its original did. */
function ruleForCopy(rule: UrlRule, followsTitle: boolean): UrlRule {
  if (rule.mode === 'absent') return rule;
  if (followsTitle || rule.mode === 'system') return AUTOMATIC;
  if (rule.mode !== 'pinned') return rule;
  return rule.path === '/' ? AUTOMATIC : { mode: 'slug', slug: lastSegment(rule.path) };
}

function wordingForCopy<Row extends Translation>(wording: Row, isTop: boolean, isFile = false): Row {
  const own: Translation = {
    // A file's title would not give it its extension.
    url: wording.url && ruleForCopy(wording.url, isTop && !isFile),
    aliases: undefined,
    suffix: undefined,
  };
  return revised(wording, (isTop ? { ...own, menuTitle: undefined } : own) as Partial<Row>);
}

function copyOf(edit: Edit, top: TreeNode, title: string): Entry[] {
  const nodes = branchesOf([top]);
  const ids = new Map(nodes.map(({ entry }) => [entry.id, edit.newId()]));
  return nodes.map(({ entry }) => {
    const isTop = entry === top.entry;
    const { isFile } = edit.site.behaviourOf(entry);
    const translations = Object.entries(entry.translations ?? {}).map(
      ([code, wording]) => [code, wordingForCopy(wording, isTop, isFile)] as const,
    );
    return revised(wordingForCopy(entry, isTop, isFile), {
      id: ids.get(entry.id),
      parent: ids.get(entry.parent ?? '') ?? entry.parent,
      title: isTop ? title : entry.title,
      translations: Object.fromEntries(translations),
      // Or the copy of a page that is to be retired would go with it.
      fields: revised(entry.fields ?? {}, { decision: undefined, [GOES_TO]: undefined }),
      systemPath: undefined,
      sourceId: undefined,
      planned: undefined,
    });
  });
}

export const duplicate = defineCommand(
  z.strictObject({
    ids: idsSchema,
    /** Where the copies go; each beside its original when left out. */
    parent: idSchema.optional(),
    title: z.string().optional(),
  }),
  (edit, { ids, parent: parentId, title }) => {
    const { site } = edit;
    const tops = sortInTreeOrder(topmost(ids.map((id) => requireNode(site, id))));
    const copies = tops.map((top) => {
      if (isHome(top.entry)) refuse('home-page', t('home'), [top.entry.id]);
      const parent = parentId === undefined ? top.parent : requireNode(site, parentId);
      requireRoomUnder(parent, top);
      const name = title ?? (parent === top.parent ? t('copy', { title: top.entry.title }) : top.entry.title);
      return { top, parent, entries: copyOf(edit, top, readTitle(name)) };
    });
    const selection = copies.map(({ top, parent, entries }) => {
      const before = parent === top.parent ? site.tree.childrenOf(parent)[site.tree.indexOf(top) + 1] : null;
      edit.put(placed(site, entries.slice(0, 1), parent, before ?? null).concat(entries.slice(1)));
      const copy = requireNode(site, entries[0]?.id ?? '');
      if (parent !== top.parent) requireAllowedPlace(site, copy);
      return copy.entry.id;
    });
    return { label: t('label', { count: tops.length, title: tops[0]?.entry.title }), selection, onClash: 'suffix' };
  },
);
