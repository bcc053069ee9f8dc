// Readers put these in a target where the server has a variable. Unicode keeps them for a program's own use.

/** The request's whole path. */
export const PATH = '\uFDD0';
/** Any rest of the path, in a `Spelling`. */
export const REST = '\uFDD1';
/** Before a digit: that capture of the rule's last condition. */
export const OF_CONDITION = '\uFDD2';
/** The same, once that condition is known to be on the query. */
export const OF_QUERY = '\uFDD7';
/** At the start: a scheme and the request's own host. */
export const OWN_HOST = '\uFDD3';
/** Where the visitor's query stood. */
const QUERY = '\uFDD8';

/** Whether a target is a path or a whole URL, or starts with a variable that gives one. */
export const startsAtRoot = (target: string): boolean =>
  /^(?:\/|https?:)/i.test(target) || [PATH, OF_CONDITION, OWN_HOST].some((mark) => target.startsWith(mark));

/** The target without the variable for the visitor's query. Parameters that followed it keep their `?`. */
export const withoutVariable = (target: string, variable: RegExp): string =>
  target
    .replace(variable, QUERY)
    .replace(/^([^?\uFDD8]*)\uFDD8&/, '$1?')
    .replace(QUERY, '');

/** Puts text in place of `$0` to `$9`, or of the captures that follow another mark. */
export const withCaptures = (target: string, textOf: (group: number) => string | undefined, mark = '$'): string =>
  target.replace(/([$\uFDD2\uFDD7])(\d)/g, (whole, found: string, digit: string) =>
    found === mark ? (textOf(Number(digit)) ?? '') : whole,
  );

/** The names of an expression's groups, from the first. One without a name is undefined. */
export const groupNames = (expression: string): (string | undefined)[] =>
  Array.from(expression.matchAll(/\\.|\[(?:\\.|[^\]\\])*\]?|(\((?:\?P?<(\w+)>|(?!\?)))/g))
    .filter(([, opening]) => opening)
    .map(([, , name]) => name);

/** Servers match the decoded path, so these characters in one are part of a segment. */
export const escapeDelimiters = (path: string): string =>
  path.replace(/[?#]|(?<=\/)\*$/g, (mark) => `%${mark.charCodeAt(0).toString(16).toUpperCase()}`);
