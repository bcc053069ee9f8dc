// What an operator's pipeline runs: `verify` on an export alone, and the JUnit reports.
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sax from 'sax';
import { expect, onTestFinished, test } from 'vitest';
import { EXPORT_TARGETS } from '../../../src-main/export/targets';
import { publishedSite, regraft } from '../../support/cli';
import { contentOf, page, render, ruleSet } from '../export/rule-sets';

async function listen(handler: http.RequestListener) {
  const server = http.createServer(handler).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
}

/** Each element of a report with its attributes. Throws unless the XML is well formed. */
function elementsOf(path: string) {
  const elements: Record<string, unknown>[] = [];
  const parser = sax.parser(true);
  parser.onerror = (error) => expect.fail(error.message);
  parser.onopentag = ({ name, attributes }) => elements.push({ tag: name, ...attributes });
  parser.write(fs.readFileSync(path, 'utf8')).close();
  return elements.slice(1);
}

/** `/old` has moved to `/new`, on a site with a further host. */
async function exportedSite(target: string) {
  const site = await publishedSite('/old');
  await site.run('site', '--base-url', 'https://www.example.org');
  await site.run('set', '/old', '--slug', 'new');
  await site.run('hosts add', 'https://blog.example.org');
  await site.run('rule set', 'https://blog.example.org/post', '--to', '/new', '--status', '307');
  const out = join(site.folder, 'out');
  await site.run('export', target, '--out', out);
  fs.rmSync(site.path);
  return { out, report: join(site.folder, 'reports/verify.xml') };
}

const verify = async (...args: string[]) => {
  const { code, stdout } = await regraft(['verify', ...args, '--json']);
  return { code, ...JSON.parse(stdout) };
};

test.each(EXPORT_TARGETS.filter(({ expresses }) => expresses))('$id says what each URL must answer', async ({ id }) => {
  const text = contentOf(await render(id, ruleSet([['/old', '/new']], ['/new'])), 'expected.tsv');
  expect(text).toMatch(/\n\/old\t301\t\/new(?:\tstub)?\n\/new\t200\n/);
});

test('the answers include CMS paths and examples of wider rules, but not what was left out', async () => {
  const rules = ruleSet(
    [
      ['/gone', null],
      ['/blog/*', '/news/*'],
      ['~^/(?:a|b)\\d$', null],
    ],
    [page('/team', { systemPath: '/node/12' })],
  );
  const text = contentOf(await render('cloudflare-pages', rules, { canonical: true }), 'expected.tsv');
  expect(text.split('\n').filter((line) => line.startsWith('/'))).toEqual([
    '/node/12\t301\t/team',
    '/blog/regraft-verify\t301\t/news/regraft-verify\tcarried',
    '/team\t200',
  ]);
});

test('an export alone verifies every host, or one, and the report names each wrong URL', async () => {
  const { out, report } = await exportedSite('nginx');
  const baseUrl = await listen(({ url, headers }, response) => {
    if (url === '/old') response.writeHead(301, { location: '/new' });
    if (url === '/post' && headers.host === 'blog.example.org') response.writeHead(307, { location: '/?a&b=<' });
    response.end();
  });
  const url = 'https://blog.example.org/post';
  expect(await verify(out, '--base-url', baseUrl, '--junit', report)).toMatchObject({
    code: 1,
    checked: 4,
    findings: [{ url, kind: 'wrong-target', expected: { status: 307, location: '/new' } }],
  });
  expect(elementsOf(report)).toMatchObject([
    { tag: 'testsuite', tests: '2', failures: '1', errors: '0' },
    { tag: 'testcase', classname: 'verify.wrong-target', name: url },
    { tag: 'failure', message: expect.stringContaining('/?a&b=%3C instead of /new') },
    { tag: 'testcase' },
    { tag: 'system-out' },
  ]);
  expect(await verify(join(out, 'expected.tsv'), '--base-url', baseUrl)).toMatchObject({ code: 0, checked: 3 });
  expect(await verify(join(out, 'blog.example.org'), '--base-url', baseUrl)).toMatchObject({ code: 1, checked: 1 });
  expect(await verify(out, '--base-url', baseUrl, '--host', 'www.example.org')).toMatchObject({ code: 0, checked: 3 });
});

test('a restricted page may turn a stranger away, also at the end of a redirect, but must be there', async () => {
  const site = await publishedSite('/staff/pay', '/staff/lost', '/staff/stale', '/staff/open', '/old');
  await site.run('set', '/staff', '--audience', 'staff');
  await site.run('set', '/staff/open', '--audience', 'public');
  await site.run('move', '/old', '--to', '/staff');
  const out = join(site.folder, 'out');
  await site.run('export', 'nginx', '--out', out);
  const answers: Record<string, [status: number, location?: string]> = {
    '/staff': [403],
    '/staff/pay': [401],
    '/staff/old': [302, '/login'],
    '/old': [301, '/staff/old'],
    '/staff/lost': [404],
    '/staff/stale': [301, '/'],
    '/staff/open': [403],
  };
  const baseUrl = await listen(({ url = '' }, response) => {
    const [status, location] = answers[url] ?? [200];
    response.writeHead(status, location ? { location } : {}).end();
  });
  for (const expected of [site.path, out]) {
    const { findings } = await verify(expected, '--base-url', baseUrl);
    expect(findings.map(({ url }: { url: string }) => url)).toEqual(['/staff/lost', '/staff/stale', '/staff/open']);
  }
});

test('HTML stubs are verified by what they say, behind a host’s own redirect to the folder', async () => {
  const { out } = await exportedSite('html');
  const baseUrl = await listen(({ url = '', headers }, response) => {
    const file = join(out, headers.host === 'blog.example.org' ? headers.host : '', url, 'index.html');
    if (!fs.existsSync(file)) response.end('A page');
    else if (url.endsWith('/')) response.end(fs.readFileSync(file));
    else response.writeHead(301, { location: `${url}/` }).end();
  });
  expect(await verify(out, '--base-url', baseUrl)).toMatchObject({ code: 0, checked: 4 });
  fs.rmSync(join(out, 'old'), { recursive: true });
  expect((await verify(out, '--base-url', baseUrl)).findings).toMatchObject([{ url: '/old', kind: 'wrong-status' }]);
});

test.each<[string, (text: string) => string, RegExp | null]>([
  ['saved on Windows', (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}\r\n`, null],
  ['cut short', (text) => text.slice(0, text.indexOf('/new\t200')), /cut short/],
  ['with a broken row', (text) => text.replace('\t301', ' 301'), /line 4 /],
  ['with a host outside its folder', (text) => text.replace('"folder":"blog', '"folder":"../blog'), /line 2 /],
  ['of another program', () => 'url\tstatus\n', /line 1 /],
])('expected answers %s', async (_, change, message) => {
  const { out, report } = await exportedSite('nginx');
  const file = join(out, 'expected.tsv');
  fs.writeFileSync(file, change(fs.readFileSync(file, 'utf8')));
  const result = await verify(
    file,
    '--base-url',
    await listen((_request, response) => response.end()),
    '--junit',
    report,
  );
  if (!message) return expect(result.checked).toBe(3);
  expect(result).toMatchObject({ code: 1, error: { message: expect.stringMatching(message) } });
  expect(elementsOf(report)[0]).toMatchObject({ failures: '0', errors: '1' });
});

test('check reports errors as failures, and has a case when there is no problem', async () => {
  const site = await publishedSite('/a');
  const report = join(site.folder, 'check.xml');
  await site.run('check', '--junit', report);
  expect(elementsOf(report)[0]).toMatchObject({ tests: '1', failures: '0' });

  await site.run('set', '/a', '--draft');
  await site.run('rule set', '/b', '--to', '/nowhere.pdf', '--allow-unknown');
  expect((await site.attempt('check', '--junit', report)).code).toBe(1);
  expect(elementsOf(report)).toMatchObject([
    { tests: '2', failures: '1' },
    { classname: 'check.target-is-draft', name: '/a' },
    { tag: 'failure' },
    { classname: 'check.unknown-target', name: '/b' },
    { tag: 'system-out' },
  ]);
  expect((await site.attempt('check', '--junit', site.path)).stderr).toContain('A JUnit report is XML');
});
