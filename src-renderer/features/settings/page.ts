import type { LucideIcon } from 'lucide-react';
import type { ComponentType } from 'react';

/** One page of the settings view. It gets the command `settings.ID`. */
export interface SettingsPage {
  readonly id: string;
  readonly icon: LucideIcon;
  readonly label: () => string;
  readonly hint: () => string;
  /** A button beside the heading, which adds one of what the page lists. */
  readonly add?: { readonly label: () => string; readonly run: () => unknown };
  readonly component: ComponentType;
}
