import { useEffect, useRef, type ReactNode } from 'react';
import type { Slices } from '../engine/use-slices';
import { useRowWindow } from './use-row-window';

const ROW_HEIGHT = 32;

interface Props<Row> {
  readonly label: string;
  readonly slices: Slices<Row>;
  readonly children: (row: Row, index: number) => ReactNode;
}

/** As `VirtualList`, for rows that hold buttons. */
export function ActionList<Row>({ label, slices: { total, rowAt, show }, children }: Props<Row>): ReactNode {
  const scroller = useRef<HTMLElement>(null);
  const { start, end, height, top } = useRowWindow(scroller, total, ROW_HEIGHT);
  useEffect(() => show(start, end), [show, start, end]);
  const indexes = Array.from({ length: end - start }, (_, offset) => start + offset);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- It scrolls.
    <section ref={scroller} className="virtual-list" aria-label={label} tabIndex={0}>
      <ul style={{ height, paddingTop: Math.max(0, top), overflow: 'clip' }}>
        {indexes.map((index) => {
          const row = rowAt(index);
          return (
            <li
              key={index}
              className="virtual-row"
              style={{ height: ROW_HEIGHT }}
              aria-posinset={index + 1}
              aria-setsize={total}
            >
              {row === undefined ? '…' : children(row, index)}
            </li>
          );
        })}
      </ul>
    </section>
  );
}
