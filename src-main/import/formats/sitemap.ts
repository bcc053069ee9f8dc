import { statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parseAddress, withScheme } from '@shared/base/address';
import { displayUrl } from '@shared/base/paths';
import { refuse } from '@shared/base/refusal';
import { noRecords, reject, type PageRecord } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import type { Source } from '../base/source';
import { isPlaceholder, isRooted } from '../base/values';
import { childrenOf, eachElement, rootOf, textOf, type Element } from '../base/xml';

const t = messages.common;

function alternatesOf(element: Element): PageRecord['alternates'] {
  const alternates = childrenOf(element, 'link').flatMap(({ attributes: { hreflang, href } }) =>
    hreflang && href && hreflang !== 'x-default' ? [{ language: hreflang, url: href }] : [],
  );
  return alternates.length > 0 ? alternates : undefined;
}

export const sitemap: Format = {
  id: 'sitemap',
  recognises: (source) => rootOf(source) === 'urlset',
  async read(source) {
    const records = noRecords('pages');
    await eachElement(source, 'url', (element) => {
      const { line } = element;
      const url = textOf(element, 'loc');
      if (!url) reject(records, line, () => t('noUrl'));
      else if (isPlaceholder(url) && !isRooted(url)) reject(records, line, () => t('notAUrl', { value: url }));
      else records.pages.push({ line, url: withScheme(url), alternates: alternatesOf(element) });
    });
    return records;
  },
};

function isFile(path: string): boolean {
  try {
    return statSync(path).isFile();
  } catch {
    return false;
  }
}

/** Looks for a part in the index's folder or below it, by ever shorter ends of its URL, packed or not. */
function findPart({ path }: Source, url: string): string | undefined {
  const address = parseAddress(url);
  if (path === null || !address) return undefined;
  const segments = displayUrl(address.path).split('/').slice(1);
  return segments
    .map((_, start) => join(dirname(path), segments.slice(start).join('/')))
    .flatMap((name) => [name + address.query, name, `${name}.gz`, name.replace(/\.gz$/, '')])
    .find((name) => name !== path && isFile(name));
}

interface SitemapPart {
  readonly line: number;
  readonly url: string;
  readonly path: string | undefined;
}

async function partsOf(source: Source): Promise<SitemapPart[]> {
  const parts: SitemapPart[] = [];
  await eachElement(source, 'sitemap', (element) => {
    const url = textOf(element, 'loc') ?? '';
    parts.push({ line: element.line, url, path: findPart(source, url) });
  });
  return parts;
}

export const sitemapIndex: Format = {
  id: 'sitemap-index',
  recognises: (source) => rootOf(source) === 'sitemapindex',
  async read(source) {
    const records = noRecords('pages');
    const parts = await partsOf(source);
    const missing = parts.filter(({ path }) => path === undefined);
    if (missing[0] && missing.length === parts.length)
      refuse('missing-part', t('missingPart', { url: missing[0].url }));
    for (const { line, url } of missing) reject(records, line, () => t('missingPart', { url }));
    return records;
  },
  parts: async (source) => (await partsOf(source)).flatMap(({ path }) => path ?? []),
};
