import { isTyping, type AppCommand } from '../commands/command';
import { showView } from '../state/layout';
import { useSelection } from '../state/selection';
import { editInBulk } from './column-dialogs';
import { exportForOwners } from './export-dialog';
import { fillDown, hasFillTarget } from './fill-down';
import { t } from './messages';
import { findAndReplace } from './replace-dialog';
import { useTable } from './state';

const exporting = { name: 'file', group: 60, submenu: () => t('export') } as const;

export const tableCommands: readonly AppCommand[] = [
  {
    id: 'table.fillDown',
    label: () => t('fillDown'),
    needs: 'selection',
    shortcut: 'Mod+D',
    menu: { name: 'edit', group: 20 },
    isEnabled: () => hasFillTarget() && !isTyping(),
    run: fillDown,
  },
  {
    id: 'edit.replace',
    label: () => t('replace'),
    shortcut: 'Mod+Shift+H',
    menu: { name: 'edit', group: 30 },
    run: findAndReplace,
  },
  {
    id: 'page.editMany',
    label: () => t('bulk'),
    needs: 'selection',
    menu: { name: 'page', group: 60 },
    contextGroup: 60,
    run: editInBulk,
  },
  {
    id: 'table.branch',
    label: () => t('branchOnly'),
    needs: 'selection',
    menu: { name: 'view', group: 50 },
    contextGroup: 60,
    run() {
      useTable.setState({ top: useSelection.getState().current });
      showView('table');
    },
  },
  { id: 'export.xlsx', label: () => t('xlsx'), menu: exporting, run: () => exportForOwners('xlsx') },
  { id: 'export.review', label: () => t('review'), menu: exporting, run: () => exportForOwners('review') },
];
