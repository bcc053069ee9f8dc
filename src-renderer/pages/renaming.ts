import { create } from 'zustand';
import { useSiteStore } from '../engine/site';
import { showView, useLayout } from '../state/layout';
import { revealCurrent, useSelection } from '../state/selection';

/** The page whose title is being edited. The text is kept here, so it survives the page scrolling out of view. */
export const useRenaming = create<{ id: string | null; text: string | null }>(() => ({ id: null, text: null }));

export const stopRenaming = (): void => useRenaming.setState({ id: null, text: null });

export const canRenameInPlace = (): boolean => ['tree', 'diagram'].includes(useLayout.getState().view);

export function renameCurrent(): void {
  if (!canRenameInPlace() && useLayout.getState().view !== 'table') showView('tree');
  useRenaming.setState({ id: useSelection.getState().current, text: null });
  revealCurrent();
}

useSiteStore.subscribe(({ site }, before) => site?.key !== before.site?.key && stopRenaming());
