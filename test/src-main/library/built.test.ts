// @module-tag slow
// The built library, as a project that has installed it uses it: on the Node that npm runs on, and without a display.
import { execFile } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { cliSite } from '../../support/cli';
import { PROJECT_ROOT } from '../../support/project';

function project() {
  const site = cliSite();
  mkdirSync(join(site.folder, 'node_modules'));
  symlinkSync(PROJECT_ROOT, join(site.folder, 'node_modules/regraft'), 'junction');
  const { DISPLAY: _, ELECTRON_RUN_AS_NODE: __, ...env } = process.env;
  const node = (...args: string[]) =>
    promisify(execFile)(env.npm_node_execpath ?? 'node', args, { cwd: site.folder, env, timeout: 100_000 });
  return { ...site, node };
}

test('the documented example compiles under strict settings, runs, and prints only what it logs', async () => {
  const site = project();
  const [, example] = /```ts\n(.*?)```/s.exec(readFileSync('docs/library.md', 'utf8'))!;
  const misuse = `export async function misuse() {
    // @ts-expect-error
    await site.move('/a', { into: '/b' });
    // @ts-expect-error
    (await site.history()).changes;
    return (await site.history({ go: 0 })).changes;
  }`;
  site.file('build.mts', example + misuse);
  const urls = ['study', 'study/fees', 'admissions'].map((path) => `<url><loc>https://example.org/${path}</loc></url>`);
  site.file('sitemap.xml', `<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">${urls.join('')}</urlset>`);
  const compiler = join(PROJECT_ROOT, 'node_modules/typescript/bin/tsc');
  await site.node(compiler, 'build.mts', '--strict', '--module', 'nodenext', '--target', 'es2022');

  expect(await site.node('build.mjs')).toEqual({ stdout: '301 /admissions/fees\nunknown-page\n', stderr: '' });
  expect(await site.redirects()).toEqual(['/study/fees → /admissions/fees']);
  const rules = join(site.folder, 'rules');
  expect(
    readdirSync(rules)
      .map((name) => readFileSync(join(rules, name), 'utf8'))
      .join(),
  ).toContain('/admissions/fees');
});

test('calls keep their order, a closed site refuses, and a script that leaves one open still ends', async () => {
  const site = project();
  const script = `const { openSite, RegraftError } = require('regraft');
    const { pathToFileURL } = require('node:url');
    const codeOf = (promise) => promise.catch((error) => error instanceof RegraftError && error.code);
    (async () => {
      const missing = await codeOf(openSite('site.regraft'));
      const messages = [];
      const site = await openSite('site.regraft', { create: true, onMessage: (text) => messages.push(text) });
      const calls = [site.add('A'), site.add('B', { under: '/a', field: { note: 'a' + String.fromCharCode(0x2028) + 'b' } }), site.close()];
      const closed = await codeOf(site.list());
      const forgotten = await openSite(pathToFileURL('site.regraft'));
      const misspelled = await codeOf(openSite('site.regraft', { baseUrl: 'https://example.org' }));
      process.chdir('node_modules');
      await forgotten.export('json', { out: 'here' });
      await forgotten.export('json', { out: pathToFileURL('by url') });
      const written = ['here', 'by url'].every(require('node:fs').existsSync);
      console.log(JSON.stringify({ missing, misspelled, url: (await calls[1]).url, closed, written, messages: messages.length }));
    })();`;
  const { stdout } = await site.node(site.file('build.cjs', script));
  expect(JSON.parse(stdout)).toEqual({
    missing: 'no-such-site',
    misspelled: 'wrong-usage',
    url: '/a/b',
    closed: 'no-site',
    written: true,
    messages: 3,
  });
});
