import { definedOnly } from '../../base/collections';
import { displayUrl } from '../../base/paths';
import { MAIN_LANGUAGE, type Entry } from '../../model/entry';
import type { Claim } from '../../model/place';
import type { Site } from '../../site/site';
import { inMainLanguage } from './languages';
import { messages } from './messages';
import type { PageRow } from './page-rows';
import type { PageRecord } from './records';

const t = messages.common;

/** One entry that an import speaks of. Each stage of the plan fills in more. */
export interface Subject {
  /** One for each language, the main one first. None for a folder that stands in for a missing parent. */
  readonly rows: PageRow[];
  sourceId?: string;
  id: string;
  /** The entry that it is already, as published where it has been. */
  existing?: Entry;
  /** It was recognised by a URL other than its published one, so the file's URL says nothing new. */
  seenAt?: 'draft-url' | 'former-url';
  parent: string | null;
  isFolder?: boolean;
  /** A folder's path, and its title where no row gives one. */
  path?: string;
  title?: string;
  /** Its place in the files, and in the end its order among its siblings. */
  position: number;
}

export interface Subjects {
  all: Subject[];
  /** Duplicates too lead to the subject that they repeat. */
  readonly byRecord: Map<PageRecord, Subject>;
  readonly bySourceId: Map<string, Subject>;
  readonly byUrl: Map<string, Subject>;
}

const OUTLINE_KEY = 'outline:';

export const isOutlineKey = (sourceId: string): boolean => sourceId.startsWith(OUTLINE_KEY);

/** Two 32-bit FNV hashes side by side. */
function hashOf(text: string): string {
  let [a, b] = [0x811c9dc5, 0x2f4a7c15];
  for (let index = 0; index < text.length; index += 1) {
    a = Math.imul(a ^ text.charCodeAt(index), 0x01000193);
    b = Math.imul(b ^ text.charCodeAt(index), 0x5bd1e995) ^ (b >>> 15);
  }
  return `${(a >>> 0).toString(36)}.${(b >>> 0).toString(36)}`;
}

const rowIn = (subject: Subject, language: string): PageRow | undefined =>
  subject.rows.find((row) => row.language === language);

/** The main language before the others, and in each a page's present URL before its former ones. */
function mainFirst(site: Site, rows: readonly PageRow[]): PageRow[] {
  const ranks = Map.groupBy(
    rows,
    ({ url, language }) =>
      2 * Number(language !== MAIN_LANGUAGE) + Number(url !== null && Boolean(site.history.latestAt(url)?.until)),
  );
  return [0, 1, 2, 3].flatMap((rank) => ranks.get(rank) ?? []);
}

/** Gathers rows into one subject for each page, with its translations, and notes the rows that repeat another. */
export function gatherSubjects(site: Site, rows: readonly PageRow[]): Subjects {
  const subjects: Subjects = { all: [], byRecord: new Map(), bySourceId: new Map(), byUrl: new Map() };
  const { all, byRecord, bySourceId, byUrl } = subjects;

  // A page with neither id nor URL is known by its title and place, so that it is found again after a move.
  const outlineKey = ({ parent, parentKey = '', title }: PageRecord): string => {
    const above = parent ? byRecord.get(parent) : undefined;
    return OUTLINE_KEY + hashOf(`${above?.sourceId ?? above?.rows[0]?.url ?? parentKey}\n${title}`);
  };
  const holderOf = (url: string | null | undefined): string | undefined =>
    url ? site.history.latestAt(url)?.id : undefined;
  const translatedBy = ({ url, language, alternates }: PageRow): Subject | undefined => {
    if (url === null || site.languages.length === 1) return undefined;
    const fallsBack =
      language !== MAIN_LANGUAGE && site.languages.some(({ key, fallback }) => key === language && fallback);
    const own = holderOf(url);
    return (fallsBack ? [...alternates, inMainLanguage(site, url, language)] : alternates)
      .flatMap((alternate) => byUrl.get(alternate) ?? [])
      .find((other) => !rowIn(other, language) && (!own || (holderOf(other.rows[0]?.url) ?? own) === own));
  };

  const claimAt = ({ url, record }: PageRow): Claim | undefined => {
    if (url === null) return undefined;
    const published = site.history.latestAt(record.formerUrl ?? url);
    return published?.until === null ? published : (site.index.holderOf(url) ?? published);
  };
  // An alias that has never been public says nothing of the live site, which may have a page of its own there.
  const aliasAt = (row: PageRow): Claim | undefined => {
    const known = row.url === null || row.record.id !== undefined ? undefined : site.history.latestAt(row.url);
    const held = known && site.index.holderOf(known.url);
    return held && held.id === known.id && held.role !== 'page' && claimAt(row)?.role !== 'page' ? held : undefined;
  };
  // The URLs of one entry are one page, though the file does not link them.
  const byEntry = new Map<string, Subject>();
  const entryOf = (row: PageRow): string | undefined => {
    const claim = site.languages.length === 1 ? undefined : claimAt(row);
    return claim?.role === 'page' ? claim.id : undefined;
  };
  const knownWith = (row: PageRow): Subject | undefined => {
    const subject = byEntry.get(entryOf(row) ?? '');
    return subject && !rowIn(subject, row.language) ? subject : undefined;
  };

  for (const row of site.languages.length === 1 ? rows : mainFirst(site, rows)) {
    const { record, url, log, line, language } = row;
    const alias = aliasAt(row);
    if (alias) {
      const names = { url: displayUrl(alias.url), title: site.entry(alias.id)?.title };
      log.note(line, 'duplicate', () => messages.mapping('alias', names), record.url);
      continue;
    }
    let sourceId = record.id ?? (url === null ? outlineKey(record) : undefined);
    const sameUrl = url === null ? undefined : byUrl.get(url);
    const sameId = sourceId === undefined ? undefined : bySourceId.get(sourceId);
    const rival = sameId && rowIn(sameId, language);
    const repeated = sameUrl ?? (rival && url === null ? sameId : undefined);
    if (repeated) {
      byRecord.set(record, repeated);
      if (sourceId !== undefined && !sameId) bySourceId.set(sourceId, repeated);
      const first = repeated.rows.find((each) => each.url === url) ?? rival ?? row;
      // A second file may know what the first did not, as a crawl has the titles that a sitemap lacks.
      if (first.log !== log) first.record = { ...record, ...definedOnly(first.record) };
      if (first.log !== log && !sameId) repeated.sourceId ??= record.id;
      const sameKey = record.id === undefined ? 'sameTitle' : 'sameId';
      const key = sameUrl ? 'sameUrl' : sameKey;
      if (record.implied) continue;
      log.note(
        line,
        'duplicate',
        () => t(key, { url: displayUrl(url ?? ''), id: record.id, title: record.title, place: log.placeOf(first) }),
        record.url,
      );
      continue;
    }
    if (rival) {
      log.note(line, 'accepted', () => t('reusedId', { id: record.id, place: log.placeOf(rival) }));
      sourceId = undefined;
    }
    let subject = rival ? undefined : (sameId ?? translatedBy(row) ?? knownWith(row));
    if (subject) subject.rows.push(row);
    else all.push((subject = { rows: [row], sourceId, id: '', parent: null, position: all.length }));
    if (record.parent !== undefined) byRecord.set(record, subject);
    if (sourceId !== undefined) bySourceId.set(sourceId, subject);
    if (url !== null) byUrl.set(url, subject);
    const entry = entryOf(row);
    if (entry !== undefined && !byEntry.has(entry)) byEntry.set(entry, subject);
  }
  return subjects;
}
