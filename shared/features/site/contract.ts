import { z } from 'zod';
import { APP_LANGUAGES } from '../../base/i18n';
import { fileHandleSchema, method, noInput } from '../../base/method';
import { PRESET_NAMES } from '../../model/cleaning-settings';
import type { Settings } from '../../model/settings';
import type { Publication } from '../../site/url-history';

/** What the window always shows of a site. Cheap, whatever the site's size. */
export interface SiteSummary {
  /** Goes up with every change, by this program or another. */
  readonly revision: number;
  /** The site's name, or else its file's. */
  readonly name: string;
  readonly settings: Settings;
  readonly entryCount: number;
  /** Without folders and files. */
  readonly pageCount: number;
  readonly fileCount: number;
  readonly hasTraffic: boolean;
  readonly hasCrawl: boolean;
  readonly hasReplies: boolean;
  /** The entries that reviewers have commented on, each with how many of its comments are not done. */
  readonly commented: readonly (readonly [id: string, open: number])[];
  /** Pages, rules and settings that differ from the last publication. */
  readonly unpublishedCount: number;
  /** Those of them that differ only in owner, decision or notes, which visitors do not see. */
  readonly annotatedCount: number;
  /** The names of the scenarios, oldest first, and of the one in use. */
  readonly scenarios: readonly string[];
  readonly scenario: string;
  /** The conflicts with a publication that it has yet to settle. */
  readonly conflictCount: number;
  readonly lastPublication: Publication | null;
  /** The labels of the steps that Undo and Redo would take. */
  readonly undo: string | null;
  readonly redo: string | null;
}

export const siteContract = {
  /** Makes an empty site and opens it. Without a file it lives in memory until `site.saveAs`. */
  'site.create': method<SiteSummary>({ effect: 'save', resetsPage: true })(
    z.strictObject({
      file: fileHandleSchema.optional(),
      /** For a path that the user confirmed in a save dialog. */
      replace: z.boolean().default(false),
      name: z.string().optional(),
      preset: z.enum(PRESET_NAMES).optional(),
      baseUrl: z.string().optional(),
    }),
  ),
  /** Makes the sample site and opens it, like `site.create`. */
  'site.createSample': method<SiteSummary>({ effect: 'save', resetsPage: true })(
    z.strictObject({ file: fileHandleSchema.optional(), replace: z.boolean().default(false) }),
  ),
  'site.open': method<SiteSummary>({ resetsPage: true })(z.strictObject({ file: fileHandleSchema })),
  /** Copies the site with its history to a new file, and goes on in the copy. */
  'site.saveAs': method<SiteSummary>({ effect: 'save', resetsPage: true })(
    z.strictObject({ file: fileHandleSchema, replace: z.boolean().default(false) }),
  ),
  'site.close': method<null>({ resetsPage: true })(noInput),
  /** Null while no site is open. */
  'site.summary': method<SiteSummary | null>()(noInput),
  /** Sets the language of the engine's messages. */
  'site.setAppLanguage': method<null>({ resetsPage: true })(z.strictObject({ language: z.enum(APP_LANGUAGES) })),
};
