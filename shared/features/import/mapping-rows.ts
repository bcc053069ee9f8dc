import { splitFragment } from '../../base/address';
import { displayUrl, splitOrigin, splitQuery, withOtherSlash } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { Claim } from '../../model/place';
import { ruleInForce } from '../../redirects/destination';
import type { Site } from '../../site/site';
import { FileLog, type RowSource } from './file-log';
import { messages } from './messages';
import { noRecords, type MappingRecord } from './records';

const t = messages.mapping;

/** A row of a mapping sheet, with its URLs as keys. */
export interface MappingRow extends RowSource {
  readonly record: MappingRecord;
  /** Null for a new page. */
  readonly from: string | null;
  /** With any fragment, and perhaps on another site. */
  readonly to: string | null;
  /** The page that has `from`, or had it when that was published. Undefined for a URL that only redirects. */
  page?: Pick<Claim, 'id' | 'language'>;
}

const holderOf = (site: Site, url: string): Claim | undefined => {
  const record = site.history.latestAt(url);
  return record?.until === null ? record : site.index.holderOf(url);
};

/** The sheet for a move to a new domain names the pages by the address that they are leaving. */
function afterDomainMove(site: Site, url: string): string {
  const host = site.hosts.of(url);
  const isLeft = host?.wasMainUntil !== undefined && !site.homeOf(host.prefix) && site.hosts.covers(url);
  return isLeft ? site.hosts.main.root + site.hosts.belowRoot(url) : url;
}

/** A sheet that keeps its pages on a host that the site lacks would remove them all, and send their visitors there. */
function refuseUnknownAddress(site: Site, { reading }: FileLog, rows: readonly MappingRow[]): void {
  const origins = rows.flatMap((row) => (row.to === null ? [] : { row, origin: splitOrigin(row.to)[0] }));
  for (const [origin, same] of Map.groupBy(origins, (each) => each.origin)) {
    if (site.hosts.withOrigin(origin) || same.length <= origins.length / 2) continue;
    const kept = same.find(({ row }) => row.record.action === 'keep' || row.from === `${site.hosts.main.root}/`);
    if (kept) refuse('ambiguous-import', `${reading.file}: ${t('otherAddress', { origin, line: kept.row.line })}`);
  }
}

export function mappingRowsOf(site: Site, log: FileLog): MappingRow[] {
  const rows = log.reading.mapping.flatMap((record): MappingRow[] => {
    const { line } = record;
    const written = log.keyOf(line, record.from ?? record.to ?? '', site.hosts);
    const target = written !== null && record.to !== undefined ? log.address(line, record.to) : undefined;
    if (written === null || target === null) return [];
    const key = afterDomainMove(site, written);
    const to = target ? afterDomainMove(site, site.hosts.format(target)) : null;
    if (record.from === undefined) return [{ log, line, record, from: null, to: key }];
    // Sheets are typed by hand, with or without the slash at the end.
    const twin = withOtherSlash(key);
    const from = !holderOf(site, key) && twin !== to && holderOf(site, twin) ? twin : key;
    return [{ log, line, record, from, to: to === key ? from : to }];
  });
  refuseUnknownAddress(site, log, rows);
  return rows;
}

/** The sheet's current URLs that are news to the site, as the rows of a picture of the live site. */
export function unknownUrlsOf(site: Site, log: FileLog, rows: readonly MappingRow[]): FileLog {
  const records = noRecords('pages');
  const hasPages = site.tree.nodes.size > 1;
  for (const { line, from, to, record } of rows) {
    if (from === null || site.history.latestAt(from) || ruleInForce(site, from)) continue;
    const holder = site.index.holderOf(from);
    if (record.action === 'add' || (holder && (hasPages || site.history.lastId > 0))) continue;
    if (!record.isOld) {
      records.pages.push({ line, url: from, title: record.title });
      const [twin] = site.index.twinsOf(from);
      const names = { url: displayUrl(from), twin: twin && displayUrl(twin.url) };
      if (hasPages) log.note(line, 'accepted', () => t(twin ? 'unknownTwin' : 'unknown', names));
    } else if (to === null && record.action !== 'gone') records.oldUrls.push({ line, url: from });
  }
  // The rows have their outcomes in the sheet's own log.
  return new FileLog({ ...log.reading, ...records });
}

export const staysPut = ({ from, to, page, record: { action } }: MappingRow): boolean =>
  from !== null &&
  (to === null
    ? action === 'keep' || action === undefined || (action === 'add' && page !== undefined)
    : splitFragment(to)[0] === from && !leaves(action));

const leaves = (action: MappingRecord['action']): boolean => action === 'remove' || action === 'open';

/** The first row for each page and old URL, tied to its page. The others are noted. */
export function usableRows(site: Site, rows: readonly MappingRow[]): MappingRow[] {
  const firsts = new Map<string, MappingRow>();
  return rows.filter((row) => {
    const { log, line, from, to, record } = row;
    const url = from ?? to ?? '';
    const claim = from === null ? undefined : holderOf(site, from);
    const entry = claim && site.entry(claim.id);
    const key = claim ? `${claim.id} ${claim.language} ${claim.role}` : `${from === null} ${url}`;
    const first = firsts.get(key);
    const names = { url: displayUrl(url), title: entry?.title };
    if (first?.to === to && first.record.action === record.action)
      log.note(line, 'duplicate', () => messages.common('sameUrl', { ...names, place: log.placeOf(first) }));
    else if (first) log.note(line, 'rejected', () => t('conflict', { place: log.placeOf(first) }));
    else if (entry && claim.role !== 'page') log.note(line, 'rejected', () => t('alias', names));
    else if (entry?.parent === null && !staysPut(row)) log.note(line, 'rejected', () => t('home'));
    else {
      if (claim && to === null && record.action === undefined) log.note(line, 'accepted', () => t('silent'));
      if (!entry && record.action === 'keep' && staysPut(row)) log.note(line, 'accepted', () => t('notKept', names));
      firsts.set(key, row);
      row.page = claim;
      return true;
    }
    return false;
  });
}

/** The URL that a row names as a page's own: one of this site, without a fragment. */
export const pageUrlOf = (site: Site, { to }: MappingRow): string | null =>
  to !== null && site.hosts.covers(to) && !splitQuery(to)[0].startsWith('//') ? splitFragment(to)[0] : null;
