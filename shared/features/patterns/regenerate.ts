import { z } from 'zod';
import { refuse } from '../../base/refusal';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { idSchema } from '../../editing/inputs';
import {
  AUTOMATIC,
  withWording,
  wordingIn,
  type Entry,
  type Translation,
  type UrlRule,
  isHome,
} from '../../model/entry';
import { requireBranch } from '../../site/lookup';
import { messages } from './messages';

const t = messages.regenerate;

export const REGENERATE_MODES = ['missing', 'automatic', 'all'] as const;

/** With neither, the whole site. Files only where their type is named: a URL from a title has no extension. */
const scope = { branch: idSchema.optional(), types: z.array(z.string()).readonly().optional() };
type RegenerationScope = z.infer<z.ZodObject<typeof scope>>;

type Revise = (url: { rule: UrlRule; isAutomatic: boolean; hasPage: boolean }) => Translation | null;

/** Gives each entry in scope, in each language that it has words in, the values that `revise` returns. */
function reviseUrls(edit: Edit, { branch, types }: RegenerationScope, revise: Revise): void {
  const { site } = edit;
  const type = types?.find((id) => !site.type(id));
  if (type !== undefined) refuse('unknown-type', t('unknownType', { type }));
  const entries: Entry[] = [];
  for (const node of requireBranch(site, branch)) {
    let { entry } = node;
    const { hasPage, isFile } = site.behaviourOf(entry);
    if (isHome(entry) || (types ? !types.includes(entry.type) : isFile)) continue;
    for (const language of site.languages) {
      const wording = wordingIn(entry, language.key);
      const rule = site.placeRules.ruleOf(node.entry, language);
      if (!wording || rule.mode === 'absent') continue;
      const { url, ...rest } =
        revise({ rule, isAutomatic: site.placeRules.isAutomatic(node.entry, language), hasPage }) ?? {};
      // A translation without a rule of its own goes on following the main language.
      const own: Translation = url && wording.url && url.mode !== wording.url.mode ? { ...rest, url } : rest;
      const differs = (key: string): boolean => own[key as keyof Translation] !== wording[key as keyof Translation];
      if (Object.keys(own).some(differs)) entry = withWording(entry, language.key, own);
    }
    if (entry !== node.entry) entries.push(entry);
  }
  edit.put(entries);
}

/**
 * Hands URLs back to the patterns. Automatic URLs are always up to date, so `automatic` is about those that were
 * held at a published URL, and about numbers that are no longer needed.
 */
export const regenerate = defineCommand(z.strictObject({ ...scope, mode: z.enum(REGENERATE_MODES) }), (edit, input) => {
  reviseUrls(edit, input, ({ rule, isAutomatic }) => {
    // A folder that adds no segment is structure, not a URL that someone chose.
    const isDue = {
      missing: rule.mode === 'system',
      automatic: isAutomatic,
      all: rule.mode !== 'slug' || rule.slug !== '',
    };
    return isDue[input.mode] ? { url: AUTOMATIC, suffix: undefined } : null;
  });
  return { label: t('regenerate'), selection: [], onClash: 'suffix', choosesUrls: true };
});

const NO_ALIAS: UrlRule = { mode: 'system' };

/** Puts pages back at their CMS paths. */
export const removeAliases = defineCommand(
  z.strictObject({ ...scope, onlyAutomatic: z.boolean().optional() }),
  (edit, input) => {
    reviseUrls(edit, input, ({ isAutomatic, hasPage }) => {
      if (!hasPage || (input.onlyAutomatic && !isAutomatic)) return null;
      return { url: NO_ALIAS, suffix: undefined, ...(!input.onlyAutomatic && { aliases: undefined }) };
    });
    return { label: t('remove'), selection: [], onClash: 'suffix', choosesUrls: true };
  },
);
