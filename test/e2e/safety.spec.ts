import { once } from 'node:events';
import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import type { Bridge } from '@shared/bridge/bridge';
import { skipWithout } from '../support/abilities';
import { expect, test, type App } from '../support/app';

declare const regraft: Bridge;

const engineId = (app: App) =>
  app.electron.evaluate((electron) => electron.app.getAppMetrics().find(({ name }) => name === 'Regraft engine')!.pid);

let heldEngine: number | undefined;

// A test that fails while it holds an engine could not close its app.
test.afterEach(async ({ app }) => {
  if (heldEngine && heldEngine === (await engineId(app))) process.kill(heldEngine, 'SIGCONT');
  heldEngine = undefined;
});

test('the page cannot reach the network, navigate, open windows, run inline code or get permissions', async ({
  app,
}) => {
  const seen: unknown[] = [];
  const server = createServer((request, response) => response.end(String(seen.push(request.url)))).listen(
    0,
    '127.0.0.1',
  );
  await once(server, 'listening');
  server.unref();
  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
  // Only the app that `npm run dev` builds heeds this.
  const page = await app.launch(null, { env: { REGRAFT_DEV_ORIGIN: new URL(url).origin, NODE_ENV: 'development' } });
  expect(page.url()).toBe('regraft://app/index.html');

  const outcome = await page.evaluate(async (target) => {
    document.head.append(Object.assign(document.createElement('script'), { textContent: 'window.ran = true' }));
    return {
      fetched: await fetch(target, { mode: 'no-cors' }).then(
        () => true,
        () => false,
      ),
      opened: window.open(target) !== null,
      permission: await Notification.requestPermission(),
      globals: ['ran', 'require', 'process'].filter((name) => name in window),
    };
  }, url);
  expect(outcome).toEqual({ fetched: false, opened: false, permission: 'denied', globals: [] });

  const isPrevented = await app.electron.evaluate(({ BrowserWindow }, target) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    void webContents.executeJavaScript(`location.href = ${JSON.stringify(target)}`);
    return new Promise((resolve) =>
      webContents.once('will-frame-navigate', (event) => resolve(event.defaultPrevented)),
    );
  }, url);
  expect(isPrevented).toBe(true);
  // The session refuses too, whatever the page's policy says.
  await expect(app.electron.evaluate(({ net }, target) => net.fetch(target).then(() => {}), url)).rejects.toThrow(
    /BLOCKED/,
  );
  expect(seen).toEqual([]);
  await fetch(url);
  expect(seen).toEqual(['/']);
  server.close();
  expect(app.errors.splice(0).join()).toContain('Content Security Policy');
});

test('the page cannot name a file that the user did not choose', async ({ app }) => {
  app.cli('new');
  const page = await app.launch(null);
  const target = join(app.folder, 'unchosen.regraft');
  const codes = await page.evaluate(
    async ([existing, fresh]) => {
      const connected = new Promise<MessageEvent>((resolve) => addEventListener('message', resolve));
      await regraft.ask('window.connect', {});
      const port = (await connected).ports[0]!;
      const ask = (id: number, method: string, input: unknown) =>
        new Promise((resolve) => {
          port.addEventListener('message', ({ data }) => data.id === id && resolve(data.outcome.refusal?.code));
          port.postMessage({ type: 'request', id, method, input });
        });
      return [
        await ask(-1, 'site.open', { file: { token: existing, name: existing } }),
        await ask(-2, 'site.create', { file: { token: fresh, name: fresh } }),
        await ask(-3, 'site.open', { file: existing }),
        await regraft.ask('window.new', { file: { token: existing, name: existing } }).catch(String),
        await regraft.ask('constructor' as 'window.connect', {}).catch(String),
      ];
    },
    [app.site, target] as const,
  );
  expect(codes).toEqual([
    'file-not-chosen',
    'file-not-chosen',
    'bad-request',
    expect.stringContaining('not chosen'),
    expect.stringContaining('no such request'),
  ]);
  expect(existsSync(target)).toBe(false);
});

test('a file that is no site is refused untouched, and a dropped site opens', async ({ app }) => {
  app.publishSite('/a');
  const foreign = app.file('notes.regraft', 'not a site');
  const page = await app.launch(foreign);
  await expect(page.locator('.toast')).toContainText('notes.regraft');
  expect(readFileSync(foreign, 'utf8')).toBe('not a site');
  await app.dropFiles(app.site);
  await expect(app.row('/a')).toBeVisible();
});

test('Cancel stops an engine that hears nothing, says what became of the site, and is no crash', async ({ app }) => {
  skipWithout(test, 'signals');
  app.publishSite('/a', '/b', '/c');
  const page = await app.launch(null);
  const [job, toast, dialog] = [page.locator('.job'), page.locator('.toast'), page.getByRole('dialog')];
  // Stands for synchronous work of any length.
  const holdEngine = async () => process.kill((heldEngine = await engineId(app)), 'SIGSTOP');
  const cancel = async (label: string, outcome: string) => {
    await job.filter({ hasText: label }).getByRole('button', { name: 'Cancel' }).click();
    await expect(job).toBeHidden();
    await expect(toast).toContainText(outcome);
    await expect(toast).not.toHaveAttribute('data-tone', 'error');
    await toast.getByRole('button', { name: 'Dismiss' }).click();
  };

  // A site with no file yet, and the rows that were read for it, are there again.
  await app.dropFiles(app.file('pages.txt', '/x\n/y\n/y\n'));
  const submit = dialog.getByRole('button', { name: 'Import and save…' });
  await expect(submit).toBeEnabled();
  const notes = dialog.getByRole('tab', { name: /Rows to check/ });
  await expect(notes).toBeVisible();
  await holdEngine();
  await notes.click();
  await job.getByRole('button', { name: 'Cancel' }).click();
  await expect(job).toBeHidden();
  await app.chooseFiles(join(app.folder, 'new.regraft'));
  await submit.click();
  await expect(dialog).toBeHidden();
  await expect(app.row('/x')).toBeVisible();

  await app.menu('site.close');
  await expect(page.getByRole('heading', { name: 'Recent' })).toBeVisible();
  await app.dropFiles(app.site);
  await expect(app.row('/a')).toBeVisible();
  await app.drag(app.row('/a'), app.row('/b'));
  await expect(app.row('/b/a')).toBeVisible();

  // The undo was meant for the cancelled move, and must not take back the one before.
  await holdEngine();
  await app.drag(app.row('/b'), app.row('/c'));
  await app.menu('edit.undo');
  await cancel('Applying the change', 'Cancelled. Nothing was changed.');
  expect(app.redirects()).toEqual(['/a → /b/a']);

  // The file looks the same whether this engine or the command line stored the move.
  await holdEngine();
  await app.drag(app.row('/b'), app.row('/c'));
  app.cli('move', '/b', '--to', '/c');
  await cancel('Applying the change', 'too late to cancel');
  await expect(app.row('/b')).toBeHidden();

  await app.menu('site.close');
  const recent = page.getByRole('main').getByText(/^site(\.regraft)?$/);
  await expect(recent).toBeVisible();
  await holdEngine();
  await recent.click();
  await cancel('Opening site.regraft', 'Cancelled');
  await recent.click();
  await expect(app.row('/c')).toBeVisible();
});

test('a crashed engine and a crashed page come back with every edit', async ({ app }) => {
  app.publishSite('/a', '/b', '/c');
  const page = await app.launch();
  await app.drag(app.row('/a'), app.row('/b'));
  await expect(app.row('/b/a')).toBeVisible();

  process.kill(await engineId(app), 'SIGKILL');
  await expect(page.locator('.toast')).toContainText('was restarted');
  await app.drag(app.row('/b'), app.row('/c'));
  await expect(app.row('/c/b/a')).toBeVisible();

  // Playwright gives up on a crashed page, so the new one is read through the main process.
  const treeText = () =>
    app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()[0]!.webContents.executeJavaScript(
        'document.querySelector("[role=tree]")?.textContent ?? ""',
      ),
    );
  await app.electron.evaluate(({ BrowserWindow }) => {
    const { webContents } = BrowserWindow.getAllWindows()[0]!;
    process.kill(webContents.getOSProcessId(), 'SIGKILL');
    return new Promise<void>((resolve) => webContents.once('did-finish-load', () => resolve()));
  });
  await expect.poll(treeText).toContain('/c');
  await app.menu('edit.undo');
  await expect.poll(() => app.redirects()).toEqual(['/a → /b/a']);
});
