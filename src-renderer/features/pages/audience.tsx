import type { EntryDetails } from '@shared/features/pages/contract';
import { PUBLIC } from '@shared/site/audience';
import type { TreeRow } from '@shared/site/tree-row';
import { Lock } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useQuery } from '../../engine/use-query';
import { Button } from '../../kit/button';
import { Dialog, openDialog } from '../../kit/dialog';
import { Badge } from '../../kit/display';
import { Select, TextField } from '../../kit/fields';
import { messages } from './messages';
import { setValues } from './set-values';

const t = messages.audience;

function RoleDialog({ title, close }: { title: string; close: (role?: string) => void }): ReactNode {
  const [role, setRole] = useState('');
  const roles = useQuery('settings.usage', {}).data?.roles ?? [];
  const submit = { label: t('restrict'), isDisabled: role.trim() === '', run: () => close(role) };
  return (
    <Dialog title={t('restrictTitle', { title })} onClose={close} submit={submit}>
      <TextField label={t('role')} description={t('roleNote')} value={role} onChange={setRole} />
      {roles.length > 0 && (
        <div className="chips">
          {roles.map((each) => (
            <Button key={each} icon={Lock} onPress={() => close(each)}>
              {each}
            </Button>
          ))}
        </div>
      )}
    </Dialog>
  );
}

export function AudienceField({ details: { id, title, parent, entry } }: { details: EntryDetails }): ReactNode {
  const [above] = useQuery('tree.rows', parent === null ? null : { ids: [parent] }).data ?? [];
  const own = entry.audience;
  const choose = async (choice: string): Promise<void> => {
    if (choice === 'own') return;
    const asked = (): Promise<string | undefined> =>
      openDialog<string>((close) => <RoleDialog title={title} close={close} />);
    const audience = choice === 'other' ? await asked() : choice === PUBLIC ? PUBLIC : '';
    if (audience !== undefined) setValues(id, { audience });
  };
  return (
    <Select
      label={t('audience')}
      value={own === undefined ? 'inherited' : own === PUBLIC ? PUBLIC : 'own'}
      options={[
        { value: 'inherited', label: t('inherited', { audience: above?.audience ?? t('public') }) },
        { value: PUBLIC, label: t('public') },
        ...(own === undefined || own === PUBLIC ? [] : [{ value: 'own', label: own }]),
        { value: 'other', label: t('other') },
      ]}
      onChange={(choice) => void choose(choice)}
    />
  );
}

export function AudienceBadge({ row: { audience } }: { row: TreeRow }): ReactNode {
  return (
    audience !== null && (
      <Badge title={t('only', { audience })}>
        <Lock />
        {audience}
      </Badge>
    )
  );
}
