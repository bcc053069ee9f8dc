import type { Edit } from '../../editing/edit';
import type { Expression } from '../../expressions/expression';
import type { PageContent } from '../../model/rows';
import type { RedirectStatus } from '../../model/rule-set';
import type { Settings } from '../../model/settings';
import type { EditedSheet } from '../inventory/sheet';
import type { SiteNames } from '../patterns/pattern-problems';
import type { Reply } from '../reviews/reply';

// What readers make of a file, before anything is known of the site. URLs are still as the file spells them.

export const IMPORT_KINDS = [
  'pages',
  'redirects',
  'traffic',
  'old-urls',
  'mapping',
  'config',
  'observations',
  'review',
] as const;
export type ImportKind = (typeof IMPORT_KINDS)[number];

export interface PageRecord {
  line: number;
  /** A page with a URL or a CMS path is live; one with neither is planned. */
  url?: string;
  title?: string;
  /** A crawled page's H1. It stands in for a title that is missing, or that other pages have too. */
  heading?: string;
  /** More of a crawled page, which only the import of a former site keeps. */
  content?: () => Pick<PageContent, 'text' | 'linkTexts'>;
  /** The URL is one that the page is to get, so the page is planned all the same. */
  isProposed?: boolean;
  id?: string;
  /** The parent's id, URL or title. Empty for the top; left out where the file does not say. */
  parentKey?: string;
  /** The parent in a file that nests its rows; null at the top. */
  parent?: PageRecord | null;
  /** Named only as an ancestor of other rows, so it is no row itself. */
  implied?: boolean;
  isHome?: boolean;
  /** Whether it is a document. Left out where only its URL can tell. */
  isFile?: boolean;
  /** Other URLs that serve the same page, by one of which the site may know it. */
  spellings?: readonly string[];
  /** The published URL that now redirects here. */
  formerUrl?: string;
  type?: string;
  language?: string;
  /** The URL is as the CMS stores it, before it adds the prefix of a language. */
  lacksLanguagePrefix?: boolean;
  /** The same page in other languages. */
  alternates?: { language: string; url: string }[];
  draft?: boolean;
  weight?: number;
  menuTitle?: string;
  slug?: string;
  systemPath?: string;
  /** Whether the CMS made the URL from a pattern. */
  automatic?: boolean;
  author?: string;
  created?: string;
  summary?: string;
  clicks?: number;
  fields?: Record<string, string>;
}

/** Either end may finish in `/*`. `to` is null for 410. */
export interface RedirectRecordHop {
  readonly from: string;
  readonly to: string | null;
  /** Makes it a pattern rule: `from` is then only its host's root, and `to` a template. */
  readonly expression?: string;
  /** The original has what lies below `/a/`, but not `/a/` itself. */
  readonly sparesRoot?: boolean;
}

/** A rule's flags as a format or the user gives them. One that is left out has not been said. */
export interface SaidFlags {
  readonly query?: 'exact' | 'contains';
  readonly ignoresCase?: boolean;
  readonly ignoresSlash?: boolean;
  readonly dropsQuery?: boolean;
}

/** What the user chose for a file's rules. The flags are for rules whose format does not say. */
export interface RuleChoices extends SaidFlags {
  readonly keepsUnreached?: boolean;
  /** A page whose URL the original redirects becomes a draft. */
  readonly retiresPages?: boolean;
}

/** The hosts that a rule is for, by name. */
export interface HostCondition {
  /** Those that it spells out. */
  readonly named: readonly string[];
  /** Whether there are no others. */
  readonly isList: boolean;
  readonly takes: (name: string) => boolean;
}

export interface RedirectRecord {
  readonly line: number;
  /** One line can stand for several rules: `^/a/?$` has two sources. */
  readonly hops: readonly RedirectRecordHop[];
  readonly status: RedirectStatus;
  readonly language?: string;
  readonly flags?: SaidFlags;
  /** Left out for the main host, and where the sources are whole URLs. */
  readonly hosts?: HostCondition;
  /** Paths that the original leaves alone. */
  readonly except?: readonly Expression[];
  /** The original does not match a request that has a query. */
  readonly wantsNoQuery?: boolean;
  /** The original applies only where there is no page. */
  readonly yieldsToPages?: boolean;
  /** The target is on the request's own host, under a scheme of its own. */
  readonly namesScheme?: boolean;
  /** The original ends a target's path in a slash if the site's URLs do. */
  readonly takesSiteSlash?: boolean;
  readonly readsDotAsDot?: boolean;
  /** No rule, but requests that the original answers in another way, and so keeps from the rest of the pass. */
  readonly stops?: boolean;
  /** Why the original never applies the rule, whatever comes before it. */
  readonly unreached?: Reason;
  /** What the hops leave out of the rule as written. */
  readonly caveat?: Reason;
}

/** Where a rule starts, on each host that it names. */
export function sourcesOf({ hops, hosts }: RedirectRecord): string[] {
  const from = hops[0]?.from ?? '/';
  return hosts && from.startsWith('/') ? hosts.named.map((name) => `https://${name}${from}`) : [from];
}

export interface TrafficRecord {
  readonly line: number;
  readonly url: string;
  readonly clicks: number;
  /** The whole row. Two for one URL are added up, unless this is the same. */
  readonly cells?: readonly string[];
}

type OldUrlRecord = Omit<TrafficRecord, 'clicks'> & { readonly clicks?: number; readonly former?: PageContent };

/** `open` leaves the page's fate to be decided. */
export type MappingAction = 'keep' | 'move' | 'add' | 'redirect' | 'merge' | 'remove' | 'gone' | 'open';

/** A row of a mapping sheet. It has `from`, `to` or both. */
export interface MappingRecord {
  readonly line: number;
  readonly from?: string;
  readonly to?: string;
  /** Left out where only the URLs tell. */
  readonly action?: MappingAction;
  readonly status: RedirectStatus;
  /** The sheet says that `from` has no page today. */
  readonly isOld: boolean;
  readonly title?: string;
  readonly newTitle?: string;
  readonly fields?: Record<string, string>;
}

/** A category, tag or other term of a CMS, whose URL the file does not give. */
export interface TermRecord {
  readonly line: number;
  readonly vocabulary: { readonly title: string; readonly slug: string };
  readonly title: string;
  readonly slug: string;
  readonly parentSlug?: string;
}

export const ROW_OUTCOMES = ['accepted', 'duplicate', 'set-aside', 'rejected'] as const;
export type RowOutcome = (typeof ROW_OUTCOMES)[number];

/** Worded only when shown: a file can have a million rows to explain. */
export type Reason = () => string;

export interface RowNote {
  readonly line: number;
  readonly outcome: RowOutcome;
  readonly reason: Reason;
  /** As the file spells it. Left out where the row's record has it. */
  readonly url?: string;
}

export const COLUMN_ROLES = [
  'url',
  'title',
  'id',
  'parent',
  'level',
  'depth',
  'trail',
  'slug',
  'type',
  'language',
  'published',
  'menuTitle',
  'weight',
  'automatic',
  'systemPath',
  'author',
  'created',
  'summary',
  'from',
  'to',
  'action',
  'newTitle',
  'heading',
  'host',
  'code',
  'contentType',
  'clicks',
  'field',
  'ignore',
] as const;
export type ColumnRole = (typeof COLUMN_ROLES)[number];

export interface MappedColumn {
  /** The header, or the spreadsheet's letter where there is none. */
  readonly name: string;
  readonly role: ColumnRole;
  readonly example: string;
}

/** Choices that make Regraft read a file another way. */
export interface Alternative {
  readonly kind?: ImportKind;
  readonly columns?: { readonly column: string; readonly role: ColumnRole }[];
  readonly rules?: RuleChoices;
  readonly addHosts?: boolean;
  readonly sheet?: string;
}

/** Something that a file leaves open, and each one step that settles it. */
export interface Doubt {
  readonly text: string;
  readonly alternatives: readonly Alternative[];
}

/** Every row of a file is in exactly one of the lists from `pages` to `skipped`. */
export interface Records {
  kind: ImportKind;
  readonly pages: PageRecord[];
  readonly redirects: RedirectRecord[];
  readonly traffic: TrafficRecord[];
  readonly oldUrls: OldUrlRecord[];
  readonly mapping: MappingRecord[];
  readonly terms: TermRecord[];
  readonly skipped: RowNote[];
  /** On rows that are in another list. */
  readonly remarks: RowNote[];
  /** What was assumed where the file can mean two things. */
  readonly assumptions: Doubt[];
  readonly warnings: string[];
  /** For a crawl: the URLs that answered 404. It has asked for every page, so none vanishes merely by not being listed. */
  notFound?: readonly string[];
  /** Rows that are kept only as observations, and are in none of the lists. */
  observedRows?: number;
  /** How many of those were not taken after all, and were too many to have a note each. */
  unlisted?: ReadonlyMap<RowOutcome, number>;
  /** For a format in which the first match wins: `redirects` in the order in which its server tries them, by pass. */
  passes?: RedirectRecord[][];
  columns?: readonly MappedColumn[];
  /** Why a table cannot be imported with its columns mapped as they are. */
  problem?: Doubt & { readonly code: string };
  /** The rows of an inventory that we exported, which are in none of the lists. */
  editedSheet?: EditedSheet;
  /** A reviewer's comments and answers, which count among `observedRows`. */
  reply?: Reply;
  /** What a configuration file does. It counts as one row. */
  changeSettings?: (site: SiteNames) => { settings: Settings; warnings: readonly string[] };
}

/** The sheets of a workbook that have rows, and the one that was read. */
export interface Sheets {
  readonly names: readonly string[];
  readonly used: string;
}

export interface Reading extends Records {
  readonly file: string;
  /** The place of its input among those given. The parts of a sitemap index share the index's. */
  readonly input: number;
  readonly format: string;
  /** Null for a workbook and for pasted text. */
  readonly encoding: string | null;
  readonly sheets?: Sheets;
  readonly ruleChoices?: RuleChoices;
  /** The hosts that its rows are on become the site's. */
  readonly addsHosts?: boolean;
  /** Writes the traffic that the import's logs come to, and says how many URLs got a figure. */
  readonly planTraffic?: (edit: Edit) => number;
}

export const noRecords = (kind: ImportKind): Records => ({
  kind,
  pages: [],
  redirects: [],
  traffic: [],
  oldUrls: [],
  mapping: [],
  terms: [],
  skipped: [],
  remarks: [],
  assumptions: [],
  warnings: [],
});

export function reject(records: Records, line: number, reason: Reason, url?: string): void {
  records.skipped.push({ line, outcome: 'rejected', reason, url });
}

export function setAside(records: Records, line: number, reason: Reason, url?: string): void {
  records.skipped.push({ line, outcome: 'set-aside', reason, url });
}

export function remark(records: Records, line: number, reason: Reason): void {
  records.remarks.push({ line, outcome: 'accepted', reason });
}

export function rowCount({
  pages,
  redirects,
  traffic,
  oldUrls,
  mapping,
  terms,
  skipped,
  editedSheet,
  changeSettings,
  observedRows = 0,
}: Records): number {
  const listed = pages.reduce(
    (count, page) => count + (page.implied ? 0 : 1),
    editedSheet?.rows.length ?? observedRows,
  );
  const lists = [redirects, traffic, oldUrls, mapping, terms, skipped];
  return lists.reduce((count, { length }) => count + length, listed + (changeSettings ? 1 : 0));
}
