import { expect, test } from 'vitest';
import { launchedSite, setDate } from '../../../support/launched-site';
import { GOOGLEBOT, logLine, logLines } from '../../../support/log-lines';

const everyDay = (from: number, to: number) =>
  Array.from({ length: to - from + 1 }, (_, index) =>
    logLine(`2026-10-${String(from + index).padStart(2, '0')}T08:00`, '/', 200),
  ).join('');

async function siteWithRules() {
  const site = await launchedSite();
  await site.run('rule set', '/a', '/b', '--to', '/about');
  await site.run('rule set', '/courses/*', '--to', '/study/*');
  await site.run('rule set', String.raw`^/p/(\w+)\.php$`, '--regex', '--to', '/study/$1');
  await site.run('publish');
  const use = async (...args: string[]): Promise<string[]> =>
    (await site.json('old-urls', ...args)).map(
      ({ from, hits, lastHit }: Record<string, string>) => `${from} ${hits} ${lastHit}`,
    );
  return { ...site, use };
}

test('each rule has its hits and last use, and a logged URL gets no chain', async () => {
  const site = await siteWithRules();
  expect((await site.use())[0]).toBe('/a null null');
  await site.importLog(
    logLines(7, '2026-09-30T08:00', '/study/fees', 200),
    logLines(2, '2026-10-03T08:00', '/study/fees?utm_source=x', 301),
    logLine('2026-10-04T08:00', '/courses/law', 301),
    logLine('2026-10-05T08:00', '/courses/fees', 301),
    logLine('2026-10-06T08:00', '/p/fees.php', 301),
    logLine('2026-10-09T08:00', '/a', 301, { agent: GOOGLEBOT }),
  );
  expect(await site.use()).toEqual([
    '/a 0 null',
    '/b 0 null',
    '/courses/* 2 2026-10-05',
    '/courses/fees 1 2026-10-05',
    '/p/fees.php 1 2026-10-06',
    '/study/fees 2 2026-10-03',
    String.raw`^/p/(\w+)\.php$ 1 2026-10-06`,
  ]);
  expect(await site.use('--unused-since', '2026-10-05')).toEqual([
    '/a 0 null',
    '/b 0 null',
    '/study/fees 2 2026-10-03',
  ]);
});

test('a pattern’s logged URLs are known URLs', async () => {
  const site = await launchedSite();
  await site.run('rule set', String.raw`^/(?:x|y)\d+/(.*)$`, '--regex', '--to', '/study/$1');
  await site.importLog(logLine('2026-10-06T08:00', '/y77/fees', 301));
  expect(await site.redirects()).toContain('/y77/fees → /admissions/fees');
});

test('nothing is called unused, or retired, beyond what the logs cover', async () => {
  const site = await siteWithRules();
  const refusal = async (command: string, date: string) => (await site.attempt(command, '--unused-since', date)).stderr;
  expect(await refusal('old-urls', '2026-10-01')).toContain('Only access logs');
  await site.importLog(everyDay(2, 10));
  expect(await refusal('old-urls', '2026-10-01')).toContain('The logs cover Oct 2, 2026 to Oct 10, 2026');
  expect(await refusal('rule retire', '2026-10-02')).toContain('The logs end on Oct 10, 2026');
  await site.importLog(everyDay(14, 31));
  expect(await refusal('rule retire', '2026-10-02')).toContain('The logs lack Oct 11, 2026 to Oct 13, 2026');
  expect(await refusal('rule retire', '31/10/2026')).toContain('Write a date');
  expect(await site.redirects()).toContain('/a → /about');
});

test('silent days inside a log are covered, also where it overlaps another', async () => {
  const site = await siteWithRules();
  const shared = everyDay(20, 20);
  await site.importLog(shared);
  await site.importLog(shared, everyDay(24, 31));
  expect((await site.attempt('rule retire', '--unused-since', '2026-10-20', '--dry-run')).code).toBe(0);
  await site.run('observations remove', String((await site.json('observations list'))[0].id));
  expect((await site.attempt('rule retire', '--unused-since', '2026-10-20')).stderr).toContain('cover Oct 21, 2026 to');
});

test('a missing daily log is warned of, though it leaves no day empty', async () => {
  const site = await siteWithRules();
  const importDay = (day: number) =>
    site.importLog(
      ...[`${day}T06:30`, `${day}T18:00`, `${day + 1}T06:20`].map((at) => logLine(`2026-10-${at}`, '/', 200)),
    );
  const warnings = async () => (await site.run('rule retire', '--unused-since', '2026-10-27', '--dry-run')).stderr;
  for (const day of [27, 29, 30]) await importDay(day);
  expect(await warnings()).toContain('no request from 2026-10-28 06:20 to 2026-10-29 06:30');
  await importDay(28);
  expect(await warnings()).not.toContain('no request');
});

test('a rule with a query is not called unused by a log that was imported before it, and dropped the query', async () => {
  const site = await launchedSite();
  await site.importLog(logLine('2026-10-20T08:00', '/view?id=7&utm_source=x', 301));
  await site.run('rule set', '/view?id=7', '/print?id=7', '--to', '/about');
  expect(await site.json('old-urls', '--unused-since', '2026-10-20', '--search', 'id=7')).toMatchObject([
    { from: '/print?id=7' },
  ]);
});

test('a rule is in use even if the logs have only a visitor’s hop to https', async () => {
  const site = await siteWithRules();
  const hop = {
    ts: Date.parse('2026-10-20T08:00Z') / 1000,
    msg: 'handled request',
    request: { method: 'GET', host: 'example.org', uri: '/a' },
    status: 308,
    resp_headers: { Location: ['https://example.org/a'] },
  };
  await site.importLog(everyDay(2, 31));
  await site.importLog(`${JSON.stringify(hop)}\n`);
  const unused = await site.use('--unused-since', '2026-10-10');
  expect(unused.filter((row) => /^\/[ab] /.test(row))).toEqual(['/b 0 null']);
});

test('retiring takes unused published rules out of the export, is recorded, and can be taken back', async () => {
  const site = await siteWithRules();
  await site.run('rule set', '/new', '--to', '/about');
  await site.importLog(
    everyDay(2, 31),
    logLine('2026-10-20T08:00', '/a', 301),
    logLine('2026-10-03T08:00', '/study/fees', 301),
  );
  const before = await site.redirects();
  expect((await site.attempt('rule retire', '--only', '/a', '--unused-since', '2026-10-10')).stderr).toContain(
    '/a is not a published rule that',
  );
  await site.run('rule retire', '--unused-since', '2026-10-10', '--dry-run');
  expect(await site.redirects()).toEqual(before);
  await site.run('rule retire', '--unused-since', '2026-10-10');
  await site.run('publish');
  expect(await site.redirects()).toEqual(['/a → /about', '/new → /about']);
  expect(await site.json('resolve', '/study/fees')).toMatchObject({
    status: 404,
    why: expect.stringContaining('Oct 10, 2026 to Oct 31, 2026'),
  });
  expect((await site.run('url-history', '/study/fees')).stdout).toContain('retired');

  setDate('2026-11-03T09:00');
  await site.importLog(logLine('2026-11-02T08:00', '/study/fees', 404));
  await site.run('audit', '--fix');
  expect(await site.redirects()).toContain('/study/fees → /admissions/fees');
});

test('retiring an unused rule changes nothing for a rule in use that led through it', async () => {
  const site = await siteWithRules();
  await site.importLog(everyDay(2, 31), logLine('2026-10-20T08:00', '/courses/fees', 301));
  expect((await site.run('rule retire', '--unused-since', '2026-10-02')).stderr).toContain('only 30 days of logs');
  expect(await site.redirects()).toEqual(['/courses/* → /study/*', '/courses/fees → /admissions/fees']);
});

test('a rule that the server answers in another spelling is in use, and one that forms may use is warned of', async () => {
  const site = await launchedSite();
  await site.run('rule set', '/Case', '/slash/', '/strict', '--to', '/about');
  await site.run('rule set', '/form', '--to', '/about', '--status', '307');
  await site.run('publish');
  const asked = (url: string, status: number) => logLine('2026-10-20T08:00', url, status);
  await site.importLog(everyDay(2, 31), asked('/case', 301), asked('/slash', 301), asked('/strict/', 404));
  expect((await site.run('rule retire', '--unused-since', '2026-10-02')).stderr).toContain('1 is a 307 or 308');
  expect(await site.redirects()).toEqual(['/Case → /about', '/slash/ → /about']);
});
