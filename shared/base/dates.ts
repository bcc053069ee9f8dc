import { appLanguage } from './i18n';

/** As people read it. A moment is shown in the user's time zone, and `2026-10-31` is that day wherever they are. */
export const formatDate = (date: string): string =>
  new Date(date.length === 10 ? `${date}T12:00` : date).toLocaleDateString(appLanguage(), { dateStyle: 'medium' });
