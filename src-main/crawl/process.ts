// The entry of the crawler's process. It lives no longer than the process that started it.
import { setAppLanguage } from '@shared/translations';
import { refusalOfFailure } from '../store/unreadable';
import { Crawler } from './crawler';
import type { FromCrawler, ToCrawler } from './launch';

const REPORT_INTERVAL_MS = 250;

const tell = (message: FromCrawler): void => void process.send?.(message);

async function crawl({ language, order }: ToCrawler): Promise<void> {
  setAppLanguage(language);
  try {
    const crawler = new Crawler(order);
    setInterval(() => tell({ status: crawler.status() }), REPORT_INTERVAL_MS);
    tell({ outcome: { ok: true, value: await crawler.run() } });
  } catch (error) {
    tell({ outcome: { ok: false, refusal: refusalOfFailure(error) } });
  }
}

process.once('disconnect', () => process.exit());
process.once('message', (message: ToCrawler) => void crawl(message));
