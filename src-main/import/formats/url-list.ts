import { withScheme } from '@shared/base/address';
import { isDocument } from '@shared/base/documents';
import { noRecords, reject, remark } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { eachIn } from '../base/pace';
import { linesOf, mostLines, statementsOf, type Source } from '../base/source';
import {
  FILE_EXTENSION,
  isRooted,
  looksLikeUrl,
  isPlainUrl,
  isSpreadsheetError,
  isMoreThanUrl,
  isPlaceholder,
  looksLikePattern,
} from '../base/values';
import { listOfPages } from '../table/assumptions';
import { typedUrl } from '../table/cells';
import { messages as own } from '../table/messages';
import { readTable } from '../table/read-table';

const t = messages.common;

/** A URL and a count in either order, as `uniq -c` makes of a server's log. */
function hasCount(text: string): boolean {
  const words = text.split(/\s+/);
  return words.length === 2 && words.some(isRooted) && words.some((word) => /^\d[\d.,]*$/.test(word));
}

/** A key without its slash and a target, as in the text file of Apache's `RewriteMap`. */
const isMapEntry = (text: string): boolean => /^[a-z\d][^\s,;:]*\s+(?:\/|https?:)\S*$/.test(text);

/** `about /about` is a page with its title. */
const isMap = (source: Source): boolean =>
  mostLines(source, isMapEntry) && !/^(?:home[ \t]+\/|(\w+)[ \t]+\/\1\/?)\s*$/m.test(source.text.slice(0, 64 * 1024));

/** As a program writes a CSV file of one column. */
const unquoted = (text: string): string => text.replace(/^"(.*)"$/, '$1');

/** Words after a URL are more likely its title, unless they end as a file's name does. */
const isListed = (text: string): boolean =>
  isPlainUrl(text) || (isRooted(text) && (isDocument(text) || (FILE_EXTENSION.test(text) && !isMoreThanUrl(text))));

const BARE_PATH = /^[a-z\d][a-z\d_./-]*$/;

/** `about` is a word, but beside `about/team` a path without its first slash. */
function hasBarePaths(source: Source): boolean {
  if (!mostLines(source, (text) => BARE_PATH.test(text))) return false;
  const paths = new Set(Array.from(statementsOf(source.text.slice(0, 64 * 1024)), ({ text }) => text));
  return [...paths].some((path) => paths.has(/^([^/]+)\/./.exec(path)?.[1] ?? ''));
}

export const urlList: Format = {
  id: 'url-list',
  isLoose: true,
  recognises: (source) =>
    mostLines(source, (text) => isListed(unquoted(text)) || hasCount(text)) || isMap(source) || hasBarePaths(source),
  async read(source, choices) {
    if (mostLines(source, hasCount) || isMap(source)) {
      const rows = Array.from(statementsOf(source.text), ({ line, text }) => ({ line, cells: text.split(/\s+/) }));
      return readTable({ header: null, rows }, choices, source.pause);
    }
    const records = noRecords('pages');
    if (!choices.kind) records.assumptions.push(listOfPages());
    const isBare = hasBarePaths(source);
    await eachIn(source, linesOf(source.text), ({ line, text: written }) => {
      const text = written.trimStart();
      if (text.startsWith('#') && !isSpreadsheetError(text)) return;
      const url = typedUrl(unquoted(text), records, line);
      // A list of whole URLs comes from a program, and a star in one is a star.
      const isLiteral = /^https?:/.test(url) && !looksLikePattern(url.replaceAll('*', '')) && !url.includes('.*');
      if (looksLikePattern(url) && isLiteral) remark(records, line, () => own.rows('star', { url }));
      else if (looksLikePattern(url)) return reject(records, line, () => own.rows('pattern', { value: url }), url);
      const isPath = isBare && BARE_PATH.test(url);
      if ((!isPath && !looksLikeUrl(url)) || isPlaceholder(url) || isMoreThanUrl(url))
        return reject(records, line, () => t('notAUrl', { value: text }));
      if (url.includes(' ')) remark(records, line, () => own.rows('spaces', { url }));
      records.pages.push({ line, url: withScheme(url) });
    });
    return records;
  },
};
