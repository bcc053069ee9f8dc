import { describe, expect, test } from 'vitest';
import { cliSite, publishedSite } from '../../../support/cli';
import { memorySite } from '../../../support/engine';

const MAIN = 'https://example.org';
const BLOG = 'https://blog.example.org';
const NEW = 'https://example.net';

async function siteAt(...paths: string[]) {
  const site = await publishedSite(...paths);
  await site.run('site', '--base-url', MAIN);
  await site.run('publish');
  const answer = async (url: string) => {
    const { status, location } = await site.json('resolve', url);
    return location ? `${status} ${location}` : status;
  };
  const refusal = async (command: string, ...args: string[]) =>
    JSON.parse((await site.attempt(command, ...args, '--json')).stdout).error?.code;
  const problems = async () =>
    JSON.parse((await site.attempt('check', '--json')).stdout).map(({ code }: { code: string }) => code);
  return { ...site, answer, refusal, problems };
}

describe('further hosts', () => {
  test('a branch moves to a host, which gets its home, and back without a trace', async () => {
    const site = await siteAt('/news/a', '/about');
    await site.run('add', 'Flat', '--under', '/news', '--pin', '/flat');
    await site.run('publish');
    await site.run('hosts add', BLOG);
    await site.run('move', '/news', '--to', BLOG);
    expect(await site.urls()).toEqual(['/', '/about', `${BLOG}/`, `${BLOG}/news`, `${BLOG}/news/a`, `${BLOG}/flat`]);
    expect(await site.answer('/news/a?x=1')).toBe(`301 ${BLOG}/news/a?x=1`);
    expect(await site.answer(`${BLOG}/news/a`)).toBe(200);
    expect(await site.answer(`${BLOG}/about`)).toBe(404);
    expect(await site.json('hosts list')).toMatchObject([
      { url: MAIN, origins: [MAIN], main: true, pages: 2, oldUrls: 3 },
      { url: BLOG, main: false, pages: 4, oldUrls: 0 },
    ]);
    await site.run('move', `${BLOG}/news`, '--to', '/');
    expect(await site.redirects()).toEqual([]);
  });

  test('a shop is split off with its top as the home page, and folded in again', async () => {
    const site = await siteAt('/shop/mugs');
    await site.run('hosts add', 'shop.example.org', '--home', '/shop');
    expect(await site.redirects()).toEqual([
      '/shop → https://shop.example.org/',
      '/shop/mugs → https://shop.example.org/mugs',
    ]);
    await site.run('publish');
    await site.run('move', 'https://shop.example.org/', '--to', '/');
    expect(await site.urls()).toEqual(['/', '/shop', '/shop/mugs']);
    expect(await site.answer('https://shop.example.org/mugs')).toBe(`301 ${MAIN}/shop/mugs`);
    expect(await site.refusal('hosts remove', 'shop.example.org')).toBe('published-rule');
  });

  test('patterns, numbers and languages work below a host’s own root', async () => {
    const site = await siteAt('/a');
    await site.run('hosts add', `${BLOG}/journal/`);
    await site.run('languages add', 'de');
    await site.run('patterns add', '[node:parent:url:path]/p-[node:title]');
    for (const under of [BLOG, BLOG, `${BLOG}/journal/p-x`]) await site.run('add', 'X', '--under', under);
    const german = (await site.json('list', '--lang', 'de')).map(({ url }: { url: string }) => url).slice(2);
    expect(german).toEqual(['/de', '/de/p-x', '/de/p-x/p-x', '/de/p-x-2'].map((path) => `${BLOG}/journal${path}`));
  });

  test('a host’s first origin can change, and its history and rules go along', async () => {
    const site = await siteAt('/a');
    await site.run('hosts add', 'http://blog.example.org');
    await site.run('add', 'Post', '--under', 'http://blog.example.org');
    await site.run('rule set', 'http://blog.example.org/old', '--to', '/a');
    await site.run('publish');
    await site.run('hosts set', 'http://blog.example.org', '--base-url', BLOG);
    await site.run('set', `${BLOG}/post`, '--slug', 'entry');
    expect(await site.redirects()).toEqual([`${BLOG}/old → /a`, `${BLOG}/post → ${BLOG}/entry`]);
    expect(await site.refusal('hosts set', BLOG, '--origin', '')).toBe('published-url');
  });

  test.each([
    ['live.txt', `${BLOG}/old\n`, 200],
    ['rules.csv', `from,to\n${BLOG}/old,${MAIN}/a\n`, `301 ${MAIN}/a`],
  ])('a new host is published with what %s shows to be live there', async (name, text, answer) => {
    const site = await siteAt('/a');
    await site.run('hosts add', BLOG);
    await site.run('hosts add', NEW);
    await site.run('import', site.file(name, text));
    for (const command of ['undo', 'redo', 'discard']) await site.run(command);
    expect(await site.answer(`${BLOG}/old`)).toBe(answer);
    expect(await site.json('hosts list')).toMatchObject([{ url: MAIN }, { url: BLOG }]);
    for (const command of ['undo', 'undo', 'discard']) await site.run(command);
    expect(await site.json('hosts list')).toMatchObject([{ url: MAIN }]);
  });

  test('what cannot be is refused by name', async () => {
    const site = await siteAt('/a');
    await site.run('hosts add', BLOG);
    expect(await site.refusal('hosts add', 'http://blog.example.org')).toBe('host-exists');
    expect(await site.refusal('hosts add', 'ftp://x.example')).toBe('bad-settings');
    expect(await site.refusal('hosts remove', MAIN)).toBe('main-host');
    expect(await site.refusal('hosts remove', NEW)).toBe('unknown-host');
    expect(await site.refusal('site', '--base-url', BLOG)).toBe('host-exists');
    expect(await site.refusal('show', BLOG)).toBe('unknown-page');
    expect(await site.refusal('set', '/a', '--extra-alias', `${BLOG}/a`)).toBe('bad-url');
    await site.run('add', 'Post', '--under', BLOG);
    expect(await site.refusal('hosts remove', BLOG)).toBe('host-has-pages');
    expect(await site.refusal('hosts move', BLOG)).toBe('host-has-pages');
  });
});

describe('a move to a new domain', () => {
  test('takes every published URL and older redirect to its page in one hop, and carries unknown paths over', async () => {
    const site = await siteAt('/a/x', '/b', '/gone');
    await site.run('move', '/a/x', '--to', '/b');
    await site.run('remove', '/gone', '--gone');
    await site.run('rule set', '/p?id=1', '--to', '/a#top', '--status', '302', '--match-query', 'contains');
    await site.run('rule set', '/files/*', '--to', '/b/*');
    await site.run('rule set', '^/item/(\\d+)$', '--regex', '--to', '/b/$1');
    await site.run('publish');
    await site.run('hosts move', NEW);
    await site.run('swap', '/a', '/b/x');
    const asked = ['/', '/a', '/a/x', '/gone', '/p?u=2&id=1', '/files/c.pdf', '/item/7', '/unknown/y?z'];
    const expected = [
      `301 ${NEW}/`,
      `301 ${NEW}/b/x`,
      `301 ${NEW}/a`,
      410,
      `302 ${NEW}/b/x?u=2#top`,
      `301 ${NEW}/b/c.pdf`,
      `301 ${NEW}/b/7`,
      `301 ${NEW}/unknown/y?z`,
    ];
    const answers = async () => {
      const all = [];
      for (const path of asked) all.push(await site.answer(MAIN + path));
      return all;
    };
    expect(await answers()).toEqual(expected);
    await site.run('publish');
    expect(await answers()).toEqual(expected);
    expect(await site.json('hosts list')).toMatchObject([
      { url: NEW, main: true },
      { url: MAIN, pages: 0 },
    ]);

    expect((await site.run('hosts move', 'https://third.example')).stderr).toContain('every page gets its new address');
    expect(await site.answer(`${MAIN}/a`)).toBe('301 https://third.example/b/x');
    expect(await site.answer(`${NEW}/a`)).toBe('301 https://third.example/a');
    expect(await site.answer(`${MAIN}/unknown`)).toBe('301 https://third.example/unknown');
  });

  test('trial moves leave no trace', async () => {
    const site = await siteAt('/a');
    await site.run('hosts move', 'https://trial.example/x/');
    await site.run('hosts move', NEW);
    expect((await site.json('hosts list')).map(({ url }: { url: string }) => url)).toEqual([NEW, MAIN]);
    await site.run('hosts move', MAIN);
    expect(await site.json('changes')).toEqual([]);
  });

  test('that is undone after its publication leaves the new domain needing a host', async () => {
    const site = await siteAt('/a');
    await site.run('hosts move', NEW);
    await site.run('publish');
    await site.run('undo');
    expect(await site.problems()).toEqual(['host-lost']);
    await site.run('check', '--fix');
    expect(await site.answer(`${NEW}/a`)).toBe(`301 ${MAIN}/a`);
    await site.run('publish');
    await site.run('hosts remove', NEW, '--force');
    expect(await site.problems()).toEqual([]);
  });

  test.each([
    [['hosts move', BLOG], ['hosts move', NEW], ['publish'], ['undo']],
    [['hosts move', NEW], ['publish'], ['undo'], ['hosts move', BLOG]],
    [['hosts add', NEW], ['hosts move', NEW], ['publish'], ['undo']],
    [['hosts move', NEW], ['publish'], ['hosts remove', MAIN, '--force'], ['publish'], ['undo'], ['undo']],
  ])('is not lost, however the draft comes to lack it: %j %j %j %j', async (...steps) => {
    const site = await siteAt('/a');
    for (const [command = '', ...args] of steps) await site.run(command, ...args);
    expect(await site.problems()).toEqual(['host-lost']);
    await site.run('check', '--fix');
    await site.run('publish');
    const [{ url }] = await site.json('hosts list');
    expect(await site.answer(`${NEW}/a`)).toBe(`301 ${url}/a`);
  });

  test('onto a further host leaves each address with the rules that it had', async () => {
    const site = await siteAt('/a', '/b', '/c');
    await site.run('hosts add', NEW);
    await site.run('rule set', '/old', '--to', '/a');
    await site.run('rule set', `${NEW}/old`, `${NEW}/c`, '--to', '/b');
    await site.run('set', '/c', '--slug', 'd');
    await site.run('publish');
    await site.run('hosts move', NEW);
    expect([await site.answer(`${MAIN}/old`), await site.answer(`${NEW}/old`)]).toEqual([`301 ${NEW}/a`, '301 /b']);
    expect([await site.answer(`${MAIN}/c`), await site.answer(`${NEW}/c`)]).toEqual([`301 ${NEW}/d`, '301 /b']);
    expect(await site.problems()).toEqual([]);
  });

  test('does not hide that a published rule was deleted, and moving back drops none', async () => {
    const site = await siteAt('/a');
    await site.run('rule set', '/old', '--to', '/a');
    await site.run('publish');
    await site.run('rule delete', '/old', '--force');
    await site.run('hosts move', NEW);
    expect(await site.json('check')).toMatchObject([{ code: 'rule-dropped', url: `${MAIN}/old` }]);
    await site.run('publish');
    await site.run('hosts move', MAIN);
    expect(await site.problems()).toEqual([]);
  });

  test('that is discarded keeps the old domain’s redirects that were imported meanwhile', async () => {
    const site = await siteAt('/a');
    await site.run('hosts move', NEW);
    await site.run('import', site.file('rules.csv', `from,to\n${MAIN}/old,${MAIN}/a\n`));
    await site.run('discard');
    expect(await site.redirects()).toEqual(['/old → /a']);
    expect(await site.refusal('rule delete', '/old')).toBe('published-rule');
    await site.run('rule delete', '/old', '--force');
    expect(await site.redirects()).toEqual([]);
  });

  test('that is redone after a publication also leaves that one’s URLs behind', async () => {
    const site = await siteAt('/a');
    await site.run('add', 'n');
    await site.run('hosts move', `${NEW}/hb/`);
    for (const command of ['undo', 'publish', 'redo']) await site.run(command);
    await site.run('set', '/hb/n', '--title', 'o');
    expect(await site.answer(`${MAIN}/n`)).toBe(`301 ${NEW}/hb/o`);
  });

  test('is among the changes until it is published, also if it is redone after a publication', async () => {
    const { engine, edit, add } = await memorySite({ baseUrl: MAIN });
    const listed = async () => (await engine.call('publishing.changes', {})).hostMove;
    await engine.call('publishing.publish', {});
    await add('n');
    await edit({ name: 'moveHost', input: { to: NEW } });
    expect(await listed()).toEqual({ from: MAIN, to: NEW });
    await engine.call('history.undo', {});
    await engine.call('publishing.publish', {});
    expect(await listed()).toBeNull();
    await engine.call('history.redo', {});
    expect(await listed()).toEqual({ from: MAIN, to: NEW });
    await engine.call('publishing.publish', {});
    expect(await listed()).toBeNull();
  });

  test('and back leaves each address with the page or rule that a path had there', async () => {
    const site = await siteAt('/a', '/b');
    await site.run('rule set', '/old', '--gone');
    for (const [command = '', ...args] of [
      ['set', '/a', '--slug', 'first'],
      ['hosts move', NEW],
      ['set', '/b', '--slug', 'old'],
      ['set', '/old', '--slug', 'a'],
      ['set', '/a', '--slug', 'second'],
      ['hosts move', MAIN],
    ]) {
      await site.run(command, ...args);
      await site.run('publish');
    }
    expect([await site.answer('/a'), await site.answer(`${NEW}/a`)]).toEqual(['301 /first', `301 ${MAIN}/second`]);
    expect([await site.answer('/old'), await site.answer(`${NEW}/old`)]).toEqual([410, `301 ${MAIN}/second`]);
    await site.run('hosts remove', NEW, '--force');
    expect(await site.answer('/a')).toBe('301 /first');
  });

  test('and back names a URL that another page has taken in between', async () => {
    const site = await siteAt('/a', '/b');
    await site.run('hosts move', NEW);
    await site.run('set', '/a', '--slug', 'c');
    await site.run('set', '/b', '--slug', 'a');
    await site.run('publish');
    await site.run('hosts move', MAIN);
    expect(await site.json('check')).toMatchObject([{ code: 'url-reused', url: '/a' }]);
  });

  test('to a mistyped address can be corrected', async () => {
    const site = await siteAt('/a');
    await site.run('hosts move', 'https://exmaple.net');
    await site.run('publish');
    await site.run('site', '--base-url', NEW);
    expect(await site.problems()).toEqual([]);
  });

  test('into a folder of another site touches no URL of that site', async () => {
    const site = await siteAt('/a');
    await site.run('rule set', '/old', '--to', '/a');
    await site.run('hosts move', `${NEW}/docs/`);
    expect(await site.redirects()).toEqual([
      `${MAIN}/ → /docs/`,
      `${MAIN}/* → /docs/*`,
      `${MAIN}/a → /docs/a`,
      `${MAIN}/old → /docs/a`,
    ]);
  });

  test('out of a folder repeats that folder in no rule', async () => {
    const site = await siteAt('/hb/a');
    await site.run('site', '--base-url', `${MAIN}/hb/`);
    await site.run('rule set', '/hb/old/*', '--to', '/hb/a/*');
    await site.run('publish');
    await site.run('hosts move', NEW);
    expect((await site.redirects()).filter((rule) => rule.includes('/hb/hb'))).toEqual([]);
    expect(await site.answer(`${MAIN}/hb/old/x`)).toBe(`301 ${NEW}/a/x`);
  });

  test('a further host moves too', async () => {
    const site = await siteAt('/a');
    await site.run('hosts add', BLOG);
    await site.run('add', 'Post', '--under', BLOG, '--pin', '/2020/post');
    await site.run('publish');
    await site.run('hosts move', NEW, '--from', BLOG);
    expect(await site.redirects()).toEqual([
      `${BLOG}/ → ${NEW}/`,
      `${BLOG}/* → ${NEW}/*`,
      `${BLOG}/2020/post → ${NEW}/2020/post`,
    ]);
  });
});

describe('a base path', () => {
  test('that the pages are in already becomes the home page, and no URL changes', async () => {
    const site = cliSite();
    const paths = ['/handbook/', '/handbook/setup/', '/handbook/setup/linux/'];
    await site.run('import', site.file('pages.txt', paths.map((path) => MAIN + path).join('\n')));
    await site.run('site', '--base-url', `${MAIN}/handbook/`);
    expect(await site.urls()).toEqual(paths);
    expect(await site.json('check')).toEqual([]);
    await site.run('set', '/handbook/setup/', '--slug', 'install/');
    await site.run('rule set', '\\.php$', '--regex', '--gone');
    await site.run('publish');
    expect(await site.redirects()).toEqual([
      '/handbook/setup/ → /handbook/install/',
      '/handbook/setup/linux/ → /handbook/install/linux/',
      '\\.php$ → 410',
    ]);
    expect((await site.json('resolve', '/handbook/a.php')).status).toBe(410);
    expect((await site.json('resolve', '/a.php')).status).toBe(404);
    expect((await site.attempt('rule set', '/elsewhere', '--gone')).stderr).toContain('outside /handbook/');
  });

  test('that the pages are not in takes them there, and loses no URL', async () => {
    const site = await siteAt('/a');
    await site.run('add', 'B', '--pin', '/x/b');
    await site.run('site', '--base-url', `${MAIN}/docs`);
    expect(await site.urls()).toEqual(['/docs/', '/docs/a', '/docs/x/b']);
    expect(await site.redirects()).toEqual(['/ → /docs/', '/a → /docs/a']);
  });
});

describe('a base path that changes', () => {
  const base = (address: string) => ['site', '--base-url', address];
  const move = (address: string) => ['hosts move', address];
  const publish = ['publish'];

  test.each([
    [[base(`${MAIN}/hb/`), move(NEW)], `${MAIN}/`, `301 ${NEW}/`],
    [[['languages add', 'de'], publish, base(`${MAIN}/hb/`)], '/de', '301 /hb/de'],
    [[base(`${MAIN}/hb/`), publish, base(MAIN), publish, base(`${MAIN}/x/`)], '/hb/', '301 /x/'],
    [[['hosts add', BLOG, '--home', '/a'], base(`${MAIN}/hb/`)], '/a', `301 ${BLOG}/`],
    [[move(NEW), publish, base(`${NEW}/hb/`), publish], '/a', '301 /hb/a'],
    [[['rule set', '/old', '--to', '/a'], move(NEW), publish, base(`${NEW}/hb/`)], '/old', '301 /hb/a'],
    [[move(NEW), publish, ['undo'], ['hosts add', NEW]], `${NEW}/a`, `301 ${MAIN}/a`],
    [[move(NEW), move(`${MAIN}/hb/`)], '/', '301 /hb/'],
    [[move(`${NEW}/hb/`), base(NEW), publish, ['undo']], '/', '301 /hb/'],
    [[move(`${NEW}/hb/`), publish, move(BLOG)], `${NEW}/a`, 404],
    [[move(`${NEW}/hb/`), publish, move(BLOG), ['rule set', '/promo', '--to', '/a']], `${NEW}/promo`, 404],
    [
      [['hosts add', BLOG, '--home', '/a'], publish, ['move', `${BLOG}/`, '--to', '/'], move(BLOG), publish, move(NEW)],
      `${BLOG}/`,
      `301 ${NEW}/`,
    ],
    [
      [['hosts add', BLOG, '--home', '/a'], publish, ['move', `${BLOG}/`, '--to', '/'], move(BLOG), move(NEW)],
      `${BLOG}/`,
      `301 ${NEW}/blog`,
    ],
    [
      [['rule set', '/old', '--to', '/a'], publish, base(`${MAIN}/hb/`), move(NEW), ['rule set', '/old', '--gone']],
      `${MAIN}/old`,
      `301 ${NEW}/a`,
    ],
    [
      [
        ['hosts add', `${BLOG}/hb/`, '--home', '/a'],
        publish,
        ['move', `${BLOG}/hb/`, '--to', '/'],
        move(`${BLOG}/hb/`),
        publish,
        move(NEW),
        publish,
        move(BLOG),
      ],
      '/hb/',
      '301 /',
    ],
    [[['hosts add', NEW], publish, move(NEW), move(MAIN), base(`${MAIN}/hb/`)], '/', '301 /hb/'],
    [[move(BLOG), move(NEW), publish, ['undo'], move(`${NEW}/hb/`)], '/a', '301 /hb/a'],
    [[base(NEW), publish, base(`${NEW}/hb/`), move(MAIN)], `${NEW}/a`, `301 ${MAIN}/a`],
    [[base(NEW), move(`${MAIN}/hb/`)], '/a', 404],
    [[move(`${NEW}/hb/`), publish, move(MAIN)], `${NEW}/a`, 404],
    [[move(NEW), publish, move(`${MAIN}/hb/`), publish], '/a', '301 /hb/a'],
    [[move(NEW), ['add', 'n'], publish, move(MAIN), base(`${MAIN}/hb/`), publish], '/n', 404],
    [[move(NEW), publish, ['rule set', `${MAIN}/old`, '--gone'], move(`${MAIN}/hb/`), publish], '/old', 410],
    [[move(NEW), publish, ['undo'], ['check', '--fix'], publish, ['undo'], move(`${NEW}/hb/`)], '/a', '301 /hb/a'],
    [
      [
        move(NEW),
        publish,
        move(MAIN),
        ['scenarios add', 'b'],
        ['scenarios use', 'b'],
        base(`${NEW}/hb/`),
        ['scenarios merge', 'main', '--on-conflict', 'theirs'],
        publish,
      ],
      '/a',
      '301 /hb/a',
    ],
  ])('answers only for what was published on each address: %j', async (steps, url, answer) => {
    const site = await siteAt('/a');
    for (const [command = '', ...args] of steps) await site.run(command, ...args);
    expect(await site.answer(url)).toBe(answer);
  });

  test('into a loop that a former host inherits can be fixed', async () => {
    const site = await siteAt('/a');
    const steps = [move(`${NEW}/hb/`), publish, ['hosts set', MAIN, '--base-url', `${MAIN}/hb/`], move(MAIN), publish];
    for (const [command = '', ...args] of [...steps, base(`${MAIN}/hb/`)]) await site.run(command, ...args);
    await site.run('check', '--fix');
    expect(await site.answer(`${NEW}/hb/a`)).toBe(`301 ${MAIN}/hb/a`);
  });

  test('and changes back leaves no trace', async () => {
    const site = await siteAt('/a');
    for (const path of ['/hb/', '/x/', '/']) await site.run('site', '--base-url', MAIN + path);
    expect(await site.json('changes')).toEqual([]);
  });

  test('before a move leaves no rule over the new home page, and undoing the move loses no URL', async () => {
    const site = await siteAt('/a');
    await site.run('site', '--base-url', `${MAIN}/hb/`);
    await site.run('hosts move', NEW);
    expect(await site.problems()).toEqual([]);
    await site.run('publish');
    await site.run('undo');
    await site.run('check', '--fix');
    expect([await site.answer('/a'), await site.answer(`${NEW}/a`)]).toEqual(['301 /hb/a', `301 ${MAIN}/hb/a`]);
  });
});

describe('a branch that leaves the site', () => {
  test('goes to another site, each page to its own path', async () => {
    const site = await siteAt('/blog/a/b', '/x');
    await site.run('move', '/x', '--to', '/blog');
    await site.run('publish');
    await site.run('remove', '/blog', '--children', 'remove', '--redirect-to', `${BLOG}/*`);
    expect(await site.redirects()).toEqual([
      `/blog → ${BLOG}/`,
      `/blog/a → ${BLOG}/a`,
      `/blog/a/b → ${BLOG}/a/b`,
      `/blog/x → ${BLOG}/x`,
      `/x → ${BLOG}/x`,
    ]);
    await site.run('publish');
  });

  test('has a fate in a subtree rule that answers it, but not in one that leads to no page', async () => {
    const site = await siteAt('/blog/a/b', '/news');
    await site.run('remove', '/blog', '--children', 'undecided', '--redirect-to', BLOG);
    await site.run('rule set', '/blog/*', '--to', '/news/*');
    expect(await site.problems()).toEqual(['no-fate', 'no-fate']);
    await site.run('rule set', '/blog/*', '--to', `${BLOG}/*`);
    expect(await site.problems()).toEqual([]);
    await site.run('check', '--fix');
    expect(await site.answer('/blog/a/b')).toBe(`301 ${BLOG}/a/b`);
  });
});
