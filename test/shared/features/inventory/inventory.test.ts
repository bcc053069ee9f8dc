import { expect, test } from 'vitest';
import { cliSite } from '../../../support/cli';
import { memorySite } from '../../../support/engine';

async function university() {
  const site = cliSite();
  const pages = `url,title,clicks
/study,Study,900
/study/student-life,Student life,20
/study/fees.html,Student fees,1000
/about,Über uns,
/about/students-union,Students’ union,3`;
  await site.run('import', site.file('pages.csv', pages));
  const column = async (name: string, ...options: string[]) =>
    (await site.json('table', '--columns', name, ...options)).map((row: Record<string, string>) => row[name]);
  return { ...site, column };
}

test('the table filters, sorts and slices', async () => {
  const { column, attempt } = await university();
  expect(await column('clicks', '--sort', 'clicks', '--descending')).toEqual(['1000', '900', '20', '3', '', '']);
  expect(await column('title', '--search', 'uber')).toEqual(['Über uns']);
  expect(await column('slug', '--where', 'clicks>=100', '--where', 'title~fees')).toEqual(['fees.html']);
  await expect(column('slug', '--where', 'clicks>=1,000')).rejects.toThrow('holds numbers');
  expect(await column('url', '--branch', '/study', '--offset', '1', '--limit', '1')).toEqual(['/study/student-life']);
  expect((await attempt('table', '--columns', 'constructor')).stderr).toContain('no column “constructor”');
});

test('a bulk edit and a bulk move are one step each', async () => {
  const site = await university();
  await site.run('bulk', '--search', 'student', '--set', 'owner==Union', '--set', 'decision=Rewrite');
  expect(await site.column('decision', '--where', 'owner==union')).toEqual(['rewrite', 'rewrite', 'rewrite']);
  expect((await site.run('table', '--csv', '--columns', 'owner', '--search', 'fees')).stdout).toBe("owner\n'=Union\n");
  expect((await site.attempt('bulk', '--all', '--set', 'decision=maybe')).code).toBe(1);
  expect((await site.attempt('bulk', '--set', 'owner=X')).code).toBe(2);
  await site.run('bulk', '--where', 'decision=rewrite', '--move-to', '/study/student-life');
  expect(await site.redirects()).toEqual([
    '/about/students-union → /study/student-life/students-union',
    '/study/fees.html → /study/student-life/fees.html',
  ]);
  await site.run('undo');
  await site.run('undo');
  expect(await site.json('changes')).toEqual([]);
});

test('find and replace does what its dry run showed, with plain text', async () => {
  const site = await university();
  const args = ['student', 'Campus $&', '--in', 'both', '--whole-words'];
  const preview = await site.json('replace', ...args, '--dry-run');
  expect(await site.json('changes')).toEqual([]);
  expect(await site.json('replace', ...args)).toEqual({ ...preview, dryRun: false });
  expect(preview.replacements.map(({ after }: { after: string }) => after)).toEqual([
    'Campus $& life',
    'campus-$&-life',
    'Campus $& fees',
  ]);
  expect((await site.json('replace', '.*', 'x')).changed).toBe(false);
  await site.run('replace', 'students', '', '--in', 'slugs');
  expect(await site.redirects()).toContain('/about/students-union → /about/union');
});

test('a new site’s home page is not among the added pages, except beside an empty Before', async () => {
  const site = cliSite();
  await site.run('new');
  await site.run('add', 'News');
  expect(await site.json('table', '--columns', 'title', '--where', 'change=added')).toMatchObject([{ title: 'News' }]);
  expect(await site.json('changes')).toMatchObject([{ kinds: ['url'], from: null, to: '/' }, { kinds: ['added'] }]);

  const { engine, idOf } = await memorySite();
  expect(await engine.call('compare.page', { id: await idOf('/') })).toMatchObject({ kinds: ['added'] });
});
