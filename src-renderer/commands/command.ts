import type { FileHandle } from '@shared/base/method';
import type { MenuName, TextAction } from '@shared/bridge/bridge';
import { shortcutOn } from '@shared/bridge/shortcuts';
import { bridge } from '../engine/bridge';
import { currentSummary } from '../engine/site';
import { showError } from '../feedback/toasts';
import type { MenuAction } from '../kit/menu';
import { holdKeysUntilShown } from '../kit/type-ahead';
import { select, selectedIds } from '../state/selection';
import { describeShortcut } from './shortcuts';

/** One thing that the user can do. It shows in the palette, and wherever else it asks to. */
export interface AppCommand {
  readonly id: string;
  readonly label: () => string;
  /** `files` is given to `site.import` when files are dropped on the window. */
  readonly run: (files?: readonly FileHandle[]) => unknown;
  /** `site` when left out. */
  readonly needs?: 'nothing' | 'site' | 'selection';
  readonly isEnabled?: () => boolean;
  readonly isChecked?: () => boolean;
  /** Groups are sorted by number, with a line between them. */
  readonly menu?: { readonly name: MenuName; readonly group: number; readonly submenu?: () => string };
  /** Its group in a page's context menu. */
  readonly contextGroup?: number;
  /** As `Mod+Shift+P`, where `Mod` is Ctrl or ⌘. Menus show the first. */
  readonly shortcut?: string | readonly string[];
  /** The shortcut works only while the focus is in an element with `data-page-keys`, such as the tree. */
  readonly onPagesOnly?: boolean;
  /** What it means instead while a text field has the focus. */
  readonly inText?: TextAction;
}

let listCommands: () => readonly AppCommand[] = () => [];

/** Features call each other's commands by id, so the table is handed in here and imported by none of them. */
export function installCommands(list: typeof listCommands): void {
  listCommands = list;
}

export const allCommands = (): readonly AppCommand[] => listCommands();
export const findCommand = (id: string): AppCommand | undefined => allCommands().find((command) => command.id === id);
export const shortcutsOf = ({ shortcut = [] }: AppCommand): string[] =>
  [shortcut].flat().map((each) => shortcutOn(bridge.isMac, each));

export const isTyping = (): boolean =>
  document.activeElement?.matches('textarea, input:not([type=checkbox], [type=radio])') ?? false;

export const appliesToText = ({ inText }: AppCommand): boolean =>
  inText !== undefined && (isTyping() || (inText === 'copy' && Boolean(getSelection()?.toString())));

export function isEnabled({ needs = 'site', isEnabled: isOwnTestMet }: AppCommand): boolean {
  if (needs !== 'nothing' && !currentSummary()) return false;
  return (needs !== 'selection' || selectedIds().length > 0) && (isOwnTestMet?.() ?? true);
}

/** Does nothing if the command is disabled. A refusal is shown in a toast. */
export function runCommand(id: string, files?: readonly FileHandle[]): void {
  const command = findCommand(id);
  if (!command || !isEnabled(command)) return;
  // The hold comes first, so that a dialog which the command opens at once gets the keys.
  const { promise, resolve } = Promise.withResolvers<unknown>();
  holdKeysUntilShown(promise).catch(showError);
  resolve(new Promise((settle) => settle(command.run(files))));
}

/**
 * For keys, menus and a list's own buttons, which must not act on a page that a search hides. The list then names the
 * row under its cursor, if it has one, in `data-stand-in`. The inspector shows the selected page, so it uses `runCommand`.
 */
export function runAtCursor(id: string): void {
  const { needs, menu } = findCommand(id) ?? {};
  const standIn = document.querySelector<HTMLElement>('[data-stand-in]')?.dataset.standIn;
  if (standIn !== undefined && (needs === 'selection' || menu?.name === 'page')) select(standIn ? [standIn] : []);
  runCommand(id);
}

export function actionOf(command: AppCommand): MenuAction {
  const [shortcut] = shortcutsOf(command);
  return {
    id: command.id,
    label: command.label(),
    keys: shortcut && describeShortcut(shortcut),
    isDisabled: !isEnabled(command),
    isChecked: command.isChecked?.(),
    run: () => runAtCursor(command.id),
  };
}
