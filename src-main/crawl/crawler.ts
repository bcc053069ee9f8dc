import { setImmediate } from 'node:timers/promises';
import { refuse } from '@shared/base/refusal';
import type { CrawlResult, CrawlRun, CrawlStatus } from '@shared/features/crawl/contract';
import { CRAWL_LIMITS } from '@shared/features/crawl/limits';
import { hasFailed, type CrawlVisit, type Ending } from '@shared/features/crawl/lines';
import { readJob } from './crawl-file';
import { Folder } from './folder';
import { Frontier } from './frontier';
import { messages } from './messages';
import { isHtml, type Fetched } from './origin';
import { seedFromSitemaps } from './sitemaps';
import { Territory } from './territory';
import { visitOf } from './visit';
import { Web } from './web';

const t = messages.start;

export interface CrawlOrder extends CrawlRun {
  readonly path: string;
  /** Whole URLs, or paths, to ask for whether or not anything links to them. */
  readonly seeds: readonly string[];
}

const causeOf = ({ status, trouble, cause }: Pick<Fetched, 'status' | 'trouble' | 'cause'>): string =>
  trouble ? (cause ?? messages.sitemap('timeout')) : messages.sitemap('status', { status });

/** Does the job of one crawl file, from where that ends. */
export class Crawler {
  private readonly territory: Territory;
  private readonly frontier: Frontier;
  private readonly origin: Web | Folder;
  private failuresInARow = 0;
  /** The visits that are not recorded yet, and those of them that wait for the server. */
  private running = 0;
  private asking = 0;

  constructor(private readonly order: CrawlOrder) {
    const job = readJob(order.path);
    this.territory = new Territory(job);
    this.frontier = new Frontier(order.path, this.territory, order.maxVariants);
    this.origin = job.isFolder
      ? new Folder(job.start, this.territory.realRoot)
      : new Web(this.territory, order, job.ignoresRobots);
  }

  status(): CrawlStatus {
    const { tally, waiting } = this.frontier;
    const restMs = this.origin instanceof Web ? this.origin.restsUntil - Date.now() : 0;
    const restSeconds = Math.max(0, Math.ceil(restMs / 1000));
    return { ...tally.counts, waiting: waiting + this.running, restSeconds, branches: tally.branches() };
  }

  async run(): Promise<CrawlResult> {
    const { origin, territory, frontier } = this;
    const home = await this.enter();
    await seedFromSitemaps(origin, territory, frontier, home);
    if (origin instanceof Folder) this.seed('folder', origin.urls());
    this.seed('caller', this.order.seeds);
    await this.drain();
    const end = frontier.waiting === 0 ? 'complete' : (this.obstacle() ?? 'max-pages');
    frontier.record({ end });
    return { ...this.status(), end };
  }

  private seed(from: 'folder' | 'caller', given: readonly string[]): void {
    const { territory, frontier } = this;
    const urls = given
      .map((url) => (url.startsWith('/') ? new URL(territory.realRoot).origin + url : url))
      .filter((url) => territory.includes(url))
      .map((url) => frontier.numberOf(url));
    if (urls.length > 0) frontier.record({ seeds: { from, urls } });
  }

  /** Follows the start to a page, and returns where that was asked for. Refuses a site that lets nobody in. */
  private async enter(): Promise<string> {
    const { territory, frontier, origin } = this;
    let id = frontier.numberOf(territory.start);
    frontier.record({});
    for (;;) {
      const url = frontier.urls[id] ?? '';
      const asked = territory.askedAt(url);
      if (asked === null) refuse('other-host', t('otherHost', { url }));
      if (origin instanceof Folder) return asked;
      if (!(await origin.allows(asked))) {
        const robots = await origin.robotsOf(asked);
        if ('isAllowed' in robots) refuse('robots', t('robots', { url: asked }));
        if (robots.status === undefined) refuse('no-server', t('noServer', { url: asked, cause: causeOf(robots) }));
        refuse('robots', t('noRobots', { cause: causeOf(robots) }));
      }
      if (!frontier.take(id)) return asked;
      const visit = this.read(id, asked, await this.fetch(asked));
      // Left out of the file, so that resuming asks again.
      if (visit.status === 401 || visit.status === 403)
        refuse('not-let-in', t('notLetIn', { url: asked, status: visit.status }));
      if (hasFailed(visit)) refuse('no-server', t('noServer', { url: asked, cause: causeOf(visit) }));
      frontier.record({ visit });
      if (visit.location === undefined || frontier.traps.trapAt(visit.location, frontier.urls[visit.location] ?? ''))
        return asked;
      id = visit.location;
    }
  }

  private obstacle(): Ending | undefined {
    const isSentAway = this.origin instanceof Web && this.origin.isSentAway;
    if (isSentAway || this.failuresInARow >= CRAWL_LIMITS.failuresInARow) return 'server-down';
    return this.frontier.urls.length > CRAWL_LIMITS.knownUrls ? 'max-urls' : undefined;
  }

  private drain(): Promise<void> {
    const { frontier, order } = this;
    const { promise, resolve, reject } = Promise.withResolvers<void>();
    const hasRoom = (): boolean =>
      this.asking < order.concurrency &&
      frontier.tally.counts.pages + this.running < order.maxPages &&
      !this.obstacle();
    const fill = (): void => {
      for (let id; hasRoom() && (id = frontier.takeNext()) !== undefined;) {
        this.running += 1;
        this.asking += 1;
        visit(id).catch(reject);
      }
      if (this.running === 0) resolve();
    };
    const visit = async (id: number): Promise<void> => {
      const record = await this.ask(id);
      this.asking -= 1;
      // The next request goes out first, so that the server works while this page is read.
      fill();
      await setImmediate();
      record?.();
      this.running -= 1;
      fill();
    };
    fill();
    return promise;
  }

  /** Returns what records the answer. */
  private async ask(id: number): Promise<(() => void) | undefined> {
    const { frontier, origin } = this;
    const url = frontier.urls[id] ?? '';
    const asked = this.territory.askedAt(url);
    if (asked === null) return undefined;
    const trouble = frontier.traps.trapAt(id, url) ?? ((await origin.allows(asked)) ? undefined : 'robots');
    if (trouble) return () => frontier.record({ visit: { url: id, trouble } });
    const fetched = await this.fetch(asked);
    // An error page or a locked one is an answer: a site may have a whole branch of them.
    const isAnswer = fetched.status === 500 || fetched.status === 401;
    this.failuresInARow = hasFailed(fetched) && !isAnswer ? this.failuresInARow + 1 : 0;
    // In one go, or another page's line would take the URLs that this one has numbered.
    return () => frontier.record({ visit: this.read(id, asked, fetched) });
  }

  private fetch(asked: string): Promise<Fetched> {
    return this.origin.fetch(asked, (type) => (isHtml(type) ? CRAWL_LIMITS.pageBytes : 0));
  }

  private read(id: number, asked: string, fetched: Fetched): CrawlVisit {
    const base = this.origin instanceof Folder ? this.origin.baseOf(asked) : asked;
    return visitOf(id, base, fetched, this.territory, this.frontier);
  }
}
