import type { ColumnRole, ImportKind, Records, RuleChoices } from '@shared/features/import/records';
import type { LogBatch } from '../../logs/log-batch';
import type { NewSource } from '../../store/source-table';
import type { Pause } from './pace';
import type { Source } from './source';

/** What the user chose instead of what was detected. */
export interface ReadingChoices {
  readonly kind?: ImportKind;
  readonly format?: string;
  readonly encoding?: string;
  readonly sheet?: string;
  /** A column is named by its header, its letter or its number from 1. */
  readonly columns?: readonly { readonly column: string; readonly role: ColumnRole }[];
  readonly rules?: RuleChoices;
  readonly addHosts?: boolean;
  /** The site's, which is where a `.htaccess` lies unless it says otherwise. */
  readonly basePath?: string;
  /** The address of the host that an access log is for, if its lines name none. */
  readonly host?: string;
  readonly site?: ObservedSite;
  /** Whether a URL, as it is written, is that of a page in the site or in an earlier file of the import. */
  readonly isPage?: (url: string) => boolean;
}

/** What a file that tells of a server's answers must know of the site that it is read for. */
export interface ObservedSite {
  /** Whether it has any publication, and whether one of them was made by publishing. */
  readonly isPublished: boolean;
  readonly isLaunched: boolean;
  isOwn(url: string): boolean;
  /** Takes the counts of all of the import's logs. */
  logs(): LogBatch;
}

/** A new format is one file that exports one of these, and one line in `formats/index.ts`. */
export interface Format {
  /** What `--format` takes. */
  readonly id: string;
  /** Much text has its outward shape, so it gives way to whatever else a file looks like. */
  readonly isLoose?: true;
  /** Judges by content alone. Asked only when the formats before it in the table said no. */
  recognises(source: Source): boolean;
  /** Lists a bad row in `skipped`; refuses only a file that cannot be read as a whole. Pauses in a long one. */
  read(source: Source, choices: ReadingChoices): ObservedRecords | Promise<ObservedRecords>;
  /** The paths of further files that this one stands for. */
  parts?(source: Source): Promise<string[]>;
}

/** What a file has observed, to be kept beside the plan. It is told the last publication once the import is stored. */
export type Observations = (publication: number) => NewSource;

export interface ObservedRecords extends Records {
  readonly source?: Observations;
}

/** A format that reads its file piece by piece, so that the limit on a file's size does not apply. */
export interface StreamedFormat {
  readonly id: string;
  recognises(path: string, choices: ReadingChoices): boolean | Promise<boolean>;
  read(path: string, pause: Pause, choices: ReadingChoices): Promise<{ records: Records; source?: Observations }>;
}
