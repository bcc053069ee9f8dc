import { z } from 'zod';
import type { Edit } from '../editing/edit';
import { refuse } from '../refusal';
import { withWording, wordingIn, type Entry, type UrlRule } from '../site/entry';
import { IdMap } from '../site/id-map';
import { requireLanguage, requireNode } from '../site/lookup';
import type { TreeNode } from '../site/tree';
import { defineMessages } from '../text/messages';
import { defineCommand } from './define';
import { entryValuesSchema, withValues, type EntryValues } from './entry-values';
import { idSchema, onClashSchema } from './inputs';
import { languageOfEdit } from './languages';
import { requireAllowedPlace } from './placement';

const t = defineMessages({
  en: {
    rename: 'Rename “{{old}}” to “{{title}}”',
    url: 'Change the URL of “{{title}}”',
    edit_one: 'Edit “{{title}}”',
    edit_other: 'Edit {{count, number}} pages',
    swap: 'Swap the URLs of “{{first}}” and “{{second}}”',
    noSwap: 'URLs can be swapped only between two different pages, neither of them the home page or a folder.',
    staysAtTop: '“{{title}}” stands beside the page tree, so it must remain a vocabulary.',
  },
  'pt-BR': {
    rename: 'Renomear “{{old}}” para “{{title}}”',
    url: 'Alterar a URL de “{{title}}”',
    edit_one: 'Editar “{{title}}”',
    edit_other: 'Editar {{count, number}} páginas',
    swap: 'Trocar as URLs de “{{first}}” e “{{second}}”',
    noSwap:
      'Só é possível trocar URLs entre duas páginas diferentes, e nenhuma pode ser a página inicial ou uma pasta.',
    staysAtTop: '“{{title}}” fica ao lado da árvore de páginas, então precisa continuar sendo um vocabulário.',
  },
});

function requireStillAllowed(edit: Edit, node: TreeNode): void {
  const { site } = edit;
  const { id, title, type, section } = node.entry;
  const old = edit.original(id);
  if (old?.type === type && old.section === section) return;
  if (!node.parent && node !== site.home && site.type(type)?.kind !== 'vocabulary')
    refuse('parent-not-allowed', t('staysAtTop', { title }), [id]);
  requireAllowedPlace(site, node);
  if (old?.type !== type) for (const child of node.children) requireAllowedPlace(site, child);
}

interface Change {
  readonly id: string;
  readonly values: EntryValues;
}

function labelOf(edit: Edit, { id, values }: Change, count: number): string {
  const [old, title] = [edit.original(id)?.title, edit.site.entry(id)?.title];
  if (count === 1 && old !== title) return t('rename', { old, title });
  return count === 1 && values.url ? t('url', { title }) : t('edit', { title, count });
}

/** Edits one entry or many, as one step. Clashes are judged at the end, so URLs may pass from one page to another. */
export const set = defineCommand(
  z.strictObject({
    edits: z
      .array(z.strictObject({ id: idSchema, values: entryValuesSchema }))
      .min(1)
      .readonly(),
    language: z.string().optional(),
    /** Adds that language to the site, if it lacks it. */
    addsLanguage: z.boolean().optional(),
    onClash: onClashSchema,
  }),
  (edit, { edits, language, addsLanguage, onClash }) => {
    const { site } = edit;
    const key = languageOfEdit(edit, language, addsLanguage);
    const entries = new IdMap<Entry>();
    for (const { id, values } of edits)
      entries.set(id, withValues(site, entries.get(id) ?? requireNode(site, id).entry, key, values));
    edit.put(entries.values());
    for (const id of entries.keys()) requireStillAllowed(edit, requireNode(site, id));

    return {
      label: labelOf(edit, edits[0] as Change, entries.size),
      selection: [...entries.keys()],
      onClash,
      choosesUrls: edits.some((each) => each.values.url !== undefined),
    };
  },
);

export const swapUrls = defineCommand(
  z.strictObject({ ids: z.tuple([idSchema, idSchema]), language: z.string().optional() }),
  (edit, { ids, language }) => {
    const { site } = edit;
    const { key } = requireLanguage(site, language);
    const [first, second] = [requireNode(site, ids[0]), requireNode(site, ids[1])];
    const taking = (node: TreeNode, from: TreeNode): Entry => {
      const path = site.urlOf(from.entry.id, key);
      if (path === null || !node.parent || node === from) refuse('cannot-swap', t('noSwap'), ids);
      const parentBase = `${site.baseOf(node.parent.entry.id, key)}/`;
      const follows =
        node.parent === from.parent &&
        path.startsWith(parentBase) &&
        wordingIn(from.entry, key)?.url?.mode !== 'pinned';
      const url: UrlRule = follows ? { mode: 'slug', slug: path.slice(parentBase.length) } : { mode: 'pinned', path };
      return withWording(node.entry, key, { url, suffix: undefined });
    };
    edit.put([taking(first, second), taking(second, first)]);
    return {
      label: t('swap', { first: first.entry.title, second: second.entry.title }),
      selection: ids,
      choosesUrls: true,
    };
  },
);
