import { describe, expect, test } from 'vitest';
import { cliSite, publishedSite } from '../../../support/cli';

type Site = Awaited<ReturnType<typeof publishedSite>>;

async function refusal(site: Site, command: string, ...args: string[]) {
  const before = await site.redirects();
  const { code, stdout } = await site.attempt(command, ...args, '--json');
  expect(code).toBe(1);
  expect(await site.redirects()).toEqual(before);
  return JSON.parse(stdout).error.code;
}

describe('rules by hand', () => {
  test('lead to a page, a fragment, an outside URL or 410, from a path or a query', async () => {
    const site = await publishedSite('/visit');
    await site.run('rule set', '/parking', '--to', '/visit#parking', '--status', '302');
    await site.run('rule set', '/index.php?id=7', '/Café menu', '--to', '/visit');
    await site.run('rule add', '/shop', '--to', 'https://shop.example/?from=us', '--status', '308');
    await site.run('rule set', '/fax', '--status', '410');
    await site.run('set', '/visit', '--slug', 'come');
    expect(await site.redirects()).toEqual([
      '/Caf%C3%A9%20menu → /come',
      '/fax → 410',
      '/index.php?id=7 → /come',
      '/parking → /come#parking 302',
      '/shop → https://shop.example/?from=us 308',
      '/visit → /come',
    ]);
  });

  test('a subtree rule follows its entry, and finds a page that has left it', async () => {
    const site = await publishedSite('/news/a', '/news/b', '/archive');
    await site.run('rule set', '/blog/*', '--to', '/news/*');
    await site.run('rule set', '/events/*', '--to', '/news');
    await site.run('rule set', '/wiki/*', '--to', 'https://wiki.example/*');
    await site.run('move', '/news/b', '--to', '/archive');
    await site.run('set', '/news', '--slug', 'stories');
    const locationOf = async (url: string) => (await site.json('resolve', url)).location;
    expect(await locationOf('/blog/x.pdf')).toBe('/stories/x.pdf');
    expect(await locationOf('/blog/b')).toBe('/archive/b');
    expect(await locationOf('/events/2020/may')).toBe('/stories');
    expect(await locationOf('/wiki/Main')).toBe('https://wiki.example/Main');
  });

  test('an old URL as the target stands for its page, and an unknown path must be allowed', async () => {
    const site = await publishedSite('/a');
    await site.run('set', '/a', '--slug', 'b');
    await site.run('rule set', '/x', '--to', '/a#top');
    expect(await refusal(site, 'rule set', '/y', '--to', '/files/y.pdf')).toBe('unknown-page');
    await site.run('rule set', '/y', '--to', '/files/y.pdf', '--allow-unknown');
    expect(await site.redirects()).toEqual(['/a → /b', '/x → /b#top', '/y → /files/y.pdf']);
  });

  test('the status or the source alone can change, and a dry run changes nothing', async () => {
    const site = await publishedSite('/a');
    await site.run('set', '/a', '--slug', 'b');
    await site.run('rule set', '/typo', '--to', '/b', '--status', '307');
    await site.run('rule set', '/right', '--replace', '/typo');
    expect((await site.json('rule set', '/a', '--status', '302', '--dry-run')).changes).toEqual([
      { from: '/a', to: '/b', status: 302, before: { to: '/b', status: 301 } },
    ]);
    expect(await site.redirects()).toEqual(['/a → /b', '/right → /b 307']);
    expect((await site.json('rule set', '/right', '--to', '/b')).changed).toBe(false);
  });

  test('never hide a live page or make a loop', async () => {
    const site = await publishedSite('/p/inner', '/q');
    await site.run('rule set', '/a', '--to', '/b', '--allow-unknown');
    await site.run('rule set', '/p?v=1', '--to', '/q?v=1');
    await site.run('rule set', '/one/*', '--to', '/two/*', '--allow-unknown');
    expect(await refusal(site, 'rule set', '/free', '/q', '--to', '/p')).toBe('rule-over-live-page');
    for (const [from, to] of [
      ['/b', '/a'],
      ['/c', '/c'],
      ['/c', '/c?v=1'],
      ['/q?v=1', '/p?v=1'],
      ['/q?v=2', '/q?v=2'],
      ['/p/*', '/p/*'],
      ['/p/*', '/p/inner/*'],
      ['/two/*', '/one/*'],
      ['/two/x', '/one/x'],
    ] as const) {
      expect(await refusal(site, 'rule set', from, '--to', to, '--allow-unknown'), from).toBe('redirect-loop');
    }
  });

  test('bad input is refused by name', async () => {
    const site = await publishedSite('/p');
    expect(await refusal(site, 'rule set', '/a#b', '--to', '/p')).toBe('bad-url');
    expect(await refusal(site, 'rule set', 'https://other.example/a', '--to', '/p')).toBe('bad-url');
    expect(await refusal(site, 'rule set', '/a', '--to', 'javascript:alert(1)')).toBe('bad-target');
    expect(await refusal(site, 'rule set', '/a', '--to', '/p/*')).toBe('bad-target');
    expect(await refusal(site, 'rule set', '/a', '--status', '302')).toBe('bad-target');
    expect(await refusal(site, 'rule delete', '/a')).toBe('no-rule');
    expect((await site.attempt('rule set', '/a')).code).toBe(2);
  });

  test('deleting never loses a published URL', async () => {
    const site = await publishedSite('/a', '/other', '/dir/child');
    await site.run('set', '/a', '--slug', 'b');
    expect(await refusal(site, 'rule delete', '/a')).toBe('published-url');
    await site.run('rule set', '/a', '/promo', '--to', '/other');
    await site.run('remove', '/dir', '--gone', '--children', 'undecided');
    await site.run('rule set', '/dir/child', '--gone');
    await site.run('publish');

    expect(await refusal(site, 'rule delete', '/dir/child', '--force')).toBe('published-url');
    expect(await refusal(site, 'rule delete', '/promo')).toBe('published-rule');
    await site.run('rule delete', '/a');
    await site.run('rule delete', '/promo', '--force');
    expect(await site.redirects()).toEqual(['/a → /b', '/dir → 410', '/dir/child → 410']);
  });
});

test('a page that only followed its branch names the page that moved', async () => {
  const site = await publishedSite('/study/law/fees', '/about');
  await site.run('move', '/study', '--to', '/about');
  const causes = (await site.json('old-urls')).map(({ cause }: { cause: string }) => cause);
  expect(causes).toEqual(['“study” moved', 'Moved with “study”', 'Moved with “study”']);
});

test('a page that followed a folder names the folder', async () => {
  const site = cliSite();
  await site.run('import', site.file('urls.txt', '/about\n/study/law/fees\n/study/law/fees/due\n'));
  await site.run('move', '/study', '--to', '/about');
  const causes = (await site.json('old-urls')).map(({ cause }: { cause: string }) => cause);
  expect(causes).toEqual(['Moved with “Study”', 'Moved with “Study”']);
});

test('a rename and a new slug are not called a move, before or after publishing', async () => {
  const site = await publishedSite('/study/law', '/about/team');
  await site.run('set', '/study', '--title', 'Courses');
  await site.run('set', '/about', '--slug', 'us');
  const causes = async () => (await site.json('old-urls')).map(({ cause }: { cause: string }) => cause);
  const expected = [
    '“about” got another URL',
    'Follows the new URL of “about”',
    'Renamed to “Courses”',
    'A page above it was renamed to “Courses”',
  ];
  expect(await causes()).toEqual(expected);
  await site.run('publish');
  expect(await causes()).toEqual(expected);
  expect((await site.run('url-history', '/study')).stdout).toContain('“study” was renamed to “Courses”, at /courses.');
});

test('old-urls says where each came from, and searches and filters them', async () => {
  const site = await publishedSite('/fees', '/news', '/shop');
  await site.run('import', site.file('legacy.csv', 'from,to,status\n/caf%C3%A9,/news,302\n'));
  await site.run('set', '/fees', '--slug', 'costs');
  await site.run('remove', '/shop', '--gone');
  await site.run('publish', '--name', 'Spring');
  await site.run('rule set', '/hand', '--to', '/costs');
  const rows = await site.json('old-urls');
  expect(rows.map((row: Record<string, never>) => [row.from, row.status, row.origin, row.cause])).toEqual([
    ['/caf%C3%A9', 302, 'import', 'legacy.csv, line 2'],
    ['/fees', 301, 'move', '“fees” got another URL'],
    ['/hand', 301, 'hand', 'Written by hand'],
    ['/shop', 410, 'removal', '“shop” was removed'],
  ]);
  expect(rows.map((row: { publication?: { id: number } }) => row.publication?.id)).toEqual([2, 3, undefined, 3]);

  const found = async (...args: string[]) =>
    (await site.json('old-urls', ...args)).map(({ from }: { from: string }) => from);
  expect(await found('--search', 'CAFE legacy')).toEqual(['/caf%C3%A9']);
  expect(await found('--fate', 'gone')).toEqual(['/shop']);
  expect(await found('--to', '/costs', '--origin', 'move')).toEqual(['/fees']);
  expect(await found('--unpublished')).toEqual(['/hand']);
  expect(await found('--offset', '1', '--limit', '2')).toEqual(['/fees', '/hand']);
});
