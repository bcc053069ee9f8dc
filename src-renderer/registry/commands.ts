import type { AppCommand } from '../commands/command';
import { languageCommands } from '../languages/language-switch';
import { settingsCommands } from '../settings/settings-view';
import { pageCommands } from '../pages/commands';
import { diagramCommands } from '../diagram/commands';
import { tableCommands } from '../table/commands';
import { treeCommands } from '../tree/commands';
import { importCommands } from '../import/commands';
import { publishCommands } from '../publish/commands';
import { publicationCommands } from '../publications/commands';
import { redirectCommands } from '../redirects/actions';
import { patternCommands } from '../patterns/pattern-commands';
import { appCommands } from '../shell/app-commands';
import { fileCommands } from '../shell/file-commands';
import { layoutCommands } from '../shell/layout-commands';

/** Drives the menu bar, the shortcuts, the context menu and the palette. */
export const listCommands = (): readonly AppCommand[] => [
  // Within a menu's group, commands keep this order.
  ...fileCommands(),
  ...importCommands,
  ...appCommands,
  ...pageCommands,
  ...patternCommands,
  ...treeCommands,
  ...tableCommands,
  ...diagramCommands,
  ...layoutCommands,
  ...languageCommands(),
  ...settingsCommands,
  ...publishCommands,
  ...publicationCommands,
  ...redirectCommands,
];
