import { basename, dirname, relative, resolve } from 'node:path';
import { parseAddress, withScheme } from '@shared/base/address';
import { once } from '@shared/base/collections';
import { refusalOf, refuse } from '@shared/base/refusal';
import {
  rowCount,
  type ImportKind,
  type Reading,
  type Records,
  type PageRecord,
} from '@shared/features/import/records';
import type { ReadingChoices, Format, Observations, StreamedFormat } from './base/format';
import { messages } from './base/messages';
import type { Pause } from './base/pace';
import { loadSource, pastedSource, type Source } from './base/source';
import { FORMATS } from './formats';
import { accessLog } from './formats/access-log';
import { crawl } from './formats/crawl';
import { drupalConfig } from './formats/drupal-config';
import { describeLookalike } from './formats/lookalikes';
import { messages as formatMessages } from './formats/messages';
import { isOwnExport, onExportedHost } from './rules/own-export';

const t = messages.common;

/** A file to read, or pasted text under a name. */
type Input = ReadingChoices & ({ readonly path: string } | { readonly name: string; readonly text: string });

export interface FileReading extends Reading {
  readonly source?: Observations;
}

const STREAMED_FORMATS = [crawl, accessLog];

export const FORMAT_IDS = [...FORMATS, ...STREAMED_FORMATS].map(({ id }) => id);

const OTHER_NAMES = new Map([
  ['tsv', 'csv'],
  ['apache', 'htaccess'],
  ['wxr', 'wordpress'],
  ['markdown', 'outline'],
]);

function formatOf(source: Source, chosen: string | undefined): Format {
  const formats = FORMAT_IDS.join(', ');
  if (chosen === undefined) {
    const sure = FORMATS.find((format) => !format.isLoose && format.recognises(source));
    const looks = sure ? undefined : describeLookalike(source);
    const found = sure ?? (looks ? undefined : FORMATS.find((format) => format.isLoose && format.recognises(source)));
    return found ?? refuse('unknown-format', t('unrecognised', { looks: looks ?? formatMessages.lookalikes('text') }));
  }
  const wanted = OTHER_NAMES.get(chosen) ?? chosen;
  return (
    FORMATS.find(({ id }) => id === wanted) ?? refuse('unknown-format', t('unknownFormat', { format: chosen, formats }))
  );
}

/** Any list of pages can also be taken as the old URLs of a site that has been replaced. */
function asKind(records: Records, kind: ImportKind, format: string): Records {
  // What a log observed becomes traffic too.
  if (kind === records.kind || (kind === 'traffic' && format === accessLog.id)) return records;
  if (kind !== 'old-urls' || records.kind !== 'pages') refuse('wrong-kind', t('wrongKind', { format, kind }));
  const converted = { ...records, kind, pages: [], source: undefined };
  for (const { line, url, implied, title, heading, summary, content } of records.pages) {
    const former = { title, h1: heading, description: summary, ...content?.() };
    if (url !== undefined) converted.oldUrls.push({ line, url, former });
    else if (!implied) converted.skipped.push({ line, outcome: 'set-aside', reason: () => t('noUrl') });
  }
  return converted;
}

/** A heading tells a page from the others where its title is missing, or is that of more pages than its heading is. */
function standInHeadings(pages: readonly PageRecord[]): void {
  if (!pages.some(({ heading }) => heading)) return;
  const [titles, headings] = [Map.groupBy(pages, ({ title }) => title), Map.groupBy(pages, ({ heading }) => heading)];
  for (const page of pages) {
    const { title, heading } = page;
    if (heading && (!title || (headings.get(heading)?.length ?? 0) < (titles.get(title)?.length ?? 0)))
      page.title = heading;
  }
}

/** What is amiss with a sheet may be only that another was meant. */
function withOtherSheets(problem: Records['problem'], { sheets, warnings }: Source): Records['problem'] {
  if (!problem || !sheets) return problem;
  const others = sheets.names.flatMap((sheet) => (sheet === sheets.used ? [] : { sheet }));
  return {
    ...problem,
    text: [problem.text, ...warnings].join(' '),
    alternatives: [...problem.alternatives, ...others],
  };
}

async function streamedFormatOf(input: Input): Promise<StreamedFormat | undefined> {
  if (!('path' in input)) return undefined;
  for (const format of STREAMED_FORMATS)
    if (input.format === undefined ? await format.recognises(input.path, input) : input.format === format.id)
      return format;
  return undefined;
}

async function readOne(
  input: Input,
  pause: Pause,
): Promise<{ reading: Omit<FileReading, 'file' | 'input'>; parts: string[] }> {
  const streamed = await streamedFormatOf(input);
  if (streamed && 'path' in input) {
    const { records, source } = await streamed.read(input.path, pause, input);
    const reading = {
      ...asKind(records, input.kind ?? records.kind, streamed.id),
      format: streamed.id,
      encoding: 'utf-8',
    };
    // The crawl of a site that has been replaced says nothing of this one's links.
    return { reading: reading.kind === records.kind ? { ...reading, source } : reading, parts: [] };
  }
  const source =
    'path' in input ? await loadSource(input.path, input, pause) : pastedSource(input.name, input.text, pause);
  if (!source.sheet && source.text.trim() === '') refuse('empty-import', t('empty'));
  const format = formatOf(source, input.format ?? (input.kind === 'config' ? drupalConfig.id : undefined));
  const read = await onExportedHost(await format.read(source, input), source);
  const records = asKind(read, input.kind ?? read.kind, format.id);
  standInHeadings(records.pages);
  const parts = (await format.parts?.(source)) ?? [];
  // One of an export's maps may well be empty.
  if (rowCount(records) + parts.length === 0 && !records.columns && !isOwnExport(source))
    refuse('empty-import', [t('empty'), describeLookalike(source) ?? []].flat().join(' '));
  const warnings = [...source.warnings, ...records.warnings];
  return {
    reading: {
      ...records,
      warnings,
      problem: withOtherSheets(records.problem, source),
      assumptions: [...(source.assumptions ?? []), ...records.assumptions],
      format: format.id,
      encoding: source.encoding,
      sheets: source.sheets,
      ruleChoices: input.rules,
    },
    parts,
  };
}

/** The pages of the files before this one are not in the site yet. */
function pageTest({ isPage }: Input, earlier: readonly Reading[]): Input['isPage'] {
  const pathOf = (url = ''): string | undefined => parseAddress(withScheme(url))?.path;
  const paths = once(() => new Set(earlier.flatMap(({ pages }) => pages.flatMap(({ url }) => pathOf(url) ?? []))));
  return (url) => isPage?.(url) === true || paths().has(pathOf(url) ?? '');
}

/**
 * Reads the files and those that they stand for, each once. One that cannot be read refuses them all.
 * `onProgress` counts in files and parts of one, and may throw to stop the reading.
 */
export async function readInputs(
  inputs: readonly Input[],
  onProgress?: (file: string, done: number, total: number) => Promise<void>,
): Promise<FileReading[]> {
  const readings: FileReading[] = [];
  const seen = new Set<string>();
  const waiting = inputs.map((input, place) => ({
    input,
    place,
    file: 'path' in input ? basename(input.path) : input.name,
  }));
  // The loop also visits the parts that it appends.
  for (const { input, place, file } of waiting) {
    const whole = 'path' in input ? resolve(input.path) : null;
    if (whole !== null && seen.has(whole)) continue;
    if (whole !== null) seen.add(whole);
    const pause: Pause = async (share) => onProgress?.(file, readings.length + share, waiting.length);
    await pause(0);
    try {
      const { reading, parts } = await readOne({ ...input, isPage: pageTest(input, readings) }, pause);
      readings.push({ ...reading, file, input: place, addsHosts: input.addHosts });
      for (const path of parts)
        waiting.push({
          input: { path, kind: input.kind, addHosts: input.addHosts },
          place,
          file: relative(dirname(whole ?? ''), path),
        });
    } catch (error) {
      const { code, message } = refusalOf(error);
      refuse(code, t('inFile', { file: code === 'unreadable-file' ? whole : file, cause: message }));
    }
  }
  return readings;
}
