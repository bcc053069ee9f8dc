import './reviews.css';
import { formatDate } from '@shared/base/dates';
import type { ReviewComment } from '@shared/features/reviews/contract';
import type { TreeRow } from '@shared/site/tree-row';
import { MessageSquare } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button as PlainButton } from 'react-aria-components';
import { request } from '../../engine/request';
import { currentSummary, useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import type { InspectorSection } from '../../kit/contributions';
import { Badge, formatCount } from '../../kit/display';
import { Checkbox } from '../../kit/fields';
import { showPage } from '../../state/show-page';
import { messages } from './messages';

const t = messages.comments;

const SHOWN_AT_ONCE = 50;

/** Who said it and when, and of which scenario where there are several. */
export function Byline({ reviewer, date, scenario }: Pick<ReviewComment, 'reviewer' | 'date' | 'scenario'>): ReactNode {
  const namesScenario = useSummary().scenarios.length > 1 && scenario !== '';
  return (
    <span className="grow muted small">
      {t('by', { reviewer, date: formatDate(date) })} {namesScenario && t('on', { scenario })}
    </span>
  );
}

/** Without a page, all comments, each under its page's title. */
export function Comments({ page, withDone }: { page?: string; withDone: boolean }): ReactNode {
  const [limit, setLimit] = useState(SHOWN_AT_ONCE);
  const { rows = [], total = 0 } = useQuery('reviews.comments', { page, withDone, limit }).data ?? {};
  return (
    <ul className="review-list" aria-label={t('title')}>
      {rows.map((comment) => (
        <li key={comment.id}>
          <div className="row">
            {page === undefined && (
              <PlainButton
                className="review-page"
                isDisabled={comment.url === null}
                onPress={() => showPage(comment.page ?? '')}
              >
                {comment.page === null ? t('whole') : comment.title}
              </PlainButton>
            )}
            <Byline {...comment} />
            <Checkbox
              label={t('done')}
              isSelected={comment.done}
              onChange={(done) => void request('reviews.mark', { ids: [comment.id], done })}
            />
          </div>
          <p className={comment.done ? 'review-text muted' : 'review-text'} dir="auto">
            {comment.text}
          </p>
        </li>
      ))}
      {total > rows.length && (
        <li>
          <Button onPress={() => setLimit(limit + SHOWN_AT_ONCE)}>{t('more')}</Button>
        </li>
      )}
    </ul>
  );
}

export const commentsSection: InspectorSection = {
  id: 'comments',
  label: () => t('title'),
  component: ({ details }) => <Comments page={details.id} withDone />,
  appliesTo: ({ id }) => currentSummary()?.commented.some(([each]) => each === id) ?? false,
};

export function CommentsBadge({ row }: { row: TreeRow }): ReactNode {
  const [, count = 0] = useSummary().commented.find(([id]) => id === row.id) ?? [];
  return (
    count > 0 && (
      <Badge tone="accent" title={t('open', { count })}>
        <MessageSquare />
        {formatCount(count)}
      </Badge>
    )
  );
}
