import { ChevronDown, ChevronUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import { IconButton } from '../kit/button';
import { Guard } from '../kit/guard';
import { showPanel, useLayout, usePanes } from '../state/layout';
import { messages } from './messages';
import { PANELS } from './panels';

const t = messages.bottomPanels;

export function BottomPanels(): ReactNode {
  const selected = useLayout(({ panel }) => (PANELS.find(({ id }) => id === panel) ?? PANELS[0])?.id);
  const isOpen = usePanes(({ isPanelOpen }) => isPanelOpen);
  return (
    <section className="bottom-panels" aria-label={t('panels')} data-pane data-open={isOpen || undefined}>
      <Tabs className="tabs" selectedKey={selected} onSelectionChange={(id) => showPanel(String(id))}>
        <div className="bottom-bar">
          <TabList className="tab-list" aria-label={t('panels')}>
            {PANELS.map(({ id, label, badge: Count }) => (
              <Tab className="tab" key={id} id={id} onPress={() => showPanel(id)}>
                {label()} {Count && <Count />}
              </Tab>
            ))}
          </TabList>
          <IconButton
            icon={isOpen ? ChevronDown : ChevronUp}
            label={t(isOpen ? 'hide' : 'show')}
            onPress={() => usePanes.setState({ isPanelOpen: !isOpen })}
          />
        </div>
        {PANELS.map(({ id, component: Content }) => (
          <TabPanel className="tab-panel" key={id} id={id}>
            {isOpen && (
              <Guard>
                <Content />
              </Guard>
            )}
          </TabPanel>
        ))}
      </Tabs>
    </section>
  );
}
