import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, test } from '../support/app';

test('a host is added, gets branches by drag and dialog, is folded back in, and the site moves', async ({ app }) => {
  app.publishSite('/news/launch', '/shop/hats', '/about');
  app.cli('site', '--base-url', 'https://example.org');
  const page = await app.launch();
  const dialog = page.getByRole('dialog');
  const hostRow = (name: string) => page.getByRole('row').filter({ hasText: name });
  const submit = async (name: string) => {
    await app.expectAccessible('[role=dialog]');
    await dialog.getByRole('button', { name, exact: true }).click();
    await expect(dialog).toBeHidden();
  };

  await app.menu('settings.open');
  await page.getByRole('tab', { name: 'Hosts' }).click();
  await page.getByRole('button', { name: 'Add host…' }).click();
  await dialog.getByLabel('Address').fill('example.org');
  await expect(dialog.getByRole('button', { name: 'Add' })).toBeDisabled();
  await dialog.getByLabel('Address').fill('blog.example.org');
  await dialog.getByLabel('Also known as').fill('http://blog.example.org');
  await submit('Add');
  app.cli('hosts add', 'https://shop.example.org/store/');
  await hostRow('shop.example.org').getByRole('button', { name: 'Give it a home page…' }).click();
  await dialog.getByText('A page of this site').click();
  await dialog.getByRole('combobox').fill('shop');
  await expect(dialog.locator('.edit-preview')).toContainText('https://shop.example.org/store/');
  await submit('Make it the home page');
  await expect(hostRow('shop.example.org').getByRole('cell')).toContainText(['/store/', '2', '0']);
  await app.expectAccessible('.settings');

  await app.menu('view.tree');
  await app.dragOver(app.row('/news'), app.row('/about'));
  await app.moveOver(page.locator('.tree-hosts').getByText('blog.example.org'));
  await expect(page.locator('.move-chip')).toContainText('https://blog.example.org/news');
  await app.expectAccessible('.tree-hosts');
  await page.mouse.up();
  await expect(app.row('news')).toContainText('https://blog.example.org/news');
  await expect(page.locator('.full-url')).toHaveText('https://blog.example.org/news');
  await expect(page.locator('.tree-hosts')).toBeHidden();
  await app.drag(app.row('/about'), app.row('shop'));
  await expect(app.row('about')).toContainText('https://shop.example.org/store/about');
  await app.expectAccessible('.tree');
  expect(app.redirects()).toContain('/news/launch → https://blog.example.org/news/launch');

  await app.menu('view.diagram');
  await expect(page.getByRole('treeitem', { level: 1 })).toContainText([
    'example.org',
    'shop.example.org',
    'blog.example',
  ]);
  await app.expectAccessible('.diagram');

  await app.menu('view.tree');
  await app.drag(app.row('shop'), app.row('/'));
  await expect(app.row('/shop')).toBeVisible();
  await app.row('news').click();
  await app.menu('page.moveTo');
  await dialog.getByRole('combobox').fill('shop.example');
  await expect(dialog.locator('.edit-preview')).toContainText('https://shop.example.org/store/news');
  await submit('Move');

  await app.menu('hosts.move');
  await dialog.getByLabel('New address').fill('https://example.com');
  await expect(dialog.getByRole('option').filter({ hasText: 'https://example.org/about' })).toContainText(
    'https://example.com/shop/about',
  );
  await submit('Move');
  await expect.poll(() => app.redirects()).toContain('https://example.org/shop/hats → /shop/hats');

  const askedFor = new Set();
  const server = createServer(({ headers }, response) => response.end(void askedFor.add(headers.host)));
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  await app.answerQuestions('Verify');
  await app.menu('site.verify');
  await dialog.getByLabel('Server’s address').fill(`http://127.0.0.1:${(server.address() as AddressInfo).port}`);
  await dialog.getByRole('button', { name: /All hosts/ }).click();
  await page.getByRole('option', { name: 'blog.example.org', exact: true }).click();
  await dialog.getByRole('button', { name: 'Verify' }).click();
  await expect(dialog).toContainText('as they should');
  await app.expectAccessible('[role=dialog]');
  server.close();
  expect([...askedFor]).toEqual(['blog.example.org']);
});

test('pattern rules are written, tried and reordered, and a branch is sent away page by page', async ({ app }) => {
  app.publishSite('/products/7', '/item/live', '/blog/post');
  app.cli('import', app.file('clicks.csv', 'Top pages,Clicks\n/item/7,30\n/item/8,2\n'));
  app.cli('rule set', '^/item/(\\d+)$', '--regex', '--to', 'https://archive.example/$1');
  const page = await app.launch();
  const dialog = page.getByRole('dialog');
  const matches = page.getByRole('listbox', { name: 'URLs that it matches' }).getByRole('option');

  await app.row('/blog').click();
  await app.menu('page.remove');
  await dialog.getByRole('button', { name: /What happens/ }).click();
  await page.getByRole('option', { name: 'Remove too', exact: true }).click();
  await dialog.getByText('An outside URL').click();
  await dialog.getByLabel('Outside URL', { exact: true }).fill('https://blog.example.org');
  await dialog.getByText('Send each page').click();
  await app.expectAccessible('[role=dialog]');
  await dialog.getByRole('button', { name: 'Remove', exact: true }).click();
  await expect.poll(() => app.redirects()).toContain('/blog/post → https://blog.example.org/post');

  await app.menu('view.redirects');
  await page.getByRole('tab', { name: 'Pattern rules' }).click();
  await page.getByRole('button', { name: 'Add pattern rule…' }).click();
  await dialog.getByRole('textbox', { name: 'Pattern' }).fill('/item/{id}');
  await dialog.getByLabel('URL', { exact: true }).fill('/products/{name}');
  await expect(dialog.locator('.edit-preview')).toContainText('{name}');
  await dialog.getByLabel('URL', { exact: true }).fill('/products/{id}');
  await dialog.getByText('Ignore upper and lower case').click();
  await dialog.getByLabel('Try a URL').fill('/ITEM/hat');
  await dialog.getByLabel('Try a URL').press('Enter');
  await expect(dialog.locator('.pattern-tried')).toContainText('/products/hat');
  await expect(dialog.getByRole('option').filter({ hasText: '/item/7' })).toContainText('Another rule comes first');
  await expect(dialog.getByRole('option').filter({ hasText: '/item/live' })).toContainText('A live page wins');
  await app.expectAccessible('[role=dialog]');
  await dialog.getByRole('button', { name: 'Save' }).click();

  const rules = page.getByRole('listbox', { name: 'Pattern rules' });
  await expect(rules.getByRole('option', { selected: true })).toContainText('/item/{1}');
  await rules.press('Alt+ArrowUp');
  await expect(rules.getByRole('option')).toContainText(['/item/{1}', '^/item/(\\d+)$']);
  await expect(matches.filter({ hasText: '/item/7' })).toContainText('/products/7');
  await app.expectAccessible('.view[data-pane]');
  expect(app.json('resolve', '/Item/7').location).toBe('/products/7');

  await page.getByRole('tab', { name: 'Old URLs' }).click();
  await page.getByRole('button', { name: 'Add redirect…' }).click();
  await dialog.getByLabel('Old URL').fill('/?page=contact');
  await dialog.getByText('Another URL').click();
  await dialog.getByLabel('URL', { exact: true }).fill('/products');
  await dialog.getByText('Allow other parameters').click();
  await dialog.getByText('Drop the visitor’s query').click();
  await app.expectAccessible('[role=dialog]');
  await dialog.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('option').filter({ hasText: 'page=contact' })).toContainText('drops query');
  await app.expectAccessible('.view[data-pane]');
  expect(app.json('resolve', '/?fbclid=x&page=contact').location).toBe('/products');
});
