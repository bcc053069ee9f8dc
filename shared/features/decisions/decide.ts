import { z } from 'zod';
import { refuse } from '../../base/refusal';
import { defineCommand } from '../../editing/command';
import { idsSchema } from '../../editing/inputs';
import { decisionLabel, DECISIONS, GOES_TO, takesPageAway } from '../../model/decisions';
import { fieldOf } from '../../model/entry';
import { requireNode } from '../../site/lookup';
import { withFields } from '../pages/field-values';
import { messages } from './messages';

const t = messages.common;

/** Records what is to become of pages. Nothing that visitors see changes until the decisions are applied. */
export const decide = defineCommand(
  z.strictObject({
    ids: idsSchema,
    decision: z.enum(DECISIONS).nullable(),
    /** A page by its URL, title or `id:ID`; for `retire` also an outside URL or `410`. It can be given later. */
    goesTo: z.string().default(''),
  }),
  (edit, { ids, decision, goesTo }) => {
    const { site } = edit;
    if (goesTo.trim() !== '' && !takesPageAway(decision ?? '')) refuse('bad-target', t('staysHere'));
    const fields = [
      ['decision', decision ?? ''],
      [GOES_TO, goesTo],
    ] as const;
    const entries = ids.map((id) => withFields(site, requireNode(site, id).entry, fields));
    if (takesPageAway(decision ?? '') && !entries.some((entry) => site.behaviourOf(entry).hasPage))
      refuse('bad-target', t('onlyFolders', { title: entries[0]?.title }), ids);
    if (decision === 'merge' && entries.some((entry) => fieldOf(entry, GOES_TO)?.startsWith('id:') === false))
      refuse('bad-target', t('mergeOutside'));
    edit.put(entries);
    const label = decision ? decisionLabel(decision) : t('undecided');
    return { label: t('decided', { count: ids.length, title: entries[0]?.title, decision: label }), selection: ids };
  },
);
