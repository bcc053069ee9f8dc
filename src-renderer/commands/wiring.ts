// Connects the command table to the keyboard and the native menu bar.
import type { MenuBarItem } from '@shared/bridge/bridge';
import { bridge } from '../engine/bridge';
import { useSiteStore } from '../engine/site';
import { hasDialog, useDialogs } from '../kit/dialog';
import { replay } from '../kit/replay';
import { afterTypedKeys, listenAhead } from '../kit/type-ahead';
import { useAppState } from '../state/app-state';
import { useLayout } from '../state/layout';
import { useSelection } from '../state/selection';
import {
  allCommands,
  appliesToText,
  findCommand,
  isEnabled,
  isTyping,
  runAtCursor,
  shortcutsOf,
  type AppCommand,
} from './command';
import { matchesShortcut } from './shortcuts';

const MENU_DELAY_MS = 120;
const ECHO_MS = 3000;

/** Keys that a text field has a use for. */
const editsText = ({ key, ctrlKey, metaKey }: KeyboardEvent): boolean =>
  /^(?:Arrow|Backspace|Delete|Home|End)/.test(key) || (!ctrlKey && !metaKey && !/^F\d/.test(key));

const focusedPages = (): HTMLElement | null | undefined =>
  isTyping() ? null : document.activeElement?.closest<HTMLElement>('[data-page-keys]');

/** The shortcuts that the focused pages' element has a use of its own for. */
const ownKeys = (): string[] => focusedPages()?.dataset.ownKeys?.split(' ') ?? [];

const isPageKey = (event: KeyboardEvent): boolean =>
  Boolean(focusedPages()) && !ownKeys().some((key) => matchesShortcut(event, key));

const isKeyOf = (command: AppCommand, event: KeyboardEvent): boolean =>
  shortcutsOf(command).some((shortcut) => matchesShortcut(event, shortcut));

let lastKey: KeyboardEvent | undefined;

function onKeyDown(event: KeyboardEvent): void {
  lastKey = event;
  if (event.isComposing || hasDialog() || document.querySelector('.popover:not([hidden])')) return;
  const isOnPages = isPageKey(event);
  const command = allCommands()
    .filter((each) => isKeyOf(each, event))
    .find((each) => isEnabled(each) && (isOnPages || !each.onPagesOnly));
  if (!command || appliesToText(command) || (isTyping() && editsText(event))) return;
  event.preventDefault();
  event.stopPropagation();
  runAtCursor(command.id);
}

/**
 * The menu bar stays within reach while a text field has the focus. A Mac also runs it for each shortcut that the page
 * has let pass, and the command must then not run after all: ⌘X in a table's cell is not meant for the page.
 */
export function runFromMenuBar(id: string, mayBeByKey = false): void {
  const command = findCommand(id);
  if (!command) return;
  const isEcho = mayBeByKey && lastKey && performance.now() - lastKey.timeStamp < ECHO_MS && isKeyOf(command, lastKey);
  if (command.inText && (isEcho || appliesToText(command))) void bridge.ask('text.edit', { action: command.inText });
  else if (!isEcho && !hasDialog()) runAtCursor(id);
  // The dialog may be about to close.
  else if (!isEcho) void afterTypedKeys().then(() => hasDialog() || runAtCursor(id));
}

function menuItems(): MenuBarItem[] {
  return allCommands().flatMap((command) => {
    const { id, menu } = command;
    if (!menu) return [];
    return {
      id,
      label: command.label(),
      menu: menu.name,
      group: menu.group,
      submenu: menu.submenu?.(),
      shortcut: shortcutsOf(command)[0],
      enabled: (!hasDialog() && isEnabled(command)) || appliesToText(command),
      checked: command.isChecked?.(),
      needsSite: command.needs !== 'nothing',
      textAction: command.inText,
      isInText: appliesToText(command) || shortcutsOf(command).some((key) => ownKeys().includes(key)),
    };
  });
}

let sent = '';
let timer: number | undefined;

/** `isForced` is for after a click, which has flipped a native check mark whatever the command did. */
export function refreshMenuBar(isForced = false): void {
  if (isForced) sent = '';
  timer ??= window.setTimeout(() => {
    timer = undefined;
    const items = menuItems();
    const json = JSON.stringify(items);
    if (json !== sent) void bridge.ask('window.setMenu', { items });
    sent = json;
  }, MENU_DELAY_MS);
}

export function wireCommands(): void {
  const refresh = (): void => refreshMenuBar();
  listenAhead(replay);
  // Capturing, because React Aria's widgets stop key events from bubbling.
  window.addEventListener('keydown', onKeyDown, true);
  // Any other state that a command looks at changes only after the user has done something.
  for (const type of ['keyup', 'pointerup', 'focusin']) window.addEventListener(type, refresh, true);
  for (const store of [useSiteStore, useAppState, useSelection, useLayout, useDialogs]) store.subscribe(refresh);
}
