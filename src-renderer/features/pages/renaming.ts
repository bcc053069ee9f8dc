import { storeText } from '../../editing/typed-edit';
import { showView, useLayout } from '../../state/layout';
import { perSite } from '../../state/per-site';
import { revealCurrent, useSelection } from '../../state/selection';
import { addUnstored } from '../../state/unstored';
import { setCommand } from './set-values';

/** The page whose title is being edited. The text is kept here, so it survives the page scrolling out of view. */
export const useRenaming = perSite<{ id: string | null; text: string | null }>({ id: null, text: null });

export const stopRenaming = (): void => useRenaming.setState({ id: null, text: null });

export const canRenameInPlace = (): boolean => ['tree', 'diagram'].includes(useLayout.getState().view);

export function renameCurrent(): void {
  if (!canRenameInPlace() && useLayout.getState().view !== 'inventory') showView('tree');
  useRenaming.setState({ id: useSelection.getState().current, text: null });
  revealCurrent();
}

export async function finishRenaming(keepsSelection = true): Promise<boolean> {
  const { id, text: title } = useRenaming.getState();
  stopRenaming();
  if (id === null || !title?.trim()) return true;
  return (await storeText(setCommand(id, { title }), title, { keepsSelection })) !== null;
}

addUnstored(finishRenaming);
// A field that has scrolled away, or whose view is left by a key, is not told that it has lost the focus.
const finishIfTyped = (): unknown => useRenaming.getState().text !== null && finishRenaming();
useLayout.subscribe(({ view }, before) => view !== before.view && finishIfTyped());
useSelection.subscribe(({ current }, before) => current !== before.current && finishIfTyped());
