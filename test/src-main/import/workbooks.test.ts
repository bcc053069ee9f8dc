import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import writeXlsxFile, { type SheetData } from 'write-excel-file/node';
import { importingSite, siteWith } from './support';

const SHEET = 'xl/worksheets/sheet1.xml';

const workbook = (...sheets: SheetData[]) =>
  writeXlsxFile(sheets.map((data, index) => ({ sheet: `S${index + 1}`, data }))).toBuffer();

function rewritten(bytes: Uint8Array, path: string, rewrite: (xml: string) => string, more = {}) {
  const parts = unzipSync(bytes);
  return zipSync({ ...parts, ...more, [path]: strToU8(rewrite(strFromU8(parts[path]!))) });
}

/** Links cells to paths on example.org. */
function linked(bytes: Uint8Array, paths: Record<string, string>) {
  const each = (write: (cell: string, path: string) => string) =>
    Object.entries(paths)
      .map((pair) => write(...pair))
      .join('');
  const targets = each((cell, path) => `<Relationship Id="${cell}" Target="https://example.org${path}"/>`);
  const links = `<hyperlinks>${each((cell) => `<hyperlink ref="${cell}" r:id="${cell}"/>`)}</hyperlinks>`;
  return rewritten(bytes, SHEET, (xml) => xml.replace('</sheetData>', `$&${links}`), {
    'xl/worksheets/_rels/sheet1.xml.rels': strToU8(`<Relationships>${targets}</Relationships>`),
  });
}

test('a merged cell counts in each of its rows', async () => {
  const site = await siteWith('/about');
  await site.bring(
    await workbook([
      ['From', 'To'],
      ['/a', { value: '/about', rowSpan: 2 }],
      ['/b', null],
      ['/c', null],
    ]),
  );
  expect(await site.redirects()).toEqual(['/a → /about', '/b → /about']);
});

test('a link stands for its label, but not for a URL or a placeholder that was typed over it', async () => {
  const site = await siteWith('/about', '/help');
  const plain = await workbook([
    ['From', 'To'],
    ['/a', 'Us'],
    ['/b', '/help'],
    ['/c', 'TBD'],
    ['/d', 'Aid'],
  ]);
  const formula = '<f>HYPERLINK("https://example.org/help","Aid")</f>';
  const bytes = rewritten(plain, SHEET, (xml) => xml.replace(/<c r="B5"[^>]*>/, `$&${formula}`));
  await site.bring(linked(bytes, { B2: '/about', B3: '/about', B4: '/about' }));
  expect(await site.redirects()).toEqual(['/a → /about', '/b → /help', '/d → /help']);
});

test('the links behind titles are their URLs, which can be overruled', async () => {
  const bytes = linked(
    await workbook([
      ['Page title', 'Owner'],
      ['About us', 'Ann'],
    ]),
    { A2: '/who' },
  );
  const [site, plan] = [importingSite(), importingSite()];
  expect((await site.bring(bytes)).files[0].assumptions).toHaveLength(1);
  expect(await site.tree()).toEqual(['About us /who']);
  await plan.bring(bytes, '--column', 'Link=field');
  expect(await plan.tree()).toEqual(['About us /about-us']);
});

test('an indent is a level', async () => {
  const site = importingSite();
  await site.bring(await workbook([['Page title'], ['Study'], [{ value: 'Law', indent: 1 }], ['Visit']]));
  expect(await site.tree()).toEqual(['Study /study', '  Law /study/law', 'Visit /visit']);
});

test('a hidden sheet is passed over, and one with a single URL is not', async () => {
  const site = importingSite();
  const bytes = await workbook([['URL'], ['/old'], ['/older']], [['Date'], ['1'], ['2']], [['URL'], ['/new']]);
  await site.bring(rewritten(bytes, 'xl/workbook.xml', (xml) => xml.replace('name="S1"', '$& state="hidden"')));
  expect(await site.tree()).toEqual(['New /new']);
});

test('the refusal of a sheet offers the others', async () => {
  const site = importingSite();
  const bytes = await workbook([['How to'], ['Fill it in'], ['Send it']], [['Level 1'], ['Study']]);
  expect((await site.attempt('import', site.file('plan.xlsx', bytes))).stderr).toContain('--sheet S2');
});

test('Search Console’s zip gives its table of pages, in any language', async () => {
  const site = await siteWith('/about');
  const files = {
    'Requêtes.csv': strToU8('Requêtes les plus fréquentes,Clics\nabout us,5\nand/or,4\nfees,3\nmap,1\n'),
    'Pages.csv': strToU8('Pages les plus populaires,Clics,Impressions\nhttps://example.org/about,30,900\n'),
    'Apparence.csv': strToU8(''),
    'Filtres.csv': strToU8('Filtre,Valeur\nType de recherche,Web\nDate,3 mois\nPage,+https://example.org/\n'),
    '__MACOSX/._Pages.csv': new Uint8Array(4),
  };
  expect(await site.bring(zipSync(files))).toMatchObject({ rows: 1, files: [{ kind: 'traffic' }] });
  expect((await site.run('table', '--columns', 'url,clicks', '--csv')).stdout).toMatch(/^\/about,30\r?$/m);
  const mixed = site.file('all.zip', zipSync({ ...files, '.htaccess': strToU8('Redirect /a /about') }));
  expect((await site.attempt('import', mixed)).stderr).toContain('Unpack it');
});
