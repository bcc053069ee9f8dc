import { describe, expect, test } from 'vitest';
import { importingSite, lines, outcomes, siteWith } from './support';

const ANALYTICS = [`# ${'-'.repeat(40)}`, '# Seiten', `# ${'-'.repeat(40)}`];
const at = (path: string) => `https://example.org${path}`;

describe('a report of traffic changes no page', () => {
  test.each([
    ['with titles', [...ANALYTICS, 'Seitenpfad,Seitentitel,Aufrufe', '/about,Über,30', '/lost,Nicht gefunden,9']],
    ['with a total', [...ANALYTICS, 'Seitenpfad,Aufrufe', ',30,Gesamtsumme', '/about,30']],
    [
      'with two tables',
      [...ANALYTICS, 'Paginapad,Weergaven', '/about,30', '# Vorig jaar', 'Paginapad,Weergaven', '/about,5'],
    ],
    [
      'split by device',
      [...ANALYTICS, 'Device category,desktop,mobile,Totals', 'Page path,Views,Views,Views', '/about,20,10,30'],
    ],
    ['by day', ['Datum,Paginapad,Weergaven', '20260101,/about,10', '20260102,/about,20']],
    ['with hosts', ['Page,Pageviews', 'www.example.org/about,30']],
    ['by source', ['Landing page,Source domain,Sessions', '/about,a.example,10', '/about,b.example,20']],
    ['as a rate', ['URL,Visits per month', '/about,30']],
    ['of a server', ['Request path,Hits', '/about,30']],
    ['by month', ['Page,Oct,Nov,Total', '/about,10,20,30']],
    ['beside an earlier time', ['URL,Previous traffic,Current traffic', `${at('/about')},50,30`]],
    ['after an average', ['Page,Avg. time on page,Entrances', '/about,50,30']],
    ['in Turkish', ['Sayfalar,Tıklamalar,Gösterimler,TO', `${at('/about')},30,900,3.3%`]],
  ])('%s', async (_, rows) => {
    const site = await siteWith('/about');
    expect(await site.bring(lines(...rows))).toMatchObject({ rejected: 0, files: [{ kind: 'traffic' }] });
    expect(await site.tree()).toEqual(['About /about']);
    expect((await site.run('table', '--columns', 'url,clicks', '--csv')).stdout).toMatch(/^\/about,30\r?$/m);
  });
});

describe('a crawler’s report', () => {
  test.each([
    ['Tipo,Desde,Hasta,Ancla,Código de respuesta', 'Hipervínculo'],
    ['Type,Source,Destination,Ancrage,Code HTTP', 'Hyperlien'],
    ['Tipo,Fuente,Destino,Ancla,Código de estado', 'Hipervínculo'],
    ['Location,Linking URL,Target URL,Position,Status Code', 'Content'],
  ])('of links under %s gives no redirects', async (header, type) => {
    const site = importingSite();
    const file = site.file('links.csv', lines(header, `${type},${at('/a')},${at('/b')},B,301`));
    expect((await site.attempt('import', file)).stderr).toContain('report of links');
  });

  test.each([
    ['in Italian', 'Indirizzo,Tipo di contenuto,Codice di stato'],
    ['of images', 'Address,Content Type,Size (bytes)'],
  ])('%s has its images set aside', async (_, header) => {
    expect(outcomes(await importingSite().bring(lines(header, `${at('/a.png')},image/png,200`)))).toEqual([
      '2 set-aside',
    ]);
  });

  test('has a page once under its canonical spelling, and names one whose canonical URL is elsewhere', async () => {
    const site = importingSite();
    const pairs = [
      ['/shop?sort=price', '/shop'],
      ['/shop', '/shop'],
      ['/print/shop', '/shop'],
      ['/a?x=1', '/a?x=2'],
      ['/a?x=2', '/a?x=1'],
    ];
    const rows = pairs.map(([url, canonical]) => `${at(url!)},200,${at(canonical!)},5`);
    const report = await site.bring(lines('Address,Status Code,Canonical Link Element 1,Clicks', ...rows));
    expect(outcomes(report)).toEqual(['2 duplicate', '4 accepted', '5 accepted', '6 accepted']);
    const urls = (await site.json('list')).flatMap(({ url }) => url ?? []);
    expect(urls).toEqual(['/', '/shop', '/print/shop', '/a?x=1', '/a?x=2']);
    expect((await site.run('table', '--columns', 'url,clicks', '--csv')).stdout).toMatch(/^\/shop,10\r?$/m);
  });

  test.each([
    'Adresse,Status-Code,Status,Titel 1,Länge von Titel 1,Umleitungs-URL,Language',
    'Adresse,Code HTTP,Statut,Title 1,Longueur du Title 1,URL de redirection,Language',
    'Dirección,Código de respuesta,Respuesta,Título 1,Longitud del título 1,URL de redirección,Language',
    'Indirizzo,Codice di stato,Stato,Titolo 1,Lunghezza del titolo 1,URL redirect,Language',
  ])('under %s is read as in English', async (header) => {
    const site = importingSite();
    const rows = [
      `${at('/b')},200,OK,Bee,3,,fr`,
      `${at('/a')},302,Found,,0,${at('/b')},`,
      `${at('/x')},404,Not Found,,0,,`,
    ];
    const file = lines(header, ...rows);
    const { files, oldUrls } = await site.bring(file);
    expect(files[0].columns.map(({ role }) => role).join(' ')).toBe('url code ignore title ignore to ignore');
    expect([oldUrls, await site.tree(), await site.redirects()]).toEqual([1, ['Bee /b'], ['/a → /b 302']]);
    expect(await site.bring(file, '--as', 'observations')).toMatchObject({ accepted: 3 });
  });

  test('of redirects may spell their statuses out', async () => {
    const site = await siteWith('/b');
    const rows = lines('Address,Status Code,Status,Redirect URL', `${at('/a')},301,Moved Permanently,${at('/b')}`);
    expect((await site.run('import', site.file('3xx.csv', rows))).stderr).not.toContain('Warning');
  });

  test('that only counts URLs is refused', async () => {
    const site = importingSite();
    const file = site.file('overview.csv', lines('Summary,URLs,Total URLs', 'Crawled,10,12', 'Blocked,2,12'));
    expect((await site.attempt('import', file)).code).toBe(1);
  });
});

test('a plugin’s log of 404s is offered as old URLs', async () => {
  const site = await siteWith('/a');
  const log = lines('date,source,ip,referrer', '2026-01-01 10:00:00,/lost,192.0.2.1,https://other.example/');
  expect((await site.attempt('import', site.file('404.csv', log))).stderr).toContain('--as old-urls');
  expect(await site.bring(log, '--as', 'old-urls')).toMatchObject({ oldUrls: 1, setAside: 0 });
});
