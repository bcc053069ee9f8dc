import './links.css';
import { formatDate } from '@shared/base/dates';
import type { CrawledPage } from '@shared/features/links/contract';
import type { EntryDetails } from '@shared/features/pages/contract';
import type { ReactNode } from 'react';
import { Button as PlainButton } from 'react-aria-components';
import { currentSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import type { InspectorSection } from '../../kit/contributions';
import { formatCount } from '../../kit/display';
import { useContentLanguage } from '../../state/content-language';
import { showPage } from '../../state/show-page';
import { openLinks, StateBadge } from './links-dialog';
import { messages } from './messages';

const t = messages.section;

const LISTED = 6;

function Facts({ page: { depth, h1, canonical, noindex, date } }: { page: CrawledPage }): ReactNode {
  const facts = [
    ['depth', depth === null ? t('unreached') : formatCount(depth)],
    ['h1', h1],
    ['canonical', canonical],
    ['robots', noindex && 'noindex'],
    ['crawled', formatDate(date)],
  ] as const;
  return (
    <dl className="links-facts small">
      {facts.map(
        ([name, value]) =>
          value && (
            <div key={name}>
              <dt className="muted">{t(name)}</dt>
              <dd>{value}</dd>
            </div>
          ),
      )}
    </dl>
  );
}

function Links({ details: { id, title } }: { details: EntryDetails }): ReactNode {
  const filter = { to: id, fromOthers: true };
  const links = useQuery('links.list', { ...filter, limit: LISTED }).data;
  const page = useQuery('links.page', { id, language: useContentLanguage() }).data;
  if (!links || page === undefined) return null;
  return (
    <div className="stack">
      <p className={links.total === 0 ? 'muted' : undefined}>
        {links.total > 0 ? t('count', { count: links.total }) : t(page ? 'none' : 'notCrawled')}
      </p>
      {links.total > 0 && (
        <ul className="links-in">
          {links.rows.map((link, index) => (
            <li key={index}>
              <PlainButton isDisabled={link.id === null} onPress={() => showPage(link.id ?? '')}>
                <span className="truncate">{link.title ?? link.from}</span>
                <span className="grow truncate muted small">{link.text && `“${link.text}”`}</span>
                <StateBadge state={link.state} />
              </PlainButton>
            </li>
          ))}
        </ul>
      )}
      <div className="row">
        {links.total > 0 && <Button onPress={() => void openLinks(t('toTitle', { title }), filter)}>{t('all')}</Button>}
        {page && <Button onPress={() => void openLinks(t('fromTitle', { title }), { from: id })}>{t('out')}</Button>}
      </div>
      {page && <Facts page={page} />}
    </div>
  );
}

export const linksSection: InspectorSection = {
  id: 'links',
  label: () => t('title'),
  component: Links,
  appliesTo: ({ url }) => url !== null && (currentSummary()?.hasCrawl ?? false),
};
