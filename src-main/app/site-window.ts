import { join } from 'node:path';
import type { AppEvent, ClosingAnswer, MenuBarItem } from '@shared/bridge/bridge';
import { CHANNELS } from '@shared/bridge/channels';
import { app, BrowserWindow, dialog, nativeTheme, screen, type Rectangle } from 'electron';
import { CrashCounter } from './crash-counter';
import { EngineHost } from './engine-host';
import { mayGoOnline } from './going-online';
import { messages } from './messages';
import { PAGE_URL } from './security';
import type { UserSettings } from './user-settings';

const t = messages.siteWindow;

const CASCADE = 28;
/** A page that says nothing for this long is stuck, and must not keep its window open. */
const ANSWER_MS = 10_000;

/** Where the last window was, unless that screen is gone. */
function placement(last: Rectangle | null): Partial<Rectangle> {
  const area = (last ? screen.getDisplayMatching(last) : screen.getPrimaryDisplay()).workArea;
  const [width, height] = [Math.min(last?.width ?? 1360, area.width), Math.min(last?.height ?? 860, area.height)];
  if (!last) return { width, height };
  const shift = CASCADE * BrowserWindow.getAllWindows().length;
  const within = (value: number, start: number, room: number): number => Math.max(start, Math.min(value, start + room));
  const x = within(last.x + shift, area.x, area.width - width);
  return { width, height, x, y: within(last.y + shift, area.y, area.height - height) };
}

/** A window, its page and its engine. Either may crash: edits are in the file, and the other carries on. */
export class SiteWindow {
  readonly window: BrowserWindow;
  readonly engine: EngineHost;
  menuItems: readonly MenuBarItem[] = [];
  /** To run once the page has started. */
  firstCommand: string | null = null;
  hasNativeDialog = false;
  private mayClose = false;
  private unanswered: NodeJS.Timeout | undefined;

  constructor(settings: UserSettings, sitePath: string | null, onOpened: (path: string) => void) {
    this.engine = new EngineHost(sitePath, {
      opened: (path) => {
        this.window.setRepresentedFilename(path ?? '');
        if (path) onOpened(path);
      },
      restarted: (hasCrashed) => {
        if (hasCrashed) this.send({ type: 'engine-stopped' });
        this.connect();
      },
      failed: () => void this.giveUp(),
      mayContact: (origin) => mayGoOnline(this.window, 'verify', origin),
    });
    this.window = new BrowserWindow({
      ...placement(settings.values.bounds),
      minWidth: 860,
      minHeight: 520,
      title: app.name,
      icon: join(app.getAppPath(), 'assets/window-icon.png'),
      backgroundColor: nativeTheme.shouldUseDarkColors ? '#1b1d20' : '#ffffff',
      webPreferences: {
        preload: join(app.getAppPath(), 'out/preload/preload.cjs'),
        contextIsolation: true,
        sandbox: true,
        nodeIntegration: false,
        spellcheck: false,
      },
    });
    const { window } = this;
    if (settings.values.isMaximized) window.maximize();
    window.on('close', (event) => {
      if (!this.mayClose && this.hasPage) {
        // The page first stores what is being typed.
        event.preventDefault();
        this.unanswered ??= setTimeout(() => this.close(), ANSWER_MS);
        return this.send({ type: 'closing' });
      }
      settings.update({ bounds: window.getNormalBounds(), isMaximized: window.isMaximized() });
      window.webContents.session.flushStorageData();
    });
    window.on('closed', () => this.engine.stop());
    const crashes = new CrashCounter();
    window.webContents.on('render-process-gone', (_event, { reason }) => {
      if (reason === 'clean-exit') return;
      // Loading from inside this event can take the main process down too.
      setImmediate(() => void (crashes.noteAndCheckLoop() ? this.giveUp() : this.load()));
    });
    this.load();
  }

  send(event: AppEvent): void {
    if (this.hasPage) this.window.webContents.send(CHANNELS.event, event);
  }

  connect(): void {
    if (this.hasPage) this.window.webContents.postMessage(CHANNELS.port, null, [this.engine.connect()]);
  }

  hearClosingAnswer(answer: ClosingAnswer): void {
    clearTimeout(this.unanswered);
    this.unanswered = undefined;
    if (answer === 'close') this.close();
  }

  private close(): void {
    this.mayClose = true;
    if (!this.window.isDestroyed()) this.window.close();
  }

  private get hasPage(): boolean {
    return !this.window.isDestroyed() && !this.window.webContents.isCrashed();
  }

  private load(): void {
    if (!this.window.isDestroyed()) this.window.loadURL(PAGE_URL).catch(console.error);
  }

  private async giveUp(): Promise<void> {
    await dialog.showMessageBox(this.window, { type: 'error', message: t('failed'), detail: t('safe') });
    this.close();
  }
}
