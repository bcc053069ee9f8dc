import type { EntryDetails } from '@shared/features/pages/contract';
import type { TreeRow } from '@shared/site/tree-row';
import type { ReactNode } from 'react';
import { currentSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import type { InspectorSection } from '../../kit/contributions';
import { formatShare } from '../../kit/display';
import { useContentLanguage } from '../../state/content-language';
import { messages } from './messages';

const t = messages.traffic;

export const describeClicks = (count: number | null): string => (count === null ? t('noData') : t('clicks', { count }));

/** A folder has no clicks of its own, and a leaf's branch is itself. */
const partsOf = ({ url, childCount }: TreeRow): ('own' | 'branch')[] => [
  ...(url !== null || childCount === 0 ? (['own'] as const) : []),
  ...(childCount > 0 ? (['branch'] as const) : []),
];

function Traffic({ details }: { details: EntryDetails }): ReactNode {
  const { data } = useQuery('traffic.of', { ids: [details.id], language: useContentLanguage() });
  const clicks = data?.pages[0];
  if (!data || !clicks) return null;
  return (
    <dl className="halves">
      {partsOf(details).map((part) => {
        const count = clicks[part];
        return (
          <div key={part}>
            <dt className="field-label">{t(part)}</dt>
            <dd className={count === null ? 'muted' : undefined}>
              {describeClicks(count)}
              {count ? (
                <div className="muted small">{t('share', { share: formatShare(count / data.total) })}</div>
              ) : null}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}

export const trafficSection: InspectorSection = {
  id: 'traffic',
  label: () => t('title'),
  component: Traffic,
  appliesTo: () => currentSummary()?.hasTraffic ?? false,
};
