import type { EntryDetails } from '@shared/features/pages/contract';
import './inspector.css';
import { hostName } from '@shared/model/hosts';
import { typeLabel } from '@shared/model/type-labels';
import { ChevronRight, MousePointerClick } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, Disclosure, DisclosurePanel, Heading } from 'react-aria-components';
import { runCommand } from '../commands/command';
import { useHosts } from '../engine/hosts';
import { useSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { SelectionFields } from '../features/inventory/selection-fields';
import { Button as PlainButton } from '../kit/button';
import type { InspectorSection } from '../kit/contributions';
import { Badge, EmptyState } from '../kit/display';
import { Guard } from '../kit/guard';
import { HostBadge } from '../kit/host-badge';
import { useContentLanguage } from '../state/content-language';
import { remembered } from '../state/remembered';
import { reveal, useSelection } from '../state/selection';
import { INSPECTOR_SECTIONS } from './inspector-sections';
import { messages } from './messages';

const t = messages.inspector;

const FORMER_URLS_LISTED = 50;
const TITLES_NAMED = 3;
const ACTIONS_ON_SEVERAL = [
  ['page.moveTo', 'move'],
  ['page.merge', 'merge'],
  ['page.remove', 'remove'],
] as const;

const useOpenSections = remembered<{ open: Record<string, boolean> }>('inspector', { open: {} }, 'app');

function Section({ section, details }: { section: InspectorSection; details: EntryDetails }): ReactNode {
  const { id, label, component: Content, startsClosed } = section;
  const isOpen = useOpenSections(({ open }) => open[id] ?? !startsClosed);
  const setOpen = (value: boolean): void =>
    useOpenSections.setState(({ open }) => ({ open: { ...open, [id]: value } }));
  return (
    <Disclosure className="inspector-section" isExpanded={isOpen} onExpandedChange={setOpen}>
      <Heading level={3}>
        <Button slot="trigger">
          <ChevronRight />
          {label()}
        </Button>
      </Heading>
      <DisclosurePanel>
        {isOpen && (
          <div className="stack">
            <Guard>
              <Content details={details} />
            </Guard>
          </div>
        )}
      </DisclosurePanel>
    </Disclosure>
  );
}

function Head({ details: { id, title, type, breadcrumb, base } }: { details: EntryDetails }): ReactNode {
  const { settings } = useSummary();
  const hosts = useHosts();
  const host = (hosts.others.length > 0 && hostName(hosts.of(base) ?? hosts.main)) || null;
  const above = breadcrumb.filter((crumb) => crumb.id !== id);
  return (
    <div className="inspector-head">
      <div className="row">
        <h2 className="grow two-lines" title={title}>
          {title}
        </h2>
        <Badge>{typeLabel(settings, type)}</Badge>
      </div>
      {host !== null && (
        <div className="row">
          <HostBadge row={{ host }} />
        </div>
      )}
      <ol aria-label={t('breadcrumb')}>
        {above.map((crumb) => (
          <li key={crumb.id}>
            <Button onPress={() => reveal([crumb.id])}>{crumb.title}</Button>
          </li>
        ))}
      </ol>
    </div>
  );
}

function Several({ ids }: { ids: readonly string[] }): ReactNode {
  const first = useQuery('tree.rows', { ids: ids.slice(0, TITLES_NAMED), language: useContentLanguage() }).data ?? [];
  const titles = first.map(({ title }) => title).join(', ');
  return (
    <>
      <div className="inspector-head">
        <h2>{t('several', { count: ids.length })}</h2>
        <p className="muted small">
          {ids.length > TITLES_NAMED ? t('more', { titles, count: ids.length - TITLES_NAMED }) : titles}
        </p>
      </div>
      <div className="stack inspector-several">
        <p className="muted small">{t('severalHint')}</p>
        <SelectionFields ids={ids} />
        <div className="row">
          {ACTIONS_ON_SEVERAL.map(([id, label]) => (
            <PlainButton key={id} onPress={() => runCommand(id)}>
              {t(label)}
            </PlainButton>
          ))}
        </div>
      </div>
    </>
  );
}

function One(): ReactNode {
  const id = useSelection(({ current }) => current);
  const language = useContentLanguage();
  const {
    data: details,
    answered,
    isLoading,
  } = useQuery('pages.details', id === null ? null : { id, language, formerUrlLimit: FORMER_URLS_LISTED });
  return (
    <>
      {!details && !isLoading && <EmptyState icon={MousePointerClick} title={t('none')} hint={t('hint')} />}
      {details && (
        <div key={`${details.id} ${answered?.language}`}>
          <Head details={details} />
          {INSPECTOR_SECTIONS.filter(({ appliesTo }) => appliesTo?.(details) ?? true).map((section) => (
            <Section key={section.id} section={section} details={details} />
          ))}
        </div>
      )}
    </>
  );
}

export function Inspector(): ReactNode {
  const ids = useSelection((selection) => selection.ids);
  return (
    <aside className="inspector" aria-label={t('title')} data-pane>
      {ids.length > 1 ? <Several ids={ids} /> : <One />}
    </aside>
  );
}
