import type { Progress } from '@shared/base/method';
import './verify.css';
import { displayUrl } from '@shared/base/paths';
import type { VerifyResult } from '@shared/features/verify/contract';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { HostSelect } from '../../editing/host-select';
import { VersionSelect } from '../../editing/version-select';
import { bridge } from '../../engine/bridge';
import { useHosts } from '../../engine/hosts';
import { tryRequest } from '../../engine/request';
import { announce } from '../../feedback/toasts';
import { Button } from '../../kit/button';
import { Dialog, openDialog } from '../../kit/dialog';
import { Notice } from '../../kit/display';
import { TextField } from '../../kit/fields';
import { slicesOf } from '../../kit/slices-of';
import { Url } from '../../kit/url';
import { useInitialFocus } from '../../kit/use-initial-focus';
import { VirtualList } from '../../kit/virtual-list';
import { remembered } from '../../state/remembered';
import { messages } from './messages';

const t = messages.verifyDialog;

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
        <div className="verify-findings framed-list">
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
  const hosts = useHosts();
  const [prefix, setPrefix] = useState<string>();
  const [origin] = (hosts.withOrigin(prefix) ?? hosts.main).origins;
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
    const input = {
      baseUrl: baseUrl.trim(),
      host: prefix === undefined ? undefined : origin,
      asOf: version ?? undefined,
      limit: FINDINGS_LISTED,
    };
    const answer = await tryRequest('verify.run', input, { signal, onProgress: setProgress });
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
          placeholder={origin ?? 'https://www.example.org'}
          value={baseUrl}
          onChange={(text) => useServer.setState({ baseUrl: text })}
        />
        <HostSelect allowsAny value={prefix} onChange={setPrefix} />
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
