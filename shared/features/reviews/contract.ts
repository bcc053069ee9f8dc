import { z } from 'zod';
import { method, noInput, sliceInput, type Slice } from '../../base/method';

interface FromReviewer {
  readonly reviewer: string;
  /** When the reply was saved, in ISO 8601. */
  readonly date: string;
  /** The scenario that was under review. */
  readonly scenario: string;
}

export interface ReviewComment extends FromReviewer {
  readonly id: string;
  /** The entry's id. Null for a comment on the whole. */
  readonly page: string | null;
  /** Today's, or as reviewed if the scenario in use lacks the page. */
  readonly title: string;
  readonly url: string | null;
  readonly text: string;
  readonly done: boolean;
}

export interface Approval extends FromReviewer {
  readonly version: string;
  /** The branch or owner that the review was narrowed to. */
  readonly part: string | null;
  /** `outdated` is an approval of another version than the site's. */
  readonly state: 'approved' | 'outdated' | 'not-approved';
}

export interface Approvals {
  /** Of the scenario in use, as a review of it would be headed. */
  readonly version: string;
  /** Whether a reviewer has approved all of exactly this version. */
  readonly approved: boolean;
  /** Each reviewer's last word on each scenario and part, or their word on this version. */
  readonly reviewers: readonly Approval[];
}

const markSchema = z.strictObject({ ids: z.array(z.string()).readonly(), done: z.boolean() });

export type CommentMark = z.infer<typeof markSchema>;

export const reviewsContract = {
  /** Oldest first. They are the same in every scenario. */
  'reviews.comments': method<Slice<ReviewComment>>()(
    z.strictObject({
      page: z.string().optional(),
      withDone: z.boolean().default(false),
      /** Lists them as these marks would leave them. */
      asIf: z.array(markSchema).readonly().default([]),
      ...sliceInput,
    }),
  ),
  /** Marks comments as dealt with, or not. It is no undo step. */
  'reviews.mark': method<null>({ effect: 'edit' })(markSchema),
  /** It costs a pass over the site. */
  'reviews.approvals': method<Approvals>()(noInput),
};
