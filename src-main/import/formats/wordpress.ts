import { isDocument } from '@shared/base/documents';
import { canonicalPath } from '@shared/base/paths';
import { noRecords, reject, setAside, type PageRecord, type Records } from '@shared/features/import/records';
import { tidyTitle } from '@shared/features/import/titles';
import { decodeHTML } from 'entities';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { childrenOf, eachElement, rootOf, textOf, type Element } from '../base/xml';
import { messages as own } from './messages';

const t = messages.common;

/** The post types in which WordPress and its usual plugins keep things that have no page. */
const NOT_CONTENT =
  /^(?:attachment|nav_menu_item|revision|custom_css|customize_changeset|oembed_cache|user_request|wp_\w+|acf-[\w-]+|wpcf7_\w+|elementor_library|product_variation)$/;

/** A plugin's own records, such as sliders, orders and messages, get no URL but this one, even when they are finished. */
const lacksUrl = (link = '', status = 'publish'): boolean =>
  link.includes('?post_type=') && !/^(?:draft|pending|future|private|trash|auto-draft)$/.test(status);

function pageOf(item: Element, type: string): PageRecord {
  const draft = (textOf(item, 'wp:status') ?? 'publish') !== 'publish';
  const link = textOf(item, 'link');
  const parent = textOf(item, 'wp:post_parent') ?? '0';
  // Posts have no parent of their own: their URLs place them.
  const topKey = type === 'page' ? '' : undefined;
  const date = textOf(item, 'wp:post_date');
  const title = textOf(item, 'title');
  return {
    line: item.line,
    id: textOf(item, 'wp:post_id'),
    // A draft's link is only its preview address, `?p=12`.
    url: draft && link?.includes('?') ? undefined : link,
    slug: textOf(item, 'wp:post_name'),
    title: title && decodeHTML(title),
    parentKey: parent === '0' ? topKey : parent,
    type,
    draft,
    weight: type === 'page' ? Number(textOf(item, 'wp:menu_order')) || 0 : undefined,
    author: textOf(item, 'dc:creator'),
    created: date && /^[1-9]\d{3}-\d\d-\d\d \d\d:\d\d:\d\d$/.test(date) ? date.replace(' ', 'T') : undefined,
  };
}

function withSlug(url: string, slug: string, former: string): string {
  const segments = url.split('/');
  const at = segments.findLastIndex(
    (segment, place) => place > 2 && canonicalPath(segment.replace(/\.html?$/, '')) === canonicalPath(slug),
  );
  return at < 0 ? url : segments.with(at, former + (/\.html?$/.exec(segments[at] ?? '')?.[0] ?? '')).join('/');
}

const withDate = (url: string, former: string): string =>
  url.replace(/(?<=\/)\d{4}(?:\/\d\d){0,2}(?=\/)/, (date) => former.replaceAll('-', '/').slice(0, date.length));

/** A post that was republished daily has hundreds of dates. */
const MOST_DATES = 31;

/** WordPress redirects a post's former slugs by itself, and with dated permalinks its former dates, also with those slugs. */
function addOldSlugs(records: Records, item: Element, { url = '', slug = '', draft, type }: PageRecord): void {
  const metas = childrenOf(item, 'wp:postmeta').flatMap((meta) => {
    const key = textOf(meta, 'wp:meta_key');
    const isOld = key === '_wp_old_slug' || key === '_wp_old_date';
    return isOld ? { line: meta.line, isSlug: key === '_wp_old_slug', value: textOf(meta, 'wp:meta_value') ?? '' } : [];
  });
  const dates = metas.filter(({ isSlug, value }) => !isSlug && value !== '').slice(0, MOST_DATES);
  const isKept = !draft && type !== 'page' && withSlug(url, slug, '') !== url;
  for (const { line, isSlug, value } of metas) {
    const from = isSlug ? withSlug(url, slug, value) : withDate(url, value);
    if (!isKept || value === '' || canonicalPath(from) === canonicalPath(url))
      setAside(records, line, () => own.wordpress('unusedSlug', { value }), url || undefined);
    else {
      const sources = new Set([from, ...(isSlug ? dates.map((date) => withDate(from, date.value)) : [])]);
      records.redirects.push({ line, hops: Array.from(sources, (each) => ({ from: each, to: url })), status: 301 });
    }
  }
}

/** By the taxonomy's name, with the base that its URLs have unless the site's settings say otherwise. */
const VOCABULARIES = new Map([
  ['category', { title: 'Categories', slug: 'category' }],
  ['post_tag', { title: 'Tags', slug: 'tag' }],
]);
const NOT_A_VOCABULARY =
  /^(?:nav_menu|link_category|post_format|wp_\w+|product_(?:type|visibility|shipping_class)|elementor_\w+|language|\w+_translations|term_language)$/;

function addTerm(records: Records, element: Element): void {
  const { line, name } = element;
  const first = (...names: string[]): string | undefined =>
    names.map((each) => textOf(element, `wp:${each}`)).find(Boolean);
  const type = first('term_taxonomy') ?? (name === 'wp:tag' ? 'post_tag' : 'category');
  const slug = first('category_nicename', 'tag_slug', 'term_slug');
  if (NOT_A_VOCABULARY.test(type)) setAside(records, line, () => t('notContent', { type }));
  else if (slug === undefined) reject(records, line, () => t('noUrl'));
  else {
    const title = tidyTitle(decodeHTML(first('cat_name', 'tag_name', 'term_name') ?? '')) ?? slug;
    const vocabulary = VOCABULARIES.get(type) ?? { title: type, slug: type };
    records.terms.push({ line, vocabulary, title, slug, parentSlug: first('category_parent', 'term_parent') });
  }
}

/** WordPress's export, WXR. */
export const wordpress: Format = {
  id: 'wordpress',
  recognises: (source) => rootOf(source) === 'rss' && source.text.includes('wordpress.org/export/'),
  async read(source) {
    const records = noRecords('pages');
    await eachElement(source, ['item', 'category', 'tag', 'term'], (item) => {
      if (item.name !== 'item') return item.name.startsWith('wp:') ? addTerm(records, item) : undefined;
      const type = textOf(item, 'wp:post_type') ?? 'post';
      const status = textOf(item, 'wp:status');
      const page = pageOf(item, type);
      const file = type === 'attachment' ? textOf(item, 'wp:attachment_url') : undefined;
      if (file && isDocument(file))
        records.pages.push({ line: item.line, url: file, title: page.title, created: page.created });
      else if (NOT_CONTENT.test(type) || lacksUrl(textOf(item, 'link'), status))
        setAside(records, item.line, () => t('notContent', { type }), file ?? page.url);
      else if (status === 'trash' || status === 'auto-draft')
        setAside(records, item.line, () => t('notLive', { status }), page.url);
      else if (!page.url && !page.title && !page.id) reject(records, item.line, () => t('noTitle'));
      else {
        records.pages.push(page);
        addOldSlugs(records, item, page);
      }
    });
    return records;
  },
};
