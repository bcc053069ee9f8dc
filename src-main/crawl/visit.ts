import { isUtf8 } from 'node:buffer';
import { hash } from 'node:crypto';
import { escapedBytes } from '@shared/base/paths';
import { CRAWL_LIMITS } from '@shared/features/crawl/limits';
import type { CrawlVisit } from '@shared/features/crawl/lines';
import { decodeBuffer, getEncoding } from 'encoding-sniffer';
import iconv from 'iconv-lite';
import type { Frontier } from './frontier';
import { HtmlPage, tidy } from './html';
import type { Fetched } from './origin';
import type { FoundUrl, Territory } from './territory';

const LONGEST = { title: 500, description: 1000, excerpt: 500, linkText: 200 };
/** A page with less text than this, and no links, shows its content only once its scripts have run. */
const SHELL_TEXT = 200;

const WIDE_QUERY = /^([^?#]*\?)([^#]*?[\x80-\uFFFF][^#]*)/;

/** A browser sends a link's path as UTF-8, but its query in the encoding of the page. */
function withQueryIn(encoding: () => string, href: string): string {
  return href.replace(WIDE_QUERY, (whole, path: string, query: string) => {
    const name = encoding();
    if (/^utf/i.test(name) || !iconv.encodingExists(name)) return whole;
    return path + escapedBytes(iconv.encode(query, name).toString('latin1'));
  });
}

/** Turns an answer into its line of the crawl file. `asked` is the URL that its relative links start from. */
export function visitOf(
  id: number,
  asked: string,
  fetched: Fetched,
  territory: Territory,
  frontier: Frontier,
): CrawlVisit {
  const { status, type, trouble, cause, body, charset } = fetched;
  let base = asked;
  let encoding = (): string => 'utf-8';
  const find = (href: string): FoundUrl | null => territory.find(withQueryIn(encoding, href), base);
  const locate = (href: string | undefined): Pick<CrawlVisit, 'location' | 'fragment'> => {
    const found = href === undefined ? null : find(href);
    return found ? { location: frontier.numberOf(found.url), fragment: found.fragment || undefined } : {};
  };
  const numberOf = (href: string | undefined): number | undefined => locate(href).location;
  const visit = { url: id, status, type, trouble, cause, ...locate(fetched.location) };
  if (!body) return visit;

  const hints = { transportLayerEncodingLabel: charset, defaultEncoding: isUtf8(body) ? 'utf-8' : 'windows-1252' };
  const html = new HtmlPage(decodeBuffer(body, hints), fetched);
  encoding = () => getEncoding(body, hints);
  base = URL.parse(html.base ?? '', asked)?.href ?? asked;
  const refresh = locate(html.refresh);
  if ((refresh.location ?? id) !== id) return { ...visit, ...refresh };

  const links = new Map<number | string, NonNullable<CrawlVisit['links']>[number]>();
  let [sessionIds, leadsOn] = [0, false];
  const isAtHome = territory.isPlainlyOwn(base);
  for (const { href, text: written, label } of html.anchors.slice(0, CRAWL_LIMITS.linksOnPage)) {
    // Most links spell the path of a known URL just as it is, which spares parsing them.
    let target = isAtHome && /^\/(?!\/)/.test(href) ? frontier.knownAs(href) : undefined;
    let fragment = '';
    if (target === undefined) {
      const found = /^\s*(?:#|$)/.test(href) ? null : find(href);
      if (!found || found.url.length > 4 * CRAWL_LIMITS.urlLength) continue;
      [target, fragment] = [frontier.numberOf(found.url), found.fragment];
      if (found.hadSessionId) sessionIds += 1;
    }
    const text = tidy(written, LONGEST.linkText) || tidy(label, LONGEST.linkText);
    // Only a further link to the same target can be a repeat.
    const first = links.get(target);
    if (first?.[1] !== text || (first[2] ?? '') !== fragment)
      links.set(first ? `${target}${fragment} ${text}` : target, fragment ? [target, text, fragment] : [target, text]);
    leadsOn ||= target !== id && territory.askedAt(frontier.urls[target] ?? '') !== null;
  }
  html.mentions.forEach(numberOf);
  const { text } = html;
  const alternates = html.alternates.flatMap(([language, href]): [string, number][] => {
    const url = numberOf(href);
    return url === undefined ? [] : [[language, url]];
  });
  const trail = html.trail.flatMap((href) => numberOf(href) ?? []);
  const page = {
    title: tidy(html.title ?? '', LONGEST.title) || undefined,
    h1: tidy(html.h1 ?? '', LONGEST.title) || undefined,
    description: tidy(html.description ?? '', LONGEST.description) || undefined,
    language: tidy(html.language ?? '', LONGEST.title) || undefined,
    noindex: /\b(?:noindex|none)\b(?<!:\s*none)/i.test(`${html.robots},${fetched.robotsTag}`) || undefined,
    fingerprint: hash('sha256', text).slice(0, 16),
    excerpt: tidy(text.slice(0, LONGEST.excerpt), LONGEST.excerpt),
    isScripted: (html.hasScripts && !leadsOn && text.length < SHELL_TEXT) || undefined,
    canonical: numberOf(html.canonical),
    alternates: alternates.length > 0 ? alternates : undefined,
    trail: trail.length > 0 ? trail : undefined,
  };
  const isCut = html.isTooDeep || html.anchors.length > CRAWL_LIMITS.linksOnPage;
  return {
    ...visit,
    trouble: trouble ?? (isCut ? 'too-large' : undefined),
    page,
    links: [...links.values()],
    sessionIds: sessionIds || undefined,
  };
}
