// Scenarios merge from the published site, unless they have a later version in common: a copy, or their last merge.
import { joined, publishedVersion, withRows, type Version } from '@shared/merging/version';
import { emptyPatch, forEachRow, patchSize, putRow, type ChangeSet, type Patch } from '@shared/model/rows';
import { isSameRow } from '@shared/site/baseline';
import { withEdit } from '@shared/site/facts';
import type { MergeBase } from '../store/scenario-table';
import type { Session } from './session';

export const versionAsOf = ({ site, file }: Session, publication: number): Version =>
  withRows(publishedVersion(site), file.publications.supersededSince(publication));

/** The copies that lead from one scenario to another, if they are of one family. */
function copiesBetween(copies: readonly MergeBase[], from: number, to: number): MergeBase[] | undefined {
  if (from === to) return [];
  for (const copy of copies.filter(({ scenario, other }) => scenario === from || other === from)) {
    const others = copies.filter((each) => each !== copy);
    const rest = copiesBetween(others, copy.scenario === from ? copy.other : copy.scenario, to);
    if (rest) return [copy, ...rest];
  }
  return undefined;
}

function basesInUse({ file }: Session): MergeBase[] {
  const inUse = file.revisions.state().scenario;
  return file.scenarios.bases().filter(({ scenario, other }) => scenario === inUse || other === inUse);
}

/** The last merge of the scenario in use with another, or else the earliest of the copies that made one from the other. */
function baseWith(session: Session, id: number): MergeBase | undefined {
  const { scenarios, revisions } = session.file;
  const direct = basesInUse(session).find(({ scenario, other }) => scenario === id || other === id);
  const copies = scenarios.bases().filter(({ step }) => step === null);
  return direct ?? copiesBetween(copies, revisions.state().scenario, id)?.sort((a, b) => a.revision - b.revision)[0];
}

/**
 * The edits that the scenario in use has in common with another, as rows on a publication. Rows in `behind` stay old,
 * so that their conflicts with that publication come up again.
 */
export function commonRows(session: Session, other: number, onto: Version, behind: Patch): Patch {
  const base = baseWith(session, other);
  if (!base) return behind;
  const [then, rows] = [versionAsOf(session, base.publication), joined(behind)];
  forEachRow(session.file.scenarios.rowsOfBase(base.id, then), (table, key, row) => {
    putRow(rows, table, key, behind[table].has(key) ? row : withEdit(onto.row(table, key), then.row(table, key), row));
  });
  return rows;
}

/** An edit that is undone or discarded is no longer one in common, so a merge brings it again and never takes it away. */
export function forgetTakenBack(session: Session, { before, after }: ChangeSet): void {
  const { site, file } = session;
  for (const { id, publication } of basesInUse(session)) {
    const then = versionAsOf(session, publication);
    const rows = file.scenarios.rowsOfBase(id, then);
    const size = patchSize(rows);
    forEachRow(after, (table, key) => {
      const isUnwound = isSameRow(rows[table].get(key), before[table].get(key));
      if (isUnwound || !site.baseline.rows[table].has(key)) rows[table].delete(key);
    });
    if (patchSize(rows) < size) file.scenarios.saveRowsOfBase(id, rows, then);
  }
}

/** Before the scenario in use is published. The publication is then what the others have in common with it. */
export function handOverBases(session: Session): void {
  const { scenarios, revisions } = session.file;
  const inUse = revisions.state().scenario;
  for (const { id, publication } of scenarios.all()) {
    if (id === inUse || !baseWith(session, id)) continue;
    const [then, backlog] = [versionAsOf(session, publication), scenarios.backlogOf(id)];
    // It is carried from the edits that both had, so that what either has made of them since is no conflict.
    const behind = commonRows(session, id, then, emptyPatch());
    forEachRow(behind, (table, key) => session.site.baseline.rows[table].has(key) || behind[table].delete(key));
    scenarios.saveBacklog(id, { ...backlog, behind: joined(behind, backlog.behind) });
  }
  scenarios.removeBasesOf(inUse);
}
