import { setFlagsFromString } from 'node:v8';

const HUGE_FROM = 300_000;

const letHeapGrowBy = (percent: number): void => setFlagsFromString(`--heap-growing-percent=${percent}`);

/**
 * Runs work that makes `rowCount` rows. V8 lets garbage grow to three times the live data, which for a million pages
 * is gigabytes; collecting sooner would only slow down a smaller site, or the making of a huge one.
 */
export function makingRows<Result>(rowCount: number, work: () => Result): Result {
  if (rowCount < HUGE_FROM) return work();
  letHeapGrowBy(100);
  try {
    return work();
  } finally {
    letHeapGrowBy(20);
  }
}
