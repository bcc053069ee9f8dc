import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '../support/app';
import { runBuiltCli } from '../support/built-cli';

test('a scenario is started, compared, merged in part, and its conflicts are settled one by one', async ({ app }) => {
  app.publishSite('/a/x', '/b', '/c');
  app.cli('set', '/a', '--field', 'owner=Library');
  const page = await app.launch();
  const [dialog, switcher] = [page.getByRole('dialog'), page.getByRole('button', { name: /^Scenario:/ })];
  await expect(page.getByRole('button', { name: '1 annotated' })).toBeVisible();
  await expect(switcher).toHaveCount(0);

  await app.menu('scenarios.add');
  await dialog.getByRole('textbox', { name: 'Name' }).fill('By audience');
  await page.keyboard.press('Enter');
  await expect(switcher).toHaveText('By audience');
  await app.drag(app.row('/b'), app.row('/c'));
  await expect(app.row('/c/b')).toBeVisible();
  app.cli('set', '/a/x', '--title', 'theirs');
  app.cli('add', 'new');
  // Text that is still in its field belongs to the scenario in which it was typed.
  const title = page.getByRole('complementary').getByLabel('Title', { exact: true });
  await expect(title).toHaveValue('b');
  await title.fill('B');
  await switcher.click();
  await page.getByRole('menuitem', { name: 'Use “main”' }).click();
  await expect(app.row('/b')).toBeVisible();
  await expect(title).toHaveValue('b');
  app.cli('move', '/c', '--to', '/b');
  app.cli('set', '/a/x', '--title', 'ours');

  await app.menu('scenarios.list');
  await expect(dialog.getByRole('row', { name: /^By audience/ }).getByRole('cell')).toHaveText([
    '3',
    '6',
    '2',
    '2',
    '1.17',
    '3',
    '0',
    '0',
  ]);
  await dialog.getByRole('button', { name: 'More for “By audience”' }).click();
  await page.getByRole('menuitem', { name: 'Compare with “main”' }).click();
  await page.getByText('Scorecard', { exact: true }).click();
  await page.getByRole('tree', { name: 'After' }).getByRole('treeitem', { name: /^new/ }).click();
  await app.expectAccessible();
  await page.getByRole('button', { name: 'Take this change…' }).click();
  await expect(dialog).toContainText('1 new URL');
  await dialog.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(page.getByRole('tree', { name: 'After' }).getByRole('treeitem', { name: /^new/ })).toHaveCount(0);

  await page.getByRole('button', { name: 'Merge…' }).click();
  await expect(dialog).toContainText('2 conflicts to settle');
  await dialog
    .getByRole('radiogroup', { name: /inside itself/ })
    .getByText('By audience')
    .click();
  await expect(dialog.getByRole('option')).toHaveCount(2);
  await expect(dialog.getByRole('button', { name: 'Merge', exact: true })).toBeDisabled();
  await app.expectAccessible('[role=dialog]');
  await dialog.getByRole('button', { name: 'For the rest, take “main”' }).click();
  await dialog.getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(dialog).toHaveCount(0);
  expect(app.redirects()).toEqual(['/a/x → /a/ours', '/b → /c/b']);
});

test('conflicts with a publication wait for the scenario’s owner, and hold its publication back', async ({ app }) => {
  app.publishSite('/a');
  app.cli('scenarios add', 'late');
  app.cli('set', '/a', '--title', 'first');
  app.cli('publish');
  app.cli('undo');
  app.cli('scenarios use', 'late');
  app.cli('set', '/first', '--title', 'second');
  app.cli('publish');
  const page = await app.launch();
  await app.menu('scenarios.use.1');
  await expect(page.getByRole('button', { name: '1 conflict' })).toBeVisible();
  await app.menu('site.publish');
  const publishOnly = page.getByRole('button', { name: 'Publish only' });
  await expect(publishOnly).toBeDisabled();
  await page.getByRole('dialog').getByRole('button', { name: 'Settle…' }).click();
  const dialog = page.getByRole('dialog', { name: 'Conflicts with the published site' });
  await dialog.getByRole('radiogroup').getByText('main').click();
  await dialog.getByRole('button', { name: 'Settle', exact: true }).click();
  await publishOnly.click();
  await expect(page.getByRole('dialog')).toHaveCount(0);
  expect(app.redirects()).toEqual(['/first → /a', '/second → /a']);
});

test('a colleague’s copy comes in, and an unrelated file is compared by URL', async ({ app }) => {
  app.publishSite('/a');
  const [copy, stranger] = [join(app.folder, 'copy.regraft'), join(app.folder, 'stranger.regraft')];
  copyFileSync(app.site, copy);
  runBuiltCli(['add', copy, 'theirs']);
  runBuiltCli(['import', stranger, app.file('pages.txt', '/z\n/z/y\n')]);
  app.cli('add', 'ours');
  const page = await app.launch();
  const treeItems = (name: string) => page.getByRole('tree', { name }).getByRole('treeitem');
  const bringIn = async (file: string) => {
    await app.chooseFiles(file);
    await app.menu('scenarios.addCopy');
    await page.getByRole('dialog').getByRole('button', { name: 'Add' }).click();
  };
  await bringIn(stranger);
  await page.getByRole('button', { name: 'Compare by URL' }).click();
  await expect(treeItems('Before')).toHaveText([/^Home/, /^aRemoved/, /^oursRemoved/]);
  await expect(treeItems('After')).toHaveText([/^Home/, /^ZAdded/, /^YAdded/]);
  await bringIn(copy);
  await expect(treeItems('After')).toHaveText([/^Home/, /^theirsAdded/]);
  await page.getByRole('button', { name: 'Merge…' }).click();
  await page.getByRole('dialog').getByRole('button', { name: 'Merge', exact: true }).click();
  await expect(treeItems('After')).toHaveText([]);
  expect(app.json('changes')).toMatchObject([{ kinds: ['added'] }, { kinds: ['added'] }]);
});
