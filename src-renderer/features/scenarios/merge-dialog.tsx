import './scenarios.css';
import { displaySource } from '@shared/base/paths';
import type { MergeResult } from '@shared/features/scenarios/contract';
import type { ScenarioPart } from '@shared/features/scenarios/part';
import type { MergeSide } from '@shared/site/facts';
import { useState, type ReactNode } from 'react';
import { ConflictList, type ChosenSides } from '../../editing/conflict-list';
import { applying, reportEdit } from '../../editing/run-edit';
import { CHANGES_LISTED, UrlChanges } from '../../editing/url-changes';
import { request, type RequestOptions } from '../../engine/request';
import { useSummary } from '../../engine/site';
import { useQuery, type QueryState } from '../../engine/use-query';
import { Dialog, openDialog } from '../../kit/dialog';
import { Select, type Choice } from '../../kit/fields';
import { messages } from './messages';

const t = messages.mergeDialog;

/** So many choices that Escape asks before it drops them. */
const MANY_CHOICES = 3;

interface OutcomeProps {
  readonly preview: Omit<QueryState<'scenarios.merge'>, 'answered'>;
  readonly names: Record<MergeSide, string>;
  readonly choices: ChosenSides;
  readonly onChange: (choices: ChosenSides) => void;
}

/** The conflicts, beside the URLs that the merge changes with the choices made so far. */
function Outcome({ preview, ...list }: OutcomeProps): ReactNode {
  const { conflicts = [], changed } = preview.data ?? {};
  const isEmpty = !changed && conflicts.length === 0;
  return (
    <div className="merge-outcome">
      {conflicts.length > 0 && <ConflictList conflicts={conflicts} isLoading={preview.isLoading} {...list} />}
      <div className="stack">
        <UrlChanges preview={preview} hint={isEmpty ? t('nothing', { name: list.names.ours }) : t('sameUrls')} />
      </div>
    </div>
  );
}

const store = async (work: (options: RequestOptions) => Promise<MergeResult>): Promise<void> =>
  reportEdit(await applying(work, t('working')));

/** A page that the user has pointed at, and whether it or its branch is meant. */
export interface PointedAt {
  readonly id: string;
  readonly title: string;
  readonly as: 'page' | 'branch';
}

function usePartOptions(name: string, page: PointedAt | undefined): Choice<ScenarioPart | undefined>[] {
  const { rules = [], settings } = useQuery('scenarios.parts', { name }).data ?? {};
  return [
    { value: undefined, label: t('all') },
    ...(page ? [{ value: { page: page.id }, label: t('page', { title: page.title }) }] : []),
    ...(page ? [{ value: { branch: page.id }, label: t('branch', { title: page.title }) }] : []),
    ...(settings ? [{ value: { settings }, label: t('settings') }] : []),
    ...rules.map((rule) => ({ value: { rule }, label: t('rule', { source: displaySource(rule) }) })),
  ];
}

function MergeDialog({ first, page, close }: { first: string; page?: PointedAt; close: () => void }): ReactNode {
  const { scenario, scenarios } = useSummary();
  const [name, setName] = useState(first);
  const [part, setPart] = useState<ScenarioPart | undefined>(
    page && (page.as === 'page' ? { page: page.id } : { branch: page.id }),
  );
  const [choices, setChoices] = useState<ChosenSides>([]);
  const input = { name, part, choices };
  const preview = useQuery('scenarios.merge', { ...input, dryRun: true, listsConflicts: true, limit: CHANGES_LISTED });
  const { conflicts = [], changed } = preview.data ?? {};
  const isReady = conflicts.length > 0 ? conflicts.every(({ choice }) => choice) : changed;
  const run = async (): Promise<void> => {
    await store((options) => request('scenarios.merge', { ...input, limit: 0 }, options));
    close();
  };
  return (
    <Dialog
      title={t('title', { name: scenario })}
      size="large"
      onClose={close}
      hasDraft={choices.length >= MANY_CHOICES}
      submit={{ label: t('action'), isDisabled: preview.isLoading || !isReady, run }}
    >
      <div className="halves">
        <Select
          label={t('from')}
          options={scenarios.filter((each) => each !== scenario).map((value) => ({ value, label: value }))}
          value={name}
          onChange={(next) => [setName(next), setPart(undefined), setChoices([])]}
        />
        <Select label={t('part')} options={usePartOptions(name, page)} value={part} onChange={setPart} />
      </div>
      <Outcome preview={preview} names={{ ours: scenario, theirs: name }} choices={choices} onChange={setChoices} />
    </Dialog>
  );
}

export const openMerge = (name: string, page?: PointedAt): Promise<void> =>
  openDialog((close) => <MergeDialog first={name} page={page} close={close} />);

function SettleDialog({ close }: { close: () => void }): ReactNode {
  const { scenario: name } = useSummary();
  const [choices, setChoices] = useState<ChosenSides>([]);
  const preview = useQuery('scenarios.settle', { choices, dryRun: true, limit: CHANGES_LISTED });
  const run = async (): Promise<void> => {
    // A later choice may have done away with a conflict.
    const standing = new Set(preview.data?.conflicts.map(({ id }) => id));
    const input = { choices: choices.filter(([id]) => standing.has(id)), limit: 0 };
    await store((options) => request('scenarios.settle', input, options));
    close();
  };
  return (
    <Dialog
      title={t('settleTitle')}
      size="large"
      onClose={close}
      hasDraft={choices.length >= MANY_CHOICES}
      submit={{ label: t('settle'), isDisabled: preview.isLoading || choices.length === 0, run }}
    >
      <p className="muted">{t('settleHint', { name })}</p>
      <Outcome
        preview={preview}
        names={{ ours: name, theirs: t('published') }}
        choices={choices}
        onChange={setChoices}
      />
    </Dialog>
  );
}

export const openSettle = (): Promise<void> => openDialog((close) => <SettleDialog close={close} />);
