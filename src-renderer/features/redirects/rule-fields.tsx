import { displayUrl } from '@shared/base/paths';
import { REDIRECT_STATUSES } from '@shared/model/rule-set';
import type { ReactNode } from 'react';
import { HostSelect } from '../../editing/host-select';
import { PagePicker } from '../../editing/page-picker';
import { useHosts } from '../../engine/hosts';
import { Checkbox, RadioGroup, Select, TextField } from '../../kit/fields';
import { useInitialFocus } from '../../kit/use-initial-focus';
import { messages } from './messages';
import {
  canEditSource,
  fitsPlaceholders,
  flagsOffered,
  inNotation,
  kindsOf,
  NOTATIONS,
  type RuleForm,
  type RuleSubject,
} from './rule-form';

const [t, tRule] = [messages.common, messages.ruleDialog];

const EXAMPLES = {
  url: [undefined, 'https://'],
  placeholders: ['/item/{id}', '/products/{id}'],
  regex: ['^/item/(\\d+)$', '/products/$1'],
} as const;

interface Props {
  readonly subject: RuleSubject;
  readonly form: RuleForm;
  readonly set: (values: Partial<RuleForm>) => void;
}

const hasPlaceholder = (text: string): boolean => /\{[^{}/]+\}/.test(text);

export function SourceFields({ subject, form, set }: Props): ReactNode {
  const { notation } = form;
  const inputRef = useInitialFocus();
  if (!canEditSource(subject))
    return (
      <div className="rule-source">
        <TextField
          label={t('source')}
          mono
          isReadOnly
          description={subject.row?.cause}
          value={displayUrl(subject.sources[0] ?? '')}
        />
      </div>
    );
  const type = (source: string): void => {
    const isFirstPlaceholder = notation === 'url' && hasPlaceholder(source) && !hasPlaceholder(form.source);
    set(isFirstPlaceholder ? inNotation({ ...form, source }, 'placeholders') : { source });
  };
  return (
    <>
      <div className="rule-source">
        <HostSelect value={form.host} onChange={(host = '') => set({ host })} />
        <TextField
          label={notation === 'url' ? t('source') : tRule('pattern')}
          mono
          placeholder={EXAMPLES[notation][0]}
          value={form.source}
          onChange={type}
          inputRef={inputRef}
        />
      </div>
      <RadioGroup
        label={tRule('notation')}
        hideLabel
        orientation="horizontal"
        description={tRule(`${notation}Hint`)}
        options={NOTATIONS.map((value) => ({
          value,
          label: tRule(value),
          isDisabled: value === 'placeholders' && !fitsPlaceholders(form),
        }))}
        value={notation}
        onChange={(next) => set(inNotation(form, next))}
      />
    </>
  );
}

export function TargetFields({ subject, form, set }: Props): ReactNode {
  const hasHosts = useHosts().others.length > 0;
  const isBranch = kindsOf(subject, form).join() === 'subtree';
  const carriesRest = isBranch && form.keepsRest;
  const kinds: RuleForm['kind'][] = [
    ...(subject.sources.length > 1 ? (['same'] as const) : []),
    'page',
    'address',
    'nothing',
  ];
  return (
    <>
      <RadioGroup
        label={t('target')}
        orientation="horizontal"
        options={kinds.map((value) => ({ value, label: t(value) }))}
        value={form.kind}
        onChange={(kind) => set({ kind })}
      />
      {form.kind === 'page' && (
        <div className="rule-page">
          <PagePicker
            label={t('pageLabel')}
            value={form.page}
            accepts={({ url, draft }) => carriesRest || (url !== null && !draft)}
            onChange={(row) => set({ page: row?.id ?? null })}
          />
          {!carriesRest && (
            <TextField
              label={t('fragment')}
              mono
              placeholder="#"
              value={form.fragment}
              onChange={(fragment) => set({ fragment })}
            />
          )}
        </div>
      )}
      {form.kind === 'address' && (
        <TextField
          label={t('addressLabel')}
          mono
          placeholder={EXAMPLES[form.notation][1]}
          description={[tRule(`${form.notation}Target`), hasHosts && tRule('pathIsMain')].filter(Boolean).join(' ')}
          value={form.address}
          onChange={(address) => set({ address })}
        />
      )}
      {isBranch && (form.kind === 'page' || form.kind === 'address') && (
        <Checkbox
          label={t('keepsRest')}
          description={t('keepsRestHint')}
          isSelected={form.keepsRest}
          onChange={(keepsRest) => set({ keepsRest })}
        />
      )}
      {form.kind !== 'nothing' && (
        <Select
          label={t('status')}
          options={REDIRECT_STATUSES.map((status) => ({ value: status, label: t(`status${status}`) }))}
          value={form.status}
          onChange={(status) => set({ status })}
        />
      )}
    </>
  );
}

export function FlagFields({ subject, form, set }: Props): ReactNode {
  return (
    <div className="halves">
      {flagsOffered(subject, form).map((flag) => (
        <Checkbox
          key={flag}
          label={messages.flags(flag)}
          description={messages.flags(`${flag}Hint`)}
          isSelected={form.flags[flag] ?? false}
          isIndeterminate={form.flags[flag] === undefined}
          onChange={(isOn) => set({ flags: { ...form.flags, [flag]: isOn } })}
        />
      ))}
    </div>
  );
}
