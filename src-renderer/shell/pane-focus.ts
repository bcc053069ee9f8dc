// Where the focus goes among the window's panes, each of which has `data-pane`.
import { useEffect, useRef, type RefObject } from 'react';
import { afterUrgentWork } from '../engine/site';
import { hasDialog } from '../kit/dialog';
import { holdKeysUntilShown } from '../kit/type-ahead';

/** The list that a pane is about. Of two trees side by side, the later is the draft. */
function listOf(pane: Element): HTMLElement | undefined {
  const lists = pane.querySelectorAll<HTMLElement>(':is([role=tree], [role=grid], [role=listbox])[tabindex="0"]');
  return [...lists].findLast(({ role }) => role === 'tree') ?? lists[0];
}

const entranceOf = (pane: Element): HTMLElement | null =>
  listOf(pane) ?? pane.querySelector<HTMLElement>('input:enabled, button:enabled, [tabindex="0"]');

export function focusNextPane(step: 1 | -1): void {
  const hasFocus = (pane: Element): boolean => pane.contains(document.activeElement);
  // One with nothing to focus, such as an empty inspector, would stop the round.
  const panes = [...document.querySelectorAll('[data-pane]')].filter((pane) => hasFocus(pane) || entranceOf(pane));
  const index = panes.findIndex(hasFocus);
  const pane = panes.at(index === -1 && step === -1 ? -1 : (index + step) % panes.length);
  if (pane) entranceOf(pane)?.focus();
}

/** Enter and ↓ lead from a view's search field to what it has found. */
function leaveSearch(pane: Element, { key, target, isComposing }: KeyboardEvent): void {
  if (isComposing || (key !== 'Enter' && key !== 'ArrowDown') || !(target as Element).matches('[type=search]')) return;
  const enter = (): unknown =>
    pane.querySelector('[role=option], [role=treeitem], [role=gridcell]') && listOf(pane)?.focus();
  void holdKeysUntilShown(afterUrgentWork().then(enter));
}

/** Gives a pane the focus, which it hands to its list once that has loaded. */
function focusPane(pane: HTMLElement): void {
  const handOn = (): void => (document.activeElement === pane ? listOf(pane)?.focus() : observer.disconnect());
  const observer = new MutationObserver(handOn);
  observer.observe(pane, { childList: true, subtree: true });
  pane.focus();
  handOn();
}

const isDropped = (): boolean => document.activeElement === document.body && !hasDialog();

/**
 * A ref for the view's pane. It takes the focus as it appears, unless the user is going through the sidebar, and again
 * whenever the control that had the focus goes away.
 */
export function useViewFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pane = ref.current;
    if (!pane) return;
    pane.onkeydown = (event) => leaveSearch(pane, event);
    const focused = document.activeElement;
    if (!hasDialog() && !pane.contains(focused) && !focused?.matches('.sidebar [aria-selected=true]')) focusPane(pane);
    // A dialog or menu that has closed takes up to two frames to give the focus back.
    const takeUp = (frames: number): void => {
      if (!isDropped() || !pane.isConnected) return;
      if (frames > 0) requestAnimationFrame(() => takeUp(frames - 1));
      else focusPane(pane);
    };
    const observer = new MutationObserver(() => takeUp(3));
    observer.observe(document.body, { childList: true, subtree: true });
    return () => observer.disconnect();
  }, []);
  return ref;
}
