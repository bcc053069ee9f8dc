// The browser does nothing of its own for a key event that a script sends, so that part is done here.
import type { TextAction } from '@shared/bridge/bridge';
import { bridge } from '../engine/bridge';
import { hasMod } from './modifiers';

/** A key, or text that came without one. */
export type Keystroke = KeyboardEvent | string;

const TEXT_ACTIONS: Record<string, TextAction> = { a: 'selectAll', c: 'copy', v: 'paste', x: 'cut', z: 'undo' };
const CARET_MOVES: Record<string, [direction: string, unit: string]> = {
  ArrowLeft: ['left', 'character'],
  ArrowRight: ['right', 'character'],
  ArrowUp: ['backward', 'line'],
  ArrowDown: ['forward', 'line'],
  Home: ['backward', 'lineboundary'],
  End: ['forward', 'lineboundary'],
};

// oxlint-disable-next-line typescript/no-deprecated -- Nothing else edits a field as typing does, with its events and undo.
const type = (command: string, text?: string): boolean => document.execCommand(command, false, text);

function tab(from: Element, isBack: boolean): void {
  const stops = [...document.querySelectorAll<HTMLElement>('a, button, input, textarea, [tabindex]')].filter(
    (each) => each === from || (each.tabIndex >= 0 && !each.matches(':disabled') && each.checkVisibility()),
  );
  const next = stops[stops.findIndex((each) => each === from) + (isBack ? -1 : 1)];
  next?.focus();
  if (next instanceof HTMLInputElement) next.select();
}

function inText(
  field: HTMLInputElement | HTMLTextAreaElement,
  { key, shiftKey, ctrlKey, altKey }: KeyboardEvent,
): void {
  const [direction, unit] = CARET_MOVES[key] ?? [];
  if (direction) getSelection()?.modify(shiftKey ? 'extend' : 'move', direction, ctrlKey || altKey ? 'word' : unit);
  else if (key === 'Backspace' || key === 'Delete') type(key === 'Delete' ? 'forwardDelete' : 'delete');
  else if (key === 'Enter' && field instanceof HTMLTextAreaElement) type('insertLineBreak');
  else if (key === 'Enter') field.form?.requestSubmit();
  else if (/^.$/u.test(key)) type('insertText', key);
}

/** The clipboard is reached through the main process, which answers before the page has done the work. */
async function editText(action: TextAction): Promise<unknown> {
  if (action === 'selectAll' || action === 'undo') return type(action);
  const done = new Promise((resolve) => document.addEventListener(action, resolve, { once: true, capture: true }));
  return Promise.all([done, bridge.ask('text.edit', { action })]);
}

async function byDefault(target: Element, event: KeyboardEvent): Promise<void> {
  const { key, shiftKey } = event;
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  if (key === 'Tab') tab(target, shiftKey);
  else if (hasMod(event) && !event.altKey && key.length === 1) {
    const action = TEXT_ACTIONS[key];
    if (action) await editText(action);
  } else if (key === ' ' && target.matches('[type=checkbox], [type=radio], [type=submit]'))
    (target as HTMLElement).click();
  else if (isField) inText(target, event);
  else if (key === 'Enter' && target.matches('[type=submit]')) (target as HTMLElement).click();
}

/** Gives a keystroke to whatever has the focus now. */
export async function replay(stroke: Keystroke): Promise<void> {
  if (typeof stroke === 'string') return void type('insertText', stroke);
  const focused = (): Element => document.activeElement ?? document.body;
  const isUnanswered = focused().dispatchEvent(new KeyboardEvent('keydown', stroke));
  const done = isUnanswered && byDefault(focused(), stroke);
  focused().dispatchEvent(new KeyboardEvent('keyup', stroke));
  await done;
}
