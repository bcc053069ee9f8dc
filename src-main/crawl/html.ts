import { Parser, type Handler } from 'htmlparser2';
import { holdsTrail, trailInJson, type Attributes } from './breadcrumbs';
import type { Fetched } from './origin';

const UNSEEN = new Set(['script', 'style', 'template', 'title']);
const FURNITURE = new Set(['nav', 'header', 'footer', 'aside', 'noscript']);
const FRAMES = new Set(['frame', 'iframe', 'embed', 'object']);
const INLINE = new Set(['a', 'b', 'i', 'em', 'strong', 'span', 'code', 'small', 'sub', 'sup', 'u', 'mark', 'abbr']);
const REFRESH = /^\s*(\d*)(?:\.\d*)?\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+)/i;
/** The parser's work for each tag grows with the depth. Browsers stop nesting at 512. */
const DEEPEST = 5000;

/** Single spaces, which are nearly all, are left where they are. */
export const tidy = (text: string, most: number): string =>
  text
    .replace(/\s{2,}|[^\S ]/g, ' ')
    .trim()
    .slice(0, most)
    .toWellFormed();

export interface Anchor {
  readonly href: string;
  text: string;
  /** Stands in where there is no text. */
  label: string;
}

/** What one page says, with its URLs as written. Nothing in it is run or fetched. */
export class HtmlPage implements Partial<Handler> {
  title: string | undefined;
  h1: string | undefined;
  description: string | undefined;
  language: string | undefined;
  base: string | undefined;
  canonical: string | undefined;
  refresh: string | undefined;
  robots = '';
  hasScripts = false;
  isTooDeep = false;
  readonly anchors: Anchor[] = [];
  readonly alternates: [language: string, href: string][] = [];
  /** Pages that it names without linking to them, such as `rel="next"`. */
  readonly mentions: string[] = [];
  private readonly trails = { json: [] as string[], markup: [] as string[], up: [] as string[] };
  private readonly texts = { main: '', body: '' };
  /** How many elements of each sort are open. */
  private readonly inside = { unseen: 0, furniture: 0, main: 0, trail: 0, h1: 0, svg: 0 };
  /** For each open element, what to do when it closes. */
  private readonly closers: ((() => void)[] | undefined)[] = [];
  private anchor: Anchor | undefined;
  private unseenText = '';
  private readonly parser: Parser;

  constructor(html: string, { type, refresh }: Pick<Fetched, 'type' | 'refresh'> = {}) {
    if (refresh) this.readRefresh(refresh);
    // There `<script/>` is closed, and must not swallow the page.
    this.parser = new Parser(this, { recognizeSelfClosing: type === 'application/xhtml+xml' });
    this.parser.end(html);
  }

  /** Its `<main>`, or else all but its navigation, header and footer. */
  get text(): string {
    return tidy(this.texts.main, Infinity) || tidy(this.texts.body, Infinity);
  }

  /** By the surest sign that it has. */
  get trail(): readonly string[] {
    return Object.values(this.trails).find((trail) => trail.length > 0) ?? [];
  }

  onopentag(name: string, attributes: Attributes): void {
    const { inside } = this;
    if (this.closers.push(undefined) > DEEPEST) {
      this.isTooDeep = true;
      this.parser.pause();
    }
    if (!INLINE.has(name)) this.ontext(' ');
    if (UNSEEN.has(name)) this.openUnseen(name, attributes);
    if (inside.unseen > 0) return;
    if (FURNITURE.has(name) || attributes.role === 'navigation') this.enter('furniture');
    if (name === 'main' || attributes.role === 'main') this.enter('main');
    if (this.trails.markup.length === 0 && holdsTrail(name, attributes)) this.enter('trail');
    if (name === 'a' || name === 'area') this.openAnchor(attributes.href, attributes);
    else if (FRAMES.has(name)) this.openAnchor(attributes.src ?? attributes.data, attributes);
    else if (name === 'img' && this.anchor) this.anchor.label ||= attributes.alt ?? '';
    else if (name === 'link') this.readLink(attributes);
    else if (name === 'meta') this.readMeta(attributes);
    else if (name === 'base') this.base ??= attributes.href;
    else if (name === 'html') this.language ??= attributes.lang;
    else if (name === 'svg') this.enter('svg');
    else if (name === 'h1' && !this.h1?.trim()) this.enter('h1');
  }

  onclosetag(name: string): void {
    for (const close of this.closers.pop() ?? []) close();
    if (!INLINE.has(name)) this.ontext(' ');
  }

  ontext(text: string): void {
    const { inside, anchor, texts } = this;
    if (inside.unseen > 0) return void (this.unseenText += text);
    if (anchor) anchor.text += text;
    // A heading's permalink is no part of it.
    if (inside.h1 > 0 && !(anchor && /^[¶#§]$/.test(text))) this.h1 = (this.h1 ?? '') + text;
    if (inside.furniture === 0) texts[inside.main > 0 ? 'main' : 'body'] += text;
  }

  private onClose(close: () => void): void {
    (this.closers[this.closers.length - 1] ??= []).push(close);
  }

  private enter(sort: keyof HtmlPage['inside']): void {
    this.inside[sort] += 1;
    this.onClose(() => (this.inside[sort] -= 1));
  }

  private openUnseen(name: string, { type }: Attributes): void {
    this.enter('unseen');
    this.unseenText = '';
    if (name === 'title' && this.inside.svg === 0) this.onClose(() => (this.title ??= this.unseenText));
    if (name !== 'script') return;
    if (type?.toLowerCase() !== 'application/ld+json') this.hasScripts = true;
    else if (this.trails.json.length === 0) this.onClose(() => (this.trails.json = trailInJson(this.unseenText)));
  }

  private openAnchor(href: string | undefined, attributes: Attributes): void {
    if (href === undefined) return;
    this.anchor = { href, text: '', label: attributes['aria-label'] ?? attributes.alt ?? attributes.title ?? '' };
    this.anchors.push(this.anchor);
    this.onClose(() => (this.anchor = undefined));
    if (this.inside.trail > 0) this.trails.markup.push(href);
    if (attributes.rel?.toLowerCase() === 'up') this.trails.up = [href];
  }

  private readLink({ rel = '', href, hreflang }: Attributes): void {
    if (href === undefined) return;
    const has = (kind: string): boolean => rel.toLowerCase().split(/\s+/).includes(kind);
    if (has('canonical')) this.canonical ??= href;
    if (has('up')) this.trails.up = [href];
    if (has('alternate') && hreflang) this.alternates.push([hreflang, href]);
    if (has('next') || has('prev')) this.mentions.push(href);
  }

  private readMeta({ name = '', content = '', 'http-equiv': header }: Attributes): void {
    if (/^description$/i.test(name)) this.description ??= content;
    if (/^robots$/i.test(name)) this.robots += `,${content}`;
    if (header?.toLowerCase() === 'refresh') this.readRefresh(content);
  }

  /** After a wait it is a link from a page that visitors see. Inside <noscript> it is for some of them only. */
  private readRefresh(content: string): void {
    const [, seconds, href] = REFRESH.exec(content) ?? [];
    if (href === undefined || this.inside.furniture > 0) return;
    if (Number(seconds) === 0) this.refresh ??= href;
    else this.anchors.push({ href, text: '', label: '' });
  }
}
