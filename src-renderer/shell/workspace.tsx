import { useState, type ReactNode } from 'react';
import { TabPanel, Tabs } from 'react-aria-components';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { Guard } from '../kit/guard';
import { showView, useLayout, usePanes } from '../state/layout';
import { BottomPanels } from './bottom-panels';
import { Inspector } from './inspector';
import { messages } from './messages';
import { useViewFocus } from './pane-focus';
import { Sidebar } from './sidebar';
import { Toolbar } from './toolbar';
import { VIEWS } from './views';

const t = messages.workspace;

/** A pane that keeps the size it was given, whatever the window's. */
function SidePane({
  size,
  minSize,
  children,
}: {
  size: 'inspectorWidth' | 'panelHeight';
  minSize: number;
  children: ReactNode;
}): ReactNode {
  const [defaultSize] = useState(usePanes.getState()[size]);
  return (
    <>
      <Separator className="splitter" aria-label={t(size)} />
      <Panel
        id={size}
        defaultSize={defaultSize}
        minSize={minSize}
        maxSize="70%"
        groupResizeBehavior="preserve-pixel-size"
        onResize={({ inPixels }) => usePanes.setState({ [size]: inPixels })}
      >
        {children}
      </Panel>
    </>
  );
}

function ViewPane({ children }: { children: ReactNode }): ReactNode {
  const pane = useViewFocus();
  return (
    <div ref={pane} className="tab-panel view" tabIndex={-1} data-pane>
      <Guard>{children}</Guard>
    </div>
  );
}

export function Workspace(): ReactNode {
  const view = useLayout((layout) => VIEWS.find(({ id }) => id === layout.view) ?? VIEWS[0]);
  const isInspectorOpen = usePanes((panes) => panes.isInspectorOpen);
  const isPanelOpen = usePanes((panes) => panes.isPanelOpen);
  return (
    <Tabs
      className="workspace"
      orientation="vertical"
      selectedKey={view?.id}
      onSelectionChange={(id) => showView(String(id))}
    >
      <Toolbar />
      <Sidebar />
      <main>
        <TabPanel className="tab-panel" key={view?.id} id={view?.id}>
          <Group>
            <Panel id="work">
              <div className="tab-panel view">
                <Group orientation="vertical">
                  <Panel id="view">
                    <ViewPane>{view && <view.component />}</ViewPane>
                  </Panel>
                  {isPanelOpen && (
                    <SidePane size="panelHeight" minSize={110}>
                      <BottomPanels />
                    </SidePane>
                  )}
                </Group>
                {!isPanelOpen && <BottomPanels />}
              </div>
            </Panel>
            {isInspectorOpen && view?.hasInspector && (
              <SidePane size="inspectorWidth" minSize={300}>
                <Inspector />
              </SidePane>
            )}
          </Group>
        </TabPanel>
      </main>
    </Tabs>
  );
}
