import './compare.css';
import type { ComparedRow } from '@shared/features/compare/contract';
import { SIDES, type Unfolding } from '@shared/features/compare/sides';
import type { RevertPart } from '@shared/features/history/revert';
import { scoreLabel } from '@shared/features/scenarios/scores';
import type { VersionPair } from '@shared/publishing/version-name';
import { FileCheck, GitBranchPlus, GitCompareArrows, GitMerge, List } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { runEdit } from '../../editing/run-edit';
import { AnyVersionSelect, fileNamedBy } from '../../editing/version-select';
import { request } from '../../engine/request';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { EmptyState } from '../../kit/display';
import { Checkbox } from '../../kit/fields';
import { holdKeysUntilShown } from '../../kit/type-ahead';
import { comparedIn, scenarioNamedBy, useCompared } from '../../state/compared';
import { useContentLanguage } from '../../state/content-language';
import { remembered } from '../../state/remembered';
import { select, useSelection } from '../../state/selection';
import { openMerge } from '../scenarios/merge-dialog';
import { bringInCopy } from '../scenarios/name-dialogs';
import { PairScorecard } from '../scenarios/scorecard-table';
import { withToggled } from '../tree/exceptions';
import { colouredAs } from './marks';
import { messages } from './messages';
import { SideTree, useSide, type SideView } from './side';
import { Story } from './story';

const t = messages.common;

const useUnfolding = remembered<Unfolding>('compare', { changesOnly: true, opened: [], closed: [] });

const useScorecard = remembered('scorecard', { isShown: false });

const GUTTER = 72;

const toggle = (row: Pick<ComparedRow, 'id' | 'isOpen'>): void =>
  useUnfolding.setState((unfolding) => withToggled(unfolding, row));

/** A curve from each changed page in view to itself on the other side. */
function Links({ before, after, chosen }: { before: SideView; after: SideView; chosen: string | null }): ReactNode {
  const links = new Map<string, ReactNode>();
  for (const view of [before, after]) {
    for (const [index, { id, kinds, otherIndex }] of view.rows) {
      if (otherIndex === null || (kinds.length === 0 && id !== chosen)) continue;
      const [left, right] = view === before ? [index, otherIndex] : [otherIndex, index];
      const [from, to] = [before.middleOf(left), after.middleOf(right)];
      const path = `M0 ${from}C${GUTTER / 2} ${from} ${GUTTER / 2} ${to} ${GUTTER} ${to}`;
      links.set(id, <path key={id} d={path} style={colouredAs(kinds[0])} data-chosen={id === chosen || undefined} />);
    }
  }
  return (
    <svg className="compare-links" width={GUTTER} aria-hidden>
      {[...links.values()]}
    </svg>
  );
}

const otherScenarioIn = ({ from, to }: VersionPair): string | undefined => scenarioNamedBy(to) ?? scenarioNamedBy(from);

function Trees({ versions }: { versions: VersionPair | undefined }): ReactNode {
  const compared = { versions, unfolding: useUnfolding(), language: useContentLanguage() };
  const [left, right] = [useRef<HTMLDivElement>(null), useRef<HTMLDivElement>(null)];
  const [before, after] = [useSide('before', compared, left), useSide('after', compared, right)];
  // A removed page can be chosen here, but not selected in the other views.
  const [chosen, setChosen] = useState(useSelection.getState().current);
  useEffect(() => useSelection.subscribe(({ current }) => current !== null && setChosen(current)), []);
  const {
    data: page,
    answered,
    isLoading,
  } = useQuery('compare.page', chosen === null ? null : { id: chosen, ...compared });
  const pick = useRef<string>(null);
  useEffect(() => {
    if (isLoading || pick.current === null || pick.current !== answered?.id) return;
    if (page?.isInUse) select([pick.current]);
    pick.current = null;
  }, [page, answered, isLoading]);
  const choose = (id: string): void => setChosen((pick.current = id));

  const { before: beforeIndex = null, after: afterIndex = null } = page?.indexes ?? {};
  const [{ scrollToRow: scrollBefore }, { scrollToRow: scrollAfter }] = [before, after];
  useEffect(() => {
    if (beforeIndex !== null) scrollBefore(beforeIndex);
  }, [beforeIndex, scrollBefore]);
  useEffect(() => {
    if (afterIndex !== null) scrollAfter(afterIndex);
  }, [afterIndex, scrollAfter]);

  /** The page may leave the trees. The cursor then stays on its line, where the next change has moved up. */
  const revert = async (id: string, only?: RevertPart): Promise<void> => {
    if (!(await runEdit({ name: 'revert', input: { id, parts: only && [only] } }))) return;
    const { indexes } = await request('compare.page', { id, ...compared });
    if (SIDES.some((side) => indexes[side] !== null)) return;
    for (const side of afterIndex === null ? SIDES : SIDES.toReversed()) {
      const { total } = await request('compare.rows', { side, ...compared, limit: 0 });
      if (total === 0) continue;
      const offset = Math.min(page?.indexes[side] ?? 0, total - 1);
      const [row] = (await request('compare.rows', { side, ...compared, offset, limit: 1 })).rows;
      if (row) choose(row.id);
      return (side === 'before' ? left : right).current?.focus();
    }
  };

  const shared = { chosen, onChoose: choose, onToggle: toggle };
  return (
    <>
      <div className="compare">
        <SideTree view={before} scroller={left} {...shared} />
        <Links before={before} after={after} chosen={chosen} />
        <SideTree view={after} scroller={right} {...shared} />
      </div>
      <div className="compare-story row">
        {page && answered ? (
          <Story
            id={answered.id}
            page={page}
            revert={versions ? undefined : (only) => void holdKeysUntilShown(revert(answered.id, only))}
            takesFrom={versions && otherScenarioIn(versions)}
          />
        ) : (
          <span className="muted">{t('pick')}</span>
        )}
      </div>
    </>
  );
}

/** What can be done with a version that is not this file's own, or not in use. */
function TakeButton({ versions, isByUrl }: { versions: VersionPair; isByUrl: boolean }): ReactNode {
  const [name, file] = [otherScenarioIn(versions), fileNamedBy(versions.to) ?? fileNamedBy(versions.from)];
  if (isByUrl) return <span className="muted truncate">{t('byUrl')}</span>;
  if (file)
    return (
      <Button icon={GitBranchPlus} onPress={() => void bringInCopy(file)}>
        {t('bringIn')}
      </Button>
    );
  return (
    name !== undefined && (
      <Button icon={GitMerge} onPress={() => void openMerge(name)}>
        {t('merge')}
      </Button>
    )
  );
}

function Compare(): ReactNode {
  const summary = useSummary();
  const { changesOnly } = useUnfolding();
  const { isShown } = useScorecard();
  const versions = comparedIn(summary, useCompared());
  const isUsual = versions.to === null && versions.from === (summary.lastPublication?.id ?? 0);
  const draft = useQuery('publishing.changes', isUsual ? { limit: 0, withoutAnnotated: true } : null);
  const pair = useQuery('publishing.comparePages', isUsual ? null : { ...versions, limit: 0 });
  const isSame = (isUsual ? draft : pair).data?.total === 0 && changesOnly;
  const annotated = isUsual ? summary.annotatedCount : 0;
  const empty = isUsual
    ? { title: t(annotated > 0 ? 'noneSeen' : 'none'), hint: t('noneHint') }
    : { title: pair.refusal?.message ?? t('same') };
  return (
    <>
      <div className="view-bar compare-bar">
        <Checkbox
          label={t('changesOnly')}
          isSelected={changesOnly}
          onChange={(value) => useUnfolding.setState({ changesOnly: value, opened: [], closed: [] })}
        />
        <Checkbox
          label={scoreLabel('title')}
          isSelected={isShown}
          onChange={(value) => useScorecard.setState({ isShown: value })}
        />
        <span className="grow muted truncate">{annotated > 0 && t('annotated', { count: annotated })}</span>
        {!pair.refusal && <TakeButton versions={versions} isByUrl={pair.data?.isByUrl ?? false} />}
        <Button icon={List} onPress={() => runCommand('publishing.compare')}>
          {t('list')}
        </Button>
        <Button icon={FileCheck} onPress={() => runCommand('export.review')}>
          {t('review')}
        </Button>
      </div>
      {isShown && !pair.refusal && <PairScorecard versions={versions} names={[t('before'), t('after')]} />}
      <div className="compare-heads">
        <AnyVersionSelect
          label={t('before')}
          value={versions.from}
          onChange={(from) => useCompared.setState({ from })}
        />
        <AnyVersionSelect label={t('after')} value={versions.to} onChange={(to) => useCompared.setState({ to })} />
      </div>
      {isSame || pair.refusal ? (
        <EmptyState icon={GitCompareArrows} {...empty} />
      ) : (
        <Trees versions={isUsual ? undefined : versions} />
      )}
    </>
  );
}

export const compareView: View = { id: 'compare', label: () => t('view'), component: Compare, hasInspector: false };
