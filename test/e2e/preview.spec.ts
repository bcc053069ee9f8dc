import { expect, test } from '../support/app';

test('an editor sees a page before and after a new title, and opens it in the browser', async ({ app }) => {
  app.publishSite('/study/fees', '/study/law');
  app.cli('add', 'Open day', '--draft');
  const page = await app.launch();
  await expect(page.getByRole('option', { name: /Open day/ })).toContainText('/open-day');
  const opened = await app.electron.evaluateHandle(({ shell }) => {
    const urls: string[] = [];
    shell.openExternal = async (url) => void urls.push(url);
    return urls;
  });
  await app.goTo('/study/fees');
  await app.menu('page.openPublished');
  await expect(page.getByText('The site has no address yet').first()).toBeVisible();

  app.cli('site', '--base-url', 'https://www.example.org');
  await app.menu('view.preview');
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Tuition');
  const cells = (part: string) => page.getByRole('row', { name: new RegExp(`^${part} Changes`) }).getByRole('cell');
  await expect(cells('URL')).toHaveText([
    'https://www.example.org/study/fees',
    'https://www.example.org/study/tuition',
  ]);
  for (const part of ['Breadcrumb', 'Menu', 'Search result']) await expect(cells(part)).toHaveText([/fees/, /Tuition/]);
  await page.keyboard.press('Enter');
  await expect.poll(() => app.redirects()).toEqual(['/study/fees → /study/tuition']);
  await app.menu('page.openPublished');
  await app.menu('page.openDraft');
  await expect
    .poll(() => opened.jsonValue())
    .toEqual(['https://www.example.org/study/fees', 'https://www.example.org/study/tuition']);

  // Search engines see neither side, so its new URL changes nothing there.
  app.cli('set', '/study', '--audience', 'staff');
  app.cli('publish');
  await expect(page.getByRole('table').getByText('Search engines do not see this page.')).toHaveCount(2);
  await page.getByRole('textbox', { name: 'Title', exact: true }).fill('Costs');
  await expect(cells('URL')).toHaveCount(2);
  await expect(cells('Search result')).toHaveCount(0);
  await app.quit();
});
