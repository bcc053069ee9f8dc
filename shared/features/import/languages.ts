import { isUnder } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { MAIN_LANGUAGE } from '../../model/entry';
import type { Settings } from '../../model/settings';
import { languageByPrefix } from '../../site/lookup';
import type { SiteLanguage } from '../../site/place-rules';
import type { Site } from '../../site/site';
import { LIMITS } from './limits';
import { messages } from './messages';
import type { PageRow } from './page-rows';

const t = messages.common;

const keyOf = (code: string): string => code.toLowerCase().replace('_', '-');

export const languageNamed = (site: Site, code: string | undefined): SiteLanguage | undefined =>
  code === undefined ? undefined : site.languages.find((language) => keyOf(language.code) === keyOf(code));

/** The first segment of most of the rows, if it looks like a language's. */
function prefixOf(site: Site, rows: readonly PageRow[]): string {
  const segments = Map.groupBy(
    rows,
    ({ url }) => /^\/([a-z]{2}(?:[-_][a-z]{2,4})?)(?:$|[/?])/i.exec(site.hosts.belowRoot(url ?? '/'))?.[1] ?? '',
  );
  return [...segments].find(([, some]) => some.length > rows.length / 2)?.[0] ?? '';
}

/** The site's languages and those of the rows. A new one has no fallback, so it has only the URLs that are listed. */
export function learnLanguages(site: Site, rows: readonly PageRow[]): Settings['languages'] {
  const known = site.settings.languages;
  const groups = Map.groupBy(
    rows.filter(({ code }) => code !== undefined),
    ({ code = '' }) => keyOf(code),
  );
  if (groups.size > LIMITS.languages) refuse('import-too-large', t('tooManyLanguages', { limit: LIMITS.languages }));
  const found = [...groups.values()]
    .sort((a, b) => b.length - a.length)
    .map((some) => ({ code: some[0]?.code ?? '', prefix: prefixOf(site, some), some }));
  const isKnown = ({ code }: { code: string }): boolean => languageNamed(site, code) !== undefined;
  let [main] = known;
  if (known.length === 1 && site.tree.nodes.size === 1 && main.prefix === '') {
    const unprefixed = found.filter(({ prefix }) => prefix === '');
    const first = unprefixed.find(isKnown) ?? unprefixed[0] ?? found.find(isKnown) ?? found[0];
    const isMultilingual = found.length > 1 || rows.some(({ alternates }) => alternates.length > 1);
    if (first) main = { ...main, code: first.code, prefix: isMultilingual ? first.prefix : '' };
  } else if (known.length === 1 && !found.some(isKnown)) {
    // The site's pages came from a file that did not name their language.
    const same = found.find(({ some }) => some.some(({ url }) => url !== null && site.history.latestAt(url)));
    if (same) main = { ...main, code: same.code };
  }
  const languages: [typeof main, ...(typeof main)[]] = [main, ...known.slice(1)];
  for (const { code, prefix, some } of found) {
    if (languages.some((language) => keyOf(language.code) === keyOf(code))) continue;
    const wanted = some[0]?.record.lacksLanguagePrefix ? prefix || code.toLowerCase() : prefix;
    languages.push({ code, prefix: languages.some((other) => other.prefix === wanted) ? '' : wanted, fallback: false });
  }
  return JSON.stringify(languages) === JSON.stringify(known) ? known : languages;
}

/** A URL that the site knows keeps its language. Any other has the one that the file names, or that its prefix shows. */
export function assignLanguages(site: Site, rows: readonly PageRow[]): void {
  if (site.languages.length === 1 && site.languages[0]?.root === '') return;
  for (const row of rows) {
    const named = languageNamed(site, row.code);
    if (named && row.url !== null && row.record.lacksLanguagePrefix && !isUnder(row.url, named.root))
      row.url = named.root + row.url;
    const { url } = row;
    const known = url === null ? undefined : (site.history.latestAt(url) ?? site.index.holderOf(url));
    const shown = url === null ? undefined : languageByPrefix(site, url);
    row.language = known?.language ?? (named ?? shown)?.key ?? MAIN_LANGUAGE;
  }
}

/** Where a URL of another language would be in the main one, if the two trees were alike. */
export function inMainLanguage(site: Site, url: string, language: string): string {
  if (language === MAIN_LANGUAGE) return url;
  const root = site.languages.find(({ key }) => key === language)?.root ?? '';
  const path = site.hosts.belowRoot(url);
  const start = url.slice(0, url.length - path.length);
  return isUnder(path, root) ? `${start}${site.languages[0]?.root}${path.slice(root.length)}` : url;
}
