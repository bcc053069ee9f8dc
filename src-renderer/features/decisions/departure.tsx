import type { DepartureRow } from '@shared/features/decisions/contract';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Url } from '../../kit/url';
import { DecisionBadge } from './badge';
import { messages } from './messages';

const t = messages.departure;

export function Departure({ row: { decision, title, url, to, status, waitsFor } }: { row: DepartureRow }): ReactNode {
  return (
    <div className="cells departure">
      <span>
        <DecisionBadge decision={decision} />
      </span>
      <span className="truncate" title={title}>
        {title}
      </span>
      {url === null ? <span /> : <Url url={url} isOld truncate="start" />}
      <ArrowRight className="muted" />
      {to === null ? (
        <span className="truncate" data-waits={waitsFor !== null || undefined} title={waitsFor ?? undefined}>
          {waitsFor ?? t(status === null ? 'unpublished' : 'gone')}
        </span>
      ) : (
        <Url url={to} truncate="start" />
      )}
    </div>
  );
}
