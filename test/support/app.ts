// Drives the built app in the real Electron. The product has no hooks for tests.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { test as base, expect, type ElectronApplication, type Locator, type Page } from '@playwright/test';
import type { Menu, MenuItem } from 'electron';
import { AppProcess, type LaunchOptions } from './app-process';
import { axeFindings } from './axe';
import { runBuiltCli } from './built-cli';
import { startDisplay } from './display';

export { expect };

function fail(message: string): never {
  throw new Error(message);
}

/** Where on a row to drop. */
type Spot = 'before' | 'into' | 'after';

export class App {
  /** Scratch space, removed by `dispose`. */
  readonly folder = mkdtempSync(join(tmpdir(), 'regraft-app-'));
  /** The site file that `cli` works on. It does not exist until something makes it. */
  readonly site = join(this.folder, 'site.regraft');
  /** Uncaught exceptions and console errors of the page. Any that are left fail the test. */
  readonly errors: string[] = [];
  electron!: ElectronApplication;
  page!: Page;
  private isResized = false;

  constructor(private readonly process = new AppProcess()) {}

  /** Runs the built command line on `site`, and returns what it printed. `command` may be two words. */
  cli(command: string, ...args: string[]) {
    return runBuiltCli([...command.split(' '), this.site, ...args]);
  }

  json(command: string, ...args: string[]) {
    return JSON.parse(this.cli(command, ...args, '--json'));
  }

  /** As `from → to`, or `from → 410`. */
  redirects(): string[] {
    return this.json('redirects').map(({ from, to, status }: Record<string, string>) => `${from} → ${to ?? status}`);
  }

  file(name: string, content: string | Uint8Array) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  /** Makes `site`, published, with an automatic page for each segment of these paths. */
  publishSite(...paths: string[]) {
    this.cli('new');
    const made = new Set<string>();
    for (const path of paths) {
      let parent = '';
      for (const segment of path.split('/').slice(1)) {
        if (!made.has(`${parent}/${segment}`)) this.cli('add', segment, '--under', parent || '/');
        made.add((parent += `/${segment}`));
      }
    }
    this.cli('publish');
  }

  /** Opens a site, or with null the welcome screen. The user's data folder is private, and lasts between launches. */
  async launch(site: string | null = this.site, options?: LaunchOptions) {
    const { electron, page, isSpare } = await this.process.open(site, options);
    Object.assign(this, { electron, page });
    this.page.on('pageerror', (error) => this.errors.push(String(error.stack)));
    this.page.on('console', (message) => message.type() === 'error' && this.errors.push(message.text()));
    if (isSpare && site) {
      await this.chooseFiles(site);
      await this.menu('site.open');
      await page.locator('.workspace, .toast').waitFor({ timeout: 90_000 });
    }
    await page.getByRole('main').waitFor({ timeout: 90_000 });
    // The page may have sent its menu bar before anyone was watching. Any command has it sent again.
    await this.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0]?.webContents.send('event', { type: 'command', id: '' }),
    );
    return this.page;
  }

  async quit() {
    await this.process.quit();
  }

  async relaunch(site: string | null = this.site) {
    await this.quit();
    return this.launch(site);
  }

  /** With `mayKeepWindow` the next test may get this one's window. */
  async dispose(mayKeepWindow = false) {
    const isKept = mayKeepWindow && this.process.isShared && (await this.closeSite().catch(() => false));
    await this.process.reset(isKept ? this.page : undefined);
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Closes the site as a user would. True if the window is then like a new one. */
  private async closeSite() {
    const { page } = this;
    const [dialogs, welcome] = [page.locator('[role$=dialog], [role=menu]'), page.locator('.welcome')];
    if (this.electron.windows().length !== 1) return false;
    for (let open = await dialogs.count(); open > 0; open -= 1) await page.keyboard.press('Escape');
    if ((await dialogs.count()) > 0) return false;
    if ((await welcome.count()) === 0) await this.menu('site.close');
    await welcome.or(dialogs).first().waitFor();
    await page.mouse.move(0, 0);
    page.removeAllListeners('pageerror').removeAllListeners('console');
    const hasOwnLayout = await page.evaluate(() => {
      const { 'app:panes': panes = '', 'app:inspector': inspector } = localStorage;
      localStorage.clear();
      return panes.includes('false') || inspector !== undefined;
    });
    return !hasOwnLayout && !this.isResized && (await dialogs.or(page.locator('.toast')).count()) === 0;
  }

  /** Answers the system's questions, such as whether to go online, with this button from now on. */
  async answerQuestions(button: string) {
    await this.electron.evaluate(({ dialog }, label) => {
      const showMessageBox = async (_: unknown, { buttons = [] }: { buttons?: string[] }) => ({
        response: Math.max(0, buttons.indexOf(label)),
      });
      Object.assign(dialog, { showMessageBox });
    }, button);
  }

  /** Answers the next native open, save or folder dialog with these paths; with none, cancels it. */
  async chooseFiles(...paths: string[]) {
    await this.electron.evaluate(({ dialog }, chosen) => {
      const state = globalThis as { answers?: string[][] };
      const answers = (state.answers ??= []);
      answers.push(chosen);
      const answer = async () => {
        const filePaths = answers.shift() ?? [];
        return { canceled: filePaths.length === 0, filePaths, filePath: filePaths[0] ?? '' };
      };
      Object.assign(dialog, { showOpenDialog: answer, showSaveDialog: answer });
    }, paths);
  }

  /** Drops files on the window, as the system's file manager would. */
  async dropFiles(...files: string[]) {
    const session = await this.page.context().newCDPSession(this.page);
    const data = { items: [], files, dragOperationsMask: 1 };
    for (const type of ['dragEnter', 'dragOver', 'drop'] as const) {
      await session.send('Input.dispatchDragEvent', { type, x: 300, y: 300, data });
    }
  }

  /** Clicks a command in the native menu bar, once it is enabled there. */
  async menu(id: string) {
    const click = () =>
      this.electron.evaluate(({ Menu }, wanted) => {
        const menu = (globalThis as { menuBar?: Menu }).menuBar ?? Menu.getApplicationMenu();
        const item = menu?.getMenuItemById(wanted);
        if (item?.enabled) item.click();
        return item?.enabled;
      }, id);
    await expect.poll(click, { message: `the menu item ${id} is enabled`, intervals: [50] }).toBe(true);
  }

  /** The labels of the native menu bar, submenus included. */
  menuLabels() {
    return this.electron.evaluate(({ Menu }) => {
      const labels = (items: MenuItem[] = []): string[] =>
        items.flatMap((item) => [item.label, ...labels(item.submenu?.items)]);
      return labels(((globalThis as { menuBar?: Menu }).menuBar ?? Menu.getApplicationMenu())?.items);
    });
  }

  /** The tree's row with exactly this URL, or else this title. */
  row(urlOrTitle: string) {
    const part = this.page.locator(urlOrTitle.startsWith('/') ? '.url' : '.tree-title');
    const has = part.and(this.page.getByTitle(urlOrTitle, { exact: true }));
    return this.page.locator('.tree').getByRole('treeitem').filter({ has });
  }

  /** Selects a page in the tree by way of the palette, which opens the branches above it. */
  async goTo(url: string) {
    await this.page.keyboard.press('ControlOrMeta+k');
    await this.page.getByRole('dialog').getByRole('searchbox').fill(url);
    await this.page
      .getByRole('menuitem')
      .filter({ has: this.page.getByText(url, { exact: true }) })
      .click();
    await expect(this.row(url)).toHaveAttribute('aria-selected', 'true');
  }

  /** Presses the real mouse on `from` and moves it over `to`, without letting go. */
  async dragOver(from: Locator, to: Locator, spot: Spot = 'into') {
    await from.hover();
    await this.page.mouse.down();
    await this.moveOver(to, spot);
  }

  async moveOver(to: Locator, spot: Spot = 'into') {
    const { x, y, width, height } = (await to.boundingBox()) ?? fail('The drop target is not in view.');
    await this.page.mouse.move(x + width / 2, y + height * { before: 0.1, into: 0.5, after: 0.9 }[spot], { steps: 5 });
  }

  async drag(from: Locator, to: Locator, spot: Spot = 'into') {
    await this.dragOver(from, to, spot);
    await this.page.mouse.up();
  }

  /** The size of the page, without the window's frame. */
  async setSize(width: number, height: number) {
    this.isResized = true;
    await expect
      .poll(async () => {
        await this.electron.evaluate(
          ({ BrowserWindow }, size) => BrowserWindow.getAllWindows()[0]!.setContentSize(...size),
          [width, height] as const,
        );
        return this.page.evaluate(() => [innerWidth, innerHeight]);
      })
      .toEqual([width, height]);
  }

  async setTheme(theme: 'light' | 'dark') {
    await this.menu(`theme.${theme}`);
    await this.page.waitForFunction((name) => matchMedia(`(prefers-color-scheme: ${name})`).matches, theme);
  }

  /** Fails on any serious or critical finding of axe, in the whole window or `within` a selector. */
  async expectAccessible(within = 'html') {
    const findings = await axeFindings(this.page, within);
    expect(findings.filter(({ impact }) => impact === 'serious' || impact === 'critical')).toEqual([]);
  }
}

export const test = base.extend<{ app: App }, { display: void; appProcess: AppProcess }>({
  display: [
    // oxlint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
    async ({}, provide) => {
      const stop = await startDisplay();
      await provide();
      stop();
    },
    { scope: 'worker', auto: true },
  ],
  appProcess: [
    // oxlint-disable-next-line no-empty-pattern
    async ({}, provide) => {
      const appProcess = new AppProcess();
      await provide(appProcess);
      await appProcess.dispose();
    },
    { scope: 'worker' },
  ],
  app: async ({ appProcess }, provide, testInfo) => {
    const app = new App(appProcess);
    await provide(app);
    await app.dispose(testInfo.status === 'passed');
    expect(app.errors).toEqual([]);
  },
});
