import { displayUrl } from '@shared/base/paths';
import type { EntryDetails } from '@shared/features/pages/contract';
import {
  decisionLabel,
  decisionOf,
  DECISIONS,
  entryGoneTo,
  GOES_TO,
  GONE,
  takesPageAway,
} from '@shared/model/decisions';
import { fieldOf } from '@shared/model/entry';
import { COMMON_FIELDS } from '@shared/model/entry-types';
import type { ReactNode } from 'react';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import type { InspectorSection } from '../../kit/contributions';
import { Select } from '../../kit/fields';
import { Field } from '../pages/fields-section';
import { decide } from './decide';
import { messages } from './messages';

const t = messages.decisionSection;

function GoesTo({ id, decision, target }: { id: string; decision: 'merge' | 'retire'; target?: string }): ReactNode {
  const heirId = entryGoneTo(target ?? '')?.id;
  const heir = useQuery('tree.rows', heirId === undefined ? null : { ids: [heirId] }).data?.[0];
  const text = target === GONE ? t('gone') : heirId ? (heir?.title ?? '…') : displayUrl(target ?? '');
  return (
    <div className="row goes-to">
      <span className="field-label">{t(decision)}</span>
      <span className="grow truncate" title={heir?.url ?? text}>
        {text}
      </span>
      <Button onPress={() => void decide([id], decision)}>{t(target ? 'change' : 'choose')}</Button>
    </div>
  );
}

function Audit({ details: { id, entry } }: { details: EntryDetails }): ReactNode {
  const decision = decisionOf(entry) ?? fieldOf(entry, 'decision');
  const field = (name: string): ReactNode =>
    COMMON_FIELDS.map((each) => each.name === name && <Field key={name} entry={entry} field={each} />);
  // An import may have brought a decision of its own.
  const choices = new Set([...DECISIONS, decision ?? []].flat());
  return (
    <div className="field-pair">
      {field('owner')}
      <Select
        label={t('decision')}
        value={decision}
        options={[
          { value: undefined, label: t('none') },
          ...Array.from(choices, (value) => ({ value, label: decisionLabel(value) })),
        ]}
        onChange={(value) => value !== decision && void decide([id], DECISIONS.find((each) => each === value) ?? null)}
      />
      {takesPageAway(decision) && <GoesTo id={id} decision={decision} target={fieldOf(entry, GOES_TO)} />}
      {field('notes')}
    </div>
  );
}

export const decisionSection: InspectorSection = { id: 'decision', label: () => t('title'), component: Audit };
