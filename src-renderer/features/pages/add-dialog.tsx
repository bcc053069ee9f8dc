import type { Command } from '@shared/commands';
import { HOME_ID } from '@shared/model/entry';
import { KINDS } from '@shared/model/entry-types';
import { typeLabel } from '@shared/model/type-labels';
import type { TreeRow } from '@shared/site/tree-row';
import { useState, type ReactNode } from 'react';
import { request } from '../../engine/request';
import { useSummary } from '../../engine/site';
import { Checkbox, Select, TextField } from '../../kit/fields';
import { contentLanguage, useContentLanguage } from '../../state/content-language';
import { useSelection } from '../../state/selection';
import { askForEdit, EditDialog, type CloseWith } from './edit-dialog';
import { messages } from './messages';

const t = messages.addDialog;

function AddDialog({ parent, before, close }: { parent: TreeRow; before?: string; close: CloseWith }): ReactNode {
  const { settings } = useSummary();
  const language = useContentLanguage();
  const { tree } = KINDS[parent.kind];
  const types = settings.types.filter(({ kind }) =>
    kind === 'vocabulary' ? parent.id === HOME_ID : KINDS[kind].tree === tree,
  );
  const [title, setTitle] = useState('');
  const [type, setType] = useState(types[0]?.id ?? null);
  const [draft, setDraft] = useState(false);
  const command: Command = {
    name: 'add',
    input: { parent: parent.id, before, language, values: { title, type: type ?? undefined, draft } },
  };
  return (
    <EditDialog
      title={t('heading', { parent: parent.title })}
      action={t('add')}
      hint={t('hint')}
      command={title.trim() ? command : null}
      close={close}
    >
      <div className="add-fields">
        <TextField label={t('title')} value={title} onChange={setTitle} autoFocus />
        <Select
          label={t('type')}
          value={type}
          onChange={setType}
          options={types.map(({ id }) => ({ value: id, label: typeLabel(settings, id) }))}
        />
      </div>
      <Checkbox label={t('draft')} isSelected={draft} onChange={setDraft} />
    </EditDialog>
  );
}

/** Adds a page inside the current one, or right after it. A root has no siblings, so it always takes the page inside. */
export async function addPage(where: 'inside' | 'after'): Promise<void> {
  const id = useSelection.getState().current ?? HOME_ID;
  const lineage = await request('tree.lineage', { id, language: contentLanguage() });
  const current = lineage.at(-1);
  const parent = (where === 'after' && lineage.at(-2)) || current;
  if (!current || !parent) return;
  const next =
    parent === current
      ? null
      : await request('tree.children', { parent: parent.id, offset: current.index + 1, limit: 1 });
  await askForEdit((close) => <AddDialog parent={parent} before={next?.rows[0]?.id} close={close} />);
}
