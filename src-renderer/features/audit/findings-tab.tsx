import type { AuditList, AuditRow } from '@shared/features/audit/contract';
import { FINDING_LISTS } from '@shared/features/audit/verdict';
import { CircleCheck, Download } from 'lucide-react';
import { useRef, useState, type ReactNode } from 'react';
import { runCommand } from '../../commands/command';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Button, IconButton } from '../../kit/button';
import { Badge, EmptyState, formatCount } from '../../kit/display';
import { SearchField, Select } from '../../kit/fields';
import { holdKeysUntilShown, useHeldKeys } from '../../kit/type-ahead';
import { Url } from '../../kit/url';
import { VirtualList } from '../../kit/virtual-list';
import { accept, makeSureFixes, takeAction, type FindingFilter } from './actions';
import { Chart } from './chart';
import { FindingDetails } from './finding-details';
import { messages } from './messages';

const t = messages.findings;

/** These leave a visitor without a page. */
const GRAVE = new Set<AuditRow['kind']>(['unknown-url', 'not-redirected', 'page-fails']);

function Row({ row: { url, kind, hits, fix, observed } }: { row: AuditRow }): ReactNode {
  return (
    <>
      <span className="audit-hits number">{formatCount(hits)}</span>
      <div className="audit-row">
        <Url url={url} truncate />
        <span className="truncate muted small">{fix}</span>
      </div>
      <Badge tone={GRAVE.has(kind) && observed.status >= 400 ? 'danger' : 'warning'}>{messages.kinds(kind)}</Badge>
    </>
  );
}

function Bar({
  found,
  filter,
  onChange,
}: {
  found: AuditList;
  filter: FindingFilter;
  onChange: (filter: FindingFilter) => void;
}): ReactNode {
  const counted = (name: string, count: number): string => t('counted', { name, count });
  const kinds = found.kinds.map(({ kind, count }) => ({ value: kind, label: counted(messages.kinds(kind), count) }));
  const isNarrowed = filter.kind !== undefined || filter.text !== '';
  const canDecide = found.total > 0 && filter.list !== 'accepted';
  return (
    <div className="view-bar audit-bar">
      <Select
        label={t('which')}
        hideLabel
        options={FINDING_LISTS.map((value) => ({ value, label: counted(t(value), found.lists[value]) }))}
        value={filter.list}
        onChange={(list) => onChange({ ...filter, list })}
      />
      <Select
        label={t('kind')}
        hideLabel
        options={[{ value: undefined, label: t('anyKind') }, ...kinds]}
        value={filter.kind}
        onChange={(kind) => onChange({ ...filter, kind })}
      />
      <SearchField label={t('search')} value={filter.text} onChange={(text) => onChange({ ...filter, text })} />
      <span className="grow" />
      {isNarrowed && (
        <Button isDisabled={!canDecide} onPress={() => void accept(filter)}>
          {t('acceptAll')}
        </Button>
      )}
      <Button isDisabled={!canDecide} onPress={() => void makeSureFixes(filter)}>
        {t('fixSure')}
      </Button>
      <IconButton icon={Download} label={t('export')} onPress={() => runCommand('export.audit')} />
    </div>
  );
}

export function FindingsTab(): ReactNode {
  const [filter, setFilter] = useState<FindingFilter>({ list: 'open', text: '' });
  const [active, setActive] = useState(0);
  const list = useSlices('audit.list', filter, { urgent: true });
  const selected = useQuery('audit.list', { ...filter, offset: Math.max(0, active), limit: 1 }, { urgent: true });
  const days = useQuery('audit.days', {}).data;
  useHeldKeys(selected.isLoading && selected.data !== undefined && selected.answered?.text === filter.text);
  const isDeciding = useRef(false);
  const [row] = selected.data?.rows ?? [];

  const decide = (work: () => Promise<void>): void => {
    // A second press must not decide a finding that is not on screen yet.
    if (isDeciding.current || selected.isLoading) return;
    isDeciding.current = true;
    void holdKeysUntilShown(work()).finally(() => (isDeciding.current = false));
  };
  const letters = row && {
    f: () => decide(() => takeAction(filter, row)),
    a: () => decide(() => accept(filter, row)),
  };

  if (!list.data) return <EmptyState title={list.refusal?.message ?? t('looking')} />;
  const isAllWell = filter.list === 'open' && list.data.lists.open === 0;
  return (
    <>
      {days && days.days.length > 0 && <Chart {...days} />}
      <Bar found={list.data} filter={filter} onChange={setFilter} />
      {list.total === 0 ? (
        <EmptyState
          {...(isAllWell
            ? {
                icon: CircleCheck,
                title: t('allWell'),
                hint: t(list.data.lacksTargets ? 'noTargetsHint' : 'allWellHint'),
              }
            : { title: t('noMatch') })}
        />
      ) : (
        <div className="audit-findings">
          <VirtualList
            key={JSON.stringify(filter)}
            label={t('list')}
            slices={list}
            rowHeight={42}
            letters={letters}
            onActiveChange={setActive}
          >
            {(each) => <Row row={each} />}
          </VirtualList>
          {row && <FindingDetails row={row} filter={filter} decide={decide} />}
        </div>
      )}
    </>
  );
}
