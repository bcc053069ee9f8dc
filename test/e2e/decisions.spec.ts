import { expect, test } from '../support/app';

test('one key decides a page and goes on, and one step applies the decisions', async ({ app }) => {
  app.publishSite('/study/fees', '/study/costs', '/old', '/news');
  app.cli('import', app.file('clicks.csv', 'Page,Clicks\n/study/fees,90\n/news,10'));
  app.cli('bulk', '--branch', '/study', '--set', 'owner=Dean');
  const page = await app.launch();
  const { keyboard } = page;
  await expect(app.row('/news')).toContainText('Clicks10');

  await app.menu('view.decisions');
  await page.getByRole('option', { name: /Dean.*0 of 3 decided, 0% of clicks/ }).click();
  await expect(app.row('/study')).toHaveAttribute('aria-selected', 'true');
  await expect(app.row('/old')).toBeHidden();
  await keyboard.type('123fees\n');
  await expect(app.row('/study/costs')).toContainText('Merge');
  await expect(page.getByRole('complementary')).toContainText('Intofees');
  await expect(page.getByText('3 of 6 decided, 90% of clicks')).toBeVisible();
  await app.expectAccessible();

  await page.getByRole('button', { name: 'Remove the filter: Owner is Dean' }).click();
  await app.row('/old').click();
  await keyboard.press('4');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/Home/, /study/, /news/]);
  await keyboard.type('fees');
  await expect(page.getByRole('dialog').getByRole('option')).toHaveText([/fees/]);
  await page.getByRole('dialog').getByText('410').click();
  await keyboard.press('ControlOrMeta+Enter');
  await expect(app.row('/news')).toHaveAttribute('aria-selected', 'true');
  await keyboard.press('3');
  await page.getByRole('button', { name: 'Choose later' }).click();
  await expect(app.row('/news')).toContainText('Merge');
  expect(app.redirects()).toEqual([]);

  // Pressed twice before the engine answers, as by a double click.
  await page
    .getByRole('button', { name: 'Apply…' })
    .evaluate((button: HTMLElement) => [button.click(), button.click()]);
  await expect(page.getByRole('dialog')).toContainText('1 decision cannot be applied yet');
  await expect(page.getByRole('dialog').getByRole('option').filter({ hasText: '/old' })).toHaveText('/old410 Gone');
  await page.getByRole('button', { name: 'Apply 2 decisions' }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(app.row('/old')).toBeHidden();
  expect(app.redirects()).toEqual(['/old → 410', '/study/costs → /study/fees']);
});

test('a title keeps its room beside any number of columns and badges', async ({ app }) => {
  const title = 'Environmental science and policy';
  app.publishSite('/a');
  app.cli('add', title, '--pin', '/b', '--draft', '--audience', 'staff', '--hide-from-menus');
  const page = await app.launch();
  await page.getByRole('button', { name: 'Columns' }).click();
  await page.keyboard.press('ControlOrMeta+a');
  await expect(page.locator('.tree-head')).toContainText('Created');
  expect((await page.locator('.tree').getByTitle(title, { exact: true }).boundingBox())!.width).toBeGreaterThan(80);
});

test('the inspector shows what the selected pages share, and edits all of them', async ({ app }) => {
  app.publishSite('/a', '/b', '/c');
  app.cli('bulk', '--all', '--set', 'owner=Dean');
  app.cli('bulk', '--where', 'url=/a', '--set', 'notes=Old');
  const page = await app.launch();
  const inspector = page.getByRole('complementary');
  await app.row('/a').click();
  await app.row('/b').click({ modifiers: ['Shift'] });
  await expect(inspector.getByRole('heading')).toHaveText('2 pages');
  await expect(inspector.getByLabel('Owner')).toHaveValue('Dean');
  await expect(inspector.getByLabel('Notes')).toHaveAttribute('placeholder', 'Mixed');
  await app.expectAccessible();
  await inspector.getByLabel('Owner').fill('Bursar');
  await app.row('/c').click();
  await expect
    .poll(() =>
      app
        .json('table', '--columns', 'owner,notes')
        .map(({ owner, notes }: Record<string, string>) => `${owner} ${notes}`),
    )
    .toEqual(['Dean ', 'Bursar Old', 'Bursar ', 'Dean ']);
});
