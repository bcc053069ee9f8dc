import './publications.css';
import { scoreLabel } from '@shared/features/scenarios/scores';
import type { RedirectChange } from '@shared/publishing/redirect-changes';
import type { VersionPair } from '@shared/publishing/version-name';
import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { FateTarget, StatusBadge } from '../../editing/fate';
import { AnyVersionSelect } from '../../editing/version-select';
import { useSlices } from '../../engine/use-slices';
import { Dialog, openDialog } from '../../kit/dialog';
import { Badge, EmptyState, formatCount } from '../../kit/display';
import { Tabs } from '../../kit/tabs';
import { Url } from '../../kit/url';
import { ListHeadings, VirtualList } from '../../kit/virtual-list';
import { PairScorecard } from '../scenarios/scorecard-table';
import { Change } from './changes-panel';
import { messages } from './messages';
import { openUrlHistory } from './url-history';

const t = messages.common;

function Reply({ source, reply }: { source: string; reply: RedirectChange['before'] }): ReactNode {
  if (!reply) return <span className="muted">{t('noRule')}</span>;
  return (
    <span className="row">
      <StatusBadge status={reply.status} />
      <FateTarget source={source} {...reply} />
    </span>
  );
}

function CompareDialog({ first, onClose }: { first: VersionPair; onClose: () => void }): ReactNode {
  const [versions, setVersions] = useState(first);
  const pages = useSlices('publishing.comparePages', versions);
  const redirects = useSlices('publishing.compareRedirects', versions);
  const lists = {
    pages: (
      <VirtualList label={t('pages')} slices={pages}>
        {(change) => <Change change={change} />}
      </VirtualList>
    ),
    redirects: (
      <>
        <ListHeadings>
          <div className="cells redirect-change">
            <span>{t('source')}</span>
            <span>{t('before')}</span>
            <span />
            <span>{t('after')}</span>
          </div>
        </ListHeadings>
        <VirtualList label={t('redirects')} slices={redirects} onAction={({ source }) => void openUrlHistory(source)}>
          {({ source, before, after }) => (
            <div className="cells redirect-change">
              <Url url={source} truncate="start" />
              <Reply source={source} reply={before} />
              <ArrowRight className="muted" />
              <Reply source={source} reply={after} />
            </div>
          )}
        </VirtualList>
      </>
    ),
  };
  const tabs = (
    [
      ['pages', pages, 'samePages'],
      ['redirects', redirects, 'sameRedirects'],
    ] as const
  ).map(([id, { data, total, refusal }, same]) => ({
    id,
    label: t(id),
    badge: data && <Badge>{formatCount(total)}</Badge>,
    content: total > 0 ? lists[id] : <EmptyState title={refusal?.message ?? t(data ? same : 'comparing')} />,
  }));
  const scorecard = <PairScorecard versions={versions} names={[t('from'), t('to')]} />;
  const remark = pages.data?.isByUrl ? t('byUrl') : pages.data?.settings && t('settings');
  return (
    <Dialog
      title={t('compareTitle')}
      size="large"
      onClose={onClose}
      actions={remark && <span className="muted">{remark}</span>}
    >
      <div className="halves compare-versions">
        <AnyVersionSelect
          label={t('from')}
          value={versions.from}
          onChange={(from) => setVersions({ ...versions, from })}
        />
        <AnyVersionSelect label={t('to')} value={versions.to} onChange={(to) => setVersions({ ...versions, to })} />
      </div>
      <div className="framed-tabs">
        <Tabs
          label={t('compareTitle')}
          tabs={[...tabs, { id: 'scorecard', label: scoreLabel('title'), content: scorecard }]}
        />
      </div>
    </Dialog>
  );
}

export const openCompare = (versions: VersionPair): Promise<void> =>
  openDialog((close) => <CompareDialog first={versions} onClose={close} />);
