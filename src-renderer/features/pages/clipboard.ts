import { runEdit } from '../../editing/run-edit';
import { announce } from '../../feedback/toasts';
import { perSite } from '../../state/per-site';
import { selectedIds, useSelection } from '../../state/selection';
import { messages } from './messages';

const t = messages.clipboard;

/** Cutting changes nothing until the paste, which is a move. */
export const useClipboard = perSite<{ ids: readonly string[]; isCut: boolean }>({ ids: [], isCut: false });

export const clearClipboard = (): void => useClipboard.setState({ ids: [] });

export function takeSelection(isCut: boolean): void {
  useClipboard.setState({ ids: selectedIds(), isCut });
  announce(t('taken', { count: selectedIds().length }));
}

export async function paste(): Promise<void> {
  const { ids, isCut } = useClipboard.getState();
  const parent = useSelection.getState().current;
  if (parent === null) return;
  const result = await runEdit({ name: isCut ? 'move' : 'duplicate', input: { ids, parent } });
  if (result && isCut) clearClipboard();
}
