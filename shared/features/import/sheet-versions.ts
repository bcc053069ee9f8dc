import { twinKey } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { Edit } from '../../editing/edit';
import { readTarget } from '../../editing/target-input';
import type { MergeVersions } from '../../merging/merge';
import { joined, withRows } from '../../merging/version';
import { decisionOf, entryGoneTo, GOES_TO, GONE, takesPageAway } from '../../model/decisions';
import { AUTOMATIC, fieldOf, HOME_ID, MAIN_LANGUAGE, type Entry } from '../../model/entry';
import { emptyPatch } from '../../model/rows';
import { publishedEntry } from '../../site/baseline';
import { requireLanguage } from '../../site/lookup';
import type { Site } from '../../site/site';
import { isWithin, type TreeNode } from '../../site/tree';
import { lazyMarks } from '../compare/marks';
import { columnsOf, depthOf, requireColumn, valuesOfCell, type Column } from '../inventory/columns';
import { cellOfRemoved, DECISION, HEIR, LONGEST_CELL, MERGE_INTO, NEW_PARENT, REMOVED } from '../inventory/sheet';
import { withValues, type EntryValues } from '../pages/entry-values';
import { moveBranches } from '../pages/move-branches';
import { requireAllowedUnder } from '../pages/placement';
import { messages } from './messages';
import { addNewRows, NamedPages } from './sheet-new-rows';
import { cellOf, editedCells, fault, inTurns, tryFor, valuesOfUrl, type Verdict } from './sheet-rows';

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

interface Move {
  readonly node: TreeNode;
  readonly parent: TreeNode;
}

interface TypedUrl {
  readonly verdict: Verdict;
  readonly node: TreeNode;
  readonly url: string;
  /** The parent's, before any of the sheet's edits. */
  readonly base: string;
}

/** Carries out a sheet's edits on the site, as if none had a rival, and notes the rows that they set out from. */
class SheetTrial {
  /** Where the site as it went out differs from the site now. */
  readonly base = emptyPatch();
  /** The sheet's rows for pages that the draft has removed. */
  readonly ofRemoved = emptyPatch();
  /** The pages whose URL or slug the sheet has edited. */
  readonly readdressed = new Set<string>();
  private readonly site: Site;
  private readonly columns: readonly Column[];
  private readonly pages: NamedPages;
  private readonly firstNewId: number;
  private readonly typedUrls: TypedUrl[] = [];

  constructor(
    private readonly edit: Edit,
    verdicts: readonly Verdict[],
  ) {
    const site = (this.site = edit.site);
    this.firstNewId = site.nextId;
    this.columns = columnsOf({ site, language: requireLanguage(site, undefined), marks: lazyMarks(site) });
    const newRows = verdicts.filter(({ isNew }) => isNew);
    this.pages = new NamedPages(site, verdicts);
    addNewRows(edit, newRows, this.pages);
    // Cells name pages by the URLs that went out, so every row is read before any is written.
    const entries: Entry[] = [];
    const moves = new Map<Verdict, Move>();
    for (const verdict of this.pages.rows.values()) {
      const node = site.node(verdict.id);
      if (!node) this.readRemoved(verdict);
      else {
        const entry = this.edited(verdict, node);
        if (entry !== node.entry) entries.push(entry);
        const parent = verdict.isNew ? undefined : this.newParentOf(verdict, node);
        if (parent) moves.set(verdict, { node, parent });
      }
    }
    edit.put(entries);
    this.move(moves);
    this.writeUrls();
  }

  private noteRival(entry: Entry, column: string): void {
    this.base.entries.set(entry.id, withUnknown(this.base.entries.get(entry.id) ?? entry, column));
  }

  private edited(verdict: Verdict, node: TreeNode): Entry {
    const { site } = this;
    const { id, isNew, wasExported } = verdict;
    const isAdded = isNew && Number(id) >= this.firstNewId;
    const read = (column: string): string => (isAdded ? '' : requireColumn(site, this.columns, column).read(node));
    const heir = fieldOf(node.entry, GOES_TO);
    // The page that it is to be merged into may only have moved.
    const hasChanged = (column: string): boolean =>
      !wasExported(column, read(column)) && !(column === MERGE_INTO && heir && wasExported(HEIR, heir));
    const cells = editedCells(verdict, read);
    for (const column of cells.keys()) {
      if (read(column).length > LONGEST_CELL) {
        cells.delete(column);
        fault(verdict, () => t('tooLong', { column: requireColumn(site, this.columns, column).label }));
      } else if (hasChanged(column)) this.noteRival(node.entry, column);
    }
    const [url, slug] = [cells.get('url')?.trim(), cells.get('slug')?.trim()];
    cells.delete('url');
    // An emptied slug yields to a typed URL, also to one that an earlier import of the sheet has taken.
    const hasTypedUrl = cellOf(verdict.row, 'url') === read('url') && hasChanged('url');
    if (url !== undefined || (slug === '' && hasTypedUrl)) cells.delete('slug');
    if (url !== undefined && slug && url !== slug && !twinKey(url).endsWith(`/${twinKey(slug)}`))
      fault(verdict, () => t('urlAndSlug', { url, slug }));
    else if (url !== undefined) this.typedUrls.push({ verdict, node, url, base: this.baseAbove(node.entry) });
    if ((url ?? slug) !== undefined) this.readdressed.add(id);
    const entry = this.withCells(verdict, isAdded ? { ...node.entry, url: AUTOMATIC } : node.entry, cells);
    // Either cell may have changed the other, and neither side's decision is to end with the other's target.
    const pair = [
      [DECISION, 'decision'],
      [MERGE_INTO, GOES_TO],
    ] as const;
    if (pair.some(([column, name]) => fieldOf(entry, name) !== fieldOf(node.entry, name) && hasChanged(column)))
      for (const [column] of pair) this.noteRival(node.entry, column);
    return entry;
  }

  private baseAbove({ parent }: Entry): string {
    return this.site.baseOf(parent ?? HOME_ID);
  }

  /** Parents first, since a URL was typed for the parent as the sheet has it, or else as it went out. */
  private writeUrls(): void {
    const { site } = this;
    const levels = [...Map.groupBy(this.typedUrls, ({ node }) => depthOf(node))].sort(([a], [b]) => a - b);
    for (const [, level] of levels) {
      const entries = level.flatMap(({ verdict, node: { entry }, url, base }) => {
        const values = valuesOfUrl(site, url, [this.baseAbove(entry), base]);
        return tryFor(verdict, () => withValues(site, entry, MAIN_LANGUAGE, values)) ?? [];
      });
      this.edit.put(entries);
    }
  }

  private withCells(verdict: Verdict, original: Entry, cells: ReadonlyMap<string, string>): Entry {
    const { site } = this;
    const valuesOf = (column: string, text: string): EntryValues =>
      column === 'url' ? valuesOfUrl(site, text, [this.baseAbove(original)]) : valuesOfCell(column, text);
    const withCell = (entry: Entry, column: string, text: string): Entry =>
      withValues(site, entry, MAIN_LANGUAGE, valuesOf(column, text));
    let entry = original;
    for (const [column, text] of cells)
      if (column !== MERGE_INTO || text.trim() === '')
        entry = tryFor(verdict, () => withCell(entry, column, text)) ?? entry;
    const heir = cells.get(MERGE_INTO)?.trim();
    const isDecidedHere =
      verdict.row.cells.has(DECISION) && !verdict.wasExported(DECISION, cellOf(verdict.row, DECISION));
    const withHeir = (text: string): Entry => {
      const directed = withCell(entry, MERGE_INTO, this.targetText(verdict, text));
      const decision = decisionOf(entry);
      if (isDecidedHere && decision !== undefined && !takesPageAway(decision))
        refuse('bad-target', t('stays', { decision }));
      const isPage = entryGoneTo(fieldOf(directed, GOES_TO) ?? '');
      return withCell(directed, DECISION, isPage && decision !== 'retire' ? 'merge' : 'retire');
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
    if (!verdict.wasExported(NEW_PARENT, node.entry.parent ?? '')) this.noteRival(node.entry, NEW_PARENT);
    return parent;
  }

  /** A page can go into its own branch once that part has moved out. */
  private move(moves: ReadonlyMap<Verdict, Move>): void {
    const moveOf = (verdict: Verdict): Move => moves.get(verdict) as Move;
    const circular = inTurns([...moves.keys()], (some) =>
      // Those that go to one parent go together, since each write sorts its children anew.
      [...Map.groupBy(some, (verdict) => moveOf(verdict).parent)].flatMap(([parent, group]) => {
        const waiting: Verdict[] = [];
        const allowed: TreeNode[] = [];
        for (const verdict of group) {
          const { node } = moveOf(verdict);
          if (isWithin(parent, node)) waiting.push(verdict);
          else
            tryFor(verdict, () => {
              requireAllowedUnder(this.site, node.entry, parent);
              allowed.push(node);
            });
        }
        moveBranches(this.edit, allowed, parent, null);
        return waiting;
      }),
    );
    for (const verdict of circular) fault(verdict, () => t('cycle'));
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
    const staysRemoved = wasExported(...REMOVED) ? !decision || takesPageAway(decision) : takesPageAway(decision);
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
    if (!verdict.wasExported(MERGE_INTO, cellOfRemoved(site, entry, MERGE_INTO)))
      this.base.fates.set(entry.id, { target: { kind: 'undecided' }, status });
  }
}

/** The site as it went out, as it is, and as the sheet would have it. The site is left as it was. */
export function sheetVersions(
  { site, now }: Edit,
  verdicts: readonly Verdict[],
): MergeVersions & { readdressed: ReadonlySet<string> } {
  const edit = new Edit(site, now);
  let { nextId } = site;
  try {
    const { base, ofRemoved, readdressed } = new SheetTrial(edit, verdicts);
    const theirs = joined(edit.changeSet().after, ofRemoved);
    ({ nextId } = site);
    return { base: withRows(site, base), ours: site, theirs: withRows(site, theirs), keys: theirs, readdressed };
  } finally {
    edit.revert();
    // The new rows keep their ids.
    site.nextId = nextId;
  }
}
