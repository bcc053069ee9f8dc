import { appLanguage } from '@shared/base/i18n';
import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

export type Tone = 'neutral' | 'accent' | 'warning' | 'danger' | 'success';

export const formatCount = (count: number): string => count.toLocaleString(appLanguage());

/** Rounded down, so that 100% means all. */
export const formatPercent = (share: number): string =>
  share.toLocaleString(appLanguage(), { style: 'percent', roundingMode: 'floor' });

/** A percentage that may be far below one. */
export const formatShare = (share: number): string =>
  share.toLocaleString(appLanguage(), { style: 'percent', maximumSignificantDigits: 2 });

export function Badge({
  tone = 'neutral',
  title,
  children,
}: {
  tone?: Tone;
  title?: string;
  children: ReactNode;
}): ReactNode {
  return (
    <span className="badge" data-tone={tone} title={title}>
      {children}
    </span>
  );
}

/** A boxed remark. Screen readers are told of a `danger` at once. */
export function Notice({ tone = 'neutral', children }: { tone?: Tone; children: ReactNode }): ReactNode {
  return (
    <div className="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : undefined}>
      {children}
    </div>
  );
}

interface EmptyProps {
  readonly icon?: LucideIcon;
  readonly title: string;
  /** What to do next. */
  readonly hint?: string;
  /** Buttons. */
  readonly children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, hint, children }: EmptyProps): ReactNode {
  return (
    <div className="empty-state">
      {Icon && <Icon />}
      <strong>{title}</strong>
      {hint && <p className="muted">{hint}</p>}
      {children && <div className="row">{children}</div>}
    </div>
  );
}
