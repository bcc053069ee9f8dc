import { displayUrl, splitQuery } from '../base/paths';
import { claimsOf, type Claim } from '../model/place';
import { systemPathOf, type UrlScheme } from '../urls/scheme';
import { messages } from './messages';
import type { Site } from './site';

const t = messages.routeAnswers;

/** The aliases that sit on a path which `scheme` keeps for the application. A page's own CMS path is no alias. */
export function* aliasesOnRoutes(site: Site, scheme: UrlScheme): Generator<Claim> {
  for (const { entry, places } of site.tree.nodes.values()) {
    for (const claim of places.flatMap(claimsOf)) {
      if (claim.role === 'feed' || !scheme.isReserved(claim.url)) continue;
      if (scheme.splitPrefix(claim.url)[1] !== scheme.systemUrl(entry)) yield claim;
    }
  }
}

export interface RouteAnswer {
  readonly status: 200 | 403;
  readonly route: { readonly id: string; readonly path: string; readonly parameters: Readonly<Record<string, string>> };
  readonly why: string;
}

/** The public page that a URL reaches by its CMS path, or by a rewritten form of that. */
function pageBehind(site: Site, url: string): { pageUrl: string; why: string } | undefined {
  const host = site.hosts.of(url);
  if (!host || !site.hosts.covers(url)) return undefined;
  const isMain = host === site.hosts.main;
  const [prefix, path] = site.scheme.splitPrefix(splitQuery(url)[0]);
  const language = site.languages.find(({ root }) => host.root + root === prefix)?.key;
  const rewritten = isMain ? site.scheme.rewriter.incoming(path) : [];
  let byId: ReturnType<typeof pageBehind>;
  for (const { entry } of site.tree.nodes.values()) {
    const isOwnPath = entry.systemPath === path;
    if (entry.draft || !(isOwnPath || (rewritten.length > 0 && rewritten.includes(systemPathOf(entry))))) continue;
    const pageUrl = site.urlOf(entry.id, language);
    if (pageUrl === null || (!isMain && site.hosts.of(pageUrl) !== host)) continue;
    const names = { path: displayUrl(systemPathOf(entry)), url: displayUrl(pageUrl) };
    const page = { pageUrl, why: t(isOwnPath ? 'system' : 'rewritten', names) };
    if (entry.systemPath !== undefined) return page;
    // A path that was only made up from an id gives way to one that the CMS has.
    byId ??= page;
  }
  return byId;
}

/** What the application answers for a URL that no alias or rule has. `answerPage` answers for a page's own URL. */
export function answerOfApplication<Answer extends { status: number; why: string }>(
  site: Site,
  url: string,
  answerPage: (pageUrl: string) => Answer,
): Answer | RouteAnswer | undefined {
  const page = pageBehind(site, url);
  if (page) {
    const answer = answerPage(page.pageUrl);
    return { ...answer, why: answer.status === 200 ? page.why : `${page.why} ${answer.why}` };
  }
  const match = site.scheme.routeAt(url);
  if (!match) return undefined;
  const { id, path, permission } = match.route;
  const route = { id, path, parameters: Object.fromEntries(match.parameters) };
  return { status: permission ? 403 : 200, route, why: t(permission ? 'restricted' : 'open', { path, permission }) };
}
