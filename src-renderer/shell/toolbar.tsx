import { Command, PanelRight, Redo2, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { runCommand } from '../commands/command';
import { CommandButton } from '../commands/command-button';
import { useSummary } from '../engine/site';
import { Button } from '../kit/button';
import { showPanel } from '../state/layout';
import { messages } from './messages';
import { NextStep } from './next-step';
import { TOOLBAR_ITEMS } from './toolbar-items';

const t = messages.toolbar;

function SiteName(): ReactNode {
  const { name } = useSummary();
  return (
    <h1 className="truncate" title={name}>
      {name || 'Regraft'}
    </h1>
  );
}

function Unpublished(): ReactNode {
  const { unpublishedCount, annotatedCount } = useSummary();
  const count = unpublishedCount - annotatedCount;
  return (
    <Button variant="quiet" className="toolbar-count muted" onPress={() => showPanel('changes')}>
      {count > 0 && <span className="changed-dot" />}
      {(count > 0 || annotatedCount === 0) && t('unpublished', { count })}
      {count > 0 && annotatedCount > 0 && ' · '}
      {annotatedCount > 0 && t('annotated', { count: annotatedCount })}
    </Button>
  );
}

export function Toolbar(): ReactNode {
  return (
    <header className="toolbar">
      <SiteName />
      <NextStep />
      {TOOLBAR_ITEMS.map((Item, index) => (
        <Item key={index} />
      ))}
      <span className="toolbar-icons">
        <CommandButton id="edit.undo" icon={Undo2} />
        <CommandButton id="edit.redo" icon={Redo2} />
        <CommandButton id="app.palette" icon={Command} />
        <CommandButton id="layout.inspector" icon={PanelRight} />
      </span>
      <Unpublished />
      <Button variant="primary" onPress={() => runCommand('site.publish')}>
        {t('publish')}
      </Button>
    </header>
  );
}
