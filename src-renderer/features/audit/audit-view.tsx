import './audit.css';
import { Activity } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuery } from '../../engine/use-query';
import type { View } from '../../kit/contributions';
import { EmptyState } from '../../kit/display';
import { Tabs } from '../../kit/tabs';
import { FindingsTab } from './findings-tab';
import { messages } from './messages';
import { GatherButtons, SourcesTab } from './sources-tab';
import { UnusedTab } from './unused-tab';

const t = messages.view;

function Audit(): ReactNode {
  const { data: sources, refusal } = useQuery('audit.sources', {}, { urgent: true });
  if (!sources) return refusal && <EmptyState title={refusal.message} />;
  if (sources.length === 0) {
    return (
      <EmptyState icon={Activity} title={t('nothing')} hint={t('nothingHint')}>
        <GatherButtons />
      </EmptyState>
    );
  }
  const tabs = [
    { id: 'findings', label: t('findings'), content: <FindingsTab /> },
    { id: 'unused', label: t('unused'), content: <UnusedTab /> },
    { id: 'sources', label: t('sources'), content: <SourcesTab sources={sources} /> },
  ];
  return <Tabs label={t('tabs')} tabs={tabs} />;
}

export const auditView: View = { id: 'audit', label: () => t('title'), component: Audit, hasInspector: false };
