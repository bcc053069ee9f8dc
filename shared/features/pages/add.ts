import { z } from 'zod';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { requireFileType } from '../../editing/file-type';
import { idSchema, onClashSchema, readTitle } from '../../editing/inputs';
import { AUTOMATIC, HOME_ID, type Entry } from '../../model/entry';
import { FILE_TYPE } from '../../model/entry-types';
import { requireNode } from '../../site/lookup';
import type { TreeNode } from '../../site/tree';
import { entryValuesSchema, withValues, type EntryValues } from './entry-values';
import { requireParent } from './homes';
import { languageOfEdit } from './language-of-edit';
import { messages } from './messages';
import { placed, requireAllowedUnder, requireRoomUnder } from './placement';

const t = messages.add;

/** An entry that may go under this parent, still without its place there. */
export function newEntry(
  edit: Edit,
  parent: TreeNode | null,
  language: string,
  values: EntryValues & { title: string },
): Entry {
  const { site } = edit;
  if (values.type === FILE_TYPE.id) requireFileType(edit);
  const title = readTitle(values.title);
  const blank: Entry = {
    id: edit.newId(),
    parent: parent?.entry.id ?? null,
    order: 0,
    type: parent && site.behaviourOf(parent.entry).tree === 'terms' ? 'term' : 'page',
    title,
    url: AUTOMATIC,
    created: edit.now.slice(0, 'YYYY-MM-DD'.length),
  };
  const entry = withValues(site, blank, language, values);
  requireAllowedUnder(site, entry, parent);
  requireRoomUnder(parent, null);
  return entry;
}

export const add = defineCommand(
  z.strictObject({
    /** The home page when left out. A vocabulary is put beside the page tree instead. */
    parent: idSchema.optional(),
    /** The sibling to go before; last when left out. */
    before: idSchema.optional(),
    /** The language that the values are in. The title also serves the main language until that has its own. */
    language: z.string().optional(),
    /** Adds that language to the site, if it lacks it. */
    addsLanguage: z.boolean().optional(),
    values: entryValuesSchema.required({ title: true }),
    onClash: onClashSchema,
  }),
  (edit, { parent: parentId = HOME_ID, before: beforeId, language, addsLanguage, values, onClash }) => {
    const { site } = edit;
    const key = languageOfEdit(edit, language, addsLanguage);
    const isVocabulary = site.type(values.type ?? '')?.kind === 'vocabulary';
    const parent = isVocabulary && parentId === HOME_ID ? null : requireParent(edit, parentId);
    const before = beforeId === undefined ? null : requireNode(site, beforeId);
    const entry = newEntry(edit, parent, key, values);
    edit.put(placed(site, [entry], parent, before?.parent === parent ? before : null));
    const isAutomatic = !values.url || values.url.mode === 'auto';
    return {
      label: t('label', { title: entry.title }),
      selection: [entry.id],
      onClash: onClash ?? (isAutomatic ? 'suffix' : 'refuse'),
    };
  },
);
