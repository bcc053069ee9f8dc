import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, type App } from '../support/app';

const rowOf = (app: App, title: string) =>
  app.page.getByRole('row').filter({ has: app.page.getByText(title, { exact: true }) });
const column = (app: App, name: string) =>
  app.json('table', '--columns', name).map((row: Record<string, string>) => row[name]);

async function openTable(app: App, pages: string) {
  app.cli('import', app.file('pages.csv', `url,title\n${pages}`));
  const page = await app.launch();
  await app.menu('view.inventory');
  await expect(rowOf(app, 'Home')).toBeVisible();
  return page;
}

test('cells are edited, sorted and filtered by keyboard, in bulk, and by find and replace', async ({ app }) => {
  const page = await openTable(app, '/study,Study\n/study/student-fees,Student fees\n/about,About students');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.getByRole('grid').focus();
  await press('ArrowDown', 'ArrowRight', 'ArrowRight');
  await page.keyboard.type('Dean\nBursar');
  await press('Tab', 'Enter', 'ArrowDown', 'ArrowDown');
  await expect(page.getByRole('option', { name: 'Rewrite' })).toHaveAttribute('aria-selected', 'true');
  await app.expectAccessible();
  await press('Tab');
  await expect(rowOf(app, 'Student fees')).toContainText('BursarRewrite');
  expect(column(app, 'owner')).toEqual(['', 'Dean', 'Bursar', '']);
  await expect(page.getByRole('grid')).toBeFocused();
  await app.expectAccessible();

  await press('Home', 'ArrowUp', 'ArrowUp', 'ArrowUp', 'Enter');
  await expect(page.getByRole('columnheader', { name: 'Title' })).toHaveAttribute('aria-sort', 'ascending');
  await expect(page.getByRole('row').nth(1)).toContainText('About students');

  await page.getByRole('button', { name: 'Filter' }).click();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Add the filter' }).click();
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '3');
  await page.getByRole('grid').press('ControlOrMeta+a');
  await expect(page.getByRole('complementary').getByRole('heading')).toHaveText('2 pages');
  await page.getByRole('complementary').getByLabel('Owner').fill('Web team');
  await press('Enter');
  await page.getByRole('button', { name: 'Clear the filters' }).click();
  await expect.poll(() => column(app, 'owner')).toEqual(['Web team', 'Dean', 'Bursar', 'Web team']);

  await app.menu('edit.replace');
  await page.getByRole('textbox', { name: 'Find' }).fill('student');
  await page.getByRole('textbox', { name: 'Replace with' }).fill('Course');
  await page.getByRole('dialog').getByText('Both').click();
  await page.getByRole('option', { name: /About Courses/ }).click();
  await expect(page.getByRole('dialog').getByRole('status')).toContainText('1 page ·');
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Replace', exact: true }).click();
  await expect(rowOf(app, 'Course fees')).toContainText('/study/course-fees');
  await expect(rowOf(app, 'About students')).toBeVisible();

  await app.menu('export.xlsx');
  await page.getByRole('button', { name: /Everyone/ }).click();
  await page.getByRole('option', { name: /Dean/ }).click();
  await app.chooseFiles(join(app.folder, 'out'));
  await page.getByRole('button', { name: 'Choose a folder…' }).click();
  await expect.poll(() => existsSync(join(app.folder, 'out/inventory-dean.xlsx'))).toBe(true);
  expect(app.json('import', join(app.folder, 'out/inventory-dean.xlsx'))).toMatchObject({ rows: 1, changed: false });
});

test('the tree’s keys act on the page in the title column, and on the cell in the others', async ({ app }) => {
  const page = await openTable(app, '/a,A\n/b,B');
  const press = async (...keys: string[]) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await expect(page.getByRole('grid')).toBeFocused();
  await press('ArrowDown', 'ArrowRight', 'ArrowRight');
  // The keys that follow wait for this edit, and must then keep their order.
  await page.keyboard.type('Dean\n');
  await press('ArrowUp', 'ControlOrMeta+c', 'ArrowDown', 'ControlOrMeta+v');
  await expect(rowOf(app, 'B')).toContainText('Dean');
  await press('Delete');
  await expect.poll(() => column(app, 'owner')).toEqual(['', 'Dean', '']);

  await press('ArrowUp', 'Shift+ArrowUp', 'Shift+ArrowDown', 'Shift+ArrowDown', 'ControlOrMeta+d');
  await expect(rowOf(app, 'B')).toContainText('Dean');
  await press('ControlOrMeta+Home', 'ArrowDown', 'ControlOrMeta+d');
  await expect(rowOf(app, 'A')).not.toContainText('Dean');
  expect(column(app, 'owner')).toEqual(['', '', 'Dean']);

  await press('Shift+ArrowDown', 'ControlOrMeta+v');
  await expect.poll(() => column(app, 'owner')).toEqual(['', 'Dean', 'Dean']);
  await app.electron.evaluate(({ clipboard }) => clipboard.writeText('Law\r\nArts\r\n'));
  await press('ControlOrMeta+v');
  await expect.poll(() => column(app, 'owner')).toEqual(['', 'Law', 'Arts']);
  await press('Delete');
  await expect.poll(() => column(app, 'owner')).toEqual(['', '', '']);
  await press('ArrowUp');

  const headings = page.getByRole('columnheader');
  await press('ArrowUp', 'ArrowUp', 'Alt+ArrowRight', 'Alt+ArrowRight');
  await expect(headings).toHaveText(['Title', 'URL', 'Decision', 'Notes', 'Owner']);
  await app.drag(headings.nth(4), headings.nth(1));
  await expect(headings).toHaveText(['Title', 'Owner', 'URL', 'Decision', 'Notes']);
  await expect(page.locator('[aria-sort]')).toHaveCount(0);
  await headings.nth(4).click({ button: 'right' });
  await page.getByRole('menuitem', { name: 'Hide the column' }).click();
  await expect(headings).toHaveCount(4);
  await rowOf(app, 'B').click();
  await app.menu('page.rename');
  await expect(page.getByRole('grid').getByLabel('Title')).toBeFocused();
  await press('Escape');

  await press('Home', 'Alt+ArrowRight');
  await expect(rowOf(app, 'B')).toContainText('/a/b');
  await press('Delete');
  await expect(page.getByRole('dialog', { name: 'Remove “B”' })).toBeVisible();
  await press('Escape');
  await expect(page.getByRole('grid')).toBeFocused();
  await press('ControlOrMeta+f');
  await expect(page.getByRole('searchbox', { name: 'Search the table' })).toBeFocused();

  // The search hides B, which is selected, so the key is for the row that has the cursor.
  await page.keyboard.type('home\n');
  await press('Alt+2');
  await expect.poll(() => column(app, 'decision')).toEqual(['rewrite', '', '']);

  // So is a button, and the menu bar. With no row listed, they do nothing.
  const search = async (text: string, rows: string[]) => {
    await page.getByRole('searchbox', { name: 'Search the table' }).fill(text);
    await expect(page.locator('[role=gridcell][aria-colindex="1"]')).toHaveText(rows);
    await expect(page.getByRole('grid')).toHaveAttribute('data-stand-in');
  };
  await search('/a/b', ['B']);
  await page.getByRole('button', { name: 'Keep', exact: true }).click();
  await expect.poll(() => column(app, 'decision')).toEqual(['rewrite', '', 'keep']);
  await search('nowhere', []);
  await page.getByRole('button', { name: 'Retire', exact: true }).click();
  await expect(page.getByRole('complementary')).toContainText('No page');
  await page.getByRole('searchbox', { name: 'Search the table' }).clear();
  await rowOf(app, 'A').click();
  await search('/a/b', ['B']);
  await app.menu('page.remove');
  await expect(page.getByRole('dialog', { name: 'Remove “B”' })).toBeVisible();
});

test('a long export shows its progress, and writes nothing once it is cancelled', async ({ app }) => {
  const page = await openTable(
    app,
    Array.from({ length: 20_000 }, (_, n) => `/s${n % 100}/p${n},Page ${n}`).join('\n'),
  );
  const notifications = page.getByRole('region', { name: 'Notifications' });
  await app.chooseFiles(join(app.folder, 'out'));
  await app.menu('export.xlsx');
  // A click that came from the test would race with the end of the export.
  await notifications.evaluate((region) => {
    const observer = new MutationObserver(() => {
      const cancel = region.querySelector<HTMLElement>('.job button');
      if (cancel) observer.disconnect();
      cancel?.click();
    });
    observer.observe(region, { childList: true, subtree: true });
  });
  await page.getByRole('button', { name: 'Choose a folder…' }).click();
  await expect(notifications).toContainText('Cancelled. Nothing was changed.', { timeout: 60_000 });
  expect(existsSync(join(app.folder, 'out/inventory.xlsx'))).toBe(false);
});

test('among 50,000 rows, typed text and the focus survive other changes', async ({ app }) => {
  const pages = Array.from({ length: 50_000 }, (_, n) => `/s${n % 100}/p${n},Page ${n}`);
  const page = await openTable(app, pages.join('\n'));
  await page.getByRole('grid').press('ControlOrMeta+End');
  await expect(rowOf(app, 'Page 49999')).toBeInViewport();
  expect(await page.getByRole('row').count()).toBeLessThan(80);

  await page.keyboard.press('ControlOrMeta+f');
  await page.keyboard.insertText('page 4999');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '16');
  await page.getByRole('gridcell', { name: 'Page 49999' }).dblclick();
  await page.keyboard.type('Half');
  app.cli('add', 'Page 4999 again', '--under', '/s0');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '17');
  await page.keyboard.type(' done');
  await expect(page.getByRole('grid').getByRole('textbox')).toHaveValue('Half done');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('grid')).toHaveAttribute('aria-rowcount', '16');
  expect(app.json('show', '/s99/p49999').title).toBe('Half done');
});
