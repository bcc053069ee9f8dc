import { splitFragment } from '@shared/base/address';
import { displayUrl, isPatternKey, isSubtree, splitOrigin } from '@shared/base/paths';
import { attempt, refuse } from '@shared/base/refusal';
import type { TargetInput } from '@shared/editing/target-input';
import { fromPlaceholders, toPlaceholders } from '@shared/expressions/placeholders';
import { readExpression } from '@shared/expressions/syntax';
import type { RuleCommand } from '@shared/features/redirects/commands';
import type { OldUrlRow } from '@shared/features/redirects/old-url-list';
import { kindOfSource, REDIRECT_STATUSES, type RedirectStatus, type SourceKind } from '@shared/model/rule-set';
import { messages } from './messages';

const t = messages.ruleDialog;

export const NOTATIONS = ['url', 'placeholders', 'regex'] as const;
type Notation = (typeof NOTATIONS)[number];

export const FLAGS = ['amongOthers', 'ignoresCase', 'ignoresSlash', 'dropsQuery'] as const;
type Flag = (typeof FLAGS)[number];

/** What is being edited: nothing yet, one old URL, or many. */
export interface RuleSubject {
  readonly sources: readonly string[];
  /** The row, when there is one source and it is at hand. */
  readonly row?: OldUrlRow;
  /** What a new rule starts with. */
  readonly start?: Partial<RuleForm>;
}

export interface RuleForm {
  readonly notation: Notation;
  /** The origin of a further host; empty for the main one. */
  readonly host: string;
  readonly source: string;
  readonly kind: 'same' | 'page' | 'address' | 'nothing';
  readonly page: string | null;
  readonly fragment: string;
  readonly address: string;
  readonly keepsRest: boolean;
  readonly status: RedirectStatus;
  /** Of many rules, each keeps its own where a flag is left out. */
  readonly flags: Readonly<Partial<Record<Flag, boolean>>>;
}

export const flagsOfRow = (row: OldUrlRow | undefined): Record<Flag, boolean> => ({
  amongOthers: row?.query === 'contains',
  ignoresCase: row?.ignoresCase ?? false,
  ignoresSlash: row?.ignoresSlash ?? false,
  dropsQuery: row?.dropsQuery ?? false,
});

const NOT_IN_PATH = /[?#]/;

/** A pattern rule in the plainest notation that says the same. */
export function writtenAs(expression: string, template: string): Pick<RuleForm, 'notation' | 'source' | 'address'> {
  const plain = toPlaceholders(expression, template);
  return plain && !NOT_IN_PATH.test(plain.source)
    ? { notation: 'placeholders', source: plain.source, address: plain.target }
    : { notation: 'regex', source: expression, address: template };
}

export function formOf({ sources, row, start }: RuleSubject): RuleForm {
  const to = row?.to ?? '';
  const [url, fragment] = splitFragment(to);
  const [host, path] = splitOrigin(sources[0] ?? '');
  // The page picker has no place for a query or a capture, so such a target is shown as the URL that it makes.
  const isPage = to === '' || (row?.page && !(row.expression === undefined ? /\?/ : /\?|\$\d/).test(url));
  return {
    notation: 'url',
    host,
    source: displayUrl(path),
    kind: row?.status === 410 ? 'nothing' : isPage ? 'page' : 'address',
    page: row?.page?.id ?? null,
    fragment: fragment.slice(1),
    address: isSubtree(to) ? to.slice(0, -1) : to,
    keepsRest: to === '' || isSubtree(to),
    status: REDIRECT_STATUSES.find((status) => status === row?.status) ?? 301,
    flags: sources.length > 1 ? {} : flagsOfRow(row),
    ...(row?.expression !== undefined && writtenAs(row.expression, to)),
    ...start,
  };
}

/** False for a regular expression that says more than placeholders can. */
export function fitsPlaceholders({ notation, source }: RuleForm): boolean {
  if (notation !== 'regex' || source.trim() === '') return true;
  const written = attempt(() => writtenAs(readExpression(source).expression, ''));
  return written.ok && written.value.notation === 'placeholders';
}

/** Rewrites what was typed in another notation, where that can say the same. */
export function inNotation(form: RuleForm, notation: Notation): RuleForm {
  const rewritten = attempt((): Partial<RuleForm> => {
    if (form.source.trim() === '' || notation === 'url' || form.notation === 'url') return {};
    if (notation === 'placeholders') return writtenAs(readExpression(form.source).expression, form.address);
    const { expression, template } = fromPlaceholders(form.source, form.address);
    return { source: expression, address: template };
  });
  const needsAddress = notation !== 'url' && form.kind === 'page' && form.page === null;
  return { ...form, ...(rewritten.ok && rewritten.value), ...(needsAddress && { kind: 'address' }), notation };
}

/** Only a stored rule's source can be corrected: a published URL is a fact. */
export const canEditSource = ({ sources, row }: RuleSubject): boolean => sources.length === 0 || row?.hasRule === true;

/** The sources of a rule that is no pattern. One that was not touched keeps its exact spelling. */
function urlsOf(subject: RuleSubject, { host, source }: RuleForm): readonly string[] {
  const [stored = ''] = subject.sources;
  const typed = source.trim();
  const url = typed === '' || splitOrigin(typed)[0] !== '' ? typed : host + (host ? typed.replace(/^\/?/, '/') : typed);
  return canEditSource(subject) && (url !== displayUrl(stored) || isPatternKey(stored))
    ? [url].filter(Boolean)
    : subject.sources;
}

export const kindsOf = (subject: RuleSubject, form: RuleForm): SourceKind[] =>
  form.notation === 'url' ? [...new Set(urlsOf(subject, form).map(kindOfSource))] : ['regex'];

/** The flags that mean something for all of the sources. */
export function flagsOffered(subject: RuleSubject, form: RuleForm): Flag[] {
  const kinds = kindsOf(subject, form);
  const isOffered = {
    amongOthers: kinds.includes('query'),
    ignoresCase: true,
    ignoresSlash: kinds.every((kind) => kind === 'exact' || kind === 'query'),
    dropsQuery: form.kind !== 'nothing',
  };
  return FLAGS.filter((flag) => isOffered[flag]);
}

/** A pattern as the engine takes it. */
function patternOf({ notation, host, source, kind, address }: RuleForm): {
  source: string;
  host: string;
  address: string;
} {
  if (notation === 'regex') return { source: source.trim(), host, address };
  const [origin, path] = splitOrigin(source.trim());
  if (NOT_IN_PATH.test(path)) refuse('bad-expression', t('pathOnly'));
  const { expression, template } = fromPlaceholders(path, kind === 'address' ? address : '');
  return { source: expression, host: origin || host, address: template };
}

type SetRules = Extract<RuleCommand, { name: 'setRules' }>;

/** Null while something is missing. Refuses placeholders that make no pattern. */
export function commandOf(subject: RuleSubject, form: RuleForm, language: string | undefined): SetRules | null {
  const { kind, page, fragment, status } = form;
  const pattern = form.notation === 'url' ? null : patternOf(form);
  const sources = pattern ? [pattern.source] : urlsOf(subject, form);
  const { address } = pattern ?? form;
  const targets: Record<RuleForm['kind'], TargetInput | undefined | null> = {
    same: undefined,
    page:
      page === null ? null : { kind: 'entry', id: page, language: subject.row?.page?.language ?? language, fragment },
    address: address.trim() === '' ? null : { kind: 'address', text: address },
    nothing: { kind: 'gone' },
  };
  const target = targets[kind];
  if (target === null || form.source.trim() === '') return null;
  const offered = flagsOffered(subject, form);
  const { amongOthers, ...flags } = Object.fromEntries(offered.map((flag) => [flag, form.flags[flag]]));
  return {
    name: 'setRules',
    input: {
      sources,
      ...(pattern && { regex: true, host: pattern.host }),
      target,
      status,
      flags: { ...flags, query: amongOthers === undefined ? undefined : amongOthers ? 'contains' : 'exact' },
      keepsRest: form.keepsRest && !pattern && sources.every(isSubtree),
      allowsUnknown: true,
      replaces: subject.row?.hasRule ? subject.row.source : undefined,
    },
  };
}
