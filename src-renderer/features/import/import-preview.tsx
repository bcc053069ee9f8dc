import type { ImportResult } from '@shared/features/import/contract';
import { useState, type ReactNode } from 'react';
import { ConflictList } from '../../editing/conflict-list';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Badge, formatCount, Notice } from '../../kit/display';
import { Tabs } from '../../kit/tabs';
import { Url } from '../../kit/url';
import { UrlPair } from '../../kit/url-pair';
import { VirtualList } from '../../kit/virtual-list';
import { describeImport, describePlanned, describeStanding } from './describe';
import { Doubts, type FileDoubt } from './doubts';
import { messages } from './messages';
import { PreviewTree } from './preview-tree';
import { OUTCOME_TONES, RowNotes } from './row-notes';
import { useSources } from './sources';
import type { ImportPlan } from './use-import-plan';

const t = messages.importPreview;

function Counts({ result }: { result: ImportResult }): ReactNode {
  const { rows, accepted, duplicate, setAside, rejected } = result;
  const counts = [
    ['rows', rows],
    ['accepted', accepted],
    ['duplicate', duplicate],
    ['set-aside', setAside],
    ['rejected', rejected],
  ] as const;
  return (
    <dl className="import-counts">
      {counts.map(([key, count]) => (
        <div key={key} data-tone={key === 'rows' ? undefined : count > 0 ? OUTCOME_TONES[key] : 'neutral'}>
          <dt>{t(key)}</dt>
          <dd>{formatCount(count)}</dd>
        </div>
      ))}
    </dl>
  );
}

const doubtsIn = ({ files }: ImportResult): FileDoubt[] =>
  files.flatMap(({ file, input, assumptions, warnings }) => [
    ...assumptions.map((doubt): FileDoubt => ({ ...doubt, file, input, tone: 'accent' })),
    ...warnings.map((text): FileDoubt => ({ text, alternatives: [], file, input, tone: 'warning' })),
  ]);

function StrayUrls(): ReactNode {
  const urls = useSlices('import.strays', {});
  return (
    <VirtualList label={t('strays')} slices={urls}>
      {({ url, clicks }) => (
        <>
          <span className="grow truncate">
            <Url url={url} truncate />
          </span>
          <span className="muted">{formatCount(clicks)}</span>
        </>
      )}
    </VirtualList>
  );
}

function ComparedUrls({ list }: { list: 'appeared' | 'vanished' }): ReactNode {
  const urls = useSlices('import.compare', { list });
  return (
    <>
      <p className="import-filter muted small">{t(`${list}Hint`)}</p>
      <VirtualList label={t(list)} slices={urls}>
        {(url) => <Url url={url} truncate />}
      </VirtualList>
    </>
  );
}

function PlannedPages(): ReactNode {
  const pages = useSlices('import.planned', {});
  return (
    <>
      <p className="import-filter muted small">{t('plannedHint')}</p>
      <VirtualList label={t('planned')} slices={pages}>
        {({ title, url }) => (
          <div className="cells import-change">
            <span className="truncate" title={title}>
              {title}
            </span>
            {url && <Url url={url} truncate />}
          </div>
        )}
      </VirtualList>
    </>
  );
}

function PageChanges(): ReactNode {
  const changes = useSlices('import.changes', {});
  return (
    <VirtualList label={t('changes')} slices={changes} rowHeight={44}>
      {({ title, from, to, what }) => (
        <div className="cells import-change" title={`${title}\n${what}`}>
          <div>
            <div className="truncate">{title}</div>
            <div className="truncate muted small">{what}</div>
          </div>
          {from !== null && from !== to ? <UrlPair from={from} to={to} /> : to && <Url url={to} truncate />}
        </div>
      )}
    </VirtualList>
  );
}

function Details({
  result,
  wanted,
  onChange,
}: {
  result: ImportResult;
  wanted: string | null;
  onChange: (tab: string) => void;
}): ReactNode {
  const changeCount = useQuery('import.changes', { limit: 0 }).data?.total ?? 0;
  const noteCount = useQuery('import.notes', { limit: 0 }).data?.total ?? 0;
  const counted = [
    { id: 'changes', count: changeCount, content: <PageChanges /> },
    { id: 'notes', count: noteCount, content: <RowNotes namesFiles={result.files.length > 1} /> },
    { id: 'strays', count: result.strayCount, content: <StrayUrls /> },
    { id: 'planned', count: result.plannedCount, content: <PlannedPages /> },
    { id: 'appeared', count: result.appearedCount, content: <ComparedUrls list="appeared" /> },
    { id: 'vanished', count: result.vanishedCount, content: <ComparedUrls list="vanished" /> },
  ] as const;
  const tabs = [
    { id: 'tree', label: t('tree'), content: <PreviewTree /> },
    ...counted
      .filter(({ count }) => count > 0)
      .map(({ id, count, content }) => ({ id, content, label: t(id), badge: <Badge>{formatCount(count)}</Badge> })),
  ];
  // What a plan does to the site matters more than the tree that it leaves.
  const usual = result.files.some(({ kind, format }) => kind === 'mapping' || format === 'inventory')
    ? 'changes'
    : 'tree';
  const selected = [wanted, usual].find((id) => tabs.some((tab) => tab.id === id)) ?? 'tree';
  return <Tabs label={t('tabs')} tabs={tabs} selected={selected} onChange={onChange} />;
}

/** The right of the dialog: all that the import would do, or why it cannot. */
export function ImportPreview({ plan, isCurrent }: { plan: ImportPlan; isCurrent: boolean }): ReactNode {
  const { result, refusal, files, serial } = plan;
  const choices = useSources((state) => state.choices);
  const [tab, setTab] = useState<string | null>(null);
  const questions = files.flatMap(({ file, input, problem }): FileDoubt[] =>
    problem ? [{ ...problem, file, input, tone: problem.alternatives.length > 0 ? 'warning' : 'danger' }] : [],
  );
  if (questions.length > 0) return <Doubts doubts={questions} namesFiles={files.length > 1} />;
  if (!result) {
    return (
      <>
        <Notice tone="danger">{refusal?.message}</Notice>
        {refusal?.code === 'rejected-rows' && <RowNotes key={serial} namesFiles={files.length > 1} />}
      </>
    );
  }
  return (
    <>
      <Counts result={result} />
      <p aria-live="polite">
        <strong>{describeImport(result)}</strong> <span className="muted">{describeStanding(result)}</span>
        {result.plannedCount > 0 && <span className="muted">{describePlanned(result)}</span>}
      </p>
      <Doubts doubts={doubtsIn(result)} namesFiles={files.length > 1} />
      {result.conflicts.length > 0 && (
        <ConflictList
          conflicts={result.conflicts}
          names={{ ours: t('site'), theirs: t('file') }}
          choices={choices}
          onChange={(next) => useSources.setState({ choices: next })}
          isLoading={!isCurrent}
        />
      )}
      <Details key={serial} result={result} wanted={tab} onChange={setTab} />
    </>
  );
}
