import { refuse, type MergeConflict } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import { planRestore } from '../../editing/restore';
import type { Choose, Conflict } from '../../merging/conflict';
import { describeConflicts } from '../../merging/describe-conflict';
import { Merge } from '../../merging/merge';
import { rowsDiffering } from '../../merging/version';
import { headingOfField, NEW_PARENT, SHEET_HEADINGS, type EditedSheet } from '../inventory/sheet';
import type { FileLog } from './file-log';
import { messages } from './messages';
import type { RowOutcome } from './records';
import { fault, isOfAnotherSite, verdictsOf, withoutStrangers, type Verdict } from './sheet-rows';
import { sheetVersions } from './sheet-versions';

const t = messages.sheet;

interface PlannedSheets {
  added: number;
  updated: number;
  /** Settled ones too. */
  conflicts: MergeConflict[];
  /** The pages whose URL or slug was edited. */
  readdressed: string[];
}

/** The heading of the cell that a conflict is about, if it is about one. */
function headingOf({ cause }: Conflict): string | undefined {
  if (cause.kind !== 'fact' || cause.table !== 'entries') return undefined;
  const [fact = '', name = ''] = cause.path;
  return fact === 'fields' ? headingOfField(name) : SHEET_HEADINGS.get(fact === 'parent' ? NEW_PARENT : fact);
}

function noteConflict(
  verdict: Verdict,
  column: string | undefined,
  { message, ours, theirs, choice }: MergeConflict,
): void {
  const names = { column, message, site: ours, sheet: theirs };
  if (choice === 'theirs') verdict.remarks.push(() => t(column ? 'overwritten' : 'sheetWins', names));
  else fault(verdict, () => t(column ? 'conflict' : 'siteStays', names));
}

function outcomeOf({ hasFault, isNew }: Verdict, isTaken: boolean): RowOutcome {
  if (isTaken) return 'accepted';
  if (hasFault) return 'rejected';
  return isNew ? 'duplicate' : 'set-aside';
}

function planSheet(
  edit: Edit,
  log: FileLog,
  { rows, overwrites, stamps = [] }: EditedSheet,
  choose: Choose,
): PlannedSheets {
  const { site } = edit;
  const all = verdictsOf(site, log, rows);
  if (!overwrites && isOfAnotherSite(site, all)) refuse('other-site', t('otherSite', { file: log.reading.file }));
  const verdicts = overwrites ? all : withoutStrangers(site, log, all, stamps);
  const { readdressed, ...versions } = sheetVersions(edit, verdicts);
  const merge = new Merge(versions, (id) => choose(id) ?? (overwrites ? 'theirs' : undefined));
  const planned = { added: 0, updated: 0, conflicts: describeConflicts(merge), readdressed: [...readdressed] };
  const changed = rowsDiffering(merge.merged, site, merge.rows);
  planRestore(changed, '', [])(edit);

  const byId = new Map(verdicts.filter(({ isRepeat }) => !isRepeat).map((verdict) => [verdict.id, verdict]));
  for (const [index, conflict] of merge.conflicts.entries()) {
    const worded = planned.conflicts[index];
    const verdict = worded?.entries.map((id) => byId.get(id)).find(Boolean);
    if (worded && verdict) noteConflict(verdict, headingOf(conflict), worded);
  }
  for (const verdict of verdicts) {
    const { id, row, remarks, isNew } = verdict;
    const isTaken = byId.get(id) === verdict && (changed.entries.has(id) || changed.fates.has(id));
    if (isTaken) planned[isNew && !merge.versions.ours.row('entries', id) ? 'added' : 'updated'] += 1;
    if (isTaken && verdict.hasFault) remarks.push(() => t('restTaken'));
    if (remarks.length === 0) continue;
    const reason = (): string => remarks.map((remark) => remark()).join(' ');
    log.note(row.line, outcomeOf(verdict, isTaken), reason, row.cells.get('url')?.[0]);
  }
  return planned;
}

/** Merges the edits in sheets that we exported into the draft. A row that was deleted from one removes nothing. */
export function planSheets(edit: Edit, logs: readonly FileLog[], choose: Choose): PlannedSheets {
  const all: PlannedSheets = { added: 0, updated: 0, conflicts: [], readdressed: [] };
  for (const [place, log] of logs.entries()) {
    const { editedSheet, file } = log.reading;
    if (!editedSheet) continue;
    // Another file may be a picture of the live site, which would publish the sheet's edits with it.
    if (logs.some(({ reading }) => !reading.editedSheet)) refuse('mixed-import', t('mixed', { file }));
    // Two sheets may both disagree with the site about one cell.
    const prefix = logs.length > 1 ? `${place + 1}/` : '';
    const { added, updated, conflicts, readdressed } = planSheet(edit, log, editedSheet, (id) => choose(prefix + id));
    all.added += added;
    all.updated += updated;
    all.readdressed = all.readdressed.concat(readdressed);
    all.conflicts = all.conflicts.concat(conflicts.map((conflict) => ({ ...conflict, id: prefix + conflict.id })));
  }
  return all;
}
