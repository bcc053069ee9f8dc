import { SCOPE_TARGETS, type Scope } from '@shared/contract/scope';
import { defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { useQuery } from '../engine/use-query';
import { Select } from '../kit/fields';
import { PagePicker } from '../kit/page-picker';
import { OWNER } from '../table/state';

const t = defineMessages({
  en: { branch: 'Only the branch of', wholeSite: 'The whole site', owner: 'Owner', everyone: 'Everyone' },
  'pt-BR': { branch: 'Só o ramo de', wholeSite: 'O site inteiro', owner: 'Responsável', everyone: 'Todos' },
});

const MOST_OWNERS = 500;

const takes = (target: string, part: keyof Scope): boolean => SCOPE_TARGETS[part].includes(target);

/** Whether it is a picture or a document to hand round, and nothing that a server is given. */
export const isForPeople = (target: string): boolean => takes(target, 'branch');

/** The parts of the scope that mean something to the target. */
export const scopeFor = (target: string, { branch, owner }: Scope): Scope => ({
  branch: takes(target, 'branch') ? branch : undefined,
  owner: takes(target, 'owner') ? owner : undefined,
});

interface Props {
  readonly target: string;
  readonly scope: Scope;
  readonly onChange: (scope: Scope) => void;
}

export function ScopeFields({ target, scope, onChange }: Props): ReactNode {
  const asked = takes(target, 'owner') ? { column: OWNER, limit: MOST_OWNERS } : null;
  // Keys are marked, since an owner may have any name.
  const owners = (useQuery('inventory.values', asked).data?.rows ?? [])
    .map(({ value }) => ({ value: `=${value}`, label: value }))
    .sort((a, b) => a.label.localeCompare(b.label));
  return (
    <>
      {takes(target, 'branch') && (
        <PagePicker
          label={t('branch')}
          placeholder={t('wholeSite')}
          value={scope.branch ?? null}
          onChange={(row) => onChange({ ...scope, branch: row?.id })}
        />
      )}
      {owners.length > 0 && (
        <Select
          label={t('owner')}
          options={[{ value: 'all', label: t('everyone') }, ...owners]}
          value={scope.owner === undefined ? 'all' : `=${scope.owner}`}
          onChange={(key) => onChange({ ...scope, owner: key === 'all' ? undefined : key.slice(1) })}
        />
      )}
    </>
  );
}
