// The plugin is no part of the suite, so `answerOf` does what Redirection 5.4.2 was seen to do on WordPress 6.1.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Papa from 'papaparse';
import { expect, test } from 'vitest';
import { cliSite } from '../../support/cli';

type Row = Record<'source' | 'target' | 'regex' | 'code', string>;

const bytesOf = (url: string) =>
  url.replace(/%([\dA-F]{2})/gi, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)));

/** It matches the decoded URL, and replaces in one whose query is as it was sent. */
function answerOf(rows: Row[], url: string) {
  const [path = '', query = ''] = url.split(/(?=\?)/);
  for (const { source, target, regex } of rows) {
    if (regex === '0' && source === path) return target + query;
    const plain = source.replaceAll('*+', '*').replace('(?i:', '(?:').replace('(?i)', '');
    const expression = regex === '1' ? new RegExp(plain, source.startsWith('(?i)') ? 'i' : '') : undefined;
    if (expression?.test(bytesOf(url)))
      return (bytesOf(path) + query).replace(expression, target.replace(/\$\{(\d)\}/g, '$$$1'));
  }
  return null;
}

async function exported(rules: string[], pages: string[] = [], ...flags: string[]) {
  const site = cliSite();
  await site.run('import', site.file('pages.txt', ['/', '/news', ...pages].join('\n')));
  await site.run(
    'import',
    site.file('rules.csv', ['from,to,regex', ...rules.map((rule) => `${rule},0`)].join('\n')),
    ...flags,
  );
  const out = join(site.folder, 'out');
  const report = JSON.parse((await site.attempt('export', 'wordpress', '--out', out, '--json')).stdout);
  const text = readFileSync(join(out, 'redirection.csv'), 'utf8');
  return { ...report, site, out, rows: Papa.parse<Row>(text, { header: true, skipEmptyLines: true }).data };
}

test('each source that the plugin would mangle is an expression without a percent sign, and reads back', async () => {
  const branches = ['/%D0%B0%D1%80%D1%85%D0%B8%D0%B2/', '/100%25/', '/a%20b/', '/a+b/'];
  const exact = ['/x%2520y', '/a%3Cb%3Ec', '/caf%E9', '/a&amp;b', '/end%20', '/?p=12', '/q?a=b%26c'];
  const { rows, unexpressed, warnings, site, out } = await exported([
    ...branches.map((from) => `${from}*,/news/*`),
    ...exact.map((from) => `${from},/news`),
    '/one/*,/news',
  ]);
  expect([unexpressed, warnings]).toEqual([[], []]);
  expect(rows.filter(({ source, regex }) => regex === '0' || source.includes('%'))).toEqual([]);
  for (const from of branches) expect(answerOf(rows, `${from}x?u=1`), from).toBe('/news/x?u=1');
  for (const from of exact) expect(answerOf(rows, from), from).toBe('/news');
  expect(['/one/x?u=1', '/?p=123'].map((url) => answerOf(rows, url))).toEqual(['/news?u=1', null]);

  const copy = cliSite();
  await copy.run('import', join(out, 'redirection.csv'));
  expect(await copy.redirects()).toEqual(await site.redirects());
});

test('a rule that ignores case takes its path with and without the last slash only if it should', async () => {
  const rules = ['/a,/news', '/b/,/news', '/c,/news', '/c/,/news'];
  const answers = async (...flags: string[]) => {
    const { rows } = await exported(rules, [], '--ignore-case', ...flags);
    return ['/A', '/A/', '/B', '/B/', '/C', '/C/'].filter((url) => answerOf(rows, url) === '/news').join(' ');
  };
  expect(await answers()).toBe('/A /B/ /C /C/');
  expect(await answers('--ignore-slash')).toBe('/A /A/ /B /B/ /C /C/');
});

test('a rule that would loop a live page, or whose source would end early, is named', async () => {
  const { rows, unexpressed } = await exported(['/c+d,/c%20d', '/x%3Fy,/news'], ['/c%20d']);
  expect([rows, unexpressed.map(({ from }) => from)]).toEqual([[], ['/c+d', '/x%3Fy']]);
});

test('many sources with a query stay plain, since each request tries every expression', async () => {
  const { rows, warnings } = await exported(Array.from({ length: 1001 }, (_, id) => `/?p=${id},/news`));
  expect(new Set(rows.map(({ regex }) => regex))).toEqual(new Set(['0']));
  expect(warnings.join()).toContain('passes the query on');
});

test('a source that matches among other parameters is a plain row, as no expression here does that', async () => {
  const { rows, unexpressed } = await exported(['/k?k=v,/news', '/100%25?k=v,/news'], [], '--match-query', 'contains');
  expect(rows).toContainEqual({ source: '/k?k=v', target: '/news', regex: '0', code: '301' });
  expect(unexpressed.map(({ from }) => from)).toEqual(['/100%25?k=v']);
});
