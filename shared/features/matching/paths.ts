import { union, type Vocabulary, type Words } from './vocabulary';
import { keyOf, querySegmentsOf, segmentsOf } from './words';

/** Names that say nothing but that a branch starts here. */
const OPENING = /^(?:index|overview|intro|introduction|home|main|default|readme|about|start|(?:get|getting)started)$/;

const LONGEST_NAME = 200;

/** A path whatever its case, punctuation and extension. There is one object for each, so `===` compares them. */
export class Path {
  /** The root's is itself. */
  readonly parent: Path;
  readonly depth: number;
  /** Of the last segment: its `keyOf`, its words and its letter triples. */
  readonly key: string;
  readonly words: Words;
  readonly letters: Words;
  readonly isOpening: boolean;
  /** The key of the last two segments run together, as in `Array.map`. */
  readonly joinedKey: string;
  /** Of every segment. */
  readonly allWords: Words;
  readonly allKeys: string;
  /** How many pages are right below it, and how many anywhere below. */
  childPages = 0;
  branchPages = 0;
  hasOldUrlsBelow = false;
  private children: Map<string, Path> | undefined;

  /** Without a name and a parent it is the root. */
  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly name = '',
    parent?: Path,
    key = '',
  ) {
    this.parent = parent ?? this;
    this.depth = parent ? parent.depth + 1 : 0;
    this.key = key;
    this.words = vocabulary.words(name.slice(0, LONGEST_NAME));
    this.letters = vocabulary.letters(key);
    this.isOpening = OPENING.test(key);
    // The plural `s` that a key drops is no ending here.
    this.joinedKey = (parent?.key ?? '') + (parent?.name.endsWith('s') && !parent.key.endsWith('s') ? 's' : '') + key;
    this.allWords = union(parent?.allWords ?? [], this.words);
    this.allKeys = parent ? `${parent.allKeys}/${key}` : '';
  }

  /** Whether a page or an old URL lies below it. */
  get isBranch(): boolean {
    return this.children !== undefined;
  }

  /** The path that says what a page is about: `/forms` for `/forms/introduction`. */
  get subject(): Path {
    return this.isOpening && this.depth > 1 ? this.parent : this;
  }

  /** The path of a URL, taken from here. */
  below(url: string): Path {
    return [...segmentsOf(url), ...querySegmentsOf(url)].reduce((path: Path, name) => path.childNamed(name), this);
  }

  child(key: string): Path | undefined {
    return this.children?.get(key);
  }

  /** Itself and those above it, nearest first, without the root. */
  line(): Path[] {
    const line: Path[] = this.depth > 0 ? [this] : [];
    for (let at = this.parent; at.depth > 0; at = at.parent) line.push(at);
    return line;
  }

  /** Whether it or a path above it ends in a segment with this key. */
  passes(key: string): boolean {
    return this.depth > 0 && (this.key === key || this.parent.passes(key));
  }

  childNamed(name: string): Path {
    this.children ??= new Map();
    const key = this.children.has(name) ? name : keyOf(name) || name;
    let child = this.children.get(key);
    if (!child) this.children.set(key, (child = new Path(this.vocabulary, name, this, key)));
    return child;
  }
}

/** What is left of two paths without the segments that both end in: `/a` and `/b/c` for `/a/x/y` and `/b/c/x/y`. */
export function withoutSameEnding(from: Path, to: Path): [from: Path, to: Path] {
  while (from.depth > 0 && to.depth > 0 && from.key === to.key) [from, to] = [from.parent, to.parent];
  return [from, to];
}

/** The deepest path that both begin with. */
export function sharedStart(a: Path, b: Path): Path {
  while (a !== b) {
    if (a.depth > b.depth) a = a.parent;
    else b = b.parent;
  }
  return a;
}
