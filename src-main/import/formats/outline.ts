import { noRecords, remark, setAside, type PageRecord } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { IndentedPages, levelOfNumber } from '../base/indented-pages';
import { messages } from '../base/messages';
import { eachIn } from '../base/pace';
import { linesOf, type Source } from '../base/source';
import { isRooted, isMoreThanUrl } from '../base/values';
import { typedUrl } from '../table/cells';
import { messages as own } from './messages';

const t = messages.common;

const HEADING = /^(#{1,6})\s+/;
const BULLET =
  /^(?:(?:-{1,9}|\*{1,9}|[–—](?: ?[–—]){0,8}|[+•◦▪‣●○■→↳]|[o§\uF0A7\uF0B7](?=\t)|(?:\d{1,3}|[a-zA-Z]|[ivx]{2,5}|[IVX]{2,5})[.)])\s+|・\s*)(?:\[[ xX]\]\s+)?/;
/** Without a second item to show that letters count, `J. Smith` is a title. */
const SECOND_LETTER = /^[^\S\n]*(?:b|ii)[.)]\s/im;
const NUMBERING = /^(\d+(?:\.\d+)+)\.?\s+/;
/** Spaces, and the lines of a drawn tree. */
const INDENT = /^(?:[|`+]--+|[\s│├└─|])*/;
const LINK_TARGET = /^<?([^\s<>]*)>?(?:\s+"[^"]*")?$/;
/** What no title has: the punctuation of code and settings, a leading path, date or address, or cells. */
const NOT_A_TITLE =
  /[{};,[(\\]$|^[<>{}\]/@%;=]|^\.\.?\/|^https?:\/\/|^\$\D|": |^\[\[?[\w.]+\]\]?$|^[\w.-]+ ?=|^[a-z][\w.-]*:(?: |$)|\w\(\S*\)$|[-=]>|&&|\s--?[a-z]|\S\t|\w@\w+\.|\s\/\S|^\[?\d{4}-\d\d-\d\d[ T]\d|\d\d:\d\d:\d\d|^[\d\s.,:]+$|^\S{40}|^[.*:](?:[a-z.:\d]\S*)?$|^[-d][rwx-]{9}|\w\.(?:html?|md|php|css|png|jpg)$|^[a-z]+_\w+$|[a-z]:\w|\s\.(?:\s|$)|^\d+(?:\.\d+){3}\s[a-z]/;
/** Any short lines could be titles. These are pages that nearly every site has, and few other lists. */
const USUAL_PAGE =
  /^(?:home(?: ?page)?|about(?: us)?|contact(?: us)?|news|blog|faqs?|products|services|startseite|über uns|kontakt|impressum|accueil|à propos|in[ií]cio|sobre(?: nós)?|contac?to|quiénes somos|chi siamo|contatti|over ons|главная|контакты|ホーム|会社概要|お問い合わせ|首页|关于我们|联系我们|홈|회사 ?소개)$/i;
const USUAL_NAME = /outline|plan|pages|titles|site.?map|structure|menu|nav/i;
/** In a list these are titles after all: a year or a status code, and after a bullet a name from a program's manual. */
const [NUMBER, IDENTIFIER] = [/^\d{1,4}$/, /^\w[\w.]*(?:\(\))?$/];
const FRONT_MATTER = /^---\r?\n(?:[a-z][\w-]*:.*\r?\n){1,50}---\r?\n/;
const LONGEST_LINE = 400;
const TAB_WIDTH = 4;
/** Headings hold lists, so they count as less indented than any list item. */
const HEADING_INDENT = -10;

const isMarked = (text: string): boolean => HEADING.test(text) || BULLET.test(text);
const showsStructure = (text: string): boolean => isMarked(text) || NUMBERING.test(text) || /^[\s│├└]/.test(text);

/** Text that is copied from a word processor loses its indents. A new kind of mark then starts a deeper level. */
class MarkLevels {
  private readonly kinds = new Map<number, string[]>();
  private lastLetter = '';

  /** `top` has the kind that is above all others, if one is. */
  constructor(private readonly top: string[]) {}

  of(mark: string, indent: number): number {
    const kinds = this.kinds.get(indent) ?? this.top;
    const kind = this.kindOf(mark.replace(/\[.\]|\s/g, ''));
    if (kind === '' && this.top.length === 0) return 0;
    const level = kinds.includes(kind) ? kinds.indexOf(kind) : kinds.length;
    this.kinds.set(indent, [...kinds.slice(0, level), kind]);
    return level;
  }

  private kindOf(mark: string): string {
    if (!/^[a-z]+[.)]/i.test(mark)) return mark.replace(/\d+/, '1').replace(/^[*+]$/, '-');
    const isRoman = /^[ivx]/i.test(mark) && mark.charCodeAt(0) !== this.lastLetter.charCodeAt(0) + 1;
    if (!isRoman) this.lastLetter = mark;
    return mark.replace(/[a-z]+/, isRoman ? 'i' : 'a').replace(/[A-Z]+/, isRoman ? 'I' : 'A');
  }
}

/** The text and target of a label that is a Markdown link, perhaps with a note after it. */
function linkIn(label: string): [text: string, href: string] | [] {
  const middle = label.startsWith('[') ? label.indexOf('](') : -1;
  const end = label.slice(middle).search(/\)(?::?\s(?![^"]{0,200}"\)$)|$)/);
  const href = middle < 0 || end < 0 ? undefined : LINK_TARGET.exec(label.slice(middle + 2, middle + end))?.[1];
  return href === undefined ? [] : [label.slice(1, middle), href];
}

function pageOf(line: number, label: string): PageRecord {
  const [text, href] = linkIn(label);
  const title = (text ?? label).replace(/^(\*\*|__)(.+)\1$/, '$2').replace(/^([*`])([^*`]+)\1$/, '$2');
  if (href !== undefined) return { line, title, url: href === '' || href.startsWith('#') ? undefined : href };
  if (isRooted(label) && !/\s/.test(label)) return { line, url: label };
  const words = title.split(/\s/);
  const url = (words.at(-1) ?? '').replace(/^[(<](.*)[)>]$/, '$1');
  // The URL may only be mentioned, in a note such as "(was /courses)".
  if (words.length === 1 || !isRooted(url) || /^[^([]*[)\]]$/.test(url)) return { line, title };
  return {
    line,
    title: words
      .slice(0, -1)
      .join(' ')
      .trim()
      .replace(/\s?[-–—:|]$/, ''),
    url,
  };
}

/** Whether anything says that the lines are pages. Pasted text has its preview beside it. */
const isOfPages = ({ path, name, text }: Source): boolean =>
  path === null ||
  USUAL_NAME.test(name) ||
  linesOf(text).some((line) => showsStructure(line.text) || USUAL_PAGE.test(line.text) || pageOf(0, line.text).url);

/** Titles start with a capital, where their script has any. The first line of a table may be its header. */
function isCapitalised({ name, text }: Source): boolean {
  const lines = [...linesOf(text)];
  return !/\.[ct]sv$/i.test(name) && lines.filter((line) => /^\p{Ll}/u.test(line.text)).length < lines.length / 2;
}

/** Whether nearly all of the first lines could be titles of pages, or else notes between Markdown's headings and lists. */
function isOutline(source: Source): boolean {
  const written = [...linesOf(source.text.slice(0, 64 * 1024).replace(FRONT_MATTER, ''))].map(({ text }) => text);
  const lines = written.map((text) => text.replace(INDENT, '')).filter((text) => /[^\s\-=*_`]/.test(text));
  const isList = written.some(showsStructure) && lines.some((text) => /\p{L}/u.test(text));
  let [odd, sentences] = [0, 0];
  for (const text of lines) {
    const { title = '', url } = pageOf(0, text.replace(HEADING, '').replace(BULLET, '').replace(NUMBERING, ''));
    if (isList && (isMarked(text) ? IDENTIFIER : NUMBER).test(title) && !url) continue;
    if (!isMarked(text) && (title.length > 120 || (/[.!:。]$/.test(title) && title.split(' ').length > 5)))
      sentences += 1;
    else if ((title.length > LONGEST_LINE && !isMarked(text)) || isMoreThanUrl(url ?? '') || NOT_A_TITLE.test(title))
      odd += 1;
  }
  const hasHeadings = lines.some((text) => HEADING.test(text));
  // Indents and bullets are a sign of their own. Without them, only the titles are.
  const mostOdd = isList ? Math.max(lines.length / 5, lines.length > 2 ? 1 : 0) : lines.length / 20;
  return lines.length > 0 && odd <= mostOdd && sentences <= lines.length * (hasHeadings ? 0.6 : 0.25);
}

/** Indented text, a Markdown list or Markdown headings. An item may be a link, or end in its URL. */
export const outline: Format = {
  id: 'outline',
  isLoose: true,
  recognises: isOutline,
  async read(source, choices) {
    const records = noRecords('pages');
    const tree = new IndentedPages(records);
    const firstLine = FRONT_MATTER.exec(source.text)?.[0].split('\n').length ?? 0;
    const lines = [...linesOf(source.text)].flatMap(({ line, text }) => {
      if (line < firstLine) {
        if (text !== '---') setAside(records, line, () => t('prose'));
        return [];
      }
      const indent = INDENT.exec(text)?.[0] ?? '';
      return { line, text: text.slice(indent.length), indent: indent.replaceAll('\t', ' '.repeat(TAB_WIDTH)).length };
    });
    const headings = lines.filter(({ text }) => HEADING.test(text));
    const isMarkdown = headings.length > 1 || (headings.length > 0 && lines.some(({ text }) => BULLET.test(text)));
    const isNumbered = lines.filter(({ text }) => /^\d+[.\s]/.test(text)).length > lines.length / 2;
    const isLettered = SECOND_LETTER.test(source.text);
    // A single unmarked line before a list is more likely its caption than its parent.
    const hasUnmarked = lines
      .slice(1)
      .some(({ text, indent }) => indent === lines[0]?.indent && /\p{L}/u.test(text) && !showsStructure(text));
    const marks = new MarkLevels(hasUnmarked ? [''] : []);
    // A lone top heading is the name of the site, as the centre of a mind map is.
    const hasName = headings[0] === lines[0] && headings.filter(({ text }) => text.startsWith('# ')).length === 1;
    await eachIn(source, lines, ({ line, text, indent }) => {
      const heading = HEADING.exec(text);
      const numbering = isNumbered ? (NUMBERING.exec(text) ?? /^\d+\.?\s+/.exec(text)) : null;
      if (!/[^\s\-=*_`]/.test(text)) return;
      if (isMarkdown && !isMarked(text) && !numbering) setAside(records, line, () => t('prose'));
      else if (heading) {
        const page = pageOf(line, text.slice(heading[0].length));
        if (hasName && line === lines[0]?.line && text.startsWith('# ') && lines.length > 1) page.isHome = true;
        tree.addIndented(page, HEADING_INDENT + (heading[1]?.length ?? 0));
      } else {
        const isInitial = !isLettered && /^[a-z]+[.)]/i.test(text);
        const [mark = ''] = numbering ?? (isInitial ? null : BULLET.exec(text)) ?? [];
        const level = numbering?.[1] ? levelOfNumber(numbering[1]) : 0;
        const markLevel = marks.of(numbering ? '1.' : mark, indent);
        // Marks only tell apart the lines of one indent.
        tree.addIndented(pageOf(line, text.slice(mark.length)), indent + level + markLevel / 100);
      }
    });
    for (const page of records.pages) {
      const { url, line } = page;
      const isSourceFile = url !== undefined && !isRooted(url) && /\.mdx?(?:#|$)/i.test(url);
      if (isSourceFile) remark(records, line, () => own.outline('sourceFile', { url }));
      if (url) page.url = isSourceFile ? undefined : typedUrl(url, records, line);
    }
    if (choices.kind || choices.format || isOfPages(source)) return records;
    if (isCapitalised(source)) return { ...records, warnings: [own.outline('takenForTitles')] };
    const problem = {
      code: 'ambiguous-import',
      text: own.outline('bareLines'),
      alternatives: [{ kind: 'pages' }],
    } as const;
    return { ...records, problem };
  },
};
