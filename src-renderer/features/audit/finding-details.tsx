import { formatDate } from '@shared/base/dates';
import type { AuditRow } from '@shared/features/audit/contract';
import { messages as ofFixes } from '@shared/features/audit/messages';
import { useState, type ReactNode } from 'react';
import { PagePicker } from '../../editing/page-picker';
import { Button } from '../../kit/button';
import { Badge, formatCount } from '../../kit/display';
import { Url } from '../../kit/url';
import { useContentLanguage } from '../../state/content-language';
import { showPage } from '../../state/show-page';
import { accept, edit, takeAction, type ChosenTarget, type FindingFilter } from './actions';
import { messages } from './messages';

const t = messages.details;

function Answer({
  label,
  answer: { status, location },
  other,
}: {
  label: string;
  answer: AuditRow['expected'];
  other: string | null;
}): ReactNode {
  return (
    <>
      <dt className="muted">{label}</dt>
      <dd className="row">
        <Badge>{status}</Badge>
        {location !== null && <Url url={location} against={other} />}
      </dd>
    </>
  );
}

function OtherTarget({ onChoose }: { onChoose: (target: ChosenTarget) => void }): ReactNode {
  const [id, setId] = useState<string | null>(null);
  const language = useContentLanguage();
  return (
    <div className="audit-other">
      <PagePicker
        label={t('other')}
        value={id}
        accepts={({ url, draft }) => url !== null && !draft}
        onChange={(page) => setId(page?.id ?? null)}
      />
      <Button isDisabled={id === null} onPress={() => onChoose({ kind: 'entry', id: id ?? '', language })}>
        {t('redirect')}
      </Button>
    </div>
  );
}

interface Props {
  readonly row: AuditRow;
  readonly filter: FindingFilter;
  /** Runs one decision at a time, and only on the row in view. */
  readonly decide: (work: () => Promise<void>) => void;
}

/** The main buttons keep their places from one finding to the next, so the focus stays on them down the list. */
export function FindingDetails({ row, filter, decide }: Props): ReactNode {
  const { url, kind, hits, robotHits, expected, observed, message, fix, action, id, seenBy, lastSeen, referrers } = row;
  const isAccepted = filter.list === 'accepted';
  const facts = [
    t('hits', { count: hits }),
    robotHits > 0 && t('robots', { count: robotHits }),
    t('seen', { witness: messages.witnesses(seenBy), day: formatDate(lastSeen) }),
  ];
  const choose = (target?: ChosenTarget): void => decide(() => edit(filter, row, target));
  return (
    <section className="audit-details" aria-label={t('title')}>
      <header>
        <h2>
          <Url url={url} />
        </h2>
        <p className="muted small">{facts.filter(Boolean).join(' · ')}</p>
      </header>
      <p>{message}</p>
      <div className="audit-buttons">
        {action !== 'accept' && (
          <Button variant="primary" onPress={() => decide(() => takeAction(filter, row))}>
            {fix}
          </Button>
        )}
        <Button onPress={() => decide(() => accept(filter, row))}>{t(isAccepted ? 'reopen' : 'accept')}</Button>
        {kind === 'unknown-url' && action === 'edit' && fix !== ofFixes.fixes('gone') && (
          <Button onPress={() => choose({ kind: 'gone' })}>{ofFixes.fixes('gone')}</Button>
        )}
        {id !== null && (
          <Button variant="quiet" onPress={() => showPage(id)}>
            {t('show')}
          </Button>
        )}
      </div>
      {kind === 'unknown-url' ? (
        action === 'edit' && <OtherTarget key={url} onChoose={choose} />
      ) : (
        <dl className="audit-answers">
          <Answer label={t('expected')} answer={expected} other={observed.location} />
          <Answer label={t('observed')} answer={observed} other={expected.location ?? url} />
        </dl>
      )}
      {action === 'export' && row.edit !== null && (
        <div className="audit-buttons">
          <span className="muted small">{t('instead')}</span>
          <Button onPress={() => choose()}>{row.edit}</Button>
        </div>
      )}
      {referrers.length > 0 && (
        <div>
          <h3 className="muted small">{t('referrers')}</h3>
          {referrers.map((each) => (
            <div key={each.url} className="row">
              <span className="audit-hits number muted small">{formatCount(each.visits)}</span>
              <Url url={each.url} truncate />
            </div>
          ))}
        </div>
      )}
      <p className="muted small">{t('keys')}</p>
    </section>
  );
}
