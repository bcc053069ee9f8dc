import { appendTo } from '../../base/collections';
import { displayUrl } from '../../base/paths';
import { Path } from './paths';
import { profileOf, type Matchable, type Profile } from './profile';
import { TellingPaths } from './telling-paths';
import { union, Vocabulary, type Words } from './vocabulary';
import { siteNameRemover } from './words';

/** How many index entries one search may read. The rarest terms go first, and they say the most. */
const SEARCH_BUDGET = 1500;
const SHORTLIST = 24;
/** Of how many of the best pages the parents and overviews are tried too. */
const LEADS = 5;
/** Up to this many pages beside an old URL are all tried, since one may be it under another name. */
const SMALL_BRANCH = 15;

/** The pages that have each word or letter triple, by its number. */
type Postings = (number[] | undefined)[];

function post(postings: Postings, words: Words, page: number): void {
  for (const word of words) {
    while (postings.length <= word) postings.push(undefined);
    (postings[word] ??= []).push(page);
  }
}

/** Finds the few pages that are worth comparing with an old URL. */
export class PageIndex {
  readonly vocabulary: Vocabulary;
  readonly root: Path;
  readonly oldPaths: TellingPaths;
  readonly oldUrls: readonly Profile[];
  private readonly pages: Profile[];
  /** By whole name or title. */
  private readonly byKey = new Map<string, number[]>();
  private readonly byLabel: Postings = [];
  private readonly byContext: Postings = [];
  /** Several pages have one path if they differ only in spelling. */
  private readonly byPath = new Map<Path, Profile[]>();
  private readonly byParent = new Map<Path, Profile[]>();
  /** The overview of each branch, or else its first page. */
  private readonly openings = new Map<Path, Profile>();
  private readonly numbers: ReadonlySet<number>;
  private readonly scores: Float32Array;
  /** Of two pages that have the same words, the one with fewer others is closer. */
  private readonly handicaps: Float32Array;

  constructor(pages: readonly Matchable[], oldUrls: readonly Matchable[], decided: readonly string[]) {
    this.vocabulary = new Vocabulary(pages.length);
    this.root = new Path(this.vocabulary);
    // Nothing falls back to the home page.
    this.pages = this.profilesOf(pages, (url) => this.root.below(url)).filter(({ path }) => path.depth > 0);
    this.scores = new Float32Array(this.pages.length);
    this.handicaps = Float32Array.from(this.pages, ({ path }) => 0.3 * path.allWords.length);
    for (const [at, page] of this.pages.entries()) this.add(page, at);
    this.numbers = new Set(pages.flatMap(({ url }) => displayUrl(url).match(/\d+/g) ?? []).map(Number));
    this.oldPaths = new TellingPaths(this, [...oldUrls.map(({ url }) => url), ...decided]);
    this.oldUrls = this.profilesOf(oldUrls, (url, title) => this.oldPaths.of(url, title));
    // A word that most old URLs have says little, even if no page has it. Together they count as the pages do, at most.
    const share = Math.min(1, pages.length / oldUrls.length);
    for (const old of this.oldUrls) {
      this.countWords(old, share);
      for (const branch of old.path.parent.line()) branch.hasOldUrlsBelow = true;
    }
    this.vocabulary.weigh();
  }

  pagesAt(path: Path | undefined): readonly Profile[] {
    return (path && this.byPath.get(path)?.slice(0, LEADS)) ?? [];
  }

  /** The nearest path above that is or holds a page, or else the root. */
  liveAbove({ parent }: Path): Path {
    return parent.depth === 0 || parent.branchPages > 0 || this.byPath.has(parent) ? parent : this.liveAbove(parent);
  }

  /** Whether some page has the word in its title or last segment. */
  isInUse(word: number): boolean {
    return this.byLabel[word] !== undefined;
  }

  /** Whether some page has this number in its URL. */
  hasNumber(digits: string): boolean {
    return this.numbers.has(Number(digits));
  }

  /** How many pages have this name or title. */
  countNamed(key: string): number {
    return this.byKey.get(key)?.length ?? 0;
  }

  /** The pages that share the most with an old URL, those that stand for its branch and for theirs, and its siblings. */
  shortlist(old: Profile): Set<Profile> {
    const found = this.search(old);
    const branches = [...old.path.line(), ...found.slice(0, LEADS).map(({ path }) => path.parent)];
    for (const path of new Set(branches)) {
      const opening = this.openings.get(path);
      found.push(...this.pagesAt(path));
      if (opening && (opening.path.isOpening || path === old.path)) found.push(opening);
    }
    const live = this.liveAbove(old.path);
    if (live.depth > 0 && live.childPages <= SMALL_BRANCH) found.push(...(this.byParent.get(live) ?? []));
    return new Set(found);
  }

  private profilesOf(pages: readonly Matchable[], pathOf: (url: string, title: string) => Path): Profile[] {
    const ownTitle = siteNameRemover(pages.map(({ title }) => title || undefined));
    return pages.map((page) => {
      const title = ownTitle(page.title);
      return profileOf(page, title, pathOf(page.url, title || (page.h1 ?? '')), this.vocabulary);
    });
  }

  private countWords({ all, text, letters }: Profile, share: number): void {
    this.vocabulary.count(union(all, text), share);
    this.vocabulary.count(letters, share);
  }

  private add(page: Profile, at: number): void {
    const { path, titleKey, label, text } = page;
    appendTo(this.byPath, path, page);
    appendTo(this.byParent, path.parent, page);
    const opening = this.openings.get(path.parent);
    if (!opening || (path.isOpening && !opening.path.isOpening)) this.openings.set(path.parent, page);
    path.parent.childPages += 1;
    for (const { parent } of path.line()) parent.branchPages += 1;
    this.countWords(page, 1);
    for (const key of new Set([path.key, titleKey, path.joinedKey])) if (key !== '') appendTo(this.byKey, key, at);
    post(this.byLabel, label, at);
    post(this.byLabel, path.letters, at);
    post(this.byContext, union(path.parent.words, text), at);
  }

  /** The lists of pages to read for an old URL, shortest first, each with how much it counts. */
  private postingsFor({ path, titleKey, label, text }: Profile): { share: number; pages: number[] }[] {
    const { byLabel, byContext } = this;
    const { parent } = path;
    const lists: { share: number; pages: number[] }[] = [];
    const add = (pages: number[] | undefined, share: number): unknown => pages && lists.push({ share, pages });
    for (const key of [path.key, titleKey, path.joinedKey, parent.key]) add(this.byKey.get(key), 1.5);
    for (const { key } of parent.parent.line()) add(this.byKey.get(key), 0.8);
    const lookUps: [Postings, Words, share: number][] = [
      [byLabel, label, 1],
      [byLabel, parent.words, 0.6],
      [byLabel, path.letters, 0.15],
      [byLabel, parent.letters, 0.08],
      [byLabel, text, 0.15],
      [byContext, union(label, parent.words), 0.4],
      [byContext, text, 0.15],
    ];
    for (const [postings, words, share] of lookUps) for (const word of words) add(postings[word], share);
    return lists.sort((a, b) => a.pages.length - b.pages.length);
  }

  private search(old: Profile): Profile[] {
    const { scores, handicaps } = this;
    const touched: number[] = [];
    let budget = SEARCH_BUDGET;
    for (const { pages, share } of this.postingsFor(old)) {
      if (pages.length > budget && touched.length > 0) break;
      const weight = share * Math.log((scores.length + 1) / pages.length);
      for (const page of pages.length > budget ? pages.slice(0, budget) : pages) {
        if (scores[page] === 0) touched.push(page);
        scores[page] = (scores[page] ?? 0) + weight;
      }
      budget -= pages.length;
    }
    const best: { page: Profile; score: number }[] = [];
    let least = -Infinity;
    for (const at of touched) {
      const score = (scores[at] ?? 0) - (handicaps[at] ?? 0);
      scores[at] = 0;
      if (score <= least) continue;
      const page = this.pages[at] as Profile;
      best.splice(best.findLastIndex((other) => other.score >= score) + 1, 0, { page, score });
      if (best.length > SHORTLIST) least = best.pop()?.score ?? least;
    }
    return best.map(({ page }) => page);
  }
}
