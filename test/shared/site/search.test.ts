import { foldForSearch } from '@shared/base/fold';
import { displayUrl } from '@shared/base/paths';
import { AUTOMATIC } from '@shared/model/entry';
import { defaultSettings } from '@shared/model/settings';
import { SearchIndex } from '@shared/site/search';
import { newSiteRows, Site } from '@shared/site/site';
import { branchesOf } from '@shared/site/tree';
import { expect, test } from 'vitest';

const WORDS = ['Café', 'İstanbul', 'fees', 'ΟΔΟΣ', '東京', 'Law School', 'a.b'];
const rows = newSiteRows(defaultSettings());
for (let n = 1; n <= 2500; n += 1) {
  const [id, parent] = [String(n), n < 8 ? 'home' : String(n >> 3)];
  const url = n % 5 === 0 ? ({ mode: 'slug', slug: `Men%C3%BC${n}` } as const) : AUTOMATIC;
  rows.entries.set(id, { id, parent, order: n, type: 'page', title: `${WORDS[n % 7]} ${n}`, url });
}
const site = new Site(rows);
const index = new SearchIndex(site, '');

test.each(['cafe', 'ISTANBUL 24', 'οδος', '東京 law', 'menü2', '/fees-2/', 'a.b', 'e', '2500'])(
  'the index finds “%s” in the same pages as a plain look at each',
  (text) => {
    const words = foldForSearch(text).split(' ');
    const expected = branchesOf(site.tree.roots).flatMap(({ entry: { id, title } }) => {
      const texts = [title, displayUrl(site.urlOf(id) ?? '')].map(foldForSearch);
      return words.every((word) => texts.some((each) => each.includes(word))) ? id : [];
    });
    const found = index.matches(text);
    expect(expected).not.toEqual([]);
    expect(index.ids.filter((_, position) => found[position] !== 0)).toEqual(expected);
  },
);

test('an exact title or URL comes first, then a title’s start, and a URL alone last', () => {
  const ranked = index.ranked('fees 2').map((id) => site.entry(id)?.title);
  expect(ranked[0]).toBe('fees 2');
  expect(ranked[1]).toMatch(/^fees 2\d/);
  expect(ranked.at(-1)).not.toMatch(/fees.*2/);
  expect(index.ranked(site.urlOf('17') ?? '')[0]).toBe('17');
});

test('folding drops case, accents and letter forms, and keeps the marks that tell words apart', () => {
  expect(['Café', 'İstanbul', 'ＦＡＱ', 'Oﬃce™'].map(foldForSearch)).toEqual(['cafe', 'istanbul', 'faq', 'officetm']);
  expect(new Set(['राम', 'रमा', 'パン', 'バン'].map(foldForSearch)).size).toBe(4);
});
