import { displayUrl } from '@shared/base/paths';
import type { Command } from '@shared/commands';
import type { ResultOf } from '@shared/contract';
import { HOME_ID } from '@shared/model/entry';
import type { TreeRow } from '@shared/site/tree-row';
import { useState, type ReactNode } from 'react';
import { runEdit } from '../../editing/run-edit';
import { request } from '../../engine/request';
import { Checkbox, Select } from '../../kit/fields';
import { contentLanguage } from '../../state/content-language';
import { selectedIds } from '../../state/selection';
import { askForEdit, EditDialog, type CloseWith } from './edit-dialog';
import { FateFields, useFateChoice } from './fate-fields';
import { messages } from './messages';

const t = messages.removeDialog;

const FOR_CHILDREN = ['promote', 'merge', 'remove', 'undecided'] as const;

interface Props {
  readonly ids: readonly string[];
  /** Of the first page, from the root down. */
  readonly lineage: readonly TreeRow[];
  readonly needs: ResultOf<'pages.removalNeeds'>;
  /** The user asked for a merge, so a fate is wanted even where none is needed. */
  readonly isMerge: boolean;
  readonly close: CloseWith;
}

function RemoveDialog({ ids, lineage, needs, isMerge, close }: Props): ReactNode {
  const choice = useFateChoice(ids, lineage, isMerge);
  const { kind, text, setText } = choice;
  const [isEachOwn, setEachOwn] = useState(false);
  const [wanted, setChildren] = useState<(typeof FOR_CHILDREN)[number]>(isMerge ? 'merge' : 'promote');

  const hasHeir = (isMerge || needs.needsFate) && kind === 'entry';
  const isOffered = { promote: lineage.length > 1, merge: hasHeir, remove: true, undecided: needs.descendantsNeedFate };
  const ways = FOR_CHILDREN.filter((way) => isOffered[way]);
  const children = ways.includes(wanted) ? wanted : (ways[0] ?? 'remove');
  const asksFate = isMerge || needs.needsFate || (children === 'remove' && needs.descendantsNeedFate);
  const isBranchLeaving = children === 'remove' && needs.descendants > 0;
  const typed = text.trim();
  const carriesRest = typed.endsWith('/*') || (isBranchLeaving && isEachOwn);
  const address = carriesRest ? typed.replace(/\/?\*?$/, '/*') : typed;
  const fate = asksFate ? (kind === 'address' && choice.fate ? { kind, text: address } : choice.fate) : undefined;
  const command: Command | null = asksFate && !fate ? null : { name: 'remove', input: { ids, fate, children } };
  const merges = asksFate && kind === 'entry';
  return (
    <EditDialog
      title={t(isMerge && merges ? 'mergeTitle' : 'title', { title: lineage.at(-1)?.title, count: ids.length })}
      action={t(merges ? 'mergeAction' : 'removeAction')}
      isDanger={!merges}
      hint={t('hint')}
      command={command}
      close={close}
    >
      {needs.descendants > 0 && (
        <Select
          label={t('children', { count: needs.descendants })}
          value={children}
          onChange={setChildren}
          options={ways.map((value) => ({ value, label: t(value) }))}
        />
      )}
      {asksFate && <FateFields choice={choice} startsInSearch={isMerge} />}
      {asksFate && kind === 'address' && isBranchLeaving && (
        <Checkbox
          label={t('eachOwn')}
          description={t('eachOwnHint', {
            from: `${displayUrl(lineage.at(-1)?.base ?? '')}/…`,
            to: `${typed.replace(/\/?\*?$/, '') || 'https://…'}/…`,
          })}
          isSelected={carriesRest}
          onChange={(isOn) => {
            setEachOwn(isOn);
            if (!isOn) setText(typed.replace(/(?<=\/)\*$/, ''));
          }}
        />
      )}
    </EditDialog>
  );
}

/** Asks only if something would be lost: child pages, or a URL that visitors know. */
export async function removeSelection({ isMerge }: { isMerge: boolean }): Promise<void> {
  const ids = selectedIds();
  const [needs, lineage] = await Promise.all([
    request('pages.removalNeeds', { ids }),
    request('tree.lineage', { id: ids[0] ?? HOME_ID, language: contentLanguage() }),
  ]);
  if (!isMerge && needs.descendants === 0 && !needs.needsFate) await runEdit({ name: 'remove', input: { ids } });
  else
    await askForEdit((close) => (
      <RemoveDialog ids={ids} lineage={lineage} needs={needs} isMerge={isMerge} close={close} />
    ));
}
