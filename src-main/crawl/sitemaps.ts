import { gunzipSync } from 'node:zlib';
import { CRAWL_LIMITS } from '@shared/features/crawl/limits';
import { decodeBuffer } from 'encoding-sniffer';
import { Parser } from 'htmlparser2';
import type { Frontier } from './frontier';
import { messages } from './messages';
import type { Fetched, PageOrigin } from './origin';
import type { Territory } from './territory';
import { fetchFile } from './web';

const t = messages.sitemap;

/** The pages and the further sitemaps that one lists, as XML or a URL a line. Throws for anything else. */
function listedIn(text: string): { url: string[]; sitemap: string[] } {
  if (/^\s*https?:/.test(text)) return { url: text.trim().split(/\s*\n\s*/), sitemap: [] };
  if (!/<(?:\w+:)?(?:urlset|sitemapindex)\b/i.test(text)) throw new Error(t('otherContent'));
  const listed = { url: [] as string[], sitemap: [] as string[] };
  const open: string[] = [];
  let content = '';
  const parser = new Parser(
    {
      onopentag(name) {
        if (open.push(name.slice(name.indexOf(':') + 1)) > 100) parser.pause();
        content = '';
      },
      ontext: (part) => (content += part),
      onclosetag() {
        const [name, parent] = [open.pop(), open.at(-1)];
        if (name === 'loc' && (parent === 'url' || parent === 'sitemap')) listed[parent].push(content.trim());
      },
    },
    { xmlMode: true },
  );
  parser.end(text);
  return listed;
}

/** Throws the reason why it cannot be read. */
function textOf({ status, body, trouble, cause }: Fetched): string {
  if (trouble === 'too-large') throw new Error(t('tooLarge'));
  if (!body) throw new Error(trouble ? (cause ?? t('timeout')) : t('status', { status }));
  const isPacked = body.toString('hex', 0, 2) === '1f8b';
  const bytes = isPacked ? gunzipSync(body, { maxOutputLength: CRAWL_LIMITS.sitemapBytes }) : body;
  return decodeBuffer(bytes, { defaultEncoding: 'utf-8' });
}

/** Queues what the site's sitemaps list, and records each named one that could not be read. */
export async function seedFromSitemaps(
  origin: PageOrigin,
  territory: Territory,
  frontier: Frontier,
  home: string,
): Promise<void> {
  const waiting = await origin.sitemaps(home);
  const seen = new Set<string>();
  // The loop also visits the parts that it appends.
  for (const { url: written, isGuess } of waiting) {
    const url = territory.find(written)?.url ?? written;
    if (seen.has(url) || frontier.urls.length > CRAWL_LIMITS.knownUrls) continue;
    const asked = /^https?:/.test(url) && URL.canParse(url) ? territory.askedAt(url) : null;
    let listed: ReturnType<typeof listedIn>;
    try {
      if (seen.add(url).size > CRAWL_LIMITS.sitemaps) throw new Error(t('tooMany', { limit: CRAWL_LIMITS.sitemaps }));
      if (asked === null) throw new Error(t('otherHost'));
      if (!(await origin.allows(asked))) throw new Error(t('robots'));
      listed = listedIn(textOf(await fetchFile(origin, territory, asked, CRAWL_LIMITS.sitemapBytes)));
    } catch (error) {
      if (!isGuess) frontier.record({ unreadSitemap: { url, cause: (error as Error).message } });
      if (seen.size > CRAWL_LIMITS.sitemaps) return;
      continue;
    }
    for (const part of listed.sitemap) waiting.push({ url: URL.parse(part, asked)?.href ?? part, isGuess: false });
    const urls = listed.url
      .flatMap((href) => territory.find(href, asked)?.url ?? [])
      .map((each) => frontier.numberOf(each));
    if (urls.length > 0) frontier.record({ seeds: { from: 'sitemap', urls } });
  }
}
