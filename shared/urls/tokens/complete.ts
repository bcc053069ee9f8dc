import { foldForSearch } from '../../base/fold';
import type { FieldDefinition } from '../../model/entry-types';
import { follow, isEntryKind, stepsFrom } from './chain';
import { datePartsOf, everydayTokens } from './everyday';
import { messages } from './messages';
import { ENDINGS, OLD_SPELLINGS, type TokenStep } from './steps';

export interface Completion {
  /** The token so far, without brackets: `node:menu-link:parent`. */
  readonly token: string;
  readonly help: string;
  /** Whether the token may end here. */
  readonly canEnd: boolean;
  /** Whether more parts may follow. */
  readonly canContinue: boolean;
}

/** Fewer letters are taken for the start of a step's name only. */
const SHORTEST_WORD = 3;

const wordsOf = (text: string): string[] => foldForSearch(text).match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/**
 * What may come next in a token that is being typed, such as `node:menu-link:pa`, and the tokens that its last part
 * describes, such as `year`. `fields` has a label by name.
 */
export function completeToken(
  typed: string,
  fields: ReadonlyMap<string, string>,
  dateFields: readonly FieldDefinition[] = [],
): Completion[] {
  const current = typed.slice(Math.max(typed.lastIndexOf('|'), typed.lastIndexOf('[')) + 1);
  const stem = current.slice(0, current.lastIndexOf(':') + 1);
  const wanted = current.length - stem.length < SHORTEST_WORD ? [] : wordsOf(current.slice(stem.length));
  const isDescribed = (text: string): boolean =>
    wanted.length > 0 && wanted.every((word) => wordsOf(text).some((each) => each.startsWith(word)));

  const found = new Map<string, Completion>();
  const offer = (token: string, help: string, canEnd: boolean, canContinue: boolean): void => {
    const isWanted = token.startsWith(current) || (token.startsWith(stem) && isDescribed(help));
    if (isWanted && !found.has(token) && !follow(token)?.readsOwnUrl)
      found.set(token, { token, help, canEnd, canContinue });
  };
  const offerStep = ({ names, help, to }: TokenStep): void => {
    const name = names.find((spelling) => (stem + spelling).startsWith(current)) ?? names[0];
    offer(stem + name, help(), stem !== '' && !name.endsWith(':'), ENDINGS[to] !== undefined);
  };

  const everyday = everydayTokens(dateFields);
  const offerEveryday = (): void => {
    for (const [token, help] of everyday) if (stem === '' || isDescribed(help)) offer(token, help, true, false);
  };
  // After a colon the user is following the steps, which then come first.
  if (stem === '') offerEveryday();
  const kind = stem === '' ? 'start' : follow(stem.slice(0, -1))?.kind;
  if (kind !== undefined) stepsFrom(kind).forEach(offerStep);
  if (kind !== undefined && isEntryKind(kind))
    for (const [name, label] of fields) offer(stem + name, label, true, true);
  if (stem === '') {
    for (const [name, label] of fields) if (isDescribed(`${label} ${name}`)) offer(`node:${name}`, label, true, true);
    for (const [name, token] of OLD_SPELLINGS)
      if (current !== '' && name.startsWith(current)) offer(name, everyday.get(token) ?? `[${token}]`, true, false);
  }
  offerEveryday();
  const date = stem.slice(0, -':custom:'.length);
  if (stem.endsWith(':custom:') && follow(date))
    for (const [token, help] of datePartsOf(date, messages.everyday('date'))) offer(token, help, true, false);
  // Enter takes the first, which must be what was being spelled.
  return [...found.values()].sort((a, b) => Number(b.token.startsWith(current)) - Number(a.token.startsWith(current)));
}
