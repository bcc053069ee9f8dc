// Each case is what Drupal 11.3.13 with Redirect 1.13 did with an export.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliSite } from '../../support/cli';

const PAGES = `id,parent_id,title,type,langcode,status,menu_title,weight,alias,pathauto
1,,About,page,en,1,,,/about,0
2,,Old,page,en,1,,,/old,0
2,,Alt,page,de,1,,,/alt,0
3,,Replaced,page,en,1,,,/replaced,0
4,,Heir,page,en,1,,,/heir,0
5,,Hidden,page,en,1,,,/hidden,0
6,,Never public,page,en,0,,,/never,0
`;

async function drupalSite(...options: string[]) {
  const site = cliSite();
  await site.run('new', ...options);
  await site.run('import', site.file('pages.csv', PAGES));
  const exported = async (...flags: string[]) => {
    const out = join(site.folder, 'out');
    const report = JSON.parse((await site.attempt('export', 'drupal', '--out', out, '--json', ...flags)).stdout);
    const text = (name: string) => readFileSync(join(out, name), 'utf8');
    return { ...report, text, rows: (name: string) => text(name).trim().split('\n').slice(1) };
  };
  return { ...site, exported };
}

test('a node that was public and has no page now is listed, however long ago it went', async () => {
  const site = await drupalSite();
  await site.run('remove', '/old', '--redirect-to', '/about');
  await site.run('publish');
  await site.run('remove', '/replaced', '--gone');
  await site.run('set', '/heir', '--pin', '/replaced');
  await site.run('set', '/hidden', '--draft');
  await site.run('remove', 'id:6');
  const { rows } = await site.exported();
  const gone = ['/node/2,de,Alt', '/node/2,en,Old'];
  expect(rows('removed-nodes.csv').sort()).toEqual([...gone, '/node/3,en,Replaced', '/node/5,en,Hidden']);
  expect(rows('aliases.csv')).toEqual(['/node/1,/about,en', '/node/4,/replaced,en']);
  expect((await site.exported('--as-of', '2')).rows('removed-nodes.csv').sort()).toEqual(gone);
  expect((await site.exported('--as-of', '1')).rows('removed-nodes.csv')).toEqual([]);
});

test('the script reads the files that are written, and the older script calls it', async () => {
  const { text, files } = await (await drupalSite()).exported();
  const named = [...new Set((text('load.php') + text('load-aliases.php')).match(/(?<=__DIR__ \. '\/)[^']+/g))];
  expect(named).toHaveLength(4);
  expect(
    files.map((file: string | { name: string }) => (typeof file === 'string' ? file : file.name).split('/').at(-1)),
  ).toEqual(expect.arrayContaining(named));
});

const RULES = `from,to,status,regex
/home,/,301,0
/kept,/about?x=1#top,308,0
/?p=12,/about,301,0
/index.php?id=7,/about,301,0
/c%23,/f%23,301,0
/?p=13,/,301,0
/index.php/old,/about,301,0
/caf%E9,/about,301,0
/a//b,/about,301,0
/dotted,/about?a.b=1,301,0
/c+d,/c%20d,301,0
`;

test('a target that Drupal would spoil is written whole, and a rule that it would misread is named', async () => {
  const site = await drupalSite('--base-url', 'https://example.org');
  await site.run('import', site.file('rules.csv', RULES));
  const { rows, unexpressed, warnings } = await site.exported();
  expect(rows('redirects.csv').sort()).toEqual([
    '/?p=12,/node/1,en,301',
    'c%23,https://example.org/f%23,en,301',
    'home,/,en,301',
    'index.php?id=7,https://example.org/about,en,301',
    'kept,/about?x=1#top,en,308',
  ]);
  expect(unexpressed.map(({ from }) => from)).toEqual([
    '/?p=13',
    '/a//b',
    '/c+d',
    '/caf%E9',
    '/dotted',
    '/index.php/old',
  ]);
  expect(warnings.join()).toContain('own query');
});

test('a source without its slash is a URL, even one that looks like a placeholder', async () => {
  const site = await drupalSite();
  await site.run(
    'import',
    site.file('r.csv', 'source,destination,language,status_code\nreview,/node/1,en,301\nopen,/node/1,en,301\n'),
  );
  expect(await site.redirects()).toEqual(['/open → /about', '/review → /about']);
});

test('an export clears the new pages and patterns that only an earlier one had', async () => {
  const site = await drupalSite();
  await site.run('add', 'Fresh');
  await site.run('patterns add', '/[node:title]', '--id', 'passing');
  const names = ['new-pages.csv', 'pathauto.pattern.passing.yml'];
  const first = await site.exported();
  for (const name of names) expect(first.text(name)).not.toBe('');
  await site.run('undo');
  await site.run('set', '/fresh', '--cms-path', '/node/7');
  const second = await site.exported();
  for (const name of names) expect(() => second.text(name)).toThrow('ENOENT');
});

test('an extra alias is expected to be the redirect that it is written as', async () => {
  const site = await drupalSite();
  await site.run('set', '/about', '--extra-alias', '/us');
  const { rows } = await site.exported();
  expect(rows('redirects.csv')).toEqual(['us,/node/1,en,301']);
  expect(rows('expected.tsv').filter((row) => row.startsWith('/us'))).toEqual(['/us\t301\t/about']);
});

test('no row redirects a live node’s own path, since its alias would follow', async () => {
  const site = await drupalSite();
  await site.run('import', site.file('more.csv', `${PAGES}7,,Bare,page,en,1,,,,0\n8,,Other,page,en,1,,,/other,0\n`));
  await site.run('set', '/node/7', '--pin', '/seven');
  await site.run('rule set', '/node/8', '--to', '/about');
  const { rows, unexpressed } = await site.exported();
  expect(rows('aliases.csv')).toContain('/node/7,/seven,en');
  expect([rows('redirects.csv'), unexpressed.map(({ from }) => from)]).toEqual([[], ['/node/8']]);
  expect(rows('expected.tsv')).toContain('/node/7\t301\t/seven');
});

const TERMS = `id,system_path,title,type,langcode,status,alias,pathauto,superseded
term-1,/taxonomy/term/1,C#,tags,en,1,/tags/c#?%20,0,
term-2,/taxonomy/term/2,Dogs,tags,en,1,/tags/hounds,0,1
term-2,/taxonomy/term/2,Dogs,tags,en,1,/tags/dogs,0,
`;

test('a term is loaded as a node is, an alias goes back as it came, and a superseded one is kept', async () => {
  const site = await drupalSite();
  await site.run('import', site.file('terms.csv', TERMS));
  await site.run('remove', '/tags/dogs', '--redirect-to', '/about');
  await site.run('add', 'Ana', '--type', 'person');
  const { rows } = await site.exported();
  expect(rows('aliases.csv')).toContain('/taxonomy/term/1,/tags/c#?%20,en');
  expect(rows('removed-nodes.csv')).toEqual(['/taxonomy/term/2,en,Dogs']);
  expect(rows('redirects.csv')).toEqual(['tags/dogs,/node/1,en,301', 'tags/hounds,/node/1,en,301']);
  expect(rows('new-pages.csv')).toEqual(['/ana,en,Ana,person']);
});

const STORED = `rid,type,language,enabled,redirect_source__path,redirect_source__query,redirect_redirect__uri,redirect_redirect__options,status_code
1,redirect,und,0,off,a:0:{},internal:/node/1,a:0:{},301
2,redirect,und,1,Old page#%20,a:0:{},entity:node/1,a:0:{},301
3,redirect,en,1,x/:id,N;,internal:/<front>,,302
4,redirect,de,1,weg,a:0:{},internal:/alt,"a:2:{s:8:""fragment"";s:1:""t"";s:5:""query"";a:1:{s:1:""a"";i:1;}}",301
5,redirect,en,1,l,"a:1:{s:1:""f"";a:1:{i:0;s:4:""é"";"";}}",base:files/a b.pdf,a:0:{},301
6,redirect,en,1,routed,a:0:{},route:user.login,a:0:{},301
7,redirect,en,1,star/*,a:0:{},internal:/about,a:0:{},301
`;

test('Drupal’s table of redirects is read as Drupal reads it', async () => {
  const site = await drupalSite();
  const { notes } = await site.json('import', site.file('redirects.csv', STORED));
  expect(await site.redirects()).toEqual([
    '/Old%20page%23%2520 → /about',
    '/de/weg → /de/alt?a=1#t',
    '/l?f%5B0%5D=%C3%A9%22%3B → /files/a%20b.pdf',
    '/star/* → /about',
    '/x/:id → / 302',
  ]);
  const reasonOn = (line: number) => notes.find((note: { line: number }) => note.line === line).reason;
  expect([2, 7, 8].map(reasonOn).join()).toMatch(/switched off.*waits for a fate.*plain character/);
});

test('the languages’ prefixes are named where they were assumed, and can be set first', async () => {
  const [assumed, set] = [cliSite(), cliSite()];
  const warningsOf = async (site: typeof set) =>
    (await site.json('import', site.file('pages.csv', PAGES))).files[0].warnings.join();
  expect(await warningsOf(assumed)).toContain('en /, de /de');
  await set.run('new');
  await set.run('languages set', 'en', '--code', 'de');
  await set.run('languages add', 'en', '--no-fallback');
  expect(await warningsOf(set)).toBe('');
  for (const url of ['/alt', '/en/old']) expect((await set.json('resolve', url)).status).toBe(200);
});
