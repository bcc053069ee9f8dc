import type { Scope } from '@shared/features/export/scope';
import { useState, type ReactNode } from 'react';
import { bridge } from '../../engine/bridge';
import { request } from '../../engine/request';
import { withProgress } from '../../feedback/progress';
import { showToast } from '../../feedback/toasts';
import { Dialog, openDialog } from '../../kit/dialog';
import { messages } from './messages';
import { ScopeFields } from './scope-fields';

const t = messages.ownersDialog;

type OwnersTarget = 'xlsx' | 'review' | 'links' | 'audit';

function ScopeDialog({ target, close }: { target: OwnersTarget; close: (scope?: Scope) => void }): ReactNode {
  const [scope, setScope] = useState<Scope>({});
  return (
    <Dialog title={t(`${target}Title`)} onClose={close} submit={{ label: t('chooseFolder'), run: () => close(scope) }}>
      <p className="muted">{t(`${target}Hint`)}</p>
      <ScopeFields target={target} scope={scope} onChange={setScope} />
    </Dialog>
  );
}

/** Writes a file for the people who own the pages and will not open the app. */
export async function exportForOwners(target: OwnersTarget): Promise<void> {
  const scope = await openDialog<Scope>((close) => <ScopeDialog target={target} close={close} />);
  const directory = scope && (await bridge.ask('file.folder', { title: t(`${target}Title`) }));
  if (!directory) return;
  const { files } = await withProgress(t('writing'), (options) =>
    request('export.write', { target, directory, scope }, options),
  );
  const actions = [{ label: t('show'), run: () => bridge.ask('file.reveal', { file: directory }) }];
  showToast({ message: t('written', { name: files[0]?.name }), detail: directory.name, actions });
}
