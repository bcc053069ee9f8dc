import './history.css';
import type { Step } from '@shared/contract/editing';
import { appLanguage, defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { describeUrls } from '../editing/describe';
import { request } from '../engine/request';
import { currentSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { withProgress } from '../feedback/progress';
import { showToast } from '../feedback/toasts';
import { Badge, EmptyState } from '../kit/display';
import { slicesOf } from '../kit/slices-of';
import { VirtualList } from '../kit/virtual-list';
import type { BottomPanel } from '../registry/kinds';
import { reveal } from '../state/selection';

const t = defineMessages({
  en: {
    title: 'History',
    list: 'Steps, the newest first. Choose one to go to it.',
    start: 'Start of the history',
    now: 'You are here',
    undone: 'Undone',
    back: 'Go back',
    working: 'Going through the history…',
    none: 'No steps yet',
    hint: 'Every edit is listed here. Click one to take the site back to it.',
  },
  'pt-BR': {
    title: 'Histórico',
    list: 'Passos, do mais recente ao mais antigo. Escolha um para ir até ele.',
    start: 'Início do histórico',
    now: 'Você está aqui',
    undone: 'Desfeito',
    back: 'Voltar',
    working: 'Percorrendo o histórico…',
    none: 'Nenhum passo ainda',
    hint: 'Cada edição aparece aqui. Clique em uma para levar o site de volta até ela.',
  },
});

async function jump(step: number, from: number): Promise<void> {
  if (step === from) return;
  const result = await withProgress(t('working'), (options) => request('history.jump', { step, limit: 0 }, options));
  if (result.rows.length > 0) reveal(result.selection);
  const actions = [{ label: t('back'), run: () => jump(from, step) }];
  showToast({
    message: result.label,
    detail: describeUrls(result.urls),
    actions,
    revision: currentSummary()?.revision,
  });
}

const timeOf = (date: string): string =>
  new Date(date).toLocaleString(appLanguage(), { dateStyle: 'medium', timeStyle: 'short' });

function History(): ReactNode {
  const { data } = useQuery('history.list', {});
  if (!data) return null;
  if (data.length === 0) return <EmptyState title={t('none')} hint={t('hint')} />;
  const steps: Step[] = [...data.toReversed(), { id: 0, label: t('start'), date: '', undone: false }];
  const here = steps.find(({ undone }) => !undone)?.id ?? 0;
  return (
    <VirtualList label={t('list')} slices={slicesOf(steps)} onAction={({ id }) => void jump(id, here)}>
      {({ id, label, date, undone }) => (
        <>
          <span className="history-dot" data-state={id === here ? 'here' : undone ? 'undone' : 'done'} />
          <span className={undone ? 'truncate muted' : 'truncate'}>{label}</span>
          {id === here && <Badge tone="accent">{t('now')}</Badge>}
          {undone && <Badge>{t('undone')}</Badge>}
          <span className="grow" />
          <span className="muted small">{date && timeOf(date)}</span>
        </>
      )}
    </VirtualList>
  );
}

export const historyPanel: BottomPanel = { id: 'history', label: () => t('title'), component: History };
