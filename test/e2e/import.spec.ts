import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import readXlsx from 'read-excel-file/node';
import writeXlsx from 'write-excel-file/node';
import { expect, test } from '../support/app';
import { pick } from '../support/pick';

test('a first import is previewed, remapped and saved, and cancelling leaves nothing', async ({ app }) => {
  const rows = [
    'URL;Name;Label;Parent',
    '/cafe;x;Café;',
    '/cafe/menu;y;Menu;/cafe',
    '/cafe;x;Café;',
    'mailto:a@example.org;z;Mail;',
    ';w;Shop;',
  ];
  const file = app.file('pages.csv', Buffer.from(rows.join('\r\n'), 'latin1'));
  const page = await app.launch(null);
  const dialog = page.getByRole('dialog', { name: 'Import a site' });

  await app.dropFiles(file);
  await expect(dialog.getByRole('definition')).toHaveText(['5', '3', '1', '0', '1']);
  await expect(page.locator('.welcome')).toBeVisible();
  await dialog.getByRole('button', { name: 'Cancel' }).click();
  await page.getByRole('button', { name: /^Import/ }).click();
  await app.chooseFiles(file);
  await dialog.getByRole('button', { name: 'Choose files…' }).click();
  await expect(dialog.getByRole('button', { name: /Encoding/ })).toHaveText('Windows-1252 (detected)');
  await pick(page, /Column Label/, 'Title');
  await dialog.getByRole('row', { name: 'Café' }).getByRole('button').click();
  await expect(dialog.getByRole('row', { name: 'Menu' })).toContainText('/cafe/menu');
  await app.expectAccessible();
  await dialog.getByRole('tab', { name: /Rows to check/ }).click();
  const reasons = dialog.getByRole('listbox', { name: 'Reasons' }).getByRole('option');
  await expect(reasons).toHaveText([/Rejected1/, /Duplicate1 row\/cafe is already on line \d/]);
  await reasons.last().click();
  await expect(dialog.getByRole('listbox', { name: /^Rows/ })).toContainText('Line 4/cafe');
  await expect(dialog).toContainText('1 page has no URL in the file');
  await dialog.getByRole('tab', { name: /Planned/ }).click();
  await expect(dialog.getByRole('option')).toHaveText(['Shop/shop']);

  const submit = dialog.getByRole('button', { name: 'Import and save…' });
  await app.chooseFiles();
  await submit.click();
  await expect(submit).toBeEnabled();
  expect(existsSync(app.site)).toBe(false);
  await app.chooseFiles(app.site);
  await submit.click();
  await expect(dialog).toBeHidden();
  await expect(page.getByRole('button', { name: '1 unpublished' })).toBeVisible();
  expect(app.cli('list')).toContain('/cafe/menu');
});

test('an open site takes a pasted plan and a later crawl, each as one undo step', async ({ app }) => {
  app.publishSite('/a/one', '/a/two', '/b');
  const before = app.cli('list');
  const page = await app.launch();
  const dialog = page.getByRole('dialog', { name: 'Import' });
  const submit = dialog.getByRole('button', { name: 'Import', exact: true });

  await app.menu('site.import');
  await dialog.getByRole('textbox').fill('Events\n  Open day\nNews');
  await page.keyboard.press('Escape');
  await page.getByRole('dialog', { name: 'Discard what you entered?' }).getByRole('button', { name: 'Cancel' }).click();
  await expect(dialog).toContainText('3 new pages A plan');
  await dialog.getByRole('tab', { name: /Changes/ }).click();
  await expect(dialog.getByRole('option').nth(1)).toHaveText('Open dayNew page/events/open-day');
  expect(app.cli('list')).toBe(before);
  await submit.click();
  await expect(dialog).toBeHidden();
  expect(app.cli('list')).toContain('/events/open-day');
  await page.getByRole('region', { name: 'Notifications' }).getByRole('button', { name: 'Undo' }).click();
  await expect.poll(() => app.cli('list')).toBe(before);

  await app.dropFiles(app.file('crawl.txt', '/\n/a\n/a/one\n/a/three\n/b\n'));
  await dialog.getByRole('tab', { name: /Appeared/ }).click();
  await expect(dialog.getByRole('option')).toHaveText(['/a/three']);
  await dialog.getByRole('tab', { name: /Vanished/ }).click();
  await expect(dialog.getByRole('option')).toHaveText(['/a/two']);
  await app.expectAccessible();

  await app.dropFiles(app.file('broken.xml', '<?xml version="1.0"?><urlset><url><loc>/x</url>'));
  await expect(dialog.getByRole('alert')).toContainText('broken.xml');
  await expect(submit).toBeDisabled();
  await dialog.getByRole('button', { name: 'Leave out broken.xml' }).click();
  await submit.click();
  await expect(dialog).toBeHidden();
  expect(app.cli('list')).toContain('/a/three');
});

test('an edited sheet shows its changes and conflicts, on the sheet that the user chooses', async ({ app }) => {
  app.publishSite('/a/one', '/b');
  const folder = join(app.folder, 'out');
  app.cli('export', 'xlsx', '--out', folder);
  const [exported] = await readXlsx(
    join(
      folder,
      readdirSync(folder).find((name) => name.endsWith('.xlsx'))!,
    ),
  );
  const titleAt = exported!.data[0]!.indexOf('Title');
  const titles: Record<string, string> = { a: 'Arts', b: 'Books' };
  const data = exported!.data.map((row) => row.with(titleAt, titles[row[titleAt] as string] ?? row[titleAt]!));
  const file = join(app.folder, 'edited.xlsx');
  await writeXlsx([
    { sheet: 'Links', data: [['/x'], ['/y']] },
    { sheet: 'Edits', data },
  ]).toFile(file);
  app.cli('set', '/b', '--title', 'Blog');

  const page = await app.launch();
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await app.dropFiles(file);
  await pick(page, /Links \(detected\)/, 'Edits');
  await expect(dialog).toContainText('1 changed page');
  await expect(dialog.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  const conflict = dialog.getByRole('radiogroup', { name: 'Both sides changed “Blog”: title.' });
  await app.expectAccessible();
  await conflict.getByText('Books').click();
  await expect(dialog).toContainText('2 changed pages');
  await dialog.getByRole('tab', { name: /Changes/ }).click();
  await expect(dialog.getByRole('option')).toHaveText([/Renamed from “a”\/a\/arts/, /\/arts\/one/, /\/blog\/books/]);
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => app.redirects()).toEqual(['/a → /arts', '/a/one → /arts/one', '/b → /books']);
});

test('what a file leaves open is asked or said, and one click settles it', async ({ app }) => {
  app.cli('import', app.file('pages.txt', 'https://example.org/\nhttps://example.org/a\nhttps://example.org/b\n'));
  const page = await app.launch();
  const dialog = page.getByRole('dialog', { name: 'Import' });
  const submit = dialog.getByRole('button', { name: 'Import', exact: true });

  const rows = ['Old URL,New URL,Final URL', '/a,/x,/about', '/b,/y,/about', 'https://blog.example.org/c,/z,/about'];
  await app.dropFiles(app.file('plan.csv', rows.join('\n')));
  await expect(submit).toBeDisabled();
  await dialog.getByRole('button', { name: /^“Final URL”/ }).click();
  await dialog.getByRole('button', { name: 'Add the hosts' }).click();
  await expect(dialog).toContainText('1 new host');
  await app.expectAccessible();
  await dialog.getByRole('button', { name: 'Import as: Mapping sheet' }).click();
  await expect(dialog).toContainText('1 page moves · 2 pages are merged');
  await expect(dialog.getByRole('option').filter({ hasText: 'Merged into' })).toHaveCount(2);
  await submit.click();
  await expect(dialog).toBeHidden();
  expect(app.redirects()).toEqual(['/a → /about', '/b → /about', 'https://blog.example.org/c → /about']);

  await app.dropFiles(app.file('traffic.csv', 'Page,Clicks\n/a,5\n/lost,40\n'));
  await dialog.getByRole('tab', { name: /Traffic without a page/ }).click();
  await expect(dialog.getByRole('option')).toHaveText(['/lost40']);
  await dialog.getByRole('button', { name: /^Import as: Old URLs/ }).click();
  await expect(dialog).toContainText('1 old URL waiting for a fate · clicks for 2 URLs');
});

test('a rule that its server never reaches is set aside, and one click keeps it', async ({ app }) => {
  app.cli(
    'import',
    app.file('pages.txt', 'https://example.org/\nhttps://example.org/new\nhttps://example.org/special\n'),
  );
  const page = await app.launch();
  const dialog = page.getByRole('dialog', { name: 'Import' });
  await app.dropFiles(app.file('htaccess.txt', 'Redirect 301 /old /new\nRedirect 301 /old/a.html /special\n'));
  await expect(dialog).toContainText('1 rule that the original never reaches');
  await dialog.getByRole('button', { name: 'Keep rules that are never reached' }).click();
  await expect(dialog.getByRole('checkbox', { name: 'Keep rules that are never reached' })).toBeChecked();
  await expect(dialog).toContainText('3 new redirects');
  await dialog.getByRole('button', { name: 'Import', exact: true }).click();
  await expect.poll(() => app.redirects()).toContain('/old/a.html → /special');
});
