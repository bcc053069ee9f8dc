import { exportsContract } from '@shared/contract/exports';
import type { CONTRACT } from '@shared/contract/table';
import { loadedOnUse, type Handlers } from '../handler';
import { compareHandlers } from './compare';
import { diagramHandlers } from './diagram';
import { editingHandlers } from './editing';
import { importsHandlers } from './imports';
import { matchingHandlers } from './matching';
import { navigationHandlers } from './navigation';
import { inventoryHandlers } from './inventory';
import { patternsHandlers } from './patterns';
import { publicationsHandlers } from './publications';
import { outlineHandlers } from './outline';
import { publishingHandlers } from './publishing';
import { redirectsHandlers } from './redirects';
import { siteHandlers } from './site';
import { trafficHandlers } from './traffic';
import { treeHandlers } from './tree';

/** A request without a handler fails the type check here. */
export const HANDLERS: Handlers<typeof CONTRACT> = {
  ...compareHandlers,
  ...diagramHandlers,
  ...editingHandlers,
  ...loadedOnUse(exportsContract, async () => (await import('./exports')).exportsHandlers),
  ...importsHandlers,
  ...navigationHandlers,
  ...inventoryHandlers,
  ...matchingHandlers,
  ...patternsHandlers,
  ...publicationsHandlers,
  ...outlineHandlers,
  ...publishingHandlers,
  ...redirectsHandlers,
  ...siteHandlers,
  ...trafficHandlers,
  ...treeHandlers,
};
