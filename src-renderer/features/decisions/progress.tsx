import type { DecisionTally } from '@shared/features/decisions/progress';
import './decisions.css';
import type { ReactNode } from 'react';
import { formatPercent } from '../../kit/display';
import { messages } from './messages';

const t = messages.progress;

export function Progress({
  tally: { pages, files, decided, clicks, decidedClicks },
  isHeading = false,
}: {
  tally: DecisionTally;
  /** Only a heading has room to say that files count too. */
  isHeading?: boolean;
}): ReactNode {
  const done = t(isHeading && files > 0 ? 'withFiles' : 'pages', { decided, pages });
  const text = clicks > 0 ? t('withClicks', { done, share: formatPercent(decidedClicks / clicks) }) : done;
  return (
    <span className="row decision-progress">
      <progress value={decided} max={Math.max(1, pages)} aria-hidden />
      <span className="truncate" title={text}>
        {text}
      </span>
    </span>
  );
}
