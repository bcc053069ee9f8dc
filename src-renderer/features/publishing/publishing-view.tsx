import type { ReactNode } from 'react';
import { CommandTextButton } from '../../commands/command-button';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Checklist, Task } from '../../kit/checklist';
import type { View } from '../../kit/contributions';
import { describeApprovals, useApprovals } from '../reviews/approvals';
import { messages } from './messages';
import { Publications } from './publications';

const t = messages.publishingView;

/** From a finished draft to rules on a server, and what has been handed over before. */
function Publishing(): ReactNode {
  const { unpublishedCount, annotatedCount, hasCrawl } = useSummary();
  const problems = useQuery('problems.list', { limit: 0 }).data;
  const approvals = useApprovals();
  const count = unpublishedCount - annotatedCount;
  return (
    <>
      <Checklist label={t('title')}>
        <Task
          state={!problems ? 'open' : problems.errors > 0 ? 'blocked' : 'done'}
          title={t('check')}
          status={problems && t('errors', { count: problems.errors })}
          hint={t('checkHint')}
        >
          <CommandTextButton id="panel.problems">{t('showProblems')}</CommandTextButton>
        </Task>
        <Task
          state={approvals?.approved ? 'done' : 'open'}
          title={t('review')}
          status={approvals && describeApprovals(approvals)}
          hint={t('reviewHint')}
        >
          <CommandTextButton id="panel.review">{t('showReplies')}</CommandTextButton>
          <CommandTextButton id="export.review" />
          {hasCrawl && <CommandTextButton id="export.links" />}
        </Task>
        <Task
          state={count > 0 ? 'open' : 'done'}
          title={t('publish')}
          status={t('changes', { count })}
          hint={t('publishHint')}
        >
          <CommandTextButton id="site.export" />
          <CommandTextButton id="site.publish">{t('publishButton')}</CommandTextButton>
        </Task>
        <Task state="open" title={t('verify')} hint={t('verifyHint')}>
          <CommandTextButton id="site.verify" />
        </Task>
      </Checklist>
      <h2 className="publications-heading">{messages.common('title')}</h2>
      <Publications />
    </>
  );
}

export const publishingView: View = {
  id: 'publishing',
  label: () => t('title'),
  component: Publishing,
  hasInspector: false,
};
