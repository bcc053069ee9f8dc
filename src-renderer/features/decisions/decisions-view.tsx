import type { ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Button } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { EmptyState } from '../../kit/display';
import { holdKeysUntilShown } from '../../kit/type-ahead';
import { VirtualList } from '../../kit/virtual-list';
import { useContentLanguage } from '../../state/content-language';
import { startAudit } from './auditing';
import { decide } from './decide';
import { Departure } from './departure';
import { messages } from './messages';
import { Progress } from './progress';

const t = messages.decisionsView;

function Groups({ by }: { by: 'branches' | 'owners' }): ReactNode {
  const groups = useSlices('decisions.groups', { by, language: useContentLanguage() });
  const start = (key: string): unknown =>
    holdKeysUntilShown(startAudit(by === 'owners' ? { owner: key } : { top: key }));
  return (
    <section>
      <h2>{t(by)}</h2>
      <VirtualList label={t(by)} slices={groups} onAction={({ key }) => start(key)}>
        {(group) => (
          <>
            <span className={group.label ? 'grow truncate' : 'grow truncate muted'}>{group.label || t('noOwner')}</span>
            <Progress tally={group} />
          </>
        )}
      </VirtualList>
    </section>
  );
}

function Decisions(): ReactNode {
  const language = useContentLanguage();
  const { data: tally } = useQuery('decisions.progress', { language });
  const departures = useSlices('decisions.departures', { language });
  return (
    <>
      <div className="view-bar">
        <strong className="grow">{tally && <Progress tally={tally} isHeading />}</strong>
        <Button onPress={() => runCommand('export.xlsx')}>{t('sheet')}</Button>
        <Button onPress={() => void holdKeysUntilShown(startAudit())}>{t('start')}</Button>
        <Button isDisabled={departures.total === 0} onPress={() => runCommand('decisions.apply')}>
          {t('apply')}
        </Button>
      </div>
      <div className="decisions">
        <Groups by="branches" />
        <Groups by="owners" />
        <section>
          <h2>{t('departures')}</h2>
          {departures.data?.total === 0 ? (
            <EmptyState title={t('none')} hint={t('noneHint')} />
          ) : (
            <VirtualList
              label={t('departures')}
              slices={departures}
              onAction={({ id, decision }) => void holdKeysUntilShown(decide([id], decision))}
            >
              {(row) => <Departure row={row} />}
            </VirtualList>
          )}
        </section>
      </div>
    </>
  );
}

export const decisionsView: View = {
  id: 'decisions',
  label: () => t('title'),
  component: Decisions,
  hasInspector: false,
};
