import { appendTo } from '../../base/collections';
import { twinKey } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { Edit } from '../../editing/edit';
import { readTarget } from '../../editing/target-input';
import type { MergeVersions } from '../../merging/merge';
import { joined, withRows } from '../../merging/version';
import { decisionOf, GONE, takesPageAway } from '../../model/decisions';
import { fieldOf, MAIN_LANGUAGE, type Entry } from '../../model/entry';
import { emptyPatch } from '../../model/rows';
import { publishedEntry } from '../../site/baseline';
import { requireLanguage } from '../../site/lookup';
import type { Site } from '../../site/site';
import { isWithin, type TreeNode } from '../../site/tree';
import { lazyMarks } from '../compare/marks';
import { columnsOf, requireColumn, type Column } from '../inventory/columns';
import { cellOfRemoved, DECISION, LONGEST_CELL, MERGE_INTO, NEW_PARENT, REMOVED } from '../inventory/sheet';
import { withValues } from '../pages/entry-values';
import { moveBranches } from '../pages/move-branches';
import { requireAllowedUnder } from '../pages/placement';
import { messages } from './messages';
import { addNewRows, NamedPages } from './sheet-new-rows';
import { cellOf, editedCells, fault, tryFor, valuesOf, type Verdict } from './sheet-rows';

const t = messages.sheet;

/**
 * The entry with a value in this column that neither side has. A check cell holds only digests, so that is all
 * that is known of what went out, where both the site and the sheet differ from it.
 */
function withUnknown(entry: Entry, column: string): Entry {
  if (column === NEW_PARENT) return { ...entry, parent: '' };
  if (column === 'url' || column === 'slug') return { ...entry, url: { mode: 'slug', slug: ' ' } };
  if (column === 'title' || column === 'menuTitle') return { ...entry, [column]: `${entry[column] ?? ''} ` };
  return { ...entry, fields: { ...entry.fields, [column.slice(column.indexOf(':') + 1)]: ' ' } };
}

/** Carries out a sheet's edits on the site, as if none had a rival, and notes the rows that they set out from. */
class SheetTrial {
  /** Where the site as it went out differs from the site now. */
  readonly base = emptyPatch();
  /** The sheet's rows for pages that the draft has removed. */
  readonly ofRemoved = emptyPatch();
  private readonly site: Site;
  private readonly columns: readonly Column[];
  private readonly pages: NamedPages;

  constructor(
    private readonly edit: Edit,
    verdicts: readonly Verdict[],
  ) {
    const site = (this.site = edit.site);
    this.columns = columnsOf({ site, language: requireLanguage(site, undefined), marks: lazyMarks(site) });
    const newRows = verdicts.filter(({ wasExported }) => !wasExported);
    this.pages = new NamedPages(site, verdicts);
    addNewRows(edit, newRows, this.pages);
    // Cells name pages by the URLs that went out, so every row is read before any is written.
    const entries: Entry[] = [];
    const moves = new Map<TreeNode, Verdict[]>();
    for (const verdict of verdicts) {
      const node = site.node(verdict.id);
      if (!verdict.wasExported) continue;
      if (!node) this.readRemoved(verdict);
      else {
        const entry = this.edited(verdict, node);
        if (entry !== node.entry) entries.push(entry);
        const parent = this.newParentOf(verdict, node);
        if (parent) appendTo(moves, parent, verdict);
      }
    }
    edit.put(entries);
    for (const [parent, some] of moves) this.move(some, parent);
  }

  private noteRival(entry: Entry, column: string): void {
    this.base.entries.set(entry.id, withUnknown(this.base.entries.get(entry.id) ?? entry, column));
  }

  private edited(verdict: Verdict, node: TreeNode): Entry {
    const read = (column: string): string => requireColumn(this.site, this.columns, column).read(node);
    const cells = editedCells(verdict, read);
    for (const column of cells.keys()) {
      if (read(column).length > LONGEST_CELL) {
        cells.delete(column);
        fault(verdict, () => t('tooLong', { column: requireColumn(this.site, this.columns, column).label }));
      } else if (!verdict.wasExported?.(column, read(column))) this.noteRival(node.entry, column);
    }
    const [url, slug] = [cells.get('url')?.trim(), cells.get('slug')?.trim()];
    if (url !== undefined && slug !== undefined) {
      cells.delete('slug');
      if (url !== slug && !twinKey(url).endsWith(`/${twinKey(slug)}`)) {
        cells.delete('url');
        fault(verdict, () => t('urlAndSlug', { url, slug }));
      }
    }
    const entry = this.withCells(verdict, node.entry, cells);
    // "Merge into" may have brought a decision with it.
    if (
      fieldOf(entry, 'decision') !== fieldOf(node.entry, 'decision') &&
      !verdict.wasExported?.(DECISION, read(DECISION))
    )
      this.noteRival(node.entry, DECISION);
    return entry;
  }

  private withCells(verdict: Verdict, original: Entry, cells: ReadonlyMap<string, string>): Entry {
    const { site } = this;
    const parent = site.node(original.parent ?? '') ?? null;
    const withCell = (entry: Entry, column: string, text: string): Entry =>
      withValues(site, entry, MAIN_LANGUAGE, valuesOf(site, parent, column, text));
    let entry = original;
    for (const [column, text] of cells)
      if (column !== MERGE_INTO || text.trim() === '')
        entry = tryFor(verdict, () => withCell(entry, column, text)) ?? entry;
    const heir = cells.get(MERGE_INTO)?.trim();
    const isDecidedHere =
      verdict.row.cells.has(DECISION) && !verdict.wasExported?.(DECISION, cellOf(verdict.row, DECISION));
    const withHeir = (text: string): Entry => {
      const target = this.targetText(verdict, text);
      const decision = decisionOf(entry);
      const isPage =
        readTarget(site, target === GONE ? { kind: 'gone' } : { kind: 'address', text: target }).kind === 'entry';
      if (isDecidedHere && decision !== undefined && !takesPageAway(decision))
        refuse('bad-target', t('stays', { decision }));
      const fitting = isPage && decision !== 'retire' ? 'merge' : 'retire';
      return withCell(withCell(entry, DECISION, fitting), MERGE_INTO, target);
    };
    return (heir ? tryFor(verdict, () => withHeir(heir)) : undefined) ?? entry;
  }

  /** "Merge into" as a target is typed elsewhere: 410, `id:ID` or an address. */
  private targetText(verdict: Verdict, text: string): string {
    if (/^(?:410|gone|410 gone)$/i.test(text)) return GONE;
    return /^(?:\/|https?:|id:)/i.test(text)
      ? this.pages.asExported(text)
      : `id:${this.pages.require(text, verdict).entry.id}`;
  }

  private newParentOf(verdict: Verdict, node: TreeNode): TreeNode | undefined {
    const text = cellOf(verdict.row, NEW_PARENT);
    const parent = text === '' ? undefined : tryFor(verdict, () => this.pages.require(text, verdict));
    if (!parent || parent === node.parent) return undefined;
    if (!verdict.wasExported?.(NEW_PARENT, node.entry.parent ?? '')) this.noteRival(node.entry, NEW_PARENT);
    return parent;
  }

  /** Those that go to one parent go together, since each write sorts its children anew. */
  private move(verdicts: readonly Verdict[], parent: TreeNode): void {
    const allowed = verdicts.flatMap(
      (verdict) =>
        tryFor(verdict, () => {
          const node = this.site.node(verdict.id);
          if (node && isWithin(parent, node)) refuse('cycle', t('cycle'));
          if (node) requireAllowedUnder(this.site, node.entry, parent);
          return node;
        }) ?? [],
    );
    moveBranches(this.edit, allowed, parent, null);
  }

  /** An edit of a removed page contradicts its removal. A row that went out as removed may instead change its fate. */
  private readRemoved(verdict: Verdict): void {
    const { site } = this;
    const { id, row, wasExported } = verdict;
    const published = publishedEntry(site, id);
    const cells = editedCells(verdict, (column) => (published ? cellOfRemoved(site, published, column) : ''));
    const place = cellOf(row, NEW_PARENT);
    if (!published) {
      verdict.hasFault = cells.size > 0 || place !== '';
      return void verdict.remarks.push(() => t('gone', { id }));
    }
    const [decision, heir] = [cells.get(DECISION)?.trim().toLowerCase(), cells.get(MERGE_INTO)?.trim()];
    const staysRemoved = wasExported?.(...REMOVED) ? !decision || takesPageAway(decision) : takesPageAway(decision);
    if (staysRemoved) {
      if (heir) tryFor(verdict, () => this.readFate(verdict, published, heir));
      if ([...cells.keys()].some((column) => column !== DECISION && column !== MERGE_INTO) || place !== '')
        fault(verdict, () => t('removed'));
    } else if (cells.size > 0 || place !== '') {
      const parent = place === '' ? undefined : tryFor(verdict, () => this.pages.require(place, verdict));
      const entry = this.withCells(verdict, published, cells);
      this.base.entries.set(id, decision ? withUnknown(published, DECISION) : published);
      this.ofRemoved.entries.set(id, parent ? { ...entry, parent: parent.entry.id } : entry);
      for (const { fates } of [this.base, this.ofRemoved]) fates.set(id, null);
    } else verdict.remarks.push(() => t('gone', { id }));
  }

  private readFate(verdict: Verdict, entry: Entry, heir: string): void {
    const { site } = this;
    const text = this.targetText(verdict, heir);
    const target = readTarget(site, text === GONE ? { kind: 'gone' } : { kind: 'address', text });
    const status = site.fates.get(entry.id)?.status ?? 301;
    this.ofRemoved.fates.set(entry.id, { target, status });
    if (!verdict.wasExported?.(MERGE_INTO, cellOfRemoved(site, entry, MERGE_INTO)))
      this.base.fates.set(entry.id, { target: { kind: 'undecided' }, status });
  }
}

/** The site as it went out, as it is, and as the sheet would have it. The site is left as it was. */
export function sheetVersions({ site, now }: Edit, verdicts: readonly Verdict[]): MergeVersions {
  const edit = new Edit(site, now);
  let { nextId } = site;
  try {
    const { base, ofRemoved } = new SheetTrial(edit, verdicts);
    const theirs = joined(edit.changeSet().after, ofRemoved);
    ({ nextId } = site);
    return { base: withRows(site, base), ours: site, theirs: withRows(site, theirs), keys: theirs };
  } finally {
    edit.revert();
    // The new rows keep their ids.
    site.nextId = nextId;
  }
}
