import type { EntryDetails } from '@shared/features/pages/contract';
import type { EntryValues } from '@shared/features/pages/entry-values';
import { fieldOf, type Entry } from '@shared/model/entry';
import { COMMON_FIELDS, type FieldDefinition } from '@shared/model/entry-types';
import type { ReactNode } from 'react';
import { PagePicker } from '../../editing/page-picker';
import { currentSummary } from '../../engine/site';
import type { InspectorSection } from '../../kit/contributions';
import { Select } from '../../kit/fields';
import { messages } from './messages';
import { SavedField } from './saved-field';
import { setCommand, setValues } from './set-values';

const t = messages.fieldsSection;

export function Field({ entry, field }: { entry: Entry; field: FieldDefinition }): ReactNode {
  const { name, kind, within, choices = [] } = field;
  const isCommon = COMMON_FIELDS.includes(field);
  const label = isCommon && t.has(name) ? t(name) : field.label || name;
  const value = fieldOf(entry, name);
  const valuesOf = (text: string): EntryValues => ({ fields: [[name, text]] });
  if (kind === 'reference') {
    const choose = (row: { id: string } | null): void => setValues(entry.id, valuesOf(row?.id ?? ''));
    return <PagePicker label={label} scope={{ within }} value={value ?? null} onChange={choose} />;
  }
  if (kind === 'choice') {
    const offered = choices.map((choice) => ({ value: choice, label: choice }));
    const stale = value === undefined || choices.includes(value) ? [] : [{ value, label: value, isDisabled: true }];
    return (
      <Select
        label={label}
        value={value ?? ''}
        options={[{ value: '', label: t('none') }, ...offered, ...stale]}
        onChange={(choice) => setValues(entry.id, valuesOf(choice))}
      />
    );
  }
  return (
    <SavedField
      label={label}
      type={kind}
      rows={(isCommon && name === 'notes') || value?.includes('\n') ? 2 : undefined}
      value={(kind === 'date' ? value?.slice(0, 10) : value) ?? ''}
      commandFor={(text) => setCommand(entry.id, valuesOf(text))}
    />
  );
}

/** Those of its type, and those that it holds without one. The fields that every page has are the audit's. */
function ownFields({ type, fields }: Entry): FieldDefinition[] {
  const defined = currentSummary()?.settings.types.find(({ id }) => id === type)?.fields ?? [];
  const free = Object.keys(fields ?? {})
    .filter((name) => ![...defined, ...COMMON_FIELDS].some((field) => field.name === name))
    .map((name): FieldDefinition => ({ name, label: name, kind: 'text' }));
  return [...defined, ...free];
}

function Fields({ details: { entry } }: { details: EntryDetails }): ReactNode {
  return (
    <div className="field-pair">
      {ownFields(entry).map((field) => (
        <Field key={field.name} entry={entry} field={field} />
      ))}
    </div>
  );
}

export const fieldsSection: InspectorSection = {
  id: 'fields',
  label: () => t('fields'),
  component: Fields,
  appliesTo: ({ entry }) => ownFields(entry).length > 0,
};
