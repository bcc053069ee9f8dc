import { pipeline } from 'node:stream';
import { setTimeout as sleep } from 'node:timers/promises';
import { createBrotliDecompress, createUnzip } from 'node:zlib';
import { escapedBytes } from '@shared/base/paths';
import { refuse } from '@shared/base/refusal';
import type { CrawlRun } from '@shared/features/crawl/contract';
import { CRAWL_LIMITS } from '@shared/features/crawl/limits';
import robotsParser from 'robots-parser';
import { Agent, request } from 'undici';
import { version } from '../../package.json';
import { messages } from './messages';
import { readAtMost, type Appetite, type Fetched, type PageOrigin } from './origin';
import type { Territory } from './territory';

const t = messages.start;

const PRODUCT = 'Regraft';
const HEADERS = {
  'user-agent': `${PRODUCT}/${version} (site structure crawler)`,
  accept: 'text/html,application/xhtml+xml,*/*;q=0.8',
  'accept-encoding': 'gzip, br',
};
/** RFC 9309 asks for at least five. */
const REDIRECTS_OF_A_FILE = 5;
const FIRST_BACK_OFF_MS = 500;

type Robots = ReturnType<typeof robotsParser>;

function credentialsOf({ user, headers }: CrawlRun): Record<string, string> {
  const pairs = headers.map((line): [string, string] => {
    const [, name, value] = /^\s*([\w!#$%&'*+.^`|~-]+)\s*:\s*([ -~]*)$/.exec(line) ?? [];
    return name && value !== undefined ? [name.toLowerCase(), value] : refuse('bad-header', t('badHeader'));
  });
  if (user) pairs.push(['authorization', `Basic ${Buffer.from(user).toString('base64')}`]);
  return Object.fromEntries(pairs);
}

/** Seconds, or a date. */
function waitAskedBy(retryAfter: string | undefined): number | undefined {
  const wait = /^\d+$/.test(retryAfter ?? '') ? Number(retryAfter) * 1000 : Date.parse(retryAfter ?? '') - Date.now();
  return Number.isNaN(wait) ? undefined : Math.max(0, wait);
}

/** Follows the redirects of robots.txt or a sitemap, as far as the named hosts reach. */
export async function fetchFile(origin: PageOrigin, territory: Territory, url: string, most: number): Promise<Fetched> {
  for (let hops = 0; ; hops += 1) {
    const fetched = await origin.fetch(url, () => most);
    const target = fetched.location === undefined ? null : territory.find(fetched.location, url);
    const next = target && territory.askedAt(target.url);
    if (!next || hops === REDIRECTS_OF_A_FILE) return fetched;
    url = next;
  }
}

/** Asks web servers, at the pace that they want. It follows no redirect by itself. */
export class Web implements PageOrigin {
  /** No request starts before this time. */
  restsUntil = 0;
  /** A server has asked for a longer rest than the crawl will wait. */
  isSentAway = false;
  private delayMs = 0;
  private nextTurn = 0;
  private readonly agent: Agent;
  private readonly credentials: Record<string, string>;
  private readonly robotsByOrigin = new Map<string, Promise<Robots | Fetched>>();

  constructor(
    private readonly territory: Territory,
    private readonly run: CrawlRun,
    private readonly ignoresRobots: boolean,
  ) {
    this.credentials = credentialsOf(run);
    this.agent = new Agent({ connections: run.concurrency, connect: { timeout: run.timeoutMs } });
  }

  async fetch(url: string, appetite: Appetite): Promise<Fetched> {
    for (let attempt = 1; ; attempt += 1) {
      await this.turn();
      const { waitMs, ...fetched } = await this.fetchOnce(url, appetite);
      const isBusy = fetched.status === 429 || fetched.status === 503;
      // A server may close an idle connection just as it is used again.
      if (fetched.trouble === 'no-answer' && attempt === 1) continue;
      if (!isBusy) return fetched;
      this.isSentAway ||= (waitMs ?? 0) > CRAWL_LIMITS.longestWaitMs;
      if (this.isSentAway || (waitMs === undefined && attempt === CRAWL_LIMITS.attempts)) return fetched;
      this.restsUntil = Math.max(this.restsUntil, Date.now() + (waitMs ?? FIRST_BACK_OFF_MS * 2 ** (attempt - 1)));
      if (attempt === CRAWL_LIMITS.attempts) return fetched;
    }
  }

  async allows(url: string): Promise<boolean> {
    if (this.ignoresRobots) return true;
    const robots = await this.robotsOf(url);
    return 'isAllowed' in robots && robots.isAllowed(url, PRODUCT) === true;
  }

  async sitemaps(url: string): Promise<{ url: string; isGuess: boolean }[]> {
    const robots = await this.robotsOf(url);
    const named = 'getSitemaps' in robots ? robots.getSitemaps() : [];
    const guesses = ['/sitemap.xml', 'sitemap.xml'].map((name) => ({ url: new URL(name, url).href, isGuess: true }));
    return [...named.map((each) => ({ url: URL.parse(each, url)?.href ?? each, isGuess: false })), ...guesses];
  }

  /** The failure instead, if the file is unreachable, which by RFC 9309 forbids everything. */
  robotsOf(url: string): Promise<Robots | Fetched> {
    const { origin } = new URL(url);
    const robots = this.robotsByOrigin.get(origin) ?? this.readRobots(`${origin}/robots.txt`);
    this.robotsByOrigin.set(origin, robots);
    return robots;
  }

  private async readRobots(url: string): Promise<Robots | Fetched> {
    const fetched = await fetchFile(this, this.territory, url, CRAWL_LIMITS.robotsBytes);
    const { status = 500, body } = fetched;
    if (status >= 500 || status === 429 || (status === 200 && !body)) return fetched;
    const robots = robotsParser(url, body?.toString() ?? '');
    const delayMs = this.ignoresRobots ? 0 : (robots.getCrawlDelay(PRODUCT) ?? 0) * 1000;
    this.delayMs = Math.min(Math.max(this.delayMs, delayMs), CRAWL_LIMITS.longestWaitMs);
    return robots;
  }

  private async turn(): Promise<void> {
    const wait = (): number => Math.max(this.restsUntil, this.nextTurn) - Date.now();
    while (wait() > 0) await sleep(wait());
    this.nextTurn = Date.now() + this.delayMs;
  }

  private async fetchOnce(url: string, appetite: Appetite): Promise<Fetched & { waitMs?: number }> {
    // One deadline for the whole answer, since a trickle never lets a connection fall idle.
    const deadline = new AbortController();
    const timer = setTimeout(() => deadline.abort(), this.run.timeoutMs);
    const failure = (error: unknown): Fetched => {
      const { message, code } = error as NodeJS.ErrnoException;
      return deadline.signal.aborted ? { trouble: 'timeout' } : { trouble: 'no-answer', cause: message || code };
    };
    try {
      const {
        statusCode: status,
        headers,
        body,
      } = await request(url, {
        dispatcher: this.agent,
        signal: deadline.signal,
        headers:
          Object.keys(this.credentials).length > 0 && this.territory.isTrusted(url)
            ? { ...HEADERS, ...this.credentials }
            : HEADERS,
      });
      const header = (name: string): string | undefined => {
        const value = headers[name];
        return Array.isArray(value) ? value[0] : value;
      };
      const [type = '', charset] = (header('content-type') ?? 'text/html')
        .toLowerCase()
        .split(/;.*charset="?([\w-]+)|;/);
      const location = [301, 302, 303, 307, 308].includes(status) ? header('location') : undefined;
      const facts = {
        status,
        type: type.trim(),
        charset,
        // Node reads a header as Latin-1; a browser escapes its bytes.
        location: location && escapedBytes(location),
        robotsTag: headers['x-robots-tag']?.toString(),
        refresh: header('refresh'),
        waitMs: waitAskedBy(header('retry-after')),
      };
      const most = status === 200 ? appetite(facts.type) : 0;
      if (most === 0) {
        // Reads a short body, which keeps the connection, and drops a long one.
        await body.dump().catch(() => {});
        return facts;
      }
      const packing = header('content-encoding')?.toLowerCase() ?? '';
      const unpack = packing === 'br' ? createBrotliDecompress : /gzip|deflate/.test(packing) && createUnzip;
      const { error, ...read } = await readAtMost(unpack ? pipeline(body, unpack(), () => {}) : body, most);
      return { ...facts, ...(error ? failure(error) : read) };
    } catch (error) {
      return failure(error);
    } finally {
      clearTimeout(timer);
    }
  }
}
