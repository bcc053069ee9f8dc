import type { AppCommand } from '../../commands/command';
import { currentSummary } from '../../engine/site';
import { messages } from './messages';
import { exportForOwners } from './owners-dialog';

const t = messages.ownersDialog;

const exporting = { name: 'file', group: 60, submenu: () => t('export') } as const;

export const exportCommands: readonly AppCommand[] = [
  { id: 'export.xlsx', label: () => t('xlsx'), menu: exporting, run: () => exportForOwners('xlsx') },
  { id: 'export.review', label: () => t('review'), menu: exporting, run: () => exportForOwners('review') },
  {
    id: 'export.links',
    label: () => t('links'),
    menu: exporting,
    isEnabled: () => currentSummary()?.hasCrawl ?? false,
    run: () => exportForOwners('links'),
  },
  { id: 'export.audit', label: () => t('audit'), menu: exporting, run: () => exportForOwners('audit') },
];
