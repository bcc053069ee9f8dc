import { Refused } from '@shared/base/refusal';
import {
  noRecords,
  reject,
  setAside,
  type MappedColumn,
  type ImportKind,
  type Records,
  remark,
} from '@shared/features/import/records';
import type { PageContent } from '@shared/model/rows';
import type { ReadingChoices } from '../base/format';
import { messages } from '../base/messages';
import { during, type Pause } from '../base/pace';
import { cellAt, isFilled, type Row } from '../base/rows';
import type { Source } from '../base/source';
import {
  isNoData,
  parseCount,
  looksLikeUrl,
  parseRedirectStatus,
  isMoreThanUrl,
  looksLikePattern,
} from '../base/values';
import { addRule } from '../rules/add-rule';
import { assumptionsOf } from './assumptions';
import { Cells } from './cells';
import { mapColumns } from './columns';
import { drupalRuleAdder, plainTarget } from './drupal-rule';
import { pacedTableOf, type Table } from './header-row';
import { TOTAL } from './headers';
import { readMappingRows } from './mapping-rows';
import { messages as own } from './messages';
import { readPageRows, takeCrawled } from './page-rows';
import { problemOf } from './questions';
import { hopsFrom, tableRuleAdder } from './table-rule';

const t = messages.common;

/** About how much of the time goes into cutting the text into cells. */
const SPLITTING_SHARE = 0.4;

async function readRedirectRows(cells: Cells, records: Records): Promise<void> {
  cells.require('from');
  cells.require('to');
  const addStored = drupalRuleAdder(cells, records);
  if (addStored) return cells.eachRow(addStored);
  const addRow = tableRuleAdder(cells, records);
  await cells.eachRow((row) => {
    const { line } = row;
    const sources = cells.sources(row);
    const [from = ''] = sources;
    const to = plainTarget(cells.url(row, 'to'));
    const code = parseRedirectStatus(cells.status(row));
    const isOpen = code !== null && code !== 410 && !cells.isUrl(to, 'to') && !/^\$\d/.test(to);
    if (from === '') reject(records, line, () => t('noUrl'));
    else if (cells.isLive(row) === false) setAside(records, line, () => t('disabled'));
    else if (cells.lacksSource(from) || (isMoreThanUrl(from) && !cells.isVerbatim) || /^[^/]*\s/.test(from))
      reject(records, line, () => t('notAUrl', { value: from }));
    else if (/^(?:410|gone)$/i.test(to) && !looksLikePattern(from))
      addRule(records, line, '410', hopsFrom(sources, null));
    else if (isOpen && (sources.length > 1 || looksLikePattern(from) || /\\|[*$]$/.test(from)))
      reject(records, line, () => t('noTarget'));
    // Such as the heading of a part of the sheet.
    else if (isOpen && !cells.isUrl(from, 'from')) reject(records, line, () => t('notAUrl', { value: from }));
    else if (isOpen) {
      records.oldUrls.push({ line, url: from, former: formerPage(cells, row) });
      remark(records, line, () => (to === '' ? own.rows('noTarget') : own.rows('waits', { value: to })));
    } else addRow(row, sources, to);
  });
}

async function readTrafficRows(cells: Cells, records: Records): Promise<void> {
  cells.require('url');
  cells.require('clicks');
  await cells.eachRow((row) => {
    if (/^(?:\(.*\))?$/.test(cells.of(row, 'url'))) return setAside(records, row.line, () => own.rows('notSet'));
    const url = cells.urlOrReject(row);
    if (url === null) return;
    const value = cells.of(row, 'clicks');
    const clicks = parseCount(value);
    if (clicks !== null) records.traffic.push({ line: row.line, url, clicks, cells: row.cells });
    else if (isNoData(value)) setAside(records, row.line, () => t('noNumber'));
    else reject(records, row.line, () => t('badNumber', { value }));
  });
}

const formerPage = (cells: Cells, row: Row): PageContent => ({
  title: cells.of(row, 'title'),
  h1: cells.of(row, 'heading'),
  description: cells.of(row, 'summary'),
});

async function readOldUrlRows(cells: Cells, records: Records, { kind }: ReadingChoices): Promise<void> {
  cells.require('url');
  await cells.eachRow((row) => {
    const url = cells.urlOrReject(row);
    const type = cells.of(row, 'contentType');
    if (url === null) return;
    if (/^(?:image|font)\/|css|javascript/.test(type)) setAside(records, row.line, () => t('notHtml', { type }));
    // Unless the user says that all are old, a list of errors also has URLs that are only locked or failing.
    else if (kind || !cells.has('code') || !takeCrawled(cells, row, url, records))
      records.oldUrls.push({
        line: row.line,
        url,
        clicks: parseCount(cells.of(row, 'clicks')) ?? undefined,
        cells: row.cells,
        former: formerPage(cells, row),
      });
  });
}

const READERS: Partial<Record<ImportKind, (cells: Cells, records: Records, choices: ReadingChoices) => Promise<void>>> =
  {
    mapping: readMappingRows,
    pages: readPageRows,
    redirects: readRedirectRows,
    traffic: readTrafficRows,
    'old-urls': readOldUrlRows,
  };

const isTotal = ({ cells }: Row): boolean =>
  cells.some((cell) => TOTAL.test(cell.trim())) && !cells.some((cell) => looksLikeUrl(cell.trim()));

function isWellFormed(row: Row, header: Row | null, mayTitleTotal: boolean, records: Records): boolean {
  const cells = row.cells.findLastIndex(isFilled) + 1;
  const columns = header?.cells.length ?? Infinity;
  if (row.broken) reject(records, row.line, () => t('badQuote'));
  else if (cells > columns && !isTotal(row)) reject(records, row.line, () => t('extraCells', { cells, columns }));
  else if (header?.cells.every((cell, index) => cell === row.cells[index])) {
    setAside(records, row.line, () => t('repeatedHeader'));
  } else if (!mayTitleTotal && isTotal(row)) {
    setAside(records, row.line, () => t('total'));
  } else return true;
  return false;
}

/** Names the columns that a format knows to be of no use. */
type Ignores = (column: MappedColumn) => boolean;

export async function readTable(
  table: Table,
  choices: ReadingChoices,
  pause: Pause,
  ignores?: Ignores,
): Promise<Records> {
  const mapped = {
    ...mapColumns(table, choices),
    hasHeader: table.header !== null,
    hasLinkColumn: table.hasLinkColumn,
    choices,
  };
  const { kind, guesses } = mapped;
  const columns = guesses.map(({ name, role, values: [example = ''], isChosen }): MappedColumn => {
    const column = { name, role, example };
    const isUnused = (role === 'field' && kind !== 'pages' && kind !== 'mapping') || ignores?.(column);
    return isUnused && !isChosen ? { ...column, role: 'ignore' } : column;
  });
  const read = READERS[kind];
  const records = { ...noRecords(read ? kind : 'pages'), columns };
  if (table.rows.length === 0) return { ...records, warnings: [t('empty')] };
  // The columns are worth showing despite a problem, so that the user can map them.
  const problem = problemOf(mapped);
  if (problem) return { ...records, problem };
  for (const row of table.titles ?? []) setAside(records, row.line, () => t('titleRow', { title: cellAt(row, 0) }));
  for (const { line } of table.further ?? []) setAside(records, line, () => own.rows('furtherTable'));
  // A planned page may be called Total, but a crawl has none without a URL.
  const mayTitleTotal = records.kind === 'pages' && !columns.some(({ role }) => role === 'code');
  const rows = table.rows.filter((row) => isWellFormed(row, table.header, mayTitleTotal, records));
  const cells = new Cells(rows, columns, pause, records);
  try {
    await read?.(cells, records, choices);
  } catch (error) {
    if (!(error instanceof Refused) || error.refusal.code !== 'missing-column') throw error;
    return { ...records, problem: { code: error.refusal.code, text: error.message, alternatives: [] } };
  }
  const lines = new Set(records.skipped.map(({ line }) => line));
  const urls = new Map(
    table.rows
      .filter(({ line }) => lines.has(line))
      .map((row) => [row.line, cells.of(row, 'url') || cells.of(row, 'from')]),
  );
  const skipped = records.skipped.map((note) => ({ ...note, url: urls.get(note.line) }));
  return { ...records, skipped, assumptions: assumptionsOf(mapped) };
}

/** A workbook's or delimited text's cells, and the pause for the rest of the reading. */
export async function splitTable(source: Source): Promise<{ table: Table; pause: Pause }> {
  const table = await pacedTableOf({ ...source, pause: during(source.pause, 0, SPLITTING_SHARE) });
  return { table, pause: during(source.pause, SPLITTING_SHARE, 1) };
}

export async function readTableIn(source: Source, choices: ReadingChoices, ignores?: Ignores): Promise<Records> {
  const { table, pause } = await splitTable(source);
  return readTable(table, choices, pause, ignores);
}
