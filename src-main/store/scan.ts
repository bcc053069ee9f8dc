import type { Database } from 'better-sqlite3';

/**
 * Visits a whole table in the order of its primary key. SQLite passes the columns straight to the function, which
 * is a third faster than having it return rows.
 */
export function scan<Columns extends unknown[]>(
  database: Database,
  table: string,
  columns: string,
  visit: (...columns: Columns) => void,
): void {
  const register = (each: (...columns: Columns) => void): unknown =>
    database.function('visit', { varargs: true, directOnly: true }, each as (...columns: unknown[]) => void);
  register(visit);
  try {
    database.prepare(`SELECT count(visit(${columns})) FROM ${table} NOT INDEXED`).get();
  } finally {
    // The connection would keep the visitor, and all that it holds.
    register(() => {});
  }
}
