import { COMMON_FIELDS } from '../../model/entry-types';
import type { PatternCondition, Pattern } from '../../model/pattern-settings';
import type { Settings } from '../../model/settings';
import type { Site } from '../../site/site';
import { chainOf } from '../../urls/tokens/chain';
import { fieldSpellings } from '../../urls/tokens/context';
import { alternativesOf, isQuoted, splitPattern } from '../../urls/tokens/token';
import { messages } from './messages';

const t = messages.patternProblems;

/** What the names in a pattern are checked against. */
export interface SiteNames {
  readonly settings: Settings;
  /** Labels by field name. */
  readonly fields: ReadonlyMap<string, string>;
  hasEntry(id: string): boolean;
}

export interface PatternProblem {
  readonly code: 'unknown-token' | 'reference-cycle' | 'bad-pattern' | 'bad-condition';
  readonly message: string;
  /** It plainly means a field, which pages may yet be given. */
  readonly awaitsField?: boolean;
}

function declaredFields({ types }: Settings): Map<string, string> {
  const fields = [...types.flatMap((type) => type.fields), ...COMMON_FIELDS];
  return new Map(fields.map(({ name, label }) => [name, label]));
}

/** The names of a site that has these settings and no entries yet. */
export const namesIn = (settings: Settings): SiteNames => ({
  settings,
  fields: declaredFields(settings),
  hasEntry: () => false,
});

/** A field that no type defines counts once some entry has it. */
export function siteNamesOf(site: Site, settings = site.settings): SiteNames {
  const fields = declaredFields(settings);
  for (const { entry } of site.tree.nodes.values()) {
    if (entry.fields) for (const name of Object.keys(entry.fields)) if (!fields.has(name)) fields.set(name, name);
  }
  return { settings, fields, hasEntry: (id) => site.tree.nodes.has(id) };
}

const hasField = (name: string, { fields }: SiteNames): boolean =>
  fieldSpellings(name).some((each) => fields.has(each));

function tokenProblems(name: string, site: SiteNames): PatternProblem[] {
  if (isQuoted(name)) return [];
  const token = `[${name}]`;
  const chain = chainOf(name);
  if (!chain) return [{ code: 'unknown-token', message: t('unknownToken', { token }) }];
  if (chain.readsOwnUrl) return [{ code: 'reference-cycle', message: t('ownUrl', { token }) }];
  const field = chain.fields.find((each) => !hasField(each, site));
  if (field === undefined) return [];
  // Without Drupal's prefix, the name may as well be a slip of the pen.
  const awaitsField = chain.fields.every((each) => hasField(each, site) || each.startsWith('field_'));
  const message = t(awaitsField ? 'awaitedField' : 'unknownField', { token, field });
  return [{ code: 'unknown-token', message, awaitsField }];
}

function conditionMessages({ on, field = '', values }: PatternCondition, site: SiteNames): string[] {
  const { types, languages } = site.settings;
  const unless = (key: 'type' | 'language' | 'entry' | 'depth', exists: (name: string) => boolean): string[] =>
    values.filter((name) => !exists(name)).map((name) => t(key, { name }));
  switch (on) {
    case 'type':
      return unless(on, (name) => types.some(({ id }) => id === name));
    case 'language':
      return unless(on, (name) => languages.some(({ code }) => code.toLowerCase() === name.toLowerCase()));
    case 'under':
    case 'parent':
      return unless('entry', (id) => site.hasEntry(id));
    case 'depth':
      return unless(on, (name) => /^[1-9]\d*$/.test(name));
    case 'field':
      return field === 'author' || hasField(field, site) ? [] : [t(on, { name: field })];
    case 'vocabulary':
      return [];
  }
}

/** Whatever in a pattern cannot work as written on this site. */
export function patternProblems({ pattern, conditions }: Pattern, site: SiteNames): PatternProblem[] {
  const pieces = splitPattern(pattern);
  const literal = pieces.filter((_, index) => index % 2 === 0).join('');
  const names = new Set(pieces.filter((_, index) => index % 2 === 1).flatMap(alternativesOf));
  const problems = [...names].flatMap((name) => tokenProblems(name, site));
  if (/[[\]]/.test(literal)) problems.push({ code: 'bad-pattern', message: t('bracket') });
  if (/[?#]/.test(literal)) problems.push({ code: 'bad-pattern', message: t('query') });
  if (/^\s*https?:\/\//i.test(pattern)) problems.push({ code: 'bad-pattern', message: t('whole') });
  for (const condition of conditions) {
    for (const message of conditionMessages(condition, site))
      problems.push({ code: 'bad-condition', message, awaitsField: condition.on === 'field' });
  }
  return problems;
}
