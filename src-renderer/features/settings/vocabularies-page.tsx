import type { Command } from '@shared/commands';
import { typeLabel } from '@shared/model/type-labels';
import type { TreeRow } from '@shared/site/tree-row';
import { Tags } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import { openDialog } from '../../kit/dialog';
import { EmptyState, formatCount } from '../../kit/display';
import { TextField } from '../../kit/fields';
import { Url } from '../../kit/url';
import { showPage } from '../../state/show-page';
import { messages } from './messages';
import type { SettingsPage } from './page';
import { SettingDialog } from './save';

const t = messages.vocabulariesPage;

function AddDialog({ close }: { close: () => void }): ReactNode {
  const [title, setTitle] = useState('');
  const command: Command = { name: 'add', input: { values: { title, type: 'vocabulary' } } };
  return (
    <SettingDialog
      title={t('addTitle')}
      action={t('addAction')}
      command={title.trim() ? command : null}
      onClose={close}
    >
      <TextField label={t('name')} placeholder={t('example')} value={title} onChange={setTitle} />
    </SettingDialog>
  );
}

function VocabularyRow({ row: { id, title, base } }: { row: TreeRow }): ReactNode {
  const { settings } = useSummary();
  const size = useQuery('tree.list', { top: id, limit: 0 }).data?.total;
  const fields = settings.types.flatMap((type) =>
    type.fields.filter(({ within }) => within === id).map(({ label }) => `${typeLabel(settings, type.id)} › ${label}`),
  );
  return (
    <tr>
      <th scope="row">{title}</th>
      <td>
        <Url url={`${base}/`} />
      </td>
      <td className="number-cell muted">{size !== undefined && formatCount(size - 1)}</td>
      <td className="muted">{fields.join(', ') || t('unused')}</td>
      <td className="action-cell">
        <Button onPress={() => showPage(id)}>{t('show')}</Button>
      </td>
    </tr>
  );
}

function Vocabularies(): ReactNode {
  const rows = useQuery('tree.children', { parent: null }).data?.rows.filter(({ kind }) => kind === 'vocabulary');
  if (!rows) return null;
  if (rows.length === 0) return <EmptyState icon={Tags} title={t('empty')} hint={t('emptyHint')} />;
  return (
    <table className="settings-table">
      <thead>
        <tr>
          <th>{t('vocabulary')}</th>
          <th>{t('path')}</th>
          <th className="number-cell">{t('terms')}</th>
          <th colSpan={2}>{t('usedBy')}</th>
        </tr>
      </thead>
      <tbody>
        {rows.map((row) => (
          <VocabularyRow key={row.id} row={row} />
        ))}
      </tbody>
    </table>
  );
}

export const vocabulariesPage: SettingsPage = {
  id: 'vocabularies',
  icon: Tags,
  label: () => t('vocabularies'),
  hint: () => t('hint'),
  add: { label: () => t('add'), run: () => openDialog((close) => <AddDialog close={close} />) },
  component: Vocabularies,
};
