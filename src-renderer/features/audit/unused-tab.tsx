import { formatDate } from '@shared/base/dates';
import { daySchema } from '@shared/base/method';
import type { AuditDays } from '@shared/features/audit/contract';
import type { OldUrlRow } from '@shared/features/redirects/old-url-list';
import { Import, ScrollText } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { FateTarget, StatusBadge } from '../../editing/fate';
import { reportEdit } from '../../editing/run-edit';
import { request } from '../../engine/request';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { showToast } from '../../feedback/toasts';
import { Button } from '../../kit/button';
import { confirm } from '../../kit/dialog';
import { EmptyState } from '../../kit/display';
import { Select, TextField } from '../../kit/fields';
import { Url } from '../../kit/url';
import { VirtualList } from '../../kit/virtual-list';
import { openUrlHistory } from '../publishing/url-history';
import { messages } from './messages';

const t = messages.unused;

const MONTHS = [24, 12, 6, 3, 1];
const OTHER = 'other';

function monthsAgo(count: number): string {
  const date = new Date();
  date.setUTCMonth(date.getUTCMonth() - count);
  return date.toISOString().slice(0, 10);
}

/** Says what will happen, and asks first. */
async function retire(since: string, chosen: readonly string[]): Promise<boolean> {
  const input = { since, sources: chosen.length > 0 ? chosen : undefined, limit: 0 };
  const { label, changed, warnings } = await request('audit.retire', { ...input, dryRun: true });
  if (!changed) showToast({ message: t('nothingToRetire') });
  const message = [t('warning'), ...warnings].join('\n');
  if (!changed || !(await confirm({ title: label, message, action: t('action'), isDanger: true }))) return false;
  reportEdit(await request('audit.retire', input), [], '');
  return true;
}

function Cells({ row }: { row: OldUrlRow }): ReactNode {
  return (
    <>
      <Url url={row.source} truncate="start" />
      <StatusBadge status={row.status} />
      <FateTarget {...row} />
      <span className="truncate muted">
        {row.lastHit === null ? t('never') : t('last', { day: formatDate(row.lastHit) })}
      </span>
    </>
  );
}

function UnusedRules({ days }: Pick<AuditDays, 'days'>): ReactNode {
  const [first = '', last = ''] = [days[0]?.day, days.at(-1)?.day];
  const periods = MONTHS.map((count) => ({ value: monthsAgo(count), label: t('months', { count }) })).filter(
    ({ value }) => value > first && value <= last,
  );
  const [period, setPeriod] = useState(periods.find(({ value }) => value === monthsAgo(12))?.value ?? first);
  const [typed, setTyped] = useState(first);
  const [selected, setSelected] = useState<readonly string[]>([]);
  const since = daySchema.safeParse(period === OTHER ? typed.trim() : period).data;
  const list = useSlices('redirects.list', since === undefined ? null : { unusedSince: since }, { urgent: true });
  const retireChosen = async (sources: readonly string[]): Promise<void> => {
    if (since !== undefined && (await retire(since, sources))) setSelected([]);
  };
  const choosing =
    (set: (value: string) => void) =>
    (value: string): void => {
      set(value);
      setSelected([]);
    };
  return (
    <>
      <div className="view-bar audit-bar">
        <span className="muted" aria-hidden>
          {t('period')}
        </span>
        <Select
          label={t('period')}
          hideLabel
          options={[
            { value: first, label: t('whole', { day: formatDate(first) }) },
            ...periods,
            { value: OTHER, label: t('other') },
          ]}
          value={period}
          onChange={choosing(setPeriod)}
        />
        {period === OTHER && <TextField label={t('date')} hideLabel mono value={typed} onChange={choosing(setTyped)} />}
        <span className="grow muted small truncate">
          {t('covered', { first: formatDate(first), last: formatDate(last) })}
        </span>
        <Button isDisabled={list.total === 0} onPress={() => void retireChosen(selected)}>
          {t('retire', { count: selected.length || list.total })}
        </Button>
      </div>
      {since === undefined && <EmptyState title={t('badDate')} />}
      {since !== undefined && list.total === 0 && !list.isLoading && (
        <EmptyState title={list.refusal?.message ?? t('none', { day: formatDate(since) })} />
      )}
      {list.total > 0 && (
        <VirtualList
          label={t('list')}
          className="audit-unused"
          slices={list}
          selection={{
            ids: selected,
            idOf: ({ source }) => source,
            askIds: (range) => request('redirects.sources', { unusedSince: since, ...range }),
            onChange: setSelected,
            onOpen: ([source]) => void openUrlHistory(source),
            onDelete: (sources) => void retireChosen(sources),
          }}
        >
          {(row) => <Cells row={row} />}
        </VirtualList>
      )}
    </>
  );
}

export function UnusedTab(): ReactNode {
  const days = useQuery('audit.days', {}).data?.days;
  if (!days) return null;
  if (days.length > 0) return <UnusedRules key={days[0]?.day} days={days} />;
  return (
    <EmptyState icon={ScrollText} title={t('noLogs')} hint={t('noLogsHint')}>
      <Button icon={Import} onPress={() => runCommand('site.importObservations')}>
        {messages.view('import')}
      </Button>
    </EmptyState>
  );
}
