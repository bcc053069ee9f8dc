import './publications.css';
import { formatDate } from '@shared/base/dates';
import type { PublicationRow } from '@shared/features/publishing/contract';
import type { ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { ActionList } from '../../kit/action-list';
import { Button } from '../../kit/button';
import { Badge, EmptyState } from '../../kit/display';
import { slicesOf } from '../../kit/slices-of';
import { openCompare } from './compare-dialog';
import { messages } from './messages';
import { openPublish } from './publish-dialog';

const t = messages.common;

function Draft(): ReactNode {
  const { unpublishedCount: count, annotatedCount, scenario, scenarios, lastPublication } = useSummary();
  const parts = [
    (count > annotatedCount || count === 0) && t('unpublished', { count: count - annotatedCount }),
    annotatedCount > 0 && t('annotated', { count: annotatedCount }),
  ];
  return (
    <div className="cells publication">
      <span />
      <strong className="truncate">{scenarios.length > 1 ? scenario : t('draft')}</strong>
      <span />
      <span className="truncate muted">{parts.filter(Boolean).join(' · ')}</span>
      <Button
        variant="quiet"
        isDisabled={count === 0}
        onPress={() => void openCompare({ from: lastPublication?.id ?? 0, to: null })}
      >
        {t('compare')}
      </Button>
      <Button variant="quiet" isDisabled={count === 0} onPress={() => runCommand('publishing.discard')}>
        {t('discard')}
      </Button>
    </div>
  );
}

function Published({ publication }: { publication: PublicationRow }): ReactNode {
  const { id, name, date, kind, live, added, ended } = publication;
  const urls = t('urls', { live, added, ended });
  // Each shows what it changed; the first has nothing before it, so it shows what has changed since.
  const versions = id > 1 ? { from: id - 1, to: id } : { from: id, to: null };
  return (
    <div className="cells publication">
      <span className="muted">#{id}</span>
      <span className="row">
        <span className="truncate" title={name}>
          {name}
        </span>
        {kind === 'import' && <Badge>{t('imported')}</Badge>}
      </span>
      <span className="truncate muted">{formatDate(date)}</span>
      <span className="truncate muted" title={urls}>
        {urls}
      </span>
      <Button variant="quiet" onPress={() => void openCompare(versions)}>
        {t('compare')}
      </Button>
      <Button variant="quiet" onPress={() => void openPublish({ publishes: false, asOf: publication })}>
        {t('exportAsOf')}
      </Button>
    </div>
  );
}

export function Publications(): ReactNode {
  const publications = useQuery('publishing.list', {}).data;
  if (!publications) return null;
  if (publications.length === 0) return <EmptyState title={t('none')} hint={t('hint')} />;
  const rows = [null, ...publications.toReversed()];
  return (
    <ActionList label={t('title')} slices={slicesOf(rows)}>
      {(publication) => (publication ? <Published publication={publication} /> : <Draft />)}
    </ActionList>
  );
}
