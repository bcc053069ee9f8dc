// The library's host, in this process. `built.test.ts` has the rest of the way.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { LibraryHost } from '../../../src-main/cli/library/host';
import { cliSite, publishedSite } from '../../support/cli';

async function librarySite(site = cliSite(), create: boolean | object = true) {
  const lines: string[] = [];
  const host = new LibraryHost((line) => lines.push(line));
  onTestFinished(() => host.close());
  const ask = async (request: object) => {
    await host.answer(JSON.parse(JSON.stringify({ site: site.path, folder: site.folder, ...request })));
    expect(lines.join()).not.toContain('\n');
    const { value, refusal, fault } = JSON.parse(lines.pop()!);
    if (fault) throw new Error(fault);
    return refusal ? { error: refusal } : value;
  };
  const opened = await ask({ method: 'open', create });
  const call = (name: string, ...args: unknown[]) => ask({ method: name.split('.'), args });
  return { ...site, opened, call, messages: () => lines.splice(0).map((line) => JSON.parse(line).message) };
}

test('each call gives what its command prints, and leaves the same site', async () => {
  const [library, cli] = [await librarySite(await publishedSite('/a/x', '/b')), await publishedSite('/a/x', '/b')];
  const steps: [call: [string, ...unknown[]], command: [string, ...string[]]][] = [
    [
      ['move', ['/a/x'], { to: '/b', dryRun: true }],
      ['move', '/a/x', '--to', '/b', '--dry-run'],
    ],
    [
      ['move', '/a/x', { to: '/b', dryRun: false, before: undefined }],
      ['move', '/a/x', '--to', '/b'],
    ],
    [
      ['fields.add', 'page', 'tier', { kind: 'choice', choice: ['1', 'a=b'] }],
      ['fields add', 'page', 'tier', '--kind', 'choice', '--choice', '1', '--choice', 'a=b'],
    ],
    [
      ['set', '/b', { field: { tier: 'a=b' }, extraAlias: ['/c', '/d'], body: 'One\n  two' }],
      ['set', '/b', '--field', 'tier=a=b', '--extra-alias', '/c', '--extra-alias', '/d', '--body', 'One\n  two'],
    ],
    [
      ['show', '/b'],
      ['show', '/b'],
    ],
    [
      ['set', '/b', { extraAlias: [] }],
      ['set', '/b', '--extra-alias', ''],
    ],
    [
      ['set', '/a', { cmsPath: '/node/1', alias: false }],
      ['set', '/a', '--cms-path', '/node/1', '--no-alias'],
    ],
    [
      ['rule.set', ['/old', '/older'], { to: '/b', status: 302, ignoreCase: true }],
      ['rule set', '/old', '/older', '--to', '/b', '--status', '302', '--ignore-case'],
    ],
    [
      ['rule.set', '/old', { ignoreCase: false }],
      ['rule set', '/old', '--no-ignore-case'],
    ],
    [['redirects'], ['redirects']],
    [
      ['policy', { trailingSlash: true }],
      ['policy', '--trailing-slash'],
    ],
    [['policy'], ['policy']],
    [['undo'], ['undo']],
    [
      ['oldUrls', { limit: 0 }],
      ['old-urls', '--limit', '0'],
    ],
    [
      ['resolve', '/a/x'],
      ['resolve', '/a/x'],
    ],
    [
      ['diff', '1', undefined, {}],
      ['diff', '1'],
    ],
    [
      ['check', { fix: true }],
      ['check', '--fix'],
    ],
    [
      ['table', { where: ['title~x'], columns: 'url' }],
      ['table', '--where', 'title~x', '--columns', 'url'],
    ],
    [['table'], ['table']],
    [['list', undefined], ['list']],
  ];
  for (const [call, command] of steps)
    expect(await library.call(...call), command.join(' ')).toEqual(await cli.json(...command));
  expect(await library.redirects()).toEqual(['/a → /node/1', '/a/x → /b/x', '/old → /b 302', '/older → /b 302']);
});

test('text that looks like an option stays text', async () => {
  const site = await librarySite();
  const { id } = await site.call('add', '--help', { summary: '--dry-run', menuTitle: '' });
  expect(await site.call('show', `id:${id}`)).toMatchObject({ title: '--help', summary: '--dry-run' });
});

test('a refusal is the command’s, and the site can be used after it', async () => {
  const site = await librarySite(await publishedSite('/a', '/b'));
  const { stdout } = await site.attempt('set', '/a', '--slug', 'b', '--json');
  expect(JSON.parse(stdout).error.code).toBe('url-clash');
  expect(await site.call('set', '/a', { slug: 'b' })).toEqual(JSON.parse(stdout));
  expect(await site.call('set', '/a', { slug: 'c' })).toMatchObject({ url: '/c' });
  expect(site.messages()).toEqual([expect.stringContaining('1 URL changes')]);
});

test.each<[string, unknown[], string]>([
  ['move', [['/a'], { into: '/b' }], 'move has no option “into”. It has: dryRun, to'],
  ['move', [['/a']], "required option '--to <page>'"],
  ['move', [[], { to: '/b' }], "missing required argument 'page'"],
  ['move', ['/a', { to: ['/b', '/'] }], '“to” cannot be ["/b","/"]'],
  ['move', ['/a', { to: true }], '“to” cannot be true'],
  ['move', ['/a', { to: '/b', dryRun: 'yes' }], '“dryRun” must be true or false'],
  ['move', ['/a', { to: '/b', onClash: 'never' }], 'refuse, suffix'],
  ['show', [undefined, {}], 'show needs “page”'],
  ['show', ['/a', '/b'], 'too many arguments'],
  ['show', [['/a']], '“page” cannot be'],
  ['oldUrls', [{ limit: Number.NaN }], '“limit” cannot be null'],
  ['set', ['/a', { slug: 'x', pin: '/y' }], 'cannot be used with'],
  ['set', ['/a'], 'say what to change'],
  ['audit', [{ fix: true, url: [] }], '“url” is empty'],
  ['rule.retire', [{ unusedSince: '2026-01-01', only: [] }], '“only” is empty'],
  ['removeAliases', [{ branch: '/a', type: [] }], '“type” is empty'],
  ['crawl', ['no-such-folder', { only: [] }], '“only” is empty'],
])('%s with %j is wrong usage, and changes nothing', async (name, args, cause) => {
  const site = await librarySite(await publishedSite('/a', '/b'));
  const before = readFileSync(site.path);
  const { error } = await site.call(name, ...args);
  expect(error).toEqual({ code: 'wrong-usage', message: expect.stringContaining(cause), entries: [] });
  expect(site.messages()).toEqual([]);
  expect(readFileSync(site.path).equals(before)).toBe(true);
});

test('an empty path does not stand for the working folder', async () => {
  const site = await librarySite();
  const { error } = await site.call('relink', '', { dryRun: true });
  expect(error.message).toContain('The path is empty');
});

test('a missing file is made only on request, and one that is there is kept', async () => {
  const site = cliSite();
  expect((await librarySite(site, false)).opened.error.code).toBe('no-such-site');
  expect(existsSync(site.path)).toBe(false);
  await librarySite(site, { name: 'First', baseUrl: 'https://example.org' });
  const again = await librarySite(site, { name: 'Second' });
  expect(await again.call('site')).toEqual({ name: 'First', origins: ['https://example.org'] });
  expect(again.opened).toEqual(expect.arrayContaining([['hosts', 'list'], ['urlHistory']]));
});

test('it sees what another program stores, and reads an imported file afresh', async () => {
  const site = await librarySite();
  await site.call('import', site.file('urls.txt', '/a\n'));
  await site.run('add', 'B');
  await site.call('import', [site.file('urls.txt', '/a\n/c\n')]);
  const rows = await site.call('table', { columns: 'url', sort: 'url' });
  expect(rows.map(({ url }: { url: string }) => url)).toEqual(['/', '/a', '/b', '/c']);
  const out = join(site.folder, 'rules');
  expect(await site.call('export', 'csv', { out })).toEqual(await site.json('export', 'csv', '--out', out));
});

test('it follows the scenario in use, and a refused merge lists its conflicts', async () => {
  const site = await librarySite(await publishedSite('/a'));
  await site.call('scenarios.add', 'rival');
  await site.call('set', '/a', { slug: 'ours' });
  await site.call('scenarios.use', 'rival');
  expect(await site.call('set', '/a', { slug: 'theirs' })).toMatchObject({ url: '/theirs' });
  await site.run('scenarios use', 'main');
  const { error } = await site.call('scenarios.merge', 'rival');
  expect(error.conflicts).toHaveLength(1);
  const merged = await site.call('scenarios.merge', 'rival', { theirs: [error.conflicts[0].id] });
  expect(merged.changes).toMatchObject([{ from: '/ours', to: '/theirs' }]);
});

test('reviews, audits and decisions are methods too', async () => {
  const site = await librarySite(cliSite(), { sample: true });
  const reading = [
    ['comments'],
    ['approvals'],
    ['audit'],
    ['decisions', 'progress'],
    ['observations', 'list'],
    ['links'],
  ];
  for (const words of reading) {
    const { stdout } = await site.attempt(words.join(' '), '--json');
    expect(await site.call(words.join('.')), words.join(' ')).toEqual(JSON.parse(stdout));
  }
});
