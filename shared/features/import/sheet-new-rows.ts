import { parseAddress } from '../../base/address';
import { appendTo } from '../../base/collections';
import { displayUrl, withOtherSlash } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import { recordAt } from '../../redirects/former-hosts';
import { findPage, requirePage } from '../../site/lookup';
import type { Site } from '../../site/site';
import type { TreeNode } from '../../site/tree';
import { NEW_PARENT } from '../inventory/sheet';
import { add } from '../pages/add';
import type { EntryValues } from '../pages/entry-values';
import { messages } from './messages';
import { cellOf, fault, isEditable, tryFor, valuesOf, type Verdict } from './sheet-rows';

const t = messages.sheet;

const keyOf = (name: string): string => name.toLowerCase();
const isUrl = (text: string): boolean => /^(?:\/|https?:)/i.test(text);
const namesOf = ({ row }: Verdict): string[] =>
  [...new Set([cellOf(row, 'id'), cellOf(row, 'title')].map(keyOf))].filter(Boolean);

/** Finds the page that a cell names: by its ID, a new row's ID or title, its URL, or a title that only it has. */
export class NamedPages {
  private readonly newRows = new Map<string, Verdict[]>();
  private titled: Map<string, TreeNode[]> | undefined;
  private byExportedUrl: Map<string | null, string> | undefined;

  constructor(
    private readonly site: Site,
    private readonly verdicts: readonly Verdict[],
  ) {
    for (const verdict of verdicts)
      if (!verdict.wasExported) for (const name of namesOf(verdict)) appendTo(this.newRows, name, verdict);
  }

  /**
   * A URL means the page that went out with it in this sheet, which may have moved since. Where no page has it, it was
   * copied from the live site, and means the one published there. Gives that as `id:ID`.
   */
  asExported(text: string): string {
    if (!isUrl(text)) return text;
    const { site } = this;
    const keyAt = (url: string): string | null => {
      const address = parseAddress(url);
      return address?.fragment === '' ? site.hosts.keyOf(address) : null;
    };
    this.byExportedUrl ??= new Map(
      this.verdicts.flatMap(({ id, row, wasExported }) => {
        const url = cellOf(row, 'url');
        return isUrl(url) && wasExported?.('url', url) ? [[keyAt(url), id]] : [];
      }),
    );
    const key = keyAt(text);
    const keys = key === null ? [] : [key, withOtherSlash(key)];
    const holder = findPage(site, text)?.node.entry.id;
    const published = keys.map((each) => recordAt(site, each)).find((record) => record?.until === null);
    const id = keys.map((each) => this.byExportedUrl?.get(each)).find(Boolean) ?? holder ?? published?.id;
    if (id === undefined || id === holder) return text;
    return site.node(id) ? `id:${id}` : refuse('unknown-page', t('namesRemoved', { url: text }));
  }

  /** Undefined too while it is a new row that has no page yet. Refuses a name that several have. */
  find(text: string, asking: Verdict): TreeNode | undefined {
    const { site } = this;
    const rows = (this.newRows.get(keyOf(text)) ?? []).slice(0, 3).filter((each) => each !== asking);
    const known = site.node(text) ?? (rows.length === 0 ? findPage(site, this.asExported(text))?.node : undefined);
    if (known || isUrl(text)) return known;
    this.titled ??= Map.groupBy(site.tree.nodes.values(), ({ entry }) => keyOf(entry.title));
    const found = rows.length > 0 ? rows.map(({ id }) => site.node(id)) : (this.titled.get(keyOf(text)) ?? []);
    return found.length > 1 ? refuse('unknown-page', t('ambiguous', { title: text })) : found[0];
  }

  require(text: string, asking: Verdict): TreeNode {
    const found = this.find(text, asking);
    if (!found && this.newRows.has(keyOf(text))) refuse('unknown-page', t('notAdded', { title: text }));
    return found ?? requirePage(this.site, text).node;
  }
}

function addRow(edit: Edit, verdict: Verdict, parent: TreeNode): void {
  const { row } = verdict;
  const title = cellOf(row, 'title');
  // So that importing the sheet again adds nothing.
  const twin = parent.children.find(({ entry }) => entry.title === title);
  if (twin) {
    const names = { title, parent: parent.entry.title };
    verdict.id = twin.entry.id;
    return void verdict.remarks.push(() => t('alreadyAdded', names));
  }
  let values: EntryValues = { type: cellOf(row, 'type') || undefined };
  for (const [column, [text]] of row.cells) {
    if (!isEditable(column) || text.trim() === '') continue;
    const more = valuesOf(edit.site, parent, column, text);
    values = { ...values, ...more, fields: [values.fields ?? [], more.fields ?? []].flat() };
  }
  const input = { parent: parent.entry.id, values: { ...values, title } };
  verdict.id = tryFor(verdict, () => add.plan(edit, input))?.selection[0] ?? '';
}

/** Adds the rows' pages, each once its parent is there, whatever the order of the rows. */
export function addNewRows(edit: Edit, verdicts: readonly Verdict[], pages: NamedPages): void {
  const waiting = new Map<string, Verdict[]>();
  const ready = verdicts.toReversed();
  for (let verdict = ready.pop(); verdict; verdict = ready.pop()) {
    const [asking, text] = [verdict, cellOf(verdict.row, NEW_PARENT)];
    if (text === '' || cellOf(verdict.row, 'title') === '') fault(verdict, () => t('needsParent'));
    const parent = verdict.hasFault ? undefined : tryFor(verdict, () => pages.find(text, asking));
    if (!parent && !verdict.hasFault) appendTo(waiting, keyOf(text), verdict);
    if (parent) addRow(edit, verdict, parent);
    if (verdict.id === '') continue;
    const url = edit.site.baseOf(verdict.id);
    const urls = [url, `${url}/`, edit.site.urlOf(verdict.id) ?? url].flatMap((each) => [
      each,
      edit.site.hosts.whole(each),
    ]);
    for (const name of [...namesOf(verdict), ...urls.map((each) => keyOf(displayUrl(each)))]) {
      for (const child of waiting.get(name)?.toReversed() ?? []) ready.push(child);
      waiting.delete(name);
    }
  }
  for (const verdict of [...waiting.values()].flat()) {
    const parent = tryFor(verdict, () => pages.require(cellOf(verdict.row, NEW_PARENT), verdict));
    if (parent) addRow(edit, verdict, parent);
  }
}
