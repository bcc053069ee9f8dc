import fs from 'node:fs';
import Sqlite from 'better-sqlite3';
import { codeOf } from './faults';
import { patiently } from './file-system';

/**
 * Takes `PATH.lock`, and returns what gives it back; null if another has it. It is SQLite's lock, which ends with its
 * process, so a file that a crash leaves behind holds up nobody.
 */
export function tryLock(path: string): (() => void) | null {
  const lock = new Sqlite(`${path}.lock`, { timeout: 0 });
  try {
    lock.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE');
  } catch (error) {
    lock.close();
    if (codeOf(error) === 'SQLITE_BUSY') return null;
    throw error;
  }
  return () => {
    lock.close();
    patiently(() => fs.rmSync(lock.name, { force: true }));
  };
}
