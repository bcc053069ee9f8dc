import './match.css';
import type { EditResult } from '@shared/contract/editing';
import type { MatchRow } from '@shared/matching/suggestions';
import { defineMessages } from '@shared/text/messages';
import { ArrowRight, Import, Signpost } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { runCommand } from '../commands/command';
import { reportEdit } from '../editing/run-edit';
import { request, type RequestOptions } from '../engine/request';
import { useSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { useSlices } from '../engine/use-slices';
import { withProgress } from '../feedback/progress';
import { Button } from '../kit/button';
import { EmptyState, formatCount } from '../kit/display';
import { Select } from '../kit/fields';
import { Url } from '../kit/url';
import { VirtualList } from '../kit/virtual-list';
import type { View } from '../registry/kinds';
import { describeClicks } from '../traffic/traffic';
import { Confidence, percent } from './confidence';
import { MatchDetails } from './match-details';

const t = defineMessages({
  en: {
    title: 'Match',
    list: 'Old URLs without a fate',
    waiting_one: '{{count, number}} old URL waits for a fate',
    waiting_other: '{{count, number}} old URLs wait for a fate',
    order: 'Most clicks first',
    looking: 'Looking for pages that fit…',
    none: 'No old URL waits for a fate',
    noneHint: 'Import a crawl of the former site or a list of 404s, and each URL gets a suggested page here.',
    import: 'Import old URLs…',
    noSuggestion: 'No suggestion',
    threshold: 'Least confidence',
    from: '{{share}} or more',
    acceptAll_zero: 'None to accept',
    acceptAll_one: 'Accept {{count, number}} suggestion',
    acceptAll_other: 'Accept {{count, number}} suggestions',
    accepting: 'Redirecting…',
  },
  'pt-BR': {
    title: 'Associar',
    list: 'URLs antigas sem destino',
    waiting_one: '{{count, number}} URL antiga espera um destino',
    waiting_other: '{{count, number}} URLs antigas esperam um destino',
    order: 'Mais cliques primeiro',
    looking: 'Procurando páginas que sirvam…',
    none: 'Nenhuma URL antiga espera um destino',
    noneHint: 'Importe um rastreamento do site anterior ou uma lista de 404, e cada URL ganha aqui uma sugestão.',
    import: 'Importar URLs antigas…',
    noSuggestion: 'Sem sugestão',
    threshold: 'Confiança mínima',
    from: '{{share}} ou mais',
    acceptAll_zero: 'Nenhuma a aceitar',
    acceptAll_one: 'Aceitar {{count, number}} sugestão',
    acceptAll_other: 'Aceitar {{count, number}} sugestões',
    accepting: 'Redirecionando…',
  },
});

const THRESHOLDS = [0.99, 0.95, 0.9, 0.8, 0.7, 0.6, 0.5];

function Row({ row: { url, clicks, suggestions } }: { row: MatchRow }): ReactNode {
  const [best] = suggestions;
  return (
    <>
      {useSummary().hasTraffic && (
        <span className="match-clicks muted small" title={describeClicks(clicks)}>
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
  const list = useSlices('match.list', { confidence }, { urgent: true });
  const selected = useQuery('match.list', { offset: Math.max(0, active), limit: 1 }, { urgent: true });
  const isSaving = useRef(false);

  const save = async (send: (options: RequestOptions) => Promise<EditResult>): Promise<void> => {
    // A second press must not decide a URL that is not on screen yet.
    if (isSaving.current || selected.isLoading || list.isLoading) return;
    isSaving.current = true;
    try {
      reportEdit(await withProgress(t('accepting'), send));
    } finally {
      isSaving.current = false;
    }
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
  const [row] = selected.data?.rows ?? [];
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
          options={THRESHOLDS.map((share) => ({ value: String(share), label: t('from', { share: percent(share) }) }))}
          value={String(confidence)}
          onChange={(value) => setConfidence(Number(value))}
        />
        <Button
          isDisabled={count === 0}
          onPress={() => void save((options) => request('match.acceptAbove', { confidence }, options))}
        >
          {t('acceptAll', { count })}
        </Button>
      </div>
      <div className="match">
        <VirtualList label={t('list')} slices={list} rowHeight={44} onActiveChange={setActive}>
          {(each) => <Row row={each} />}
        </VirtualList>
        {row && (
          <MatchDetails
            row={row}
            onChoose={(choice) => void save((options) => request('match.accept', { choices: [choice] }, options))}
          />
        )}
      </div>
    </>
  );
}

export const matchView: View = { id: 'match', label: () => t('title'), component: Match, hasInspector: false };
