// The whole job on a site in several languages: every visitor ends in their own, unless someone said otherwise.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { logLine } from '../../support/log-lines';
import { importingSite, lines } from './support';

const [ORIGIN, SHEET] = ['https://example.org', 'Current URL,Action,Proposed URL'];

/** Each page's URLs in English and French. French slugs are not what the titles would give. */
const PAGES = [
  ['/', '/fr/'],
  ['/study/', '/fr/etudes/'],
  ['/study/fees/', '/fr/etudes/frais/'],
  ['/study/costs/', '/fr/etudes/couts/'],
  ['/study/grants/', ''],
  ['/study/table.pdf', ''],
  ['/admissions/', '/fr/admission/'],
  ['', '/fr/admission/rentree/'],
];

async function bilingual(site = importingSite(), whole = (url: string) => ORIGIN + url, ...flags: string[]) {
  const rows = PAGES.flatMap((urls, at) =>
    urls.flatMap((url, index) => (url ? `${at + 1},${index ? 'fr' : 'en'},Page ${at + 1},${whole(url)}` : [])),
  );
  await site.bring(lines('id,language,title,url', ...rows), ...flags);
  const french = async () => (await site.json('list', '--lang', 'fr')).flatMap(({ url }) => url ?? []).sort();
  /** Importing a sheet again must change nothing. */
  const sheet = async (...rows: string[]) => {
    await site.bring(lines(SHEET, ...rows));
    expect((await site.bring(lines(SHEET, ...rows))).changed).toBe(false);
  };
  return { ...site, french, sheet };
}

describe('a mapping sheet', () => {
  test('sends each row to the language that it names', async () => {
    const site = await bilingual();
    await site.sheet(
      '/study/costs/,Merge,/study/fees/',
      '/fr/etudes/couts/,Merge,/fr/etudes/frais/',
      '/fr/admission/rentree/,Merge,/fr/etudes/',
      '/study/grants/,Merge,/fr/admission/',
    );
    expect(await site.redirects()).toEqual([
      '/fr/admission/rentree/ → /fr/etudes/',
      '/fr/etudes/couts/ → /fr/etudes/frais/',
      '/study/costs/ → /study/fees/',
      '/study/grants/ → /fr/admission/',
    ]);
    expect(await site.json('list')).toHaveLength(PAGES.length - 3);
  });

  test('takes one language of a page, with its older URLs and rules, and leaves those below it', async () => {
    const site = await bilingual();
    await site.run('set', '/fr/etudes/', '--slug', 'cursus/');
    await site.run('rule set', '/fr/vieux', '--to', '/fr/cursus/');
    await site.run('publish');
    await site.sheet('/fr/cursus/,Merge,/fr/admission/');
    expect(await site.french()).toContain('/fr/cursus/frais/');
    for (const url of ['/fr/cursus/', '/fr/etudes/', '/fr/vieux'])
      expect((await site.json('resolve', url)).location).toBe('/fr/admission/');
    expect(await site.urls()).toContain('/study/');
    await site.run('publish');
  });

  test('keeps a translation where its row says, though the page moves', async () => {
    const site = await bilingual();
    await site.sheet('/study/fees/,Move,/admissions/fees/', '/fr/etudes/frais/,Keep,');
    expect(await site.redirects()).toEqual(['/study/fees/ → /admissions/fees/']);
  });

  test('puts moved and new translations in the tree, where they follow later moves', async () => {
    const site = await bilingual();
    await site.sheet(
      '/study/fees/,Move,/admissions/fees/',
      '/fr/etudes/frais/,Move,/fr/admission/tarifs/',
      '/fr/admission/rentree/,Move,/fr/etudes/rentree/',
      ',New,/fr/admission/aides/bourses/',
    );
    await site.run('set', '/fr/admission/', '--slug', 'a/');
    await site.run('set', '/fr/etudes/', '--slug', 'e/');
    expect(await site.french()).toEqual([
      '/fr/',
      '/fr/a/',
      '/fr/a/aides/bourses/',
      '/fr/a/tarifs/',
      '/fr/e/',
      '/fr/e/couts/',
      '/fr/e/rentree/',
    ]);
  });
});

test('a plain list of the site’s URLs changes nothing, also after one language has moved', async () => {
  const site = await bilingual();
  await site.run('languages set', 'fr', '--fallback');
  await site.run('set', '/study/fees/', '--extra-alias', '/fees/');
  await site.run('publish');
  const list = lines(...['/fees/', ...(await site.french()), ...(await site.urls())].map((url) => ORIGIN + url));
  expect((await site.bring(list)).changed).toBe(false);
  await site.run('set', '/fr/etudes/', '--slug', 'cursus/');
  await site.run('set', '/admissions/', '--slug', 'apply/');
  expect((await site.bring(list)).changed).toBe(false);
  await site.run('publish');
  const redirects = await site.redirects();
  expect((await site.bring(list)).changed).toBe(false);
  expect([await site.redirects(), await site.isPublished()]).toEqual([redirects, true]);
});

test('a live page is published, though the draft has made its URL an alias', async () => {
  const site = await bilingual();
  await site.run('set', '/study/fees/', '--extra-alias', '/fees/');
  await site.bring(lines(`${ORIGIN}/study/fees/`, `${ORIGIN}/fees/`));
  await site.run('discard');
  expect(await site.urls()).toContain('/fees/');
});

test('a later picture’s differences are settled language by language', async () => {
  const site = await bilingual();
  const answers: Record<string, string> = {
    '/study/costs/': '404,',
    '/fr/etudes/frais/': `301,${ORIGIN}/study/fees/`,
    '/fr/admission/rentree/': `301,${ORIGIN}/fr/etudes/`,
  };
  const rows = PAGES.flat().flatMap((url) => (url ? `${ORIGIN}${url},text/html,${answers[url] ?? '200,'}` : []));
  await site.bring(lines('Address,Content Type,Status Code,Redirect URL', ...rows), '--format', 'screaming-frog');
  for (const kind of ['gone', 'redirected']) await site.run('differences', '--apply', kind);
  expect(await site.redirects()).toEqual([
    '/fr/admission/rentree/ → /fr/etudes/',
    '/fr/etudes/frais/ → /study/fees/',
    '/study/costs/ → 410',
  ]);
  expect(await site.french()).toContain('/fr/etudes/couts/');
  await site.run('publish');
});

test('a difference is settled for a further host’s translated home, and for a language that has been dropped', async () => {
  const [site, shop] = [await bilingual(), 'https://shop.example.org'];
  await site.bring(lines(`${shop}/`), '--add-hosts');
  await site.run('set', `${shop}/`, '--lang', 'fr', '--title', 'Boutique');
  await site.run('publish');
  const home = (await site.french()).find((url) => url.startsWith(shop));
  const rows = [
    `${home},text/html,404,`,
    `${ORIGIN}/study/grants/,text/html,301,${ORIGIN}/fr/admission/`,
    `${ORIGIN}/fr/admission/,text/html,200,`,
  ];
  await site.bring(lines('Address,Content Type,Status Code,Redirect URL', ...rows), '--format', 'screaming-frog');
  await site.run('differences', '--apply', 'gone');
  expect(await site.redirects()).toEqual([`${home} → 410`]);
  await site.run('languages remove', 'fr');
  await site.run('differences', '--apply', 'redirected');
  expect(await site.redirects()).toContain('/study/grants/ → /admissions/');
});

test('the audit’s fixes stay in the visitor’s language, and take no page from the others', async () => {
  const site = await bilingual();
  await site.run('languages set', 'fr', '--fallback');
  await site.run('publish');
  const time = new Date(Date.now() + 60_000).toISOString().slice(0, 16);
  await site.bring(logLine(time, '/fr/study/fees/', 404) + logLine(time, '/fr/etudes/grants/', 410));
  for (const url of ['/fr/study/fees/', '/fr/etudes/grants/']) await site.attempt('audit', '--fix', '--url', url);
  expect(await site.redirects()).toEqual(['/fr/etudes/grants/ → 410', '/fr/study/fees/ → /fr/etudes/frais/']);
});

test('a file has no fallback URL, and one that it had leads to the file', async () => {
  const site = await bilingual();
  await site.run('languages set', 'fr', '--fallback');
  expect(await site.french()).not.toContain('/fr/etudes/table.pdf');
  await site.run('set', '/study/table.pdf', '--type', 'page');
  await site.run('publish');
  await site.run('set', '/study/table.pdf', '--type', 'file');
  expect(await site.redirects()).toEqual(['/fr/etudes/table.pdf → /study/table.pdf']);
});

test('a file’s removed translation follows its fate', async () => {
  const site = await bilingual();
  await site.run('set', '/study/table.pdf', '--lang', 'fr', '--slug', 'tableau.pdf');
  await site.run('publish');
  await site.run('set', '/study/table.pdf', '--lang', 'fr', '--absent');
  await site.run('check', '--fix');
  expect(await site.redirects()).toEqual(['/fr/etudes/tableau.pdf → /fr/etudes/']);
});

test('prefixes are learnt below a base path', async () => {
  const empty = importingSite();
  await empty.run('new', '--base-url', `${ORIGIN}/docs/`);
  const site = await bilingual(empty, (url) => `${ORIGIN}/docs${url}`);
  await site.run('add', 'Visit');
  await site.run('set', '/docs/visit/', '--lang', 'fr', '--title', 'Visite');
  expect(await site.french()).toContain('/docs/fr/visite/');
});

test('a language on a host of its own keeps its hreflang links, and gets the new pages there', async () => {
  const french = 'https://fr.example.org';
  const site = await bilingual(undefined, (url) => (ORIGIN + url).replace(`${ORIGIN}/fr`, french), '--add-hosts');
  await site.sheet(`,New,${french}/etudes/bourses/`);
  expect(await site.french()).toContain(`${french}/etudes/bourses/`);
  await site.run('export', 'sitemap', '--out', site.folder);
  const sitemap = readFileSync(join(site.folder, 'sitemap.xml'), 'utf8');
  expect(sitemap).toContain(`hreflang="fr" href="${french}/etudes/frais/"`);
  expect(sitemap).not.toContain(`<loc>${french}`);
});
