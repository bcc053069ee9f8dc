import { isDocument } from '../../base/documents';
import type { Edit } from '../../editing/edit';
import { requireFileType } from '../../editing/file-type';
import { openedPages } from '../../editing/opened-pages';
import { HOME_ID, MAIN_LANGUAGE, revised, withWording, type Entry } from '../../model/entry';
import { emptyPatch, type Patch } from '../../model/rows';
import { requireNode } from '../../site/lookup';
import type { Site } from '../../site/site';
import { referToHeirs, writeFates } from './mapping-fates';
import { pinnedAt, placeByUrls, removeEmptied, type Pinned } from './mapping-moves';
import { usableRows, type MappingRow } from './mapping-rows';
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
function addPages(edit: Edit, added: Destinations['added'], language: string): Pinned[] {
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

/** Gives the new pages, and the kept ones that lack them, their URLs and places. Returns the parents that they had. */
function placePages(edit: Edit, unpinned: Set<Wanted>, added?: Destinations['added']): (string | null)[] {
  const { site } = edit;
  return site.languages.flatMap((language) => {
    const pinned = [...pinKept(edit, unpinned, language.key), ...(added ? addPages(edit, added, language.key) : [])];
    const formerParents = pinned.map(({ id }) => site.entry(id)?.parent ?? null);
    placeByUrls(edit, pinned, language);
    return formerParents;
  });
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
  const unpinned = new Set(wanted);
  const formerParents = [placePages(edit, unpinned, destinations.added)];
  referToHeirs(edit, removed);
  // Another reference, or another place in one language, may shift URLs that were right. No page is pinned twice, so this ends.
  do formerParents.push(placePages(edit, unpinned));
  while (formerParents.at(-1)?.length);
  removeEmptied(edit, formerParents.flat(), new Set(removed.flatMap(({ page }) => page?.id ?? [])));
  for (const { log, line, page } of removed)
    if (site.node(page?.id ?? '')) log.note(line, 'accepted', () => t('children'));
  for (const { message } of openedPages({ edit, changes: edit.changeSet() })) rows[0]?.log.warnings.push(message);
  // Another page may have moved onto the URL, and answers it.
  counts.waiting = open.filter((url) => !site.liveAt(url)).length;
  return counts;
}
