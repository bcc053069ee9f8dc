import type { Edit } from '../../editing/edit';
import { keepingUrls } from '../../editing/keep-urls';
import { MAIN_LANGUAGE } from '../../model/entry';
import { hasUrl, type Claim } from '../../model/place';
import { emptyPatch, type Target } from '../../model/rows';
import { ruleInForce } from '../../redirects/destination';
import { isSameRow } from '../../site/baseline';
import { branchesOf, topmost } from '../../site/tree';
import { referringToHeirs } from '../pages/remove';
import { isTerm, leaveLanguages } from '../pages/retire';
import { asFolder } from './mapping-moves';
import { staysPut, type MappingRow } from './mapping-rows';
import type { Destinations } from './mapping-targets';

/** A fate keeps each visitor in their language, unless the row crosses into another. */
function asFate(target: Target, language: string): Target {
  if (target.kind !== 'entry') return target;
  const { language: own = MAIN_LANGUAGE, ...rest } = target;
  return own === language ? rest : { ...rest, language: own };
}

/** Gives each leaving page and old URL its fate. The entries of `removed` are now folders, to be removed if empty. */
export function writeFates(
  edit: Edit,
  rows: readonly MappingRow[],
  destinations: Destinations,
  counts: Record<'merged' | 'removed' | 'redirected', number>,
): { removed: MappingRow[]; open: string[] } {
  const { site } = edit;
  const patch = emptyPatch();
  const keptIds = new Set(Array.from(destinations.kept.keys(), ({ page }) => page?.id));
  const leaving = rows.filter(
    (row) =>
      row.from !== null && !destinations.kept.has(row) && !staysPut(row) && (row.record.action !== 'add' || row.page),
  );
  const leavingUrls = new Set(leaving.flatMap(({ page }) => (page && site.urlOf(page.id, page.language)) ?? []));
  /** The whole page goes with its main language, or without that with the first, if all its languages go. */
  const takesEntry = ({ id, language }: Pick<Claim, 'id' | 'language'>): boolean => {
    const places = site.node(id)?.places.filter(hasUrl) ?? [];
    const isFirst = places[0]?.language === language && places.every(({ url }) => leavingUrls.has(url));
    return !keptIds.has(id) && (language === MAIN_LANGUAGE || isFirst);
  };
  const removed: MappingRow[] = [];
  const losingUrl: Pick<Claim, 'id' | 'language'>[] = [];
  const open: string[] = [];
  for (const row of leaving) {
    const {
      from,
      page,
      log,
      line,
      record: { status },
    } = row;
    if (from === null) continue;
    const target = destinations.targetOf(row);
    const node = page && site.urlOf(page.id, page.language) !== null ? site.node(page.id) : undefined;
    const isOpen = target.kind === 'undecided';
    const fate = isOpen || !page ? null : { target: asFate(target, page.language), status };
    const hasFate = page !== undefined && isSameRow(site.fates.get(page.id), fate);
    if (page && takesEntry(page)) {
      // What the sheet leaves open, the user may have decided since.
      if (!node && (isOpen || hasFate)) continue;
      patch.fates.set(page.id, fate);
      if (node) removed.push(row);
      if (node && isTerm(site, node)) losingUrl.push(...node.places);
      else if (node) patch.entries.set(page.id, asFolder(site, node));
    } else {
      const old = ruleInForce(site, from);
      if (!node && (isOpen || (old ? old.status === status && isSameRow(old.target, target) : hasFate))) continue;
      if (node && page) losingUrl.push(page);
      const origin = { file: log.reading.file, line };
      // A picture in the same step becomes the next publication, which this rule must beat.
      patch.rules.set(from, {
        source: from,
        target,
        status,
        since: site.history.lastId + Number(!site.history.latestAt(from) && !!node),
        origin,
      });
    }
    const ofPage = target.kind === 'gone' ? 'removed' : 'merged';
    if (isOpen) open.push(from);
    else counts[node ? ofPage : 'redirected'] += 1;
  }
  const below = branchesOf(topmost(removed.flatMap(({ page }) => site.node(page?.id ?? '') ?? [])));
  keepingUrls(edit, below, () => edit.write(patch));
  leaveLanguages(
    edit,
    losingUrl.filter(({ id }) => !patch.entries.has(id)),
  );
  return { removed, open };
}

/** A reference to a merged page goes to the page that takes its visitors. */
export function referToHeirs(edit: Edit, removed: readonly MappingRow[]): void {
  const { site } = edit;
  const heirs = removed.flatMap(({ page }) => {
    const target = page && site.fates.get(page.id)?.target;
    const heir = target?.kind === 'entry' ? site.node(target.id) : undefined;
    return page && heir ? [[page.id, heir] as const] : [];
  });
  edit.put(referringToHeirs(site, new Map(heirs)));
}
