import './publications.css';
import { formatDate } from '@shared/base/dates';
import { displayUrl, isPatternKey } from '@shared/base/paths';
import type { EntryDetails } from '@shared/features/pages/contract';
import { useState, type ReactNode } from 'react';
import { Button as PlainButton } from 'react-aria-components';
import { useQuery } from '../../engine/use-query';
import type { InspectorSection } from '../../kit/contributions';
import { Dialog, openDialog } from '../../kit/dialog';
import { Badge } from '../../kit/display';
import { TextField } from '../../kit/fields';
import { Url } from '../../kit/url';
import { useInitialFocus } from '../../kit/use-initial-focus';
import { useContentLanguage } from '../../state/content-language';
import { messages } from './messages';

const t = messages.common;

function UrlHistoryDialog({ first, onClose }: { first: string; onClose: () => void }): ReactNode {
  const [url, setUrl] = useState(isPatternKey(first) ? '' : displayUrl(first));
  const { data, refusal } = useQuery('publishing.ofUrl', url.trim() === '' ? null : { url });
  return (
    <Dialog title={t('historyTitle')} size="medium" onClose={onClose}>
      <TextField
        label={t('url')}
        inputRef={useInitialFocus()}
        mono
        description={t('urlHint')}
        error={refusal?.message}
        value={url}
        onChange={setUrl}
      />
      {data && (
        <ol className="timeline">
          {data.events.map(({ publication, message }, index) => (
            <li key={index}>
              <span className="muted small">
                {publication ? `${publication.name} · ${formatDate(publication.date)}` : t('draft')}
              </span>
              <p>{message}</p>
            </li>
          ))}
          <li>
            <span className="muted small">{t('now')}</span>
            <p className="row">
              <Badge tone={data.now.status === 404 ? 'danger' : 'accent'}>{data.now.status}</Badge>
              {data.now.location === undefined ? data.now.why : <Url url={data.now.location} />}
            </p>
          </li>
        </ol>
      )}
    </Dialog>
  );
}

export const openUrlHistory = (url = ''): Promise<void> =>
  openDialog((close) => <UrlHistoryDialog first={url} onClose={close} />);

const PERIODS_LISTED = 50;

function PageHistory({ details: { id } }: { details: EntryDetails }): ReactNode {
  const language = useContentLanguage();
  const periods = useQuery('publishing.ofPage', { id, language, limit: PERIODS_LISTED }).data;
  if (!periods) return null;
  if (periods.total === 0) return <p className="muted">{t('neverPublished')}</p>;
  return (
    <ol className="timeline">
      {periods.rows.map(({ url, since, until }, index) => (
        <li key={index}>
          <PlainButton className="timeline-link" onPress={() => void openUrlHistory(url)}>
            <Url url={url} isOld={until !== null} />
          </PlainButton>
          <p className="muted small">
            {t(until ? 'between' : 'since', {
              since: since.name,
              until: until?.name,
              date: formatDate((until ?? since).date),
            })}
          </p>
        </li>
      ))}
      {periods.total > PERIODS_LISTED && <li>{t('more', { count: periods.total - PERIODS_LISTED })}</li>}
    </ol>
  );
}

export const urlHistorySection: InspectorSection = {
  id: 'url-history',
  label: () => t('section'),
  component: PageHistory,
  startsClosed: true,
};
