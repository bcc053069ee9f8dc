import type { Slices } from '../engine/use-slices';

const loadsNothing = (): void => {};

/** Feeds a virtualised list from rows that are all at hand. */
export const slicesOf = <Row>(rows: readonly Row[]): Slices<Row> => ({
  total: rows.length,
  rowAt: (index) => rows[index],
  show: loadsNothing,
});
