import type { Command } from '@shared/commands';
import { useState, type ReactNode } from 'react';
import { request } from '../../engine/request';
import { Checkbox } from '../../kit/fields';
import { contentLanguage } from '../../state/content-language';
import { hasId, selectedIds } from '../../state/selection';
import { askForEdit, EditDialog, type CloseWith } from './edit-dialog';
import { useHomesToBe } from './homes-to-be';
import { messages } from './messages';
import { PageChooser, usePageChoice } from './page-chooser';

const t = messages.moveDialog;

interface Props {
  readonly ids: readonly string[];
  readonly title: string | undefined;
  readonly startsKeeping: boolean;
  readonly close: CloseWith;
}

function MoveDialog({ ids, title, startsKeeping, close }: Props): ReactNode {
  const [keepUrls, setKeepUrls] = useState(startsKeeping);
  const choice = usePageChoice(({ id }) => !hasId(ids, id), { more: useHomesToBe() });
  const command: Command | null = choice.chosen && { name: 'move', input: { ids, parent: choice.chosen.id, keepUrls } };
  return (
    <EditDialog
      title={t('title', { title, count: ids.length })}
      action={t('move')}
      hint={t('hint')}
      command={command}
      close={close}
    >
      <PageChooser label={t('parent')} choice={choice} autoFocus />
      <Checkbox label={t('keep')} description={t('keepHint')} isSelected={keepUrls} onChange={setKeepUrls} />
    </EditDialog>
  );
}

export async function moveSelection({ keepUrls }: { keepUrls: boolean }): Promise<void> {
  const ids = selectedIds();
  const [first] = await request('tree.rows', { ids: ids.slice(0, 1), language: contentLanguage() });
  await askForEdit((close) => <MoveDialog ids={ids} title={first?.title} startsKeeping={keepUrls} close={close} />);
}
