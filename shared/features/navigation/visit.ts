import { titleIn, wordingIn, type Entry } from '../../model/entry';
import { sectionOf } from '../../model/sections';
import { resolveUrl, type Resolution, type Resolvable } from '../../redirects/resolve';
import { admits, audienceOf } from '../../site/audience';
import type { Crumb } from '../../site/crumbs';
import { parseTyped, requireLanguage } from '../../site/lookup';
import { isTranslated, type SiteLanguage } from '../../site/place-rules';
import type { Site } from '../../site/site';
import type { TreeNode } from '../../site/tree';
import { visitorBreadcrumb } from './breadcrumb';
import { Listing, type Listed } from './listing';
import { crumbOf, sideMenuOf, type SideMenu } from './menu';
import { messages } from './messages';

const t = messages.visit;

/** About what a search engine shows of a description. */
const SNIPPET_LENGTH = 160;

interface ChildPage extends Crumb {
  readonly summary: string;
}

/** A page with all that surrounds it. Every text is plain, never markup. */
export interface VisitorPage {
  readonly id: string;
  /** The language's code. */
  readonly language: string;
  readonly url: string;
  readonly title: string;
  readonly summary: string;
  readonly body: string;
  readonly author: string | null;
  readonly created: string | null;
  readonly breadcrumb: readonly Crumb[];
  readonly section: Crumb | null;
  readonly menu: SideMenu;
  readonly children: Listed<ChildPage>;
  /** The codes of the languages that have this page. */
  readonly languages: readonly string[];
  /** Null for a page that search engines cannot reach. */
  readonly snippet: { readonly title: string; readonly description: string } | null;
}

/** What a visitor gets. `why` is empty where there is nothing to remark. */
export interface Visit extends Omit<Resolution, 'page'> {
  /** The URL that was asked for, or the entry's. */
  readonly url: string | null;
  /** The page that is served, or that the redirect ends at. */
  readonly page: VisitorPage | null;
}

interface Visitor {
  readonly roles: readonly string[];
  /** The most items in each list. */
  readonly limit: number;
}

const textIn = (entry: Entry, language: string, key: 'summary' | 'body'): string =>
  wordingIn(entry, language)?.[key] ?? entry[key] ?? '';

function shortened(text: string): string {
  const line = text
    .trim()
    .slice(0, SNIPPET_LENGTH * 10)
    .replace(/\s+/g, ' ');
  if (line.length <= SNIPPET_LENGTH) return line;
  return `${line.slice(0, SNIPPET_LENGTH).replace(/ \S{0,30}$|[\uD800-\uDBFF]$/, '')}…`;
}

function pageOf(site: Site, node: TreeNode, { key, code }: SiteLanguage, { roles, limit }: Visitor): VisitorPage {
  const { entry } = node;
  const listing = new Listing(site, key, roles);
  const [title, summary, body] = [titleIn(entry, key), textIn(entry, key, 'summary'), textIn(entry, key, 'body')];
  const section = site.node(sectionOf(site, entry)?.id ?? '') ?? null;
  const { items, hasMore } = listing.pagesUnder(node, limit);
  const childOf = (child: TreeNode): ChildPage => ({
    ...crumbOf(listing, child),
    summary: shortened(textIn(child.entry, key, 'summary')),
  });
  const isIndexed = !entry.draft && audienceOf(node) === null;
  const { name } = site.settings;
  const fullTitle = node === site.home ? name : `${title} | ${name}`;
  return {
    id: entry.id,
    language: code,
    url: site.urlOf(entry.id, key) ?? '',
    title,
    summary,
    body,
    author: entry.author ?? null,
    created: entry.created ?? null,
    breadcrumb: visitorBreadcrumb(site, node, key),
    section: section && crumbOf(listing, section),
    menu: sideMenuOf(listing, node, limit),
    children: { items: items.map(childOf), hasMore },
    languages: site.languages.filter((each) => site.urlOf(entry.id, each.key) !== null).map((each) => each.code),
    snippet: isIndexed ? { title: name === '' ? title : fullTitle, description: shortened(summary || body) } : null,
  };
}

/**
 * An entry's page as its own audience will see it, with the status that the public gets. It needs no rule, so it
 * costs what the page shows, whatever the size of the site.
 */
export function visitEntry(site: Site, id: string, languageKey: string, visitor: Visitor): Visit {
  const node = site.node(id);
  const language = site.languages.find(({ key }) => key === languageKey);
  if (!node || !language) return { url: null, status: 404, why: t('unpublished'), page: null };
  const { entry } = node;
  const url = site.urlOf(id, language.key);
  if (url === null) {
    const why = t(site.behaviourOf(entry).hasPage ? 'absent' : 'folder', { title: titleIn(entry, language.key) });
    return { url, status: 404, why, page: null };
  }
  const audience = audienceOf(node);
  const page = pageOf(site, node, language, { ...visitor, roles: visitor.roles.concat(audience ?? []) });
  if (entry.draft) return { url, status: 404, why: t('draft'), page };
  if (audience !== null)
    return {
      url,
      status: admits(audience, visitor.roles) ? 200 : 403,
      audience,
      why: t('restricted', { audience }),
      page,
    };
  return { url, status: 200, why: isTranslated(entry, language.key) ? '' : t('fallback'), page };
}

/** What the visitor gets for a URL, following a redirect as a browser would. */
export function visitUrl(rules: Resolvable, text: string, visitor: Visitor): Visit {
  const { site } = rules;
  const { page: served, ...resolution } = resolveUrl(rules, text);
  const address = parseTyped(site, text);
  const url = address && (site.hosts.keyOf(address) ?? site.hosts.format(address));
  const node = served && site.node(served.id);
  if (!node) return { ...resolution, url, page: null };
  const audience = audienceOf(node);
  const page = admits(audience, visitor.roles)
    ? pageOf(site, node, requireLanguage(site, served.language), visitor)
    : null;
  const status = page && resolution.status === 403 ? 200 : resolution.status;
  return { ...resolution, ...(audience !== null && { audience }), url, status, page };
}
