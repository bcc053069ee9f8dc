import { displayUrl, prefixesOf, splitQuery, withOtherSlash } from '../../base/paths';
import { withoutTracking } from '../../base/tracking';
import type { Edit } from '../../editing/edit';
import { emptyPatch } from '../../model/rows';
import { isSameRow } from '../../site/baseline';
import { Site } from '../../site/site';
import { keptContent } from '../matching/content';
import { FileLog, type RowSource } from './file-log';
import { messages } from './messages';
import type { PageRow } from './page-rows';
import type { TrafficRecord } from './records';
import type { StrayUrl } from './report';
import type { Targets } from './rule-targets';

const t = messages.common;

function hasFate(site: Site, url: string): boolean {
  const isDecided = (source: string): boolean => (site.rules.get(source)?.target.kind ?? 'undecided') !== 'undecided';
  return (
    site.history.latestAt(url) !== undefined ||
    [url, splitQuery(url)[0]].some(isDecided) ||
    [...prefixesOf(url)].some((prefix) => isDecided(`${prefix}*`))
  );
}

/** Makes each URL that is neither a page nor redirected wait for a fate. Returns how many now do. */
export function planOldUrls(edit: Edit, logs: readonly FileLog[], targets: Targets): number {
  const { site } = edit;
  const patch = emptyPatch();
  const seen = new Map<string, RowSource>();
  for (const log of logs) {
    for (const { line, url: written, former: said } of log.reading.oldUrls) {
      const key = log.keyOf(line, written, site.hosts);
      if (key === null) continue;
      const [path, query] = splitQuery(key);
      const source = path + withoutTracking(query);
      const note = (key: 'sameUrl' | 'isPage' | 'hasFate', first?: RowSource): void =>
        log.note(line, first ? 'duplicate' : 'set-aside', () =>
          t(key, { url: displayUrl(source), place: first && log.placeOf(first) }),
        );
      const first = seen.get(source);
      if (first) {
        note('sameUrl', first);
        continue;
      }
      seen.set(source, { log, line });
      if (targets.liveAt(source) || site.liveAt(source) || site.liveAt(path)) note('isPage');
      else if (hasFate(site, source)) note('hasFate');
      else {
        const known = site.rules.get(source);
        const former = keptContent(known?.former, said);
        if (known && isSameRow(known.former, former)) continue;
        const origin = { file: log.reading.file, line };
        patch.rules.set(source, {
          source,
          target: { kind: 'undecided' },
          status: 301,
          since: site.history.lastId,
          origin,
          ...known,
          ...(former && { former }),
        });
      }
    }
  }
  edit.write(patch);
  return patch.rules.size;
}

/** Sets the clicks of each URL listed, and leaves the others' as they are. `traffic` is how many URLs got a figure. */
export function planTraffic(
  edit: Edit,
  logs: readonly FileLog[],
  pages: readonly PageRow[],
  targets: Targets,
): { traffic: number; strays: StrayUrl[] } {
  const { site } = edit;
  const patch = emptyPatch();
  for (const { url, record } of pages)
    if (url !== null && record.clicks !== undefined) patch.traffic.set(url, { clicks: record.clicks });
  const rows = new Map<string, RowSource>();
  const firsts = new Map<string, RowSource>();
  const strays: string[] = [];
  const isKnown = (url: string): boolean =>
    Boolean(targets.liveAt(url) ?? site.history.latestAt(url) ?? site.rules.get(url) ?? site.liveAt(url));
  const count = (log: FileLog, { line, url: written, clicks, cells }: TrafficRecord): void => {
    const key = log.keyOf(line, written, site.hosts);
    if (key === null) return;
    // Reports list a page apart for each device, host, campaign and anchor, and often with or without its slash.
    const [path, query] = splitQuery(key);
    const whole = path + withoutTracking(query);
    const known = [key, whole, path, withOtherSlash(path)].find(isKnown);
    const url = known ?? whole;
    const rowKey = cells?.join('\n') ?? `${written}\n${clicks}`;
    const [repeated, first] = [rows.get(rowKey), firsts.get(url)];
    if (repeated)
      return log.note(line, 'duplicate', () => t('sameUrl', { url: written, place: log.placeOf(repeated) }));
    rows.set(rowKey, { log, line });
    if (first) log.note(line, 'accepted', () => t('summed', { place: log.placeOf(first) }));
    else firsts.set(url, { log, line });
    if (!first && known === undefined && !hasFate(site, url)) strays.push(url);
    patch.traffic.set(url, { clicks: clicks + (first ? (patch.traffic.get(url)?.clicks ?? 0) : 0) });
  };
  for (const log of logs) {
    const { reading } = log;
    const earlier = strays.length;
    for (const record of reading.traffic) count(log, record);
    if (strays.length > earlier)
      log.assumptions.push({
        text: t('strayTraffic', { count: strays.length - earlier }),
        alternatives: [{ kind: 'old-urls' }],
      });
    // These rows have their outcomes as old URLs, so what is noted of them here is dropped.
    const aside = new FileLog(reading);
    for (const { clicks, ...record } of reading.oldUrls) if (clicks !== undefined) count(aside, { ...record, clicks });
  }
  edit.write(patch);
  const listed = strays.map((url) => ({ url, clicks: patch.traffic.get(url)?.clicks ?? 0 }));
  return { traffic: patch.traffic.size, strays: listed.sort((a, b) => b.clicks - a.clicks) };
}
