import { refuse, Refused } from '@shared/base/refusal';
import { LIMITS, MAX_BYTES } from '@shared/features/import/limits';
import { Unzip, UnzipInflate, unzipSync } from 'fflate';
import { checkRowCount, refuseSize } from './limits';
import { messages } from './messages';
import { causeOf } from './values';

const t = messages.common;

// The workbook library has no limits of its own, so a workbook is measured before it gets there.

/** Deflate packs about a thousand to one at most, so this much overshoots the limit by little. */
const STEP = 16 * 1024;
const ROW_OR_FILLED_CELL = /<(?:\w+:)?(?:row [^<>]*?\br="(\d+)"|c [^<>]*?\br="([A-Z]+)(\d+)"[^<>]*(?<!\/)>)/g;

export const columnNumber = (letters: string): number =>
  letters.split('').reduce((number, letter) => number * 26 + letter.charCodeAt(0) - 64, 0);

/** The library fills the whole rectangle up to the last row and column, however few cells are in it. */
function cellsSpannedBy(xml: string): number {
  let [rows, filledRows, lastColumn] = [0, 0, ''];
  for (const [, row, column, cellRow] of xml.matchAll(ROW_OR_FILLED_CELL)) {
    rows = Math.max(rows, Number(row ?? cellRow));
    if (column === undefined) continue;
    filledRows = Math.max(filledRows, Number(cellRow));
    if (column.length > lastColumn.length || (column.length === lastColumn.length && column > lastColumn))
      lastColumn = column;
  }
  checkRowCount(rows);
  return filledRows * columnNumber(lastColumn);
}

/** What a Mac or a file manager adds to an archive, and folders. */
const NO_CONTENT = /^__MACOSX\/|(?:^|\/)(?:\.DS_Store|Thumbs\.db)?$/;

function checkStatedSizes(bytes: Buffer): string[] {
  const names: string[] = [];
  let stated = 0;
  unzipSync(bytes, {
    filter({ name, originalSize }) {
      if ((stated += originalSize) > MAX_BYTES) refuseSize();
      if (!NO_CONTENT.test(name)) names.push(name);
      return false;
    },
  });
  return names;
}

function checkContents(bytes: Buffer): void {
  let [unpacked, cells] = [0, 0];
  const archive = new Unzip((member) => {
    const parts: Uint8Array[] = [];
    member.ondata = (error, part, isLast) => {
      if (error) throw error;
      if ((unpacked += part.length) > MAX_BYTES) refuseSize();
      if (!member.name.endsWith('.xml')) return;
      parts.push(part);
      if (isLast) cells += cellsSpannedBy(Buffer.concat(parts.splice(0)).toString('latin1'));
      if (cells > LIMITS.workbookCells) refuse('import-too-large', t('tooManyCells', { limit: LIMITS.workbookCells }));
    };
    member.start();
  });
  archive.register(UnzipInflate);
  for (let at = 0; at < bytes.length; at += STEP)
    archive.push(bytes.subarray(at, at + STEP), at + STEP >= bytes.length);
}

/** Lists its files. Goes by both the sizes that it states and those that it unpacks to, since either may be the larger. */
export function checkArchive(bytes: Buffer): string[] {
  try {
    const names = checkStatedSizes(bytes);
    checkContents(bytes);
    return names;
  } catch (error) {
    if (error instanceof Refused) throw error;
    return refuse('damaged-file', t('badArchive', { cause: causeOf(error) }));
  }
}
