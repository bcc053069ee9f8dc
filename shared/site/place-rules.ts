import { documentExtensionOf } from '../base/documents';
import {
  baseOf,
  encodePath,
  hasPageExtension,
  lastSegment,
  splitQuery,
  withoutTrailingSlash,
  splitOrigin,
} from '../base/paths';
import { baseHash, hashBelow, urlHash } from '../base/url-map';
import { AUTOMATIC, MAIN_LANGUAGE, wordingIn, type Entry, type Suffix, type UrlRule, isHome } from '../model/entry';
import type { Claim, Place } from '../model/place';
import type { Settings } from '../model/settings';
import type { UrlScheme, UrlSources } from '../urls/scheme';

/** One of the site's languages, ready for making URLs. */
export interface SiteLanguage {
  /** `MAIN_LANGUAGE` or the code. */
  readonly key: string;
  readonly code: string;
  /** `/fr`, or empty. */
  readonly root: string;
  readonly fallback: boolean;
}

const languagesOf = (settings: Settings): SiteLanguage[] =>
  settings.languages.map(({ code, prefix, fallback }, index) => ({
    key: index === 0 ? MAIN_LANGUAGE : code,
    code,
    root: prefix === '' ? '' : encodePath(`/${prefix}`),
    fallback,
  }));

export function isTranslated(entry: Entry, language: string): boolean {
  const wording = wordingIn(entry, language);
  return wording?.title !== undefined || wording?.url !== undefined;
}

const NO_EXTRAS: readonly Claim[] = [];
/** Without extension, index file or query, so that its base is all of it but a trailing slash. */
const PLAIN_SLUG = /^[\w\-~!$&'()*+,;=:@%]+\/?$/;

/** Turns one entry's stored inputs into its place. */
export class PlaceRules {
  readonly languages: readonly SiteLanguage[];

  constructor(
    private readonly settings: Settings,
    private readonly scheme: UrlScheme,
    private readonly sources: UrlSources,
  ) {
    this.languages = languagesOf(settings);
  }

  /** The rule in force: the language's own, or the main language's carried over. */
  ruleOf(entry: Entry, language: SiteLanguage): UrlRule {
    const wording = wordingIn(entry, language.key);
    if (wording?.url) return wording.url;
    const rule = entry.url;
    if (rule.mode === 'slug' && rule.slug !== '' && wording?.title !== undefined) return AUTOMATIC;
    if (rule.mode !== 'pinned') return rule;
    const mainRoot = this.languages[0]?.root ?? '';
    const path = this.scheme.hosts.belowRoot(rule.path);
    const isPrefixed = `${path}/`.startsWith(`${mainRoot}/`);
    const hostRoot = rule.path.slice(0, rule.path.length - path.length);
    return {
      mode: 'pinned',
      path: hostRoot + (language.root + path.slice(isPrefixed ? mainRoot.length : 0) || (path && '/')),
    };
  }

  /** Whether the URL is the patterns' to make, though it may be held at a published one for now. */
  isAutomatic(entry: Entry, language: SiteLanguage): boolean {
    const wording = wordingIn(entry, language.key);
    return this.ruleOf(entry, language).mode === 'auto' || (wording?.url ? wording : entry).held === true;
  }

  /** `parent` is the parent's place in this language. It only saves time. */
  placeOf(entry: Entry, language: SiteLanguage, parent?: Place): Place {
    const rule = this.ruleOf(entry, language);
    const suffix = wordingIn(entry, language.key)?.suffix ?? entry.suffix;
    const { hasPage, isFile } = this.sources.behaviourOf(entry);
    let path: string, base: string, hash: number, hashOfBase: number | null;
    if (rule.mode === 'slug' && !suffix && parent && parent.baseHash !== null && PLAIN_SLUG.test(rule.slug)) {
      // Nearly every page comes this way, on which the cost of a move does not grow with the length of its URLs.
      const segment = withoutTrailingSlash(rule.slug);
      path = `${parent.base}/${rule.slug}`;
      base = segment === rule.slug ? path : `${parent.base}/${segment}`;
      hash = hashOfBase = hashBelow(parent.baseHash, segment);
    } else {
      const plain = this.unsuffixedPath(entry, language, rule);
      path = suffix && applies(suffix, entry, rule, plain) ? this.withSuffix(plain, suffix.number) : plain;
      const stem = hasPage ? baseOf(path) : withoutTrailingSlash(path);
      base = isHome(entry) ? this.hostRootOf(entry) + language.root : stem;
      hash = urlHash(path);
      if (base.includes('?')) hashOfBase = null;
      else hashOfBase = base === path && !base.endsWith('/') ? hash : baseHash(base);
    }
    // A file is not rendered, so no other language can stand in for it.
    const fallsBack = language.fallback && !isFile;
    const exists = hasPage && rule.mode !== 'absent' && (fallsBack || isTranslated(entry, language.key));
    return {
      id: entry.id,
      language: language.key,
      url: exists ? path : null,
      role: 'page',
      hash,
      base,
      baseHash: hashOfBase,
      extras: exists ? this.extrasOf(entry, language.key, path, base) : NO_EXTRAS,
    };
  }

  unsuffixedPath(entry: Entry, language: SiteLanguage, rule: UrlRule): string {
    if (rule.mode === 'pinned') return rule.path;
    if (isHome(entry))
      return this.hostRootOf(entry) + (language.root === '' ? '/' : this.withPolicySlash(language.root));
    if (rule.mode === 'slug') return `${this.parentBaseOf(entry, language)}/${rule.slug}`;
    return (rule.mode === 'system' ? null : this.automaticUrl(entry, language)) ?? this.systemUrl(entry, language);
  }

  /** What the patterns make of the entry, before any number for a clash. Null for no alias. */
  automaticUrl(entry: Entry, language: SiteLanguage): string | null {
    const path = this.scheme.automaticPath(entry, language.key, this.parentBaseOf(entry, language), this.sources);
    return path === null ? null : this.hostRootOf(entry) + this.withPolicySlash(path);
  }

  /** Where the entry lives without an alias. */
  systemUrl(entry: Entry, language: SiteLanguage): string {
    return this.hostRootOf(entry) + language.root + this.scheme.systemUrl(entry);
  }

  /** What an own slug is added to. */
  parentBaseOf(entry: Entry, language: SiteLanguage): string {
    return entry.parent === null
      ? this.hostRootOf(entry) + language.root
      : this.sources.baseOf(entry.parent, language.key);
  }

  /** The `root` of the host under whose home page the entry stands. A vocabulary is on the main host. */
  hostRootOf(entry: Entry): string {
    const { hosts } = this.scheme;
    if (hosts.others.length === 0) return hosts.main.root;
    let top: Entry | undefined = entry;
    while (top && top.parent !== null) top = this.sources.entry(top.parent);
    return (hosts.withOrigin(top?.host) ?? hosts.main).root;
  }

  /** The number goes before any index file, extension, trailing slash or query. */
  withSuffix(url: string, number: number): string {
    const [origin, path] = splitOrigin(url);
    const base = documentExtensionOf(path) ? '' : baseOf(path);
    const stem = origin + (base || withoutTrailingSlash(splitQuery(path)[0]).replace(/\.[^./]*$/, '') || '/');
    return this.scheme.withSuffix(stem, number) + url.slice(stem.length);
  }

  withPolicySlash(path: string): string {
    return this.settings.trailingSlash && !path.endsWith('/') && !hasPageExtension(path) ? `${path}/` : path;
  }

  private extrasOf(entry: Entry, language: string, url: string, base: string): readonly Claim[] {
    const aliases = wordingIn(entry, language)?.aliases;
    const hasFeed = this.settings.feedTypes.includes(entry.type);
    if (!aliases && !hasFeed) return NO_EXTRAS;
    const { id } = entry;
    const extras = (aliases ?? [])
      .filter((alias) => alias !== url)
      .map((alias): Claim => ({ id, language, url: alias, role: 'alias' }));
    if (hasFeed) extras.push({ id, language, url: `${base}/feed`, role: 'feed' });
    return extras;
  }
}

function applies(suffix: Suffix, entry: Entry, rule: UrlRule, path: string): boolean {
  const followsParent = rule.mode === 'auto' || rule.mode === 'slug';
  return followsParent && suffix.parent === entry.parent && suffix.segment === lastSegment(path);
}
