import { isUtf8 } from 'node:buffer';
import fs from 'node:fs';
import { join } from 'node:path';
import { once } from '@shared/base/collections';
import { sliceOf } from '@shared/base/method';
import { encodePath } from '@shared/base/paths';
import { refuse } from '@shared/base/refusal';
import type { RelinkEdit, RelinkResult } from '@shared/features/links/contract';
import type { Leads } from '@shared/features/links/leads';
import { isMarkdown, Retargeter, type FileLinks } from '@shared/features/links/retarget';
import type { Site } from '@shared/site/site';
import { getEncoding } from 'encoding-sniffer';
import { filesIn, HTML_FILE } from '../crawl/folder-files';
import { renameFile } from '../store/file-system';
import { diffOf } from './diff';
import { escaped, linksInHtml, linksInMarkdown, mentionsIn, unescaped } from './find-links';
import { messages } from './messages';

const t = messages.common;

const LARGEST_BYTES = 20 * 2 ** 20;
const FILES_BETWEEN_PAUSES = 50;
/** Its path, query and fragment as written. The `#` of `&#38;` starts no fragment. */
const PARTS = /^((?:&#|[^?#])*)(\?(?:&#|[^#])*)?(#.*)?$/s;
/** The ways in which Jekyll is given a path from the site's root. One of the groups is that path. */
const JEKYLL_PATH =
  /^(?:(?:\{\{ *site\.(?:base)?url *\}\})+(\/[^{]*)|\{\{ *["'](\/[^"'{]*)["'] *\| *(?:relative|absolute)_url *\}\})$/d;

interface Splice {
  readonly start: number;
  readonly from: string;
  readonly to: string;
}

export interface RelinkedFile {
  readonly path: string;
  readonly splices: readonly Splice[];
}

// A file is handled as Latin-1, one character a byte, so that all but the links stays the same in any encoding.
const bytesOf = (path: string): string => fs.readFileSync(path, 'latin1');

function spliced(text: string, splices: readonly Splice[]): string {
  let [result, done] = ['', 0];
  for (const { start, from, to } of splices) {
    result += text.slice(done, start) + to;
    done = start + from.length;
  }
  return result + text.slice(done);
}

/** What turns a file's bytes into text. Throws the reason why it cannot be relinked. */
function decoderFor(text: string): (part: string) => string {
  const bytes = Buffer.from(text, 'latin1');
  const encoding = isUtf8(bytes) ? 'utf-8' : getEncoding(bytes);
  if (/^utf-16/i.test(encoding) || text.includes('\0')) throw new Error(t('notBytes'));
  const decoder = new TextDecoder(encoding, { ignoreBOM: true });
  return (part) => decoder.decode(Buffer.from(part, 'latin1'));
}

function relinkFile(
  name: string,
  text: string,
  retargeterFor: (links: FileLinks) => Retargeter,
): { edits: RelinkEdit[]; splices: Splice[]; diff(): string } {
  const decode = decoderFor(text);
  const { links, base } = isMarkdown(name) ? linksInMarkdown(text, /\.mdx$/i.test(name)) : linksInHtml(text);
  const hrefs = once(() => links.map(({ start, end, syntax }) => unescaped(decode(text.slice(start, end)), syntax)));
  const retargeter = retargeterFor({ base: base && decode(base), hrefs });
  const [edits, splices]: [RelinkEdit[], Splice[]] = [[], []];
  let [line, counted] = [1, 0];
  const mentions = new Set(mentionsIn(text, links));
  for (const link of [...links, ...mentions].sort((a, b) => a.start - b.start)) {
    const { syntax } = link;
    const whole = text.slice(link.start, link.end);
    const inner = retargeter.isAtRoot ? JEKYLL_PATH.exec(whole)?.indices?.findLast(Boolean) : undefined;
    const [start, from] = [link.start + (inner?.[0] ?? 0), whole.slice(...(inner ?? []))];
    let verdict = retargeter.retarget(unescaped(decode(from), syntax));
    if (mentions.has(link) || from.includes('\n')) verdict = verdict?.parts && { why: 'not-a-link' };
    else if (inner && verdict?.parts?.path.startsWith('/') === false) verdict = { why: 'template' };
    if (!verdict) continue;
    for (; counted < start; counted += 1) if (text[counted] === '\n') line += 1;
    const [, , query = '', fragment = ''] = PARTS.exec(from) ?? [];
    const spelled = (part: string | null, written: string): string => (part === null ? written : escaped(part, syntax));
    const { parts, why } = verdict;
    const to = parts && escaped(parts.path, syntax) + spelled(parts.query, query) + spelled(parts.fragment, fragment);
    edits.push({ file: name, line, from: decode(from), to: to === undefined ? null : decode(to), why });
    if (to !== undefined) splices.push({ start, from, to });
  }
  return { edits, splices, diff: () => diffOf(name, decode(text), decode(spliced(text, splices))) };
}

/** Reads every file, and writes none. `pause` gives the site as it is now, and may throw to stop. */
export async function planRelink(
  folder: string,
  { limit, withDiff }: { limit?: number; withDiff?: boolean },
  pause: (done: number, total: number) => Promise<{ site: Site; leads: Leads }>,
): Promise<{ result: RelinkResult; files: RelinkedFile[] }> {
  if (!fs.statSync(folder, { throwIfNoEntry: false })?.isDirectory())
    refuse('no-such-folder', t('noFolder', { folder }));
  const all = [...filesIn(folder)];
  const names = all.filter((name) => HTML_FILE.test(name) || isMarkdown(name));
  if (names.length === 0) refuse('no-pages', t('noFiles', { folder }));
  let now = await pause(0, names.length);
  const urlOf = (name: string): string => `${now.site.hosts.main.basePath}/${encodePath(name)}`;
  const present = new Set(all.map(urlOf));
  const files: RelinkedFile[] = [];
  const [changes, left]: [RelinkEdit[], RelinkEdit[]] = [[], []];
  const unread: RelinkResult['unread'][number][] = [];
  let diff = '';
  for (const [index, name] of names.entries()) {
    if (index % FILES_BETWEEN_PAUSES === FILES_BETWEEN_PAUSES - 1) now = await pause(index, names.length);
    const path = join(folder, name);
    let text: string;
    try {
      if (fs.statSync(path).size > LARGEST_BYTES) throw new Error(t('tooLarge'));
      decoderFor((text = bytesOf(path)));
    } catch (error) {
      unread.push({ file: name, reason: (error as Error).message });
      continue;
    }
    const file = relinkFile(
      name,
      text,
      (links) => new Retargeter(now.site, now.leads, urlOf(name), (url) => present.has(url), links),
    );
    for (const edit of file.edits) (edit.to === null ? left : changes).push(edit);
    if (file.splices.length === 0) continue;
    files.push({ path, splices: file.splices });
    if (withDiff) diff += file.diff();
  }
  const range = { offset: 0, limit };
  const counts = { files: names.length - unread.length, changedFiles: files.length };
  return { files, result: { ...counts, changes: sliceOf(changes, range), left: sliceOf(left, range), unread, diff } };
}

/** Each file is replaced whole, and none is unless all could be written beside it first. */
export function writeRelinked(files: readonly RelinkedFile[]): void {
  const partialOf = (path: string): string => `${path}.${process.pid}.partial`;
  try {
    for (const { path, splices } of files) {
      const text = bytesOf(path);
      if (!splices.every(({ start, from }) => text.startsWith(from, start))) throw new Error(t('changed', { path }));
      fs.writeFileSync(partialOf(path), spliced(text, splices), 'latin1');
      fs.chmodSync(partialOf(path), fs.statSync(path).mode);
    }
    for (const { path } of files) renameFile(partialOf(path), path);
  } catch (error) {
    for (const { path } of files) fs.rmSync(partialOf(path), { force: true });
    refuse('unwritable-file', t('unwritable', { cause: (error as Error).message }));
  }
}
