import { Refused, type Outcome, type Refusal } from '@shared/base/refusal';
import type { Command } from '@shared/commands';
import type { EditResult } from '@shared/editing/result';
import { HOME_ID } from '@shared/model/entry';
import type { TreeRow } from '@shared/site/tree-row';
import { request, tryRequest, type RequestOptions } from '../engine/request';
import { currentSummary, paintFirst } from '../engine/site';
import { withProgress } from '../feedback/progress';
import { announce, showError, showToast, type ToastAction } from '../feedback/toasts';
import { confirm } from '../kit/dialog';
import { holdKeysUntilShown } from '../kit/type-ahead';
import { contentLanguage } from '../state/content-language';
import { reveal, useSelection } from '../state/selection';
import { addUnstored } from '../state/unstored';
import { askAboutClash } from './clash-dialog';
import { describeUrls } from './describe';
import { messages } from './messages';

const t = messages.runEdit;

export interface RunEditOptions {
  /** No toast unless a URL changes. For fields that are edited one after another. */
  readonly quiet?: boolean;
  /** What the toast says in place of how many URLs change. */
  readonly effect?: string;
  /** Leaves the selection alone. */
  readonly keepsSelection?: boolean;
  /** For a field that is saved as it is left: typing goes on in the next one meanwhile. */
  readonly letsKeysPass?: boolean;
  /** Treats a clash as any other refusal, where no new slug or number could settle it. */
  readonly refusesClashes?: boolean;
  /** Gets a refusal in place of the toast, to show it beside a field. */
  readonly onRefusal?: (refusal: Refusal) => void;
}

/** Any request that writes: it goes before queries, and the window waits for it before it closes. */
export function applying<Result>(
  work: (options: RequestOptions) => Promise<Result>,
  label = t('working'),
): Promise<Result> {
  const done = withProgress(label, work);
  paintFirst(done);
  const settled = Promise.allSettled([done]).then(() => true);
  void settled.then(addUnstored(() => settled));
  return done;
}

function report(
  { urls }: EditResult,
  message: string,
  actions: readonly ToastAction[],
  effect = describeUrls(urls),
): void {
  const [warning] = urls.warnings;
  const detail = [effect, warning?.message].filter(Boolean).join('\n');
  showToast({ message, detail, tone: warning ? 'warning' : 'info', actions, revision: currentSummary()?.revision });
}

/** Keeps the user's place if the last page of a lineage is gone. */
async function selectSurvivor(lineage: Outcome<readonly TreeRow[]>): Promise<void> {
  const ids = lineage.ok ? lineage.value.map(({ id }) => id) : [];
  const nearest = (await request('tree.rows', { ids })).at(-1);
  if (nearest && nearest.id !== ids.at(-1)) reveal([nearest.id]);
}

/** Undoes or redoes one step, and shows what it touched. */
export async function travel(direction: 'undo' | 'redo'): Promise<void> {
  // Asked first, since the step may take the current page away.
  const lineage = tryRequest('tree.lineage', { id: useSelection.getState().current ?? HOME_ID });
  const result = await applying((options) =>
    request(`history.${direction}`, { limit: 0, language: contentLanguage() }, options),
  );
  if (result.rows.length > 0) reveal(result.selection);
  else await selectSurvivor(await lineage);
  const back = direction === 'undo' ? 'redo' : 'undo';
  const message = t(direction === 'undo' ? 'undone' : 'redone', { label: result.label });
  report(result, message, [{ label: t(back), run: () => travel(back) }]);
}

/** The toast with Undo, for an edit that did not go through `runEdit`. */
export function reportEdit(result: EditResult, more: readonly ToastAction[] = [], effect?: string): void {
  report(result, result.label, [...more, { label: t('undo'), run: () => travel('undo') }], effect);
}

/** What the user may have wanted instead, or as well. */
function alternativesTo(command: Command, { urls, rows: [row] }: EditResult): ToastAction[] {
  if (command.name === 'set' && row?.mode === 'slug') {
    const { edits, language } = command.input;
    const isRename = edits.length === 1 && edits[0]?.values.title !== undefined && !edits[0].values.url;
    const follow: Command = {
      name: 'set',
      input: { edits: [{ id: row.id, values: { url: { mode: 'auto' } } }], language },
    };
    return isRename ? [{ label: t('follow'), run: () => runEdit(follow) }] : [];
  }
  if (command.name !== 'move' || command.input.keepUrls || urls.count === 0) return [];
  const run = async (): Promise<void> => {
    await request('history.undo', { limit: 0 });
    await runEdit({ name: 'move', input: { ...command.input, slugs: undefined, merges: undefined, keepUrls: true } });
  };
  return [{ label: t('keepUrls'), run }];
}

/** Null if the user calls it off. */
async function commit(command: Command): Promise<Outcome<EditResult> | null> {
  const send = (guardsOldUrls: boolean): Promise<Outcome<EditResult>> =>
    applying((options) =>
      tryRequest('edit', { command, guardsOldUrls, limit: 0, language: contentLanguage() }, options),
    );
  const outcome = await send(true);
  if (outcome.ok || outcome.refusal.code !== 'takes-old-url') return outcome;
  const isSure = await confirm({ title: t('takeTitle'), message: outcome.refusal.message, action: t('take') });
  return isSure ? send(false) : null;
}

async function editAndReport(command: Command, options: RunEditOptions): Promise<EditResult | null> {
  const outcome = await commit(command);
  if (!outcome) return null;
  if (outcome.ok) {
    const result = outcome.value;
    if (!result.changed) return result;
    if (!options.keepsSelection && result.rows.length > 0) reveal(result.selection);
    if (options.quiet && result.urls.count === 0) announce(result.label);
    else reportEdit(result, alternativesTo(command, result), options.effect);
    return result;
  }
  const { refusal } = outcome;
  if (refusal.code !== 'url-clash' || options.refusesClashes) {
    if (options.onRefusal) options.onRefusal(refusal);
    else showError(new Refused(refusal));
    return null;
  }
  const instead = await askAboutClash(command, refusal);
  return instead ? editAndReport(instead, options) : null;
}

/**
 * The way that every screen edits: applies at once, says what happened and offers Undo. It asks first about a clash,
 * and before a page takes over an old URL. Null if nothing was done.
 */
export const runEdit = (command: Command, options: RunEditOptions = {}): Promise<EditResult | null> =>
  options.letsKeysPass ? editAndReport(command, options) : holdKeysUntilShown(editAndReport(command, options));
