import { HOME_ID } from '@shared/model/entry';
import type { NavigationSettings } from '@shared/model/settings';
import { Signpost } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Checkbox, RadioGroup, Select } from '../../kit/fields';
import { useSelection } from '../../state/selection';
import { VisitorPreview } from '../navigation/visitor-preview';
import { SavedField } from '../pages/saved-field';
import { messages } from './messages';
import type { SettingsPage } from './page';
import { saveQuietly } from './save';

const t = messages.navigationPage;

const DEPTHS = Array.from({ length: 10 }, (_, index) => ({ value: index + 1, label: `${index + 1}` }));

const change = (values: Partial<NavigationSettings>): void => saveQuietly({ name: 'navigation.set', input: values });

function Navigation(): ReactNode {
  const { navigation } = useSummary().settings;
  const id = useSelection(({ current }) => current) ?? HOME_ID;
  const [home] = useQuery('tree.rows', { ids: [HOME_ID] }).data ?? [];
  const toggle = (name: 'breadcrumbShowsHome' | 'breadcrumbShowsCurrent' | 'menuShowsTitle'): ReactNode => (
    <Checkbox label={t(name)} isSelected={navigation[name]} onChange={(isOn) => change({ [name]: isOn })} />
  );
  return (
    <div className="settings-columns">
      <div className="stack">
        <SavedField
          label={t('homeLabel')}
          value={navigation.homeLabel}
          placeholder={home?.title}
          commandFor={(text) => ({ name: 'navigation.set', input: { homeLabel: text.trim() } })}
        />
        {toggle('breadcrumbShowsHome')}
        {toggle('breadcrumbShowsCurrent')}
        <Select
          label={t('menuDepth')}
          options={DEPTHS}
          value={navigation.menuDepth}
          onChange={(menuDepth) => change({ menuDepth })}
        />
        {toggle('menuShowsTitle')}
        <RadioGroup
          label={t('childOrder')}
          value={navigation.childOrder}
          options={[
            { value: 'kind', label: t('kind'), description: t('kindNote') },
            { value: 'tree', label: t('tree') },
            { value: 'title', label: t('title') },
          ]}
          onChange={(childOrder) => change({ childOrder })}
        />
      </div>
      <VisitorPreview key={id} id={id} />
    </div>
  );
}

export const navigationPage: SettingsPage = {
  id: 'navigation',
  icon: Signpost,
  label: () => t('navigation'),
  hint: () => t('hint'),
  component: Navigation,
};
