import type { Source } from '../base/source';
import { messages } from './messages';

const UNREAD_SETTING = /"(?:cleanUrls(?="\s*:\s*true)|trailingSlash(?="\s*:\s*[tf])|routes(?="\s*:\s*\[\s*\{))/g;

export const setsTrailingSlash = ({ text }: Source): boolean =>
  text.match(UNREAD_SETTING)?.includes('"trailingSlash') ?? false;

/** Warnings of what else redirects in the JSON of Vercel or Firebase. */
export const unreadSettings = ({ text }: Source): string[] =>
  Array.from(new Set(text.match(UNREAD_SETTING)), (key) => messages.servers('unreadSetting', { name: key.slice(1) }));
