import { refusalOf } from '@shared/base/refusal';
import type { ExportFolder } from '@shared/bridge/bridge';
import type { Publication } from '@shared/site/url-history';
import { useRef, useState } from 'react';
import { request, type RequestOptions } from '../../engine/request';
import { withProgress } from '../../feedback/progress';
import { showError, showToast } from '../../feedback/toasts';
import type { ExportForm } from '../export/export-choices';
import type { Exported } from '../export/exported-dialog';
import { messages } from './messages';

const t = messages.publishDialog;

interface Order {
  /** Of the publication. */
  readonly name: string;
  readonly form: ExportForm;
  readonly chooseFolder: () => Promise<ExportFolder | null>;
  readonly onClose: (exported?: Exported) => void;
}

interface Publishing {
  readonly isBusy: boolean;
  /** Why the last attempt was refused. */
  readonly failure: string | undefined;
  readonly publishOnly: () => Promise<void>;
  readonly exportFiles: (andPublish: boolean) => Promise<void>;
  /** Closes the dialog, once any work under way has stopped. */
  readonly cancel: () => void;
}

/** One step under its name, which its own card or the dialog can cancel. */
const step = <Result>(
  label: string,
  signal: AbortSignal,
  work: (options: RequestOptions) => Promise<Result>,
): Promise<Result> =>
  withProgress(label, (options) => work({ ...options, signal: AbortSignal.any([signal, options.signal ?? signal]) }));

/** The work behind the buttons of the publish dialog. */
export function usePublishing({ name, form: { target, choices }, chooseFolder, onClose }: Order): Publishing {
  // Cancel may come before the dialog has been drawn again.
  const running = useRef<AbortController | null>(null);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<string>();

  const publish = async (signal: AbortSignal): Promise<Publication | null> =>
    (await step(t('publishing'), signal, (options) => request('publishing.publish', { name }, options))).publication;

  async function publishOnly(signal: AbortSignal): Promise<void> {
    showToast({ message: t('published', { name: (await publish(signal))?.name }) });
    onClose();
  }

  /** The files come first: if they cannot be written, nothing is published. */
  async function exportFiles(signal: AbortSignal, andPublish: boolean): Promise<void> {
    if (andPublish) await request('publishing.publish', { dryRun: true }, { signal });
    const folder = await chooseFolder();
    if (!folder) return;
    const { written, isCancelled } = await step(t('working'), signal, async (options) => {
      await request('export.write', { ...choices, directory: folder.file }, options);
      return { written: await request('export.preview', choices), isCancelled: options.signal?.aborted };
    });
    // The files are there even if the publication is then cancelled or refused.
    const publication = andPublish && !isCancelled ? await publish(signal).catch(showError) : null;
    onClose({ target, written, folder, publication: publication ?? null });
  }

  async function start(work: (signal: AbortSignal) => Promise<void>): Promise<void> {
    const controller = new AbortController();
    running.current = controller;
    setBusy(true);
    setFailure(undefined);
    await work(controller.signal).catch((error: unknown) =>
      controller.signal.aborted ? onClose() : setFailure(refusalOf(error).message),
    );
    running.current = null;
    setBusy(false);
  }

  return {
    isBusy,
    failure,
    publishOnly: () => start(publishOnly),
    exportFiles: (andPublish) => start((signal) => exportFiles(signal, andPublish)),
    cancel: () => (running.current ? running.current.abort() : onClose()),
  };
}
