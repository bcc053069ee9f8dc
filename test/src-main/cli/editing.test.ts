// @module-tag slow
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { cliSite, publishedSite, regraft } from '../../support/cli';

describe('URLs', () => {
  test('children build on a URL without its index file, extension or trailing slash', async () => {
    const site = await publishedSite();
    for (const url of ['/a.html', '/b/index.html', '/c/', '/v1.2']) {
      await site.run('add', 'Parent', '--pin', url);
      await site.run('add', 'Team', '--under', url);
    }
    expect((await site.urls()).filter((url) => url.endsWith('team'))).toEqual([
      '/a/team',
      '/b/team',
      '/c/team',
      '/v1.2/team',
    ]);
  });

  test('an own slug follows a move and ignores a new title, until it is made automatic', async () => {
    const site = await publishedSite('/a', '/b');
    await site.run('add', 'Fees', '--under', '/a', '--slug', 'Costs 100%.html');
    await site.run('set', '/a/Costs 100%.html', '--title', 'Tuition');
    expect((await site.json('move', '/a/Costs%20100%25.html', '--to', '/b')).url).toBe('/b/Costs%20100%25.html');
    expect((await site.json('set', '/b/Costs%20100%25.html', '--auto')).url).toBe('/b/tuition');
  });

  test('a folder adds a segment, has no URL, and causes no redirect of its own', async () => {
    const site = await publishedSite('/a');
    expect(await site.json('add', 'Docs', '--type', 'folder')).toMatchObject({ url: null });
    await site.run('add', 'Guide', '--under', '/docs');
    await site.run('publish');
    await site.run('move', '/docs', '--to', '/a');
    expect(await site.redirects()).toEqual(['/docs/guide → /a/docs/guide']);
  });

  test('--keep-urls pins the top of each branch, folders too', async () => {
    const site = await publishedSite('/a/x/y', '/b');
    await site.run('add', 'Docs', '--type', 'folder', '--under', '/a');
    await site.run('add', 'Guide', '--under', '/a/docs');
    expect((await site.json('move', '/a/x', '/a/docs', '/a/x/y', '--to', '/b', '--keep-urls')).changes).toEqual([]);
    expect((await site.json('list')).map(({ mode }: { mode: string }) => mode)).toEqual([
      'auto',
      'auto',
      'auto',
      'pinned',
      'auto',
      'pinned',
      'auto',
    ]);
  });

  test('a number never takes another page’s old URL, and a twin by case or slash counts as taken', async () => {
    const site = await publishedSite('/faq', '/faq-2');
    await site.run('set', '/faq-2', '--title', 'help');
    await site.run('set', '/faq', '--slug', 'FAQ/');
    expect((await site.json('add', 'FAQ')).url).toBe('/faq-3');
  });

  test('an extra alias that takes over an old URL is warned of', async () => {
    const site = await publishedSite('/a', '/b');
    await site.run('set', '/a', '--title', 'c');
    expect((await site.json('set', '/b', '--extra-alias', '/a')).warnings).toMatchObject([
      { code: 'takes-old-url', url: '/a' },
    ]);
  });

  test('two URLs may be swapped', async () => {
    const site = await publishedSite('/a/x', '/b');
    await site.run('swap', '/a', '/b');
    expect(
      (await site.json('list')).map(({ title, url }: { title: string; url: string }) => `${title} ${url}`),
    ).toEqual(['Home /', 'a /b', 'x /b/x', 'b /a']);
    expect(await site.redirects()).toEqual(['/a/x → /b/x']);
  });
});

describe('removing', () => {
  test('a published page needs a fate, and a page with children needs a word on them', async () => {
    const site = await publishedSite('/a/x');
    expect(await site.attempt('remove', '/a/x')).toMatchObject({ code: 1, stderr: expect.stringContaining('--gone') });
    expect(await site.attempt('remove', '/a', '--gone')).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('--children'),
    });
    await site.run('remove', '/a', '--gone', '--children', 'promote');
    expect(await site.redirects()).toEqual(['/a → 410', '/a/x → /x']);
  });

  test('a merge takes old URLs along, and keeps following the heir', async () => {
    const site = await publishedSite('/bursaries/faq', '/funding', '/money');
    await site.run('set', '/bursaries', '--title', 'grants');
    await site.run('publish');
    await site.run('remove', '/grants', '--redirect-to', '/funding#grants', '--children', 'merge');
    await site.run('remove', '/funding', '--redirect-to', '/money', '--children', 'promote');
    expect(await site.redirects()).toEqual([
      '/bursaries → /money#grants',
      '/bursaries/faq → /faq',
      '/funding → /money',
      '/grants → /money#grants',
      '/grants/faq → /faq',
    ]);
    expect((await site.json('show', '/money')).history.map(({ url }: { url: string }) => url).sort()).toEqual([
      '/bursaries',
      '/funding',
      '/grants',
    ]);
  });

  test('a child may take the place of the parent that is merged into it', async () => {
    const site = await publishedSite('/a/x', '/a/y');
    await site.run('remove', '/a', '--redirect-to', '/a/x', '--children', 'merge');
    expect(await site.redirects()).toEqual(['/a → /x', '/a/x → /x', '/a/y → /x/y']);
  });

  test('a whole branch may go to an outside URL', async () => {
    const site = await publishedSite('/shop/cart');
    await site.run('remove', '/shop', '--redirect-to', 'https://shop.example/start here', '--children', 'remove');
    expect(await site.redirects()).toEqual([
      '/shop → https://shop.example/start%20here',
      '/shop/cart → https://shop.example/start%20here',
    ]);
  });
});

describe('undo', () => {
  test('passes over a publication, as a new draft change', async () => {
    const site = await publishedSite('/a/x', '/b');
    await site.run('move', '/a/x', '--to', '/b');
    await site.run('publish');
    await site.run('undo');
    expect(await site.redirects()).toEqual(['/b/x → /a/x']);
    await site.run('redo');
    expect(await site.json('changes')).toEqual([]);
  });

  test('of adding a published page leaves its URL needing a fate, and its id is not used again', async () => {
    const site = await publishedSite('/a');
    await site.run('undo');
    await site.run('add', 'Other');
    expect(await site.attempt('check')).toMatchObject({ code: 1, stdout: expect.stringContaining('/a ') });
    expect((await site.attempt('publish')).code).toBe(1);
  });

  test('of an import drops the history that it brought, and redo brings it back', async () => {
    const site = cliSite();
    await site.run('import', site.file('pages.csv', 'url,title\n/a,A\n/a/x,X\n/b,B\n'));
    await site.run('undo');
    expect([await site.urls(), await site.redirects(), await site.json('check')]).toEqual([['/'], [], []]);
    await site.run('redo');
    expect(await site.json('changes')).toEqual([]);
    await site.run('move', '/a/x', '--to', '/b');
    expect(await site.redirects()).toEqual(['/a/x → /b/x']);
  });
});

describe('a refusal or a dry run changes not one byte', () => {
  test.each([
    [['move', '/a', '--to', '/a/x'], 1, /own branch/],
    [['move', '/', '--to', '/a'], 1, /cannot be moved/],
    [['move', '/nowhere', '--to', '/a'], 1, /No page is at \/nowhere/],
    [['move', '/A', '--to', '/b'], 1, /Did you mean \/a\?/],
    [['show', 'id:99'], 1, /id 99/],
    [['add', '  '], 1, /needs a title/],
    [['add', 'X', '--slug', 'a'], 1, /belongs to “a”/],
    [['add', 'X', '--slug', '../up'], 1, /cannot be a slug/],
    [['add', 'X', '--pin', 'https://elsewhere.example/x'], 1, /not a path of this site/],
    [['add', 'X', '--type', 'widget'], 1, /no type “widget”/],
    [['set', '/', '--slug', 'front'], 1, /home page/],
    [['remove', '/a', '--redirect-to', '/a/x', '--children', 'remove'], 1, /being removed/],
    [['remove', '/b', '--redirect-to', 'javascript:alert(1)'], 1, /neither a page/],
    [['redo'], 1, /nothing to redo/],
    [['new'], 1, /already exists/],
    [['move', '/a'], 2, /--to/],
    [['set', '/a'], 2, /say what to change/],
    [['set', '/a', '--slug', 'x', '--auto'], 2, /cannot be used with/],
    [['add', 'X', '--field', 'owner'], 2, /NAME=VALUE/],
    [['move', '/a', '--to', '/b', '--dry-run'], 0, /2 URLs change/],
    [['remove', '/b', '--gone', '--dry-run'], 0, /dry run/],
    [['add', 'X', '--dry-run'], 0, /dry run/],
    [['undo', '--dry-run'], 0, /dry run/],
    [['publish', '--dry-run'], 0, /dry run/],
  ])('%j', async ([command, ...args], code, message) => {
    const site = await publishedSite('/a/x', '/b');
    const before = readFileSync(site.path);
    expect(await site.attempt(command!, ...args)).toMatchObject({ code, stderr: expect.stringMatching(message) });
    expect(readFileSync(site.path).equals(before)).toBe(true);
  });
});

test('with --json a refusal is still one JSON value', async () => {
  const site = await publishedSite('/a');
  expect(JSON.parse((await site.attempt('show', '/b', '--json')).stdout)).toMatchObject({
    error: { code: 'unknown-page' },
  });
});

test('an unknown command is wrong usage', async () => {
  expect(await regraft(['frobnicate'])).toMatchObject({ code: 2, stdout: '' });
});

test('titles and field names stay text, whatever they hold', async () => {
  const site = await publishedSite();
  const title = `'); DROP TABLE entries; -- {{title}} $t(x) <b>\u001b[31m`;
  const { id } = await site.json('add', title, '--field', '__proto__=a', '--field', 'constructor=b=c');
  const shown = await site.json('show', `id:${id}`);
  expect([shown.title, Object.entries(shown.fields)]).toEqual([
    title,
    [
      ['__proto__', 'a'],
      ['constructor', 'b=c'],
    ],
  ]);
  expect((await site.json('undo', '--dry-run')).label).toContain(title);
  expect((await site.run('list')).stdout).not.toContain('\u001b');
});

test('a URL may be typed as an address bar shows it, and a column in any letter case', async () => {
  const site = await publishedSite('/about');
  await site.run('site', '--base-url', 'https://www.example.org');
  await site.run('add', 'Core', '--pin', '/asp.net/core');
  await site.run('rule set', 'www.example.org/old', '--to', 'www.example.org/about');
  await site.run('rule set', '/shop', '--to', 'example.shop/cart');
  await site.run('rule set', 'asp.net/old', '--to', 'asp.net/core#top');
  await site.run('set', 'asp.net/core', '--pin', 'www.example.org/core');
  expect(await site.redirects()).toEqual([
    '/asp.net/old → /core#top',
    '/old → /about',
    '/shop → https://example.shop/cart',
  ]);
  expect((await site.run('table', '--columns', 'URL', '--where', 'Title=Core', '--csv')).stdout).toMatch(
    /^\/core\r?$/m,
  );
});
