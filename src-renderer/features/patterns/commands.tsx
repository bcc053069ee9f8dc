import type { AppCommand } from '../../commands/command';
import { askForEdit } from '../pages/edit-dialog';
import { BulkDialog, type BulkEdit } from './bulk-dialog';
import { messages } from './messages';

const t = messages.patternCommands;

const asking = (edit: BulkEdit) => (): Promise<unknown> =>
  askForEdit((close) => <BulkDialog {...edit} close={close} />);

export const patternCommands: readonly AppCommand[] = [
  {
    id: 'page.regenerate',
    label: () => t('branch'),
    needs: 'selection',
    menu: { name: 'page', group: 30 },
    contextGroup: 30,
    run: asking({ name: 'regenerate', scope: 'branch' }),
  },
  {
    id: 'site.regenerate',
    label: () => t('site'),
    menu: { name: 'site', group: 40 },
    run: asking({ name: 'regenerate', scope: 'site' }),
  },
  {
    id: 'site.removeAliases',
    label: () => t('remove'),
    menu: { name: 'site', group: 40 },
    run: asking({ name: 'removeAliases', scope: 'site' }),
  },
];
