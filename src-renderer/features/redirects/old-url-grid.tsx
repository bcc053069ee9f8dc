import { formatDate } from '@shared/base/dates';
import type { OldUrlRow } from '@shared/features/redirects/old-url-list';
import { ArrowDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { FateTarget, StatusBadge } from '../../editing/fate';
import { request } from '../../engine/request';
import { useSummary } from '../../engine/site';
import type { Slices } from '../../engine/use-slices';
import { Button } from '../../kit/button';
import { Badge, formatCount } from '../../kit/display';
import { Url } from '../../kit/url';
import { ListHeadings, VirtualList } from '../../kit/virtual-list';
import { deleteSources, editSources } from './actions';
import { FlagBadges } from './flag-badges';
import { messages } from './messages';
import { selectSources, setFilter, useOldUrls } from './store';

const t = messages.common;

function Cells({ row, hasLogs }: { row: OldUrlRow; hasLogs: boolean }): ReactNode {
  const { hasTraffic } = useSummary();
  const { source, kind, status, page, cause, publication, clicks, hits, lastHit } = row;
  return (
    <>
      <span className="row">
        <Url url={source} truncate="start" />
        {kind !== 'exact' && <Badge tone="accent">{t(kind)}</Badge>}
        <FlagBadges row={row} />
      </span>
      <span>
        <StatusBadge status={status} />
      </span>
      <span className="row" title={page?.title}>
        <FateTarget {...row} />
      </span>
      <span className="truncate muted" title={cause}>
        {cause}
      </span>
      <span className="truncate muted" title={publication?.name}>
        {publication?.name ?? <Badge tone="warning">{t('draft')}</Badge>}
      </span>
      {hasTraffic && <span className="old-url-clicks">{clicks !== null && formatCount(clicks)}</span>}
      {hasLogs && <span className="old-url-clicks">{hits !== null && formatCount(hits)}</span>}
      {hasLogs && <span className="old-url-day muted">{lastHit !== null && formatDate(lastHit)}</span>}
    </>
  );
}

function OrderButton({ by }: { by: 'clicks' | 'hits' }): ReactNode {
  const isOn = useOldUrls(({ filter }) => filter.order === by);
  return (
    <Button
      variant="quiet"
      className="old-url-clicks"
      icon={isOn ? ArrowDown : undefined}
      aria-pressed={isOn}
      onPress={() => setFilter({ order: isOn ? 'source' : by })}
    >
      {t(by)}
    </Button>
  );
}

function Header({ hasLogs }: { hasLogs: boolean }): ReactNode {
  const { hasTraffic } = useSummary();
  return (
    <ListHeadings>
      {(['source', 'status', 'target', 'cause', 'publication'] as const).map((name) => (
        <span key={name}>{t(name)}</span>
      ))}
      {hasTraffic && <OrderButton by="clicks" />}
      {hasLogs && <OrderButton by="hits" />}
      {hasLogs && <span className="old-url-day">{t('lastHit')}</span>}
    </ListHeadings>
  );
}

/** The list of old URLs, in which any number can be selected. */
export function OldUrlGrid({ slices, hasLogs }: { slices: Slices<OldUrlRow>; hasLogs: boolean }): ReactNode {
  const { filter, selected } = useOldUrls();
  return (
    <>
      <Header hasLogs={hasLogs} />
      <VirtualList
        // Another filter starts at the top.
        key={JSON.stringify(filter)}
        label={t('list')}
        className="old-urls"
        slices={slices}
        selection={{
          ids: selected,
          idOf: (row) => row.source,
          askIds: (range) => request('redirects.sources', { ...filter, ...range }),
          onChange: selectSources,
          onOpen: (sources) => void editSources(sources),
          onDelete: (sources) => void deleteSources(sources),
        }}
      >
        {(row) => <Cells row={row} hasLogs={hasLogs} />}
      </VirtualList>
    </>
  );
}
