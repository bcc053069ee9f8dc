import type { editingContract, EditResult } from '@shared/contract/editing';
import type { Plan } from '@shared/editing/plan';
import { reportUrls } from '@shared/editing/report';
import { refuse } from '@shared/refusal';
import { requireLanguage } from '@shared/site/lookup';
import { patchSize } from '@shared/site/rows';
import type { Handlers } from '../handler';
import { treeRowOf } from '../tree-rows';

const ROWS_RETURNED = 20;

export function describeEdit(
  { intent, changes, edit }: Plan,
  options: { limit?: number; language?: string },
): EditResult {
  const { site } = edit;
  // The edit itself may have removed the language that was asked for.
  const language =
    site.languages.find(({ code }) => code.toLowerCase() === options.language?.toLowerCase()) ??
    requireLanguage(site, undefined);
  const nodes = intent.selection.slice(0, ROWS_RETURNED).flatMap((id) => site.node(id) ?? []);
  return {
    label: intent.label,
    changed: patchSize(changes.after) > 0,
    selection: intent.selection,
    rows: nodes.map((node) => treeRowOf(site, node, language)),
    urls: reportUrls(site, edit.shifted, options.limit ?? Infinity),
  };
}

export const editingHandlers: Handlers<typeof editingContract> = {
  edit({ session }, { command, dryRun, guardsOldUrls, ...options }) {
    const describe = (plan: Plan): EditResult => {
      const result = describeEdit(plan, options);
      const takeovers = guardsOldUrls ? result.urls.warnings.filter(({ code }) => code === 'takes-old-url') : [];
      if (takeovers.length > 0)
        refuse('takes-old-url', takeovers.map(({ message }) => message).join('\n'), result.selection);
      return result;
    };
    return dryRun ? session.quickPreview(command, describe) : session.commit(command, describe);
  },

  undo: ({ session }, options) => session.travel('undo', options, (plan) => describeEdit(plan, options)),

  redo: ({ session }, options) => session.travel('redo', options, (plan) => describeEdit(plan, options)),

  'history.list': ({ session: { file } }) => file.read(() => file.steps.all()),
};
