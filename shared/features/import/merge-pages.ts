// A file that is imported again is a merge: from the pages as they were published, of the draft and the file.
import { IdSet, type IdMap } from '../../base/id-map';
import type { MergeConflict } from '../../base/refusal';
import type { Choose, Conflict } from '../../merging/conflict';
import { describeConflicts } from '../../merging/describe-conflict';
import { Merge, type MergeVersions } from '../../merging/merge';
import { withRows } from '../../merging/version';
import { HOME_ID, type Entry } from '../../model/entry';
import { emptyPatch, type Patch } from '../../model/rows';
import { isSameRow } from '../../site/baseline';
import type { Site } from '../../site/site';
import { liveEntry } from './live-view';
import type { Subject } from './subjects';

const isPlan = ({ rows, path }: Subject): boolean => path === undefined && rows.every(({ url }) => url === null);

/** Without what an import notes for the next one, which is no edit of the page. */
const contentOf = ({ planned: _planned, sourceId: _sourceId, assumed: _assumed, ...content }: Entry): unknown =>
  content;

/** New pages are in all three versions, so that only the pages that both sides know need merging. */
function versionsOf(site: Site, subjects: readonly Subject[], entries: IdMap<Entry>): MergeVersions & { added: Patch } {
  const [added, published, changed] = [emptyPatch(), emptyPatch(), emptyPatch()];
  for (const [id, entry] of site.baseline.rows.entries) if (entry) published.entries.set(id, entry);
  for (const [id, fate] of site.baseline.rows.fates) published.fates.set(id, fate);
  for (const { id, existing } of subjects) {
    const [next, draft] = [entries.get(id) as Entry, site.entry(id)];
    if (!existing) {
      // Where the draft has removed its parent, our side has it further up.
      let { parent } = next;
      while (parent !== null && !added.entries.has(parent) && !site.node(parent))
        parent = liveEntry(site, parent)?.parent ?? HOME_ID;
      added.entries.set(id, parent === next.parent ? next : { ...next, parent });
      if (parent !== next.parent) changed.entries.set(id, next);
    } else if (draft ? !isSameRow(existing, next) : !isSameRow(contentOf(existing), contentOf(next))) {
      changed.entries.set(id, next);
      // A new place among its siblings is no rival to a move.
      const isMoved = draft?.parent === existing.parent && next.parent !== existing.parent;
      published.entries.set(id, isMoved ? { ...existing, order: draft.order } : existing);
    }
  }
  const ours = withRows(site, added);
  const base = withRows(ours, published);
  return { base, ours, theirs: withRows(base, changed), keys: changed, added };
}

/**
 * The rows that bring what the files say of their pages, `entries`, into the draft. In a conflict that is left open the
 * draft's side stands, unless a plan disputes a fact: a plan is imported in order to change the draft.
 */
export function mergePages(
  site: Site,
  subjects: readonly Subject[],
  entries: IdMap<Entry>,
  choose: Choose,
): { rows: Patch; conflicts: MergeConflict[] } {
  const { added: rows, ...versions } = versionsOf(site, subjects, entries);
  const planned = new IdSet(subjects.filter(isPlan).map(({ id }) => id));
  const isPlanned = (cause: Conflict['cause']): boolean => cause.kind === 'fact' && planned.has(cause.key);
  const merge = new Merge(versions, (id, cause) => choose(id) ?? (isPlanned(cause) ? 'theirs' : undefined));
  const conflicts = describeConflicts(merge).map((conflict): MergeConflict =>
    conflict.choice && !choose(conflict.id) ? { ...conflict, choice: null, meanwhile: 'theirs' } : conflict,
  );
  for (const [id, fate] of merge.rows.fates) rows.fates.set(id, fate);
  for (const [id, entry] of merge.rows.entries) {
    const draft = site.entry(id);
    const [was, filed] = [versions.base.row('entries', id), entries.get(id)];
    // The file's URL is for the file's parent. Only a new slug in the same place also fits where the draft has put the page.
    const isNewSlug = was?.url.mode === 'slug' && entry?.url.mode === 'slug' && filed?.parent === was.parent;
    const staysPut = entry && draft && entry.parent !== filed?.parent && !isNewSlug;
    if (entry && !isSameRow(entry, draft)) rows.entries.set(id, staysPut ? { ...entry, url: draft.url } : entry);
  }
  return { rows, conflicts };
}
