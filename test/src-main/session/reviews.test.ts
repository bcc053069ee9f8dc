import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliSite, publishedSite } from '../../support/cli';

type Site = ReturnType<typeof cliSite>;

/** Exports a review, and returns a function that writes a reply to it as the page's script does. */
async function reviewOf(site: Site, ...options: string[]) {
  const { files } = await site.json('export', 'review', '--out', site.folder, ...options);
  const html = readFileSync(join(site.folder, files[0].name), 'utf8');
  const [, stamp, part] = /data-stamp="(.*?)" data-part="(.*?)"/.exec(html)!;
  const versions = [...html.matchAll(/value="(\w+)" data-scenario="(.*?)"/g)];
  const pages = await site.json('list');
  let day = 10;
  return (reviewer: string, approves: string[], said: Record<string, string> = {}) => {
    const comments = Object.entries(said).map(([url, text]) => {
      const { id = '', title = '' } = pages.find((page) => page.url === url) ?? {};
      return { scenario: versions[0]![2], page: id, title, url, text };
    });
    const answers = versions.map(([, version, scenario]) => ({
      scenario,
      version,
      approved: approves.includes(scenario!),
    }));
    const date = `2026-01-${(day += 1)}T10:00:00.000Z`;
    const reply = { regraft: 'review reply 1', stamp, part, reviewer, date, answers, comments };
    return site.file(`reply-${day}.json`, JSON.stringify(reply, null, 2));
  };
}

const said = async (site: Site, ...args: string[]) =>
  (await site.json('comments', ...args)).map(({ url, reviewer, text }) => `${url} ${reviewer}: ${text}`);
const states = async (site: Site) => {
  const { approved, reviewers } = await site.json('approvals');
  return [approved, ...reviewers.map(({ reviewer, state }) => `${reviewer} ${state}`)];
};

test('comments follow their pages, in every scenario, as one undo step, and come in once', async () => {
  const site = await publishedSite('/a', '/b');
  const reply = await reviewOf(site);
  const file = reply('Ana', [], { '': 'Thanks', '/a': '<b>=1+1</b>\n\u001B[2J' });
  await site.run('move', '/a', '--to', '/b');
  expect(await site.json('import', file)).toMatchObject({ rows: 3, accepted: 3, comments: 2, published: false });
  const both = ['null Ana: Thanks', '/b/a Ana: <b>=1+1</b>\n\u001B[2J'];
  expect(await said(site)).toEqual(both);
  expect((await site.run('show', '/b/a')).stdout).toContain('    <b>=1+1</b>\n    \uFFFD[2J');
  expect(await site.json('import', file)).toMatchObject({ changed: false, duplicate: 3 });
  await site.run('undo');
  expect(await said(site)).toEqual([]);
  await site.run('redo');

  await site.run('scenarios add', 'other');
  await site.run('scenarios use', 'other');
  const [{ id }] = await site.json('comments', '/a');
  expect(await said(site, '--done', id, '--dry-run')).toEqual([both[0]]);
  expect((await site.attempt('comments', '--done', id, '--reopen', '9.9')).code).toBe(1);
  expect(await said(site)).toHaveLength(2);
  expect(await said(site, '--done', id)).toEqual([both[0]]);
  expect(await said(site, '--all')).toHaveLength(2);
  expect(await said(site, '--reopen', id)).toHaveLength(2);
  expect((await site.attempt('comments', '--done', '9.9')).code).toBe(1);
  await site.run('remove', '/a', '--gone');
  expect((await site.json('comments'))[1]).toMatchObject({ title: 'a', url: null });
});

test('an approval holds for exactly its version', async () => {
  const site = await publishedSite('/a', '/b');
  await site.run('move', '/a', '--to', '/b');
  const reply = await reviewOf(site);
  await site.run('import', reply('Ana', ['main']), reply('Bo', [], { '/b': 'Why?' }));
  expect(await states(site)).toEqual([true, 'Ana approved', 'Bo not-approved']);
  await site.run('set', '/b', '--field', 'notes=later');
  expect(await states(site)).toEqual([false, 'Ana outdated', 'Bo not-approved']);
  expect((await site.run('publish', '--dry-run')).stderr).toContain('is not approved');
  expect((await site.json('import', reply('Cy', ['main']), '--dry-run')).notes[0].reason).toContain('another version');
  await site.run('undo');
  await site.run('publish');
  expect(await states(site)).toEqual([true, 'Ana approved', 'Bo not-approved']);
  await site.run('import', reply('Ana', []));
  expect(await states(site)).toEqual([false, 'Ana not-approved', 'Bo not-approved']);
});

test('an approval is for one scenario of several, or for one part', async () => {
  const site = await publishedSite('/a', '/b');
  await site.run('scenarios add', 'other');
  await site.run('move', '/a', '--to', '/b');
  await site.run('import', (await reviewOf(site, '--scenario', 'main', '--scenario', 'other'))('Ana', ['other']));
  await site.run('import', (await reviewOf(site, '--branch', '/b'))('Bo', ['main']));
  expect(await site.json('approvals')).toMatchObject({
    approved: false,
    reviewers: [{}, {}, { state: 'approved', part: 'b' }],
  });
  await site.run('scenarios use', 'other');
  expect((await site.json('approvals')).approved).toBe(true);
});

test('a reply to a copy finds only the pages that are the same, and another site’s or a damaged one is refused', async () => {
  const [site, copy] = [await publishedSite('/a'), cliSite()];
  copyFileSync(site.path, copy.path);
  await site.run('add', 'Ours');
  await copy.run('add', 'Theirs');
  const reply = await reviewOf(copy);
  const file = reply('Ana', ['main'], { '/a': 'Good', '/theirs': 'Not about ours' });
  expect(await site.json('import', file)).toMatchObject({ comments: 1, rejected: 1 });
  expect([await said(site), await states(site)]).toEqual([['/a Ana: Good'], [false, 'Ana outdated']]);

  const other = await publishedSite('/x', '/y');
  expect((await other.attempt('import', file)).stderr).toContain('another site file');
  const onHome = reply('Bo', [], { '': 'Thanks', '/': 'Too long' });
  expect((await other.attempt('import', onHome)).stderr).toContain('another site file');
  const nameless = site.file('bad.json', readFileSync(file, 'utf8').replace('"Ana"', '" "'));
  expect((await site.attempt('import', nameless)).stderr).toContain('“reviewer” cannot be read');
});

test('a comment that was damaged in the file is noticed', async () => {
  const site = await publishedSite('/a');
  await site.run('import', (await reviewOf(site))('Ana', [], { '/a': 'Please keep it' }));
  const bytes = readFileSync(site.path);
  bytes.write('drop', bytes.indexOf('keep it'));
  writeFileSync(site.path, bytes);
  expect((await site.attempt('comments')).stderr).toContain('damaged');
});

test('a colleague’s copy brings the comments and approvals that it alone has, on the pages that they are about', async () => {
  const [site, copy] = [await publishedSite('/a'), cliSite()];
  await site.run('import', (await reviewOf(site))('Ana', [], { '/a': 'Known to both' }));
  copyFileSync(site.path, copy.path);
  await site.run('add', 'ours');
  await copy.run('add', 'theirs');
  await copy.run('import', (await reviewOf(copy))('Bo', ['main'], { '/a': 'Dealt with', '/theirs': 'New' }));
  await copy.run('comments', '--done', (await copy.json('comments', '/a'))[1].id);
  for (const name of ['copy', 'again']) await site.run('scenarios add', name, '--from-file', copy.path);
  await site.run('scenarios merge', 'copy');
  expect(await said(site)).toEqual(['/a Ana: Known to both', '/theirs Bo: New']);
  expect(await said(site, '--all')).toHaveLength(3);
  expect(await states(site)).toEqual([false, 'Ana not-approved', 'Bo outdated']);
});
