import type { ChangeSet } from '../model/rows';
import type { LivePicture } from '../publishing/publish';
import type { Site } from '../site/site';
import { settleClashes, type ClashPolicy } from './clashes';
import { Edit } from './edit';
import { aliasFormerUrls, holdPublishedUrls } from './keep-urls';
import { restorePublishedSuffixes } from './published-suffixes';

/** What a planner says of the edit that it has written. */
export interface Intent extends ClashPolicy {
  /** Names the step in the history: "Move “Fees”". */
  readonly label: string;
  /** The entries to select afterwards; new ones, if the edit made any. */
  readonly selection: readonly string[];
  /** The user asked for these very URLs, so the site's "leave published URLs alone" does not apply. */
  readonly choosesUrls?: boolean;
  /** The same, for these entries and those below them only. */
  readonly chosenBranches?: readonly string[];
  /** It goes back to what is published, as a discard does, rather than deciding anything new. */
  readonly takesBack?: boolean;
  /** Makes the edit count as published. */
  readonly livePicture?: LivePicture;
}

/** Writes rows through the edit, or refuses. */
export type Planner<Said extends Intent = Intent> = (edit: Edit) => Said;

export interface Plan<Said extends Intent = Intent> {
  readonly intent: Said;
  readonly changes: ChangeSet;
  /** Still in effect: the caller stores the changes or calls `edit.revert()`. */
  readonly edit: Edit;
}

function applyChangePolicy(edit: Edit, intent: Intent): void {
  const { settings } = edit.site;
  if (intent.keepsUrlsAsGiven) return;
  if (!intent.choosesUrls) restorePublishedSuffixes(edit);
  if (settings.onUrlChange === 'keep-alias') aliasFormerUrls(edit);
  if (settings.onUrlChange === 'keep-url' && !intent.choosesUrls)
    holdPublishedUrls(edit, { asSlugs: false, except: intent.chosenBranches });
}

/** The one way from a wish to a change set, for the drag preview, a dry run and the commit alike. A refusal leaves no trace. */
export function plan<Said extends Intent>(site: Site, planner: Planner<Said>, now: string): Plan<Said> {
  const edit = new Edit(site, now);
  try {
    const intent = planner(edit);
    applyChangePolicy(edit, intent);
    settleClashes(edit, intent);
    return { intent, changes: edit.changeSet(), edit };
  } catch (error) {
    edit.revert();
    throw error;
  }
}
