// The app's main process. Tests take turns in one, and where they can in one window, as starting either is slow.
import { existsSync, mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { _electron, type ElectronApplication, type Page } from '@playwright/test';
import { electronPath, PROJECT_ROOT } from './project';

const USUAL_WIDTH = 1360;
/** Spares the window's tests a tenth of their time. */
const ROOMY_HEAP = '--js-flags=--min-semi-space-size=32 --max-semi-space-size=32 --initial-old-space-size=256';

export interface LaunchOptions {
  env?: Record<string, string>;
  /** The program of a packaged app. */
  packaged?: string;
}

/**
 * The inspector runs a test's function by interrupting whatever the main process is doing, and loses the answer if garbage
 * is collected before that work ends. So each function first waits for its turn.
 */
function evaluateInTurn(electron: ElectronApplication) {
  const evaluate = electron.evaluate.bind(electron);
  const inTurn = (work: unknown) =>
    // oxlint-disable-next-line no-implied-eval -- Playwright sends only its text.
    new Function(
      `return async (...given) => { await new Promise(setImmediate); return (${String(work)})(...given); }`,
    )();
  electron.evaluate = (work: unknown, argument?: unknown) => evaluate(inTurn(work), argument);
}

export class AppProcess {
  private readonly userData = mkdtempSync(join(tmpdir(), 'regraft-user-'));
  private electron: ElectronApplication | undefined;
  private hasOptions = false;
  /** A window that the last test left at its welcome screen. */
  private spare: Page | undefined;

  /** Whether the next test can use it. */
  get isShared() {
    return this.electron !== undefined && !this.hasOptions && !this.hasPreferences();
  }

  /** Opens a window as a second `regraft SITE` would, or else starts the app. With `options` it always starts. */
  async open(site: string | null, options?: LaunchOptions) {
    if (options) await this.quit();
    const paths = site ? [site] : [];
    if (!this.electron) {
      const electron = await this.start(paths, options);
      return { electron, page: await electron.firstWindow({ timeout: 90_000 }) };
    }
    const { electron, spare } = this;
    this.spare = undefined;
    if (spare) return { electron, page: spare, isSpare: true };
    const opened = electron.waitForEvent('window', { timeout: 90_000 });
    await electron.evaluate(({ app }, each) => void app.emit('second-instance', {}, [], '', each), paths);
    return { electron, page: await opened };
  }

  /** Quits as a user would. The user's data is kept. */
  async quit() {
    await this.electron?.close();
    this.electron = this.spare = undefined;
  }

  /** Leaves nothing of one test for the next, but for a `spare` window without a site. */
  async reset(spare?: Page) {
    if (!this.electron || !this.isShared) return this.dispose();
    this.spare = spare;
    if (!spare) await this.closeWindows();
    await this.electron.evaluate(({ clipboard }) => {
      clipboard.clear();
      Object.assign(globalThis, { answers: undefined });
    });
    rmSync(join(this.userData, 'Sample.regraft'), { force: true });
  }

  async dispose() {
    await this.closeWindows();
    await this.quit();
    rmSync(this.userData, { recursive: true, force: true });
  }

  private async start(paths: string[], options?: LaunchOptions) {
    const { ELECTRON_RUN_AS_NODE: _, ...env } = process.env as Record<string, string>;
    this.hasOptions = options !== undefined;
    this.electron = await _electron.launch({
      executablePath: options?.packaged ?? electronPath(),
      args: [
        ...(options?.packaged ? [] : [PROJECT_ROOT, ROOMY_HEAP]),
        ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
        `--user-data-dir=${this.userData}`,
        ...paths,
      ],
      env: { ...env, LANGUAGE: 'en_US', ...options?.env },
      colorScheme: null,
    });
    evaluateInTurn(this.electron);
    this.electron.on('close', () => (this.electron = undefined));
    // A window's menu bar cannot be read back, so this notes each one that is set.
    await this.electron.evaluate(({ BrowserWindow: { prototype } }) => {
      const setMenu = Reflect.get(prototype, 'setMenu');
      prototype.setMenu = function (menuBar) {
        Object.assign(globalThis, { menuBar });
        setMenu.call(this, menuBar);
      };
    });
    return this.electron;
  }

  /** Without asking, since a test may end with text that cannot be stored. The app stays, as it does on macOS. */
  private async closeWindows() {
    const closing = this.electron?.windows().map((page) => page.waitForEvent('close').catch(() => {})) ?? [];
    await this.electron?.evaluate(async ({ app, BrowserWindow, session }) => {
      app.removeAllListeners('window-all-closed').on('window-all-closed', () => {});
      const windows = BrowserWindow.getAllWindows();
      // A page writes to its storage as it goes, so it must be gone before that is cleared.
      const gone = windows.map(({ webContents }) => new Promise<void>((done) => webContents.once('destroyed', done)));
      for (const window of windows) window.destroy();
      await Promise.all(gone);
      await session.defaultSession.clearStorageData({ storages: ['localstorage'] });
      Object.assign(globalThis, { menuBar: undefined });
    });
    await Promise.all(closing);
  }

  /** The main process holds these in memory. Recent files do no harm: those that are gone are not shown. */
  private hasPreferences() {
    const file = join(this.userData, 'settings.json');
    if (!existsSync(file)) return false;
    const { theme, language, bounds } = JSON.parse(readFileSync(file, 'utf8'));
    return theme !== 'system' || language !== 'system' || (bounds !== null && bounds.width !== USUAL_WIDTH);
  }
}
