import { formatDate } from '@shared/base/dates';
import type { SourceRow } from '@shared/features/audit/contract';
import { Import } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { request } from '../../engine/request';
import { Button } from '../../kit/button';
import { confirm } from '../../kit/dialog';
import { Badge } from '../../kit/display';
import { slicesOf } from '../../kit/slices-of';
import { VirtualList } from '../../kit/virtual-list';
import { messages } from './messages';

const t = messages.sources;

async function remove({ id, name }: SourceRow): Promise<void> {
  const question = { title: t('removeTitle', { name }), message: t('removeMessage'), action: t('removeAction') };
  if (await confirm({ ...question, isDanger: true })) await request('audit.forget', { id });
}

export function GatherButtons(): ReactNode {
  return (
    <>
      <Button icon={Import} onPress={() => runCommand('site.importObservations')}>
        {messages.view('import')}
      </Button>
      <Button onPress={() => runCommand('site.crawl')}>{messages.view('crawl')}</Button>
      <Button onPress={() => runCommand('site.verify')}>{messages.view('verify')}</Button>
    </>
  );
}

export function SourcesTab({ sources }: { sources: readonly SourceRow[] }): ReactNode {
  const [active, setActive] = useState(0);
  const newestFirst = sources.toReversed();
  const chosen = newestFirst[active];
  return (
    <>
      <div className="view-bar audit-bar">
        <GatherButtons />
        <span className="grow muted small truncate">{t('hint')}</span>
        <Button isDisabled={!chosen} onPress={() => chosen && void remove(chosen)}>
          {t('remove')}
        </Button>
      </div>
      <VirtualList label={t('list')} slices={slicesOf(newestFirst)} onActiveChange={setActive}>
        {({ kind, name, date, requests, firstDay, lastDay }) => (
          <>
            <Badge>{messages.witnesses(kind)}</Badge>
            <span className="grow truncate">{name}</span>
            {requests !== null && firstDay && lastDay && (
              <span className="muted">
                {t('log', { count: requests, first: formatDate(firstDay), last: formatDate(lastDay) })}
              </span>
            )}
            <span className="muted">{formatDate(date)}</span>
          </>
        )}
      </VirtualList>
    </>
  );
}
