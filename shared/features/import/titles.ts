import { isDocument } from '../../base/documents';
import { baseOf, displayUrl, lastSegment, splitQuery } from '../../base/paths';

/** A title for a page that is known only by its URL: `/study/term-dates.html` gives "Term dates". */
export function titleFromUrl(url: string): string {
  const [path, query] = splitQuery(url);
  const segment = displayUrl(lastSegment(baseOf(path)) || lastSegment(path));
  if (isDocument(path)) return `${segment} ${displayUrl(query)}`.trim();
  // `en-US` and `2024-05` read better as they are.
  const words = /^[a-z]{2}-[A-Z]{2}$|^[\d-]+$/.test(segment)
    ? segment
    : segment.replace(/[-_+]+/g, ' ').trim() || segment;
  const title = /\p{Lu}/u.test(words) ? words : words.replace(/^./u, (first) => first.toUpperCase());
  return `${title} ${displayUrl(query)}`.trim() || path;
}

/** A title is one line, with plain spaces and composed accents. */
export function tidyTitle(title: string | undefined): string | undefined {
  if (title === undefined || /^[ -~]+$/.test(title)) return title;
  return (
    title
      .normalize('NFC')
      .replace(/[\p{Cc}\u00A0 ]+/gu, ' ')
      .trim() || undefined
  );
}

export const HOME_TITLE =
  /^(?:home(?: ?page)?|front ?page|start(?:seite)?|accueil|in[ií]cio|p[aá]gina (?:inicial|principal)|ホーム|首页|главная)$/i;
