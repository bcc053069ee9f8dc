import type { Alternative, ColumnRole, ImportKind } from '@shared/features/import/records';
import type { ReadingChoices } from '../base/format';
import { parseCount, parseFlag, parseHttpCode, isPlaceholder, looksLikeUrl } from '../base/values';
import { parseAction } from './actions';

export const URL_ROLES: readonly ColumnRole[] = ['url', 'from', 'to'];

/** A column, and the role that it is taken to have so far. */
export interface Guess {
  readonly name: string;
  /** The filled cells among the first rows. */
  readonly values: readonly string[];
  role: ColumnRole;
  /** The role that its header and values suggest, which another column may have got. */
  named?: ColumnRole;
  /** The user gave it its role. */
  isChosen?: true;
}

export const most = ({ values }: Guess, test: (value: string) => boolean): boolean =>
  values.filter(test).length > values.length / 2;
export const isCode = (value: string): boolean =>
  /^(?:20[06]|30[1-8]|40[0-5]|410|429|50[0-4])$/.test(String(parseHttpCode(value)));
export const isFlag = (value: string): boolean => parseFlag(value) !== undefined;
export const isCount = (value: string): boolean => parseCount(value) !== null;
/** A count that may be of visits, and is neither a sitemap's priority nor a date such as 20261231. */
export const isFigure = (value: string): boolean => isCount(value) && !/^[01][.,]\d$|^20\d\d[01]\d[0-3]\d$/.test(value);
/** Of figures that count no visits. */
const OTHER_FIGURE = /%|\b(?:rate|time on|duration|position|words?|size|length|(?:in|out)links|score|priority)\b/i;
export const mayBeTraffic = (guess: Guess): boolean => most(guess, isFigure) && !OTHER_FIGURE.test(guess.name);
export const isMediaType = (value: string): boolean =>
  /^(?:text|image|application|font|video|audio)\/[\w.+-]+(?:;|$)/i.test(value);

export const withRole = (guesses: readonly Guess[], role: ColumnRole): Guess | undefined =>
  guesses.find((guess) => guess.role === role);

/** Whether the table has titles, and nothing that gives them a place. */
export const isFlatPlan = (guesses: readonly Guess[]): boolean =>
  withRole(guesses, 'title') !== undefined &&
  !guesses.some(({ role }) => [...URL_ROLES, 'level', 'parent', 'trail', 'depth'].includes(role));

/** Whether it is a column of URLs. Placeholders say nothing either way. */
export function holdsUrls({ values }: Guess): boolean {
  // The words of actions take long to compile.
  if (!values.some(looksLikeUrl)) return false;
  const telling = values.filter((value) => looksLikeUrl(value) || !(isPlaceholder(value) || parseAction(value)));
  return telling.filter(looksLikeUrl).length > telling.length / 2;
}

/** A table whose columns have their roles. */
export interface Mapped {
  readonly guesses: readonly Guess[];
  readonly kind: ImportKind;
  readonly hasHeader: boolean;
  readonly hasLinkColumn?: true;
  readonly choices: ReadingChoices;
}

export const giving = ({ name }: Guess, role: ColumnRole): Alternative => ({ columns: [{ column: name, role }] });

export const isDetected = ({ choices }: Mapped): boolean => !choices.kind && !choices.columns?.length;

/** “Old title” says what an old URL showed, and so does not make the table a list of pages. */
export const hasPageTitles = (guesses: readonly Guess[]): boolean =>
  guesses.some(({ role, name }) => role === 'title' && !/^(?:old|former|previous|legacy)/i.test(name));
