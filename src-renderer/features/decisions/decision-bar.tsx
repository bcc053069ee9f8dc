import { decisionLabel, DECISIONS } from '@shared/model/decisions';
import type { ReactNode } from 'react';
import { runAtCursor, runCommand } from '../../commands/command';
import { describeShortcut } from '../../commands/shortcuts';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import { useContentLanguage } from '../../state/content-language';
import { useAuditedListing, type ListingQuery } from './auditing';
import { messages } from './messages';
import { Progress } from './progress';

const t = messages.decisionBar;

interface Props {
  readonly query: ListingQuery;
  /** Whether a digit alone decides, wherever the list's cursor is. */
  readonly hasKeys?: boolean;
  readonly children?: ReactNode;
}

/** Under a list of pages that shows their decisions. */
export function DecisionBar({ query, hasKeys, children }: Props): ReactNode {
  const { data: tally } = useQuery('decisions.progress', { top: query?.top, language: useContentLanguage() });
  useAuditedListing(query);
  return (
    <div className="view-foot" role="group" aria-label={t('label')}>
      {DECISIONS.map((decision, index) => (
        <Button
          key={decision}
          preventFocusOnPress
          excludeFromTabOrder
          onPress={() => runAtCursor(`decisions.${decision}`)}
        >
          {hasKeys && <kbd aria-hidden>{index + 1}</kbd>}
          <span title={describeShortcut(`Alt+${index + 1}`)}>{decisionLabel(decision)}</span>
        </Button>
      ))}
      <span className="grow muted">{tally && <Progress tally={tally} />}</span>
      {children}
      <Button onPress={() => runCommand('decisions.apply')}>{t('apply')}</Button>
    </div>
  );
}
