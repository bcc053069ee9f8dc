import { HOME_ID } from '@shared/model/entry';
import type { AppCommand } from '../../commands/command';
import { runEdit } from '../../editing/run-edit';
import { hasId, selectedIds } from '../../state/selection';
import { addPage } from './add-dialog';
import { paste, takeSelection, useClipboard } from './clipboard';
import { copyUrls } from './copy-urls';
import { messages } from './messages';
import { moveSelection } from './move-dialog';
import { nudge, type NudgeDirection } from './nudge';
import { openCurrentPage } from './open-in-browser';
import { removeSelection } from './remove-dialog';
import { canRenameInPlace, renameCurrent } from './renaming';

const t = messages.commands;

const notHome = { needs: 'selection', isEnabled: () => !hasId(selectedIds(), HOME_ID) } as const;
const inPageMenu = (group: number) => ({ menu: { name: 'page', group }, contextGroup: group }) as const;
// High in the context menu, whose end scrolls out of sight in a small window.
const removal = { menu: { name: 'page', group: 90 }, contextGroup: 25 } as const;
const clipboard = { menu: { name: 'edit', group: 20 }, contextGroup: 15, onPagesOnly: true } as const;
const NUDGE_KEYS: [NudgeDirection, string][] = [
  ['up', 'Alt+Up'],
  ['down', 'Alt+Down'],
  ['in', 'Alt+Right'],
  ['out', 'Alt+Left'],
];

/** The first thing that a single copy needs is a name of its own. */
async function duplicate(): Promise<void> {
  const result = await runEdit({ name: 'duplicate', input: { ids: selectedIds() } });
  if (result?.selection.length === 1 && canRenameInPlace()) renameCurrent();
}

export const pageCommands: readonly AppCommand[] = [
  { ...inPageMenu(10), id: 'page.add', label: () => t('add'), shortcut: 'Mod+N', run: () => addPage('inside') },
  {
    ...inPageMenu(10),
    needs: 'selection',
    id: 'page.addAfter',
    label: () => t('addAfter'),
    shortcut: 'Mod+Enter',
    onPagesOnly: true,
    run: () => addPage('after'),
  },
  {
    ...inPageMenu(10),
    ...notHome,
    id: 'page.duplicate',
    label: () => t('duplicate'),
    shortcut: 'Mod+D',
    onPagesOnly: true,
    run: duplicate,
  },
  {
    ...inPageMenu(10),
    id: 'page.rename',
    label: () => t('rename'),
    needs: 'selection',
    shortcut: 'F2',
    onPagesOnly: true,
    run: renameCurrent,
  },
  {
    ...clipboard,
    ...notHome,
    id: 'edit.cut',
    label: () => t('cut'),
    shortcut: 'Mod+X',
    inText: 'cut',
    run: () => takeSelection(true),
  },
  {
    ...clipboard,
    ...notHome,
    id: 'edit.copy',
    label: () => t('copy'),
    shortcut: 'Mod+C',
    inText: 'copy',
    run: () => takeSelection(false),
  },
  {
    ...clipboard,
    id: 'edit.paste',
    label: () => t('paste'),
    needs: 'selection',
    shortcut: 'Mod+V',
    inText: 'paste',
    isEnabled: () => useClipboard.getState().ids.length > 0,
    run: paste,
  },
  {
    ...inPageMenu(20),
    ...notHome,
    id: 'page.moveTo',
    label: () => t('moveTo'),
    shortcut: 'Mod+Shift+M',
    run: () => moveSelection({ keepUrls: false }),
  },
  {
    ...inPageMenu(20),
    ...notHome,
    id: 'page.moveKeepingUrls',
    label: () => t('moveKeeping'),
    run: () => moveSelection({ keepUrls: true }),
  },
  ...NUDGE_KEYS.map(([direction, shortcut]): AppCommand => ({
    ...notHome,
    id: `page.move.${direction}`,
    label: () => t(direction),
    menu: { name: 'page', group: 21 },
    shortcut,
    onPagesOnly: true,
    run: () => nudge(direction),
  })),
  {
    ...inPageMenu(30),
    id: 'page.copyUrl',
    label: () => t('copyUrl'),
    needs: 'selection',
    shortcut: 'Mod+Shift+C',
    run: () => copyUrls(selectedIds()),
  },
  {
    ...inPageMenu(30),
    id: 'page.openPublished',
    label: () => t('openPublished'),
    needs: 'selection',
    shortcut: 'Mod+L',
    run: () => openCurrentPage('published'),
  },
  {
    id: 'page.openDraft',
    label: () => t('openDraft'),
    menu: { name: 'page', group: 30 },
    needs: 'selection',
    shortcut: 'Mod+Shift+L',
    run: () => openCurrentPage('draft'),
  },
  {
    ...removal,
    ...notHome,
    id: 'page.merge',
    label: () => t('merge'),
    run: () => removeSelection({ isMerge: true }),
  },
  {
    ...removal,
    ...notHome,
    id: 'page.remove',
    label: () => t('remove'),
    shortcut: ['Delete', 'Mod+Backspace'],
    onPagesOnly: true,
    run: () => removeSelection({ isMerge: false }),
  },
];
