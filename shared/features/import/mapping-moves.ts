import { once } from '../../base/collections';
import { baseOf, withoutTrailingSlash } from '../../base/paths';
import type { Edit } from '../../editing/edit';
import { AUTOMATIC, MAIN_LANGUAGE, revised, withWording, wordingIn, type Entry } from '../../model/entry';
import type { KindBehaviour } from '../../model/entry-types';
import { hasUrl, placeIn } from '../../model/place';
import { emptyPatch } from '../../model/rows';
import { whyNotUnder } from '../../site/allowed-parents';
import { isSameRow } from '../../site/baseline';
import type { SiteLanguage } from '../../site/place-rules';
import type { Site } from '../../site/site';
import { branchesOf, type TreeNode } from '../../site/tree';
import { addHome } from '../pages/homes';
import { ruleUnder } from './page-entries';
import { above } from './parents';
import { titleFromUrl } from './titles';

// Pages are first pinned where they are to end, which makes every URL final whatever the order of the rows.
// Then each takes the place in the tree that its URL shows, and follows its parent again.

/** A page that a sheet has pinned. */
export interface Pinned {
  readonly id: string;
  /** Its URL before. Null for a new page. */
  readonly formerUrl: string | null;
}

export const pinnedAt = (entry: Entry, language: string, path: string): Entry =>
  withWording(entry, language, { url: { mode: 'pinned', path }, suffix: undefined });

/** Pages come before folders. */
function nodesByBase(site: Site, language: string, wantedTree: KindBehaviour['tree']): Map<string, string> {
  const found = new Map<string, string>();
  for (const { entry, places } of site.tree.nodes.values()) {
    const place = placeIn(places, language);
    const { hasPage, tree, isFile } = site.behaviourOf(entry);
    if (!place || tree !== wantedTree || isFile || place.url?.includes('?')) continue;
    if (
      entry.parent === null ||
      !found.has(place.base) ||
      (hasPage && !site.urlOf(found.get(place.base) ?? '', language))
    )
      found.set(place.base, entry.id);
  }
  return found;
}

/**
 * Puts each page under the entry whose URL its own extends, with folders for any missing between. A page has one place
 * for all its languages, and the first of them decides it.
 */
export function placeByUrls(edit: Edit, pages: readonly Pinned[], { key: language, root }: SiteLanguage): void {
  const { site } = edit;
  if (pages.length === 0) return;
  const byBase = nodesByBase(site, language, 'pages');
  const termsByBase = once(() => nodesByBase(site, language, 'terms'));
  const entries = new Map<string, Entry>();
  const bases = new Map<string, string>();
  const lastOrders = new Map<string, number>();
  const under = (entry: Entry, parent: string): Entry => {
    const order = Math.floor(lastOrders.get(parent) ?? site.node(parent)?.children.at(-1)?.entry.order ?? 0) + 1;
    lastOrders.set(parent, order);
    return { ...entry, parent, order };
  };
  const baseOfParent = (id: string): string => bases.get(id) ?? site.baseOf(id, language);
  const homeAt = (base: string): string => {
    const host = site.hosts.of(`${base}/`) ?? site.hosts.main;
    return (site.homeOf(host.prefix) ?? addHome(edit, host)).entry.id;
  };
  const atBase = (base: string): string => {
    const found = byBase.get(base) ?? (['', root].includes(site.hosts.belowRoot(base)) ? homeAt(base) : undefined);
    if (found !== undefined) return found;
    const [parent, id] = [atBase(above(base)), edit.newId()];
    const folder: Entry = { id, parent, order: 0, type: 'folder', title: titleFromUrl(`${base}/`), url: AUTOMATIC };
    entries.set(id, under(withWording(folder, language, { url: ruleUnder(baseOfParent(parent), base) }), parent));
    byBase.set(base, id);
    bases.set(id, base);
    return id;
  };
  const mayHold = (parent: string, entry: Entry): boolean => {
    for (
      let step: string | null = parent;
      step !== null;
      step = (entries.get(step) ?? site.entry(step))?.parent ?? null
    )
      if (step === entry.id) return false;
    // A folder that is being made is looked through, like any other.
    let holder = parent;
    while (!site.node(holder) && entries.has(holder)) holder = entries.get(holder)?.parent ?? '';
    const node = site.node(holder);
    return !node || whyNotUnder(site, entry, node) === null;
  };
  const depthOf = ({ id }: Pinned): number => site.baseOf(id, language).split('/').length;
  for (const { id, formerUrl } of pages.toSorted((a, b) => depthOf(a) - depthOf(b))) {
    let entry = site.entry(id);
    const rule = entry && wordingIn(entry, language)?.url;
    if (!entry || rule?.mode !== 'pinned' || entry.parent === null) continue;
    const { path } = rule;
    const directory = above(baseOf(path));
    // Where only the last segment changes, the tree may know better than the URL.
    const keepsPlace =
      site.node(id)?.places.find(hasUrl)?.language !== language ||
      (formerUrl !== null &&
        above(baseOf(formerUrl)) === directory &&
        (site.urlOf(entry.parent, language) !== null || site.baseOf(entry.parent, language) === directory));
    const isPage = site.behaviourOf(entry).tree === 'pages';
    const wanted = keepsPlace
      ? entry.parent
      : isPage
        ? atBase(directory)
        : (termsByBase().get(directory) ?? entry.parent);
    const parent = wanted === entry.parent || mayHold(wanted, entry) ? wanted : entry.parent;
    if (parent !== entry.parent || (formerUrl === null && !keepsPlace)) entry = under(entry, parent);
    const original = edit.original(id);
    const wasPinned = original && isSameRow(wordingIn(original, language)?.url, rule);
    entries.set(id, wasPinned ? entry : withWording(entry, language, { url: ruleUnder(baseOfParent(parent), path) }));
  }
  edit.put(entries.values());
  // A page may have been refused the folder that was made for it.
  if (bases.size > 0) removeEmptied(edit, bases.keys());
}

/** A leaving page as a folder, so that what is below it keeps its URL. */
export function asFolder(site: Site, { entry, parent }: TreeNode): Entry {
  const base = withoutTrailingSlash(site.baseOf(entry.id, MAIN_LANGUAGE));
  const url = ruleUnder(parent && site.baseOf(parent.entry.id), base);
  return revised(entry, { type: 'folder', url, suffix: undefined, held: undefined, aliases: undefined });
}

/** Removes those of these folders and leaving entries that hold nothing, and the folders above that then hold nothing. */
export function removeEmptied(edit: Edit, ids: Iterable<string | null>, leaving = new Set<string>()): void {
  const { site } = edit;
  const candidates = new Set([...ids, ...leaving]);
  const patch = emptyPatch();
  for (const { entry, children } of branchesOf(site.tree.roots).reverse()) {
    const isEmpty = candidates.has(entry.id) && children.every((child) => patch.entries.has(child.entry.id));
    if (!isEmpty || !(leaving.has(entry.id) || site.type(entry.type)?.kind === 'folder')) continue;
    patch.entries.set(entry.id, null);
    candidates.add(entry.parent);
  }
  edit.write(patch);
}
