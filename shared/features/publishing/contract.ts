import { z } from 'zod';
import { method, sliceInput, type Slice, noInput, languageInput } from '../../base/method';
import type { UrlRole } from '../../model/place';
import type { RedirectChange } from '../../publishing/redirect-changes';
import type { UrlEvent } from '../../publishing/url-story';
import { versionPair } from '../../publishing/version-name';
import type { Resolution } from '../../redirects/resolve';
import type { Publication } from '../../site/url-history';
import type { ChangeRow } from './change-rows';

export interface Changes extends Slice<ChangeRow> {
  /** The sources of the stored rules that were added, changed or deleted. */
  readonly rules: Slice<string>;
  readonly settings: boolean;
  /** The main host's address as visitors know it and as the draft has it, if the draft moves to a new domain. */
  readonly hostMove: { readonly from: string; readonly to: string } | null;
}

export interface PublicationRow extends Publication {
  /** How many URLs it made public, how many it ended, and how many were public then. */
  readonly added: number;
  readonly ended: number;
  readonly live: number;
}

/** A time in which a URL was a page's. */
interface UrlPeriod {
  readonly url: string;
  readonly role: UrlRole;
  readonly since: Publication;
  /** Null if it was still the page's in the last publication. */
  readonly until: Publication | null;
}

const comparisonSchema = z.strictObject({ ...versionPair, ...sliceInput });

export const publishingContract = {
  /** What differs from the last publication; `withoutAnnotated`, only the pages that visitors would see changed. */
  'publishing.changes': method<Changes>()(
    z.strictObject({ ...sliceInput, withoutAnnotated: z.boolean().default(false) }),
  ),
  /** Refused while there are errors. A dry run returns no publication. */
  'publishing.publish': method<{
    readonly publication: Publication | null;
    readonly changes: number;
    readonly redirects: number;
  }>({ effect: 'edit' })(z.strictObject({ name: z.string().optional(), dryRun: z.boolean().default(false) })),
  /** Oldest first. */
  'publishing.list': method<readonly PublicationRow[]>()(noInput),
  /** `isByUrl` where one side is an unrelated file, whose pages can be matched by URL only. */
  'publishing.comparePages': method<Slice<ChangeRow> & { readonly settings: boolean; readonly isByUrl: boolean }>()(
    comparisonSchema,
  ),
  'publishing.compareRedirects': method<Slice<RedirectChange>>()(comparisonSchema),
  /** What any URL has been, oldest first, and what it answers in the draft. */
  'publishing.ofUrl': method<{
    readonly url: string;
    readonly events: readonly UrlEvent[];
    readonly now: Resolution;
  }>()(z.strictObject({ url: z.string() })),
  /** The URLs that a page has been published at, newest first. */
  'publishing.ofPage': method<Slice<UrlPeriod>>()(
    z.strictObject({ id: z.string(), language: languageInput, ...sliceInput }),
  ),
};
