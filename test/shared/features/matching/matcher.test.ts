import { CONFIDENT, Matcher, type Matching } from '@shared/features/matching/matcher';
import type { Matchable } from '@shared/features/matching/profile';
import WEIGHTS from '@shared/features/matching/weights.json';
import { expect, test } from 'vitest';

type Given = string | Matchable;

const OTHERS = ['/about', '/about/history', '/jobs', '/research', '/research/library', '/sport', '/visit/parking'];

const pageOf = (given: Given): Matchable => (typeof given === 'string' ? { url: given } : given);

const matcherOf = (oldUrls: Given[], pages: Given[], redirects?: Matching['redirects']) =>
  new Matcher({ oldUrls: oldUrls.map(pageOf), pages: ['/', ...OTHERS, ...pages].map(pageOf), redirects });

const best = (old: Given, ...pages: Given[]) => matcherOf([old], pages).suggest(pageOf(old).url)[0];

test.each([
  ['/Study/Term_Dates.html', '/study/term-dates'],
  ['/contact/index.php', '/contact'],
  ['/Café/Menü.htm', '/cafe/menu'],
  ['/学部/入試情報.html', '/学部/入試情報'],
  ['/en/study/postgraduate-funding.aspx', '/study/postgraduate-funding'],
  ['/study/term-dates/amp/', '/study/term-dates'],
  ['/study/term-dates?page=2&utm_source=mail', '/study/term-dates'],
  ['/study/Pages/term-dates.aspx', '/study/term-dates'],
  ['/index.php?q=study%2Fterm-dates&lang=en', '/study/term-dates'],
])('is confident that %s is %s', (old, page) => {
  expect(best(old, page)).toMatchObject({ url: page, confidence: expect.toSatisfy((share) => share >= CONFIDENT) });
});

test.each(['/study/4711-NAME', '/study/NAME-4711.html', '/study/NAME/4711', '/study/4711/NAME'])(
  'is confident about a site that numbers its pages as %s',
  (form) => {
    const names = ['term-dates', 'tuition-fees', 'open-days'];
    const urls = names.map((name, at) => form.replace('NAME', name).replace('4711', `471${at}`));
    const matcher = matcherOf(
      urls,
      names.map((name) => `/study/${name}`),
    );
    const [match] = matcher.suggest(urls[1]!);
    expect(match?.url).toBe('/study/tuition-fees');
    expect(match?.confidence).toBeGreaterThanOrEqual(CONFIDENT);
  },
);

test.each(['/node/ID', '/?p=ID', '/index.php?option=com_content&view=article&id=ID&Itemid=3', '/pageID.html'])(
  'goes by the title of %s, wherever the other ids lead',
  (form) => {
    const redirects = ['7', '8', '9'].map((id) => ({ from: form.replace('ID', id), to: '/about' }));
    const old = { url: form.replace('ID', '44'), title: 'Tuition fees' };
    const [match] = matcherOf([old], [{ url: '/study/tuition-fees', title: 'Tuition fees' }], redirects).suggest(
      old.url,
    );
    expect(match?.url).toBe('/study/tuition-fees');
  },
);

test.each([
  ['a slip', '/research/libary', '/research/library', '/research/labs'],
  ['words run together', '/functions/runecount', '/text/rune-count', '/text/word-length'],
  ['another form of a word', '/help/configuring', '/guide/configuration', '/guide/contributing'],
  ['a number', '/item.php?id=4711', '/shop/4711-kettle', '/shop/4712-kettle'],
  ['a version', '/Release/1.12', '/release/1-12', '/release/11-2'],
  ['a section', '/course/nursing', '/course/nursing/overview', '/course/nursing/timetable'],
  ['small words', '/how-to-use-the-laundry', '/halls/laundry', '/halls/how-to-use-the-gym'],
  ['a merged page', '/book/routing/trailing-slash', '/routing', '/forms'],
])('sees through %s', (_, old, right, wrong) => {
  expect(best(old, wrong, right)?.url).toBe(right);
});

test.each([
  ['/old/contact', ['/law/contact', '/arts/contact']],
  ['/news/annual-report-2019', ['/news/annual-report-2021']],
  ['/news/annual-report-of-the-vice-chancellor-2019', ['/news/annual-report-of-the-vice-chancellor-2021']],
  ['/node/1234', ['/node/12345']],
  ['/a/index', ['/b/index']],
  ['/room-101', ['/room', '/room-102']],
  ['/products/123', ['/products']],
  ['/zzz', []],
])('is not confident about %s', (old, pages) => {
  expect(best(old, ...pages)?.confidence ?? 0).toBeLessThan(CONFIDENT);
});

test('a word that most old URLs have says little, though few pages have it', () => {
  const parts = ['asset', 'config', 'filesystem', 'form', 'yaml', 'process', 'finder', 'cache'];
  const oldUrls = parts.map((part) => `/parts/${part}/introduction`);
  const matcher = matcherOf(oldUrls, ['/introduction', ...parts.map((part) => `/parts/${part}`)]);
  expect(oldUrls.map((url) => matcher.suggest(url)[0]?.url)).toEqual(parts.map((part) => `/parts/${part}`));
});

test('is confident of a whole site that moved, although its names repeat', () => {
  const pages = ['law', 'arts', 'music', 'physics'].flatMap((school) =>
    ['study', 'research'].flatMap((part) =>
      ['staff', 'news', 'contact', 'events'].flatMap((name) => [`/${school}/${part}/${name}`, `/${part}/${name}`]),
    ),
  );
  const moved = [...new Set(pages)];
  const matcher = matcherOf(
    moved.map((url) => `/en${url}.html`),
    moved,
  );
  const confident = moved.map((url) => matcher.suggest(`/en${url}.html`).find((each) => each.confidence >= CONFIDENT));
  expect(confident.map((match) => match?.url)).toEqual(moved);
});

test('a page is less likely for an old URL while another fits it better', () => {
  const [weaker, stronger] = ['/old/fees-abroad', '/old/tuition-fees'];
  const matcher = matcherOf([weaker, stronger], ['/study/tuition-fees']);
  const claimOf = (url: string) =>
    matcher.secondRound(url).find(({ page }) => page.url === '/study/tuition-fees')?.evidence.first.bestClaim;
  expect([claimOf(weaker), claimOf(stronger)]).toEqual([0, expect.toSatisfy((share) => share > 0.5)]);
  matcher.learn(stronger, null);
  expect(claimOf(weaker)).toBeGreaterThan(0);
});

test('never suggests the home page, and takes a site without pages', () => {
  expect(best('/index.html')?.url).not.toBe('/');
  expect(new Matcher({ pages: [], oldUrls: [{ url: '/a' }] }).suggest('/a')).toEqual([]);
});

const MONEY = 'Bursaries and loans help undergraduates with rent, books and travel during their degree.';

test.each<[string, Partial<Matchable>]>([
  ['title', { title: 'Tuition and funding' }],
  ['H1', { h1: 'Tuition and funding' }],
  ['description', { description: MONEY }],
  ['text', { text: MONEY }],
  ['link texts', { linkTexts: ['click here', 'tuition'] }],
])('finds a page by the old %s alone', (_, content) => {
  const page = { url: '/study/money', title: 'Tuition and funding', text: MONEY };
  expect(best('/node/17', page)).toBeUndefined();
  expect(best({ url: '/node/17', ...content }, page)?.url).toBe('/study/money');
});

test('leaves the site’s name out of titles', () => {
  const oldUrls = ['Tuition', 'Halls', 'Maps'].map((title, at) => ({
    url: `/p${at}`,
    title: `${title} | Old College`,
  }));
  const matcher = matcherOf(oldUrls, [{ url: '/money', title: 'Tuition' }, '/old-college']);
  expect(matcher.suggest('/p0')[0]).toMatchObject({ url: '/money', reason: 'same-title' });
});

test.each(['law', 'arts'])('one decision, like a redirect that exists, sends the neighbours to %s', (faculty) => {
  const pages = ['law', 'arts'].flatMap((each) => [`/${each}/staff`, `/${each}/contact`]);
  const matcher = matcherOf(['/dept7/staff', '/dept7/contact'], pages);
  const [before] = matcher.suggest('/dept7/contact');
  matcher.learn('/dept7/staff', `/${faculty}/staff`);
  const [after] = matcher.suggest('/dept7/contact');
  expect(after).toMatchObject({ url: `/${faculty}/contact`, reason: 'decided' });
  expect(after!.confidence).toBeGreaterThan(before!.confidence + 0.2);
  const [fresh] = matcherOf(['/dept7/contact'], pages, [{ from: '/dept7/staff', to: `/${faculty}/staff` }]).suggest(
    '/dept7/contact',
  );
  expect(fresh).toEqual({ ...after, confidence: expect.closeTo(after!.confidence) });
});

test.each([
  ['module', 'course'],
  ['course', 'module'],
])('decisions teach that a word has become "%s", in any branch', (chosen, other) => {
  const subjects = ['law', 'music', 'physics'];
  const matcher = matcherOf(
    subjects.map((subject) => `/${subject}/${subject}-unit`),
    subjects.flatMap((subject) => [other, chosen].map((word) => `/${subject}/${subject}-${word}`)),
  );
  for (const subject of ['law', 'music'])
    matcher.learn(`/${subject}/${subject}-unit`, `/${subject}/${subject}-${chosen}`);
  const [match] = matcher.suggest('/physics/physics-unit');
  expect(match?.url).toBe(`/physics/physics-${chosen}`);
  expect(match?.confidence).toBeGreaterThan(0.6);
});

test('offers the pages of a small branch for an old URL in it, though they share no word', () => {
  const urls = matcherOf(['/help/regulations'], ['/help/guidelines']).suggest('/help/regulations');
  expect(urls.map(({ url }) => url)).toContain('/help/guidelines');
});

test('a branch that was merged into one page leads there, whatever its names', () => {
  const matcher = matcherOf(['/gym/rowing', '/gym/judo'], []);
  matcher.learn('/gym/rowing', '/sport');
  expect(matcher.suggest('/gym/judo')[0]).toMatchObject({ url: '/sport', reason: 'decided' });
});

test('a page that only moved does not draw its neighbours', () => {
  const matcher = matcherOf(['/gym/jobs', '/gym/zzz'], []);
  matcher.learn('/gym/jobs', '/jobs');
  expect(matcher.suggest('/gym/zzz')).toEqual([]);
});

test('the weights were fitted for exactly the signs that there are', () => {
  const matcher = matcherOf(['/history'], []);
  const namesIn = (signs: object) => Object.entries(signs).map(([group, each]) => [group, Object.keys(each)]);
  expect(namesIn(WEIGHTS.first)).toEqual(namesIn(matcher.firstRound('/history')[0]!.evidence));
  expect(namesIn(WEIGHTS.second)).toEqual(namesIn(matcher.secondRound('/history')[0]!.evidence));
});

test('an old URL with nothing in common with any page gets no suggestion, wherever others at the top went', () => {
  const matcher = matcherOf(['/zzz', '/xk9q.html', '/car-park'], [], [{ from: '/who-we-are', to: '/about' }]);
  expect([matcher.suggest('/zzz'), matcher.suggest('/xk9q.html')]).toEqual([[], []]);
  expect(matcher.suggest('/car-park').map(({ url }) => url)).toEqual(['/visit/parking']);
});
