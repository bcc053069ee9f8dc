import { expect, test } from 'vitest';
import { reasonsOn, siteForRules, unused } from './answers';
import { lines, outcomes } from './support';

const bring = async (...rows: string[]) => {
  const site = await siteForRules('/', '/about', '/blog');
  return { site, report: await site.takeText('rules.csv', lines(...rows)) };
};

test.each([
  String.raw`/old/(.*),/blog/\1`,
  '/old/(.*),/blog/%1',
  '/old/...,/blog/...',
  '/old/<*>,/blog/<*>',
  '/old/<slug>,/blog/<slug>',
  '/old/%postname%,/blog/%postname%',
])('a placeholder may be spelt %s', async (row) => {
  const { site } = await bring('Old URL,New URL', row);
  await site.expectAnswers('/old/a → /blog/a');
});

test('a pattern that cannot be kept is not stored as a literal', async () => {
  const rows = ['/a,/blog/$1', '/b,/blog/*', '/c/*,/blog/$2', '/d,/blog/{slug}', '/e?id=*,/about', '"/f,/g",/about'];
  const { site, report } = await bring('Old URL,New URL', ...rows, '/hover,/css/:hover', '/low,/under-$5');
  expect(unused(report)).toEqual(rows.map((_, index) => `${index + 2} rejected`));
  expect(await site.redirects()).toEqual(['/hover → /css/:hover', '/low → /under-$5']);
});

test('what is written around a URL is no part of it', async () => {
  const rows = ['`/a`,`/about`', "'/b',“/about”", '[C](https://example.org/c),</about>', '/d,/about', '/e,/about'];
  const { site } = await bring('Old URL,New URL', ...rows);
  expect(await site.redirects()).toEqual(['a', 'b', 'c', 'd', 'e'].map((name) => `/${name} → /about`));
});

test.each([
  [
    ['From,To,Permanent', '/a,/about,true', '/b,/about,false'],
    ['/a → /about', '/b → /about 302'],
  ],
  [
    ['From,To,Temporary?', '/a,/about,', '/b,/about,x'],
    ['/a → /about', '/b → /about 302'],
  ],
  [['From,To,Enabled', '/a,/about,yes', '/b,/about,no'], ['/a → /about']],
  [['From,To,Disabled', '/a,/about,', '/b,/about,1', '/c,/about,disabled'], ['/a → /about']],
  [
    [
      'Old domain,Old path,New domain,New path',

      'example.org,/a,same,/about',
      'example.org,/b,https://shop.example/,/cart',
    ],
    ['/a → /about', '/b → https://shop.example/cart'],
  ],
  [
    ['Old URL,Query string,New URL', '/a.php,id=7,/about', '/a.php,?id=8,/blog', '/b,,/blog'],
    ['/a.php?id=7 → /about', '/a.php?id=8 → /blog', '/b → /blog'],
  ],
  [
    ['Old URL,New URL,Redirect to', '/a,/about,', '/b,n/a,/blog', '/c,/blog,/blog'],
    ['/a → /about', '/b → /blog', '/c → /blog'],
  ],
  [
    ['Old URLs,New URL', '"/a\n/b",/about', '"/c, /d",/blog'],
    ['/a → /about', '/b → /about', '/c → /blog', '/d → /blog'],
  ],
  [['From,To,Parameters', '/a,/about,utm_source=print'], ['/a → /about']],
  [
    ['redirect_source__path,redirect_source__query,redirect_redirect__uri,disabled', 'a,N;,/about,0', 'b,N;,/about,1'],
    ['/a → /about'],
  ],
  [['Legacy URL,Redirect?,Target URL', '/a,Y,/about', '/b,N,/about'], ['/a → /about']],
  [['Domain,Source,Target', 'example.org,/a,/about', 'old.example,/b,/about'], ['/a → /about']],
  [
    ['From,To,Permanent or temporary', '/a,/about,', '/b,/about,302', '/c,/about,200'],
    ['/a → /about', '/b → /about 302'],
  ],
])('a column that says whether, how or where a rule applies is heeded: %j', async (rows, expected) => {
  expect(await (await bring(...rows)).site.redirects()).toEqual(expected);
});

test.each([
  ['Match type', 'Exact', 'Starts with'],
  ['Parameters', '', 'utm_source=print'],
  ['Override', '', '/blog'],
])('one that is not heeded is named, by its header or its values: %s', async (name, usual, other) => {
  const { report } = await bring(
    `From,To,${name},Country,Notes,Hits,Screenshot,Tested,Score,Full URL`,
    `/a,/about,${usual},,see /x,1,/blog,yes,0.9,/a`,
    `/b,/about,${other},,,0,/blog,no,0.8,/b`,
  );
  expect(report.files[0].warnings).toEqual([expect.stringMatching(`“${name}” was not read.*line 3`)]);
});

test('a status that cannot be read is named by a value that cannot, also beside another', async () => {
  const [alone, beside] = [
    await bring('From,To,Status', '/a,/about,301', '/b,/about,Cancelled'),
    await bring('From,To,Redirect type,Status', '/a,/about,301,Done', '/b,/about,302,Cancelled'),
  ];
  for (const { report } of [alone, beside]) expect(JSON.stringify(report.files[0])).toMatch(/“Status”.*“Cancelled”/);
});

test('each of a cell’s sources has the row’s flags, or its 410', async () => {
  const { site } = await bring('From,To,Ignore case', '"/a, /b",/about,yes', '"/c, /d",410,');
  await site.expectAnswers('/B → /about', '/d → 410');
});

test('a heading between the rows is no old URL, and a host is no path', async () => {
  const rows = ['/a,/about', 'Files,', 'blog.example.org,/blog', '/b,example.shop/cart', '/c,example.com', 'NEW,/blog'];
  const { site, report } = await bring('Old URL,New URL', ...rows);
  expect([unused(report), await site.redirects()]).toEqual([
    ['3 rejected', '4 set-aside', '7 rejected'],
    ['/a → /about', '/b → https://example.shop/cart', '/c → https://example.com/'],
  ]);
});

test('columns for two languages are asked about', async () => {
  const sheet = bring('Old URL EN,New URL EN,Old URL DE,New URL DE', '/a,/about,/de/a,/de/ueber');
  await expect(sheet).rejects.toThrow(/exited with 1/);
});

test('Webflow’s escapes are no part of a source', async () => {
  const { site } = await bring('fromUrl,toUrl', '/old%-news/(.*),/blog/%1', '/a%_b.php%?id%=1,/about', '/c%-d,/about');
  await site.expectAnswers('/old-news/a → /blog/a', '/a_b.php?id=1 → /about', '/c-d → /about');
});

test.each(['csv', 'json'])('URLs that look like two are read back from our own %s', async (target) => {
  const [site, copy] = [await siteForRules('/'), await siteForRules('/')];
  await site.run('rule set', '/a,/b', '--to', '/');
  await site.run('rule set', '/c;/d', '--to', 'https://other.example/e,https://f');
  await site.run('export', target, '--out', site.folder);
  await copy.take(`${site.folder}/redirects.${target}`);
  expect(await copy.redirects()).toEqual(['/a,/b → /', '/c;/d → https://other.example/e,https://f']);
});

test('Redirection’s CSV gives only the rules that redirect, and keeps the rest of a path as the plugin does', async () => {
  const rows = [
    '/a,/about,0,301,url',
    '/b,/about,0,301,pass',
    '/c,/unknown,0,301,url',
    '/d,,0,410.0,error',
    '/old,/blog,1,302,url',
  ];
  const { site, report } = await bring('source,target,regex,code,type,hits', ...rows.map((row) => `${row},0`));
  expect(unused(report)).toEqual(['3 set-aside', '4 set-aside']);
  await site.expectAnswers('/a → /about', '/b → 404', '/c → 404', '/d → 410', '/old/x → /blog/x 302');
});

test('Yoast’s targets end in a slash where the site’s URLs do', async () => {
  const site = await siteForRules('/', '/about/');
  await site.takeText('yoast.csv', lines('Origin,Target,Type,Format', 'a,about,301,plain', 'b,b.pdf,301,plain'));
  await site.expectAnswers('/a → /about/', '/b → /b.pdf');
});

test.each([
  [
    'source\tsource_options\tredirect\tredirect_options\tstatus_code',
    'a\ta:0:{}\tabout\ta:1:{s:5:"https";b:0;}\t0',
    'b\ta:1:{s:5:"query";a:2:{s:2:"id";i:7;s:1:"q";s:3:"é&";}}\tabout\ta:1:{s:8:"fragment";s:3:"top";}\t0',
    'c\ta:1:{s:5:"query";a:1:{s:1:"f";s:2:"x";}}\tabout\ta:0:{}\t0',
  ],
  [
    'source\tredirect_source__query\tdestination\tlanguage\tstatus_code',
    'a\tN;\t/about\tund\t301',
    'b\ta:2:{s:2:"id";s:1:"7";s:1:"q";s:3:"é&";}\t/about#top\tund\t301',
    'c\ta:1:{s:1:"f";a:1:{i:0;s:1:"x";}\t/about\tund\t301',
  ],
  [
    'redirect_source__path,redirect_source__query,redirect_redirect__uri,status_code',
    'a,a:0:{},internal:/about,301',
    'b,"a:2:{s:2:""id"";s:1:""7"";s:1:""q"";s:3:""é&"";}",internal:/about#top,301',
    'c,a:1:{s:2:id},internal:/about,301',
  ],
])('Drupal’s own table %s is read with its queries', async (...rows) => {
  const { site, report } = await bring(...rows);
  await site.expectAnswers('/a → /about', '/b?id=7&q=%C3%A9%26 → /about#top', '/b → 404', '/c → 404');
  expect(unused(report)).toEqual(['4 rejected']);
});

test('Redirection’s shortcodes are rejected, and a star in a plain source is named', async () => {
  const { report } = await bring(
    'source,target,regex,code,type,hits',
    '/me,/u/[userid],0,301,url,0',
    '/up/(.*),/[lower]$1[/lower],1,301,url,0',
    '/star/*,/about,0,301,url,0',
  );
  expect(unused(report)).toEqual(['2 rejected', '3 rejected']);
  expect(reasonsOn(report, 4)).toContain('plain character');
});

test('a type of 0 is no redirect, and a status may come first', async () => {
  const { report } = await bring('source,target,redirect_type', '/a,/about,0', '/b,/about,301');
  expect(unused(report)).toEqual(['2 rejected']);
  const { site } = await bring('301,a,/about,12', '302,b,/about,0');
  await site.expectAnswers('/a → /about', '/b → /about 302');
});

test.each([
  ['source,target,regex,code,type,hits,other', '/a,/about,0,301,url,0,/blog'],
  ['origin,target,type,format,other', '/a,/about,301,plain,/blog'],
  ['source,matching,destination,other', '/a,exact,/about,/blog'],
])('the columns that the user names hold in a plugin’s table too: %s', async (...rows) => {
  const site = await siteForRules('/', '/about', '/blog');
  await site.run('import', site.file('rules.csv', lines(...rows)), '--column', 'other=to');
  await site.expectAnswers('/a → /blog');
});

test.each([
  [
    ['/Talk: /about 301', '/b /about 301', '/c /about 301'],
    ['/Talk: → /about', '/b → /about', '/c → /about'],
  ],
  [['Redirect 301 /show.do /about'], ['/show.do → /about']],
  [['RedirectMatch 404 /\\.git', 'Redirect 301 /a/ /blog/'], ['/a/* → /blog/*']],
])('a server’s plain rules are kept as they are, without a remark: %j', async (rows, expected) => {
  const { site, report } = await bring(...rows);
  expect(await site.redirects()).toEqual(expected);
  expect(outcomes(report).filter((each) => each.endsWith('accepted'))).toEqual([]);
});
