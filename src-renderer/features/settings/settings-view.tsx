import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import './settings.css';
import { Tab, TabList, TabPanel, Tabs } from 'react-aria-components';
import type { AppCommand } from '../../commands/command';
import { Button } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { showSettings, useSettingsPage } from './current-page';
import { hostsPage } from './hosts-page';
import { languagesPage } from './languages-page';
import { messages } from './messages';
import { navigationPage } from './navigation-page';
import { parentsPage } from './parents-page';
import { sitePage } from './site-page';
import { typesPage } from './types-page';
import { vocabulariesPage } from './vocabularies-page';

const t = messages.settingsView;

const PAGES = [sitePage, hostsPage, languagesPage, typesPage, parentsPage, vocabulariesPage, navigationPage];

function Settings(): ReactNode {
  const { page } = useSettingsPage();
  return (
    <Tabs
      className="settings"
      orientation="vertical"
      selectedKey={page}
      onSelectionChange={(id) => showSettings(String(id))}
    >
      <TabList className="settings-list" aria-label={t('settings')}>
        {PAGES.map(({ id, label, icon: Icon }) => (
          <Tab key={id} id={id}>
            <Icon />
            {label()}
          </Tab>
        ))}
      </TabList>
      {PAGES.map(({ id, label, hint, add, component: Content }) => (
        <TabPanel className="settings-page" key={id} id={id}>
          <div className="row">
            <div className="grow">
              <h2>{label()}</h2>
              <p className="muted">{hint()}</p>
            </div>
            {add && (
              <Button icon={Plus} onPress={() => add.run()}>
                {add.label()}
              </Button>
            )}
          </div>
          <Content />
        </TabPanel>
      ))}
    </Tabs>
  );
}

export const settingsView: View = {
  id: 'settings',
  label: () => t('settings'),
  component: Settings,
  hasInspector: false,
};

export const settingsCommands: readonly AppCommand[] = [
  {
    id: 'settings.open',
    label: () => t('open'),
    menu: { name: 'site', group: 90 },
    shortcut: 'Mod+,',
    run: () => showSettings(),
  },
  ...PAGES.map(({ id, label }) => ({
    id: `settings.${id}`,
    label: () => t('page', { page: label() }),
    run: () => showSettings(id),
  })),
];
