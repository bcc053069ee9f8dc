import { z } from 'zod';
import { refuse } from '../../base/refusal';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { idSchema, statusSchema } from '../../editing/inputs';
import { keepingUrls } from '../../editing/keep-urls';
import { targetInputSchema } from '../../editing/target-input';
import { isHome, type Entry } from '../../model/entry';
import { requireNode } from '../../site/lookup';
import { branchesOf, topmost, type TreeNode } from '../../site/tree';
import { messages } from './messages';
import { requireAllowedPlace } from './placement';
import { remove, setFate } from './remove';

export const asFolder = (entry: Entry): Entry => ({ ...entry, type: 'folder' });

/** The pages below them keep their URLs, though a folder has no extension, takes other patterns and is no section. */
export function turnIntoFolders(edit: Edit, nodes: readonly TreeNode[]): void {
  keepingUrls(edit, branchesOf(topmost(nodes)), () => edit.put(nodes.map(({ entry }) => asFolder(entry))));
}

/** Takes a page away and changes no other URL: one with children leaves a folder in its place. */
export const retire = defineCommand(
  z.strictObject({ id: idSchema, fate: targetInputSchema, status: statusSchema.default(301) }),
  (edit, { id, fate, status }) => {
    const node = requireNode(edit.site, id);
    if (node.children.length === 0) return remove.plan(edit, remove.schema.parse({ ids: [id], fate, status }));
    if (isHome(node.entry)) refuse('home-page', messages.entryValues('homePage'), [id]);
    turnIntoFolders(edit, [node]);
    requireAllowedPlace(edit.site, node);
    setFate.plan(edit, { ids: [id], fate, status });
    return { label: messages.remove('remove', { count: 1, title: node.entry.title }), selection: [id] };
  },
);
