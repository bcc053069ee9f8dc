import { parseAddress } from '../../base/address';
import { baseOf, splitOrigin, withoutTrailingSlash } from '../../base/paths';
import type { Edit } from '../../editing/edit';
import { HOME_ID } from '../../model/entry';
import type { TreeNode } from '../../site/tree';
import { assignIds } from './identify';
import { inMainLanguage } from './languages';
import { LIMITS } from './limits';
import { homeIdFor } from './live-view';
import { messages } from './messages';
import type { PageRow } from './page-rows';
import type { PageRecord } from './records';
import type { Subject, Subjects } from './subjects';
import { HOME_TITLE, titleFromUrl } from './titles';

const t = messages.common;

type NameOf = (record: Partial<PageRecord>) => string | undefined;

/** What a row may be called by in another's column of parents, the surest first. */
const NAMES: readonly NameOf[] = [({ title }) => title, ({ title }) => title?.toLowerCase(), ({ slug }) => slug];

export function above(base: string): string {
  const [origin, path] = splitOrigin(base);
  return origin + withoutTrailingSlash(path.slice(0, Math.max(0, path.lastIndexOf('/'))));
}

/** Finds each subject's parent: the one that the file names, or else the one that its URL shows. */
export class Parents {
  private readonly byName = new Map<NameOf, Map<string | undefined, Subject[]>>();
  private pagesByTitle: Map<string, TreeNode[]> | undefined;
  /** The pages that the draft has removed, by their base in the files. They get no more children, but keep theirs. */
  private readonly removed = new Map<string, string>();

  constructor(
    private readonly edit: Edit,
    private readonly subjects: Subjects,
    private readonly byBase: Map<string, string>,
    private readonly idOf: (sourceId: string) => string | undefined,
  ) {}

  assign(): void {
    const { site } = this.edit;
    const listed = [...this.subjects.all];
    for (const { id, rows, existing } of listed) {
      for (const { url } of rows) {
        const base = url === null || url.includes('?') ? '' : baseOf(url);
        if (base === '') continue;
        if (existing && !site.node(id)) this.removed.set(base, id);
        else if (!this.byBase.has(base)) this.byBase.set(base, id);
      }
    }
    for (const subject of listed) {
      const [row] = subject.rows;
      if (!row || subject.id === HOME_ID || subject.existing?.parent === null) continue;
      subject.parent = this.namedBy(row, subject) ?? this.shownBy(row, subject);
    }
  }

  private namedBy(row: PageRow, subject: Subject): string | undefined {
    const { record } = row;
    if (subject.existing && (row.isFormer || (record.id === undefined && row.url === null))) {
      return subject.existing.parent ?? undefined;
    }
    if (record.parent === undefined)
      return record.parentKey === undefined ? undefined : this.known(record.parentKey, row, subject);
    // A parent that was set aside hands its children to its own.
    for (let step = record.parent; step; step = step.parent ?? null) {
      const parent = this.subjects.byRecord.get(step);
      if (parent && parent !== subject) return parent.id;
    }
    return homeIdFor(this.edit.site, row.url);
  }

  private known(key: string, row: PageRow, subject: Subject): string {
    const { site } = this.edit;
    const home = homeIdFor(site, row.url);
    if (key === '') return home;
    const { bySourceId, byUrl } = this.subjects;
    const byId = bySourceId.get(key)?.id ?? this.idOf(key);
    if (byId !== undefined) return byId;
    if (key === '0' || key === '-1' || key === HOME_ID) return home;
    const address = /^(?:\/|https?:)/.test(key) ? parseAddress(key) : null;
    if (address) {
      const url = site.hosts.keyOf(address) ?? address.path;
      return byUrl.get(url)?.id ?? this.atBase(baseOf(url), row.language, subject);
    }
    const listed = this.rowNamed(key, subject);
    if (listed) return listed.id;
    // A file that names its parents by the site's own ids need not list them.
    if (site.entry(key) && site.entry(key)?.sourceId === undefined) return key;
    this.pagesByTitle ??= Map.groupBy(site.tree.nodes.values(), ({ entry }) => entry.title.toLowerCase());
    const [page, ...namesakes] = this.pagesByTitle.get(key.toLowerCase()) ?? [];
    if (page && namesakes.length === 0 && page.entry.id !== subject.id) return page.entry.id;
    if (HOME_TITLE.test(key)) return home;
    row.log.note(row.line, 'accepted', () => t('missingParent', { parent: key }));
    const folder = this.addFolder({ sourceId: key, title: key, parent: home, position: subject.position });
    bySourceId.set(key, folder);
    return folder.id;
  }

  /** Of several, the nearest above. */
  private rowNamed(name: string, child: Subject): Subject | undefined {
    for (const nameOf of NAMES) {
      const rows =
        this.byName.get(nameOf) ?? Map.groupBy(this.subjects.all, ({ rows: [row] }) => nameOf(row?.record ?? {}));
      this.byName.set(nameOf, rows);
      const named = rows.get(nameOf({ title: name, slug: name }))?.filter((other) => other !== child) ?? [];
      if (named.length > 0) return named.findLast(({ position }) => position < child.position) ?? named[0];
    }
    return undefined;
  }

  private shownBy({ url, language }: PageRow, subject: Subject): string {
    const { site } = this.edit;
    const { existing } = subject;
    if (existing?.parent) {
      if (url === null || subject.seenAt) return existing.parent;
      const isWhereItWas = (site.history.publishedUrlOf(subject.id, language) ?? url) === url;
      if (isWhereItWas && (existing.url.mode !== 'auto' || site.behaviourOf(existing).hasPage)) return existing.parent;
      if (this.removed.get(above(baseOf(url))) === existing.parent) return existing.parent;
    }
    return url === null ? HOME_ID : this.atBase(above(baseOf(url)), language, subject);
  }

  /** The entry that this base belongs to, made as a folder if there is none. The limit on segments bounds the recursion. */
  private atBase(base: string, language: string, child: Subject): string {
    const { site } = this.edit;
    const own = this.byBase.get(base);
    if (own !== undefined && own !== child.id) return own;
    if (site.hosts.belowRoot(base) === '' || !site.hosts.covers(base)) return homeIdFor(site, base);
    const path = inMainLanguage(site, base, language);
    const found = own ?? this.byBase.get(path);
    if (found !== undefined && found !== child.id) return found;
    if (site.hosts.belowRoot(path) === '' || base.split('/').length > LIMITS.depth) return homeIdFor(site, base);
    const parent = this.atBase(above(base), language, child);
    const { id } = this.addFolder({ path, title: titleFromUrl(`${path}/`), parent, position: child.position });
    this.byBase.set(path, id);
    return id;
  }

  private addFolder(values: Pick<Subject, 'sourceId' | 'title' | 'path' | 'parent' | 'position'>): Subject {
    const folder = { ...values, id: '', rows: [], isFolder: true };
    assignIds(this.edit, [folder]);
    this.subjects.all.push(folder);
    return folder;
  }
}
