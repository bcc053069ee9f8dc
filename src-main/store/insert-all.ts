import type { Database } from 'better-sqlite3';
import { MODULUS, rowHash, withoutTrigger, type Cell } from './checksums';

export const ROWS_A_STATEMENT = 100;

/** For rows that are too many to hold at once. */
export function* inThousands<Item>(items: Iterable<Item>): Generator<Item[]> {
  const waiting: Item[] = [];
  for (const item of items) if (waiting.push(item) === 1000) yield waiting.splice(0);
  yield waiting;
}

/** Half a surrogate pair would be stored as another character than the one that was summed. */
const wellFormed = (cell: Cell): Cell => (typeof cell === 'string' ? cell.toWellFormed() : cell);

/** Handing SQLite a value costs as much as storing it, so a column that is alike in all rows is handed over once. */
function insertRows(database: Database, verb: string, rows: readonly (readonly Cell[])[]): void {
  const first = rows[0] ?? [];
  const varying = [...first.keys()].filter((at) => at === 0 || rows.some((cells) => cells[at] !== first[at]));
  const columns = first.map((_, at) => (varying.includes(at) ? `column${varying.indexOf(at) + 1}` : '?'));
  const values = first.filter((_, at) => !varying.includes(at));
  for (const cells of rows) for (const at of varying) values.push(cells[at] as Cell);
  const row = `(${'?,'.repeat(varying.length - 1)}?)`;
  const list = `${row},`.repeat(rows.length - 1) + row;
  database.prepare(`${verb} SELECT ${columns.join()} FROM (VALUES ${list})`).run(...values);
}

/** Writes many rows with few statements. `cellsOf` gives every column, in order and of the column's own type. */
export function insertAll<Item>(
  database: Database,
  verb: `${'INSERT' | 'REPLACE'} INTO ${string}`,
  items: readonly Item[],
  cellsOf: (item: Item) => readonly Cell[],
): void {
  const insert = (): number => {
    let sum = 0;
    for (let start = 0; start < items.length; start += ROWS_A_STATEMENT) {
      const rows = items.slice(start, start + ROWS_A_STATEMENT).map((item) => cellsOf(item).map(wellFormed));
      for (const cells of rows) sum = (sum + rowHash(...cells)) % MODULUS;
      insertRows(database, verb, rows);
    }
    return sum;
  };
  if (items.length < ROWS_A_STATEMENT) insert();
  else withoutTrigger(database, verb.slice(verb.lastIndexOf(' ') + 1), 'INSERT', insert);
}

/** Deletes the rows with these keys, in one statement. `rows` ends in the key's column: `baseline WHERE … AND key`. */
export function deleteAll(database: Database, rows: `${string} WHERE ${string}`, keys: readonly string[]): void {
  if (keys.length === 0) return;
  const remove = (): number => {
    const sql = `DELETE FROM ${rows} IN (SELECT value FROM json_each(?)) RETURNING *`;
    const removed = database.prepare<[string], Cell[]>(sql).raw().iterate(JSON.stringify(keys));
    let sum = 0;
    for (const cells of removed) sum = (sum - rowHash(...cells)) % MODULUS;
    return sum;
  };
  if (keys.length < ROWS_A_STATEMENT) remove();
  else withoutTrigger(database, rows.slice(0, rows.indexOf(' ')), 'DELETE', remove);
}

export function clearTable(database: Database, table: string): void {
  withoutTrigger(database, table, 'DELETE', () => {
    database.exec(`DELETE FROM ${table}; UPDATE checksums SET sum = 0 WHERE name = '${table}'`);
    return 0;
  });
}
