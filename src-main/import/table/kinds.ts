import type { ColumnRole, ImportKind } from '@shared/features/import/records';
import type { ReadingChoices } from '../base/format';
import { isHost, isRooted, looksLikeUrl, parseDepth, parseHttpCode } from '../base/values';
import { actionUnder } from './actions';
import {
  hasPageTitles,
  holdsUrls,
  isFigure,
  isFlag,
  isFlatPlan,
  mayBeTraffic,
  most,
  URL_ROLES,
  withRole,
  type Guess,
} from './guess';
import { headerKey, knownHeader, sideOfHost, tenseOf } from './headers';

/** How analytics and search reports head their URLs. */
const REPORTED_URL = /^(?:page$|pagepath|pagelocation|landingpage|toppages|metadataurl)/;

const FORMER_COLUMNS = [
  ['title', 'title|name'],
  ['heading', 'h1|heading'],
  ['summary', '(?:meta)?description'],
] as const;

/** Headers that have this meaning only beside rules. */
const RULE_COLUMNS = [
  ['published', /^(?:is)?(?:enabled|disabled|(?:in)?active)$|^(?:needs)?redirect(?:needed|required)?$/, isFlag],
  ['code', /^(?:is)?(?:permanent|temporary)$/, isFlag],
] as const;

/** Headers that give pages their places only where no URL does. */
const PLAN_COLUMNS = [
  ['parent', /^(?:parent(?:path|slug|(?:page)?title|name|item)|childof)$/, () => true],
  ['depth', /^(?:menu|nav|navigation|page)?level$|^depth$/, (value: string) => parseDepth(value) !== null],
] as const;

const isFormer =
  (words: string) =>
  ({ name }: Guess): boolean =>
    new RegExp(`^(?:current|old|existing|former|previous|original|legacy)(?:page)?(?:${words})$`).test(headerKey(name));

export const isTree = (guesses: readonly Guess[]): boolean =>
  (['level', 'parent', 'trail', 'id', 'depth'] as const).some((role) => withRole(guesses, role));

/** A link has a target too, but no redirect and no new URL. */
export const saysRedirect = (to: Guess | undefined): boolean =>
  /redirect|new|correct|fixed|replace/i.test(to?.name ?? '');

/** A sheet says what is to happen; redirects say what happens already. The wording tells them apart, or else the site. */
function isMapping(guesses: readonly Guess[], { isPage }: ReadingChoices): boolean {
  const [to, action] = [withRole(guesses, 'to'), withRole(guesses, 'action')];
  const from = withRole(guesses, 'from') ?? withRole(guesses, 'url');
  if (!from) return false;
  const [now, then] = [tenseOf(from.name), to && tenseOf(to.name)];
  const decides = action?.values.some(
    (value) => !['redirect', 'gone', undefined].includes(actionUnder(action.name, value)),
  );
  if (decides && (to !== undefined || now !== undefined)) return true;
  if (/redirect/i.test(to?.name ?? '')) return then === 'proposed' && now !== 'old';
  if (then === 'proposed' || (now === 'current' && action !== undefined)) return true;
  // "Current URL, New URL" also heads the redirects from a site that is being replaced.
  const isOfPages = (): boolean =>
    hasPageTitles(guesses) || isTree(guesses) || most(from, (url) => isPage?.(url) ?? false);
  return now === 'current' && then === 'new' && to?.values.length !== 0 && isOfPages();
}

/** A report of errors to which someone has added where each URL is to lead. A crawler would repeat the URL there. */
function hasFixes(guesses: readonly Guess[]): boolean {
  const [url, to] = [withRole(guesses, 'url') ?? withRole(guesses, 'from'), withRole(guesses, 'to')];
  const broken = new Set(url?.values);
  return to !== undefined && to.values.some(isRooted) && most(to, (value) => !broken.has(value));
}

/** What a table holds, by the roles that its columns have. */
export function kindOf(guesses: readonly Guess[], choices: ReadingChoices): ImportKind {
  const has = (role: ColumnRole): boolean => withRole(guesses, role) !== undefined;
  const [url, from] = [withRole(guesses, 'url'), withRole(guesses, 'from')];
  const codes = withRole(guesses, 'code')?.values.flatMap((value) => parseHttpCode(value) ?? []) ?? [];
  if (isMapping(guesses, choices)) return 'mapping';
  if (from && has('to') && (!url || most(from, looksLikeUrl))) return 'redirects';
  if (codes.includes(200)) return 'pages';
  if (codes.includes(404) && codes.every((code) => code >= 400)) return hasFixes(guesses) ? 'redirects' : 'old-urls';
  const isOfRules = codes.length > 0 && codes.every((code) => code >= 300 && code < 400);
  if (isOfRules && url && from && tenseOf(from.name) === 'old' && !/source/i.test(from.name)) return 'redirects';
  // A crawl's redirects and errors, without its pages.
  if (url?.named && codes.some((code) => code >= 400 && code !== 410)) return 'pages';
  const isList = !has('title') && !isTree(guesses);
  if (url && has('to') && !hasPageTitles(guesses) && !isTree(guesses)) return 'redirects';
  if (from && !url && isList) return 'old-urls';
  // Advertising tools head their pages "Final URL".
  const page = url ?? withRole(guesses, 'to');
  if (!page || !has('clicks') || isTree(guesses) || has('code')) return 'pages';
  const repeatsUrls = new Set(page.values).size < page.values.length * 0.9;
  return isList || repeatsUrls || REPORTED_URL.test(headerKey(page.name)) ? 'traffic' : 'pages';
}

/** Makes the roles those that the kind's reader asks for: a list's only URLs are its `url`, whatever their header. */
export function fitToKind(guesses: readonly Guess[], kind: ImportKind): void {
  const recast = (old: ColumnRole, role: ColumnRole): void => {
    const guess = withRole(guesses, old);
    if (guess) guess.role = withRole(guesses, role) ? 'field' : role;
  };
  const claim = (role: ColumnRole, test: (guess: Guess) => boolean): void => {
    const guess = withRole(guesses, role) ?? guesses.find((each) => !each.isChosen && test(each));
    if (guess) guess.role = role;
  };
  const from = withRole(guesses, 'from');
  if (kind === 'redirects' || kind === 'mapping') recast('url', from ? 'to' : 'from');
  else recast('from', from && holdsUrls(from) ? 'url' : 'field');
  // A sheet that began as a crawl still has what each old URL answered, which is not what its redirect should.
  const codes = withRole(guesses, 'code');
  const isSheet = kind === 'mapping' || (kind === 'redirects' && /old|current|legacy/i.test(from?.name ?? ''));
  const isFixed = kind === 'redirects' && saysRedirect(withRole(guesses, 'to'));
  const isAnswer = (value: string): boolean => (isSheet && /^200\b/.test(value)) || /^404\b/.test(value);
  if ((isSheet || isFixed) && codes && !codes.isChosen && most(codes, isAnswer)) codes.role = 'field';
  // Beside pages or traffic, a "Source domain" is where they came from, and a "Host" may be a person.
  const isOfHosts = (name: string): boolean =>
    kind === 'redirects' || kind === 'mapping' ? (sideOfHost(name) ?? 'target') !== 'target' : /^domain$/i.test(name);
  if (guesses.some(({ role, values }) => URL_ROLES.includes(role) && values.some((url) => url.startsWith('/'))))
    claim('host', (guess) => guess.role === 'field' && isOfHosts(guess.name) && most(guess, isHost));
  if (kind === 'mapping') {
    claim('action', ({ name, named }) => named === 'action' || knownHeader(name)?.role === 'action');
    return;
  }
  const ofKind = kind === 'redirects' ? RULE_COLUMNS : kind === 'pages' && isFlatPlan(guesses) ? PLAN_COLUMNS : [];
  for (const [role, header, isValue] of ofKind)
    claim(role, (guess) => guess.role === 'field' && header.test(headerKey(guess.name)) && most(guess, isValue));
  if (kind === 'redirects') {
    const further = guesses.filter((guess) => guess.role === 'field' && holdsUrls(guess));
    if (further.length === 1) claim('to', (guess) => further.includes(guess));
  }
  if (kind === 'old-urls') {
    // A column that says that it is the old page's beats one that does not say.
    for (const [role, words] of FORMER_COLUMNS) {
      if (guesses.some(isFormer(words)) && !withRole(guesses, role)?.isChosen) recast(role, role);
      claim(role, isFormer(words));
    }
    claim('summary', ({ name }) => headerKey(name) === 'description');
  }
  const statesCodes = withRole(guesses, 'action')?.values.every((value) => parseHttpCode(value) !== null);
  recast('action', kind === 'redirects' && statesCodes ? 'code' : 'field');
  recast('newTitle', 'title');
  if (kind === 'traffic') {
    const figures = guesses.filter((guess) => ['field', 'code'].includes(guess.role) && most(guess, isFigure));
    claim('clicks', (guess) => figures.includes(guess) && mayBeTraffic(guess));
    claim('clicks', (guess) => figures.includes(guess));
  }
  // Beside a slug alone, it is more likely where a short link leads.
  const isShortLink = withRole(guesses, 'slug') && !withRole(guesses, 'title') && !isTree(guesses);
  const isOwnUrl = !withRole(guesses, 'url') && !withRole(guesses, 'to')?.isChosen && !isShortLink;
  if (isOwnUrl && (kind === 'pages' || kind === 'traffic')) recast('to', 'url');
  else if (kind === 'pages' && !withRole(guesses, 'code')) recast('to', 'field');
}
