import { foldForSearch } from '@shared/base/fold';
import type { Command } from '@shared/commands';
import { ownValue } from '@shared/model/entry';
import {
  BUILT_IN_TYPES,
  FIELD_KINDS,
  type EntryType,
  type FieldDefinition,
  OWN_KINDS,
} from '@shared/model/entry-types';
import { typeLabel } from '@shared/model/type-labels';
import { dequal } from 'dequal';
import { useState, type ReactNode } from 'react';
import { PagePicker } from '../../editing/page-picker';
import { runEdit } from '../../editing/run-edit';
import { useSummary } from '../../engine/site';
import { Button } from '../../kit/button';
import { RadioGroup, Select, TextField } from '../../kit/fields';
import { useInitialFocus } from '../../kit/use-initial-focus';
import { messages } from './messages';
import { SettingDialog } from './save';

const t = messages.typeDialogs;

export const fieldKindLabel = (kind: FieldDefinition['kind']): string => t(kind);
export const isBuiltIn = ({ id }: EntryType): boolean => BUILT_IN_TYPES.some((type) => type.id === id);

/** Only what the user has changed, so that what another window changed meanwhile stays. */
const changedFrom = <Values extends object>(shown: object, values: Values): Partial<Values> =>
  Object.fromEntries(
    Object.entries(values).filter(([key, value]) => !dequal(value, ownValue<unknown>({ ...shown }, key))),
  ) as Partial<Values>;

/** A label, and a machine name that follows it until it is typed or has been saved. */
function useNaming(saved: { label: string; name: string } | undefined): {
  label: string;
  name: string;
  fields: ReactNode;
} {
  const firstField = useInitialFocus();
  const [label, setLabel] = useState(saved?.label ?? '');
  const [typedName, setName] = useState(saved?.name);
  const name =
    typedName ??
    foldForSearch(label)
      .match(/[\p{L}\p{N}]+/gu)
      ?.join('_') ??
    '';
  const fields = (
    <>
      <TextField label={t('label')} value={label} onChange={setLabel} inputRef={firstField} />
      <TextField
        label={t('name')}
        description={t('nameNote')}
        mono
        value={name}
        onChange={setName}
        isDisabled={saved !== undefined}
      />
    </>
  );
  return { label: label.trim(), name: name.trim(), fields };
}

export function TypeDialog({ type, close }: { type?: EntryType; close: () => void }): ReactNode {
  const { settings } = useSummary();
  const shownLabel = type ? typeLabel(settings, type.id) : '';
  const { label, name: id, fields } = useNaming(type && { label: shownLabel, name: type.id });
  const [kind, setKind] = useState(type?.kind ?? 'page');
  const command: Command = type
    ? { name: 'types.set', input: { id, ...changedFrom({ label: shownLabel, kind: type.kind }, { label, kind }) } }
    : { name: 'types.add', input: { id, label, kind } };
  return (
    <SettingDialog
      title={t(type ? 'editType' : 'addType', { type: shownLabel })}
      action={t(type ? 'save' : 'add')}
      command={label && id ? command : null}
      onClose={close}
    >
      {fields}
      {!(type && isBuiltIn(type)) && (
        <Select
          label={t('behaves')}
          value={kind}
          options={OWN_KINDS.map((value) => ({ value, label: typeLabel(settings, value) }))}
          onChange={setKind}
        />
      )}
    </SettingDialog>
  );
}

export function FieldDialog({
  type,
  field,
  close,
}: {
  type: EntryType;
  field?: FieldDefinition;
  close: () => void;
}): ReactNode {
  const { settings } = useSummary();
  const { label, name, fields } = useNaming(field);
  const [kind, setKind] = useState(field?.kind ?? 'text');
  const [choices, setChoices] = useState(field?.choices?.join('\n') ?? '');
  const [within, setWithin] = useState(field?.within ?? '');
  const values = {
    label,
    choices: kind === 'choice' ? choices.split('\n').flatMap((line) => line.trim() || []) : undefined,
    within: kind === 'reference' ? within : undefined,
    kind,
  };
  const command: Command = field
    ? { name: 'fields.set', input: { type: type.id, name, ...changedFrom({ within: '', ...field }, values) } }
    : { name: 'fields.add', input: { type: type.id, name, ...values } };
  const remove = (): void => {
    close();
    void runEdit({ name: 'fields.remove', input: { type: type.id, name } });
  };
  return (
    <SettingDialog
      title={t(field ? 'editField' : 'addField', { type: typeLabel(settings, type.id) })}
      action={t(field ? 'save' : 'add')}
      command={label && name ? command : null}
      hasDraft={kind === 'choice' && choices !== (field?.choices?.join('\n') ?? '')}
      actions={field && <Button onPress={remove}>{t('removeField')}</Button>}
      onClose={close}
    >
      {fields}
      <RadioGroup
        label={t('holds')}
        orientation="horizontal"
        value={kind}
        options={FIELD_KINDS.map((value) => ({ value, label: t(value) }))}
        onChange={setKind}
      />
      {kind === 'choice' && <TextField label={t('choices')} rows={6} value={choices} onChange={setChoices} />}
      {kind === 'reference' && (
        <PagePicker label={t('within')} value={within || null} onChange={(row) => setWithin(row?.id ?? '')} />
      )}
    </SettingDialog>
  );
}
