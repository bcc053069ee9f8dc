import fc from 'fast-check';
import { expect, test } from 'vitest';
import { publishedSite } from '../../../support/cli';
import { memorySite } from '../../../support/engine';

type Site = Awaited<ReturnType<typeof publishedSite>>;

const waiting = async (site: Site) =>
  (await site.json('decisions list'))
    .filter(({ waitsFor }: { waitsFor: string | null }) => waitsFor)
    .map(({ url, waitsFor }: Record<string, string>) => `${url} ${waitsFor}`);

test('a decision changes no URL until all are applied, as one step that can be undone', async () => {
  const site = await publishedSite('/a/one', '/b', '/c/two', '/d', '/e');
  await site.run('decisions set', 'merge', '/a', '--to', '/b');
  await site.run('decisions set', 'retire', '/c', '--gone');
  await site.run('decisions set', 'retire', '/d', '--to', 'https://other.example/d');
  await site.run('decisions set', 'rewrite', '/e');
  expect(await site.redirects()).toEqual([]);

  const preview = await site.json('decisions apply', '--dry-run');
  expect(await site.redirects()).toEqual([]);
  expect((await site.json('decisions apply')).changes).toEqual(preview.changes);
  expect(await site.urls()).toEqual(['/', '/b', '/b/one', '/c/two', '/e']);
  expect(await site.redirects()).toEqual(['/a → /b', '/a/one → /b/one', '/c → 410', '/d → https://other.example/d']);
  expect((await site.json('decisions apply')).changed).toBe(false);

  await site.run('undo');
  expect(await site.redirects()).toEqual([]);
});

test('the target follows its page, and a chain ends where its last page goes', async () => {
  const site = await publishedSite('/a', '/b', '/c', '/d', '/e', '/x');
  await site.run('decisions set', 'merge', '/a', '--to', 'b');
  await site.run('decisions set', 'merge', '/b', '--to', '/c');
  await site.run('decisions set', 'retire', '/d', '--to', '/e');
  await site.run('move', '/c', '--to', '/x');
  await site.run('remove', '/e', '--redirect-to', '/x');
  expect((await site.json('table', '--columns', 'goes_to', '--where', 'url=/b'))[0].goes_to).toBe('/x/c');
  await site.run('decisions apply');
  expect(await site.redirects()).toEqual(['/a → /x/c', '/b → /x/c', '/c → /x/c', '/d → /x', '/e → /x']);
});

test('what does not say where visitors go waits, with its reason', async () => {
  const site = await publishedSite('/a', '/b', '/c', '/d', '/e', '/f');
  await site.run('add', 'New');
  await site.run('add', 'Later');
  await site.run('decisions set', 'merge', '/a');
  await site.run('decisions set', 'retire', '/b', '/new', '/later', '/');
  await site.run('decisions set', 'merge', '/c', '--to', '/d');
  await site.run('decisions set', 'merge', '/d', '--to', '/c');
  await site.run('decisions set', 'merge', '/e', '--to', '/a');
  await site.run('decisions set', 'merge', '/f', '--to', '/later');
  expect(await waiting(site)).toEqual([
    '/ A home page cannot be taken away.',
    '/a Choose the page to merge it into.',
    '/b Choose where its visitors go.',
    '/c It leads to pages that are to be merged into each other.',
    '/d It leads to pages that are to be merged into each other.',
    '/later Choose where its visitors go.',
  ]);
  expect((await site.json('decisions apply')).waiting).toHaveLength(6);
  expect(await site.urls()).toEqual(['/', '/a', '/b', '/c', '/d', '/later']);
  expect(await site.redirects()).toEqual(['/e → /a', '/f → /later']);
});

test.each([
  [['merge', '/a', '--to', '/a'], 'cannot send its visitors to itself'],
  [['merge', '/a', '--gone'], 'only into another page'],
  [['keep', '/a', '--to', '/b'], 'Only a page that is merged or retired'],
  [['retire', '/a', '--to', '/nowhere'], '/nowhere'],
  [['retire', '/a', '--to', 'https://other.example/*'], 'one URL'],
  [['retire', '/folder', '--gone'], 'no page of its own'],
])('%j is refused', async (args, reason) => {
  const site = await publishedSite('/a', '/b');
  await site.run('add', 'Folder', '--type', 'folder');
  expect(await site.attempt('decisions set', ...args)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining(reason),
  });
});

test('the pages below a retired one keep their URLs in every language, whatever made them', async () => {
  const site = await publishedSite('/news/fair/map', '/about/team', '/study/fees');
  await site.run('types add', 'event');
  await site.run('patterns add', '/events/[node:title]', '--when', 'type=event');
  await site.run('set', '/news/fair', '--type', 'event');
  await site.run('set', '/about', '--lang', 'fr', '--slug', 'propos.html');
  await site.run('set', '/study', '--type', 'section');
  await site.run('patterns add', '/s/[node:site-section-path]/[node:title]', '--when', 'under=/study');
  await site.run('publish');
  await site.run('decisions set', 'retire', '/events/fair', '/about', '/study', '--gone');
  expect((await site.json('decisions apply')).changes.map(({ to }: { to: null }) => to)).toEqual(Array(6).fill(null));
  await site.run('move', '/about', '--to', '/news');
  expect(await site.redirects()).toContain('/fr/propos/team → /fr/news/propos/team');
});

test('a decision that would put a page where its type may not be waits, and the others are applied', async () => {
  const site = await publishedSite('/docs/guide', '/old/kid', '/a', '/b');
  await site.run('set', '/docs', '--type', 'section');
  await site.run('set', '/docs/guide', '--type', 'section_page');
  await site.run('set', '/b', '--type', 'file');
  await site.run('decisions set', 'retire', '/docs', '--gone');
  await site.run('decisions set', 'merge', '/old', '--to', '/b');
  await site.run('decisions set', 'merge', '/a', '--to', '/docs');
  expect(await waiting(site)).toEqual([
    expect.stringMatching(/^.docs Move the pages below it first. “guide”/),
    '/old Move the pages below it first. “kid” cannot go under “b”, which is a file.',
  ]);
  await site.run('decisions apply');
  expect(await site.redirects()).toEqual(['/a → /docs']);
});

test('so does one of two merges into each other’s branches, where an heir would rise too high', async () => {
  const site = await publishedSite('/a/one', '/b/two');
  for (const page of ['/a/one', '/b']) await site.run('set', page, '--type', 'section');
  await site.run('set', '/b/two', '--type', 'section_page');
  await site.run('decisions set', 'merge', '/a', '--to', '/b/two');
  await site.run('decisions set', 'merge', '/b', '--to', '/a/one');
  expect(await waiting(site)).toEqual([expect.stringMatching(/^.a .*“two”/)]);
});

test('an imported decision counts in any case, and other words decide nothing', async () => {
  const site = await publishedSite();
  await site.run(
    'import',
    site.file('a.csv', 'URL,Title,Decision\n/a,A,Keep\n/b,B,RETIRE\n/c,C,tbd\n'),
    '--as',
    'pages',
  );
  expect(await site.json('decisions progress')).toMatchObject({ pages: 4, decided: 2 });
  expect(await waiting(site)).toEqual(['/b Choose where its visitors go.']);
});

test('a copy is undecided, and a reference follows only to a page that its field allows', async () => {
  const site = await publishedSite('/topics/old', '/a', '/b');
  await site.run('fields add', 'page', 'topic', '--within', '/topics');
  await site.run('set', '/b', '--field', 'topic=/topics/old');
  await site.run('patterns add', '/[node:topic:title]/[node:title]', '--when', 'field:topic!=');
  await site.run('decisions set', 'retire', '/topics/old', '--to', '/a');
  await site.run('duplicate', '/topics/old');
  await site.run('decisions apply');
  expect(await site.urls()).toEqual(['/', '/topics', '/topics/old-copy', '/a', '/b']);
});

test('deciding to keep a page forgets where it was to go', async () => {
  const site = await publishedSite('/a', '/b');
  await site.run('decisions set', 'merge', '/a', '--to', '/b');
  await site.run('bulk', '--where', 'url=/a', '--set', 'decision=keep');
  expect((await site.json('table', '--columns', 'goes_to', '--where', 'url=/a'))[0].goes_to).toBe('');
});

test('progress counts pages and clicks by branch and by owner', async () => {
  const site = await publishedSite('/a/one', '/a/two', '/b');
  await site.run('import', site.file('clicks.csv', 'Page,Clicks\n/a/one,90\n/a/two,6\n/b,4\n'));
  await site.run('bulk', '--branch', '/a', '--set', 'owner=Law');
  await site.run('bulk', '--where', 'url=/b', '--set', 'owner=law ');
  await site.run('decisions set', 'keep', '/a/one');
  expect((await site.run('decisions progress')).stdout.split('\n')).toEqual([
    '1 of 5 decided, 90% of clicks',
    'By branch:',
    '  a: 1 of 3 decided, 93% of clicks',
    '  b: 0 of 1 decided, 0% of clicks',
    'By owner:',
    '  Law: 1 of 4 decided, 90% of clicks',
    '  (none): 0 of 1 decided',
    '',
  ]);
  await site.run('set', '/b', '--type', 'file');
  expect((await site.run('decisions progress')).stdout).toMatch(/^1 of 5 pages and files decided/);
});

test('the next undecided page passes over folders and goes round', async () => {
  const { engine, edit, add, idOf } = await memorySite();
  const [a, , c, d] = [await add('A'), await add('B', '/', { type: 'folder' }), await add('C'), await add('D')];
  await edit({ name: 'decide', input: { ids: [await idOf('/'), c], decision: 'keep' } });
  const next = (...after: string[]) => engine.call('decisions.next', { after });
  expect([await next(a), await next(d), await next(a, d)]).toEqual([d, a, null]);
});

test('whatever is decided, every published URL ends at a live page or a 410, and no other page is lost or misplaced', async () => {
  const page = fc.record({
    parent: fc.nat(),
    type: fc.constantFrom('page', 'section', 'section', 'section_page', 'content_page', 'file'),
    decision: fc.constantFrom(null, 'merge', 'retire'),
    to: fc.nat(9),
  });
  let applied = 0;
  await fc.assert(
    fc.asyncProperty(fc.array(page, { minLength: 4, maxLength: 9 }), async (pages) => {
      const { engine, edit, idOf } = await memorySite();
      const ids = [await idOf('/')];
      for (const [index, { parent, type }] of pages.entries()) {
        const add = (values: { type?: string }, under: string) =>
          edit({ name: 'add', input: { parent: under, values: { title: `p${index}`, ...values } } });
        const added = await add({ type }, ids[parent % ids.length]!).catch(() => add({ type: 'section' }, ids[0]!));
        ids.push(added.selection[0]!);
      }
      await engine.call('publishing.publish', {});
      const before = (await engine.call('tree.list', {})).rows;
      for (const [index, { decision, to }] of pages.entries()) {
        const target = ids[to];
        const goesTo =
          !decision || to === index + 1 ? '' : target ? `id:${target}` : decision === 'retire' ? '410' : '';
        await edit({ name: 'decide', input: { ids: [ids[index + 1]!], decision, goesTo } });
      }
      const leaving = (await engine.call('decisions.departures', {})).rows.filter(({ waitsFor }) => !waitsFor);
      applied += leaving.length;
      await edit({ name: 'applyDecisions', input: {} });
      expect((await engine.call('settings.misplaced', {})).rows).toEqual([]);
      const after = (await engine.call('tree.list', {})).rows.filter(({ url }) => url !== null);
      expect(after.map(({ id }) => id).sort()).toEqual(
        ids.filter((id) => !leaving.some((row) => row.id === id)).sort(),
      );
      for (const { url } of before) {
        const { status, location } = await engine.call('redirects.resolve', { url: url! });
        expect(status === 410 || after.some((row) => row.url === (location ?? url))).toBe(true);
      }
    }),
    { numRuns: 80 },
  );
  expect(applied).toBeGreaterThan(50);
});
