import { expect, test } from 'vitest';
import { publishedSite } from '../../support/cli';

test('a typed URL with spaces or capitals is kept, with a warning, and only when it is typed', async () => {
  const site = await publishedSite('/study/summer', '/about');
  const warnings = async (command: string, ...args: string[]) =>
    (await site.json(command, ...args)).warnings.map((each: { message: string }) => each.message);
  expect(await warnings('set', '/study/summer', '--pin', '/Summer School')).toEqual([
    '/Summer School will show in links as /Summer%20School. “summer-school” would be easier to share than “Summer School”.',
  ]);
  expect(await site.urls()).toContain('/Summer%20School');
  expect(await warnings('add', 'Fees', '--under', '/Summer School', '--slug', 'fees')).toEqual([]);
  expect(await warnings('set', '/about', '--slug', 'About')).toEqual([expect.stringContaining('has capitals')]);
  expect(await warnings('move', '/About', '--to', '/study')).toEqual([]);
  expect(await warnings('move', '/study/About', '--to', '/', '--keep-urls')).toEqual([]);
  expect(await warnings('add', 'Café', '--pin', '/café/menu_2.html')).toEqual([]);
  await site.run('publish');
  await site.run('set', '/Summer School', '--auto');
  expect(await warnings('revert', '/study/summer')).toEqual([]);
});

test('a move’s share of clicks has those of the pages that were merged into it, each once', async () => {
  const site = await publishedSite('/fees', '/costs', '/prices', '/about');
  await site.run('import', site.file('clicks.csv', 'url,clicks\n/fees,1\n/costs,20\n/prices,300\n/about,4000\n'));
  await site.run('remove', '/prices', '--redirect-to', '/costs');
  expect((await site.json('remove', '/costs', '--redirect-to', '/fees')).clicks.affected).toBe(320);
  await site.run('publish');
  expect((await site.json('move', '/fees', '--to', '/about')).clicks).toEqual({ affected: 321, total: 4321 });
  expect((await site.json('scenarios list'))[0].clicksAffected).toBe(321);
});

test('a new draft page is listed with the URL that it will have', async () => {
  const site = await publishedSite('/news');
  await site.run('add', 'Open day', '--under', '/news', '--draft');
  expect(await site.json('changes')).toMatchObject([{ to: null, draftUrl: '/news/open-day' }]);
  expect((await site.run('changes')).stdout).toContain('/news/open-day (draft)');
});

test('pages that lose their audience by a move or a merge are named', async () => {
  const site = await publishedSite('/staff/pay/scales', '/staff/leave', '/about');
  await site.run('set', '/staff', '--audience', 'staff');
  const warnings = async (command: string, ...args: string[]) => (await site.json(command, ...args)).warnings;
  expect(await warnings('move', '/staff/pay/scales', '--to', '/staff')).toEqual([]);
  expect(await warnings('move', '/staff/pay', '--to', '/')).toMatchObject([{ code: 'becomes-public', url: '/pay' }]);
  await site.run('decisions set', 'merge', '/staff', '--to', '/about');
  expect(await warnings('decisions apply')).toMatchObject([{ url: '/about/leave' }, { url: '/about/scales' }]);
});
