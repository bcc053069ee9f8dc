import { z } from 'zod';
import { daySchema, method, noInput, sliceInput, type Slice } from '../../base/method';
import { editOptions, type EditResult } from '../../editing/result';
import { targetInputSchema } from '../../editing/target-input';
import type { Publication } from '../../site/url-history';
import type { RuleUse } from '../redirects/old-url-list';
import type { Remedy } from './fixes';
import type { DayTotals } from './log-index';
import { FINDING_KINDS, FINDING_LISTS, type FindingKind } from './verdict';
import type { WitnessKind } from './witness';

interface ServerAnswer {
  readonly status: number;
  /** Where it redirects, if that is known. For `built-elsewhere`, where the page is. */
  readonly location: string | null;
}

export interface Referrer {
  readonly url: string;
  readonly visits: number;
}

export interface AuditRow {
  readonly url: string;
  readonly kind: FindingKind;
  readonly hits: number;
  readonly robotHits: number;
  readonly expected: ServerAnswer;
  readonly observed: ServerAnswer;
  readonly message: string;
  /** The step that settles it, in words, and what kind of step that is. */
  readonly fix: string;
  readonly action: Remedy['action'];
  /** What `audit.fix` does: the fix, or beside an export the edit that makes the plan follow the server. */
  readonly edit: string | null;
  /** The edit is made even if the URL is not named. */
  readonly isSure: boolean;
  /** The page concerned. */
  readonly id: string | null;
  readonly seenBy: WitnessKind;
  /** A day, in UTC. */
  readonly lastSeen: string;
  /** The pages that people came from, most used first. */
  readonly referrers: readonly Referrer[];
}

export type FindingList = (typeof FINDING_LISTS)[number];

export interface AuditList extends Slice<AuditRow> {
  /** How many each list has, and how many of each kind the one asked for has. */
  readonly lists: Readonly<Record<FindingList, number>>;
  readonly kinds: readonly { readonly kind: FindingKind; readonly count: number }[];
  readonly sourceCount: number;
  /** Redirects were observed, but only by logs that do not name their targets. */
  readonly lacksTargets: boolean;
}

export interface AuditDays {
  /** Those that the logs cover, in order. */
  readonly days: readonly (Readonly<DayTotals> & { readonly day: string })[];
  readonly publications: readonly Publication[];
}

export interface SourceRow {
  readonly id: number;
  readonly kind: WitnessKind;
  readonly name: string;
  readonly date: string;
  /** For logs. */
  readonly requests: number | null;
  readonly firstDay: string | null;
  readonly lastDay: string | null;
}

const filter = {
  list: z.enum(FINDING_LISTS).default('open'),
  kind: z.enum(FINDING_KINDS).optional(),
  /** A part of the URL. */
  text: z.string().default(''),
};

/** The findings that pass the filter, or those of them at these URLs. */
const choice = { ...filter, urls: z.array(z.string()).readonly().optional(), ...editOptions };

export const auditContract = {
  /** What was observed and is not as planned, most hits first. */
  'audit.list': method<AuditList>()(z.strictObject({ ...filter, ...sliceInput })),
  /** Makes the edits of findings as one undo step; without `urls` only the sure ones. With `target`, redirects them there. */
  'audit.fix': method<EditResult & { readonly fixed: Slice<{ readonly url: string; readonly edit: string }> }>({
    effect: 'edit',
  })(z.strictObject({ ...choice, target: targetInputSchema.optional() })),
  /** Accepts findings for good, as one undo step. Those of the list `accepted` are opened again. */
  'audit.accept': method<EditResult & { readonly count: number }>({ effect: 'edit' })(z.strictObject(choice)),
  'audit.days': method<AuditDays>()(noInput),
  /** Takes the rules that nobody has used since a day out of the exports: all, or these. */
  'audit.retire': method<
    EditResult & {
      readonly retired: Slice<RuleUse & { readonly source: string }>;
      readonly warnings: readonly string[];
    }
  >({ effect: 'edit' })(
    z.strictObject({ since: daySchema, sources: z.array(z.string()).readonly().optional(), ...editOptions }),
  ),
  /** The logs, crawls, reports and verifications that the site keeps, oldest first. */
  'audit.sources': method<readonly SourceRow[]>()(noInput),
  /** Deletes one with all that it observed. This cannot be undone. */
  'audit.forget': method<SourceRow>({ effect: 'edit' })(z.strictObject({ id: z.int(), dryRun: editOptions.dryRun })),
};
