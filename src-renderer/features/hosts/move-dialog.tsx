import './hosts.css';
import type { HostRow } from '@shared/features/hosts/contract';
import { useState, type ReactNode } from 'react';
import { request } from '../../engine/request';
import { useQuery, type QueryState } from '../../engine/use-query';
import { Dialog } from '../../kit/dialog';
import { Notice } from '../../kit/display';
import { Select, TextField } from '../../kit/fields';
import { slicesOf } from '../../kit/slices-of';
import { UrlPair } from '../../kit/url-pair';
import { VirtualList } from '../../kit/virtual-list';
import { askForEdit, type CloseWith } from '../pages/edit-dialog';
import { messages } from './messages';

const t = messages.moveDialog;

const REDIRECTS_LISTED = 1000;

function Outcome({ preview: { data, refusal, isLoading } }: { preview: QueryState<'hosts.previewMove'> }): ReactNode {
  if (refusal) return <Notice tone="danger">{refusal.message}</Notice>;
  if (!data) return <p className="muted">{t(isLoading ? 'working' : 'hint')}</p>;
  const { total, rows } = data;
  if (total === 0) return <p>{t('none')}</p>;
  return (
    <>
      <p>
        <strong>{t('rules', { count: total })}</strong>{' '}
        {total > rows.length && <span className="muted small">{t('first', { count: rows.length })}</span>}
      </p>
      <VirtualList label={t('list')} className="framed-list" rowHeight={44} slices={slicesOf(rows)}>
        {({ from, to, status }) => <UrlPair from={from} to={to} none={String(status)} />}
      </VirtualList>
    </>
  );
}

function MoveDialog({
  hosts,
  first,
  close,
}: {
  hosts: readonly HostRow[];
  first: string;
  close: CloseWith;
}): ReactNode {
  const [from, setFrom] = useState(first);
  const [typed, setTyped] = useState('');
  const input = typed.trim() === '' ? null : { from, to: typed.trim() };
  const preview = useQuery('hosts.previewMove', input && { ...input, limit: REDIRECTS_LISTED });
  const submit = {
    label: t('move'),
    isDisabled: !input || (preview.refusal !== undefined && !preview.isLoading),
    run: () => input && close({ name: 'moveHost', input }),
  };
  return (
    <Dialog title={t('title')} size="medium" onClose={close} submit={submit}>
      <p className="muted">{t('about')}</p>
      <div className="halves">
        {hosts.length > 1 ? (
          <Select
            label={t('from')}
            options={hosts.map(({ url }) => ({ value: url, label: url }))}
            value={from}
            onChange={setFrom}
          />
        ) : (
          <TextField label={t('from')} mono isReadOnly value={from} />
        )}
        <TextField label={t('to')} placeholder="https://" mono value={typed} onChange={setTyped} />
      </div>
      <div className="stack host-move-outcome" aria-live="polite">
        <Outcome preview={preview} />
      </div>
    </Dialog>
  );
}

/** Starts with the host at this address, or else the main one. */
export async function moveToNewDomain(from?: string): Promise<void> {
  const hosts = (await request('hosts.list', {})).filter(({ home }) => home !== null);
  await askForEdit(
    (close) => <MoveDialog hosts={hosts} first={from ?? hosts[0]?.url ?? ''} close={close} />,
    t('next'),
  );
}
