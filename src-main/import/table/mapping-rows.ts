import { reject, remark, type MappingAction, type Records } from '@shared/features/import/records';
import { messages } from '../base/messages';
import { cellAt, type Row } from '../base/rows';
import { looksLikePattern, isPlaceholder, parseFlag, parseHttpCode, parseRedirectStatus } from '../base/values';
import { actionAskedBy, actionUnder, parseAction, targetInAction } from './actions';
import type { Cells } from './cells';
import { headerKey, knownHeader } from './headers';
import { messages as own } from './messages';
import { fieldReader } from './page-rows';

const t = messages.common;

const STATUS_WORD = /\b(?:30[1278]|410|temp(?:orary)?(?=\)|$| redirect))\b/i;
const OF_NEW_PLACE = /^(?:new|proposed|future|target)(?:parent|section)|^move(?:under|below)|^merge(?:with|into)/;

/** Whether a crawl found no page at the row's URL. Beside a new URL, 301 may as well be what it is to answer. */
function hasNoPage(answer: string, hasTarget: boolean): boolean {
  const code = parseHttpCode(answer) ?? 200;
  return code === 404 || (code >= 300 && code < 400 && !hasTarget);
}

/** A row without a new URL: "delete" or "same" may stand in its place, and anything else leaves the fate open. */
function actionWithoutTarget(said: MappingAction | undefined, target: string): MappingAction | undefined {
  const instead = parseAction(target);
  if (said === 'keep' || said === 'gone' || ((said ?? 'add') === 'add' && target === '')) return said;
  if (instead === 'gone' || (instead === 'keep' && said === undefined && !isPlaceholder(target))) return instead;
  return 'open';
}

export async function readMappingRows(cells: Cells, records: Records): Promise<void> {
  cells.require('from');
  cells.require('to', 'action');
  const readFields = fieldReader(cells);
  const heading = cells.nameOf('action');
  // They say where a page goes, but not by a URL.
  const hints = cells.columns.flatMap(({ name, role }, index) =>
    role === 'field' && (OF_NEW_PLACE.test(headerKey(name)) || knownHeader(name)?.role === 'to') ? [index] : [],
  );
  const answers = cells.columns.findIndex(({ name, role }) => role !== 'ignore' && knownHeader(name)?.role === 'code');
  // A sheet may have a column for each action instead, with a tick in one.
  const ticks = cells.columns.flatMap(({ name, role }, index) =>
    role === 'field' && !cells.has('action') && (actionAskedBy(name) ?? 'open') !== 'open'
      ? [{ name: name.replace('?', ''), index }]
      : [],
  );
  const wordsIn = (row: Row): string =>
    cells.of(row, 'action') ||
    ticks.flatMap(({ name, index }) => (parseFlag(cellAt(row, index)) ? name : [])).join(', ');
  await cells.eachRow((row) => {
    const { line } = row;
    const [source, words, code] = [cells.url(row, 'from'), wordsIn(row), cells.of(row, 'code')];
    const target = cells.url(row, 'to') || targetInAction(words);
    // `/blog/*` to `/news/*` is the move of a branch, which any move is.
    const isBranch = source.endsWith('/*') && target.endsWith('/*');
    const [from, to] = (
      [
        [source, 'from'],
        [target, 'to'],
      ] as const
    ).map(([url, role]) => (cells.isUrl(url, role) ? (isBranch ? url.slice(0, -2) || '/' : url) : undefined));
    const stated = parseRedirectStatus(STATUS_WORD.exec(words.split('/')[0] ?? '')?.[0] ?? code);
    const said = stated === 410 ? 'gone' : actionUnder(heading, words);
    const pattern = [from, to].find((url) => url !== undefined && looksLikePattern(url));
    const isNew = source === '' || isPlaceholder(source) || parseAction(source) === 'add';
    if (pattern) return reject(records, line, () => own.rows('pattern', { value: pattern }));
    if (said === undefined && words !== '' && !isPlaceholder(words))
      return reject(records, line, () => own.rows('unreadAction', { value: words }));
    if (from === undefined && (to === undefined || !isNew))
      return reject(records, line, () => (source === '' ? t('noUrl') : t('notAUrl', { value: source })));
    const hint =
      target ||
      (hints.map((index) => cellAt(row, index)).find((cell) => cell !== '' && parseFlag(cell) === undefined) ?? '');
    const newTitle = cells.of(row, 'newTitle') || undefined;
    // "Rename" beside a new title alone is of the title.
    const isRetitled = said === 'move' && target === '' && newTitle !== undefined;
    const needsUrl = said === 'move' && target === '' && !(isRetitled && /^rename/i.test(words));
    if (needsUrl && hint !== '' && !isPlaceholder(hint))
      return reject(records, line, () => own.rows('noWholeUrl', { value: hint }));
    const action = to === undefined ? actionWithoutTarget(isRetitled ? 'keep' : said, target) : said;
    if (action === 'open' && to === undefined)
      remark(records, line, () => (hint === '' ? own.rows('noTarget') : own.rows('waits', { value: hint })));
    records.mapping.push({
      line,
      from,
      to: action === 'gone' ? undefined : to,
      action,
      status: stated === null || stated === 410 ? 301 : stated,
      isOld: hasNoPage(cellAt(row, answers), to !== undefined),
      title: cells.of(row, 'title') || undefined,
      newTitle,
      fields: readFields(row),
    });
  });
}
