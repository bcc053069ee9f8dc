import { decodeHTMLStrict } from 'entities/decode';
import type { Format } from '../base/format';
import { isJson, jsonItems, jsonText, property } from '../base/json';
import { knownHeader } from '../table/headers';
import { readTable } from '../table/read-table';
import { messages } from './messages';

const keysOf = (value: unknown): string[] => (typeof value === 'object' && value !== null ? Object.keys(value) : []);

/** A rule may list its sources, and WordPress gives a title as HTML under `rendered`. No other nested value is read. */
function cellOf(value: unknown, role: string | undefined): string {
  if (role === 'from' && Array.isArray(value)) return value.map(jsonText).join('\n');
  return jsonText(value) || (role === 'title' ? decodeHTMLStrict(jsonText(property(value, 'rendered'))) : '');
}

/** A list of flat objects, such as Regraft's own `redirects.json`, or of URLs. It is read as a table. */
export const json: Format = {
  id: 'json',
  isLoose: true,
  recognises: isJson,
  async read(source, choices) {
    const items = jsonItems(source).map(({ line, value }) => ({
      line,
      value: typeof value === 'string' ? { url: value } : value,
    }));
    const names = [...new Set(items.slice(0, 1000).flatMap(({ value }) => keysOf(value)))];
    const roles = names.map((name) => knownHeader(name)?.role);
    const rows = items.map(({ line, value }) => ({
      line,
      cells: names.map((name, index) => cellOf(property(value, name), roles[index])),
    }));
    const records = await readTable({ header: { line: 1, cells: names }, rows }, choices, source.pause);
    // A menu's items hold their children, which have the same keys.
    const holdsRows = (list: unknown): boolean => keysOf(property(list, 0)).some((key) => names.includes(key));
    for (const name of names.filter((each) => items.some(({ value }) => holdsRows(property(value, each)))))
      records.warnings.push(messages.json('nestedRows', { name }));
    return records;
  },
};
