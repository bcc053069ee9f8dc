import { formatDate } from '@shared/base/dates';
import type { AuditDays } from '@shared/features/audit/contract';
import { dayName, dayOf, DAY, formatDay, timeOf } from '@shared/features/audit/logged';
import { useState, type KeyboardEvent, type PointerEvent, type ReactNode } from 'react';
import { messages } from './messages';

const t = messages.chart;

const [FEWEST_DAYS, MOST_DAYS] = [14, 732];
/** The share of the width that a publication's name needs. */
const LABEL_SHARE = 0.14;
const STEPS = new Map([
  ['ArrowLeft', -1],
  ['ArrowDown', -1],
  ['ArrowRight', 1],
  ['ArrowUp', 1],
  ['PageDown', -7],
  ['PageUp', 7],
  ['Home', -MOST_DAYS],
  ['End', MOST_DAYS],
]);

type Totals = AuditDays['days'][number];

/** Each has its own scale, or the redirects would flatten the 404s. */
function Bars({
  series,
  columns,
}: {
  series: 'redirects' | 'notFound';
  columns: readonly (Totals | undefined)[];
}): ReactNode {
  const most = Math.max(1, ...columns.map((each) => each?.[series] ?? 0));
  const bar = (each: Totals | undefined, place: number): string =>
    each?.[series] ? `M${place + 0.1} 1h0.8v${-Math.max(0.04, each[series] / most)}h-0.8z` : '';
  return (
    <svg viewBox={`0 0 ${columns.length} 1`} preserveAspectRatio="none" data-series={series}>
      <path className="audit-gaps" d={columns.map((each, place) => (each ? '' : `M${place} 0h1v1h-1z`)).join('')} />
      <path d={columns.map(bar).join('')} />
    </svg>
  );
}

export function Chart({ days, publications }: AuditDays): ReactNode {
  const [pointed, setPointed] = useState<number | null>(null);
  const byDay = new Map(days.map((each) => [dayOf(timeOf(each.day)), each]));
  const last = dayOf(timeOf(days.at(-1)?.day ?? ''));
  const count = Math.min(MOST_DAYS, Math.max(FEWEST_DAYS, last - dayOf(timeOf(days[0]?.day ?? '')) + 1));
  const first = last - count + 1;
  const columns = Array.from({ length: count }, (_, place) => byDay.get(first + place));
  const marks = publications
    .map((each) => ({ ...each, at: (timeOf(each.date) / DAY - first) / count }))
    .filter(({ at }) => at >= 0 && at < 1);

  const place = Math.min(pointed ?? count, count - 1);
  const [name, totals] = [dayName(first + place), columns[place]];
  const names = marks.flatMap((each) => (each.date.startsWith(name) ? each.name : [])).join(', ');
  const reading = [
    t(totals ? 'day' : 'noLog', { ...totals, day: formatDate(name) }),
    names && t('published', { names }),
  ]
    .filter(Boolean)
    .join('; ');
  const pointAt = (wanted: number): void => setPointed(Math.max(0, Math.min(count - 1, wanted)));
  const onPointerMove = ({ clientX, currentTarget }: PointerEvent): void => {
    const { left, width } = currentTarget.getBoundingClientRect();
    pointAt(Math.floor(((clientX - left) / width) * count));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS.get(event.key);
    if (step === undefined) return;
    event.preventDefault();
    pointAt(place + step);
  };
  return (
    <div className="audit-chart">
      <div className="audit-legend small">
        {(['redirects', 'notFound'] as const).map((series) => (
          <div key={series}>
            <strong>{t(series)}</strong>
            <div className="muted">{t('most', { count: Math.max(...columns.map((each) => each?.[series] ?? 0)) })}</div>
          </div>
        ))}
      </div>
      <div
        className="audit-plot"
        role="slider"
        tabIndex={0}
        aria-label={t('label')}
        aria-valuemin={0}
        aria-valuemax={count - 1}
        aria-valuenow={place}
        aria-valuetext={reading}
        onPointerMove={onPointerMove}
        onPointerLeave={() => setPointed(null)}
        onKeyDown={onKeyDown}
      >
        <div className="audit-cursor" style={{ left: `${(100 * place) / count}%`, width: `${100 / count}%` }} />
        <Bars series="redirects" columns={columns} />
        <Bars series="notFound" columns={columns} />
        {marks.map(({ id, name: label, at }, index) => (
          <div
            key={id}
            className="audit-mark small"
            data-flipped={at > 1 - LABEL_SHARE || undefined}
            style={{ left: `${100 * at}%` }}
          >
            {(marks[index + 1]?.at ?? 2) - at > LABEL_SHARE && <span className="truncate">{label}</span>}
          </div>
        ))}
      </div>
      <div className="audit-axis row muted small">
        <span>{formatDay(first)}</span>
        <span className="grow truncate" title={reading}>
          {reading}
        </span>
      </div>
    </div>
  );
}
