import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cliSite, publishedSite, regraft } from '../../support/cli';

test('slug prints one line for each line, with settings merged over the preset', async () => {
  const slugs = async (...args: string[]) => (await regraft(['slug', ...args], 'Sale/Rent\r\n\n???\nThe Tür')).stdout;
  expect(await slugs()).toBe('sale-rent\n\npage\nthe-tur\n');
  expect(await slugs('--preset', 'pathauto', '--lang', 'de')).toBe('salerent\n\n\ntuer\n');
  const file = cliSite().file('settings.yml', 'case: false\npunctuation: {slash: 1}');
  expect(await slugs('--settings', file)).toBe('Sale-Rent\n\n\nTur\n');
  expect(await regraft(['slug', '--settings', `${file}.missing`])).toMatchObject({ code: 1, stdout: '' });
});

test('patterns are previewed, added, explained, changed, removed and undone', async () => {
  const site = await publishedSite('/about');
  await site.run('add', 'Pottery', '--under', '/about', '--field', 'list=Workshops');
  await site.run('add', 'Gala', '--under', '/about');
  const adding = ['/workshops/[node:title]', '--when', 'field:list=Workshops'];
  const { changes } = await site.json('patterns add', ...adding, '--dry-run');
  expect(changes).toMatchObject([{ from: '/about/pottery', to: '/workshops/pottery' }]);
  expect((await site.run('patterns try', ...adding)).stdout).toBe('/about/pottery → /workshops/pottery\n');
  expect(await site.json('patterns list')).toEqual([]);

  await site.run('patterns add', ...adding);
  await site.run('patterns add', '/events/[title]', '--when', 'under=/about', '--when', 'field:list=');
  expect(await site.urls()).toEqual(['/', '/about', '/workshops/pottery', '/events/gala']);
  expect((await site.run('patterns explain', '/events/gala')).stdout).toContain(
    'an ancestor is “about”; “list” has no value',
  );
  await site.run('patterns set', 'events', '--pattern', '/e/[title]');
  await site.run('patterns remove', 'workshops');
  await site.run('undo');
  expect(await site.urls()).toEqual(['/', '/about', '/workshops/pottery', '/e/gala']);
  expect(await site.attempt('patterns add', '/[node:titel]')).toMatchObject({ code: 1 });
  expect(await site.attempt('patterns add', '/[title]', '--when', 'colour=red')).toMatchObject({ code: 2 });
});

test('cleaning options and the trailing slash re-alias the site', async () => {
  const site = await publishedSite();
  await site.run('add', 'R&D at Tromsø');
  await site.run(
    'cleaning',
    '--separator',
    '_',
    '--no-lower-case',
    '--ignored-words',
    'at',
    '--mark',
    '&=remove',
    '--letter',
    'ø=oe',
  );
  await site.run('policy', '--trailing-slash');
  expect(await site.urls()).toEqual(['/', '/RD_Tromsoe/']);
  expect(await site.json('cleaning')).toMatchObject({ separator: '_', transliterate: true });
  expect(await site.attempt('cleaning', '--separator', '/')).toMatchObject({ code: 1 });
});

describe('bulk commands', () => {
  async function mixedSite() {
    const site = await publishedSite('/a/held');
    await site.run('policy', '--on-change', 'keep-url');
    await site.run('set', '/a/held', '--title', 'Renamed');
    await site.run('add', 'Own', '--under', '/a', '--slug', 'mine');
    await site.run('add', 'Bare', '--type', 'person', '--no-alias', '--cms-path', '/user/7');
    return site;
  }

  test.each([
    [
      ['--mode', 'missing'],
      ['/a/held', '/a/mine', '/bare'],
    ],
    [
      ['--mode', 'automatic'],
      ['/a/renamed', '/a/mine', '/user/7'],
    ],
    [
      ['--mode', 'all'],
      ['/a/renamed', '/a/own', '/bare'],
    ],
    [
      ['--mode', 'all', '--branch', '/a'],
      ['/a/renamed', '/a/own', '/user/7'],
    ],
    [
      ['--mode', 'all', '--type', 'person'],
      ['/a/held', '/a/mine', '/bare'],
    ],
  ])('regenerate %s', async (args, urls) => {
    const site = await mixedSite();
    await site.run('regenerate', ...args);
    expect((await site.urls()).slice(2)).toEqual(urls);
  });

  test('a held URL that the user then pins is no longer automatic', async () => {
    const site = await mixedSite();
    await site.run('set', '/a/held', '--pin', '/chosen');
    expect((await site.json('regenerate')).changes).toEqual([]);
  });

  test('removing aliases redirects the published ones', async () => {
    const site = await publishedSite('/a');
    await site.run('add', 'Ana', '--type', 'person', '--cms-path', '/user/7');
    await site.run('publish');
    await site.run('remove-aliases', '--type', 'person');
    expect(await site.redirects()).toEqual(['/ana → /user/7']);
    expect(await site.attempt('remove-aliases')).toMatchObject({ code: 2 });
  });
});

test('routes answer, and no alias may take one', async () => {
  const site = await publishedSite('/about');
  await site.run('routes add', '/admin', '--permission', 'administer');
  await site.run('routes add', '/hello/{name}', '--where', 'name=[a-z ]+');
  await site.run('routes add', '/add/{type}', '--for-each-type', '--permission', 'create {type}');
  const urls = ['/admin', '/hello/ana lima', '/hello/R2', '/add/person', '/add/robot'];
  const statuses = [];
  for (const url of urls) statuses.push((await site.json('resolve', url)).status);
  expect(statuses).toEqual([403, 200, 404, 403, 404]);
  expect((await site.json('add', 'Admin')).url).toBe('/admin-2');
  expect(await site.attempt('set', '/about', '--pin', '/hello/you')).toMatchObject({ code: 1 });
  expect((await site.attempt('routes add', '/about')).stderr).toContain('where “about” lives');
  await site.run('routes add', '/about/{anything}');
  expect((await site.attempt('add', 'Team', '--under', '/about')).stderr).toContain('application’s routes');
  await site.run('routes set', 'admin', '--permission', '');
  expect((await site.json('resolve', '/admin')).status).toBe(200);
  await site.run('routes remove', 'admin');
  expect((await site.json('resolve', '/admin')).status).toBe(404);
});

test('a subtree or pattern rule that takes a route’s URL is a warning', async () => {
  const site = await publishedSite('/about');
  for (const path of ['/user/login', '/item/{id}', '/admin']) await site.run('routes add', path);
  await site.run('rule set', '/user/*', '/admin/old/*', '--to', '/about');
  await site.run('rule set', '^/item/\\d+$', '--regex', '--to', '/about');
  const { stdout } = await site.run('check', '--json');
  expect(stdout.match(/takes \S+/g)).toEqual(['takes /user/login,', 'takes /item/1,']);
});

test('a mass rewrite loses to an alias going out, and always works coming in', async () => {
  const site = await publishedSite();
  await site.run('add', 'Aliased', '--cms-path', '/node/7');
  await site.run('add', 'Bare', '--cms-path', '/node/8', '--no-alias');
  await site.run('rewrites add', '/node/{id}', '/display/{id}');
  expect(await site.urls()).toEqual(['/', '/aliased', '/display/8']);
  expect(await site.json('resolve', '/display/7')).toMatchObject({ status: 200, page: { url: '/aliased' } });
  expect((await site.json('resolve', '/display/9')).status).toBe(404);
  await site.run('export', 'csv', '--aliases', '--out', join(site.folder, 'out'));
  expect(readFileSync(join(site.folder, 'out/rewrites.csv'), 'utf8')).toBe('from,to\n/display/{id},/node/{id}\n');
  await site.run('rewrites remove', '/node/{id}');
  expect(await site.urls()).toContain('/node/8');
});

test('a CMS path answers within its host and base path, and before one made up from an id', async () => {
  const site = await publishedSite();
  await site.run('site', '--base-url', 'https://example.org/docs/');
  await site.run('hosts add', 'https://blog.example.org');
  const { id } = await site.json('add', 'Plain');
  await site.run('add', 'Node', '--cms-path', `/node/${id}`);
  await site.run('rewrites add', '/node/{id}', '/display/{id}');
  expect((await site.json('resolve', `/docs/display/${id}`)).page.title).toBe('Node');
  for (const start of ['/display', '/node', 'https://blog.example.org/display', 'https://blog.example.org/node'])
    expect((await site.json('resolve', `${start}/${id}`)).status).toBe(404);
  expect((await site.attempt('patterns add', 'https://blog.example.org/[title]')).stderr).toContain('makes a path');
});

test('a file keeps its extension through bulk changes that do not name its type, and in a copy', async () => {
  const site = await publishedSite();
  await site.run('add', 'Annual report', '--type', 'file', '--slug', 'ar.pdf');
  await site.run('regenerate', '--mode', 'all');
  await site.run('remove-aliases', '--all');
  await site.run('duplicate', '/ar.pdf');
  expect(await site.urls()).toEqual(['/', '/ar.pdf', '/ar-2.pdf']);
  await site.run('regenerate', '--mode', 'all', '--type', 'file');
  expect(await site.urls()).toContain('/annual-report');
});

test('a mass rewrite’s constraint reaches the server, or the export says that it cannot', async () => {
  const site = await publishedSite();
  const out = join(site.folder, 'out');
  await site.run('rewrites add', '/node/{id}', '/display/{id}', '--where', String.raw`id=\A\d+\z`);
  await site.run('export', 'nginx', '--aliases', '--out', out);
  expect(readFileSync(join(out, 'http.conf'), 'utf8')).toContain(String.raw`/display/(?<rg_1>\d+)`);
  expect(await site.attempt('export', 'netlify', '--aliases', '--out', out)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('Left out: /display/{id}'),
  });
});
