import type { Command } from '@shared/commands/table';
import type { TreeRow } from '@shared/contract/tree';
import { typeLabel } from '@shared/site/type-labels';
import { defineMessages } from '@shared/text/messages';
import { Plus, Tags } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useSummary } from '../engine/site';
import { useQuery } from '../engine/use-query';
import { Button } from '../kit/button';
import { openDialog } from '../kit/dialog';
import { EmptyState, formatCount } from '../kit/display';
import { TextField } from '../kit/fields';
import { Url } from '../kit/url';
import { showPage } from '../state/show-page';
import type { SettingsPage } from './page';
import { EditDialog } from './save';

const t = defineMessages({
  en: {
    vocabularies: 'Vocabularies',
    hint: 'Sections are the main vocabulary. Each other one is a tree of terms beside the pages, which refer to it by a field.',
    vocabulary: 'Vocabulary',
    path: 'URLs below',
    terms: 'Terms',
    usedBy: 'Fields that refer to it',
    unused: 'None yet: add a reference field to a type',
    show: 'Edit in the tree',
    add: 'Add a vocabulary…',
    addTitle: 'Add a vocabulary',
    addAction: 'Add',
    name: 'Name',
    example: 'Topics',
    empty: 'No other vocabulary yet',
    emptyHint: 'Add one, such as Topics, to group pages across sections.',
  },
  'pt-BR': {
    vocabularies: 'Vocabulários',
    hint: 'As seções são o vocabulário principal. Cada outro é uma árvore de termos ao lado das páginas, que apontam para ele por um campo.',
    vocabulary: 'Vocabulário',
    path: 'URLs abaixo de',
    terms: 'Termos',
    usedBy: 'Campos que apontam para ele',
    unused: 'Nenhum ainda: adicione um campo de referência a um tipo',
    show: 'Editar na árvore',
    add: 'Adicionar um vocabulário…',
    addTitle: 'Adicionar um vocabulário',
    addAction: 'Adicionar',
    name: 'Nome',
    example: 'Temas',
    empty: 'Ainda não há outro vocabulário',
    emptyHint: 'Adicione um, como Temas, para agrupar páginas de várias seções.',
  },
});

function AddDialog({ close }: { close: () => void }): ReactNode {
  const [title, setTitle] = useState('');
  const command: Command = { name: 'add', input: { values: { title, type: 'vocabulary' } } };
  return (
    <EditDialog title={t('addTitle')} action={t('addAction')} command={title.trim() ? command : null} onClose={close}>
      <TextField label={t('name')} placeholder={t('example')} value={title} onChange={setTitle} />
    </EditDialog>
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
  action: () => (
    <Button icon={Plus} onPress={() => void openDialog((close) => <AddDialog close={close} />)}>
      {t('add')}
    </Button>
  ),
  component: Vocabularies,
};
