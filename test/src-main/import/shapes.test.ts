import { describe, expect, test } from 'vitest';
import { importingSite, lines, outcomes, siteWith } from './support';

const STUDY = ['Study /study', '  Law /study/law', '    Fees /study/law/fees'];

describe('a sheet of levels', () => {
  test.each([
    ['out of order', lines('Level 2,Level 3,Level 1', ',,Study', 'Law,,', ',Fees,')],
    [
      'out of order in an unknown language',
      lines('Szint 3,Szint 1,Szint 2', ',Study,', ',Study,Law', 'Fees,Study,Law'),
    ],
    ['named, out of order', lines('Page,Subsection,Section', ',,Study', ',Law,', 'Fees,,')],
    [
      'with other columns between',
      lines('Level 1,Owner,Level 2,Notes,Level 3', 'Study,Ann,,,', ',,Law,x,', ',,,,Fees'),
    ],
    ['of ids under unknown headers', lines('Azonosító;Szülő;Cím', '1;;Study', '2;1;Law', '3;2;Fees')],
    ['of ids with N/A for no parent', lines('ID,Parent,Title', '1,N/A,Study', '2,1,Law', '3,2,Fees')],
    ['of numbered ids', lines('Page ID,Page name', '1.0,Study', '1.1,Law', '1.1.1,Fees')],
    ['numbered in its first column', lines('#,Page title', '1,Study', '1.1,Law', '1.1.1,Fees')],
    ['in any letter case', lines('Level 1,Level 2,Level 3', 'Study,,', 'study,Law,', 'STUDY,law,Fees')],
    ['of parents by title', lines('Title,Parent', 'Study,Home', 'Law,study', 'Fees,Law')],
    ['of worded depths', lines('Page title,Menu level', 'Study,Level 1', 'Law,L2', 'Fees,3')],
    ['with dashes before its titles', lines('Title,Owner', 'Study,Ann', '— Law,Bo', '— — Fees,Bo')],
    ['with numbers before its titles', lines('Owner,Title', 'Ann,1. Study', 'Bo,1.1 Law', 'Bo,1.1.1 Fees')],
    ['with signs for no label', lines('Level 1,Level 2,Level 3', 'Study,-,-', '〃,Law,n/a', 'Study,Law,Fees')],
    ['with ticks', lines('Level 1,Level 2,Level 3,Title', 'x,,,Study', ',x,,Law', ',,x,Fees')],
    [
      'of breadcrumbs, some from Home',
      lines('Breadcrumb,Owner', 'Home / Study,Ann', 'Study / Law,', 'Home / Study / Law / Fees,'),
    ],
    ['named by rank', lines('Primary,Secondary,Tertiary', 'Study,,', 'Study,Law,', 'Study,Law,Fees')],
    ['of ids with a known parent column', lines('Nr,Parent,Title', '1,,Study', '2,1,Law', '3,2,Fees')],
  ])('%s gives the tree', async (_, content) => {
    const site = importingSite();
    expect(outcomes(await site.bring(content))).toEqual([]);
    expect(await site.tree()).toEqual(STUDY);
  });

  test('without a header names the words that it took for no pages', async () => {
    const report = await importingSite().bring(lines('Home,About,Services', ',Team,Design', ',History,Print'));
    expect(report.files[0].assumptions).toMatchObject([{ text: expect.stringContaining('Services') }]);
  });

  test('may have a column of URLs beside each level', async () => {
    const site = importingSite();
    await site.bring(lines('Level 1,URL 1,Level 2,URL 2', 'Study,/s,,', ',,Law,/s/l'));
    expect(await site.tree()).toEqual(['Study /s', '  Law /s/l']);
  });

  test('without a header has its title set aside, by line', async () => {
    const site = importingSite();
    const report = await site.bring(lines('Site map 2031,,', 'Second draft,,', ',,', 'Study,,', ',Law,', ',,Fees'));
    expect(outcomes(report)).toEqual(['1 set-aside', '2 set-aside']);
    expect(await site.tree()).toEqual(STUDY);
  });

  test('keeps a first page without children where empty rows part all the top pages', async () => {
    const site = importingSite();
    await site.bring(lines('News,,', ',,', 'Study,,', ',Law,', ',,Fees', ',,', 'Visit,,'));
    expect(await site.tree()).toEqual(['News /news', ...STUDY, 'Visit /visit']);
  });
});

describe('an outline', () => {
  test.each([
    ['numbered from 1.0', ['1.0 Study', '1.1 Law', '1.1.1 Fees', '1.2 Art']],
    ['with letters', ['I. Study', '  A. Law', '    1. Fees', '  B. Art']],
    ['with letters and no indents', ['1.\tStudy', 'a.\tLaw', 'i.\tFees', 'b.\tArt']],
    ['with more dashes for each level', ['- Study', '-- Law', '--- Fees', '-- Art']],
    ['as WordPress lists pages', ['Home', 'Study', '— Law', '— — Fees', '— Art']],
    ['with large bullets', ['● Study', '○ Law', '■ Fees', '○ Art']],
    ['with Japanese bullets', ['・Study', '\u3000・Law', '\u3000\u3000・Fees', '\u3000・Art']],
    ['with arrows and emphasis', ['Home', '*Study*', '↳ `Law`', '  ↳ **Fees**', '↳ Art']],
    ['drawn in ASCII', ['Study', '|-- Law', '|   `-- Fees', '+-- Art']],
    [
      'with notes after its links',
      ['- [Study](/study): all (new)', '  - [Law](/study/law) - soon', '    - Fees', '  * Art'],
    ],
  ])('%s gives the tree', async (_, rows) => {
    const site = importingSite();
    await site.bring(lines(...rows));
    expect(await site.tree()).toEqual([...STUDY, '  Art /study/art']);
  });

  test('keeps an initial, and is not put below its caption', async () => {
    const site = importingSite();
    await site.bring(lines('Plan', '- Staff', '  J. Smith'));
    expect(await site.tree()).toEqual(['Plan /plan', 'Staff /staff', '  J. Smith /staff/j-smith']);
  });
});

test('a plan may name its parents by their slugs, or by the titles of the site’s pages', async () => {
  const site = await siteWith('/study', '/a/law', '/b/law');
  const plan = ['Title,Slug,Parent slug', 'Tuition fees,fees,Study', 'Grants,grants,fees', 'Courts,courts,Law'];
  expect(outcomes(await site.bring(lines(...plan)))).toEqual(['4 accepted']);
  expect(await site.tree()).toEqual(expect.arrayContaining(['    Grants /study/fees/grants', '  Courts /law/courts']));
});

test.each([
  ['level', lines('Page title,Section', 'Law,Study', 'Fees,Study')],
  ['parent', lines('Page title,Related page', 'Law,', 'Fees,Law')],
])('a column that may give a plan its tree is only offered as %s', async (role, content) => {
  const site = importingSite();
  expect((await site.bring(content)).files[0].assumptions).toMatchObject([{ alternatives: [{ columns: [{ role }] }] }]);
  expect(await site.tree()).toEqual(['Law /law', 'Fees /fees']);
});

describe('what only looks like a tree is none', () => {
  test.each([
    [lines('Title,Level', 'A,A1', 'B,B2'), ['A /a', 'B /b']],
    [lines('URL,Title,Menu level', '/a,A,1', '/b,B,2', '/c,C,1'), ['A /a', 'B /b', 'C /c']],
    [lines('URL,Title,Parent slug', '/us,A,', '/us/b,B,us'), ['A /us', '  B /us/b']],
    [lines('Title,Owner', '2.0 Notes,Ann', '2.1 Notes,Bo'), ['2.0 Notes /2-0-notes', '2.1 Notes /2-1-notes']],
    [lines('Title,Owner', 'A,Ann', '-- B --,Bo'), ['A /a', '-- B -- /b']],
    [lines('Level 1,Level 2,Title', 'Terms,X,Xenon'), ['Terms (folder)', '  X (folder)', '    Xenon /terms/x/xenon']],
    [lines('Level 1,Level 2', 'Home,', 'Home,Home', 'Home,Garden'), ['Home /home', 'Garden /garden']],
    [lines('Level 1,Level 2', 'Home,', 'Start,A', 'A,'), ['Start (folder)', '  A /start/a', 'A /a']],
  ])('%j', async (content, tree) => {
    const site = importingSite();
    await site.bring(content);
    expect(await site.tree()).toEqual(tree);
  });
});

test('a URL in a note is not the page’s', async () => {
  const site = importingSite();
  await site.bring(lines('- Study (/s)', '  - Law (was /l)', '  - **Fees***'));
  expect(await site.tree()).toEqual(['Study /s', '  Law (was /l) /s/law-was-l', '  Fees* /s/fees']);
});

test('a list of pages may say which host each is on, and a written draft unpublishes none', async () => {
  const site = await siteWith();
  const rows = ['example.org,/a,A,no', 'example.org,/b,B,yes', 'blog.example.net,/c,C,no'];
  expect(outcomes(await site.bring(lines('Domain,Path,Title,Draft', ...rows)))).toEqual(['4 set-aside']);
  expect((await site.json('list')).map(({ draft }) => Boolean(draft))).toEqual([false, false, false]);
});

test.each([
  lines('URL,Word count', '/a,300'),
  lines('Path,Title,Domain,Host', '/a,A,1.2,ana.lima'),
  lines('URL,Title,URL DE', '/a,A,/de/a'),
  JSON.stringify([{ link: '/a', title: { rendered: '&#65;' } }]),
  JSON.stringify([{ url: '/a', aliases: ['/b'], categories: [3] }]),
])('%s is a page', async (content) => {
  const site = await siteWith();
  await site.bring(content);
  expect(await site.tree()).toEqual(['A /a']);
});

test('a column of priorities is not taken for parents', async () => {
  const site = importingSite();
  await site.bring(lines('ID,Priority,Title', '1,2,A', '2,1,B', '3,1,C'));
  expect(await site.tree()).toEqual(['A /a', 'B /b', 'C /c']);
});

test('a trail’s ancestor is the same however its accents are composed', async () => {
  const site = importingSite();
  await site.bring(lines('Möbel > Tische', 'Mo\u0308bel > Betten'));
  expect(await site.tree()).toEqual(['Möbel (folder)', '  Tische /mobel/tische', '  Betten /mobel/betten']);
});

test('a trail’s id may be followed by any dash and space', async () => {
  const site = importingSite();
  await site.bring(lines('1 - Study', '2 – Study > Law', '3\u00A0- Study > Law > Fees'));
  expect(await site.tree()).toEqual(STUDY);
});

test.each([
  ['unknown headers and further columns', lines('Vanha;Uusi;Huomautus;Vuosi', '/a;/b;moved;2020', '/c;/d;merged;2021')],
  ['colons', lines('/a: /b', '/c: /d')],
  ['bullets and arrows', lines('- /a → /b', '- /c --> /d')],
  [
    'lists in JSON',
    JSON.stringify([
      { from: ['/a'], to: '/b' },
      { from: '/c', to: '/d' },
    ]),
  ],
  ['MDN’s header and a further column', lines('# FROM-URL\tTO-URL\tNote', '/a\t/b\tmoved', '/c\t/d\tmerged')],
])('redirects with %s are redirects', async (_, content) => {
  const site = importingSite();
  await site.bring(content);
  expect(await site.redirects()).toEqual(['/a → /b', '/c → /d']);
});

test.each([
  ['TOML', lines('[build]', '  publish = "dist"', '  command = "make"')],
  ['robots.txt', lines('User-agent: *', 'Disallow: /a', 'Sitemap: https://example.org/sitemap.xml')],
])('%s does not pass for an outline', async (_, content) => {
  const site = importingSite();
  const { code, stderr } = await site.attempt('import', site.file('input.txt', content));
  expect([code, stderr]).toEqual([1, expect.stringContaining('no format that Regraft imports')]);
});

test('a sitemap that was built without the site’s address has no page called None', async () => {
  const report = await importingSite().bring('<urlset><url><loc>None</loc></url><url><loc>/a</loc></url></urlset>');
  expect(outcomes(report)).toEqual(['1 rejected']);
});

test('MkDocs’ nav may name a place in a page, and a plugin’s pattern is no page', async () => {
  const site = importingSite();
  const report = await site.bring(lines('site_name: Docs', 'nav:', '  - Fees: fees.md#law', '  - ... | guide/*.md'));
  expect([outcomes(report), await site.tree()]).toEqual([['4 set-aside'], ['Fees /fees/']]);
});

test('rows that JSON nests in others are named', async () => {
  const site = importingSite();
  const file = site.file('menu.json', JSON.stringify([{ url: '/a', children: [{ url: '/a/b' }] }]));
  expect((await site.run('import', file)).stderr).toContain('“children” were not read');
});

describe('ids that only number a sheet’s rows', () => {
  const sheet = (...titles: string[]) =>
    lines('ID,Title,URL', ...titles.map((title, index) => `${index + 1},${title},/${title.toLowerCase()}`));

  test('do not turn one sheet’s pages into another’s', async () => {
    const site = importingSite();
    for (const titles of [
      ['A', 'B'],
      ['C', 'D'],
      ['A', 'B'],
      ['C', 'D'],
    ])
      await site.bring(sheet(...titles));
    expect([await site.tree(), await site.redirects()]).toEqual([['A /a', 'B /b', 'C /c', 'D /d'], []]);
  });

  test('may shift', async () => {
    const site = importingSite();
    await site.bring(sheet('A', 'B', 'C', 'D'));
    await site.bring(sheet('A', 'B', 'D'));
    expect([await site.tree(), await site.redirects()]).toEqual([['A /a', 'B /b', 'C /c', 'D /d'], []]);
  });
});
