import { foldForSearch } from '../base/fold';
import { IdMap } from '../base/id-map';
import { displayUrl } from '../base/paths';
import { titleIn } from '../model/entry';
import { placeIn } from '../model/place';
import type { Site } from './site';
import type { TreeNode } from './tree';

/** Where an entry has a word. Of several words, the least counts. */
const [NOWHERE, IN_URL, IN_TITLE] = [0, 1, 2];
/** One string for the whole site could be longer than strings may be. */
const ENTRIES_IN_BLOCK = 1024;

/**
 * The entries in tree order, each known by its position. Their titles and URLs lie folded in a few long strings,
 * which are searched ten times as fast as the nodes can be visited. Make a new one after an edit.
 */
export class SearchIndex {
  readonly ids: string[] = [];
  /** The position of each one's parent; -1 for a root. */
  readonly parents: Int32Array;
  private readonly origins: readonly string[];
  /** Lines: a title, its URL, the next title, and so on. */
  private readonly blocks: string[] = [];
  /** For each entry, where in its block its title and its URL end. */
  private readonly titleEnds: Int32Array;
  private readonly urlEnds: Int32Array;
  private readonly positions = new IdMap<number>();

  constructor(site: Site, language: string) {
    const { size } = site.tree.nodes;
    [this.parents, this.titleEnds, this.urlEnds] = [new Int32Array(size), new Int32Array(size), new Int32Array(size)];
    this.origins = site.settings.origins;
    let [lines, length]: [string[], number] = [[], 0];
    const endBlock = (): void => {
      this.blocks.push(lines.join('\n').toLowerCase());
      [lines, length] = [[], 0];
    };
    const add = ({ entry, places, children }: TreeNode, parent: number): void => {
      const [place, written] = [placeIn(places, language), titleIn(entry, language)];
      const path = place?.url ?? place?.base ?? '';
      const title = /[^ -~]/.test(written) ? foldForSearch(written) : written;
      const url = path.includes('%') ? foldForSearch(displayUrl(path)) : path;
      const position = this.ids.push(entry.id) - 1;
      this.positions.set(entry.id, position);
      this.parents[position] = parent;
      this.titleEnds[position] = length + title.length;
      length += title.length + url.length + 2;
      this.urlEnds[position] = length - 1;
      if (lines.push(title, url) === 2 * ENTRIES_IN_BLOCK) endBlock();
      for (const child of children) add(child, position);
    };
    for (const root of site.tree.roots) add(root, -1);
    endBlock();
  }

  positionOf(id: string): number | undefined {
    return this.positions.get(id);
  }

  /** By position: not 0 for the entries whose title or URL has every word of the text. */
  matches(text: string): Uint8Array {
    const found = new Uint8Array(this.ids.length).fill(IN_TITLE);
    for (const word of new Set(this.phraseOf(text).split(/\s+/))) if (word !== '') this.narrow(found, word);
    return found;
  }

  /** The ids of the matches: the exact ones, those whose title begins so, those whose title has every word, the rest. */
  ranked(text: string): string[] {
    const [phrase, found] = [this.phraseOf(text), this.matches(text)];
    if (phrase === '') return this.ids;
    const ranks: [string[], string[], string[], string[]] = [[], [], [], []];
    found.forEach((where, position) => {
      if (where === NOWHERE) return;
      const block = this.blocks[Math.floor(position / ENTRIES_IN_BLOCK)] as string;
      const start = position % ENTRIES_IN_BLOCK === 0 ? 0 : (this.urlEnds[position - 1] as number) + 1;
      const [titleEnd, urlEnd] = [this.titleEnds[position] as number, this.urlEnds[position] as number];
      const begins = where === IN_TITLE && block.startsWith(phrase, start);
      const isExact =
        (begins && titleEnd - start === phrase.length) ||
        (urlEnd - titleEnd - 1 === phrase.length && block.startsWith(phrase, titleEnd + 1));
      ranks[isExact ? 0 : begins ? 1 : where === IN_TITLE ? 2 : 3].push(this.ids[position] as string);
    });
    return ([] as string[]).concat(...ranks);
  }

  private phraseOf(text: string): string {
    const origin = this.origins.find((each) => text.trim().startsWith(each)) ?? '';
    return foldForSearch(displayUrl(text.trim().slice(origin.length)));
  }

  private narrow(found: Uint8Array, word: string): void {
    const { titleEnds, urlEnds } = this;
    for (const [number, block] of this.blocks.entries()) {
      const end = Math.min(found.length, (number + 1) * ENTRIES_IN_BLOCK);
      let next = block.indexOf(word);
      for (let position = number * ENTRIES_IN_BLOCK; position < end; position += 1) {
        const urlEnd = urlEnds[position] as number;
        if (next < 0 || next > urlEnd) found[position] = NOWHERE;
        else {
          if (found[position] === IN_TITLE && next > (titleEnds[position] as number)) found[position] = IN_URL;
          next = block.indexOf(word, urlEnd);
        }
      }
    }
  }
}
