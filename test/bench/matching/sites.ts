// Real sites with the redirects that their owners chose. `docs/matching.md` describes the files.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { baseOf } from '@shared/base/paths';
import { titleFromUrl } from '@shared/features/import/titles';
import { keptContent } from '@shared/features/matching/content';
import type { Matching } from '@shared/features/matching/matcher';
import Papa from 'papaparse';

type Row = Record<string, string | undefined>;

export interface KnownSite {
  readonly name: string;
  readonly pages: readonly Row[];
  readonly redirects: readonly Row[];
}

export function readSites(folder: string): KnownSite[] {
  const rowsOf = (file: string) =>
    Papa.parse<Row>(readFileSync(join(folder, file), 'utf8'), { header: true, skipEmptyLines: true }).data;
  return readdirSync(folder)
    .flatMap((file) => /^(.+)-pages\.csv$/.exec(file)?.[1] ?? [])
    .map((name) => ({ name, pages: rowsOf(`${name}-pages.csv`), redirects: rowsOf(`${name}-redirects.csv`) }));
}

interface Setting {
  /** The columns that the matcher may see. The last is one that a site must have. */
  readonly columns: readonly string[];
  /** The share of the redirects that exist already. */
  readonly decided?: number;
  /** Gives each old URL a form that a CMS would, which documentation sites lack. No weights are fitted on these. */
  readonly disguise?: (url: string, id: number) => string;
}

export const SETTINGS: Record<string, Setting> = {
  'URLs alone': { columns: [] },
  'Titles of pages': { columns: ['title'] },
  'Titles, and link texts': { columns: ['title', 'old_link_texts'] },
  'Titles, old and new': { columns: ['title', 'old_title'] },
  'Titles and text, old and new': {
    columns: ['title', 'h1', 'description', 'text', 'old_title', 'old_h1', 'old_description', 'old_text'],
  },
  'URLs alone, a fifth decided': { columns: [], decided: 0.2 },
  'Titles, old and new, a fifth decided': { columns: ['title', 'old_title'], decided: 0.2 },
  'URLs alone, with an id before each name': {
    columns: [],
    disguise: (url, id) => baseOf(url).replace(/[^/]*$/, `${id}-$&`),
  },
  'URLs alone, with a query': { columns: [], disguise: (url, id) => `${url}?page=${id % 3}` },
  'Titles, and only ids for old URLs': { columns: ['title', 'old_title'], disguise: (_, id) => `/node/${id}` },
};

/** From 0 to 1, and always the same for a text. */
export function lotOf(text: string) {
  let hash = 0;
  for (const character of text) hash = Math.imul(hash ^ (hash >>> 15) ^ character.charCodeAt(0), 0x9e3779b1);
  return (hash >>> 0) / 2 ** 32;
}

/** What the matcher is given, and the answers that it is not. */
export interface Task extends Matching {
  readonly answers: ReadonlyMap<string, string>;
}

/** Undefined if the site lacks what the setting needs. */
export function taskOf(site: KnownSite, { columns, decided = 0, disguise = String }: Setting): Task | undefined {
  const { pages } = site;
  const redirects = site.redirects.map((row, at): Row => ({ ...row, old_url: disguise(row.old_url!, 100_001 + at) }));
  const needed = columns.at(-1);
  if (needed && ![pages, redirects].some((rows) => rows.some((row) => row[needed]))) return undefined;
  const contentOf = (row: Row, prefix: string) => {
    const [title, h1, description, text, links] = ['title', 'h1', 'description', 'text', 'link_texts'].map((name) =>
      columns.includes(prefix + name) ? row[prefix + name] : undefined,
    );
    return keptContent({ title, h1, description, text, linkTexts: links ? links.split('|') : undefined });
  };
  const { true: known = [], false: open = [] } = Object.groupBy(redirects, (row) => `${lotOf(row.old_url!) < decided}`);
  return {
    // An import gives a page without a title one from its URL.
    pages: pages.map((row) => ({ url: row.url!, title: titleFromUrl(row.url!), ...contentOf(row, '') })),
    oldUrls: open.map((row) => ({ url: row.old_url!, ...contentOf(row, 'old_') })),
    redirects: known.map((row) => ({ from: row.old_url!, to: row.right_url! })),
    answers: new Map(open.map((row) => [row.old_url!, row.right_url!])),
  };
}
