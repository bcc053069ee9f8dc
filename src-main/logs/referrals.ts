import { parseAddress } from '@shared/base/address';
import { addTo } from '@shared/base/collections';
import { escapedBytes } from '@shared/base/paths';
import type { Referral } from '../store/log-tables';

const MOST_HELD = 200_000;
const MOST_FOR_A_URL = 10;
const LONGEST = 500;

/** The pages that people came from, without their queries, which may say who they are. */
export class Referrals {
  /** By URL and referrer, with a line break between. */
  private readonly visits = new Map<string, number>();

  add(url: string, referrer: string): void {
    if (referrer.length < 'http://a'.length) return;
    const end = referrer.search(/[?#;]/);
    const page = end < 0 ? referrer : referrer.slice(0, end);
    if (page.length > LONGEST) return;
    // Joining makes a string of its own, where adding would keep the slices.
    addTo(this.visits, [url, page].join('\n'));
    if (this.visits.size < MOST_HELD) return;
    for (let least = 1; this.visits.size > MOST_HELD / 2; least *= 2)
      for (const [pair, count] of this.visits) if (count <= least) this.visits.delete(pair);
  }

  urls(): Set<string> {
    return new Set(Array.from(this.visits.keys(), (pair) => pair.slice(0, pair.indexOf('\n'))));
  }

  /** The most used for each URL that is kept. */
  list(isKept: (url: string) => boolean): Referral[] {
    const byUrl = new Map<string, Map<string, number>>();
    for (const [pair, visits] of this.visits) {
      const [url = '', written = ''] = pair.split('\n');
      const address = isKept(url) ? parseAddress(escapedBytes(written)) : null;
      if (!address?.origin) continue;
      if (!byUrl.has(url)) byUrl.set(url, new Map());
      addTo(byUrl.get(url) as Map<string, number>, address.origin + address.path, visits);
    }
    return [...byUrl].flatMap(([url, pages]) =>
      Array.from(pages, ([referrer, visits]) => ({ url, referrer, visits }))
        .sort((a, b) => b.visits - a.visits)
        .slice(0, MOST_FOR_A_URL),
    );
  }
}
