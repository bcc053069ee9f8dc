import type { AppCommand } from '../../commands/command';
import { runEdit } from '../../editing/run-edit';
import { currentSummary } from '../../engine/site';
import { confirm } from '../../kit/dialog';
import { comparedIn, useCompared } from '../../state/compared';
import { openCompare } from './compare-dialog';
import { messages } from './messages';
import { openUrlHistory } from './url-history';

const t = messages.common;

const menu = { name: 'site', group: 11 } as const;

async function discardDraft(): Promise<void> {
  const { lastPublication, scenarios = [] } = currentSummary() ?? {};
  const shared = scenarios.length > 1 ? `\n${t('discardShared')}` : '';
  const message = t('discardMessage', { name: lastPublication?.name }) + shared;
  if (await confirm({ title: t('discardTitle'), message, action: t('discardAction'), isDanger: true }))
    await runEdit({ name: 'discardDraft', input: {} });
}

/** Between the versions that the Compare view has. */
async function listDifferences(): Promise<void> {
  const summary = currentSummary();
  if (summary) await openCompare(comparedIn(summary, useCompared.getState()));
}

export const publicationCommands: readonly AppCommand[] = [
  { id: 'publishing.compare', label: () => t('compareCommand'), menu, run: listDifferences },
  { id: 'publishing.urlHistory', label: () => t('historyCommand'), menu, run: () => openUrlHistory() },
  {
    id: 'publishing.discard',
    label: () => t('discard'),
    menu,
    isEnabled: () => Boolean(currentSummary()?.lastPublication) && currentSummary()?.unpublishedCount !== 0,
    run: discardDraft,
  },
];
