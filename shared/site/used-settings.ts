// The items of the settings that an entry cannot do without: its type, its host, and the languages of its translations.
import type { Entry } from '../model/entry';
import type { Settings } from '../model/settings';
import { nameOfItem } from './facts';

export type SettingsItem = readonly [list: 'types' | 'hosts' | 'languages', name: string];

export const itemIn = (settings: Settings | null, [list, name]: SettingsItem): unknown =>
  settings?.[list].find((item) => nameOfItem(item) === name);

export function itemsMissingFor({ type, host, translations }: Entry, settings: Settings): SettingsItem[] {
  const items: SettingsItem[] = [['types', type]];
  if (host !== undefined) items.push(['hosts', host]);
  for (const code in translations) items.push(['languages', code]);
  return items.filter((item) => !itemIn(settings, item));
}

/** The settings with one more item, as the other settings have it. */
export function withItem(settings: Settings, item: SettingsItem, other: Settings | null): Settings {
  const [[list], found] = [item, itemIn(other, item)];
  return found ? { ...settings, [list]: [...settings[list], found] } : settings;
}
