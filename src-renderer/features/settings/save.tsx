import type { Command } from '@shared/commands';
import { useState, type ComponentProps, type ReactNode } from 'react';
import { runEdit } from '../../editing/run-edit';
import { Dialog } from '../../kit/dialog';
import { Notice } from '../../kit/display';

/** For a control that is used again and again, such as a checkbox. */
export const saveQuietly = (command: Command): void => void runEdit(command, { quiet: true });

interface Props extends Omit<ComponentProps<typeof Dialog>, 'submit'> {
  readonly action: string;
  /** Null while the form is incomplete. */
  readonly command: Command | null;
}

/** A form that makes one edit, and stays open with the reason if that is refused. */
export function SettingDialog({ action, command, children, ...dialog }: Props): ReactNode {
  const [refused, setRefused] = useState<{ message: string; json: string } | null>(null);
  const json = JSON.stringify(command);
  const run = async (): Promise<void> => {
    if (command && (await runEdit(command, { onRefusal: ({ message }) => setRefused({ message, json }) })))
      dialog.onClose();
  };
  return (
    <Dialog {...dialog} submit={{ label: action, isDisabled: command === null, run }}>
      {children}
      {refused?.json === json && <Notice tone="danger">{refused.message}</Notice>}
    </Dialog>
  );
}
