import type { UrlChange } from '@shared/editing/report';
import { CornerDownRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { messages } from './messages';
import { Url } from './url';

const t = messages.urlPair;

/** One URL above what it becomes. */
export function UrlPair({
  from,
  to,
  none: noUrl = t('noUrl'),
}: Pick<UrlChange, 'from' | 'to'> & { none?: string }): ReactNode {
  const none = <span className="muted small">{noUrl}</span>;
  const truncate = (from !== null && to !== null) || 'start';
  return (
    <div className="url-pair">
      {from === null ? none : <Url url={from} against={to} isOld truncate={truncate} />}
      <div className="row">
        <CornerDownRight className="muted" />
        {to === null ? none : <Url url={to} against={from} truncate={truncate} />}
      </div>
    </div>
  );
}
