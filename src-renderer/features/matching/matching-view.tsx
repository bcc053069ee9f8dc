import { displayUrl } from '@shared/base/paths';
import type { EditResult } from '@shared/editing/result';
import './matching.css';
import type { MatchRow } from '@shared/features/matching/suggestions';
import { ArrowRight, Import, Signpost } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { applying, reportEdit } from '../../editing/run-edit';
import { request, type RequestOptions } from '../../engine/request';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Button } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { EmptyState, formatCount, formatPercent } from '../../kit/display';
import { Select } from '../../kit/fields';
import { holdKeysUntilShown, useHeldKeys } from '../../kit/type-ahead';
import { Url } from '../../kit/url';
import { VirtualList } from '../../kit/virtual-list';
import { describeClicks } from '../traffic/traffic';
import { Confidence } from './confidence';
import { handleKey, type MatchActions } from './keys';
import { MatchDetails } from './match-details';
import { messages } from './messages';
import { askForOtherPage } from './other-page-dialog';

const t = messages.matchingView;

const THRESHOLDS = [0.99, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5];

function Row({ row: { url, clicks, suggestions } }: { row: MatchRow }): ReactNode {
  const [best] = suggestions;
  return (
    <>
      {useSummary().hasTraffic && (
        <span className="match-clicks number muted small" title={describeClicks(clicks)}>
          {clicks === null ? describeClicks(null) : formatCount(clicks)}
        </span>
      )}
      <div className="match-urls">
        <Url url={url} truncate />
        <div className="row muted">
          <ArrowRight />
          {best ? <Url url={best.url} truncate /> : <span className="small">{t('noSuggestion')}</span>}
        </div>
      </div>
      {best && <Confidence suggestion={best} />}
    </>
  );
}

function Match(): ReactNode {
  const { hasTraffic } = useSummary();
  const [confidence, setConfidence] = useState(0.9);
  const [active, setActive] = useState(0);
  const list = useSlices('matching.list', { confidence }, { urgent: true });
  const selected = useQuery('matching.compare', { index: Math.max(0, active) }, { urgent: true });
  const row = selected.data ?? undefined;
  const [looked, look] = useState({ url: '', at: 0 });
  const shown = looked.url === row?.url ? looked.at : 0;
  const isSaving = useRef(false);
  const pane = useRef<HTMLDivElement>(null);
  useHeldKeys(selected.isLoading);

  const save = async (send: (options: RequestOptions) => Promise<EditResult>, effect?: string): Promise<void> => {
    // A second click must not decide a URL that is not on screen yet. Keys wait for it instead.
    if (isSaving.current || selected.isLoading) return;
    isSaving.current = true;
    // The button that has the focus may go with its URL.
    pane.current?.querySelector<HTMLElement>('[role=listbox]')?.focus();
    try {
      reportEdit(await holdKeysUntilShown(applying(send, t('accepting'))), [], effect);
    } finally {
      isSaving.current = false;
    }
  };
  const decide = (page: { id: string | null; language?: string; url: string } | undefined): void => {
    if (!row || !page) return;
    const choice = { url: row.url, id: page.id, language: page.language };
    void save(
      (options) => request('matching.accept', { choices: [choice] }, options),
      `${displayUrl(row.url)} → ${displayUrl(page.url)}`,
    );
  };
  const actions: MatchActions = {
    show: (at) => row?.suggestions[at] && look({ url: row.url, at }),
    accept: (at) => decide(row?.suggestions[at]),
    findOther: () => row && void askForOtherPage(row.url).then(decide),
    markGone: () => decide({ id: null, url: '410' }),
  };

  if (!list.data) return <EmptyState title={list.refusal?.message ?? t('looking')} />;
  if (list.total === 0) {
    return (
      <EmptyState icon={Signpost} title={t('none')} hint={t('noneHint')}>
        <Button icon={Import} onPress={() => runCommand('site.importOldUrls')}>
          {t('import')}
        </Button>
      </EmptyState>
    );
  }
  const count = list.data.confident;
  return (
    <>
      <div className="view-bar">
        <strong>{t('waiting', { count: list.total })}</strong>
        <span className="grow muted small">{hasTraffic && t('order')}</span>
        <span className="muted small" aria-hidden>
          {t('threshold')}
        </span>
        <Select
          label={t('threshold')}
          hideLabel
          options={THRESHOLDS.map((share) => ({ value: share, label: t('from', { share: formatPercent(share) }) }))}
          value={confidence}
          onChange={setConfidence}
        />
        <Button
          isDisabled={count === 0}
          onPress={() => void save((options) => request('matching.acceptAbove', { confidence }, options))}
        >
          {t('acceptAll', { count })}
        </Button>
      </div>
      <div ref={pane} className="match" onKeyDownCapture={(event) => handleKey(event, shown, actions)}>
        <VirtualList label={t('list')} slices={list} rowHeight={44} onActiveChange={setActive}>
          {(each) => <Row row={each} />}
        </VirtualList>
        {row && <MatchDetails row={row} shown={shown} actions={actions} />}
      </div>
    </>
  );
}

export const matchingView: View = { id: 'matching', label: () => t('title'), component: Match, hasInspector: false };
