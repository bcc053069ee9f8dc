// @module-tag slow
// Commands in one process take turns at every `await`, so one that read first and wrote later would always lose here.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { promisify } from 'node:util';
import { expect, onTestFinished, test } from 'vitest';
import { Engine } from '../../../src-main/engine/engine';
import { cliSite } from '../../support/cli';
import { folderOf } from '../crawl/support';

const NAMES = ['qa', 'qb', 'qc', 'qd'];

test.each<[string, (name: string) => string[], string]>([
  ['types add', (name) => [name], 'types list'],
  ['fields add', (name) => ['page', name], 'types list'],
  ['vocabularies add', (name) => [name], 'vocabularies list'],
  ['languages add', (name) => [name], 'languages list'],
  ['patterns add', (name) => [`${name}/[node:title]`], 'patterns list'],
  ['rewrites add', (name) => [`/${name}/{id}`, `/to-${name}/{id}`], 'rewrites list'],
  ['routes add', (name) => [`/${name}`], 'routes list'],
  ['hosts add', (name) => [`https://${name}.example.org`], 'hosts list'],
  ['cleaning', (name) => ['--letter', `${name[1]}=${name}`], 'cleaning'],
])('“%s” four times at once keeps all four', async (command, argsFor, listing) => {
  const site = cliSite();
  await site.run('new', '--base-url', 'https://example.org');
  await Promise.all(NAMES.map((name) => site.run(command, ...argsFor(name))));
  const listed = JSON.stringify(await site.json(listing));
  expect(NAMES.filter((name) => listed.includes(name))).toEqual(NAMES);
});

test('options that are set at once are all kept', async () => {
  const site = cliSite();
  await site.run('new');
  await Promise.all([
    site.run('navigation', '--home-label', 'Start'),
    site.run('navigation', '--menu-depth', '3'),
    site.run('cleaning', '--separator', '_'),
    site.run('cleaning', '--max-length', '77'),
    site.run('types set', 'page', '--label', 'Leaf'),
    site.run('types set', 'page', '--parents', 'page'),
  ]);
  expect(await site.json('navigation')).toMatchObject({ homeLabel: 'Start', menuDepth: 3 });
  expect(await site.json('cleaning')).toMatchObject({ separator: '_', maxLength: 77 });
  expect(await site.json('types list')).toContainEqual(expect.objectContaining({ label: 'Leaf', parents: ['page'] }));
});

async function importAtOnce(runImport: (site: ReturnType<typeof cliSite>, file: string) => Promise<unknown>) {
  const site = cliSite();
  await Promise.all(NAMES.map((name) => runImport(site, site.file(`${name}.txt`, `/${name}\n`))));
  expect((await site.urls()).sort()).toEqual(['/', ...NAMES.map((name) => `/${name}`)]);
  expect(readdirSync(site.folder).filter((name) => !name.endsWith('.txt'))).toEqual(['site.regraft']);
}

test('imports into a file that does not exist yet are all kept', () =>
  importAtOnce((site, file) => site.run('import', file)));

test('so are those of several processes', () =>
  importAtOnce((site, file) => promisify(execFile)(process.execPath, ['out/main/cli.js', 'import', site.path, file])));

test('of two crawls at once the second is refused, and the first imports its own pages', async () => {
  const site = cliSite();
  const crawl = (name: string) =>
    site.attempt('crawl', folderOf({ [`${name}.html`]: '<p>Text' }), '--base-url', 'https://example.org', '--json');
  // As a crash leaves it.
  site.file('site.regraft.crawl.lock', '');
  const [first, second] = await Promise.all([crawl('first'), crawl('second')]);
  expect([first.code, JSON.parse(second.stdout)]).toMatchObject([0, { error: { code: 'file-busy' } }]);
  expect(await site.urls()).toContain('/first.html');
  expect(readdirSync(site.folder)).toEqual(['site.regraft']);
});

test('a draft of the window’s is applied on top of what was stored while it was being written', async () => {
  const site = cliSite();
  await site.run('new');
  const window = new Engine();
  onTestFinished(() => window.close());
  await window.call('site.open', { file: window.grant(site.path, 'edit') });
  await site.run('routes add', '/doomed', '--id', 'doomed');
  const { routes, cleaning } = (await window.call('site.summary', {}))!.settings;
  await site.run('routes add', '/theirs');
  await site.run('routes remove', 'doomed');
  await site.run('cleaning', '--max-length', '77');
  const values = {
    routes: [...routes, { ...routes.at(-1)!, id: 'ours', path: '/ours' }],
    cleaning: { ...cleaning, separator: '_' },
  };
  await window.call('edit', { command: { name: 'settings', input: { values, base: { routes, cleaning } } } });
  expect(await site.json('routes list')).toMatchObject([{ path: '/ours' }, { path: '/theirs' }]);
  expect(await site.json('cleaning')).toMatchObject({ separator: '_', maxLength: 77 });
});
