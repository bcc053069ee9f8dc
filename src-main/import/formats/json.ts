import { decodeHTMLStrict } from 'entities/decode';
import type { Format } from '../base/format';
import { isJson, jsonItems, jsonText, property } from '../base/json';
import { readTable } from '../table/read-table';
import { messages } from './messages';

const keysOf = (value: unknown): string[] => (typeof value === 'object' && value !== null ? Object.keys(value) : []);

/** A list of texts has a line for each, and WordPress gives a title as HTML under `rendered`. */
const cellOf = (value: unknown): string =>
  Array.isArray(value)
    ? value.map(jsonText).filter(Boolean).join('\n')
    : jsonText(value) || decodeHTMLStrict(jsonText(property(value, 'rendered')));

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
    const rows = items.map(({ line, value }) => ({
      line,
      cells: names.map((name) => cellOf(property(value, name))),
    }));
    const records = await readTable({ header: { line: 1, cells: names }, rows }, choices, source.pause);
    // A menu's items hold their children, which have the same keys.
    const holdsRows = (list: unknown): boolean => keysOf(property(list, 0)).some((key) => names.includes(key));
    for (const name of names.filter((each) => items.some(({ value }) => holdsRows(property(value, each)))))
      records.warnings.push(messages.json('nestedRows', { name }));
    return records;
  },
};
