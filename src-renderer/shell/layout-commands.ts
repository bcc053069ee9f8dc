import { defineMessages } from '@shared/text/messages';
import type { AppCommand } from '../commands/command';
import { PANELS } from '../registry/panels';
import { VIEWS } from '../registry/views';
import { showPanel, showView, useLayout, usePanes } from '../state/layout';
import { focusNextPane } from './pane-focus';

const t = defineMessages({
  en: {
    isInspectorOpen: 'Inspector',
    isPanelOpen: 'Bottom panel',
    next: 'Go to the next pane',
    previous: 'Go to the previous pane',
  },
  'pt-BR': {
    isInspectorOpen: 'Inspetor',
    isPanelOpen: 'Painel inferior',
    next: 'Ir para o próximo painel',
    previous: 'Ir para o painel anterior',
  },
});

const toggle = (id: string, pane: 'isInspectorOpen' | 'isPanelOpen', shortcut: string): AppCommand => ({
  id,
  label: () => t(pane),
  menu: { name: 'view', group: 30 },
  shortcut,
  isChecked: () => usePanes.getState()[pane],
  run: () => usePanes.setState((panes) => ({ [pane]: !panes[pane] })),
});

export const layoutCommands: readonly AppCommand[] = [
  ...VIEWS.map(({ id, label }, index): AppCommand => ({
    id: `view.${id}`,
    label,
    menu: { name: 'view', group: 10 },
    shortcut: `Mod+${index + 1}`,
    isChecked: () => useLayout.getState().view === id,
    run: () => showView(id),
  })),
  ...PANELS.map(({ id, label }, index): AppCommand => ({
    id: `panel.${id}`,
    label,
    menu: { name: 'view', group: 20 },
    shortcut: `Mod+Shift+${index + 1}`,
    run: () => showPanel(id),
  })),
  {
    ...toggle('layout.inspector', 'isInspectorOpen', 'Mod+Shift+B'),
    isEnabled: () => VIEWS.find(({ id }) => id === useLayout.getState().view)?.hasInspector ?? true,
  },
  toggle('layout.panel', 'isPanelOpen', 'Mod+J'),
  {
    id: 'layout.nextPane',
    label: () => t('next'),
    menu: { name: 'view', group: 30 },
    shortcut: 'F6',
    run: () => focusNextPane(1),
  },
  { id: 'layout.previousPane', label: () => t('previous'), shortcut: 'Shift+F6', run: () => focusNextPane(-1) },
];
