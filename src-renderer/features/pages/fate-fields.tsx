import type { TargetInput } from '@shared/editing/target-input';
import type { TreeRow } from '@shared/site/tree-row';
import { useState, type ReactNode } from 'react';
import { RadioGroup, TextField } from '../../kit/fields';
import { hasId } from '../../state/selection';
import { messages } from './messages';
import { PageChooser, usePageChoice } from './page-chooser';

const t = messages.removeDialog;

const KINDS = ['entry', 'address', 'gone'] as const;

interface FateChoice {
  readonly kind: (typeof KINDS)[number];
  readonly setKind: (kind: FateChoice['kind']) => void;
  readonly heir: ReturnType<typeof usePageChoice>;
  readonly text: string;
  readonly setText: (text: string) => void;
  /** Undefined until the fields are filled in. */
  readonly fate: TargetInput | undefined;
}

/** Where the visitors of the pages `ids` go. Except in a merge, the nearest page above that can take them is chosen at first. */
export function useFateChoice(ids: readonly string[], lineage: readonly TreeRow[], isMerge: boolean): FateChoice {
  const canInherit = ({ id, url, draft }: TreeRow): boolean => url !== null && !draft && !hasId(ids, id);
  const heir = usePageChoice(canInherit, {
    initial: isMerge ? undefined : lineage.findLast(canInherit),
    around: lineage.at(-2)?.id,
  });
  const [kind, setKind] = useState<FateChoice['kind']>('entry');
  const [text, setText] = useState('');
  const fates: Record<typeof kind, TargetInput | undefined> = {
    entry: heir.chosen ? { kind: 'entry', id: heir.chosen.id } : undefined,
    address: text.trim() ? { kind: 'address', text: text.trim() } : undefined,
    gone: { kind: 'gone' },
  };
  return { kind, setKind, heir, text, setText, fate: fates[kind] };
}

interface Props {
  readonly choice: FateChoice;
  readonly startsInSearch?: boolean;
  readonly onlyPages?: boolean;
}

export function FateFields({ choice, startsInSearch, onlyPages }: Props): ReactNode {
  const { kind, setKind, heir, text, setText } = choice;
  return (
    <>
      {!onlyPages && (
        <RadioGroup
          label={t('visitors')}
          orientation="horizontal"
          value={kind}
          onChange={setKind}
          options={KINDS.map((value) => ({ value, label: t(value) }))}
        />
      )}
      {kind === 'entry' && <PageChooser label={t('heir')} choice={heir} autoFocus={startsInSearch} />}
      {kind === 'address' && <TextField label={t('url')} placeholder="https://" mono value={text} onChange={setText} />}
    </>
  );
}
