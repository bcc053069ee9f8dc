import type { PageRecord, Records } from '@shared/features/import/records';
import { HOME_TITLE, tidyTitle } from '@shared/features/import/titles';
import { checkDepth } from './limits';

/** What separates the steps of `Study > Law > Fees`. */
export const TRAIL_MARK = /\s[>›»]\s|(?<=[\p{L}\p{N}])[>›»](?=[\p{L}\p{N}])/u;

export const stepsOf = (trail: string, mark = TRAIL_MARK): string[] =>
  trail
    .split(mark)
    .map((step) => step.trim())
    .filter((step) => step !== '');

/** `2` and `2.0` are on the first level, `2.1` on the second. */
export const levelOfNumber = (number: string): number =>
  Math.max(
    0,
    number.split('.').findLastIndex((part) => Number(part) > 0),
  );

/** Gives pages their parents, for files that show the tree by indentation, level columns or trails. */
export class IndentedPages {
  private readonly open: { indent: number; page: PageRecord }[] = [];
  private readonly children = new Map<PageRecord | null, Map<string, PageRecord>>();

  constructor(private readonly records: Records) {}

  /** Adds a page under the last one that is indented less. */
  addIndented(page: PageRecord, indent: number): void {
    page.parent = this.parentAt(indent);
    this.records.pages.push(page);
    this.enter(page, indent);
  }

  /** Adds a page by its own label and those of its ancestors. Empty labels at the start are as in the rows above. */
  addByLabels(page: PageRecord, labels: readonly string[]): void {
    const last = labels.findLastIndex((label) => tidyTitle(label));
    for (const [level, written] of labels.entries()) {
      // Rows name one ancestor alike, however its case, accents and spaces were typed.
      const label = tidyTitle(written) ?? '';
      if (label === '') continue;
      const parent = this.parentAt(level);
      // Some rows may start with Home, and others not. A later Home is a page like any other.
      const branch = this.isHome(parent) && !HOME_TITLE.test(label) ? null : parent;
      const siblings = this.children.get(branch) ?? new Map<string, PageRecord>();
      this.children.set(branch, siblings);
      let step = siblings.get(label.toLowerCase());
      if (level === last && step?.implied) Object.assign(step, page, { implied: false, title: page.title ?? label });
      else if (level === last || !step) {
        step = level === last ? page : { line: page.line, implied: true };
        step.title ??= label;
        step.parent = parent;
        siblings.set(label.toLowerCase(), step);
        this.records.pages.push(step);
      }
      this.enter(step, level);
    }
  }

  private isHome(page: PageRecord | null): boolean {
    return page === this.records.pages[0] && page.url === undefined && HOME_TITLE.test(page.title ?? '');
  }

  private parentAt(indent: number): PageRecord | null {
    while ((this.open.at(-1)?.indent ?? -Infinity) >= indent) this.open.pop();
    return this.open.at(-1)?.page ?? null;
  }

  private enter(page: PageRecord, indent: number): void {
    checkDepth(this.open.push({ indent, page }), page.line);
  }
}
