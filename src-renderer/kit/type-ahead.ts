// Keys come faster than answers. Those that arrive while the last one is still at work wait, so that fast typing gives
// what slow typing gives.
import { useEffect } from 'react';
import { afterUrgentWork, nextPaint } from '../engine/site';
import type { Keystroke, replay as Replay } from './replay';

/** Long work must not take the keyboard away from its own Cancel button. */
const LONGEST_WAIT_MS = 3000;
const NOT_TYPED = new Set(['Shift', 'Control', 'Alt', 'AltGraph', 'Meta', 'CapsLock', 'Dead', 'Process']);

declare const EditContext: new () => EventTarget;

interface Hold {
  /** How many dialogs that it waits for are open. The keys are then theirs. */
  pauses: number;
  until: number;
}

const holds = new Set<Hold>();
const waiting: Keystroke[] = [];
const catchers: Element[] = [];
let isReplaying = false;

const isHeld = (): boolean => [...holds].some(({ pauses, until }) => pauses === 0 && Date.now() < until);

/** Keys wait until this has settled. */
export function holdKeys<Result>(work: Promise<Result>): Promise<Result> {
  const hold = { pauses: 0, until: Date.now() + LONGEST_WAIT_MS };
  holds.add(hold);
  return work.finally(() => holds.delete(hold));
}

/** Keys also wait until its result is on screen, and the focus is where that puts it. */
export function holdKeysUntilShown<Result>(work: Promise<Result>): Promise<Result> {
  void holdKeys(Promise.allSettled([work]).then(afterUrgentWork).then(nextPaint));
  // A promise of the caller's own, whose failure counts as unhandled if the caller ignores it.
  return work.then();
}

export function useHeldKeys(isWaiting: boolean): void {
  useEffect(() => {
    if (!isWaiting) return;
    const { promise, resolve } = Promise.withResolvers<void>();
    void holdKeys(promise);
    return resolve;
  }, [isWaiting]);
}

/** The work under way has a question for the user. Returns the function to call once it is answered. */
export function pauseHolds(): () => void {
  const paused = [...holds];
  for (const hold of paused) hold.pauses += 1;
  return () => {
    for (const hold of paused.splice(0))
      Object.assign(hold, { pauses: hold.pauses - 1, until: Date.now() + LONGEST_WAIT_MS });
  };
}

const nextTask = (): Promise<void> => new Promise((resolve) => setTimeout(resolve));

/** Resolves once the keys typed so far have had their effect. */
export async function afterTypedKeys(): Promise<void> {
  while (isHeld() || waiting.length > 0) await nextTask();
}

/** Text without a key of its own, as from an input method, reaches only what can be edited. So a focused list must seem so. */
function catchText(): void {
  const focused = document.activeElement;
  if (isReplaying || waiting.length === 0 || !focused?.matches('div, body') || catchers.includes(focused)) return;
  const editContext = new EditContext();
  editContext.addEventListener('textupdate', (event) => waiting.push((event as Event & { text: string }).text));
  catchers.push(Object.assign(focused, { editContext }));
}

function stopCatching(): void {
  for (const element of catchers.splice(0)) Object.assign(element, { editContext: null });
}

/** Must come before any other listener for keys. */
export function listenAhead(replay: typeof Replay): void {
  const replayFirst = (): void => {
    const [stroke] = waiting;
    if (stroke === undefined) return;
    stopCatching();
    isReplaying = true;
    void holdKeys(replay(stroke));
    isReplaying = false;
    waiting.shift();
    catchText();
  };
  let isDraining = false;
  const drain = async (): Promise<void> => {
    isDraining = true;
    while (waiting.length > 0) {
      await nextTask();
      if (!isHeld()) replayFirst();
    }
    isDraining = false;
  };
  // A click may move the focus, so the keys before it cannot wait any longer.
  const flush = (): void => {
    while (waiting.length > 0) replayFirst();
  };
  const intercept = (event: Event, stroke: Keystroke | null): void => {
    if (isReplaying || (waiting.length === 0 && !isHeld())) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    if (stroke) waiting.push(stroke);
    if (!isDraining) void drain();
    catchText();
  };
  // A key that is kept down must stop when it is let go, so its repeats are not stored up.
  const onKey = (event: KeyboardEvent): unknown =>
    event.isComposing || NOT_TYPED.has(event.key) || intercept(event, event.repeat ? null : event);
  const onText = (event: InputEvent): unknown => event.inputType === 'insertText' && intercept(event, event.data);
  window.addEventListener('keydown', onKey, true);
  window.addEventListener('beforeinput', onText, true);
  window.addEventListener('pointerdown', flush, true);
  window.addEventListener('focusin', catchText);
  // A focused element that is removed leaves the focus on the body, and only this says so.
  window.addEventListener('keyup', catchText, true);
}
