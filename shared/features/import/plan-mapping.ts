import { isDocument } from '../../base/documents';
import type { Edit } from '../../editing/edit';
import { requireFileType } from '../../editing/file-type';
import { keepingUrls } from '../../editing/keep-urls';
import { openedPages } from '../../editing/opened-pages';
import { HOME_ID, MAIN_LANGUAGE, revised, withWording, type Entry } from '../../model/entry';
import { hasUrl, type Claim } from '../../model/place';
import { emptyPatch, type Patch, type Target } from '../../model/rows';
import { ruleInForce } from '../../redirects/destination';
import { isSameRow } from '../../site/baseline';
import { requireNode } from '../../site/lookup';
import type { Site } from '../../site/site';
import { branchesOf, topmost } from '../../site/tree';
import { referringToHeirs } from '../pages/remove';
import { isTerm, leaveLanguages } from '../pages/retire';
import { asFolder, pinnedAt, placeByUrls, removeEmptyFolders, type Pinned } from './mapping-moves';
import { staysPut, usableRows, type MappingRow } from './mapping-rows';
import { Destinations } from './mapping-targets';
import { messages } from './messages';
import { tidyTitle, titleFromUrl } from './titles';

const t = messages.mapping;

export interface MappingCounts {
  moved: number;
  /** Pages whose visitors go to another page or site. */
  merged: number;
  /** Pages that answer 410. */
  removed: number;
  added: number;
  /** Old URLs that got another target. */
  redirected: number;
  /** Pages and old URLs that wait for a fate. */
  waiting: number;
}

/** Entries as they are being changed, since several rows may speak of one, a row for each language. */
function changing(edit: Edit, entries: Patch['entries']): (id: string, change: (entry: Entry) => Entry) => void {
  return (id, change) => entries.set(id, change(entries.get(id) ?? requireNode(edit.site, id).entry));
}

/** Writes the new titles and fields of the pages that are kept. */
function writeWording(edit: Edit, { kept }: Destinations): void {
  const patch = emptyPatch();
  const change = changing(edit, patch.entries);
  for (const { page, record } of kept.keys()) {
    const { id = '', language = MAIN_LANGUAGE } = page ?? {};
    const [title, { fields }] = [tidyTitle(record.newTitle), record];
    if (title) change(id, (entry) => withWording(entry, language, { title }));
    if (fields) change(id, (entry) => revised(entry, { fields: { ...entry.fields, ...fields } }));
  }
  edit.write(patch);
}

/** A page that the sheet wants at a URL. */
interface Wanted extends Pinned {
  readonly language: string;
  readonly url: string;
}

function wantedUrls(site: Site, { kept }: Destinations): Wanted[] {
  return [...kept].flatMap(([{ page, to, record }, url]) =>
    page && (to !== null || record.action !== undefined)
      ? { id: page.id, language: page.language, url, formerUrl: site.urlOf(page.id, page.language) }
      : [],
  );
}

/**
 * Pins the pages of one language that move, and then those that must stay though a page above them has moved or has
 * another title. Takes them out of `unpinned`.
 */
function pinKept(edit: Edit, unpinned: Set<Wanted>, language: string): Pinned[] {
  const { site } = edit;
  const pinned: Pinned[] = [];
  for (;;) {
    const patch = emptyPatch();
    const change = changing(edit, patch.entries);
    for (const page of unpinned) {
      const { id, url } = page;
      if (page.language !== language || site.urlOf(id, language) === url || site.entry(id)?.parent === null) continue;
      unpinned.delete(page);
      pinned.push(page);
      change(id, (entry) => pinnedAt(entry, language, url));
    }
    if (patch.entries.size === 0) return pinned;
    edit.write(patch);
  }
}

/** Adds the new pages of one language, or translates those that an earlier one has added. */
function addPages(edit: Edit, { added }: Destinations, language: string): Pinned[] {
  const entries = [...added].flatMap(([path, { id, row, language: own }]) => {
    if (own !== language) return [];
    const { title: oldTitle, newTitle, fields, action } = row.record;
    const isOwnRow = row.from === null || action === 'add';
    const title = tidyTitle(newTitle ?? (isOwnRow ? oldTitle : undefined)) ?? titleFromUrl(path);
    const type = isDocument(path) ? requireFileType(edit) : 'page';
    const entry =
      edit.site.entry(id) ??
      revised<Entry>(
        { id, parent: HOME_ID, order: 0, type, title, url: { mode: 'absent' } },
        { created: edit.now.slice(0, 'YYYY-MM-DD'.length), fields: isOwnRow ? fields : undefined },
      );
    return withWording(entry, language, { title, url: { mode: 'pinned', path } });
  });
  edit.put(entries);
  return entries.map(({ id }) => ({ id, formerUrl: null }));
}

/** Gives the kept and the new pages their URLs and places. Returns the parents that they had. */
function placePages(edit: Edit, destinations: Destinations, wanted: readonly Wanted[]): (string | null)[] {
  const { site } = edit;
  const unpinned = new Set(wanted);
  const formerParents: (string | null)[][] = [];
  // A page that takes another place for one language does so in all, which may shift URLs that were right.
  for (let isFirst = true, left = Infinity; unpinned.size < left; isFirst = false) {
    left = unpinned.size + Number(isFirst);
    for (const language of site.languages) {
      const { key } = language;
      const pinned = [...pinKept(edit, unpinned, key), ...(isFirst ? addPages(edit, destinations, key) : [])];
      formerParents.push(pinned.map(({ id }) => site.entry(id)?.parent ?? null));
      placeByUrls(edit, pinned, language);
    }
  }
  return formerParents.flat();
}

/** A fate keeps each visitor in their language, unless the row crosses into another. */
function asFate(target: Target, language: string): Target {
  if (target.kind !== 'entry') return target;
  const { language: own = MAIN_LANGUAGE, ...rest } = target;
  return own === language ? rest : { ...rest, language: own };
}

/** Gives each leaving page and old URL its fate. The entries of `removed` are now folders, to be removed if empty. */
function writeFates(
  edit: Edit,
  rows: readonly MappingRow[],
  destinations: Destinations,
  counts: MappingCounts,
): { removed: MappingRow[]; open: string[] } {
  const { site } = edit;
  const patch = emptyPatch();
  const change = changing(edit, patch.entries);
  const keptIds = new Set(Array.from(destinations.kept.keys(), ({ page }) => page?.id));
  const leaving = rows.filter(
    (row) =>
      row.from !== null && !destinations.kept.has(row) && !staysPut(row) && (row.record.action !== 'add' || row.page),
  );
  const leavingUrls = new Set(leaving.flatMap(({ page }) => (page && site.urlOf(page.id, page.language)) ?? []));
  /** The whole page goes with its main language, or without that with the first, if all its languages go. */
  const takesEntry = ({ id, language }: Pick<Claim, 'id' | 'language'>): boolean => {
    const places = site.node(id)?.places.filter(hasUrl) ?? [];
    const isFirst = places[0]?.language === language && places.every(({ url }) => leavingUrls.has(url));
    return !keptIds.has(id) && (language === MAIN_LANGUAGE || isFirst);
  };
  const removed: MappingRow[] = [];
  const losingUrl: Pick<Claim, 'id' | 'language'>[] = [];
  const open: string[] = [];
  for (const row of leaving) {
    const {
      from,
      page,
      log,
      line,
      record: { status },
    } = row;
    if (from === null) continue;
    const target = destinations.targetOf(row);
    const node = page && site.urlOf(page.id, page.language) !== null ? site.node(page.id) : undefined;
    const isOpen = target.kind === 'undecided';
    const fate = isOpen || !page ? null : { target: asFate(target, page.language), status };
    const hasFate = page !== undefined && isSameRow(site.fates.get(page.id), fate);
    if (page && takesEntry(page)) {
      // What the sheet leaves open, the user may have decided since.
      if (!node && (isOpen || hasFate)) continue;
      patch.fates.set(page.id, fate);
      if (node) removed.push(row);
      if (node && isTerm(site, node)) losingUrl.push(...node.places);
      else if (node) change(page.id, () => asFolder(site, node));
    } else {
      const old = ruleInForce(site, from);
      if (!node && (isOpen || (old ? old.status === status && isSameRow(old.target, target) : hasFate))) continue;
      if (node && page) losingUrl.push(page);
      const origin = { file: log.reading.file, line };
      // A picture in the same step becomes the next publication, which this rule must beat.
      patch.rules.set(from, {
        source: from,
        target,
        status,
        since: site.history.lastId + Number(!site.history.latestAt(from) && !!node),
        origin,
      });
    }
    const ofPage = target.kind === 'gone' ? 'removed' : 'merged';
    if (isOpen) open.push(from);
    else counts[node ? ofPage : 'redirected'] += 1;
  }
  const below = branchesOf(topmost(removed.flatMap(({ page }) => site.node(page?.id ?? '') ?? [])));
  keepingUrls(edit, below, () => edit.write(patch));
  leaveLanguages(
    edit,
    losingUrl.filter(({ id }) => !patch.entries.has(id)),
  );
  return { removed, open };
}

/** A reference to a merged page goes to the page that takes its visitors. */
function referToHeirs(edit: Edit, removed: readonly MappingRow[]): void {
  const { site } = edit;
  const heirs = removed.flatMap(({ page }) => {
    const target = page && site.fates.get(page.id)?.target;
    const heir = target?.kind === 'entry' ? site.node(target.id) : undefined;
    return page && heir ? [[page.id, heir] as const] : [];
  });
  edit.put(referringToHeirs(site, new Map(heirs)));
}

/** Carries out the rows of mapping sheets in the draft. A current URL that is no page by now is an old one. */
export function planMapping(edit: Edit, all: readonly MappingRow[]): MappingCounts {
  const { site } = edit;
  const counts = { moved: 0, merged: 0, removed: 0, added: 0, redirected: 0, waiting: 0 };
  const rows = usableRows(site, all);
  if (rows.length === 0) return counts;
  const destinations = new Destinations(site, rows, () => edit.newId());
  const { removed, open } = writeFates(edit, rows, destinations, counts);
  const wanted = wantedUrls(site, destinations);
  counts.moved = wanted.filter(({ url, formerUrl }) => url !== formerUrl).length;
  counts.added = destinations.added.size;
  writeWording(edit, destinations);
  const formerParents = placePages(edit, destinations, wanted);
  referToHeirs(edit, removed);
  removeEmptyFolders(edit, [...formerParents, ...removed.map(({ page }) => page?.id ?? null)]);
  for (const { log, line, page } of removed)
    if (site.node(page?.id ?? '')) log.note(line, 'accepted', () => t('children'));
  for (const { message } of openedPages({ edit, changes: edit.changeSet() })) rows[0]?.log.warnings.push(message);
  // Another page may have moved onto the URL, and answers it.
  counts.waiting = open.filter((url) => !site.liveAt(url)).length;
  return counts;
}
