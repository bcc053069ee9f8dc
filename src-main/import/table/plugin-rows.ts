import { noRecords, reject, type Records } from '@shared/features/import/records';
import type { ReadingChoices } from '../base/format';
import { messages } from '../base/messages';
import { paced } from '../base/pace';
import { cellAt } from '../base/rows';
import type { Source } from '../base/source';
import { typedUrl } from './cells';
import { pacedTableOf } from './header-row';
import { headerKey } from './headers';
import { readTableIn } from './read-table';

/** Reads a plugin's table of redirects, whose columns are fixed. `cell` takes a header as `headerKey` spells it. */
export async function readPluginRows(
  source: Source,
  choices: ReadingChoices,
  read: (records: Records, line: number, cell: (key: string) => string) => void,
): Promise<Records> {
  // Whoever names columns or another kind wants a table like any other.
  if (choices.columns?.length || (choices.kind ?? 'redirects') !== 'redirects') return readTableIn(source, choices);
  const records = noRecords('redirects');
  const { header, rows } = await pacedTableOf(source);
  const keys = header?.cells.map(headerKey) ?? [];
  await paced(
    () => source.pause(1),
    1,
    rows,
    (row) => {
      if (row.broken) reject(records, row.line, () => messages.common('badQuote'));
      else read(records, row.line, (key) => typedUrl(cellAt(row, keys.indexOf(key)), records, row.line));
    },
  );
  return records;
}
