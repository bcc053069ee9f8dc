import { sliceOf } from '@shared/base/method';
import { refuse } from '@shared/base/refusal';
import type { CommentMark, ReviewComment } from '@shared/features/reviews/contract';
import { messages } from '@shared/features/reviews/messages';
import { approvals, comments } from '../session/reviews';
import type { Handlers } from './request-context';

/** Refuses an id that no comment has. */
function withMark(all: readonly ReviewComment[], { ids, done }: CommentMark): readonly ReviewComment[] {
  const [known, marked] = [new Set(all.map(({ id }) => id)), new Set(ids)];
  for (const id of ids) if (!known.has(id)) refuse('unknown-comment', messages.reply('unknownComment', { id }));
  return all.map((each) => (marked.has(each.id) ? { ...each, done } : each));
}

export const reviewsHandlers: Handlers<'reviews'> = {
  'reviews.comments': ({ session }, { page, withDone, asIf, ...slice }) =>
    sliceOf(
      asIf
        .reduce(withMark, session.derived(comments))
        .filter((each) => (withDone || !each.done) && (page === undefined || each.page === page)),
      slice,
    ),

  'reviews.mark': ({ session }, { ids, done }) =>
    session.transact(() => {
      withMark(comments(session), { ids, done });
      return { result: null, save: () => session.file.reviews.mark(ids, done) };
    }),

  'reviews.approvals': ({ session }) => session.derived(approvals),
};
