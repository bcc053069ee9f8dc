import { parseAddress } from '../../base/address';
import { appendTo } from '../../base/collections';
import { withOtherSlash } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import { readTitle } from '../../editing/inputs';
import { MAIN_LANGUAGE, type Entry } from '../../model/entry';
import { recordAt } from '../../redirects/former-hosts';
import { publishedEntry } from '../../site/baseline';
import { findPage, requirePage } from '../../site/lookup';
import type { Site } from '../../site/site';
import type { TreeNode } from '../../site/tree';
import { valuesOfCell } from '../inventory/columns';
import { NEW_PARENT, REMOVED } from '../inventory/sheet';
import { newEntry } from '../pages/add';
import { placed } from '../pages/placement';
import { messages } from './messages';
import { cellOf, fault, inTurns, tryFor, valuesOfUrl, type Verdict } from './sheet-rows';

const t = messages.sheet;

const keyOf = (name: string): string => name.toLowerCase();
const isUrl = (text: string): boolean => /^(?:\/|https?:)/i.test(text);

/** Finds the page that a cell names, as the sheet's editor saw the pages: by its ID, its URL, or a title that only it has. */
export class NamedPages {
  /** The row of each page that has one. */
  readonly rows = new Map<string, Verdict>();
  private readonly named = new Map<string, Verdict[]>();
  private titled: Map<string, TreeNode[]> | undefined;
  private published: Map<string, Entry[]> | undefined;
  private byUrl: Map<string | null, Verdict> | undefined;

  constructor(
    private readonly site: Site,
    private readonly verdicts: readonly Verdict[],
  ) {
    for (const verdict of verdicts) {
      const { id, row, isNew, wasExported } = verdict;
      if (!isNew) this.rows.set(id, verdict);
      if (wasExported(...REMOVED)) continue;
      for (const column of isNew ? ['id', 'title'] : ['title'])
        appendTo(this.named, keyOf(cellOf(row, column)), verdict);
    }
  }

  /**
   * A URL means the page that has it in this sheet, which may have moved since. Where no page has it, it was
   * copied from the live site, and means the one published there. Gives that as `id:ID`.
   */
  asExported(text: string): string {
    if (!isUrl(text)) return text;
    const { site } = this;
    const keyAt = (url: string): string | null => {
      const address = parseAddress(url);
      return address?.fragment === '' ? site.hosts.keyOf(address) : null;
    };
    // A URL that went out goes before one that was typed, and a page's before that of one which was removed.
    const rank = ({ row, wasExported }: Verdict): number =>
      wasExported(...REMOVED) ? 0 : wasExported('url', cellOf(row, 'url')) ? 2 : 1;
    this.byUrl ??= new Map(
      this.verdicts
        .filter(({ row }) => isUrl(cellOf(row, 'url')))
        .sort((a, b) => rank(a) - rank(b))
        .map((verdict) => [keyAt(cellOf(verdict.row, 'url')), verdict]),
    );
    const key = keyAt(text);
    const keys = key === null ? [] : [key, withOtherSlash(key)];
    const holder = findPage(site, text)?.node.entry.id;
    const id =
      keys.map((each) => this.byUrl?.get(each)?.id).find(Boolean) ??
      holder ??
      keys.map((each) => recordAt(site, each)).find((record) => record?.until === null)?.id;
    // The text may also name a language or a fragment.
    if (id === undefined || id === holder) return text;
    return site.node(id) ? `id:${id}` : refuse('unknown-page', t('namesRemoved', { url: text }));
  }

  /** The ids of the pages that go by a title or a new row's ID. A row that has no page yet gives an empty one. */
  private idsCalled(name: string, asking: Verdict): string[] {
    const { site } = this;
    const rows = (this.named.get(name) ?? []).slice(0, 10).filter((each) => each !== asking);
    const ids = rows.map(({ id }) => id);
    if (rows.some(({ isNew }) => isNew)) return ids;
    this.titled ??= Map.groupBy(site.tree.nodes.values(), ({ entry }) => keyOf(entry.title));
    for (const { entry } of this.titled.get(name) ?? [])
      if (entry.id !== asking.id && (rows.length === 0 || !this.rows.has(entry.id))) ids.push(entry.id);
    if (ids.length > 0) return ids;
    // The draft may have renamed it, as by this very sheet.
    this.published ??= Map.groupBy(
      [...site.baseline.rows.entries.values()].flatMap((entry) => (entry && site.node(entry.id) ? entry : [])),
      ({ title }) => keyOf(title),
    );
    return this.published.get(name)?.map(({ id }) => id) ?? [];
  }

  /** Undefined too while it is a new row that has no page yet. Refuses a name that fits several. */
  find(text: string, asking: Verdict): TreeNode | undefined {
    const { site } = this;
    if (isUrl(text) || text.startsWith('id:')) return findPage(site, this.asExported(text))?.node;
    const ids = new Set(this.idsCalled(keyOf(text), asking));
    const byId = site.node(text);
    // Scripts write IDs here, and `/news/2` is called “2”. Only a row that was just typed is as likely to be meant.
    if (byId && !this.named.get(keyOf(text))?.some((each) => each.isNew && each !== asking)) {
      const names = { id: text, title: byId.entry.title };
      if (ids.size > Number(ids.has(text))) asking.remarks.push(() => t('takenAsId', names));
      return byId;
    }
    if (byId) ids.add(text);
    if (ids.has('')) return undefined;
    if (ids.size > 1) refuse('unknown-page', t('ambiguous', { title: text }));
    const [id] = ids;
    if (id === undefined) return findPage(site, text)?.node;
    return site.node(id) ?? refuse('unknown-page', t('namesRemoved', { url: `“${text}”` }));
  }

  require(text: string, asking: Verdict): TreeNode {
    const found = this.find(text, asking);
    if (!found && this.named.get(keyOf(text))?.some((each) => each !== asking))
      refuse('unknown-page', t('notAdded', { title: text }));
    return found ?? requirePage(this.site, text).node;
  }
}

/** Whether a page's own row gives it another title or parent. */
function isLeaving({ row, wasExported }: Verdict, title: string, parent: TreeNode): boolean {
  const [newTitle, place] = [cellOf(row, 'title'), cellOf(row, NEW_PARENT)];
  const isRenamed = newTitle !== '' && newTitle !== title && !wasExported('title', newTitle);
  return isRenamed || (place !== '' && wasExported(NEW_PARENT, parent.entry.id));
}

/** The page with what others may name it by. Its cells are then read like any row's. */
function entryOf(edit: Edit, { row }: Verdict, parent: TreeNode, title: string): Entry {
  const cell = (column: string): string => cellOf(row, column);
  const address = cell('url') ? valuesOfUrl(edit.site, cell('url'), []) : valuesOfCell('slug', cell('slug'));
  return newEntry(edit, parent, MAIN_LANGUAGE, { ...address, title, type: cell('type') || undefined });
}

/** Adds the rows' pages to one parent, in one write. */
function addUnder(edit: Edit, parent: TreeNode, verdicts: readonly Verdict[], { rows }: NamedPages): void {
  const { site } = edit;
  const byTitle = Map.groupBy(
    parent.children.map(({ entry }) => entry),
    ({ title }) => title,
  );
  const added: Entry[] = [];
  const addRow = (verdict: Verdict): void => {
    const title = readTitle(cellOf(verdict.row, 'title'));
    // So that importing the sheet again adds nothing.
    const twin = byTitle.get(title)?.find(({ id }) => {
      const own = rows.get(id);
      return !own || own.isNew || !isLeaving(own, title, parent);
    });
    const entry = twin ?? entryOf(edit, verdict, parent, title);
    verdict.id = entry.id;
    if (twin) {
      verdict.isRepeat = rows.has(twin.id) || publishedEntry(site, twin.id) !== null;
      verdict.remarks.push(() => t('alreadyAdded', { title, parent: parent.entry.title }));
    } else {
      added.push(entry);
      appendTo(byTitle, title, entry);
    }
    if (!verdict.isRepeat) rows.set(entry.id, verdict);
  };
  for (const verdict of verdicts) tryFor(verdict, () => addRow(verdict));
  edit.put(placed(site, added, parent, null));
}

/** Adds the rows' pages, each once its parent is there. */
export function addNewRows(edit: Edit, verdicts: readonly Verdict[], pages: NamedPages): void {
  const placeOf = ({ row }: Verdict): string => cellOf(row, NEW_PARENT);
  for (const verdict of verdicts)
    if (placeOf(verdict) === '' || cellOf(verdict.row, 'title') === '') fault(verdict, () => t('needsParent'));
  const isWaiting = ({ id, hasFault }: Verdict): boolean => id === '' && !hasFault;
  const left = inTurns(verdicts.filter(isWaiting), (some) => {
    // All are looked up first, so that siblings come in one turn, and in the order of their rows.
    const byParent = Map.groupBy(some, (verdict) => tryFor(verdict, () => pages.find(placeOf(verdict), verdict)));
    for (const [parent, siblings] of byParent) if (parent) addUnder(edit, parent, siblings, pages);
    return some.filter(isWaiting);
  });
  for (const verdict of left) tryFor(verdict, () => pages.require(placeOf(verdict), verdict));
}
