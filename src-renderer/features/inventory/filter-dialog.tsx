import type { ColumnInfo } from '@shared/features/inventory/columns';
import { FILTER_TESTS, type Filter } from '@shared/features/inventory/query';
import { useId, useState, type ReactNode } from 'react';
import { request } from '../../engine/request';
import { Dialog, openDialog } from '../../kit/dialog';
import { Select } from '../../kit/fields';
import { Suggestions } from './cell-editor';
import { messages } from './messages';
import { choicesOf, OWNER } from './state';

const t = messages.common;

interface CellValue {
  readonly column: ColumnInfo;
  readonly text: string;
}

interface Props {
  readonly columns: readonly ColumnInfo[];
  readonly first: ColumnInfo;
  readonly close: (filter?: Filter) => void;
}

const blank = (column: ColumnInfo): CellValue => ({ column, text: column.choices?.[0]?.value ?? '' });
const usualTest = ({ id, kind }: ColumnInfo): Filter['test'] =>
  kind === 'number' ? 'at-least' : kind === 'choice' || id === OWNER ? 'is' : 'contains';

function FilterDialog({ columns, first, close }: Props): ReactNode {
  const [{ column, text }, setCell] = useState(blank(first));
  const [test, setTest] = useState(usualTest(first));
  const id = useId();
  const choices = choicesOf(column);
  const tests = FILTER_TESTS.filter((each) => !choices || each === 'is' || each === 'is-not');
  return (
    <Dialog
      title={t('filterTitle')}
      onClose={close}
      submit={{ label: t('addFilter'), run: () => close({ column: column.id, text, test }) }}
    >
      <Select
        label={t('column')}
        options={columns.map((each) => ({ value: each, label: each.label }))}
        value={column}
        onChange={(next) => {
          setCell(blank(next));
          setTest(usualTest(next));
        }}
      />
      <Select
        label={t('test')}
        options={tests.map((value) => ({ value, label: t(value) }))}
        value={test}
        onChange={setTest}
      />
      {choices ? (
        <Select
          label={t('value')}
          options={choices}
          value={text}
          onChange={(value) => setCell({ column, text: value })}
        />
      ) : (
        <label className="field">
          <span className="field-label">{t('value')}</span>
          <input
            className="input"
            type={column.kind === 'number' ? 'number' : 'text'}
            step="any"
            value={text}
            list={id}
            placeholder={t('empty')}
            onChange={({ target }) => setCell({ column, text: target.value })}
          />
          {column.id === OWNER && <Suggestions id={id} column={OWNER} />}
        </label>
      )}
    </Dialog>
  );
}

export async function askForFilter(): Promise<Filter | undefined> {
  const columns = await request('inventory.columns', {});
  const first = columns.find(({ id }) => id === OWNER);
  return first && openDialog<Filter>((close) => <FilterDialog columns={columns} first={first} close={close} />);
}
