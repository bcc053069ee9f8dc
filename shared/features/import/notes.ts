import { gistOf } from '../../base/i18n';
import type { FileLog } from './file-log';
import type { Reading, RowNote, RowOutcome } from './records';

/** A row that was not simply accepted, or was accepted with a remark. */
export interface ImportNote {
  readonly file: string;
  readonly line: number;
  readonly outcome: RowOutcome;
  readonly reason: string;
  /** The row's URL as the file spells it. Null if it has none. */
  readonly url: string | null;
}

export type UnwordedNote = RowNote & { readonly file: string };

/** Rows that have one outcome for one kind of reason. */
export interface NoteGroup {
  readonly outcome: RowOutcome;
  /** That of its first row. */
  readonly reason: string;
  readonly count: number;
}

export const worded = ({ file, line, outcome, reason, url }: UnwordedNote): ImportNote => ({
  file,
  line,
  outcome,
  reason: reason(),
  url: url || null,
});

/** For the lines wanted. A line with several rows, as in XML without line breaks, gives none. */
function urlsByLine(reading: Reading, wanted: ReadonlySet<number>): Map<number, string | undefined> {
  const urls = new Map<number, string | undefined>();
  const add = (line: number, url: string | undefined): void => {
    if (wanted.has(line)) urls.set(line, urls.has(line) ? undefined : url);
  };
  for (const { line, url, implied } of reading.pages) if (!implied) add(line, url);
  for (const { line, url } of [...reading.traffic, ...reading.oldUrls]) add(line, url);
  for (const { line, hops } of reading.redirects) add(line, hops[0]?.expression ?? hops[0]?.from);
  for (const { line, from, to } of reading.mapping) add(line, from ?? to);
  return urls;
}

/** By file and line. */
export const notesOf = (logs: readonly FileLog[]): UnwordedNote[] =>
  logs.flatMap(({ notes, reading }) => {
    if (notes.length === 0) return [];
    const urls = urlsByLine(reading, new Set(notes.flatMap(({ line, url }) => (url === undefined ? line : []))));
    // In a table, where a line is one row, a row that was not taken after all loses its remarks.
    const untaken = new Set(
      reading.columns && notes.flatMap(({ line, outcome }) => (outcome === 'accepted' ? [] : line)),
    );
    return notes
      .filter(({ line, outcome }) => outcome !== 'accepted' || !untaken.has(line))
      .toSorted((a, b) => a.line - b.line)
      .map((note) => ({ ...note, file: reading.file, url: note.url ?? urls.get(note.line) }));
  });

const BY_SERIOUSNESS: readonly RowOutcome[] = ['rejected', 'accepted', 'set-aside', 'duplicate'];

/** The serious first, and among equals the rare, which the common would bury. */
export function groupNotes(notes: readonly UnwordedNote[]): (NoteGroup & { notes: readonly UnwordedNote[] })[] {
  const byOutcome = Map.groupBy(notes, ({ outcome }) => outcome);
  return BY_SERIOUSNESS.flatMap((outcome) =>
    Array.from(Map.groupBy(byOutcome.get(outcome) ?? [], ({ reason }) => gistOf(reason)).values(), (some) => ({
      outcome,
      reason: some[0]?.reason() ?? '',
      count: some.length,
      notes: some,
    })).sort((a, b) => a.count - b.count),
  );
}
