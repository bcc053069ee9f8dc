// What each command prints with `--json`, and so what each method gives. The compiler holds the commands to it.
// A URL is a percent-encoded path, or whole if it is on a further host or another site.

export interface ChangedUrl {
  readonly id: string;
  readonly title: string;
  readonly language: string;
  /** Null where the page had no URL, or has none now. */
  readonly from: string | null;
  readonly to: string | null;
}

export interface Edited {
  /** Of the first page concerned. */
  readonly id: string | null;
  readonly url: string | null;
  /** The undo step's name. */
  readonly label: string;
  readonly dryRun: boolean;
  readonly changed: boolean;
  readonly changes: readonly ChangedUrl[];
  readonly warnings: readonly { readonly code: string; readonly message: string; readonly url: string }[];
  /** The clicks on the URLs that change, and on the whole site. Null without traffic data. */
  readonly clicks: { readonly affected: number; readonly total: number } | null;
  /** The crawled links to the URLs that change. Left out without a crawl. */
  readonly staleLinks?: number;
}

export interface PageLink {
  readonly id: string;
  readonly title: string;
  /** Null for a folder. */
  readonly url: string | null;
}

export interface ListedPage extends PageLink {
  readonly parent: string | null;
  readonly type: string;
  readonly mode: 'auto' | 'slug' | 'pinned' | 'system' | 'absent';
  readonly draft: boolean;
  /** The role that it is restricted to. */
  readonly audience: string | null;
  readonly translated: boolean;
}

export interface ReviewerComment {
  readonly id: string;
  /** The page's id. Null for a comment on the whole. */
  readonly page: string | null;
  readonly title: string;
  readonly url: string | null;
  readonly reviewer: string;
  readonly date: string;
  readonly scenario: string;
  readonly text: string;
  readonly done: boolean;
}

export interface ShownPage extends ListedPage {
  /** Those that are not done. */
  readonly comments: readonly ReviewerComment[];
  readonly language: string;
  readonly breadcrumb: readonly Omit<PageLink, 'id'>[];
  readonly section: PageLink | null;
  readonly children: readonly PageLink[];
  /** Its former URLs. */
  readonly history: readonly { readonly url: string; readonly status: number }[];
  readonly aliases: readonly string[];
  readonly menuTitle?: string;
  readonly hiddenFromMenus: boolean;
  readonly author: string | null;
  readonly created: string | null;
  readonly summary: string | null;
  readonly body: string | null;
  readonly systemPath: string | null;
  readonly fields: Readonly<Record<string, string>>;
}

/** What a visitor gets. */
export interface Resolved {
  readonly status: number;
  readonly why: string;
  readonly location?: string;
  /** The page that is served, or that the redirect ends at. */
  readonly page?: PageLink & { readonly url: string; readonly language: string };
  readonly audience?: string;
  readonly route?: {
    readonly id: string;
    readonly path: string;
    readonly parameters: Readonly<Record<string, string>>;
  };
}

export interface PreviewMenu {
  readonly items: readonly (PageLink & PreviewMenu & { readonly active: 'current' | 'trail' | null })[];
  readonly hasMore: boolean;
}

export interface Previewed extends Omit<Resolved, 'page'> {
  readonly url: string | null;
  readonly page:
    | (PageLink & {
        readonly language: string;
        readonly languages: readonly string[];
        readonly summary: string;
        readonly body: string;
        readonly breadcrumb: readonly PageLink[];
        readonly section: PageLink | null;
        readonly menu: PreviewMenu & { readonly root: PageLink };
        readonly children: { readonly items: readonly (PageLink & { readonly summary: string })[] };
      })
    | null;
}

export interface RuleAnswer {
  /** Null for an old URL without a fate. */
  readonly status: number | null;
  /** Null for a 410. */
  readonly to: string | null;
}

export interface ListedRule extends RuleAnswer {
  /** A final `/*` marks a subtree. For `regex` it is the expression, and `host` names a further host. */
  readonly from: string;
  readonly kind: 'exact' | 'query' | 'subtree' | 'regex';
  readonly host?: string;
  readonly query?: 'contains';
  readonly ignoresCase?: true;
  readonly ignoresSlash?: true;
  readonly dropsQuery?: true;
}

/** By the access logs. All null if none covers the rule's host. */
export interface RuleHits {
  readonly hits: number | null;
  readonly robotHits: number | null;
  /** `2026-10-31` */
  readonly lastHit: string | null;
}

export interface ListedOldUrl extends ListedRule, RuleHits {
  readonly page: { readonly id: string; readonly title: string; readonly language: string } | null;
  /** What made it an old URL: as a kind, and in words. */
  readonly origin: string;
  readonly cause: string;
  readonly publication: Published | null;
  readonly hasRule: boolean;
  readonly clicks: number | null;
}

export interface EditedRules extends Pick<Edited, 'label' | 'dryRun' | 'changed'> {
  readonly changes: readonly (RuleAnswer & { readonly from: string; readonly before: RuleAnswer | null })[];
}

export interface Published {
  readonly id: number;
  readonly name: string;
  /** ISO 8601. */
  readonly date: string;
  readonly kind: 'publish' | 'import';
}

export interface ChangedPage extends ChangedUrl {
  readonly kinds: readonly string[];
  readonly oldTitle: string | null;
  /** What a visitor of the old URL gets now. */
  readonly redirect: RuleAnswer | null;
  readonly clicks: number | null;
}

export interface ImportedRows {
  readonly rows: number;
  readonly accepted: number;
  readonly duplicate: number;
  readonly setAside: number;
  readonly rejected: number;
}

/** How the live site differs from the file. */
export interface LiveDifference {
  readonly kind: string;
  readonly url: string | null;
  readonly id: string | null;
  readonly message: string;
  readonly action: string | null;
}

export interface Imported extends ImportedRows, Pick<Edited, 'label' | 'dryRun' | 'changed' | 'changes'> {
  readonly files: readonly (ImportedRows & {
    readonly file: string;
    readonly format: string;
    readonly kind: string;
    readonly warnings: readonly string[];
  })[];
  /** Each row that was not simply accepted. */
  readonly notes: readonly {
    readonly file: string;
    readonly line: number;
    readonly outcome: string;
    readonly reason: string;
  }[];
  readonly pages: Readonly<Record<'added' | 'updated' | 'folders' | 'files', number>>;
  readonly redirects: Readonly<Record<'added' | 'updated', number>>;
  readonly oldUrls: number;
  readonly traffic: number;
  /** Whether it shows the live site, and so counts as published. */
  readonly published: boolean;
  readonly plannedCount: number;
  readonly appeared: readonly string[];
  readonly vanished: readonly string[];
  /** URLs with traffic, but no page or rule. */
  readonly strayTraffic: readonly { readonly url: string; readonly clicks: number }[];
  readonly differences: readonly LiveDifference[];
  /** The addresses of the hosts that it added. */
  readonly hosts: readonly string[];
  /** Between an owners' sheet and the site. */
  readonly conflicts: readonly ScenarioConflict[];
}

export interface Crawled extends Readonly<Record<'pages' | 'redirects' | 'broken' | 'failed' | 'waiting', number>> {
  /** `complete`, or why it stopped. */
  readonly end: string;
  /** The crawl file, if it was kept. */
  readonly file: string | null;
}

export interface Exported {
  readonly target: string;
  readonly out: string;
  readonly dryRun: boolean;
  readonly files: readonly { readonly name: string; readonly size: number }[];
  readonly ruleCount: number;
  /** Rules that the target cannot hold. With any, the command exits with 1. */
  readonly unexpressed: readonly { readonly from: string; readonly reason: string }[];
  /** Old URLs without a fate. With any, the command exits with 1. */
  readonly errorCount: number;
  readonly unpublishedCount: number;
  readonly warnings: readonly string[];
  readonly asOf: Published | null;
}

export interface VerifyFinding {
  readonly url: string;
  readonly kind: string;
  readonly message: string;
  readonly expected: { readonly status: number; readonly location: string | null };
  readonly hops: readonly { readonly url: string; readonly status: number; readonly location: string | null }[];
}

export interface ListedFinding extends Readonly<Record<'expected' | 'observed', VerifyFinding['expected']>> {
  readonly url: string;
  readonly kind: string;
  readonly hits: number;
  readonly robotHits: number;
  readonly message: string;
  readonly fix: string;
  /** What the option `fix` does to the plan. */
  readonly edit: string | null;
  readonly seenBy: string;
  readonly lastSeen: string;
  readonly referrers: readonly { readonly url: string; readonly visits: number }[];
}

export interface FixedFindings extends Pick<Edited, 'label' | 'dryRun' | 'changed' | 'changes'> {
  readonly fixed: readonly { readonly url: string; readonly edit: string }[];
}

export interface MarkedFindings extends Pick<Edited, 'label' | 'dryRun' | 'changed'> {
  readonly count: number;
}

export interface ListedObservation extends Readonly<Record<'kind' | 'name' | 'date', string>> {
  readonly id: number;
  /** For logs. */
  readonly requests: number | null;
  readonly firstDay: string | null;
  readonly lastDay: string | null;
}

export interface LinkInFile {
  readonly file: string;
  readonly line: number;
  readonly from: string;
  readonly to: string | null;
  readonly why: string;
}

export interface EditedTypes extends Edited {
  /** The entries that break their allowed parents. */
  readonly misplaced: readonly (PageLink & { readonly reason: string })[];
}

export interface PatternWarning {
  readonly code: string;
  readonly message: string;
}

export interface ScenarioScores extends Readonly<
  Record<'pages' | 'urlsChanged' | 'redirects' | 'depth' | 'widestMenu' | 'problems' | 'errors', number>
> {
  /** Null without traffic data, or without a crawl. */
  readonly clicksAffected: number | null;
  readonly linksAffected: number | null;
}

/** What two scenarios have both changed. */
export interface ScenarioConflict {
  /** For the options `ours` and `theirs`. */
  readonly id: string;
  readonly kind: string;
  readonly message: string;
  readonly entries: readonly string[];
  readonly ours: string;
  readonly theirs: string;
  readonly choice: 'ours' | 'theirs' | null;
}

export interface Merged extends Edited {
  readonly conflicts: readonly ScenarioConflict[];
}

export interface EditedScenario {
  readonly name: string;
  readonly dryRun: boolean;
}

export type Decided = Readonly<Record<'pages' | 'files' | 'decided' | 'clicks' | 'decidedClicks', number>>;

/** A page that is to be merged or retired. */
export interface DepartingPage extends PageLink, RuleAnswer {
  readonly decision: 'merge' | 'retire';
  readonly clicks: number | null;
  /** Null if the decision can be applied. */
  readonly waitsFor: string | null;
}

type Constraints = Readonly<Record<string, string>>;

/**
 * By command. An edit that is not listed gives `Edited`. A command has a further key for each option that makes it
 * print something else; `*` stands for any option.
 */
export interface Results {
  new: { readonly site: string; readonly name: string };
  site: { readonly name: string; readonly origins: readonly string[]; readonly basePath?: string };
  'site --*': Edited;
  'hosts list': readonly {
    readonly url: string;
    readonly origins: readonly string[];
    readonly basePath: string;
    readonly main: boolean;
    readonly home: string | null;
    readonly pages: number;
    readonly oldUrls: number;
  }[];
  import: Imported;
  crawl: Imported & { readonly crawl: Crawled };
  differences: readonly LiveDifference[];
  links: readonly {
    /** The linking page's URL today, the target as crawled, and where that leads today. */
    readonly from: string;
    readonly to: string;
    readonly now: string | null;
    readonly fragment: string;
    readonly text: string;
    readonly state: 'sound' | 'stale' | 'broken';
  }[];
  relink: {
    readonly dryRun: boolean;
    readonly files: number;
    readonly changedFiles: number;
    readonly changes: readonly LinkInFile[];
    readonly left: readonly LinkInFile[];
    readonly unread: readonly { readonly file: string; readonly reason: string }[];
    readonly diff: string;
  };
  list: readonly ListedPage[];
  show: ShownPage;
  comments: readonly ReviewerComment[];
  approvals: {
    readonly version: string;
    /** Whether a reviewer has approved all of exactly this version. */
    readonly approved: boolean;
    readonly reviewers: readonly (Readonly<Record<'reviewer' | 'date' | 'scenario' | 'version', string>> & {
      readonly part: string | null;
      readonly state: 'approved' | 'outdated' | 'not-approved';
    })[];
  };
  history: readonly { readonly id: number; readonly label: string; readonly date: string; readonly undone: boolean }[];
  'history --go': Edited;
  /** A key for each column. */
  table: readonly { readonly id: string; readonly [column: string]: string | undefined }[];
  replace: Edited & {
    readonly replacements: readonly Readonly<Record<'id' | 'column' | 'before' | 'after', string>>[];
  };
  'decisions progress': Decided &
    Readonly<Record<'branches' | 'owners', readonly (Decided & { readonly label: string })[]>>;
  'decisions list': readonly DepartingPage[];
  'decisions apply': Edited & { readonly waiting: readonly DepartingPage[] };
  'scenarios list': readonly (ScenarioScores & {
    readonly name: string;
    readonly current: boolean;
    readonly changes: number;
    readonly conflicts: number;
  })[];
  'scenarios add': EditedScenario;
  'scenarios rename': EditedScenario;
  'scenarios remove': EditedScenario;
  'scenarios use': Merged;
  'scenarios merge': Merged;
  'scenarios settle': Merged;
  /** A row for each page and language, each rule, and the settings. */
  changes: readonly (Partial<ChangedPage> & Pick<ChangedPage, 'kinds' | 'from' | 'to'>)[];
  /** A dry run has no `id`, `name` or `date`. */
  publish: Partial<Published> & {
    readonly dryRun: boolean;
    readonly changes: readonly ChangedPage[];
    readonly redirects: number;
  };
  check: readonly {
    readonly code: string;
    /** An error blocks publishing, and makes the command exit with 1. */
    readonly severity: 'error' | 'warning';
    readonly message: string;
    readonly url: string | null;
    readonly entry: string | null;
    readonly fix: string | null;
  }[];
  publications: readonly (Published & Readonly<Record<'added' | 'ended' | 'live', number>>)[];
  diff: {
    readonly pages: readonly ChangedPage[];
    readonly redirects: readonly {
      readonly source: string;
      readonly before: RuleAnswer | null;
      readonly after: RuleAnswer | null;
    }[];
    readonly settings: boolean;
    readonly scorecards?: Readonly<Record<'from' | 'to', ScenarioScores>>;
  };
  'url-history': {
    readonly url: string;
    readonly events: readonly {
      readonly publication: Published | null;
      readonly kind: string;
      readonly entry: string | null;
      readonly to: string | null;
      readonly message: string;
    }[];
    readonly now: Resolved;
  };
  redirects: readonly ListedRule[];
  'old-urls': readonly ListedOldUrl[];
  resolve: Resolved;
  'rule set': EditedRules;
  'rule delete': EditedRules;
  'rule retire': Pick<Edited, 'label' | 'dryRun' | 'changed'> & {
    readonly retired: readonly (Pick<ListedRule, 'from' | 'kind' | 'host'> & RuleHits)[];
  };
  'rule test': readonly (RuleAnswer & { readonly url: string; readonly by: 'pattern' | 'page' | 'rule' | 'nothing' })[];
  match: readonly {
    readonly url: string;
    readonly clicks: number | null;
    /** Best first. */
    readonly suggestions: readonly (PageLink & { readonly confidence: number; readonly reason: string })[];
  }[];
  'match --accept': readonly { readonly from: string; readonly to: string; readonly confidence: number }[];
  export: Exported;
  verify: { readonly baseUrl: string; readonly checked: number; readonly findings: readonly VerifyFinding[] };
  audit: readonly ListedFinding[];
  'audit --fix': FixedFindings;
  'audit --to': FixedFindings;
  'audit --gone': FixedFindings;
  'audit --accept': MarkedFindings;
  'audit --reopen': MarkedFindings;
  'audit --days': readonly (Readonly<Record<'requests' | 'redirects' | 'notFound' | 'robots', number>> & {
    readonly day: string;
    readonly publications: readonly string[];
  })[];
  'observations list': readonly ListedObservation[];
  'observations remove': ListedObservation;
  preview: Previewed;
  navigation: {
    readonly homeLabel: string;
    readonly breadcrumbShowsHome: boolean;
    readonly breadcrumbShowsCurrent: boolean;
    readonly menuDepth: number;
    readonly menuShowsTitle: boolean;
    readonly childOrder: 'kind' | 'tree' | 'title';
  };
  'navigation --*': Edited;
  'types list': readonly {
    readonly id: string;
    readonly label: string;
    readonly kind: string;
    /** Null for any. */
    readonly parents: readonly string[] | null;
    readonly fields: readonly {
      readonly name: string;
      readonly label: string;
      readonly kind: string;
      readonly choices?: readonly string[];
      readonly within?: string;
    }[];
  }[];
  'types add': EditedTypes;
  'types set': EditedTypes;
  'types remove': EditedTypes;
  'fields add': EditedTypes;
  'fields set': EditedTypes;
  'fields remove': EditedTypes;
  'vocabularies list': readonly Readonly<Record<'id' | 'title' | 'path', string>>[];
  'languages list': readonly {
    readonly code: string;
    readonly prefix: string;
    readonly fallback: boolean;
    readonly translated: number;
  }[];
  'patterns list': readonly {
    readonly id: string;
    readonly label: string;
    readonly pattern: string;
    readonly entity: string;
    readonly weight: number;
    readonly enabled: boolean;
    /** Each condition in words. */
    readonly when: readonly string[];
    readonly logic: 'and' | 'or';
    readonly count: number;
    readonly problems: readonly PatternWarning[];
  }[];
  'patterns try': {
    readonly problems: readonly PatternWarning[];
    readonly count: number;
    readonly examples: readonly (Omit<PageLink, 'url'> & Readonly<Record<'current' | 'proposed', string | null>>)[];
  };
  'patterns explain': {
    readonly url: string | null;
    readonly why: string;
    readonly automatic: boolean;
    readonly automaticUrl: string | null;
    readonly pattern: Readonly<Record<'id' | 'label' | 'pattern', string>> | null;
    readonly tokens: readonly { readonly token: string; readonly value: string }[];
    readonly problems: readonly string[];
  };
  'patterns tokens': readonly { readonly token: string; readonly help: string }[];
  cleaning: {
    readonly preset: string;
    readonly separator: string;
    readonly lowerCase: boolean;
    readonly transliterate: boolean;
    readonly reduceAscii: boolean;
    readonly ignoredWords: readonly string[];
    readonly letters: Readonly<Record<string, Readonly<Record<string, string>>>>;
    readonly punctuation: Readonly<Record<string, string | undefined>>;
    readonly maxLength: number;
    readonly maxComponentLength: number;
    readonly safeTokens: readonly string[];
  };
  'cleaning --*': Edited;
  policy: { readonly onUrlChange: string; readonly trailingSlash: boolean; readonly feedTypes: readonly string[] };
  'policy --*': Edited;
  'routes list': readonly {
    readonly id: string;
    readonly path: string;
    readonly constraints?: Constraints;
    readonly optional?: readonly string[];
    readonly forEachType?: boolean;
    readonly permission?: string;
  }[];
  'rewrites list': readonly { readonly from: string; readonly to: string; readonly constraints?: Constraints }[];
  slug: readonly string[];
}
