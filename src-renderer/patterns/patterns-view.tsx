import './patterns.css';
import { defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/command';
import { Button } from '../kit/button';
import { Tabs } from '../kit/tabs';
import type { View } from '../registry/kinds';
import { CleaningTab } from './cleaning-tab';
import { PatternsTab } from './patterns-tab';
import { PendingPane } from './pending-pane';
import { usePatternsPlace } from './place';
import { PolicyTab } from './policy-tab';
import { RoutesTab } from './routes-tab';
import { UnappliedDot } from './unapplied';

const t = defineMessages({
  en: {
    title: 'Patterns',
    tabs: 'How URLs are made',
    patterns: 'URL patterns',
    cleaning: 'Cleaning',
    policy: 'Policy',
    routes: 'Routes',
    regenerate: 'Regenerate…',
    removeAliases: 'Remove aliases…',
  },
  'pt-BR': {
    title: 'Padrões',
    tabs: 'Como as URLs são formadas',
    patterns: 'Padrões de URL',
    cleaning: 'Limpeza',
    policy: 'Política',
    routes: 'Rotas',
    regenerate: 'Regenerar…',
    removeAliases: 'Remover aliases…',
  },
});

const TABS = [
  { id: 'patterns', Content: PatternsTab, edits: ['patterns'] },
  { id: 'cleaning', Content: CleaningTab, edits: ['cleaning'] },
  { id: 'policy', Content: PolicyTab, edits: ['onUrlChange', 'trailingSlash', 'feedTypes'] },
  { id: 'routes', Content: RoutesTab, edits: ['routes', 'rewrites'] },
] as const;

function Patterns(): ReactNode {
  const selected = usePatternsPlace(({ tab }) => tab);
  const tabs = TABS.map(({ id, Content, edits }) => ({
    id,
    content: <Content />,
    label: (
      <>
        {t(id)}
        <UnappliedDot settings={edits} />
      </>
    ),
  }));
  return (
    <div className="patterns">
      <Tabs label={t('tabs')} tabs={tabs} selected={selected} onChange={(tab) => usePatternsPlace.setState({ tab })} />
      <div className="view-bar">
        {(['regenerate', 'removeAliases'] as const).map((name) => (
          <Button key={name} onPress={() => runCommand(`site.${name}`)}>
            {t(name)}
          </Button>
        ))}
      </div>
      <PendingPane />
    </div>
  );
}

export const patternsView: View = {
  id: 'patterns',
  label: () => t('title'),
  component: Patterns,
  hasInspector: false,
  badge: UnappliedDot,
};
