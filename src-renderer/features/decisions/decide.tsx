import type { TargetInput } from '@shared/editing/target-input';
import { decisionLabel, GONE, takesPageAway, type Decision } from '@shared/model/decisions';
import { HOME_ID } from '@shared/model/entry';
import type { TreeRow } from '@shared/site/tree-row';
import { useState, type ReactNode } from 'react';
import { runEdit, type RunEditOptions } from '../../editing/run-edit';
import { request } from '../../engine/request';
import { Button } from '../../kit/button';
import { Dialog, openDialog } from '../../kit/dialog';
import { Notice } from '../../kit/display';
import { contentLanguage } from '../../state/content-language';
import { FateFields, useFateChoice } from '../pages/fate-fields';
import { messages } from './messages';

const t = messages.decide;

async function store(
  ids: readonly string[],
  decision: Decision | null,
  goesTo = '',
  options?: RunEditOptions,
): Promise<boolean> {
  const input = { ids, decision, goesTo };
  return (
    (await runEdit({ name: 'decide', input }, { quiet: ids.length === 1, keepsSelection: true, ...options })) !== null
  );
}

const textOf = (fate: TargetInput): string =>
  fate.kind === 'entry' ? `id:${fate.id}` : fate.kind === 'address' ? fate.text : GONE;

interface Props {
  readonly ids: readonly string[];
  readonly decision: 'merge' | 'retire';
  /** Of the first page, from the root down. */
  readonly lineage: readonly TreeRow[];
  readonly close: (isDecided?: boolean) => void;
}

function GoesToDialog({ ids, decision, lineage, close }: Props): ReactNode {
  const isMerge = decision === 'merge';
  const choice = useFateChoice(ids, lineage, isMerge);
  const [refusal, setRefusal] = useState<string>();
  const finish = async (goesTo: string): Promise<void> => {
    if (await store(ids, decision, goesTo, { onRefusal: ({ message }) => setRefusal(message) })) close(true);
  };
  const { fate } = choice;
  return (
    <Dialog
      title={t(decision, { title: lineage.at(-1)?.title, count: ids.length })}
      size="medium"
      onClose={close}
      submit={{ label: decisionLabel(decision), isDisabled: !fate, run: () => fate && finish(textOf(fate)) }}
      actions={<Button onPress={() => void finish('')}>{t('later')}</Button>}
    >
      <FateFields choice={choice} onlyPages={isMerge} startsInSearch={isMerge} />
      {refusal ? <Notice tone="danger">{refusal}</Notice> : <p className="muted">{t(`${decision}Hint`)}</p>}
    </Dialog>
  );
}

/** Merge and Retire first ask where the visitors go. False if it was refused or called off. */
export async function decide(ids: readonly string[], decision: Decision | null): Promise<boolean> {
  if (decision === null || !takesPageAway(decision)) return store(ids, decision);
  const lineage = await request('tree.lineage', { id: ids[0] ?? HOME_ID, language: contentLanguage() });
  const isDecided = await openDialog<boolean>((close) => (
    <GoesToDialog ids={ids} decision={decision} lineage={lineage} close={close} />
  ));
  return isDecided === true;
}
