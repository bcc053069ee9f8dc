import { daySchema } from '@shared/base/method';
import { InvalidArgumentError, Option } from 'commander';

export interface ClashOptions {
  readonly onClash?: 'refuse' | 'suffix';
}

export const onClashOption = (): Option =>
  new Option('--on-clash <what>', 'when a URL is taken: refuse, or add a number').choices(['refuse', 'suffix']);

/** For an option that may be given several times. */
export const collect = (value: string, earlier: readonly string[] = []): string[] => [...earlier, value];

/** A list that narrows a job. Without it the job takes everything, so the library refuses an empty one. */
export class NarrowingOption extends Option {}

export const narrowing = (flags: string, description: string): Option =>
  new NarrowingOption(flags, description).argParser(collect);

export function collectPair(text: string, earlier: readonly [string, string][] = []): [string, string][] {
  const equals = text.indexOf('=');
  if (equals < 1) throw new InvalidArgumentError('Write it as NAME=VALUE.');
  return [...earlier, [text.slice(0, equals), text.slice(equals + 1)]];
}

export const wholeNumber =
  (least: number) =>
  (text: string): number => {
    if (/^\d{1,15}$/.test(text) && Number(text) >= least) return Number(text);
    throw new InvalidArgumentError(`Write a whole number of ${least} or more.`);
  };

export function parseInteger(text: string): number {
  if (!/^-?\d{1,9}$/.test(text)) throw new InvalidArgumentError('Write a whole number.');
  return Number(text);
}

/** A day in UTC, from a date or a time in ISO 8601. */
export function parseDay(text: string): string {
  const isReal = daySchema.safeParse(text.slice(0, 10)).success && /^.{10}(?:$|T)/.test(text);
  const day = isReal ? new Date(text).toJSON()?.slice(0, 10) : undefined;
  if (!day) throw new InvalidArgumentError('Write a date as 2026-10-31.');
  return day;
}

export function parseSecondsAsMs(text: string): number {
  const milliseconds = Math.round(Number(text) * 1000);
  if (!(milliseconds >= 1 && milliseconds <= 3_600_000)) throw new InvalidArgumentError('Write seconds, such as 2.5.');
  return milliseconds;
}
