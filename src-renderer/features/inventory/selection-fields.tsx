import type { ColumnInfo } from '@shared/features/inventory/columns';
import { GOES_TO, takesPageAway } from '@shared/model/decisions';
import type { ReactNode } from 'react';
import { runEdit } from '../../editing/run-edit';
import { useQuery } from '../../engine/use-query';
import { Select } from '../../kit/fields';
import { useContentLanguage } from '../../state/content-language';
import { decide } from '../decisions/decide';
import { SavedField } from '../pages/saved-field';
import { cellsCommand } from './cell-edits';
import { messages } from './messages';
import { choicesOf, DECISION, isShareable, NOTES } from './state';

const t = messages.common;

/** What is written for one page alone. */
const OWN_WORDS = new Set(['menuTitle', 'summary', `field:${GOES_TO}`]);

function SharedField({
  ids,
  column,
  text,
}: {
  ids: readonly string[];
  column: ColumnInfo;
  text: string | null;
}): ReactNode {
  const choices = choicesOf(column);
  const placeholder = text === null ? t('mixed') : undefined;
  if (!choices) {
    return (
      <SavedField
        label={column.label}
        rows={column.id === NOTES ? 2 : undefined}
        value={text ?? ''}
        placeholder={placeholder}
        commandFor={(typed) => cellsCommand(ids, column, typed)}
      />
    );
  }
  const choose = (value: string): Promise<unknown> =>
    column.id === DECISION && takesPageAway(value)
      ? decide(ids, value)
      : runEdit(cellsCommand(ids, column, value), { keepsSelection: true });
  return (
    <Select
      label={column.label}
      placeholder={placeholder}
      options={choices}
      value={text}
      onChange={(value) => void choose(value)}
    />
  );
}

/** What several pages have in common. An edit goes to all of them, as one step. */
export function SelectionFields({ ids }: { ids: readonly string[] }): ReactNode {
  const { data = [], answered } = useQuery('inventory.shared', { ids, language: useContentLanguage() });
  const fields = data.filter(({ column }) => isShareable(column) && !OWN_WORDS.has(column.id));
  const shown = answered?.ids ?? [];
  // Text that was typed for one selection is stored for that one, as its fields go away.
  return (
    <div className="field-pair" key={shown.join()}>
      {fields
        .toSorted((a, b) => Number(b.column.id.startsWith('field:')) - Number(a.column.id.startsWith('field:')))
        .map(({ column, text }) => (
          <SharedField key={column.id} ids={shown} column={column} text={text} />
        ))}
    </div>
  );
}
