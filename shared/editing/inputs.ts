import { z } from 'zod';
import type { Address } from '../base/address';
import { withinLimit } from '../base/limits';
import { canonicalPath, hasDotSegment } from '../base/paths';
import { refuse } from '../base/refusal';
import { AUTOMATIC, type UrlRule } from '../model/entry';
import type { SiteHost } from '../model/hosts';
import { REDIRECT_STATUSES } from '../model/rule-set';
import { parseTyped } from '../site/lookup';
import type { Site } from '../site/site';
import { messages } from './messages';

const t = messages.inputs;

export const idSchema = z.string().min(1);
export const idsSchema = z.array(idSchema).min(1).readonly();
export const onClashSchema = z.enum(['refuse', 'suffix']).optional();
export const statusSchema = z.literal(REDIRECT_STATUSES);

/** A URL rule as the user types it. */
export const urlInputSchema = z.discriminatedUnion('mode', [
  z.strictObject({ mode: z.enum(['auto', 'system', 'absent']) }),
  z.strictObject({ mode: z.literal('slug'), slug: z.string() }),
  z.strictObject({ mode: z.literal('pinned'), path: z.string() }),
]);

const CONTROL_ESCAPE = /%(?:[01][0-9A-F]|7F)/;

export function readTitle(text: string): string {
  return (
    withinLimit('title', text)
      .replace(/[\r\n\t]+/g, ' ')
      .trim()
      .toWellFormed() || refuse('empty-title', t('emptyTitle'))
  );
}

function readAddress(site: Site, text: string): Address {
  const address = parseTyped(site, withinLimit('url', text));
  const isUsable = address?.fragment === '' && !address.path.startsWith('//') && !CONTROL_ESCAPE.test(address.path);
  return isUsable ? address : refuse('bad-url', t('badPath', { text }));
}

/** The key of a URL of this site, with its query if it has one. A bare path is on `host`, or else on the main one. */
export function readPath(site: Site, text: string, host = site.hosts.main): string {
  const { hosts } = site;
  const address = readAddress(site, text);
  const url = hosts.keyOf({ ...address, origin: address.origin ?? host.origins[0] ?? null });
  if (url === null) refuse('bad-url', t('otherHost', { text, origin: address.origin }));
  return hosts.covers(url) ? url : refuse('bad-url', t('outsideBase', { text, base: `${hosts.of(url)?.basePath}/` }));
}

/** A CMS's own path, which names neither host nor base path. */
export function readSystemPath(site: Site, text: string): string {
  const address = readAddress(site, text);
  return site.hosts.withOrigin(address.origin)
    ? address.path + address.query
    : refuse('bad-url', t('badPath', { text }));
}

function readSlug(site: Site, text: string, hasPage: boolean): string {
  const slug = canonicalPath(withinLimit('url', text).trim().replace(/^\//, ''));
  // A folder may add no segment at all.
  if (slug === '') return hasPage ? refuse('bad-url', t('emptySlug')) : slug;
  if (hasDotSegment(slug) || /^\/|\/\//.test(slug) || CONTROL_ESCAPE.test(slug))
    refuse('bad-url', t('badSlug', { text }));
  return hasPage && !/\.\w{2,5}$/.test(slug) ? site.placeRules.withPolicySlash(slug) : slug;
}

export function readUrlRule(
  site: Site,
  input: z.infer<typeof urlInputSchema>,
  hasPage: boolean,
  host: SiteHost | undefined,
): UrlRule {
  if (input.mode === 'slug') return { mode: 'slug', slug: readSlug(site, input.slug, hasPage) };
  if (input.mode === 'pinned') return { mode: 'pinned', path: readPath(site, input.path, host) };
  return input.mode === 'auto' ? AUTOMATIC : { mode: input.mode };
}
