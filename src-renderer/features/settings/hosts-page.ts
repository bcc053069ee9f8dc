import { Server } from 'lucide-react';
import { runCommand } from '../../commands/command';
import { HostsTable } from '../hosts/hosts-table';
import { messages } from './messages';
import type { SettingsPage } from './page';

const t = messages.hostsPage;

export const hostsPage: SettingsPage = {
  id: 'hosts',
  icon: Server,
  label: () => t('hosts'),
  hint: () => t('hint'),
  add: { label: () => t('add'), run: () => runCommand('hosts.add') },
  component: HostsTable,
};
