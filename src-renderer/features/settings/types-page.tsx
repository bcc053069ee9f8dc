import type { EntryType, FieldDefinition } from '@shared/model/entry-types';
import { typeLabel } from '@shared/model/type-labels';
import { Pencil, Plus, Shapes, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { runEdit } from '../../editing/run-edit';
import { useSummary } from '../../engine/site';
import { useQuery } from '../../engine/use-query';
import { Button, IconButton } from '../../kit/button';
import { openDialog } from '../../kit/dialog';
import { formatCount } from '../../kit/display';
import { messages } from './messages';
import type { SettingsPage } from './page';
import { FieldDialog, fieldKindLabel, isBuiltIn, TypeDialog } from './type-dialogs';

const t = messages.typesPage;

const editType = (type?: EntryType): void => void openDialog((close) => <TypeDialog type={type} close={close} />);

function TypeRow({ type, count }: { type: EntryType; count: number | undefined }): ReactNode {
  const { settings } = useSummary();
  const names = { type: typeLabel(settings, type.id) };
  const editField = (field?: FieldDefinition): void =>
    void openDialog((close) => <FieldDialog type={type} field={field} close={close} />);
  const remove = (): void => void runEdit({ name: 'types.remove', input: { id: type.id } });
  return (
    <tr>
      <th scope="row">
        {names.type} <span className="mono muted">{type.id}</span>
      </th>
      <td className="muted">{isBuiltIn(type) ? t('builtIn') : typeLabel(settings, type.kind)}</td>
      <td className="number-cell muted">{count !== undefined && formatCount(count)}</td>
      <td>
        <div className="chips">
          {type.fields.map((field) => (
            <Button key={field.name} className="field-chip" onPress={() => editField(field)}>
              {field.label || field.name} <span className="muted">{fieldKindLabel(field.kind).toLowerCase()}</span>
            </Button>
          ))}
          <IconButton label={t('addField', names)} icon={Plus} onPress={() => editField()} />
        </div>
      </td>
      <td className="action-cell">
        {!isBuiltIn(type) && <IconButton label={t('remove', names)} icon={Trash2} onPress={remove} />}
        <IconButton label={t('edit', names)} icon={Pencil} onPress={() => editType(type)} />
      </td>
    </tr>
  );
}

function Types(): ReactNode {
  const { types } = useSummary().settings;
  const usage = useQuery('settings.usage', {}).data;
  const counts = new Map(usage?.entriesByType);
  const ownFirst = types.toSorted((a, b) => Number(isBuiltIn(a)) - Number(isBuiltIn(b)));
  return (
    <table className="settings-table">
      <thead>
        <tr>
          <th>{t('type')}</th>
          <th>{t('kind')}</th>
          <th className="number-cell">{t('entries')}</th>
          <th colSpan={2}>{t('fields')}</th>
        </tr>
      </thead>
      <tbody>
        {ownFirst.map((type) => (
          <TypeRow key={type.id} type={type} count={usage && (counts.get(type.id) ?? 0)} />
        ))}
      </tbody>
    </table>
  );
}

export const typesPage: SettingsPage = {
  id: 'types',
  icon: Shapes,
  label: () => t('types'),
  hint: () => t('hint'),
  add: { label: () => t('add'), run: editType },
  component: Types,
};
