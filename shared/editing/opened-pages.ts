import { audienceOf, PUBLIC } from '../site/audience';
import { messages } from './messages';
import type { Plan } from './plan';
import { WARNINGS_LISTED, type EditWarning } from './report';

const t = messages.report;

/** An audience is inherited, so a branch that leaves a restricted parent, by a move or a merge, is open to everyone. */
export function openedPages({ edit, changes }: Pick<Plan, 'edit' | 'changes'>): EditWarning[] {
  const warnings: EditWarning[] = [];
  for (const [id, before] of changes.before.entries) {
    const node = edit.site.node(id);
    if (!before || !node || before.parent === node.entry.parent || audienceOf(node) !== null) continue;
    let above: typeof before | null = before;
    while (above && above.audience === undefined) above = above.parent === null ? null : edit.original(above.parent);
    const audience = above?.audience ?? PUBLIC;
    if (audience === PUBLIC) continue;
    const url = edit.site.urlOf(id) ?? edit.site.baseOf(id);
    const message = t('opens', { title: node.entry.title, audience });
    if (warnings.push({ code: 'becomes-public', url, message }) === WARNINGS_LISTED) break;
  }
  return warnings;
}
