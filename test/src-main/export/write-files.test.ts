import fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeExport, writingSteps } from '../../../src-main/export/write-files';
import { publishedSite, scratchFolder } from '../../support/cli';
import { render, ruleSet } from './rule-sets';

const listing = (folder: string) => fs.readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort();
const file = (name: string) => ({ name, content: 'new' });

test.each(['../out', '/out', 'a/../../out', 'a\\..\\out', ''])('refuses the name "%s" and writes nothing', (name) => {
  const folder = scratchFolder();
  expect(() => writeExport(join(folder, 'export'), [file('fine'), file(name)])).toThrow('outside');
  expect(listing(folder)).toEqual([]);
});

test('writes through no link', { tags: ['links'] }, () => {
  const [folder, elsewhere] = [scratchFolder(), scratchFolder()];
  fs.writeFileSync(join(elsewhere, 'kept'), 'old');
  fs.symlinkSync(elsewhere, join(folder, 'linked'));
  fs.symlinkSync(join(elsewhere, 'kept'), join(folder, 'rules'));
  expect(() => writeExport(folder, [file('linked/x')])).toThrow('is not a folder');
  writeExport(folder, [file('rules')]);
  expect([listing(elsewhere), fs.readFileSync(join(elsewhere, 'kept'), 'utf8')]).toEqual([['kept'], 'old']);
});

test('replaces nothing when one file cannot be written', () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'first'), 'old');
  fs.mkdirSync(join(folder, 'second'));
  expect(() => writeExport(folder, [file('first'), file('second')])).toThrow('is a folder');
  expect(() => writeExport(folder, [file('first'), file('x'.repeat(300))])).toThrow('could not be written');
  expect(() => writeExport(join(folder, 'first'), [file('x')])).toThrow('is not a folder');
  expect([listing(folder), fs.readFileSync(join(folder, 'first'), 'utf8')]).toEqual([['first', 'second'], 'old']);
});

test('stopping at any step leaves the folder as it was', () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, 'first'), 'old');
  const files = [file('first'), file('deep/second')];
  const stepCount = [...writingSteps(scratchFolder(), files)].length;
  expect(stepCount).toBeGreaterThan(files.length);
  for (let taken = 1; taken <= stepCount; taken += 1) {
    expect(writingSteps(folder, files).take(taken).toArray()).toHaveLength(taken);
    expect([listing(folder), fs.readFileSync(join(folder, 'first'), 'utf8')]).toEqual([['first'], 'old']);
  }
});

test('does not replace a site’s own .htaccess', async () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, '.htaccess'), 'FallbackResource /index.php\n');
  const { files } = await render('htaccess', ruleSet([['/a', '/b']]));
  expect(() => writeExport(folder, files)).toThrow('was not written by Regraft');
  expect(listing(folder)).toEqual(['.htaccess']);
});

test('removes the stubs of an earlier export, but no file that someone made or changed', async () => {
  const folder = scratchFolder();
  const stubs = async (...sources: string[]) =>
    (await render('html', ruleSet(sources.map((from) => [from, '/new'])))).files;
  writeExport(folder, await stubs('/kept', '/stale/deep', '/edited', '/shared'), 'html');
  fs.writeFileSync(join(folder, 'edited/index.html'), 'A real page again');
  fs.writeFileSync(join(folder, 'shared/photo.jpg'), '');
  writeExport(folder, await stubs('/kept'), 'html');
  expect(listing(folder)).toEqual([
    '.regraft-files',
    'README.md',
    'edited',
    'edited/index.html',
    'expected.tsv',
    'kept',
    'kept/index.html',
    'shared',
    'shared/photo.jpg',
  ]);
});

test('targets that share a folder leave each other’s files alone', async () => {
  const site = await publishedSite('/old');
  await site.run('site', '--base-url', 'https://example.org');
  await site.run('set', '/old', '--slug', 'new');
  const out = join(site.folder, 'public');
  for (const target of ['html', 'sitemap', 'drupal']) await site.run('export', target, '--out', out);
  const all = listing(out);
  expect(all).toEqual(expect.arrayContaining([join('old', 'index.html'), 'sitemap.xml', 'new-pages.csv']));
  await site.run('export', 'html', '--out', out);
  expect(listing(out)).toEqual(all);
});
