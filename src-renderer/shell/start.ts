import type { AppEvent, AppState } from '@shared/contract/bridge';
import { CHANNELS } from '@shared/contract/bridge-channels';
import type { FileHandle } from '@shared/contract/method';
import { appLanguage, defineMessages, setAppLanguage } from '@shared/text/messages';
import { installCommands, runCommand, runFromMenuBar } from '../commands/command';
import { refreshMenuBar, wireCommands } from '../commands/wiring';
import { bridge } from '../engine/bridge';
import { connect, disconnect, type EngineEvent } from '../engine/connection';
import { request, tryRequest } from '../engine/request';
import { currentSummary, noteChange, useSiteStore } from '../engine/site';
import { dismissToast, showError, showToast } from '../feedback/toasts';
import { hasDialog, useDialogs } from '../kit/dialog';
import { listCommands } from '../registry/commands';
import { useAppState } from '../state/app-state';
import { select, useSelection } from '../state/selection';
import { answerClosing } from './leaving';
import { openSite, whileOpening } from './site-files';

const t = defineMessages({
  en: { stopped: 'Regraft’s engine stopped and was restarted. Every finished edit is saved.' },
  'pt-BR': { stopped: 'O motor do Regraft parou e foi reiniciado. Todas as edições concluídas estão salvas.' },
});

function adopt(state: AppState): void {
  if (state.appLanguage !== appLanguage()) {
    setAppLanguage(state.appLanguage);
    void request('app.setLanguage', { language: state.appLanguage });
  }
  document.documentElement.lang = state.appLanguage;
  useAppState.setState(state);
}

/** Sites are opened, each in a window of its own; anything else is imported. */
async function receive(files: readonly FileHandle[]): Promise<void> {
  const { sites = [], others } = Object.groupBy(files, ({ name }) => (/\.regraft$/i.test(name) ? 'sites' : 'others'));
  const isInUse = (): boolean => hasDialog() || Boolean(useSiteStore.getState().site?.fileName);
  for (const file of sites) await (isInUse() ? bridge.ask('window.new', { file }) : openSite(file));
  if (others && !hasDialog()) runCommand('site.import', others);
}

function onAppEvent(event: AppEvent): void {
  switch (event.type) {
    case 'command':
      runFromMenuBar(event.id);
      return refreshMenuBar(true);
    case 'state':
      return adopt(event.state);
    case 'dropped':
      return void receive(event.files);
    case 'closing':
      return void answerClosing();
    case 'engine-stopped':
      disconnect({ code: 'engine-stopped', message: t('stopped'), entries: [] });
      return showToast({ message: t('stopped'), tone: 'warning' });
  }
}

function onEngineEvent(event: EngineEvent): void {
  if (event.type === 'trouble') return showToast({ message: event.refusal.message, tone: 'error' });
  const shown = useSiteStore.getState().site;
  if (shown && event.site?.key !== shown.key) dismissToast();
  if (shown && !event.site) for (const { close } of useDialogs.getState().open) close();
  document.title = event.site?.summary.name ? `${event.site.summary.name} – Regraft` : 'Regraft';
  void noteChange(event.site).then(forgetRemovedSelection);
}

/** An undo or another program may have removed the current entry. */
async function forgetRemovedSelection(): Promise<void> {
  const { current } = useSelection.getState();
  if (current === null || !currentSummary()) return;
  const found = await tryRequest('tree.rows', { ids: [current] });
  if (found.ok && found.value.length === 0 && useSelection.getState().current === current) select([]);
}

/** Connects the page to the main process and its engine, and waits for the site that the window is for. */
export async function start(): Promise<void> {
  window.addEventListener('unhandledrejection', (event) => {
    event.preventDefault();
    showError(event.reason);
  });
  window.addEventListener('message', ({ source, data, ports: [port] }) => {
    if (source === window && data === CHANNELS.port && port) connect(port, onEngineEvent);
  });
  bridge.listen(onAppEvent);
  installCommands(listCommands);
  wireCommands();
  const { state, siteName } = await bridge.ask('window.connect', {});
  adopt(state);
  await whileOpening(siteName ?? '', (options) => request('site.summary', {}, options)).catch(showError);
  useAppState.setState({ isReady: true });
}
