import { fieldOf, type Entry } from './entry';
import { messages } from './messages';
import type { Target } from './rows';

const t = messages.decisions;

export const DECISIONS = ['keep', 'rewrite', 'merge', 'retire'] as const;
export type Decision = (typeof DECISIONS)[number];

/** An import may have brought one in any case, or words of its own, which decide nothing. */
export function decisionOf(entry: Entry): Decision | undefined {
  const text = fieldOf(entry, 'decision')?.trim().toLowerCase();
  return text ? DECISIONS.find((each) => each === text) : undefined;
}

/** The field that says where a page's visitors go once it is merged or retired: `id:ID`, an outside URL, or `GONE`. */
export const GOES_TO = 'goes_to';
export const GONE = '410';

/** The entry that a value of `GOES_TO` names, if any. */
export function entryGoneTo(value: string): (Target & { kind: 'entry' }) | undefined {
  const [, id, tail] = /^id:([^?#]+)(.*)$/s.exec(value) ?? [];
  return id === undefined ? undefined : { kind: 'entry', id, ...(tail && { tail }) };
}

export const takesPageAway = (decision: string | undefined): decision is 'merge' | 'retire' =>
  decision === 'merge' || decision === 'retire';

/** An import may have brought a decision of its own, which is shown as it is. */
export const decisionLabel = (decision: string): string => (t.has(decision) ? t(decision) : decision);
