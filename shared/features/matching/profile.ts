import type { PageContent } from '../../model/rows';
import type { Path } from './paths';
import { union, type Vocabulary, type Words } from './vocabulary';
import { keyOf, segmentsOf } from './words';

/** It is searched for each word of each candidate. */
const LONGEST_SPELLING = 300;

/** A page, present or past. Only its URL is certain to be known. */
export interface Matchable extends PageContent {
  readonly url: string;
}

/** A page or an old URL, taken apart for comparing. */
export interface Profile {
  readonly url: string;
  readonly path: Path;
  /** Empty without a title. */
  readonly titleKey: string;
  /** The words of the title and the last segment, and of the title and the whole path. */
  readonly label: Words;
  readonly all: Words;
  /** The letter triples of the title and the last two segments. */
  readonly letters: Words;
  /** The keys of the path and of the title. */
  readonly spelling: string;
  /** With the description. */
  readonly text: Words;
  /** The numbers in the last segment, also those that its path has left out. */
  readonly numbers: readonly string[];
}

export function profileOf(page: Matchable, title: string, path: Path, vocabulary: Vocabulary): Profile {
  const { url, h1 = '', description = '', text = '', linkTexts = [] } = page;
  const titleKey = keyOf(title || h1);
  // Without a title or an H1, what links call the page stands in.
  const titleWords = vocabulary.words(titleKey === '' ? linkTexts.join(' ') : `${title} ${h1}`);
  const titleLetters = titleKey === path.key ? [] : vocabulary.letters(titleKey);
  return {
    url,
    path,
    titleKey,
    label: union(path.words, titleWords),
    all: union(path.allWords, titleWords),
    letters: union(union(path.letters, path.parent.letters), titleLetters),
    spelling: `${path.allKeys.slice(-LONGEST_SPELLING)} ${titleKey}`,
    text: description || text ? vocabulary.words(`${description} ${text}`) : [],
    numbers: `${path.key} ${segmentsOf(url).at(-1)}`.match(/\d+/g) ?? [],
  };
}
