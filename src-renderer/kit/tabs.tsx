import type { ReactNode } from 'react';
import { Tabs as AriaTabs, Tab, TabList, TabPanel } from 'react-aria-components';

export interface TabContent {
  readonly id: string;
  readonly label: string;
  /** Drawn after the label. */
  readonly badge?: ReactNode;
  readonly content: ReactNode;
}

interface Props {
  readonly label: string;
  readonly tabs: readonly TabContent[];
  /** Left out, the tabs keep their own state. */
  readonly selected?: string;
  readonly onChange?: (id: string) => void;
}

export function Tabs({ label, tabs, selected, onChange }: Props): ReactNode {
  return (
    <AriaTabs className="tabs" selectedKey={selected} onSelectionChange={(key) => onChange?.(String(key))}>
      <TabList className="tab-list" aria-label={label}>
        {tabs.map((tab) => (
          <Tab className="tab" key={tab.id} id={tab.id}>
            {tab.label} {tab.badge}
          </Tab>
        ))}
      </TabList>
      {tabs.map(({ id, content }) => (
        <TabPanel className="tab-panel" key={id} id={id}>
          {content}
        </TabPanel>
      ))}
    </AriaTabs>
  );
}
