import './redirects.css';
import type { OldUrls } from '@shared/features/redirects/contract';
import { FATE_KINDS, ORIGIN_KINDS } from '@shared/features/redirects/old-url-list';
import { SOURCE_KINDS } from '@shared/model/rule-set';
import { History, Pencil, Plus, Signpost, Trash2, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { HostSelect } from '../../editing/host-select';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { Button, IconButton } from '../../kit/button';
import type { View } from '../../kit/contributions';
import { EmptyState } from '../../kit/display';
import { Checkbox, SearchField, Select } from '../../kit/fields';
import { Tabs } from '../../kit/tabs';
import { openUrlHistory } from '../publishing/url-history';
import { deleteSources, editSources } from './actions';
import { messages } from './messages';
import { OldUrlGrid } from './old-url-grid';
import { PatternsTab } from './patterns-tab';
import { openRuleDialog } from './rule-dialog';
import { clearFilter, setFilter, useOldUrls } from './store';

const t = messages.common;

function Filters({ counts }: { counts: OldUrls['counts'] | undefined }): ReactNode {
  const { text, fate, origin, kind, host, page, unpublishedOnly } = useOldUrls(({ filter }) => filter);
  const title = useQuery('tree.rows', page === undefined ? null : { ids: [page] }).data?.[0]?.title;
  const fates = FATE_KINDS.map((value) => ({
    value,
    label: t('counted', { name: t(value), count: counts?.[value] ?? 0 }),
  }));
  return (
    <>
      <SearchField label={t('search')} value={text} onChange={(typed) => setFilter({ text: typed })} />
      <Select
        label={t('fate')}
        hideLabel
        options={[{ value: undefined, label: t('anyFate') }, ...fates]}
        value={fate}
        onChange={(value) => setFilter({ fate: value })}
      />
      <Select
        label={t('origin')}
        hideLabel
        options={[
          { value: undefined, label: t('anyOrigin') },
          ...ORIGIN_KINDS.map((value) => ({ value, label: t(value) })),
        ]}
        value={origin}
        onChange={(value) => setFilter({ origin: value })}
      />
      <Select
        label={t('kind')}
        hideLabel
        options={[
          { value: undefined, label: t('anyKind') },
          ...SOURCE_KINDS.map((value) => ({ value, label: t(value) })),
        ]}
        value={kind}
        onChange={(value) => setFilter({ kind: value })}
      />
      <HostSelect hideLabel allowsAny value={host} onChange={(prefix) => setFilter({ host: prefix })} />
      <Checkbox
        label={t('unpublishedOnly')}
        isSelected={unpublishedOnly}
        onChange={(isOn) => setFilter({ unpublishedOnly: isOn })}
      />
      {page !== undefined && (
        <span className="row">
          <span className="truncate">{t('toPage', { title })}</span>
          <IconButton icon={X} label={t('clearPage')} onPress={() => setFilter({ page: undefined })} />
        </span>
      )}
    </>
  );
}

function OldUrlsTab(): ReactNode {
  const { filter, selected } = useOldUrls();
  const slices = useSlices('redirects.list', filter, { urgent: true });
  const { data, total } = slices;
  const isUnused = data && Object.values(data.counts).every((count) => count === 0);
  const [first] = selected;
  const hasNone = first === undefined;
  return (
    <>
      <div className="view-bar redirects-bar">
        <Filters counts={data?.counts} />
        <output className="muted small grow">
          {selected.length > 1 ? t('selected', { count: selected.length }) : data && t('count', { count: total })}
        </output>
        <IconButton icon={Pencil} label={t('edit')} isDisabled={hasNone} onPress={() => void editSources(selected)} />
        <IconButton
          icon={Trash2}
          label={t('delete')}
          isDisabled={hasNone}
          onPress={() => void deleteSources(selected)}
        />
        <IconButton icon={History} label={t('history')} onPress={() => void openUrlHistory(first)} />
        <Button icon={Plus} onPress={() => void openRuleDialog()}>
          {t('add')}
        </Button>
      </div>
      {data && total > 0 && <OldUrlGrid slices={slices} hasLogs={data.hasLogs} />}
      {isUnused && <EmptyState icon={Signpost} title={t('empty')} hint={t('emptyHint')} />}
      {data && !isUnused && total === 0 && (
        <EmptyState title={t('noMatch')}>
          <Button onPress={clearFilter}>{t('clear')}</Button>
        </EmptyState>
      )}
    </>
  );
}

function Redirects(): ReactNode {
  const tab = useOldUrls((state) => state.tab);
  const tabs = [
    { id: 'old-urls', label: t('list'), content: <OldUrlsTab /> },
    { id: 'patterns', label: messages.patternsTab('list'), content: <PatternsTab /> },
  ];
  return <Tabs label={t('tabs')} tabs={tabs} selected={tab} onChange={(id) => useOldUrls.setState({ tab: id })} />;
}

export const redirectsView: View = {
  id: 'redirects',
  label: () => t('view'),
  component: Redirects,
  hasInspector: false,
};
