import './publish.css';
import type { VerifyResult } from '@shared/contract/exports';
import type { Progress } from '@shared/contract/method';
import { defineMessages } from '@shared/text/messages';
import { displayUrl } from '@shared/urls/paths';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { bridge } from '../engine/bridge';
import { tryRequest } from '../engine/request';
import { useSummary } from '../engine/site';
import { announce } from '../feedback/toasts';
import { Button } from '../kit/button';
import { Dialog, openDialog } from '../kit/dialog';
import { Notice } from '../kit/display';
import { TextField } from '../kit/fields';
import { slicesOf } from '../kit/slices-of';
import { Url } from '../kit/url';
import { useInitialFocus } from '../kit/use-initial-focus';
import { VirtualList } from '../kit/virtual-list';
import { VersionSelect } from '../publications/version-select';
import { remembered } from '../state/remembered';

const t = defineMessages({
  en: {
    title: 'Verify a server',
    about: 'Regraft asks this server, and no other, for every old and live URL. It uses the network for nothing else.',
    address: 'Server’s address',
    expect: 'It should answer as',
    start: 'Verify',
    stop: 'Stop',
    progress: '{{done, number}} of {{total, number}} URLs',
    connecting: 'Connecting…',
    right: 'All {{checked, number}} URLs answer as they should.',
    wrong_one: '{{count, number}} of {{checked, number}} URLs answers wrongly.',
    wrong_other: '{{count, number}} of {{checked, number}} URLs answer wrongly.',
    stopped:
      'Stopped after {{checked, number}} of {{total, number}} URLs, of which {{count, number}} answered wrongly.',
    findings: 'Wrong answers',
    firstOnly: 'The first {{count, number}} are listed.',
    copy: 'Copy the list',
  },
  'pt-BR': {
    title: 'Verificar um servidor',
    about:
      'O Regraft pede a este servidor, e a nenhum outro, cada URL antiga e ativa. Ele não usa a rede para mais nada.',
    address: 'Endereço do servidor',
    expect: 'Deve responder como',
    start: 'Verificar',
    stop: 'Parar',
    progress: '{{done, number}} de {{total, number}} URLs',
    connecting: 'Conectando…',
    right: 'Todas as {{checked, number}} URLs respondem como devem.',
    wrong_one: '{{count, number}} de {{checked, number}} URLs responde errado.',
    wrong_other: '{{count, number}} de {{checked, number}} URLs respondem errado.',
    stopped:
      'Parado após {{checked, number}} de {{total, number}} URLs, das quais {{count, number}} responderam errado.',
    findings: 'Respostas erradas',
    firstOnly: 'As primeiras {{count, number}} estão listadas.',
    copy: 'Copiar a lista',
  },
});

const FINDINGS_LISTED = 10_000;
const useServer = remembered('verify', { baseUrl: '' });

function verdictOf({ checked, total, findings: { total: count } }: VerifyResult): string {
  return t(checked < total ? 'stopped' : count > 0 ? 'wrong' : 'right', { checked, total, count });
}

function Findings({ result }: { result: VerifyResult }): ReactNode {
  const { rows, total } = result.findings;
  const tone = total > 0 ? 'warning' : result.checked < result.total ? 'neutral' : 'success';
  return (
    <>
      <Notice tone={tone}>
        {verdictOf(result)} {rows.length < total && t('firstOnly', { count: rows.length })}
      </Notice>
      {total > 0 && (
        <div className="verify-findings">
          <VirtualList label={t('findings')} rowHeight={44} slices={slicesOf(rows)}>
            {({ url, message }) => (
              <div className="field grow">
                <Url url={url} truncate="start" />
                <span className="truncate muted small" title={message}>
                  {message}
                </span>
              </div>
            )}
          </VirtualList>
        </div>
      )}
    </>
  );
}

function VerifyDialog({ first, onClose }: { first: number | null; onClose: () => void }): ReactNode {
  const [origin = 'https://www.example.org'] = useSummary().settings.origins;
  const { baseUrl } = useServer();
  const [version, setVersion] = useState(first);
  const [progress, setProgress] = useState<Progress | null>(null);
  const [outcome, setOutcome] = useState<{ result?: VerifyResult; error?: string }>({});
  const running = useRef<AbortController>(null);
  useEffect(() => () => running.current?.abort(), []);

  async function verify(): Promise<void> {
    const { signal } = (running.current = new AbortController());
    setOutcome({});
    setProgress({ label: '', done: 0, total: null });
    const input = { baseUrl: baseUrl.trim(), asOf: version ?? undefined, limit: FINDINGS_LISTED };
    const answer = await tryRequest('verify', input, { signal, onProgress: setProgress });
    setProgress(null);
    setOutcome(answer.ok ? { result: answer.value } : { error: answer.refusal.message });
    if (answer.ok) announce(verdictOf(answer.value));
  }

  const rows = outcome.result?.findings.rows ?? [];
  const copy = (): void =>
    void bridge.ask('clipboard.write', {
      text: rows.map((row) => `${displayUrl(row.url)}\t${row.message}`).join('\n'),
    });
  return (
    <Dialog
      title={t('title')}
      size="medium"
      onClose={onClose}
      actions={rows.length > 0 && <Button onPress={copy}>{t('copy')}</Button>}
      submit={{ label: t('start'), isDisabled: progress !== null || baseUrl.trim() === '', run: verify }}
    >
      <p className="muted">{t('about')}</p>
      <div className="verify-fields">
        <TextField
          label={t('address')}
          inputRef={useInitialFocus()}
          mono
          placeholder={origin}
          value={baseUrl}
          onChange={(text) => useServer.setState({ baseUrl: text })}
        />
        <VersionSelect label={t('expect')} value={version} onChange={setVersion} />
      </div>
      {progress && (
        <div className="row">
          <progress
            className="grow verify-progress"
            aria-label={t('title')}
            value={progress.total === null ? undefined : progress.done / progress.total}
          />
          <span className="muted small">
            {progress.total === null ? t('connecting') : t('progress', { ...progress })}
          </span>
          <Button onPress={() => running.current?.abort()}>{t('stop')}</Button>
        </div>
      )}
      {outcome.error && <Notice tone="danger">{outcome.error}</Notice>}
      {outcome.result && <Findings result={outcome.result} />}
    </Dialog>
  );
}

export const openVerify = (asOf?: number): Promise<void> =>
  openDialog((close) => <VerifyDialog first={asOf ?? null} onClose={close} />);
