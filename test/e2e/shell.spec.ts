import type { Page } from '@playwright/test';
import type { Bridge } from '@shared/bridge/bridge';
import { expect, test } from '../support/app';

declare const regraft: Bridge;

test('a site is opened from a dialog, follows the command line, and is listed as recent', async ({ app }) => {
  app.publishSite('/a', '/b');
  const page = await app.launch(null);
  await app.expectAccessible();
  await app.chooseFiles(app.site);
  await page.getByRole('button', { name: 'Open…' }).click();
  await expect(page.getByRole('button', { name: 'All published' })).toBeVisible();

  app.cli('move', '/a', '--to', '/b');
  await expect(page.getByRole('option', { name: /Moved/ })).toContainText('/b/a');
  await app.menu('edit.undo');
  await expect(page.getByRole('button', { name: 'All published' })).toBeVisible();

  // Keys that arrive while a dialog makes its edit: the second Enter does nothing, and the shortcut waits.
  await app.menu('settings.open');
  await page.getByRole('tab', { name: 'Vocabularies' }).click();
  await page.getByRole('button', { name: 'Add a vocabulary…' }).click();
  expect(await page.locator('.modal').evaluate((modal) => modal.checkVisibility({ opacityProperty: true }))).toBe(true);
  await page.keyboard.type('Topics');
  await page.locator('form').evaluate((form: HTMLFormElement) => {
    form.requestSubmit();
    form.requestSubmit();
    const mod = navigator.platform.startsWith('Mac') ? 'metaKey' : 'ctrlKey';
    dispatchEvent(new KeyboardEvent('keydown', { code: 'Digit2', shiftKey: true, [mod]: true }));
  });
  await expect(page.getByRole('tab', { name: /^Problems/ })).toHaveAttribute('aria-selected', 'true');
  await expect(page.getByRole('rowheader')).toHaveText(['Topics']);
  await app.goTo('/a');

  await app.menu('settings.open');
  await page.getByRole('tab', { name: 'Site', exact: true }).click();
  await page.getByRole('textbox', { name: 'Name' }).fill('Typed last');
  await app.menu('site.close');
  await page.getByRole('button', { name: /^site / }).click();
  await expect(page.getByRole('heading', { level: 1 })).toHaveText('Typed last');
});

test('the sample opens without a dialog, and its edits and the layout survive a restart', async ({ app }) => {
  let page = await app.launch(null);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await app.drag(app.row('/library'), app.row('/about'));
  await expect(app.row('/about/library')).toBeVisible();
  await app.row('/study').locator('.tree-toggle').click();
  await app.setTheme('dark');
  await app.expectAccessible();
  await page.keyboard.press('ControlOrMeta+k');
  await page.keyboard.type('bottom');
  await expect(page.getByRole('menuitem')).toHaveCount(1);
  await app.expectAccessible();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('button', { name: 'Show the panel' })).toBeVisible();
  await app.setSize(1100, 640);

  page = await app.relaunch(null);
  await page.getByRole('button', { name: 'Open the sample' }).click();
  await expect(app.row('/about/library')).toHaveAttribute('aria-selected', 'true');
  await page.keyboard.press('Home');
  await expect(app.row('/study')).toHaveAttribute('aria-expanded', 'true');
  await expect(page.getByRole('button', { name: 'Show the panel' })).toBeVisible();
  expect(await page.evaluate(() => [innerWidth, matchMedia('(prefers-color-scheme: dark)').matches])).toEqual([
    1100,
    true,
  ]);
});

test('text that is still being typed is stored when its window closes, or the app quits', async ({ app }) => {
  app.publishSite('/a', '/b');
  const first = await app.launch();
  /** In a window of its own, which is closed as its title bar would. */
  const typeAndClose = async (type: (page: Page) => Promise<void>, answer?: (page: Page) => Promise<void>) => {
    const opened = app.electron.waitForEvent('window');
    await first.evaluate(() => regraft.ask('window.new', {}));
    const page = await opened;
    await page.getByRole('button', { name: /^site / }).click();
    await page.getByRole('tab', { name: 'Tree' }).click();
    await page.getByRole('treeitem').last().click();
    await type(page);
    const closed = page.waitForEvent('close');
    await app.electron.evaluate(({ BrowserWindow }) =>
      BrowserWindow.getAllWindows()
        .sort((a, b) => b.id - a.id)[0]!
        .close(),
    );
    await answer?.(page);
    await closed;
  };
  await typeAndClose(async (page) => {
    await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Inspected');
    await page.getByRole('textbox', { name: 'Notes' }).fill('Half a thought');
  });
  await typeAndClose(async (page) => {
    await page.getByRole('tab', { name: 'Table' }).click();
    await page.getByRole('row').last().getByRole('gridcell').nth(2).click();
    await page.keyboard.type('Dean');
  });
  const stored = [{ title: 'Inspected', owner: 'Dean', notes: 'Half a thought' }];
  const last = () => app.json('table', '--columns', 'title,owner,notes').slice(-1);
  expect(last()).toMatchObject(stored);

  await typeAndClose(
    (page) => page.getByRole('textbox', { name: 'Title', exact: true }).fill(''),
    (page) => page.getByRole('dialog').getByRole('button', { name: 'Discard' }).dispatchEvent('click'),
  );
  expect(last()).toMatchObject(stored);

  await app.row('Inspected').click();
  await first.keyboard.press('F2');
  // The last title's keys are still waiting for the edits before it.
  await first.keyboard.type('A\n\nB\n\nC\n\nD\n\nE\n\nRenamed');
  await app.quit();
  expect(last()).toMatchObject([{ title: 'Renamed' }]);
});

test('two windows keep two sites apart, and follow each other on one', async ({ app }) => {
  app.publishSite('/a', '/b');
  const first = await app.launch();
  const opened = app.electron.waitForEvent('window');
  await app.menu('window.new');
  const second = await opened;
  await second.getByRole('button', { name: 'Open the sample' }).click();
  await expect(second.getByRole('treeitem', { name: /^Library/ })).toBeVisible();
  await expect(first.getByRole('treeitem')).toHaveCount(3);

  await app.chooseFiles(app.site);
  await second.keyboard.press('ControlOrMeta+o');
  await expect(second.getByRole('treeitem')).toHaveCount(3);
  await app.row('/b').click();
  await first.keyboard.press('Alt+ArrowRight');
  await expect(second.getByRole('option', { name: /Moved/ })).toContainText('/a/b');
  await second.keyboard.press('ControlOrMeta+z');
  await expect(first.getByRole('button', { name: 'All published' })).toBeVisible();
});

test('the app follows the system’s language until another is chosen, in the page, the engine and the menus', async ({
  app,
}) => {
  app.publishSite('/a', '/b');
  const page = await app.launch(app.site, { env: { LANGUAGE: 'pt_BR' } });
  await app.drag(app.row('/a'), app.row('/b'));
  await expect(page.locator('.toast')).toContainText('Mover “a” para “b”');
  const name = page.getByRole('tab', { name: 'Redirecionamentos' }).locator('.truncate');
  expect(await name.evaluate((each) => each.scrollWidth - each.clientWidth)).toBe(0);
  await expect.poll(() => app.menuLabels()).toEqual(expect.arrayContaining(['&Arquivo', 'Mover para…']));

  await app.menu('appLanguage.en');
  await expect(page.getByRole('tab', { name: 'Tree' })).toBeVisible();
  await app.drag(app.row('/b/a'), app.row('/'));
  await expect(page.locator('.toast')).toContainText('Move “a” under');
  await expect.poll(() => app.menuLabels()).toEqual(expect.arrayContaining(['&File', 'Move to…']));
});
