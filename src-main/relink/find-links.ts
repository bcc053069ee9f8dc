import { decodeHTML } from 'entities';
import { Parser } from 'htmlparser2';
import { parse, postprocess, preprocess } from 'micromark';
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal';

/** Where a file spells a URL, without the quotes or brackets around it. */
export interface WrittenLink {
  readonly start: number;
  readonly end: number;
  /** `bare` is a URL in text, which has no escapes; `css` is one in a `style` attribute. */
  readonly syntax: 'html' | 'css' | 'markdown' | 'bare';
}

export interface FoundLinks {
  readonly links: readonly WrittenLink[];
  readonly base?: string;
}

const VALUE_START = /^[^=]*=\s*(["']?)\s*/;
const CSS_URL = /(?:url\(\s*(?:["']|&quot;)?|@import\s*["'])((?:(?!&quot;)[^\t-\r "'()])+)(?=\s*\)|["']|&quot;)/dgi;
/** By a tag and its attribute: what finds the URLs in its value, as the first group. */
const URLS_IN: readonly (readonly [attribute: RegExp, url: RegExp])[] = [
  // `<Link to>` is MDX's.
  [
    / (?:(?:xlink:)?href|(?:data-)?src|poster|background|cite|formaction)$|^(?:object data|form action|link to)$/,
    /(.+)/dgs,
  ],
  [/ (?:data-|image)?srcset$/, /([^\t-\r ,](?:[^\t-\r ]*[^\t-\r ,])?)(?:[\t-\r ][^,]*)?/dg],
  [/ style$/, CSS_URL],
  // One URL, as og:url's is, or a refresh.
  [/^meta content$/, /^(?:\d+\s*[;,]\s*url\s*=\s*'?|(?=https?:\/\/|\/))([^\t-\r ']+)'?$/dgi],
];
/** A tag of Liquid, Jinja or Hugo. */
const TEMPLATE_TAG = /\{[{%][^{\n]{0,300}?[}%]\}/g;
/** `\s` would take a byte of “à” for a space. */
const MENTION = /(?<=^|[\t-\r "'`([=>,}])(?:https?:)?\/[^\t-\r "'`<>()[\]{}|,\\]*[^\t-\r "'`<>()[\]{}|,\\.;:!?*]/gm;
/** MkDocs indents the text of a note or a tab by four spaces, as Markdown does that of a list's item. */
const ADMONITION = /(?<=^[ \t]{0,40})(?:!!!|\?\?\?\+?|===) (?=\S)/gm;
const FRONT_MATTER = /^(?:\xEF\xBB\xBF)?(?:(---|\+\+\+)\r?\n.*?\n\1[ \t]*(?=\r?\n|$))?/s;

/** The spaces and quotes in a template's tag would end the link that it is part of. */
const withPlainTags = (text: string): string =>
  text.replace(TEMPLATE_TAG, (tag) => (/\]\(|href=/.test(tag) ? tag : 'x'.repeat(tag.length)));

/** The paths and whole URLs that stand outside these links: in scripts, front matter, code or text. */
export function mentionsIn(text: string, links: readonly WrittenLink[]): WrittenLink[] {
  let next = 0;
  return Array.from(text.matchAll(MENTION)).flatMap(({ index: start, 0: { length } }): WrittenLink[] => {
    while ((links[next]?.end ?? Infinity) <= start) next += 1;
    return (links[next]?.start ?? Infinity) < start + length ? [] : [{ start, end: start + length, syntax: 'bare' }];
  });
}

/** Those in comments, scripts and text are no links. */
export function linksInHtml(whole: string, offset = 0): FoundLinks {
  const text = withPlainTags(whole);
  const links: WrittenLink[] = [];
  let [tag, base]: (string | undefined)[] = [];
  const collect = (url: RegExp, start: number, end: number, syntax: WrittenLink['syntax']): void => {
    for (const { indices } of text.slice(start, end).matchAll(url)) {
      const [from = 0, to = 0] = indices?.[1] ?? [];
      links.push({ start: offset + start + from, end: offset + start + to, syntax });
    }
  };
  const parser = new Parser({
    onopentagname: (name) => (tag = name),
    onclosetag: () => (tag = undefined),
    ontext: () => tag === 'style' && collect(CSS_URL, parser.startIndex, parser.endIndex + 1, 'bare'),
    onattribute(name, value, quote) {
      if (tag === 'base' && name === 'href') base ??= value;
      const url = URLS_IN.find(([attribute]) => attribute.test(`${tag} ${name}`))?.[1];
      if (tag === 'base' || !url || value.trim() === '') return;
      const { startIndex, endIndex } = parser;
      const written = text.slice(startIndex, endIndex - (quote ? 1 : 0)).replace(/[\t\n\f\r ]+$/, '');
      const skipped = VALUE_START.exec(written)?.[0].length ?? 0;
      collect(url, startIndex + skipped, startIndex + written.length, url === CSS_URL ? 'css' : 'html');
    },
  });
  parser.end(text);
  return { links, base };
}

/** Those in code and in front matter are no links. */
export function linksInMarkdown(whole: string, isMdx: boolean): FoundLinks {
  const text = withPlainTags(whole)
    .replace(FRONT_MATTER, (head) => '\n'.repeat(head.length))
    .replace(ADMONITION, (mark) => '-   '.padEnd(mark.length, 'x'));
  // In MDX an indent is no code, and Markdown goes on inside tags.
  const disable = { null: isMdx ? ['codeIndented', 'htmlFlow'] : [] };
  const chunks = preprocess()(text, undefined, true);
  const events = postprocess(
    parse({ extensions: [gfmAutolinkLiteral(), { disable }] })
      .document()
      .write(chunks),
  );
  const links = events.flatMap(([moment, { type, start, end }]): readonly WrittenLink[] => {
    const place = { start: start.offset, end: end.offset };
    if (moment === 'exit') return [];
    if (type === 'resourceDestinationString' || type === 'definitionDestinationString')
      return [{ ...place, syntax: 'markdown' }];
    if (type === 'autolinkProtocol' || (type as string) === 'literalAutolinkHttp')
      return [{ ...place, syntax: 'bare' }];
    return type === 'htmlFlow' || type === 'htmlText'
      ? linksInHtml(text.slice(place.start, place.end), place.start).links
      : [];
  });
  return { links };
}

/** The URL that the written text stands for. */
export function unescaped(written: string, syntax: WrittenLink['syntax']): string {
  if (syntax === 'bare') return written;
  const references = /&(?:\w+|#\w+);/g;
  const decoded = written.replace(references, (reference) => decodeHTML(reference));
  return syntax === 'markdown' ? decoded.replace(/\\([!-/:-@[-`{-~])/g, '$1') : decoded;
}

/** Spells part of a URL so that it can stand anywhere that the old one could. */
export function escaped(part: string, syntax: WrittenLink['syntax']): string {
  const unsafe = syntax === 'html' ? /["'<>` ]/g : /["'<>` ()\\]/g;
  const safe = part.replace(unsafe, (character) => `%${character.charCodeAt(0).toString(16).toUpperCase()}`);
  return syntax === 'html' ? safe.replaceAll('&', '&amp;') : safe;
}
