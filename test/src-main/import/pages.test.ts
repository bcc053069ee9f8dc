// @module-tag slow
import { existsSync } from 'node:fs';
import { parseAddress } from '@shared/base/address';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { memorySite } from '../../support/engine';
import { importingSite, lines, outcomes } from './support';

const sitemap = (...urls: string[]) => `<urlset>${urls.map((url) => `<url>${url}</url>`).join('\n')}</urlset>`;

describe('a picture of the live site', () => {
  test('counts as published, and a missing parent is a folder until an import brings it', async () => {
    const site = importingSite();
    await site.bring(lines('url,title', '/study/law/fees,Fees', '/study,Study'));
    expect(await site.tree()).toEqual(['Study /study', '  Law (folder)', '    Fees /study/law/fees']);
    const report = await site.bring(lines('url,title', '/study/law/,School of Law'));
    expect(report.pages).toMatchObject({ added: 0, updated: 1 });
    expect(await site.tree()).toEqual(['Study /study', '  School of Law /study/law/', '    Fees /study/law/fees']);
    expect(await site.redirects()).toEqual([]);
    expect(await site.isPublished()).toBe(true);
  });

  test('keeps case, extension, index file and slash through a move', async () => {
    const site = importingSite();
    await site.bring(lines('/about/index.html', '/about/Team.PHP', '/about/jobs/', '/about/jobs?page=2', '/org'));
    await site.run('move', '/about/index.html', '--to', '/org');
    expect(await site.redirects()).toEqual([
      '/about/Team.PHP → /org/about/Team.PHP',
      '/about/index.html → /org/about/index.html',
      '/about/jobs/ → /org/about/jobs/',
      '/about/jobs?page=2 → /org/about/jobs?page=2',
    ]);
  });

  test('changes no URL, however untidy, and a second import changes nothing', async () => {
    const segment = fc.constantFrom('a', 'A', 'b', '', 'a.html', 'index.html', 'é', '%2F', 'a b', '*', 'en', '100%');
    const url = fc
      .tuple(fc.array(segment, { maxLength: 4 }), fc.constantFrom('', '', '/', '?p=1'))
      .map(([segments, end]) => `https://example.org/${segments.join('/')}${end}`);
    await fc.assert(
      fc.asyncProperty(
        fc.array(fc.array(url, { minLength: 1, maxLength: 12 }), { minLength: 1, maxLength: 3 }),
        async (files) => {
          const { engine } = await memorySite();
          const bring = async (urls: string[]) => {
            await engine.call('import.read', { inputs: [{ name: 'urls', text: lines(...urls), format: 'url-list' }] });
            return engine.call('import.commit', {});
          };
          for (const urls of files) await bring(urls);
          for (const each of files.flat()) {
            const { path, query } = parseAddress(each)!;
            const { id } = await engine.call('pages.find', { page: each });
            expect((await engine.call('pages.details', { id })).url).toBe(path + query);
          }
          expect((await engine.call('redirects.rules', {})).rows).toEqual([]);
          expect((await engine.call('site.summary', {}))!.unpublishedCount).toBe(0);
          expect((await bring(files.flat())).changed).toBe(false);
          engine.close();
        },
      ),
      { numRuns: 80 },
    );
  });

  test('learns its origins and its trailing slash, and sets other hosts aside', async () => {
    const site = importingSite();
    const report = await site.bring(
      lines(
        'https://www.example.org/a/',
        'http://example.org/b/',
        'http://www.example.org/a/',
        'https://cdn.example.org/c',
      ),
    );
    expect(outcomes(report)).toEqual(['3 duplicate', '4 set-aside']);
    expect(report.files[0].otherHosts).toEqual([{ origin: 'https://cdn.example.org', rows: 1 }]);
    expect((await site.json('add', 'News')).url).toBe('/news/');
  });

  test('pins a URL that does not extend its parent’s, and keeps ids, types and other columns', async () => {
    const site = importingSite();
    await site.bring(
      lines(
        'id,parent_id,title,url,type,Owner,__proto__',
        '7,,Study,/study,guide,Ana,x',
        '9,7,Apply,/apply,,,',
        '3,,Join,/join,,,',
      ),
    );
    await site.run('move', 'id:7', '--to', 'id:3');
    expect(await site.redirects()).toEqual(['/study → /join/study']);
    const shown = await site.json('show', 'id:7');
    expect(shown).toMatchObject({ id: '7', type: 'guide' });
    expect(Object.entries(shown.fields)).toEqual([
      ['owner', 'Ana'],
      ['__proto__', 'x'],
    ]);
  });

  test('publishes nothing else, not even the planned pages among its rows', async () => {
    const site = importingSite();
    await site.bring(lines('/a', '/b'));
    await site.run('move', '/a', '--to', '/b');
    await site.bring(lines('Level 1,Level 2,URL', 'C,,/c', ',Soon,'));
    await site.run('remove', '/c/soon');
    await site.run('move', '/b/a', '--to', '/');
    expect(await site.redirects()).toEqual([]);
  });

  test('is one undo step, which also drops its history', async () => {
    const site = importingSite();
    await site.bring(lines('/a', '/a/b'));
    await site.run('undo');
    expect([await site.urls(), await site.redirects()]).toEqual([['/'], []]);
    await site.run('redo');
    expect(await site.urls()).toEqual(['/', '/a', '/a/b']);
    expect(await site.isPublished()).toBe(true);
  });
});

describe('importing again', () => {
  test('keeps draft moves, lets new pages follow them, and lists what appeared and vanished', async () => {
    const site = importingSite();
    await site.bring(lines('url,title', '/a,A', '/a/x,X', '/a/gone,Gone', '/b,B'));
    await site.run('move', '/a', '--to', '/b');
    await site.run('set', '/b', '--title', 'Mine');
    const report = await site.bring(lines('url,title', '/a,A', '/a/x,New title', '/a/y,Y', '/b,Theirs'));
    expect(report).toMatchObject({ appeared: ['/a/y'], vanished: ['/a/gone'] });
    expect(await site.tree()).toEqual([
      'Mine /b',
      '  A /b/a',
      '    New title /b/a/x',
      '    Gone /b/a/gone',
      '    Y /b/a/y',
    ]);
    expect(await site.redirects()).toContain('/a/y → /b/a/y');
  });

  test('brings no page back whose removal has been published since, unless one was added there', async () => {
    const site = importingSite();
    const list = lines('/a', '/a/x', '/b', '/c');
    await site.bring(list);
    await site.run('remove', '/a', '--redirect-to', '/b', '--children', 'promote');
    await site.run('remove', '/c', '--gone');
    await site.run('publish');
    const before = [await site.tree(), await site.redirects()];
    const report = await site.bring(list);
    expect(outcomes(report)).toEqual(['1 set-aside', '2 accepted', '4 set-aside']);
    expect(report).toMatchObject({ appeared: [], vanished: [] });
    expect([await site.tree(), await site.redirects()]).toEqual(before);
    await site.run('add', 'C');
    expect((await site.bring(list)).appeared).toEqual(['/c']);
  });

  test('keeps a rule that the user has published, and names an imported one that a page beats', async () => {
    const site = importingSite();
    await site.bring(lines('/a'));
    await site.bring(lines('From,To', '/imported,/a'));
    await site.run('rule set', '/typed', '--to', '/a');
    await site.run('publish');
    expect(outcomes(await site.bring(lines('/a', '/typed', '/imported')))).toEqual(['2 set-aside', '3 accepted']);
    expect(await site.redirects()).toEqual(['/typed → /a']);
  });

  test('neither copies nor moves back a page whose move has been published since', async () => {
    const site = importingSite();
    await site.bring(lines('/a', '/a/x', '/b'));
    await site.run('move', '/a', '--to', '/b');
    await site.run('publish');
    expect((await site.bring(lines('/a', '/a/x', '/b'))).changed).toBe(false);
    expect(await site.redirects()).toEqual(['/a → /b/a', '/a/x → /b/a/x']);
  });

  test('leaves a page removed that the draft has removed', async () => {
    const site = importingSite();
    await site.bring(lines('/a', '/b'));
    await site.run('remove', '/a', '--gone');
    await site.bring(lines('/a', '/a/new', '/b'));
    expect(await site.urls()).toEqual(expect.arrayContaining(['/a/new', '/b']));
    expect(await site.redirects()).toEqual(['/a → 410']);
  });

  test('follows an id to its new URL, and leaves the children where the live site has them', async () => {
    const site = importingSite();
    await site.bring(lines('id,parent_id,url', '1,,/a', '2,1,/a/x'));
    await site.bring(lines('id,parent_id,url', '1,,/b', '2,1,/a/x'));
    expect(await site.urls()).toEqual(['/', '/b', '/a/x']);
    expect(await site.redirects()).toEqual(['/a → /b']);
    expect(await site.isPublished()).toBe(true);
  });

  test('loses no URL and makes no loop, whatever the draft and the live site did in between', async () => {
    const id = fc.integer({ min: 1, max: 6 });
    const url = fc
      .array(fc.constantFrom('a', 'b', 'c'), { minLength: 1, maxLength: 3 })
      .map((segments) => `/${segments.join('/')}`);
    const file = fc.record({
      header: fc.constantFrom('id,parent_id,url', 'id,note,url', 'code name,note,url'),
      rows: fc.array(fc.tuple(id, fc.option(id), url), { minLength: 1, maxLength: 6 }),
    });
    const step = fc.oneof(
      file,
      file,
      fc.record({ move: fc.nat(), to: fc.nat() }),
      fc.record({ remove: fc.nat() }),
      fc.constant('publish'),
    );
    await fc.assert(
      fc.asyncProperty(fc.array(step, { minLength: 3, maxLength: 8 }), async (steps) => {
        const { engine } = await memorySite();
        const seen = new Set<string>();
        for (const each of steps) {
          const { rows } = await engine.call('tree.list', {});
          const pick = (number: number) => rows[number % rows.length]!.id;
          if (each === 'publish') await engine.answer('publishing.publish', {});
          else if ('move' in each) {
            await engine.answer('edit', {
              command: { name: 'move', input: { ids: [pick(each.move)], parent: pick(each.to) } },
            });
          } else if ('remove' in each) {
            await engine.answer('edit', {
              command: { name: 'remove', input: { ids: [pick(each.remove)], fate: { kind: 'gone' } } },
            });
          } else {
            await engine.call('import.read', {
              inputs: [
                { name: 'live', kind: 'pages', text: lines(each.header, ...each.rows.map((row) => row.join())) },
              ],
            });
            const outcome = await engine.answer('import.commit', {});
            if (!outcome.ok) expect(outcome.refusal.code).toBe('rejected-rows');
            const rejected = (await engine.call('import.notes', { outcome: 'rejected' })).rows.map(({ line }) => line);
            if (rejected.length === 0) for (const row of each.rows) seen.add(row[2]);
          }
        }
        for (const each of seen) {
          const { status, location } = await engine.call('redirects.resolve', { url: each });
          expect([200, 301, 410], each).toContain(status);
          if (location) expect((await engine.call('redirects.resolve', { url: location })).status).toBe(200);
        }
        engine.close();
      }),
      { numRuns: 120 },
    );
  });

  test('does not take another file’s ids for those that the site made up', async () => {
    const site = importingSite();
    await site.bring(lines('/a', '/b'));
    await site.bring(lines('id,title,url', '1,One,/one', '2,Two,/two'));
    expect(await site.urls()).toEqual(['/', '/a', '/b', '/one', '/two']);
  });
});

describe('a plan', () => {
  test('is a draft with automatic URLs, whatever the order of its rows', async () => {
    const site = importingSite();
    const report = await site.bring(lines('id,parent_id,title', '3,2,Fees', '1,,Home', '2,1,Study', '4,2,Fees'));
    expect(report.published).toBe(false);
    expect(await site.tree()).toEqual(['Study /study', '  Fees /study/fees', '  Fees /study/fees-2']);
    await site.run('move', 'id:3', '--to', '/');
    expect(await site.redirects()).toEqual([]);
  });

  test('imported again applies what the file changed, and keeps the user’s other edits', async () => {
    const site = importingSite();
    await site.bring(lines('id,parent_id,title', '1,,A', '2,,B', '3,1,C', '4,1,D'));
    await site.run('move', 'id:3', '--to', 'id:2');
    await site.run('set', 'id:2', '--title', 'Mine');
    await site.bring(lines('id,parent_id,title', '1,,A', '2,,B', '3,1,C', '4,,Top'));
    expect(await site.tree()).toEqual(['A /a', 'Mine /mine', '  C /mine/c', 'Top /top']);
  });

  test('rejects a cycle by line, and has a folder stand in for a missing parent', async () => {
    const site = importingSite();
    const report = await site.bring(lines('id,parent_id,title', '1,2,A', '2,1,B', '3,3,C', '4,99,D'));
    expect(outcomes(report)).toEqual(['2 rejected', '3 rejected', '4 rejected', '5 accepted']);
    await site.bring(lines('id,parent_id,title', '99,,Found'));
    expect(await site.tree()).toEqual(['Found /found', '  D /found/d']);
  });

  test('without ids is recognised again after its pages were moved and renamed', async () => {
    const site = importingSite();
    await site.bring(lines('Study', '  Law', 'About'));
    await site.run('move', '/study/law', '--to', '/about');
    await site.run('set', '/study', '--title', 'Courses');
    await site.bring(lines('Study', '  Law', '  Arts', 'About'));
    expect(await site.tree()).toEqual(['Courses /courses', '  Arts /courses/arts', 'About /about', '  Law /about/law']);
  });
});

describe('translations', () => {
  const pair = (en: string, fr: string) =>
    [en, fr].map(
      (url) => `<loc>${url}</loc><xhtml:link hreflang="en" href="${en}"/><xhtml:link hreflang="fr" href="${fr}"/>`,
    );

  test('come from hreflang without making or changing a URL', async () => {
    const site = importingSite();
    const unlisted = pair('/en/jobs', '/fr/emplois')[0]!;
    await site.bring(
      sitemap(
        ...pair('/en/', '/fr/'),
        ...pair('/en/visit', '/fr/visite'),
        ...pair('/en/map', '/fr/plan'),
        unlisted,
        '<loc>/fr/seul</loc>',
      ),
    );
    const urlsIn = async (code: string) => (await site.json('list', '--lang', code)).flatMap(({ url }) => url ?? []);
    expect(await urlsIn('en')).toEqual(['/en/', '/en/visit', '/en/map', '/en/jobs']);
    expect(await urlsIn('fr')).toEqual(['/fr/', '/fr/visite', '/fr/plan', '/fr/seul']);
    await site.run('move', '/en/map', '--to', '/en/visit');
    expect(await site.redirects()).toEqual(['/en/map → /en/visit/map', '/fr/plan → /fr/visite/plan']);
  });

  test('come from Drupal’s rows, with node ids, drafts and automatic URLs', async () => {
    const site = importingSite();
    await site.bring(
      lines(
        'id,parent_id,title,type,langcode,status,menu_title,weight,alias,pathauto',
        '12,10,Team,page,en,1,People,5,/about/team,1',
        '12,10,Équipe,page,fr,1,People,5,/a-propos/equipe,1',
        '10,,About,page,en,1,About,0,/about,0',
        '10,,À propos,page,fr,1,About,0,/a-propos,0',
        '13,10,Bare,page,en,1,,-1,,',
        '14,10,Secret,page,en,0,,9,/about/secret,1',
      ),
    );
    await site.bring(lines('source,destination,language,status_code', 'staff,/node/12,en,301', 'gens,/node/12,fr,301'));
    expect(await site.tree()).toEqual([
      'About /about',
      '  Bare /node/13',
      '  Team /about/team',
      '  Secret /about/secret',
    ]);
    await site.run('set', 'id:10', '--title', 'Us');
    await site.run('set', 'id:12', '--title', 'Crew');
    expect(await site.redirects()).toEqual([
      '/about/team → /about/crew',
      '/fr/gens → /fr/a-propos/equipe',
      '/staff → /about/crew',
    ]);
    expect((await site.json('resolve', '/about/secret')).status).toBe(404);
  });
});

describe('bad rows', () => {
  test('of 60,000 rows, two malformed and one repeated are explained by line', { tags: ['slow'] }, async () => {
    const site = importingSite();
    const rows = Array.from({ length: 60_000 }, (_, index) => `/s${index % 50}/p${index},Page ${index}`);
    Object.assign(rows, { 100: '/broken,"No end', 30_000: ',No URL', 59_000: rows[5] });
    const first = await site.bring(lines('url,title', ...rows));
    expect(first).toMatchObject({ accepted: 59_997, pages: { added: 59_997 } });
    expect(outcomes(first)).toEqual(['102 rejected', '30002 rejected', '59002 duplicate']);
    expect(await site.bring(lines('url,title', ...rows))).toMatchObject({ changed: false, pages: { added: 0 } });
  });

  test('refuse a strict import, and a refusal or a dry run leaves no site file', async () => {
    const site = importingSite();
    const file = site.file('pages.csv', lines('url,title', '/a,A', 'mailto:a@example.org,Mail'));
    const strict = await site.attempt('import', file, '--strict');
    expect([strict.code, strict.stderr]).toEqual([1, expect.stringContaining('line 3')]);
    expect((await site.attempt('import', file, `${file}.missing`)).stderr).toContain('no such file');
    expect((await site.run('import', file, '--dry-run')).stdout).toContain('+ /a');
    expect(existsSync(site.path)).toBe(false);
  });
});

describe('the preview', () => {
  test('shows columns to map, then the tree and the rows, and stores nothing until the commit', async () => {
    const { engine } = await memorySite();
    const input = { name: 'sheet', text: lines('id;kuka;missä', '1;Study;', '2;Law;1', '3;;1') };
    const columns = [
      { column: 'kuka', role: 'title' },
      { column: 'C', role: 'parent' },
    ] as const;
    const [unmapped] = await engine.call('import.read', {
      inputs: [{ ...input, columns: [{ column: 'kuka', role: 'ignore' }] }],
    });
    expect(unmapped).toMatchObject({
      format: 'csv',
      problem: { text: expect.stringContaining('kuka') },
      columns: { length: 3 },
    });
    await engine.call('import.read', { inputs: [{ ...input, columns: [...columns] }] });
    const preview = await engine.call('import.preview', {});
    expect((await engine.call('import.tree', { parent: '1' })).rows).toMatchObject([
      { url: '/study/law', change: 'added' },
    ]);
    expect((await engine.call('import.notes', { outcome: 'rejected' })).rows).toMatchObject([{ line: 4 }]);
    await expect(engine.call('import.commit', {}, { signal: AbortSignal.abort() })).rejects.toThrow('Cancelled');
    expect((await engine.call('site.summary', {}))!.entryCount).toBe(1);
    expect(await engine.call('import.commit', {})).toEqual(preview);
    expect((await engine.call('site.summary', {}))!.entryCount).toBe(3);
  });
});

describe('a second import that disagrees with the draft', () => {
  const LIVE = ['ID,Parent,URL,Title', '1,,/a,A', '2,,/b,B', '3,,/c,C'];

  test.each([
    ['fact', ['set', '/a', '--title', 'Arts'], ['1,,/a,About'], 'Arts /a|B /b|C /c', 'About /a|B /b|C /c'],
    ['moved', ['move', '/a', '--to', '/b'], ['1,3,/c/a,A'], 'B /b|  A /b/a|C /c', 'B /b|C /c|  A /c/a'],
    ['cycle', ['move', '/a', '--to', '/b'], ['2,1,/a/b,B'], 'B /b|  A /b/a|C /c', 'A /a|  B /a/b|C /c'],
    ['removed', ['remove', '/a', '--gone'], ['1,,/a,About'], 'B /b|C /c', 'About /a|B /b|C /c'],
    ['removed', ['remove', '/a', '--gone'], ['4,1,/a/n,N'], 'N /n|B /b|C /c', 'A /a|  N /a/n|B /b|C /c'],
  ])('lists the conflict (%s), and takes either side', async (kind, [command, ...args], rows, ours, theirs) => {
    const site = importingSite();
    await site.bring(lines(...LIVE));
    await site.run(command!, ...args);
    const file = site.file('again.csv', lines(LIVE[0]!, ...rows));
    expect((await site.attempt('import', file, '--on-conflict', 'refuse')).code).toBe(1);
    const { conflicts } = await site.json('import', file);
    expect(conflicts).toMatchObject([{ kind, choice: null }]);
    expect((await site.tree()).join('|')).toBe(ours);
    if ((await site.json('history')).length > 2) await site.run('undo');
    await site.run('import', file, '--theirs', conflicts[0].id);
    expect((await site.tree()).join('|')).toBe(theirs);
    expect(await site.json('changes')).toEqual([]);
  });

  test('takes the file’s other facts, and has no quarrel with a removed page that it only lists', async () => {
    const site = importingSite();
    await site.bring(lines('URL,Title,Owner', '/a,A,Ana', '/b,B,Ana'));
    await site.run('set', '/a', '--title', 'Arts');
    await site.run('remove', '/b', '--gone');
    const { conflicts } = await site.bring(lines('URL,Title,Owner', '/a,About,Bo', '/b,B,Ana'));
    expect(conflicts).toMatchObject([{ ours: 'Arts', theirs: 'About' }]);
    expect(await site.json('table', '--columns', 'title,owner', '--where', 'url=/a')).toMatchObject([
      { title: 'Arts', owner: 'Bo' },
    ]);
  });

  test('gives a new slug to a page that the draft has moved, or whose parent it has removed', async () => {
    const site = importingSite();
    const live = (end: string) => lines('ID,URL,Title', '1,/a,A', `2,/a/x${end},X`, '3,/b,B', `4,/c${end},C`);
    await site.bring(live(''));
    await site.run('move', '/c', '--to', '/b');
    await site.run('remove', '/a', '--gone', '--children', 'promote');
    expect((await site.bring(live('2'))).conflicts).toEqual([]);
    expect(await site.tree()).toEqual(['X /x2', 'B /b', '  C /b/c2']);
    expect(await site.redirects()).toEqual(['/a → 410', '/a/x → /x2', '/a/x2 → /x2', '/c → /b/c2', '/c2 → /b/c2']);
  });

  test('lets a plan’s value stand until a side is chosen, and says so', async () => {
    const site = importingSite();
    await site.bring(lines('ID,Parent,Title', '1,,A', '2,1,B'));
    await site.run('publish');
    await site.run('set', '/a', '--title', 'Arts');
    const file = site.file('again.csv', lines('ID,Parent,Title', '1,,About', '2,1,B'));
    expect((await site.run('import', file)).stderr).toMatch(/ours: +Arts.*theirs: About.*plan’s values replace/s);
    expect((await site.tree())[0]).toBe('About /about');
    await site.run('undo');
    await site.run('import', file, '--on-conflict', 'ours');
    expect((await site.tree())[0]).toBe('Arts /arts');
  });
});
