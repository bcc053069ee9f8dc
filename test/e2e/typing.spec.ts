// Fast typing gives what slow typing gives, and nothing that was typed is lost.
import { expect, test, type App } from '../support/app';

const column = (app: App, name: string) =>
  app.json('table', '--columns', name).map((row: Record<string, string>) => row[name]);

test('keys that outrun the engine wait their turn', async ({ app }) => {
  app.publishSite('/about');
  const { keyboard } = await app.launch();
  await app.row('/about').click();
  for (const title of ['News', 'Contact', 'Café', 'Jobs']) {
    await keyboard.press('ControlOrMeta+Enter');
    await keyboard.type(`${title}\n`);
  }
  // Renames Jobs, with a slip; moves it up; and goes down to Café, to put it under Jobs.
  await keyboard.type('\nWorkk');
  for (const key of ['Backspace', 'Enter', 'Alt+ArrowUp', 'ArrowDown', 'Alt+ArrowRight']) await keyboard.press(key);
  await expect(app.row('/work/cafe')).toBeVisible({ timeout: 20_000 });
  expect(column(app, 'title')).toEqual(['Home', 'about', 'News', 'Contact', 'Work', 'Café']);

  // Beside the home page there is no room, so the page goes inside. Undoing that leaves the cursor on its parent.
  for (const key of ['Home', 'ControlOrMeta+Enter']) await keyboard.press(key);
  await keyboard.type('Shop\n');
  await expect(app.row('/shop')).toBeVisible();
  await keyboard.press('ControlOrMeta+z');
  await expect(app.row('/')).toHaveAttribute('aria-selected', 'true');

  // F6 passes an inspector that has nothing to focus.
  await keyboard.press('End');
  await expect(app.row('/work/cafe')).toHaveAttribute('aria-selected', 'true');
  app.cli('remove', '/work/cafe');
  await expect(app.page.getByText('No page is selected')).toBeVisible();
  const changes = app.page.getByRole('listbox', { name: /^Changes/ });
  await keyboard.press('F6');
  await expect(changes).toBeFocused();
  await keyboard.press('F6');
  await expect(changes).not.toBeFocused();
});

test('a choice is typed like any other cell, and a letter that begins none stores none', async ({ app }) => {
  app.publishSite('/a', '/b', '/c');
  const page = await app.launch();
  await app.menu('view.inventory');
  await page.getByRole('row').nth(2).getByRole('gridcell').nth(3).click();
  await page.keyboard.type('r\nkeep\nd\n');
  await expect(page.locator('.toast')).toContainText('“d” is not a choice for Decision');
  await expect(page.getByRole('combobox', { name: 'Decision' })).toHaveValue('d');
  expect(column(app, 'decision')).toEqual(['', 'rewrite', 'keep', '']);
  await page.keyboard.press('Escape');
});

test('text is stored when its field goes away, or else handed back', async ({ app }) => {
  app.publishSite('/a', '/b', '/c');
  const page = await app.launch();
  const inspector = page.getByRole('complementary');
  await app.row('/a').click();
  await expect(inspector.getByLabel('Title', { exact: true })).toHaveValue('a');
  await inspector.getByLabel('Title', { exact: true }).fill('Alumni');
  await app.row('/b').click();
  await expect(app.row('/alumni')).toBeVisible();

  await page.keyboard.type('\nBoard');
  await page.keyboard.press('ControlOrMeta+1');
  await expect.poll(() => column(app, 'title')).toEqual(['Home', 'Alumni', 'Board', 'c']);

  await app.menu('view.tree');
  await inspector.getByRole('button', { name: 'Extra aliases' }).click();
  await inspector.getByLabel('New alias').fill('/c');
  await app.row('/c').click();
  await expect(page.locator('.toast')).toContainText('Not stored: /c');
  await page.getByRole('button', { name: 'Copy the text' }).click();
  await expect.poll(() => app.electron.evaluate(({ clipboard }) => clipboard.readText())).toBe('/c');
});
