import { parseAddress } from '@shared/base/address';
import { baseOf } from '@shared/base/paths';
import { remark, type MappedColumn, type PageRecord, type Records } from '@shared/features/import/records';
import { isRooted } from '../base/values';
import { headerKey } from './headers';
import { messages } from './messages';

const t = messages.rows;

/** Without its origin, since a staging copy names the real site's. */
function pathOf(url = ''): string | undefined {
  const address = isRooted(url) ? parseAddress(url) : null;
  return address ? address.path + address.query : undefined;
}

/**
 * As in Regraft's own crawl, a URL is one page with its canonical URL if they differ only by query, index file, extension
 * or trailing slash. A canonical URL elsewhere is named but not believed: the row's own would be lost.
 */
export function foldCanonicals(records: Records, columns: readonly MappedColumn[]): void {
  const names = columns.flatMap(({ name, role }) =>
    role === 'field' && /[ck]anoni/.test(headerKey(name)) ? name : [],
  );
  if (names.length === 0) return;
  const otherOf = ({ url, fields }: PageRecord): string | undefined => {
    const canonical = names.map((name) => fields?.[name] ?? '').find(isRooted);
    return canonical === url || pathOf(canonical) === pathOf(url) ? undefined : canonical;
  };
  const pages = records.pages.splice(0);
  const whole = (url: string, path = pathOf(url)): string => `${parseAddress(url)?.origin}${path}`;
  const originals = new Map(pages.flatMap((page) => (page.url && !otherOf(page) ? [[whole(page.url), page]] : [])));
  for (const page of pages) {
    const { line, url = '', clicks } = page;
    const canonical = otherOf(page);
    const path = pathOf(canonical);
    const original = path && baseOf(path) === baseOf(pathOf(url) ?? '') && originals.get(whole(url, path));
    if (!original) {
      records.pages.push(page);
      if (canonical) remark(records, line, () => t('otherCanonical', { canonical }));
      continue;
    }
    original.spellings = [...(original.spellings ?? []), url];
    if (clicks !== undefined) original.clicks = (original.clicks ?? 0) + clicks;
    records.skipped.push({ line, outcome: 'duplicate', reason: () => t('copy', { canonical }), url });
  }
}
