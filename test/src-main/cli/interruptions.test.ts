// @module-tag slow
// The built command line, in a process of its own that meets Ctrl-C or a real limit on writing.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { cliSite, publishedSite } from '../../support/cli';
import { generatePages, pagesCsv } from '../../support/generated-sites';
import { folderOf } from '../crawl/support';

const CLI = 'out/main/cli.js';

async function movedSite() {
  const site = cliSite();
  await site.run('new');
  await site.run('import', site.file('pages.csv', pagesCsv(generatePages(500, 'bushy', [400]))));
  await site.run('move', '/branch-400', '--to', '/archive');
  return site;
}

/** A script that presses Ctrl-C in its process once that has opened such a file. */
const pressWhenOpening = (site: ReturnType<typeof cliSite>, namePart: string) =>
  site.file(
    'press.cjs',
    `const fs = require('node:fs');
    const { openSync } = fs;
    fs.openSync = (path, ...rest) => {
      const descriptor = openSync(path, ...rest);
      if (String(path).includes('${namePart}')) {
        process.kill(process.pid, 'SIGINT');
        Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 30);
      }
      return descriptor;
    };`,
  );

test('an edit whose output nobody reads is stored, and exits with 0', async () => {
  const site = cliSite();
  await site.run('new');
  const child = spawn(process.execPath, [CLI, 'add', site.path, 'Zed']);
  child.stdout.destroy();
  child.stderr.destroy();
  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(await site.urls()).toEqual(['/', '/zed']);
});

describe('an interrupted command', { tags: ['signals'] }, () => {
  test('Ctrl-C while an export is being written ends the program and leaves no file', async () => {
    const site = await movedSite();
    const press = pressWhenOpening(site, '.regraft-writing-');
    const before = fs.readdirSync(site.folder);
    const args = ['--require', press, CLI, 'export', site.path, 'html', '--out', join(site.folder, 'a/b')];
    expect(spawnSync(process.execPath, args).signal).toBe('SIGINT');
    expect(fs.readdirSync(site.folder)).toEqual(before);
  });

  test('Ctrl-C while a first import is being stored ends the program, and leaves no file', () => {
    const site = cliSite();
    const args = [
      '--require',
      pressWhenOpening(site, '.partial'),
      CLI,
      'import',
      site.path,
      site.file('urls.txt', '/a\n'),
    ];
    expect(spawnSync(process.execPath, args).signal).toBe('SIGINT');
    expect(fs.readdirSync(site.folder)).toEqual(['press.cjs', 'urls.txt']);
  });

  test('Ctrl-C while links are being rewritten ends the program once every file is', async () => {
    const site = await publishedSite('/a');
    await site.run('set', '/a', '--slug', 'b');
    const folder = folderOf({ 'one.md': '[A](/a)', 'two.md': '[A](/a)' });
    const args = ['--require', pressWhenOpening(site, '.partial'), CLI, 'relink', site.path, folder];
    expect(spawnSync(process.execPath, args).signal).toBe('SIGINT');
    const texts = fs.readdirSync(folder).map((name) => fs.readFileSync(join(folder, name), 'utf8'));
    expect(texts).toEqual(['[A](/b)', '[A](/b)']);
  });

  test('a write that the system refuses is explained, and changes nothing', async () => {
    const site = await movedSite();
    const more = site.file('more.txt', '/one\n/two\n');
    const listing = site.file('listing.txt', '');
    const before = [fs.readdirSync(site.folder), fs.readFileSync(site.path, 'base64')];
    for (const [command = '', ...args] of [
      ['add', 'News'],
      ['import', more],
      ['publish'],
      ['export', 'nginx', '--out', join(site.folder, 'out')],
      ['list'],
    ]) {
      // No file may grow at all.
      const limited = ['-c', `trap '' XFSZ; ulimit -f 0; exec "$@" >"$0"`, listing, process.execPath, CLI];
      const { status, stderr } = spawnSync('sh', [...limited, command, site.path, ...args], { encoding: 'utf8' });
      expect([command, status, stderr]).toEqual([command, 1, expect.stringMatching(/^.*The disk may be full\..*\n$/m)]);
      expect([fs.readdirSync(site.folder), fs.readFileSync(site.path, 'base64')]).toEqual(before);
    }
  });
});
