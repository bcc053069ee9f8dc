import './changes.css';
import type { ChangeRow } from '@shared/features/publishing/change-rows';
import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSummary } from '../../engine/site';
import { useSlices } from '../../engine/use-slices';
import type { BottomPanel } from '../../kit/contributions';
import { Badge, EmptyState, formatCount } from '../../kit/display';
import { Checkbox } from '../../kit/fields';
import { Url } from '../../kit/url';
import { VirtualList } from '../../kit/virtual-list';
import { setContentLanguage } from '../../state/content-language';
import { reveal } from '../../state/selection';
import { Marks } from '../compare/marks';
import { messages } from './messages';

const t = messages.changesPanel;

export function Change({ change }: { change: ChangeRow }): ReactNode {
  const {
    kinds: [kind = 'edited'],
    title,
    oldTitle,
    from,
    redirect,
    clicks,
    language,
  } = change;
  const { hasTraffic, settings } = useSummary();
  const draftUrl = from === null ? change.draftUrl : null;
  const to = change.to ?? redirect?.to ?? draftUrl;
  const isLost = redirect?.status === 404;
  const hasOldUrl = from !== null && from !== to;
  const was = oldTitle && oldTitle !== title ? t('was', { title: oldTitle }) : undefined;
  return (
    <div className="cells change" data-has-old-url={hasOldUrl || undefined}>
      <span>
        <Marks kinds={[kind]} />
      </span>
      <span className="change-title truncate" title={was ?? title}>
        {language !== settings.languages[0].code && <span className="change-language muted small">{language}</span>}
        {title}
        {was && <span className="muted"> · {was}</span>}
      </span>
      {hasOldUrl && <Url url={from} against={to} isOld truncate />}
      {redirect ? <ArrowRight className="muted" /> : <span />}
      {to === null ? (
        <span className="muted">{redirect && redirect.status !== 200 && t(isLost ? 'nowhere' : 'gone')}</span>
      ) : (
        <span className="row">
          <Url url={to} against={from} truncate={hasOldUrl || 'start'} />
          {draftUrl !== null && <Badge>{t('draft')}</Badge>}
        </span>
      )}
      <span>{redirect && <Badge tone={isLost ? 'danger' : 'neutral'}>{redirect.status}</Badge>}</span>
      {hasTraffic && (
        <span className="change-clicks number muted small">{clicks !== null && t('clicks', { count: clicks })}</span>
      )}
    </div>
  );
}

function Changes(): ReactNode {
  const { lastPublication, unpublishedCount, annotatedCount } = useSummary();
  const [listsAnnotated, setListsAnnotated] = useState(false);
  const count = unpublishedCount - (listsAnnotated ? 0 : annotatedCount);
  const changes = useSlices('publishing.changes', { withoutAnnotated: !listsAnnotated });
  if (!changes.data) return null;
  const { rules, settings, hostMove, total } = changes.data;
  const hasRepeats = total > count - rules.total - Number(settings);
  const others = [
    hostMove && t('hostMove', hostMove),
    hasRepeats && t('perLanguage', { count, rows: total }),
    rules.total > 0 && t('rules', { count: rules.total }),
    settings && t('settings'),
  ]
    .filter(Boolean)
    .join(' ');
  const same = lastPublication ? t('none', { name: lastPublication.name }) : t('never');
  const show = ({ id, kinds, language }: ChangeRow): void => {
    if (kinds.includes('removed')) return;
    setContentLanguage(language);
    reveal([id]);
  };
  return (
    <>
      {annotatedCount > 0 && (
        <div className="changes-others small">
          <Checkbox
            label={t('annotated', { count: annotatedCount })}
            isSelected={listsAnnotated}
            onChange={setListsAnnotated}
          />
        </div>
      )}
      {others && total > 0 && <p className="changes-others muted small">{others}</p>}
      {total === 0 ? (
        <EmptyState title={others || (annotatedCount > 0 ? t('noneSeen') : same)} hint={t('hint')} />
      ) : (
        <VirtualList label={t('list')} slices={changes} onAction={show}>
          {(change) => <Change change={change} />}
        </VirtualList>
      )}
    </>
  );
}

function ChangeCount(): ReactNode {
  const { unpublishedCount, annotatedCount } = useSummary();
  const count = unpublishedCount - annotatedCount;
  return count > 0 && <Badge tone="warning">{formatCount(count)}</Badge>;
}

export const changesPanel: BottomPanel = {
  id: 'changes',
  label: () => t('title'),
  component: Changes,
  badge: ChangeCount,
};
