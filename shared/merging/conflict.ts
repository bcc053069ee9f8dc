import { z } from 'zod';
import { refuse } from '../base/refusal';
import type { TableName } from '../model/rows';
import type { FactPath, MergeSide } from '../site/facts';
import type { SettingsItem } from '../site/used-settings';
import { messages } from './messages';

/** Whose side a conflict is settled for, by the conflict's id. Undefined leaves it open. */
export type Choose = (id: string) => MergeSide | undefined;

const sideSchema = z.enum(['ours', 'theirs']);

/** In a request: a side for each conflict by its id, and one for all others. */
export const choiceOptions = {
  choices: z
    .array(z.tuple([z.string(), sideSchema]).readonly())
    .readonly()
    .default([]),
  onConflict: sideSchema.optional(),
};

export interface Choices {
  readonly choices: readonly (readonly [id: string, side: MergeSide])[];
  readonly onConflict?: MergeSide;
}

export function chooserOf({ choices, onConflict }: Choices): Choose {
  const byId = new Map(choices);
  for (const [id, side] of choices)
    if (byId.get(id) !== side) refuse('both-sides', messages.conflict('bothSides', { id }));
  return (id) => byId.get(id) ?? onConflict;
}

type Cause =
  /** Both sides changed one fact of a row differently; or, with an empty path, one removed what the other edited. */
  | {
      readonly kind: 'fact';
      readonly table: TableName;
      readonly key: string;
      readonly path: FactPath;
      readonly ours: unknown;
      readonly theirs: unknown;
    }
  /** One side removed a page that the other edited, put pages under, or sends visitors to. */
  | { readonly kind: 'removed'; readonly entry: string }
  /** One side removed an item of the settings that this entry of the other's, and perhaps more, uses. */
  | { readonly kind: 'in-use'; readonly item: SettingsItem; readonly entry: string }
  /** Moves of these pages, each sound on its own side, would together put one inside itself. */
  | { readonly kind: 'cycle'; readonly entries: readonly string[] }
  /** Each side gave a page this URL. Null stands for one of the application's routes. */
  | { readonly kind: 'url'; readonly url: string; readonly ours: string | null; readonly theirs: string | null };

/** Edits of the two sides that cannot both stand. */
export interface Conflict {
  /** The same in every merge of the same versions, so that a choice can name it. */
  readonly id: string;
  readonly cause: Cause;
  /** Null while it is open: nothing was chosen, or another choice rules this one out. Our side stands meanwhile. */
  choice: MergeSide | null;
  /** The rows that the choice decides. */
  readonly rows: [table: TableName, key: string][];
}

export const otherSide = (side: MergeSide): MergeSide => (side === 'ours' ? 'theirs' : 'ours');
