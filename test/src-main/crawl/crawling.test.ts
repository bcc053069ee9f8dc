// @module-tag slow
import { appendFileSync, existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { Engine } from '../../../src-main/engine/engine';
import { cliSite } from '../../support/cli';
import { html, redirect, typed } from '../../support/test-website';
import { crawled, folderOf, website } from './support';

const sitemapOf = (...urls: string[]) =>
  `<urlset>${urls.map((url) => `<url><loc>${url}</loc></url>`).join('')}</urlset>`;

test('a crawl becomes the published site, with documents, redirects, orphans and what each page says', async () => {
  const web = await website({
    '/': html(
      'Home',
      '/about/',
      '/index.html',
      '/old',
      '/fees.pdf',
      '/logo.png',
      '/missing',
      '/café',
      '/about/?utm_source=x',
      '/moved',
    ),
    '/index.html': html('Home'),
    '/about/': typed(
      'text/html',
      `<title>About &amp; us</title><meta name=description content="Who we are"><link rel=canonical href="/about/"><h1>Us <a href="#top">¶</a></h1>
       <svg><title>Icon</title></svg><script>document.write('<a href="/script">x</a>')</script><!-- <a href="/comment"> -->
       <base href="/about/people/"><a href="ann#bio"><img alt="Ann"></a>`,
      { 'x-robots-tag': 'noindex' },
    ),
    '/about/people/ann': typed('text/html', gzipSync(html('Ann')), { 'content-encoding': 'gzip' }),
    '/caf%C3%A9': typed('text/html; charset=windows-1252', Buffer.from(html('Café'), 'latin1')),
    '/old': redirect('/older', 302),
    '/older': redirect('/about/'),
    '/moved': '<meta http-equiv="refresh" content="0; url=/about/">',
    '/fees.pdf': typed('application/pdf', '%PDF'),
    '/logo.png': typed('image/png', ''),
    '/lonely': html('Lonely'),
    '/robots.txt': typed('text/plain', 'Sitemap: /maps.xml'),
    '/maps.xml': typed('text/xml', '<sitemapindex><sitemap><loc>/part.xml.gz</loc></sitemap></sitemapindex>'),
  });
  web.pages['/part.xml.gz'] = typed('application/gzip', gzipSync(sitemapOf(`${web.url}/lonely`)));
  const site = cliSite();
  await site.run('crawl', web.url);
  expect((await site.urls()).sort()).toEqual([
    '/',
    '/about/',
    '/about/people/ann',
    '/caf%C3%A9',
    '/fees.pdf',
    '/lonely',
  ]);
  expect(await site.redirects()).toEqual(['/moved → /about/', '/old → /about/ 302', '/older → /about/']);
  expect((await site.json('list')).map(({ title }: { title: string }) => title)).toContain('Café');
  expect(await site.json('links', '--from', '/about/')).toMatchObject([
    { to: '/about/people/ann', fragment: '#bio', text: 'Ann' },
  ]);
  const problems = (await site.json('check')).map(({ code, url }: Record<string, string>) => `${code} ${url}`);
  expect(problems.sort()).toEqual(['broken-link /missing', 'orphan /lonely', 'stale-link /moved', 'stale-link /old']);
  expect(new Set(web.asked()).size).toBe(web.requests.length);
  expect(web.requests[0]!.headers['user-agent']).toMatch(/^Regraft\//);
  expect(existsSync(`${site.path}.crawl`)).toBe(false);

  const engine = new Engine();
  await engine.call('site.open', { file: engine.grant(site.path, 'edit') });
  const { id } = await engine.call('pages.find', { page: '/about/' });
  expect(await engine.call('links.page', { id })).toMatchObject({
    title: 'About & us',
    h1: 'Us',
    description: 'Who we are',
    canonical: `${web.url}/about/`,
    noindex: true,
    fingerprint: expect.stringMatching(/^\w{16}$/),
    depth: 1,
    linksIn: 4,
  });
  engine.close();
});

test('no other host is contacted, by link, redirect, sitemap or robots.txt, and credentials go to the start alone', async () => {
  const other = await website({ '*': html('Other') });
  const pages = {
    '/': html('Home', `${other.url}/linked`, '/away', '/private/a', '/private/open'),
    '/away': redirect(`${other.url}/redirected`),
    '/private/open': html('Open'),
    '/robots.txt': typed(
      'text/plain',
      `User-agent: *\nDisallow: /\n\nUser-agent: regraft\nDisallow: /private/\nAllow: /private/open\nSitemap: ${other.url}/map.xml`,
    ),
    '/sitemap.xml': redirect(`${other.url}/sitemap.xml`),
  };
  const { web, site, warnings } = await crawled(pages, '--user', 'ann:s3cret');
  expect(other.requests).toEqual([]);
  expect(web.asked()).toContain('/private/open');
  expect(web.asked()).not.toContain('/private/a');
  expect(warnings).toMatch(/private\/a: Not asked for, since robots.txt/);
  expect(await site.redirects()).toEqual([`/away → ${other.url}/redirected`]);

  const file = `${site.path}.kept`;
  await site.run(
    'crawl',
    web.url.replace('//', '//ann:s3cret@'),
    '--header',
    'X-Key: t0ken',
    '--host',
    other.url,
    '--crawl-file',
    file,
  );
  expect(other.asked()).toContain('/linked');
  expect(other.requests.filter(({ headers }) => headers.authorization ?? headers['x-key'])).toEqual([]);
  expect(web.requests.at(-1)!.headers).toMatchObject({
    authorization: `Basic ${btoa('ann:s3cret')}`,
    'x-key': 't0ken',
  });
  for (const path of [file, site.path]) expect(readFileSync(path, 'latin1')).not.toMatch(/s3cret|t0ken|YW5uOnMz/);

  web.pages['/'] = redirect(`${other.url}/home`);
  const refused = await cliSite().attempt('crawl', web.url);
  expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining(`start from ${other.url}/home`) });
  expect(other.asked()).not.toContain('/home');
});

test.each([
  [{ '/robots.txt': 500, '/': html('Home') }, 'robots'],
  [{ '*': 401 }, 'not-let-in'],
  [{}, 'empty-import'],
])('a site that lets nobody in is refused, and leaves no file: %j', async (pages, code) => {
  const site = cliSite();
  const { stdout } = await site.attempt('crawl', (await website(pages)).url, '--json');
  expect(JSON.parse(stdout).error.code).toBe(code);
  expect([existsSync(site.path), existsSync(`${site.path}.crawl`)]).toEqual([false, false]);
});

test('traps end at their limits and are reported, and Retry-After is obeyed', async () => {
  const busyAt: number[] = [];
  let serial = 0;
  const { site, warnings, web } = await crawled({
    '/': html(
      'Home',
      '/calendar?month=1',
      '/loop/',
      '/a;jsessionid=1?PHPSESSID=2',
      '/token',
      '/hop/1',
      '/endless',
      '/busy',
    ),
    '/a': html('A'),
    '/endless': (response) => {
      const pour = () => response.write('x'.repeat(2 ** 20), (error) => error ?? setImmediate(pour));
      response.writeHead(200, { 'content-type': 'text/html' });
      pour();
    },
    '/busy': (response, request) =>
      busyAt.push(Date.now()) === 1
        ? response.writeHead(429, { 'retry-after': '1' }).end()
        : typed('text/html', html('Busy'))(response, request),
    '*': (response, request) => {
      const url = request.url!;
      const next = url.replace(/\d+$/, (number) => String(Number(number) + 1));
      if (url.startsWith('/hop/')) return redirect(next)(response, request);
      const body = { c: html(url, next), l: html(url, 'loop/'), t: html('Token', `/token?k=${(serial += 1)}`) }[
        url[1]!
      ];
      return body ? typed('text/html', body)(response, request) : response.writeHead(404).end();
    },
  });
  for (const words of [
    'of a calendar',
    'equal segments',
    'redirects in a row',
    'queries on one path',
    'session id was left out',
    '/endless: Read only in part',
  ])
    expect(warnings).toContain(words);
  expect(web.requests.length).toBeLessThan(120);
  expect(busyAt[1]! - busyAt[0]!).toBeGreaterThanOrEqual(990);
  expect(await site.urls()).toEqual(expect.arrayContaining(['/a', '/busy', '/token']));
});

// Alone, since on a busy machine a short limit would also end other answers.
test('an answer that stalls is given up and reported', async () => {
  const { warnings } = await crawled(
    {
      '/': html('Home', '/stall'),
      '/stall': (response) => response.writeHead(200, { 'content-type': 'text/html' }).write('<title>'),
    },
    '--timeout',
    '2',
  );
  expect(warnings).toContain('/stall: The answer stalled');
});

test('a calendar ends though its months and days take turns, and a blog’s dated posts are none', async () => {
  const month = (number: number) => `/events/${new Date(Date.UTC(2020, number)).toISOString().slice(0, 7)}`;
  const pages: Record<string, string> = { '/': html('Home', month(0), '/2020/01/a') };
  for (let number = 0; number < 60; number += 1) {
    pages[month(number)] = html(month(number), `${month(number)}-28`);
    pages[`${month(number)}-28`] = html('Day', month(number + 1));
    pages[`/2020/01/${'a'.repeat(number + 1)}`] = html('Post', `/2020/01/${'a'.repeat(number + 2)}`);
  }
  const { site, warnings } = await crawled(pages);
  const urls = await site.urls();
  expect(warnings).toContain('of a calendar');
  expect(['/events/', '/2020/'].map((start) => urls.filter((url) => url?.startsWith(start)).length)).toEqual([51, 60]);
});

test('a redirect keeps the fragment of its target', async () => {
  const { site } = await crawled({
    '/': html('Home', '/fees', '/dates', '/away'),
    '/fees': redirect('/faq#fees'),
    '/dates': '<meta http-equiv="refresh" content="0; url=faq#dates">',
    '/away': redirect('https://example.org/a#b'),
    '/faq': html('FAQ'),
  });
  await site.run('set', '/faq', '--slug', 'help');
  expect(await site.redirects()).toEqual([
    '/away → https://example.org/a#b',
    '/dates → /help#dates',
    '/faq → /help',
    '/fees → /help#fees',
  ]);
});

test('pages are found as a browser finds them, and what only looks like a page or a sitemap is named', async () => {
  const { site, warnings } = await crawled({
    '/robots.txt': typed('text/plain', 'Sitemap: /map.xml'),
    '/': html('Home', '/latin', '/wait', '/header', '/x', '/lost', '<embed src=/a.pdf><object data=/b.pdf></object>'),
    '/latin': typed('text/html; charset=iso-8859-1', Buffer.from(html('Latin', '/é?q=é#é'), 'latin1')),
    '/%C3%A9?q=%E9': html('Query'),
    '/wait': html('Wait').replace('<main>', '<meta http-equiv=refresh content="5; url=/later"><main>'),
    '/later': html('Later'),
    '/header': typed('text/html', '', { refresh: '0; url=/later' }),
    '/x': typed('application/xhtml+xml', '<html><script src="a.js"/><a href="/y">y</a></html>'),
    '/y': html('Y'),
    '/a.pdf': typed('application/pdf', ''),
    '/b.pdf': typed('application/pdf', ''),
    '*': html('Page not found'),
  });
  expect((await site.urls()).sort().join(' ')).toBe('/ /%C3%A9?q=%E9 /a.pdf /b.pdf /later /latin /lost /wait /x /y');
  expect(await site.redirects()).toEqual(['/header → /later']);
  expect(warnings).toMatch(/1 URL answers 200 with “Page not found”.*\/lost\./);
  expect(warnings).toContain('/map.xml was not read: it is neither');
});

test('a site that is built in the browser is reported as that', async () => {
  const { warnings } = await crawled({ '/': '<title>App</title><div id=root></div><script src=/app.js></script>' });
  expect(warnings).toContain('built in the browser');
});

test('a crawl resumes where it stopped, also after half a line, and asks for nothing twice', async () => {
  const paths = Array.from({ length: 12 }, (_, index) => `/p${index}`);
  const { web, site, result } = await crawled(
    { '/': html('Home', ...paths), ...Object.fromEntries(paths.map((path) => [path, html(path)])) },
    '--max-pages',
    '5',
  );
  expect(result.crawl).toMatchObject({ end: 'max-pages', pages: 5, waiting: 8 });
  appendFileSync(`${site.path}.crawl`, '{"known":13,"fou');
  expect((await site.attempt('crawl', `${web.url}/p1`, '--resume')).stderr).toContain('other options');
  await site.run('crawl', web.url, '--resume');
  expect(await site.urls()).toHaveLength(13);
  expect(
    web
      .asked()
      .filter((url) => url.startsWith('/p'))
      .sort(),
  ).toEqual(paths.sort());
});

test('a crawl that lacked a password is kept, and resumes with it', async () => {
  const { web, site } = await crawled({ '/': html('Home', '/a'), '/a': 401 });
  web.pages['/a'] = html('A');
  await site.run('crawl', web.url, '--resume', '--user', 'a:b');
  expect(await site.urls()).toEqual(['/', '/a']);
  expect(web.asked().filter((url) => url === '/')).toHaveLength(1);
});

test('a folder is crawled without a network; breadcrumbs give its tree and hreflang its languages, and no URL changes', async () => {
  const list = {
    '@graph': [
      {
        '@type': 'BreadcrumbList',
        itemListElement: [
          { position: 2, item: { '@id': 'https://example.org/b.html' } },
          { position: 1, item: '/' },
        ],
      },
    ],
  };
  const pair = '<link rel=alternate hreflang=en href=/><link rel=alternate hreflang=de href=/de/>';
  const folder = folderOf({
    'index.html': pair + html('Home', 'a.html', '../../etc/passwd', 'https://example.org/b.html', 'de', 'DE/'),
    'de/index.html': pair + html('Start'),
    'a.html': html('A'),
    'b.html': `<nav aria-label="Breadcrumb"><a href="index.html">Home</a><a href="a.html">A</a><a href="b.html">B</a></nav>${html('B')}`,
    'c.html': `<script type="application/ld+json">${JSON.stringify(list)}</script>${html('C')}`,
    'x.html': `<link rel=up href=y.html>${html('X')}`,
    'y.html': `<link rel=up href=x.html>${html('Y')}`,
    '404.html': html('Not found'),
  });
  const site = cliSite();
  await site.run('crawl', folder, '--base-url', 'https://example.org');
  const rows: Record<string, string>[] = await site.json('list');
  const parentOf = (url: string) => rows.find(({ id }) => id === rows.find((row) => row.url === url)!.parent)!.url;
  expect(rows.map(({ url }) => String(url)).sort()).toEqual([
    '/',
    '/a.html',
    '/b.html',
    '/c.html',
    '/x.html',
    '/y.html',
  ]);
  expect(['/b.html', '/c.html', '/x.html', '/y.html'].map(parentOf)).toEqual(['/a.html', '/b.html', '/y.html', '/']);
  expect((await site.json('resolve', '/de/')).page).toMatchObject({ title: 'Start', language: 'de' });
  expect(await site.redirects()).toEqual([]);
  expect((await site.json('links', '--broken')).map(({ to }) => to).sort()).toEqual(['/DE/', '/etc/passwd']);
  await site.run('check', '--fix', 'broken-link');
  expect(await site.redirects()).toEqual(['/DE/ → /de/']);
});

test('a folder’s symbolic links are pages, unless they lead out of it', { tags: ['links'] }, async () => {
  const folder = folderOf({ 'index.html': html('Home'), 'en/a.html': html('A') });
  symlinkSync('en/a.html', join(folder, 'b.html'));
  symlinkSync('en', join(folder, 'fr'));
  symlinkSync('a.html', join(folder, 'en/index.html'));
  symlinkSync('..', join(folder, 'en/top'));
  symlinkSync('circle', join(folder, 'circle'));
  symlinkSync('missing.html', join(folder, 'c.html'));
  symlinkSync(join(folderOf({ 'd.html': html('D') }), 'd.html'), join(folder, 'd.html'));
  const site = cliSite();
  await site.run('crawl', folder, '--base-url', 'https://example.org');
  expect((await site.urls()).sort()).toEqual(['/', '/b.html', '/en/', '/en/a.html', '/fr/', '/fr/a.html']);
});

test('a staging copy is asked in place of the real site, and changes no page', async () => {
  const { web: real, site } = await crawled({ '/': html('Home', '/a'), '/a': html('A') });
  const staging = await website({ '/': html('Home', `${real.url}/new`), '/new': html('New') });
  await site.run('rule set', '/old', '--to', '/a');
  const asked = real.requests.length;
  await site.run('crawl', staging.url, '--staging', '--base-url', real.url);
  expect(staging.asked()).toEqual(expect.arrayContaining(['/new', '/a', '/old']));
  expect(real.requests).toHaveLength(asked);
  expect(await site.urls()).toEqual(['/', '/a']);
  expect(await site.json('links')).toMatchObject([{ from: '/', to: '/a' }]);
});

test('a dry run leaves an unfinished crawl to be resumed', async () => {
  const { web, site } = await crawled(
    { '/': html('Home', '/a', '/cdn-cgi/l/email-protection'), '/a': html('A') },
    '--max-pages',
    '1',
  );
  const unfinished = readFileSync(`${site.path}.crawl`, 'utf8');
  await site.run('crawl', web.url, '--dry-run');
  expect(readFileSync(`${site.path}.crawl`, 'utf8')).toBe(unfinished);
  await site.run('crawl', web.url, '--dry-run', '--resume');
  expect(readdirSync(site.folder).filter((name) => name.endsWith('.crawl'))).toEqual(['site.regraft.crawl']);
  expect(web.asked().join()).not.toContain('cdn-cgi');
});
