// Old URLs hold much that says nothing of their pages: a database's ids, `/amp/`, a query's options.
import { addTo } from '../../base/collections';
import { isServerScript } from '../../base/documents';
import { splitQuery } from '../../base/paths';
import type { Path } from './paths';
import { keyOf, querySegmentsOf, segmentsOf } from './words';

const ONLY_ID = /^(?:(?:page|node|post|item|article|id|p)[-_]?)?\d[\d.]*$|^(?=.*\d)[\da-f]{8}[\da-f-]{4,}$/i;
/** A year is part of a name. */
const ID_BESIDE_NAME = /^(?!(?:19|20)\d\d\b)\d{3,}[-_:](?=\D)|(?<=\D)[-_](?!(?:19|20)\d\d$)\d{3,}$/g;
/** Another form of the page above, or the folder in which SharePoint keeps pages. */
const VARIANT = /^(?:amp|embed|feed|print|trackback|Pages)$/;
/** With more old URLs right below it, a path is that of a list and not of one page. */
const MOST_OF_ONE_PAGE = 2;
/** Beside fewer names than this, a number may well be part of one, as in `/room-101`. */
const FEWEST_NUMBERED = 3;

interface Pages {
  readonly root: Path;
  hasNumber(digits: string): boolean;
  countNamed(key: string): number;
  liveAbove(path: Path): Path;
}

/** A URL's segments, split before its query or else before the last. */
interface Parts {
  readonly above: readonly string[];
  readonly last: readonly string[];
  readonly isQuery: boolean;
}

/** Gives the path by which an old URL is best compared with the pages. */
export class TellingPaths {
  private readonly below = new Map<string, number>();
  private readonly numbersItsPages: boolean;

  constructor(
    private readonly pages: Pages,
    oldUrls: readonly string[],
  ) {
    const numbered = new Set<string | undefined>();
    for (const url of oldUrls) {
      const { above, last } = this.partsOf(url);
      const name = last.join('/');
      addTo(this.below, above.join('/'));
      if (this.isId(name)) numbered.add(above.at(-1));
      else if (this.withoutId(name) !== name) numbered.add(this.withoutId(name));
    }
    this.numbersItsPages = numbered.size >= FEWEST_NUMBERED;
  }

  of(url: string, title = ''): Path {
    const { above, last, isQuery } = this.partsOf(url);
    const parent = this.follow(this.pages.root, above);
    const isOnePage = parent.depth > 0 && (this.below.get(above.join('/')) ?? 0) <= MOST_OF_ONE_PAGE;
    if (isQuery && isOnePage && !isServerScript(splitQuery(url)[0])) return parent;
    const name = last.join('/');
    if (this.isId(name) && this.numbersItsPages && isOnePage && parent.branchPages === 0) return parent;
    if (!ONLY_ID.test(name)) return this.follow(parent, last);
    // `/node/44` says neither what its page was called nor what that stood beside.
    const numbered = parent.childNamed(name);
    const goesByTitle = keyOf(title) !== '' && this.pages.countNamed(numbered.key) === 0;
    return goesByTitle ? this.pages.liveAbove(numbered).childNamed(title) : numbered;
  }

  private follow(start: Path, names: readonly string[]): Path {
    return names
      .filter((name) => !this.isId(name))
      .reduce((path, name) => path.childNamed(this.numbersItsPages ? this.withoutId(name) : name), start);
  }

  private partsOf(url: string): Parts {
    const isVariant = (name: string): boolean => VARIANT.test(name) && this.pages.countNamed(keyOf(name)) === 0;
    const segments = segmentsOf(url).filter((name, at) => at === 0 || !isVariant(name));
    const query = querySegmentsOf(url);
    return query.length > 0
      ? { above: segments, last: query, isQuery: true }
      : { above: segments.slice(0, -1), last: segments.slice(-1), isQuery: false };
  }

  /** An id that the pages have kept is the best sign of all. */
  private isLost(id: string): boolean {
    return !id.match(/\d+/g)?.every((digits) => this.pages.hasNumber(digits));
  }

  private isId(name: string): boolean {
    return ONLY_ID.test(name) && this.isLost(name);
  }

  private withoutId(name: string): string {
    return name.replace(ID_BESIDE_NAME, (id) => (this.isLost(id) ? '' : id));
  }
}
