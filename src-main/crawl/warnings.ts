import { addTo, firstFew } from '@shared/base/collections';
import { displayUrl, splitOrigin } from '@shared/base/paths';
import { CRAWL_LIMITS } from '@shared/features/crawl/limits';
import type { CrawlGraph, CrawledNode } from './graph';
import { messages } from './messages';
import { storedUrl } from './observations';

const [t, troubles] = [messages.report, messages.troubles];

const EXAMPLES = 3;
const NOT_FOUND = /\b404\b|not (?:be )?found/i;
/** Two may be one page under two names, as `/` and `/home` are. */
const FEWEST_ALIKE = 3;

export const shown = ({ url }: CrawledNode): string => displayUrl(storedUrl(url));

/** The other origin at which links or sitemaps name most of the pages, as in a build or a copy of a site. */
function realOriginOf(elsewhere: readonly CrawledNode[], pages: readonly CrawledNode[]): string | undefined {
  const paths = new Set(pages.map(({ url }) => splitOrigin(url)[1]).filter((path) => path !== '/'));
  const counts = new Map<string, number>();
  for (const [origin, path] of elsewhere.map(({ url }) => splitOrigin(url))) if (paths.has(path)) addTo(counts, origin);
  return [...counts].find(([, count]) => count > paths.size / 2)?.[0];
}

/** The pages that may stand for an error, by their title or because many say just the same. The largest group is first. */
function softMissing(pages: readonly CrawledNode[]): CrawledNode[][] {
  const groups = Map.groupBy(pages, ({ visit: { page } = {} }) => {
    if (!page?.excerpt || page.isScripted) return '';
    return NOT_FOUND.test(page.title ?? '') ? NOT_FOUND : `${page.fingerprint} ${page.title}`;
  });
  return [...groups]
    .flatMap(([key, some]) => (key === NOT_FOUND || (key !== '' && some.length >= FEWEST_ALIKE) ? [some] : []))
    .sort((a, b) => b.length - a.length);
}

/** What kept the crawl from seeing the whole site. */
export function warningsOf(graph: CrawlGraph, pages: readonly CrawledNode[]): string[] {
  const { nodes, territory, end, unreadSitemaps } = graph;
  const examples = (some: readonly CrawledNode[]): string => firstFew(some.map(shown), EXAMPLES);
  const waiting = nodes.filter(({ url, visit }) => !visit && territory.includes(url));
  const warnings = end === 'complete' ? [] : [`${t(end ?? 'interrupted')} ${t('waiting', { count: waiting.length })}`];
  for (const [trouble, some] of Map.groupBy(nodes, ({ visit }) => visit?.trouble)) {
    if (!trouble) continue;
    const cause = firstFew([...new Set(some.flatMap(({ visit }) => visit?.cause ?? []))], EXAMPLES);
    const reason = troubles(trouble, { ...CRAWL_LIMITS, cause });
    warnings.push(t('trouble', { count: some.length, reason, urls: examples(some) }));
  }
  const refused = nodes.filter(({ visit: { status = 0 } = {} }) => status >= 400 && status !== 404 && status !== 410);
  for (const [status, some] of Map.groupBy(refused, ({ visit }) => visit?.status))
    warnings.push(t('refused', { count: some.length, status, urls: examples(some) }));
  const scripted = pages.filter(({ visit }) => visit?.page?.isScripted);
  if (scripted.some(({ depth }) => depth === 0) || scripted.length > pages.length / 2) warnings.push(t('scripted'));
  for (const some of softMissing(pages).slice(0, EXAMPLES))
    warnings.push(
      t('softMissing', { count: some.length, title: some[0]?.visit?.page?.title ?? '', urls: examples(some) }),
    );
  const sessionIds = nodes.reduce((sum, { visit }) => sum + (visit?.sessionIds ?? 0), 0);
  if (sessionIds > 0) warnings.push(t('sessionIds', { count: sessionIds }));
  for (const [url, cause] of [...unreadSitemaps].slice(0, EXAMPLES))
    warnings.push(t('sitemap', { url: storedUrl(url), cause }));
  if (unreadSitemaps.size > EXAMPLES) warnings.push(t('moreSitemaps', { count: unreadSitemaps.size - EXAMPLES }));
  const name = new URL(territory.realRoot).hostname.replace(/^www\./, '');
  const elsewhere = nodes.filter(({ url, visit }) => !visit && !territory.askedAt(url));
  const real = graph.job.baseUrl ? undefined : realOriginOf(elsewhere, pages);
  if (real) warnings.push(t('realAddress', { origin: real }));
  const origins = new Set(elsewhere.map(({ url }) => splitOrigin(url)[0]));
  const kin = [...origins].filter((origin) => `.${URL.parse(origin)?.hostname}`.endsWith(`.${name}`));
  if (kin.length > 0 && !graph.job.isFolder) warnings.push(t('kin', { origins: firstFew(kin, EXAMPLES) }));
  return warnings;
}
