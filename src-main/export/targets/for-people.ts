import { firstFew } from '@shared/base/collections';
import { foldForSearch } from '@shared/base/fold';
import { appLanguage } from '@shared/base/i18n';
import { refuse } from '@shared/base/refusal';
import { lazyMarks, type ChangeMarks } from '@shared/features/compare/marks';
import type { Look } from '@shared/features/diagram/cards';
import { colouringOf, type ColourBy } from '@shared/features/diagram/colouring';
import type { Scope } from '@shared/features/export/scope';
import { fieldOf, MAIN_LANGUAGE, type Entry } from '@shared/model/entry';
import { homesOf } from '@shared/site/homes';
import { requireBranch, requireNode } from '@shared/site/lookup';
import type { Site } from '@shared/site/site';
import type { TreeNode } from '@shared/site/tree';
import { setAppLanguage } from '@shared/translations';
import type { ExportInput } from '../base/target';
import { messages } from './messages';

// What the targets that people read have in common: `svg`, `xlsx` and `review`.

const t = messages.forPeople;

const OWNERS_NAMED = 40;

export function siteOf({ site }: ExportInput): Site {
  if (!site) throw new Error('This target needs the site');
  return site;
}

export const nameOf = (input: ExportInput): string => input.name || siteOf(input).home.entry.title;

/** Exported files are English, also when they borrow the window's labels. */
export function inEnglish<Result>(work: () => Result): Result {
  const language = appLanguage();
  setAppLanguage('en');
  try {
    return work();
  } finally {
    setAppLanguage(language);
  }
}

/** What a diagram starts from: the scope's branch, or every host's home. */
export const drawnTops = (site: Site, { branch }: Scope): readonly TreeNode[] =>
  branch === undefined ? homesOf(site) : [requireNode(site, branch)];

export function lookOf(
  site: Site,
  tops: readonly TreeNode[],
  colourBy: ColourBy,
  marks: () => ChangeMarks = lazyMarks(site),
): Look {
  return {
    site,
    language: MAIN_LANGUAGE,
    colourBy,
    colouring: colouringOf(site, tops, colourBy, MAIN_LANGUAGE, marks),
  };
}

/** Tells the scope's owner's pages. Refuses an owner that none of `entries` has, which is most often a typing error. */
export function ownerTest({ owner }: Scope, entries: readonly Entry[]): (entry: Entry) => boolean {
  if (owner === undefined) return () => true;
  const wanted = foldForSearch(owner.trim());
  const isOwned = (entry: Entry): boolean => foldForSearch(fieldOf(entry, 'owner')?.trim() ?? '') === wanted;
  if (entries.some(isOwned)) return isOwned;
  const known = [...new Set(entries.flatMap((entry) => fieldOf(entry, 'owner') ?? []))].sort();
  const owners = firstFew(known, OWNERS_NAMED);
  return refuse('unknown-owner', t('noPages', { owner, owners: owners || t('none') }));
}

/** Tells the rows of the scope's pages, by the page's id. A row without a page is only in the whole site's. */
export function scopeTest(site: Site, scope: Scope): (id: string | null) => boolean {
  if (scope.branch === undefined && scope.owner === undefined) return () => true;
  const entries = requireBranch(site, scope.branch).map(({ entry }) => entry);
  const pages = new Set(entries.filter(ownerTest(scope, entries)).map(({ id }) => id));
  return (id) => pages.has(id ?? '');
}

/** `inventory-law-school.xlsx`, so that the files of several owners or branches can share a folder. */
export function fileNameFor(site: Site, stem: string, { branch, owner }: Scope, extension: string): string {
  const parts = [
    stem,
    branch === undefined || branch === site.home.entry.id ? undefined : site.entry(branch)?.title,
    owner === '' ? 'no owner' : owner,
  ];
  const words = parts.flatMap(
    (part) =>
      part
        ?.slice(0, 30)
        .toLowerCase()
        .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [],
  );
  return `${words.join('-')}.${extension}`;
}
