import fs from 'node:fs';
import { attempt } from '@shared/base/refusal';
import Sqlite from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { columnsByTable } from '../../../src-main/store/checksums';
import { SiteFile } from '../../../src-main/store/site-file';
import { cliSite, publishedSite } from '../../support/cli';
import { memorySite } from '../../support/engine';

/** Every row of every table and index, as Regraft can reach it; or the code of its refusal. */
function contentOf(path: string) {
  const outcome = attempt(() => {
    const file = SiteFile.open(path);
    try {
      return file.read(() => {
        file.loadSite();
        const database = file.observed(...file.sources.observationTables);
        const tables = [...columnsByTable(database).keys()];
        return JSON.stringify(tables.map((table) => database.prepare(`SELECT * FROM ${table}`).raw().all()));
      });
    } finally {
      file.close();
    }
  });
  return outcome.ok ? outcome.value : outcome.refusal.code;
}

/** A site with rows in every table. */
async function fullSite() {
  const site = await publishedSite('/a/x', '/b');
  await site.run('import', site.file('clicks.csv', 'url,clicks\n/a,12\n'), '--as', 'traffic');
  await site.run('rule set', '/old', '--to', '/a');
  await site.run('remove', '/b', '--gone');
  await site.run('publish');
  await site.run('add', 'Draft');
  const file = SiteFile.open(site.path);
  file.write(() => {
    const database = file.observed();
    for (const table of columnsByTable(database).keys()) {
      if (database.prepare(`SELECT 1 FROM ${table}`).get()) continue;
      const types = database.prepare(`SELECT type FROM pragma_table_info(?)`).pluck().all(table);
      database.exec(
        `INSERT INTO ${table} VALUES (${types.map((type) => ({ TEXT: `'"text"'`, BLOB: `x'07'` })[String(type)] ?? 7).join()})`,
      );
    }
  });
  file.close();
  return site;
}

test('a flipped bit in any table or index is refused or harmless', async () => {
  const { path } = await fullSite();
  const [original, whole] = [fs.readFileSync(path), contentOf(path)];
  const database = new Sqlite(path);
  const pages = database.prepare<[], { name: string; pgoffset: number; pgsize: number }>('SELECT * FROM dbstat').all();
  database.close();
  const tables = Map.groupBy(pages, ({ name }) => name);
  expect(tables.size).toBeGreaterThan(20);
  for (const [name, own] of tables) {
    const offsets = own.flatMap(({ pgoffset, pgsize }) => Array.from({ length: pgsize }, (_, at) => pgoffset + at));
    const used = offsets.filter((at) => original[at] !== 0);
    const flips = fc.tuple(fc.noBias(fc.nat(used.length - 1)), fc.noBias(fc.nat(7)));
    const outcomes = fc.sample(flips, Number(process.env.RUNS ?? 8)).map(([index, bit]) => {
      const bytes = Buffer.from(original);
      bytes[used[index]!]! ^= 1 << bit;
      fs.writeFileSync(path, bytes);
      const content = contentOf(path);
      return content === whole ? 'harmless' : content;
    });
    const refusals = outcomes.filter((outcome) => outcome !== 'harmless');
    expect(refusals.length, name).toBeGreaterThan(0);
    for (const refusal of refusals) expect(['damaged-file', 'not-a-site', 'newer-format'], name).toContain(refusal);
  }
});

test('one letter changed in a published URL is refused, though the row is well formed', async () => {
  const site = await publishedSite('/about');
  await site.run('set', '/about', '--slug', 'team');
  const bytes = fs.readFileSync(site.path);
  bytes[bytes.indexOf('/about') + 1]! ^= 2;
  fs.writeFileSync(site.path, bytes);
  expect(await site.attempt('redirects')).toMatchObject({ code: 1, stderr: expect.stringContaining('checksum') });
});

function formatOneSite() {
  const site = cliSite();
  fs.copyFileSync(new URL('../../fixtures/formats/1.regraft', import.meta.url), site.path);
  return { ...site, original: fs.readFileSync(site.path) };
}

test('only a change upgrades a format-1 file, and backs it up first', async () => {
  const site = formatOneSite();
  const urls = await site.urls();
  await site.run('add', 'Zed', '--dry-run');
  await site.run('undo', '--dry-run');
  expect((await site.attempt('move', '/', '--to', '/')).code).toBe(1);
  expect((await site.attempt('history', '--go', '999')).code).toBe(1);
  expect(await site.json('site', '--name', (await site.json('site')).name)).toMatchObject({ changed: false });
  const steps: { id: number; undone: boolean }[] = await site.json('history');
  await site.run('history', '--go', String(steps.findLast(({ undone }) => !undone)!.id));
  expect(fs.readdirSync(site.folder)).toEqual(['site.regraft']);
  expect(fs.readFileSync(site.path).equals(site.original)).toBe(true);

  await site.run('add', 'Zed');
  expect(fs.readFileSync(`${site.path}.format-1.backup`).equals(site.original)).toBe(true);
  await site.run('undo');
  expect(await site.urls()).toEqual(urls);
});

test('a path that may not be read is refused by name', { tags: ['links'] }, async () => {
  const site = await publishedSite();
  const loop = `${site.folder}/loop`;
  fs.symlinkSync(loop, loop);
  const error = { code: 'unreadable-file', message: expect.stringContaining(loop) };
  for (const command of ['import', 'relink', 'crawl']) {
    const { code, stdout } = await site.attempt(command, loop, '--json');
    expect([code, JSON.parse(stdout)], command).toMatchObject([1, { error }]);
  }
  // As the window asks.
  const { engine } = await memorySite();
  const file = engine.grant(loop);
  expect(await engine.answer('import.read', { inputs: [{ file }] })).toMatchObject({ refusal: error });
  expect(await engine.answer('links.previewRelink', { folder: file })).toMatchObject({ refusal: error });

  fs.chmodSync(site.path, 0);
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid!('nobody');
  try {
    expect((await site.attempt('list')).stderr).toContain('permission to read');
  } finally {
    if (isRoot) process.seteuid!(0);
  }
});

test('a read-only format-1 file can be read, and refuses an edit without leaving a backup', async () => {
  const site = formatOneSite();
  fs.chmodSync(site.folder, 0o777);
  fs.chmodSync(site.path, 0o444);
  const urls = await site.urls();
  // Root may write to anything.
  const isRoot = process.geteuid?.() === 0;
  if (isRoot) process.seteuid!('nobody');
  try {
    expect(await site.urls()).toEqual(urls);
    expect(await site.attempt('add', 'Zed')).toMatchObject({ code: 1, stderr: expect.stringContaining('read-only') });
  } finally {
    if (isRoot) process.seteuid!(0);
  }
  expect(fs.readdirSync(site.folder)).toEqual(['site.regraft']);
});
