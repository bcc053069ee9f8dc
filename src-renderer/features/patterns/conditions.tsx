import { CONDITION_SUBJECTS, type PatternCondition, type Pattern } from '@shared/model/pattern-settings';
import { Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useQuery } from '../../engine/use-query';
import { Button, IconButton } from '../../kit/button';
import { RadioGroup, Select } from '../../kit/fields';
import { ConditionValues } from './condition-values';
import { messages } from './messages';

const t = messages.conditions;

const MOST_CONDITIONS = 100;

type ConditionSubject = Pick<PatternCondition, 'on' | 'field'>;

interface RowProps {
  readonly condition: PatternCondition;
  /** Labels by name. */
  readonly fields: ReadonlyMap<string, string>;
  readonly onChange: (condition: PatternCondition) => void;
}

function ConditionRow({ condition, fields, onChange }: RowProps): ReactNode {
  const { on, field: own, values, negate } = condition;
  // An imported pattern may name a field that this site lacks.
  const names = new Set([...fields.keys(), 'author', ...(own === undefined ? [] : [own])]);
  const subjects = CONDITION_SUBJECTS.flatMap((each): ConditionSubject[] =>
    each === 'field' ? Array.from(names, (field) => ({ on: each, field })) : [{ on: each }],
  );
  const setSubject = (subject: ConditionSubject): void => {
    if (subject.on !== on || subject.field !== own) onChange({ ...subject, values: [], negate });
  };
  const asksIfSet = values.length === 0 && on === 'field';
  return (
    <>
      <Select
        label={t('subject')}
        hideLabel
        options={subjects.map((value) => ({
          value,
          label: t(value.on, { label: fields.get(value.field ?? '') ?? value.field }),
        }))}
        value={{ on, field: own }}
        onChange={setSubject}
      />
      <Select
        label={t('test')}
        hideLabel
        options={[
          { value: false, label: t(asksIfSet ? 'isSet' : 'is') },
          { value: true, label: t(asksIfSet ? 'isNotSet' : 'isNot') },
        ]}
        value={negate}
        onChange={(value) => onChange({ ...condition, negate: value })}
      />
      <ConditionValues condition={condition} onChange={(next) => onChange({ ...condition, values: next })} />
    </>
  );
}

interface Props {
  readonly pattern: Pattern;
  readonly problems: readonly string[];
  readonly onChange: (values: Partial<Pattern>) => void;
}

export function Conditions({ pattern: { conditions, logic }, problems, onChange }: Props): ReactNode {
  const fields = new Map(useQuery('patterns.fields', {}).data?.map(({ name, label }) => [name, label]));
  return (
    <section className="patterns-section">
      <header className="row">
        <h2 className="grow">{t('title')}</h2>
        {conditions.length > 1 && (
          <RadioGroup
            label={t('logic')}
            hideLabel
            orientation="horizontal"
            options={(['and', 'or'] as const).map((value) => ({ value, label: t(value) }))}
            value={logic}
            onChange={(value) => onChange({ logic: value })}
          />
        )}
        <Button
          variant="quiet"
          icon={Plus}
          isDisabled={conditions.length >= MOST_CONDITIONS}
          onPress={() => onChange({ conditions: [...conditions, { on: 'type', values: [], negate: false }] })}
        >
          {t('add')}
        </Button>
      </header>
      {conditions.map((condition, index) => (
        <div key={index} className="condition" role="group" aria-label={t('condition', { number: index + 1 })}>
          <ConditionRow
            condition={condition}
            fields={fields}
            onChange={(next) => onChange({ conditions: conditions.with(index, next) })}
          />
          <IconButton
            icon={Trash2}
            label={t('remove')}
            onPress={() => onChange({ conditions: conditions.toSpliced(index, 1) })}
          />
        </div>
      ))}
      {problems.length > 0 && (
        <p className="field-note" slot="errorMessage">
          {problems.join(' ')}
        </p>
      )}
    </section>
  );
}
