import { expect, test } from '../support/app';
import { pick } from '../support/pick';

test('clicks show on pages and branches, and old URLs get their fates by traffic', async ({ app }) => {
  app.publishSite('/study/fees', '/study/housing', '/study/library', '/contact');
  const old = ['/Study/Fees.html', '/Study/Housing.html', '/Study/Library.html', '/zzz', '/qqq'];
  app.cli('import', app.file('404s.txt', old.join('\n')), '--as', 'old-urls');
  const clicks = ['/study,5', '/study/fees,40', '/study/housing,0', '/zzz,30', '/Study/Library.html,20', '/qqq,5'];
  app.cli('import', app.file('clicks.csv', ['Top pages,Clicks', ...clicks].join('\n')));
  const page = await app.launch();

  const cell = (url: string) => app.row(url).locator('.tree-cell');
  await expect(cell('/study')).toHaveText('Clicks in the branchΣ45');
  await app.goTo('/study/library');
  await expect(cell('/study')).toHaveText('Clicks5');
  await expect(cell('/study/housing')).toHaveText('Clicks0');
  await expect(cell('/study/library')).toHaveText('');
  await expect(page.getByRole('complementary')).toContainText('This pageNo data');
  await app.row('/study').click();
  await expect(page.getByRole('complementary')).toContainText('The whole branch45 clicks45% of all');

  await app.menu('view.matching');
  const rows = page.getByRole('listbox', { name: 'Old URLs without a fate' }).getByRole('option');
  const details = page.getByRole('region', { name: 'The selected old URL' });
  await expect(rows).toHaveText([/^30\/zzz/, /^20\/Study\/Library/, /^5\/qqq/, /^No data/, /^No data/]);
  await details.getByRole('button', { name: /410/ }).click();
  await expect(details).toContainText('The same path, apart from case');
  await app.expectAccessible();
  await details.getByRole('button', { name: 'Accept library' }).click();
  await expect(details.getByRole('row', { name: /^URL/ })).toContainText('/qqq');
  await details.getByRole('button', { name: 'Another page…' }).click();
  await page.getByRole('dialog').getByRole('combobox').fill('contact');
  await page.getByRole('button', { name: 'Redirect', exact: true }).click();
  await expect(rows).toHaveCount(2);
  await pick(page, /Confidence/, '80% or more');
  await page.getByRole('button', { name: 'Accept 2 suggestions' }).click();
  await expect(page.getByText('No old URL waits for a fate')).toBeVisible();
  await expect(page.locator('.view[data-pane]'), 'the button that had the focus is gone').toBeFocused();
  expect(app.redirects()).toEqual([
    '/Study/Fees.html → /study/fees',
    '/Study/Housing.html → /study/housing',
    '/Study/Library.html → /study/library',
    '/qqq → /contact',
    '/zzz → 410',
  ]);
  await app.menu('edit.undo');
  await expect(rows).toHaveCount(2);

  await app.menu('edit.redo');
  await page.getByRole('button', { name: 'Import old URLs…' }).click();
  await page
    .getByRole('dialog', { name: 'Import: Old URLs without a page' })
    .getByRole('textbox')
    .fill('/lost\n/missing');
  await expect(page.getByRole('dialog')).toContainText('2 old URLs waiting for a fate');
});

test('a hundred old URLs are decided by keyboard, and one choice teaches its neighbours', async ({ app }) => {
  const numbers = Array.from({ length: 96 }, (_, at) => 100 + at);
  const pages = [
    '/arts/staff,Staff',
    '/arts/contact,Contact',
    '/law/staff,Staff',
    '/law/contact,Contact',
    '/jobs,Jobs',
  ];
  const old = ['/dept7/staff,Our people', '/dept7/contact,', '/qqq,', '/zzz,'];
  const csv = (name: string, rows: string[]) => app.file(name, ['url,title', ...rows].join('\n'));
  app.cli('import', csv('pages.csv', [...pages, ...numbers.map((n) => `/news/${n},Story ${n}`)]));
  app.cli('import', csv('old.csv', [...old, ...numbers.map((n) => `/show.php?id=${n},`)]), '--as', 'old-urls');
  const page = await app.launch();
  await page.getByRole('button', { name: 'Publish and export…' }).focus();
  await app.menu('view.matching');
  const list = page.getByRole('listbox', { name: 'Old URLs without a fate' });
  await expect(list).toBeFocused();
  const sides = (fact: string) => page.getByRole('row', { name: new RegExp(`^${fact}`) }).getByRole('cell');
  await list.getByRole('option', { name: /dept7\/staff/ }).click();
  await expect(sides('Title')).toHaveText(['Our people', 'Staff']);
  await page.keyboard.press('ArrowRight');
  await expect(sides('URL')).toHaveText(['/dept7/staff', '/law/staff']);
  await page.keyboard.press('Enter');
  await page.keyboard.press('Home');
  await expect(sides('URL')).toHaveText(['/dept7/contact', '/law/contact']);

  // No key waits for the answer to the one before.
  await page.keyboard.type(`1fjobs\n${'\n'.repeat(96)}g`);
  await expect(page.getByText('No old URL waits for a fate')).toBeVisible({ timeout: 120_000 });
  expect(app.redirects()).toEqual([
    '/dept7/contact → /law/contact',
    '/dept7/staff → /law/staff',
    '/qqq → /jobs',
    ...numbers.map((n) => `/show.php?id=${n} → /news/${n}`),
    '/zzz → 410',
  ]);
});
