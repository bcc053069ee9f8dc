// Where the focus goes among the window's panes, each of which has `data-pane`.
import { useEffect, useRef, type RefObject } from 'react';

/** The list that a pane is about. Of two trees side by side, the later is the draft. */
function listOf(pane: Element): HTMLElement | undefined {
  const lists = pane.querySelectorAll<HTMLElement>(':is([role=tree], [role=grid], [role=listbox])[tabindex="0"]');
  return [...lists].findLast(({ role }) => role === 'tree') ?? lists[0];
}

export function focusNextPane(step: 1 | -1): void {
  const panes = [...document.querySelectorAll('[data-pane]')];
  const index = panes.findIndex((pane) => pane.contains(document.activeElement));
  const pane = panes.at(index === -1 && step === -1 ? -1 : (index + step) % panes.length);
  if (pane) (listOf(pane) ?? pane.querySelector<HTMLElement>('input, button:enabled, [tabindex="0"]'))?.focus();
}

/** A ref for a pane that takes up the focus that its predecessor dropped, and hands it to its list once that has loaded. */
export function useDroppedFocus(): RefObject<HTMLDivElement | null> {
  const ref = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const pane = ref.current;
    if (!pane || document.activeElement !== document.body) return;
    const handOn = (): void => (document.activeElement === pane ? listOf(pane)?.focus() : observer.disconnect());
    const observer = new MutationObserver(handOn);
    observer.observe(pane, { childList: true, subtree: true });
    pane.focus();
    handOn();
    return () => observer.disconnect();
  }, []);
  return ref;
}
