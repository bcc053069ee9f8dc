import './changes.css';
import type { ChangeRow } from '@shared/contract/publishing';
import { defineMessages } from '@shared/text/messages';
import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Marks } from '../compare/marks';
import { useSummary } from '../engine/site';
import { useSlices } from '../engine/use-slices';
import { Badge, EmptyState, formatCount } from '../kit/display';
import { Url } from '../kit/url';
import { VirtualList } from '../kit/virtual-list';
import type { BottomPanel } from '../registry/kinds';
import { setContentLanguage } from '../state/content-language';
import { reveal } from '../state/selection';

const t = defineMessages({
  en: {
    title: 'Changes',
    list: 'Changes since the last publication',
    none: 'Nothing has changed since “{{name}}”',
    never: 'Nothing has changed',
    hint: 'Move or rename a page, and its old and new URLs appear here.',
    was: 'Was “{{title}}”',
    gone: 'Gone',
    nowhere: 'Leads nowhere',
    clicks_one: '{{count, number}} click',
    clicks_other: '{{count, number}} clicks',
    rules_one: '{{count, number}} redirect rule changed.',
    rules_other: '{{count, number}} redirect rules changed.',
    perLanguage_one:
      '{{count, number}} change in {{rows, number}} rows: a page has a row for each language that changes.',
    perLanguage_other:
      '{{count, number}} changes in {{rows, number}} rows: a page has a row for each language that changes.',
    settings: 'The site’s settings changed.',
  },
  'pt-BR': {
    title: 'Alterações',
    list: 'Alterações desde a última publicação',
    none: 'Nada mudou desde “{{name}}”',
    never: 'Nada mudou',
    hint: 'Mova ou renomeie uma página, e as URLs antiga e nova aparecem aqui.',
    was: 'Era “{{title}}”',
    gone: 'Extinta',
    nowhere: 'Não leva a lugar nenhum',
    clicks_one: '{{count, number}} clique',
    clicks_other: '{{count, number}} cliques',
    rules_one: '{{count, number}} regra de redirecionamento mudou.',
    rules_other: '{{count, number}} regras de redirecionamento mudaram.',
    perLanguage_one:
      '{{count, number}} alteração em {{rows, number}} linhas: cada idioma alterado de uma página tem a sua.',
    perLanguage_other:
      '{{count, number}} alterações em {{rows, number}} linhas: cada idioma alterado de uma página tem a sua.',
    settings: 'As configurações do site mudaram.',
  },
});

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
  const to = change.to ?? redirect?.to ?? null;
  const isLost = redirect?.status === 404;
  const hasOldUrl = from !== null && from !== to;
  const was = oldTitle && oldTitle !== title ? t('was', { title: oldTitle }) : undefined;
  return (
    <div className="change" data-has-old-url={hasOldUrl || undefined}>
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
        <Url url={to} against={from} truncate={hasOldUrl || 'start'} />
      )}
      <span>{redirect && <Badge tone={isLost ? 'danger' : 'neutral'}>{redirect.status}</Badge>}</span>
      {hasTraffic && (
        <span className="change-clicks muted small">{clicks !== null && t('clicks', { count: clicks })}</span>
      )}
    </div>
  );
}

function Changes(): ReactNode {
  const { lastPublication, unpublishedCount: count } = useSummary();
  const changes = useSlices('changes.list', {});
  if (!changes.data) return null;
  const { rules, settings, total } = changes.data;
  const hasRepeats = total > count - rules.total - Number(settings);
  const others = [
    hasRepeats && t('perLanguage', { count, rows: total }),
    rules.total > 0 && t('rules', { count: rules.total }),
    settings && t('settings'),
  ]
    .filter(Boolean)
    .join(' ');
  if (total === 0) {
    const title = others || (lastPublication ? t('none', { name: lastPublication.name }) : t('never'));
    return <EmptyState title={title} hint={t('hint')} />;
  }
  const show = ({ id, kinds, language }: ChangeRow): void => {
    if (kinds.includes('removed')) return;
    setContentLanguage(language);
    reveal([id]);
  };
  return (
    <>
      {others && <p className="changes-others muted small">{others}</p>}
      <VirtualList label={t('list')} slices={changes} onAction={show}>
        {(change) => <Change change={change} />}
      </VirtualList>
    </>
  );
}

function ChangeCount(): ReactNode {
  const { unpublishedCount } = useSummary();
  return unpublishedCount > 0 && <Badge tone="warning">{formatCount(unpublishedCount)}</Badge>;
}

export const changesPanel: BottomPanel = {
  id: 'changes',
  label: () => t('title'),
  component: Changes,
  badge: ChangeCount,
};
