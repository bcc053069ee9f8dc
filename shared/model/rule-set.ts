import { definedOnly } from '../base/collections';
import { isPatternKey, isSubtree } from '../base/paths';

export const REDIRECT_STATUSES = [301, 302, 307, 308] as const;
export type RedirectStatus = (typeof REDIRECT_STATUSES)[number];

/** How a source matches, and what becomes of the visitor's query. Each is left out unless it is set. */
export interface RuleFlags {
  /** A source with a query matches any request that has its parameters, in any order and among others. */
  readonly query?: 'contains';
  /** Of the letters A to Z in the path. */
  readonly ignoresCase?: true;
  /** Whether the path ends in a slash. Not for a subtree or a pattern. */
  readonly ignoresSlash?: true;
  /** The visitor's query is not passed on. */
  readonly dropsQuery?: true;
}

/** The flags that are set, and no other key. */
export const flagsOf = ({ query, ignoresCase, ignoresSlash, dropsQuery }: RuleFlags): RuleFlags =>
  definedOnly({ query, ignoresCase, ignoresSlash, dropsQuery });

/** Whether the source takes more than its own spelling. */
export const isLoose = ({ query, ignoresCase, ignoresSlash }: RuleFlags): boolean =>
  !!(query ?? ignoresCase ?? ignoresSlash);

export const SOURCE_KINDS = ['exact', 'query', 'subtree', 'regex'] as const;
export type SourceKind = (typeof SOURCE_KINDS)[number];

/** Of a stored source. Its canonical spelling tells the kinds apart: a real star or question mark is an escape there. */
export function kindOfSource(source: string): SourceKind {
  if (isPatternKey(source)) return 'regex';
  if (isSubtree(source)) return 'subtree';
  return source.includes('?') ? 'query' : 'exact';
}

/** Those of the flags that mean something for this source. */
export function flagsFor(source: string, flags: RuleFlags): RuleFlags {
  const kind = kindOfSource(source);
  const ignoresSlash = kind === 'exact' || kind === 'query' ? flags.ignoresSlash : undefined;
  return flagsOf({ ...flags, query: kind === 'query' ? flags.query : undefined, ignoresSlash });
}

/** One rule for a web server. URLs are canonical (see `base/paths.ts`). */
export interface Redirect extends RuleFlags {
  /** `/path`, `/path?exact=query`, or `/prefix/*` for everything below `/prefix/`. */
  readonly from: string;
  /**
   * A path or a whole URL, perhaps with query and fragment; null for 410.
   * When both ends finish in `/*`, the rest of the visitor's path is carried over.
   */
  readonly to: string | null;
  readonly status: RedirectStatus | 410;
}

/** A public URL, and what serves it. */
export interface LiveUrl {
  readonly url: string;
  readonly role: 'page' | 'alias' | 'feed';
  /** The CMS's own path (`/node/12`), where known. */
  readonly systemPath: string | null;
  /** The page's main URL; differs from `url` for an extra alias. */
  readonly pageUrl: string;
  readonly id: string;
  readonly title: string;
  readonly langcode: string;
  /** Only an audience may see it. No rule enforces that. */
  readonly isRestricted?: boolean;
}

/** Serves a whole family of URLs from the CMS's own paths. A `{name}` stands for one segment, or a part of one. */
export interface IncomingRewrite {
  /** `/display/{id}` */
  readonly from: string;
  /** `/node/{id}` */
  readonly to: string;
  /** For a placeholder that does not take just any text: the regular expression that its whole value matches. */
  readonly constraints?: Readonly<Record<string, string>>;
}

/**
 * All that one host's server must know. Sources and live URLs are paths, and so are the targets on this same host.
 * `createAnswerer` says which rule has a request. No redirect starts at a live URL or leads to another redirect.
 */
export interface RuleSet {
  /** Sorted by source. */
  readonly redirects: readonly Redirect[];
  /** In the order in which they are tried. `from` is the expression, and `to` a template (see `expressions/`). */
  readonly patterns?: readonly Redirect[];
  /** No pattern applies outside it. `/handbook`, or empty. */
  readonly basePath?: string;
  /** In tree order. */
  readonly live: readonly LiveUrl[];
  /** The host's own origins, the one to write first. May be empty. */
  readonly origins: readonly string[];
  /** Exported with the aliases, for requests that nothing above answers. */
  readonly rewrites?: readonly IncomingRewrite[];
}

export const isTemporary = (status: number): boolean => status === 302 || status === 307;
