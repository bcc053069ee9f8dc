import { describe, expect, test } from 'vitest';
import { memorySite } from '../../support/engine';
import { importingSite, lines, outcomes, siteWith } from './support';

async function refusalOf(content: string, name = 'input.txt') {
  const site = importingSite();
  const { code, stderr } = await site.attempt('import', site.file(name, content));
  expect(code).toBe(1);
  return stderr;
}

const REQUEST =
  '192.0.2.1 - - [10/Oct/2026:13:55:36 +0000] "GET /about HTTP/1.1" 200 2326 "https://example.org/" "Mozilla/5.0 (X11; Linux, like Gecko)"';

describe('what is not recognised is refused with what it looks like', () => {
  test.each([
    ['access log', lines(REQUEST, REQUEST).replaceAll('10/Oct/2026:', '')],
    ['access log', lines('{"method":"GET","uri":"/a","status":200}', '{"method":"GET","uri":"/b","status":404}')],
    [
      'access log',
      lines('time,method,path,status', '2026-10-10T13:55:36Z,GET,/a,200', '2026-10-10T13:55:37Z,GET,/b,404'),
    ],
    ['program’s log', lines('2026/10/10 13:55:36 [error] 7#7: open() "/srv/a" failed, client: 192.0.2.1')],
    ['program code', lines('module.exports = {', '  docs: [', "    'intro',", "    'guides/install',", '  ],', '};')],
    ['program code', lines('const config = {', "  redirects: async () => [{ source: '/a', destination: '/b' }],", '}')],
    ['program code', lines('#!/bin/sh', '# Build', 'make', '# Ship', 'rsync out/ host')],
    ['program code', lines('urlpatterns = [', '    path("about/", views.about),', ']')],
    ['YAML', lines('name: site', 'on: push', 'jobs:', '  build:', '    steps:', '      - run: make')],
    ['server’s configuration', lines('# Site', 'server {', '  listen 80;', '  root /srv/www;', '}')],
    ['web page', '<!DOCTYPE html><html><body>404</body></html>'],
    ['news feed', '<rss><channel><item><link>https://example.org/a</link></item></channel></rss>'],
    ['robots.txt', lines('User-agent: *', 'Disallow: /a')],
    ['PDF', '%PDF-1.4\nAbout\n'],
    ['PDF', '%PDF-1.4\n\0\0\0\x01'],
    ['access log', lines('{"ClientRequestMethod":"GET","ClientRequestURI":"/a"}').repeat(2)],
    ['access log', lines('2026-10-10T13:55:36Z heroku[router]: at=info method=GET path="/a" status=404')],
    ['no format', lines('C:\\site\\index.html', 'C:\\site\\about.html')],
    [
      'plain text',
      lines(
        'Dear all,',
        'We will move the site to its new home next week.',
        'Please send me your pages, as soon as you can.',
      ),
    ],
    ['plain text', lines('/about About us', '/team Our team')],
    ['plain text', lines('ana@example.org', 'bo@example.org')],
    ['plain text', lines('12', '13', '14')],
    ['no format', '[["original"],["https://example.org/a"]]'],
    ['nothing shows that its lines are pages. If they are, say so. Use --as pages', lines('milk', 'brown eggs')],
    ['document in Markdown', lines('# Widget', '## Install', '```sh', 'make', '```')],
    ['reStructuredText', lines('.. toctree::', '   :maxdepth: 2', '', '   intro', '   install')],
    ['calendar', lines('BEGIN:VCALENDAR', 'BEGIN:VEVENT', 'SUMMARY:Open day', 'END:VEVENT', 'END:VCALENDAR')],
    ['address book', lines('BEGIN:VCARD', 'VERSION:4.0', 'FN:Admissions', 'END:VCARD')],
    ['list of contacts', lines('Last name,Title,E-mail', 'Lee,Director,ann@a.example', 'Roe,Clerk,bo@a.example')],
    [
      'list of contacts',
      lines('Name,Email,Website', 'Ann,ann@a.example,https://a.example', 'Bo,bo@b.example,www.b.example'),
    ],
    ['traffic by title', lines('Page title and screen class,Views', 'About us,200')],
    ['plain text', lines('FROM node:20', 'WORKDIR /app', 'RUN npm install', 'CMD npm start')],
    ['plain text', lines('node_modules', '/dist', '*.log', '.env')],
    ['plain text', lines('.', '├── about', '│   └── team.html', '└── index.html')],
    ['plain text', lines('https://example.org/a About us')],
    ['plain text', '[["/a","/b"],["/c","/d"]]'],
    ['recognised as “url”', lines('slug,target', 'promo,/offers/spring')],
    ['report of links', lines('Referrer,Target', '/,/about')],
    ['report of links', lines('Source page,Target page', '/,/about', '/,/team')],
    ['--as redirects', lines('Source,Target,Anchor', '/a,/b,top')],
    ['report of links', lines('From,To,Link Text', '/,/about,About')],
    ['report of links', lines('Source,Target,Weight', '/,/a,3', '/,/b,2')],
    ['report of links', lines('Page URL,Broken Link URL,HTTP Code', '/about,/lost,404')],
    [
      'report of links',
      lines(
        'Type,Source,Destination,Anchor,Status Code',
        'Hyperlink,/,/about,About,200',
        'Hyperlink,/news,/old,Team,301',
      ),
    ],
    [
      'report of links',
      lines('Referring page URL,Target URL,Domain rating', 'https://a.example/x,https://example.org/a,30'),
    ],
    ['report of links', lines('Page URL,Link URL,Link Text', '/,/about,About', '/,/team,Team')],
    ['report of links', lines('Source,Target', '/,/a', '/,/b', '/,/c', '/a,/', '/a,/b', '/a,/c')],
    ['nothing shows that its rows are pages', lines('Name,Phone', 'Ana,555', 'Bo,556')],
    ['nothing shows that its rows are pages', lines('Apples,3', 'Pears,4')],
  ])('%s: %#', async (looks, content) => {
    expect(await refusalOf(content)).toContain(looks);
  });

  test('code is known by its name too, and the format can still be chosen', async () => {
    expect(await refusalOf(lines('About', 'Team'), 'sidebars.js')).toContain('never runs');
    expect((await importingSite().bring(lines('cats', 'owls'), '--as', 'pages')).pages.added).toBe(2);
    expect((await importingSite().bring(lines('12', '13'), '--format', 'outline')).pages.added).toBe(2);
  });

  test.each([
    lines('Home', 'About us', 'Q&A: Fees', 'What’s on?', '2026 Annual report', 'C++ (advanced)', 'News / Events'),
    lines('- About', '  - Team', '- .NET'),
    lines('会社', '\t沿革'),
    lines('about', '  team', 'news'),
    lines('Site', '├── About', '│   └── Team', '└── News'),
  ])('titles are an outline: %#', async (content) => {
    expect((await importingSite().bring(content)).files[0].format).toBe('outline');
  });
});

test.each([
  ['input.txt', lines('Admissions', 'Fees, funding'), '/admissions /fees-funding'],
  ['input.txt', lines('Archive', '  2024', '  2025'), '/archive /archive/2024 /archive/2025'],
  ['input.txt', lines('Shop', '  iOS: tips', '  Jobs'), '/shop /shop/ios-tips /shop/jobs'],
  ['input.md', lines('- API', '  - fetch()', '  - to_json'), '/api /api/fetch /api/to-json'],
  ['input.md', lines('---', 'title: Plan', '---', '# Site', '- Team'), '/team'],
  ['README.md', lines('# Site', '', '- Team', '  - Ann'), '/team /team/ann'],
])('an outline that version 0.1 read needs no flag: %s %#', async (name, content, urls) => {
  const site = importingSite();
  await site.run('import', site.file(name, content));
  expect((await site.urls()).join(' ')).toBe(`/ ${urls}`);
});

test('a page’s count that cannot be read has a remark', async () => {
  const rows = lines('URL,Title,Clicks', '/a,A,about 12', '/b,B,n/a', '/c,C,3', '/d,D,4', '/e,E,5');
  expect((await importingSite().bring(rows)).notes).toMatchObject([{ line: 2, reason: '“about 12” is not a count.' }]);
});

test('says that bare lines were taken for titles, and refuses a README with prose', async () => {
  const site = importingSite();
  expect((await site.run('import', site.file('a.txt', lines('Cats', 'Owls')))).stderr).toContain('taken for the title');
  expect(await refusalOf(lines('# Widget', 'A small tool', '## Usage'), 'README.md')).toContain('document in Markdown');
});

test.each([
  lines('•\tStudy', 'o\tFees', '§\tLaw', '•\tResearch'),
  lines('1.\tStudy', '1.1.\tFees', '1.1.1\tLaw', '2.\tResearch'),
])('a list copied from a word processor keeps its levels: %#', async (content) => {
  const site = importingSite();
  await site.bring(content);
  expect(await site.tree()).toEqual([
    'Study /study',
    '  Fees /study/fees',
    '    Law /study/fees/law',
    'Research /research',
  ]);
});

describe('what a file leaves open', () => {
  test.each([
    ['--as old-urls', lines('/a', '/b')],
    ['--as old-urls', lines('URL,Last crawled', 'https://example.org/lost,2026-10-04')],
    ['--as old-urls', lines('Old URL,Title', '/a,A')],
    ['--as old-urls', lines('Target page,Incoming links,Linking sites', '/a,120,30')],
    ['--as old-urls', lines('loc,lastmod,priority', '/a,2026-01-02,0.8', '/b,2026-01-02,0.5')],
    ['--as mapping --column Staging=to', lines('Live URL,Staging,Match', '/a,/b,exact')],
    ['--column Rubrik=field', lines('URL,Rubrik,Autor', '/a,Katter,Ana')],
    ['--as pages', lines('Old URL', '/a')],
    ['--as pages', lines('URL,Besuche', '/a,120')],
    ['--as mapping', lines('URL,Title,Decision', '/a,A,Retire')],
    ['--as mapping', lines('URL,Title,New URL', '/a,A,/b')],
    ['--as mapping', lines('Current URL,New URL', '/a,/b')],
    ['--as pages', lines('Page,Title,Views', '/a,A,12')],
    ['--column A=to --column B=from', lines('/a,/b')],
    ['--column Preview=field', lines('Title,Preview', 'A,https://drafts.example/1')],
    ['--column Users=clicks', lines('Page path,Users,Views', '/a,1,2')],
    ['--column Status=code', lines('URL,Title,Status', '/a,A,Kaputt')],
    ['--column Type=code', lines('From,To,Type', '/a,/b,Provisorisch')],
  ])('is said, with the step that changes it: %s %#', async (flags, content) => {
    const site = importingSite();
    const file = site.file('input.csv', content);
    expect((await site.run('import', file, '--dry-run')).stderr).toContain(`Use ${flags}`);
    expect((await site.attempt('import', file, ...flags.split(' '))).stderr).not.toContain(`Use ${flags}`);
  });

  test.each([
    [lines('Old URL,New URL,Final URL', '/a,/b,/c'), 'Final URL=to', ['/a → /c']],
    [lines('Old URL,Legacy URL,New URL', '/a,/b,/c'), 'Legacy URL=from', ['/b → /c']],
    [lines('New URL,Old URL 1,Old URL 2', '/c,/a,/b'), 'Old URL 2=from', ['/b → /c']],
    [lines('URL,Siehe auch', '/a,/b'), 'Siehe auch=to', ['/a → /b']],
    [lines('URL,en,de', '/a,/en/a,/de/a'), 'en=field', []],
    [lines('URL,Link,Title', '/a,/b,A'), 'URL=url', []],
  ])('two columns that fit are asked about: %#', async (content, answer, redirects) => {
    expect(await refusalOf(content)).toContain(answer);
    const site = importingSite();
    await site.bring(content, '--column', answer);
    expect(await site.redirects()).toEqual(redirects);
  });

  test.each([
    [
      'citations',
      lines(
        'ID,Proposed URL,Title,Source',
        '1,/cats,Cats,https://wiki.example.net/Cat',
        '2,/owls,Owls,https://birds.example.com/owl',
      ),
    ],
    [
      'citations without titles',
      lines('Proposed URL,Source', '/cats,https://wiki.example.net/Cat', '/owls,https://birds.example.com/owl'),
    ],
    ['an empty column', lines('URL,Address,Title', ',/cats,Cats', ',/owls,Owls')],
    ['postal addresses', lines('Address,Link,Title', '1 High St,/cats,Cats', '2 Low St,/owls,Owls')],
    ['images', lines('Image,Seitenadresse,Title', '/a.png,/cats,Cats', '/b.png,/owls,Owls')],
    ['other names', lines('Source name,URL,Content title,Views (12 months)', 'Wiki,/cats,Cats,3', 'Blog,/owls,Owls,4')],
    ['nothing, under a canonical’s header', lines('Title,Canonical URL', 'Cats,/cats', 'Owls,/owls')],
    ['nothing, under a sitemap’s header', lines('Sitemap URL', '/cats', '/owls')],
    ['a yes or no', lines('URL,Redirect', '/cats,yes', '/owls,yes')],
    ['an audience', lines('URL,Target', '/cats,Students', '/owls,Staff')],
    ['their section', lines('Page,Section', '/cats,Pets', '/owls,Pets')],
    ['quotation marks', lines('"/cats"', '"/owls"')],
    ['canonicals', lines('URL,Canonical', '/cats,/', '/owls,/')],
    ['an application’s own column', lines('Existing page URL,Title', '/cats,Cats', '/owls,Owls')],
  ])('the URLs are told from %s', async (_, content) => {
    const site = importingSite();
    await site.bring(content);
    expect([await site.tree(), await site.redirects()]).toEqual([['Cats /cats', 'Owls /owls'], []]);
  });

  test('words under an unknown header replace no title', async () => {
    const site = await siteWith('/a', '/b');
    await site.bring(lines('URL,Top keyword,Position', '/a,cheap cats,1', '/b,owls,2'));
    expect(await site.tree()).toEqual(['A /a', 'B /b']);
  });

  test.each([
    lines('404 URL,Suggested redirect,Hits', '/a,/b,20'),
    lines('Broken URL,Redirect To', '/a,/b'),
    lines('Old URL,New URL', '/x,TBD', '# Blog', 'Old URL,New URL', '/a,/b'),
    lines('URL to redirect,URL to redirect to', '/a,/b'),
    lines('Old URL,Status Code,New URL', '/a,200,/b'),
    lines('Old URL,New URL,Redirect Type', '/a,/b,Permanent (301)'),
  ])('a sheet of redirects is read in other words: %#', async (content) => {
    const site = await siteWith('/b');
    expect((await site.bring(content)).files[0].kind).toBe('redirects');
    expect(await site.redirects()).toEqual(['/a → /b']);
  });

  test('proposed URLs are not live', async () => {
    const report = await importingSite().bring(lines('Proposed URL,Title', '/cats,Cats'));
    expect(report).toMatchObject({ published: false, pages: { added: 1 } });
  });
});

describe('cells', () => {
  test('a word among targets is no path where the sources have their slashes', async () => {
    const site = await siteWith('/about');
    const rows = [
      '| Old URL | New URL |',
      '| --- | --- |',
      '| /a | homepage |',
      '| /b | About |',
      '| /c | /about |',
      '| /d | https:// |',
    ];
    expect(await site.bring(lines(...rows))).toMatchObject({ rows: 4, rejected: 0, oldUrls: 3 });
    expect(await site.redirects()).toEqual(['/c → /about']);
  });

  test('a link to a Markdown file is not a live URL', async () => {
    const site = importingSite();
    expect((await site.bring(lines('- [Guide](guide/index.md)', '  - [Install](guide/install.md)'))).published).toBe(
      false,
    );
    expect(await site.tree()).toEqual(['Guide /guide', '  Install /guide/install']);
  });

  test('a placeholder or error is no target: its old URL waits for a fate', async () => {
    const open = [
      'TBD',
      'N/A',
      'delete',
      '-',
      '#N/A',
      '#REF!',
      '0',
      '',
      '???',
      'ask Ana',
      '/TBD',
      '/a or /b',
      '/a (check)',
      'n.a.',
    ];
    const site = importingSite();
    const rows = open.map((to, index) => `/o${index},${to}`);
    const report = await site.bring(
      lines('Old URL,New URL', '/about-us,/about', '/shop,www.example.org/store', '/x,410', '#N/A,/y', ...rows),
    );
    expect(await site.redirects()).toEqual(['/about-us → /about', '/shop → https://www.example.org/store', '/x → 410']);
    expect(report).toMatchObject({ oldUrls: open.length, rejected: 1, rows: open.length + 4 });
  });

  test('nor a page, and neither is a pattern', async () => {
    const site = importingSite();
    const report = await site.bring(lines('/a', '/b', '/c', '/yield*', '#N/A', 'n/a', '/blog/*', '/item/{id}'));
    expect(outcomes(report)).toEqual(['5 rejected', '6 rejected', '7 rejected', '8 rejected']);
  });

  test('invisible characters are dropped with a remark, but not a joiner in Persian', async () => {
    const site = importingSite();
    const report = await site.bring(
      lines('from,to', '\u200B/a,https://example.net/b\u200E', '/c,https://example.net/می\u200Cرود'),
    );
    expect(report.notes.map(({ line, reason }) => `${line} ${reason.slice(0, 9)}`)).toEqual([
      '2 Invisible',
      '2 Invisible',
    ]);
    expect(await site.redirects()).toEqual(['/a → https://example.net/b', expect.stringContaining('%E2%80%8C')]);
  });

  test('a crawl’s entities are decoded, its H1 stands in for a missing or repeated title, and its documents are files', async () => {
    const site = importingSite();
    const report = await site.bring(
      lines(
        'Address,Content Type,Status Code,Title 1,H1-1',
        'https://example.org/a,text/html,200,Lessons &amp; Courses,Welcome',
        'https://example.org/b,text/html,HTTP 200,Acme,Team',
        'https://example.org/c,text/html,200,Acme,Jobs',
        'https://example.org/d,text/html,200,,Map',
        'https://example.org/e,text/html,Timeout,,',
        'https://example.org/a/fees.pdf,application/pdf,200,,',
      ),
    );
    expect(await site.tree()).toEqual([
      'Lessons & Courses /a',
      '  fees.pdf /a/fees.pdf',
      'Team /b',
      'Jobs /c',
      'Map /d',
    ]);
    expect(report).toMatchObject({ pages: { added: 4, files: 1 }, notes: [{ line: 6, url: 'https://example.org/e' }] });
  });

  test.each([
    '第一階層,第二階層',
    '第1階層,第2階層',
    'レベル１,レベル２',
    '大分類,中分類',
    '1단계,2단계',
    '1차 메뉴,2차 메뉴',
    '1Depth,2Depth',
    '대분류,중분류',
    '一级栏目,二级栏目',
    '第一層,第二層',
    'First level,Second level',
  ])('levels may be headed %s', async (levels) => {
    const site = importingSite();
    await site.bring(lines(`${levels},Address,Title 1`, '会社,,/company.html,会社', ',沿革,/history.html,沿革'));
    expect(await site.tree()).toEqual(['会社 /company.html', '  沿革 /history.html']);
  });
});

describe('reports', () => {
  test('may head their URLs “Label”, and name a status in words', async () => {
    const site = await siteWith('/a');
    expect(await site.bring(lines('Label,Pageviews', '/a,15'))).toMatchObject({ traffic: 1, pages: { added: 0 } });
    const errors = lines('URL,Reason', '/lost,Not found (404)', '/thin,Soft 404');
    expect(await site.bring(errors)).toMatchObject({ oldUrls: 2, pages: { added: 0 } });
  });

  test('a crawl in another language is known by its values', async () => {
    const site = importingSite();
    const rows = ['/a,text/html,200,Über uns,', '/l.png,image/png,200,,', '/b,text/html,301,,/a'];
    await site.bring(lines('Adresse,Inhaltstyp,Antwort,Titel 1,Umleitung', ...rows));
    expect([await site.tree(), await site.redirects()]).toEqual([['Über uns /a'], ['/b → /a']]);
  });

  test.each(['14 Oct 2026', '46309'])('a date is neither a title nor traffic: %s', async (date) => {
    const site = importingSite();
    await site.bring(lines('URL,Last crawled', `/lost,${date}`));
    expect(await site.tree()).toEqual(['Lost /lost']);
  });

  test('a crawl’s total is set aside', async () => {
    const report = await importingSite().bring(lines('Address,Status Code,Words', '/a,200,9', 'Total,,9'));
    expect(outcomes(report)).toEqual(['3 set-aside']);
  });

  test('a sitemap may be copied from a browser', async () => {
    const note = 'This XML file does not appear to have any style information associated with it.';
    const report = await importingSite().bring(lines(note, '<urlset><url><loc>/a</loc></url></urlset>'));
    expect(report.pages.added).toBe(1);
  });

  test('a crawler’s list of errors gives old URLs, but not of those that are only locked', async () => {
    const rows = ['/lost,404', '/missing,404', '/admin,403'].map((row) => `https://example.org${row},`);
    const report = await importingSite().bring(lines('Address,Status Code,Redirect URL', ...rows));
    expect([report.oldUrls, outcomes(report)]).toEqual([2, ['4 set-aside']]);
  });

  test.each([
    [
      'devices',
      lines(
        '# Pages',
        'Page path and screen class,Device category,Views',
        '/guide,mobile,500',
        '/guide,desktop,500',
        '(not set),tv,3',
        ',,1003,Grand total',
      ),
    ],
    ['the first of its periods', lines('# May', 'Page,Views', '/guide,1000', '', '# April', 'Page,Views', '/guide,7')],
    [
      'the first of its tables',
      lines('Page,Views,Users', '/guide,1000,2', ',1000,2', '', 'Day,Views', '1/1/26,600', '1/2/26,400'),
    ],
    ['a column that is no share', lines('URL,Traffic (%),Organic traffic,Top keyword', '/guide,45,1000,owls')],
    ['titles', lines('Page,Page Title,Pageviews', '/guide,Guide,600', '/guide,Anleitung,400')],
    ['queries', lines('Top pages,Clicks', '/guide?utm_source=x,600', '/guide?page=2,300', '/guide#top,100')],
    ['hosts', lines('Hostname,Page path,Views', 'example.org,/guide,1000', 'shop.example.org,/guide,7')],
  ])('traffic is summed over %s', async (_, content) => {
    const site = await siteWith('/guide', '/b');
    expect((await site.bring(content)).rejected).toBe(0);
    expect((await site.json('move', '/guide', '--to', '/b', '--dry-run')).clicks).toEqual({
      affected: 1000,
      total: 1000,
    });
  });

  test('URLs with traffic but no page or rule are listed, and one step makes them old URLs', async () => {
    const site = await siteWith('/a', '/b');
    await site.bring(lines('from,to', '/blog/*,/a'));
    const traffic = lines('Top pages,Clicks', '/a,9', '/x,2', '/y?utm_source=z,3', '/y,4', '/blog/post,5');
    const strays = [
      { url: '/y', clicks: 7 },
      { url: '/x', clicks: 2 },
    ];
    expect((await site.bring(traffic, '--dry-run')).strayTraffic).toEqual(strays);
    expect(await site.bring(traffic, '--as', 'old-urls')).toMatchObject({ oldUrls: 2, traffic: 4 });
    expect(await site.json('match')).toMatchObject(strays);
  });

  test('rows to check are grouped by reason, the serious first, with their URLs', async () => {
    const site = importingSite();
    const images = Array.from(
      { length: 30 },
      (_, index) => `https://example.org/${index}.png,image/${index % 2 ? 'png' : 'gif'},200`,
    );
    const text = lines(
      'Address,Content Type,Status Code',
      ...images,
      'https://example.org/a,text/html,200',
      'https://example.org/b,text/html,500',
      'oops,,200',
    );
    const { stderr } = await site.run('import', site.file('crawl.csv', text));
    expect(stderr.split('\n').filter((line) => line.endsWith(':'))).toEqual([
      '1 row rejected:',
      '1 row set aside:',
      '30 rows set aside:',
    ]);
    expect(stderr).toMatch(/line 33: .* 500\. +https:\/\/example.org\/b\n[^]*25 more/);
  });
});

test('folders and files are not counted as pages', async () => {
  const { engine } = await memorySite();
  await engine.call('import.read', { inputs: [{ name: 'urls', text: lines('/a/b', '/a/fees.pdf', '/a/logo.png') }] });
  expect((await engine.call('import.commit', {})).pages).toMatchObject({ added: 1, folders: 1, files: 2 });
  expect(await engine.call('site.summary', {})).toMatchObject({ entryCount: 5, pageCount: 2 });
  await engine.call('history.undo', {});
  expect(await engine.call('site.summary', {})).toMatchObject({ pageCount: 1 });
});

test('a file moves, merges and redirects like a page, and stays out of menus', async () => {
  const site = await siteWith('/a/fees.pdf', '/a/old.docx', '/b', '/b/page');
  await site.run('move', '/a/fees.pdf', '--to', '/b');
  await site.run('remove', '/a/old.docx', '--redirect-to', '/b/fees.pdf');
  expect(await site.redirects()).toEqual(['/a/fees.pdf → /b/fees.pdf', '/a/old.docx → /b/fees.pdf']);
  const { stdout } = await site.run('preview', '/b');
  expect([stdout.includes('/b/page'), stdout.includes('fees')]).toEqual([true, false]);
});

test.each([
  ['Name,Email,URL', 'Ann,ann@a.example,https://example.org/ann', 'Bo,bo@a.example,https://example.org/bo'],
  ['Title,Owner e-mail', 'Ann,ann@a.example', 'Bo,bo@a.example'],
])('e-mail addresses do not make %s a list of contacts', async (...rows) => {
  const site = importingSite();
  await site.bring(lines(...rows));
  expect(await site.urls()).toEqual(['/', '/ann', '/bo']);
});

test('an old title beside two URLs leaves a table one of redirects', async () => {
  const site = importingSite();
  const table = lines('old_url,right_url,old_title', '/a,/b,About us', '/c,/d,Contact');
  await site.run('import', site.file('pages.txt', lines('/b', '/d')));
  await site.run('import', site.file('moves.csv', table));
  expect(await site.redirects()).toEqual(['/a → /b', '/c → /d']);
});

test.each([
  ['URL,Correct', '/a,/b'],
  ['Broken URL,Fixed URL', '/a,/b'],
  ['Current URL,New URL', '/a,/b'],
  ['Redirect URL,Target URL', '/a,/b'],
  ['Source page,Destination page', '/a,/b'],
  ['Old URL,Canonical URL', '/a,/b'],
  ['Path,Location', '/a,/b'],
  ['Request,Response', '/a,/b'],
  ['De,Vers', '/a,/b'],
  ['URL 1,URL 2', '/a,/b'],
  ['Source,Target,Link type', '/a,/b,301'],
  ['URL,Redirect to,Anchor', '/a,/b,top'],
  ['URL,Status code,Redirect to', '/a,404,/b'],
  ['Old URL,URL,Status', '/a,/b,301'],
  ['URL,Canonical', '/a,/b', '--as', 'redirects'],
])('%s heads redirects that are live', async (header, row, ...flags) => {
  const site = await siteWith('/b');
  const report = await site.bring(lines(header, row), ...flags);
  expect([report.files[0].kind, report.published, await site.redirects()]).toEqual(['redirects', true, ['/a → /b']]);
});

test('current and new URLs are a plan where the current are pages, also of an earlier file', async () => {
  const site = importingSite();
  const files = [site.file('pages.txt', '/a\n'), site.file('plan.csv', lines('Current URL,New URL', '/a,/b'))];
  await site.run('import', ...files);
  await site.bring(lines('Current URL,New URL', '/b/,/c'));
  expect([await site.urls(), await site.redirects()]).toEqual([['/', '/c'], ['/a → /c']]);
});

test('a target beside a page that answered 200 is named', async () => {
  const report = await importingSite().bring(lines('URL,Status,Final URL', '/a,200,/b', '/b,200,/b'));
  expect(report.notes).toMatchObject([{ line: 2, outcome: 'accepted', reason: expect.stringContaining('/b was not') }]);
});

test.each(['Final URL', 'Canonical URL'])('%s beside clicks is traffic', async (header) => {
  const site = await siteWith('/a');
  expect((await site.bring(lines(`${header},Clicks`, '/a,12'))).files[0].kind).toBe('traffic');
});

test.each([[[]], [['URL']]])('paths without their first slash are no titles: %j', async (header) => {
  const site = importingSite();
  await site.bring(lines(...header, 'about', 'about/team', 'contact'));
  expect(await site.urls()).toEqual(['/', '/about', '/about/team', '/contact']);
});

test('files with spaces in their names are a list of URLs', async () => {
  const site = importingSite();
  await site.bring(lines('/our team.html', '/open days.html'));
  expect(await site.urls()).toEqual(['/', '/our%20team.html', '/open%20days.html']);
});

test('a home page that a list had left out is not updated by being listed', async () => {
  const site = importingSite();
  await site.bring(lines('/a'));
  expect((await site.bring(lines('/', '/a'))).pages).toMatchObject({ updated: 0, unchanged: 2 });
});
