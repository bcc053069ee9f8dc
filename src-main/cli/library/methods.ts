// The library's methods are read off the command line's own definitions, and a call is turned into a command line.
import { refuse } from '@shared/base/refusal';
import type { Command, Option } from 'commander';
import type { MethodPath } from '../../library/protocol';
import { NarrowingOption } from '../base/options';

export interface SiteMethod {
  readonly path: MethodPath;
  /** As typed: `['hosts', 'list']`. */
  readonly words: readonly string[];
  readonly command: Command;
}

export const camelCase = (name: string): string => name.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());

export const refuseUsage = (message: string): never => refuse('wrong-usage', message);

/** Every command that takes a site, parents first. */
export function methodsOf(parent: Command, parentWords: readonly string[] = []): SiteMethod[] {
  return parent.commands.flatMap((command) => {
    const words = [...parentWords, command.name()];
    const takesSite = command.registeredArguments[0]?.name() === 'site';
    return [...(takesSite ? [{ path: words.map(camelCase), words, command }] : []), ...methodsOf(command, words)];
  });
}

/** Each key of a method's options, with its flag or, for `--x` and `--no-x`, its two. */
export const optionsOf = (command: Command): Map<string, Option[]> =>
  Map.groupBy(
    command.options.filter((option) => option.long !== '--json' && option.long !== '--csv'),
    (option) => option.attributeName(),
  );

export const isRepeatable = ({ variadic, description }: Option): boolean => variadic || /repeat/.test(description);

/** Such as `--field <name=value>`. */
export const takesPairs = ({ flags }: Option): boolean => flags.includes('=');

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function textOf(value: unknown, name: string): string {
  if (typeof value === 'string' || typeof value === 'number') return String(value);
  return refuseUsage(`“${name}” cannot be ${JSON.stringify(value)}.`);
}

function valuesOf(option: Option, key: string, value: unknown): string[] {
  if (isRecord(value) && takesPairs(option))
    return Object.entries(value).map(([name, each]) => `${name}=${textOf(each, key)}`);
  if (!Array.isArray(value) || !isRepeatable(option)) return [textOf(value, key)];
  if (value.length > 0) return value.map((each) => textOf(each, key));
  if (option.description.includes('"" for none')) return [''];
  // A list that a script has filtered down to nothing must not stand for everything.
  return option instanceof NarrowingOption ? refuseUsage(`“${key}” is empty. Leave it out to mean all.`) : [];
}

function flagsFor(options: readonly Option[], key: string, value: unknown): string[] {
  if (typeof value === 'boolean' && !options.some(({ required }) => required))
    return options.flatMap(({ negate, long = '' }) => (negate === value ? [] : long));
  const option = options.find(({ required, optional }) => required || optional);
  if (!option) return refuseUsage(`“${key}” must be true or false.`);
  return valuesOf(option, key, value).map((text) => `${option.long}=${text}`);
}

/** The command line for a call: its arguments in the command's order, and then perhaps an object of options. */
export function commandLineFor({ words, path, command }: SiteMethod, site: string, args: readonly unknown[]): string[] {
  // JSON has made null of any argument that was undefined.
  const given = args.slice(0, args.findLastIndex((each) => each !== null) + 1);
  const options = isRecord(given.at(-1)) ? (given.pop() as Record<string, unknown>) : {};
  const known = optionsOf(command);
  const flags = Object.entries(options).flatMap(([key, value]) => {
    const choices = [...known.keys()].join(', ') || 'none';
    const own = known.get(key) ?? refuseUsage(`${path.join('.')} has no option “${key}”. It has: ${choices}.`);
    return flagsFor(own, key, value);
  });
  const declared = command.registeredArguments.slice(1);
  const operands = given.flatMap((value, index) => {
    const argument = declared[index] ?? declared.at(-1);
    const name = argument?.name() ?? 'options';
    if (value === null && !argument?.required && index === given.length - 1) return [];
    if (value === null) refuseUsage(`${path.join('.')} needs “${name}”.`);
    return (Array.isArray(value) && argument?.variadic ? value : [value]).map((each) => textOf(each, name));
  });
  // After `--`, a title that starts with a dash is no option.
  return [...words, '--json', ...flags, '--', site, ...operands];
}
