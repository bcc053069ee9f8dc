import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { useSiteStore } from '../engine/site';
import { IconButton } from '../kit/button';
import { useLayout } from '../state/layout';
import { useSelection } from '../state/selection';
import { actionOf, findCommand } from './command';

/** An icon that runs a command, with the command's name and shortcut in its tooltip. */
export function CommandButton({ id, icon }: { id: string; icon: LucideIcon }): ReactNode {
  // Whether it is enabled may depend on any of these.
  useSiteStore(({ paintedVersion }) => paintedVersion);
  useSelection();
  useLayout();
  const command = findCommand(id);
  if (!command) return null;
  const { label, keys, isDisabled, run } = actionOf(command);
  return <IconButton icon={icon} label={label} keys={keys} isDisabled={isDisabled} preventFocusOnPress onPress={run} />;
}
