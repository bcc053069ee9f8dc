import type { AppCommand } from '../../commands/command';
import { openVerify } from '../verify/verify-dialog';
import { messages } from './messages';
import { openPublish } from './publish-dialog';

const t = messages.publishDialog;

const menu = { name: 'site', group: 10 } as const;

export const publishCommands: readonly AppCommand[] = [
  {
    id: 'site.publish',
    label: () => t('publishCommand'),
    menu,
    shortcut: 'Mod+E',
    run: () => openPublish({ publishes: true }),
  },
  { id: 'site.export', label: () => t('exportCommand'), menu, run: () => openPublish({ publishes: false }) },
  { id: 'site.verify', label: () => t('verifyCommand'), menu, run: () => openVerify() },
];
