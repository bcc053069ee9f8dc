import type { AppCommand } from '../commands/command';
import { crawlCommands } from '../features/crawl/commands';
import { decisionsCommands } from '../features/decisions/commands';
import { diagramCommands } from '../features/diagram/commands';
import { exportCommands } from '../features/export/commands';
import { hostCommands } from '../features/hosts/commands';
import { importCommands } from '../features/import/commands';
import { inventoryCommands } from '../features/inventory/commands';
import { linksCommands } from '../features/links/commands';
import { pageCommands } from '../features/pages/commands';
import { patternCommands } from '../features/patterns/commands';
import { publicationCommands } from '../features/publishing/commands';
import { publishCommands } from '../features/publishing/publish-commands';
import { redirectCommands } from '../features/redirects/actions';
import { scenarioCommands } from '../features/scenarios/commands';
import { languageCommands } from '../features/settings/language-switch';
import { settingsCommands } from '../features/settings/settings-view';
import { fileCommands } from '../features/site/commands';
import { treeCommands } from '../features/tree/commands';
import { storeEverything } from '../state/unstored';
import { appCommands } from './app-commands';
import { layoutCommands } from './layout-commands';

/** For commands that hand the draft on or leave it, which would miss text that is still in a field. */
const withTypedText = (command: AppCommand): AppCommand => ({
  ...command,
  run: () => storeEverything().then(() => command.run()),
});

/** Drives the menu bar, the shortcuts, the context menu and the palette. */
export const listCommands = (): readonly AppCommand[] => [
  // Within a menu's group, commands keep this order.
  ...fileCommands(),
  ...importCommands,
  ...crawlCommands,
  ...appCommands,
  ...pageCommands,
  ...patternCommands,
  ...treeCommands,
  ...decisionsCommands,
  ...inventoryCommands,
  ...exportCommands.map(withTypedText),
  ...diagramCommands,
  ...layoutCommands,
  ...languageCommands(),
  ...hostCommands,
  ...settingsCommands,
  ...publishCommands.map(withTypedText),
  ...publicationCommands,
  ...scenarioCommands().map(withTypedText),
  ...redirectCommands,
  ...linksCommands,
];
