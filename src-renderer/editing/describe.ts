import type { UrlReport } from '@shared/editing/report';
import { formatShare } from '../kit/display';
import { messages } from './messages';

const t = messages.describe;

/** "12 URLs change · 40 links go stale · 8% of clicks" */
export function describeUrls({ count, added, clicks, staleLinks }: UrlReport): string {
  if (count > 0 && count === added) return t('added', { count });
  const urls = t('urls', { count }) + (staleLinks ? ` · ${t('links', { count: staleLinks })}` : '');
  if (!clicks || clicks.total === 0 || count === 0) return urls;
  return `${urls} · ${t('clicks', { share: formatShare(clicks.affected / clicks.total) })}`;
}
