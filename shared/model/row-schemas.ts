import { z } from 'zod';
import { splitOrigin, patternKey } from '../base/paths';
import { attempt } from '../base/refusal';
import { readExpression } from '../expressions/syntax';
import type { Rows, TableName, Rule } from './rows';
import { REDIRECT_STATUSES } from './rule-set';
import { settingsSchema, originSchema } from './settings-schema';

// A site file may come from anyone, and its URLs end up in server rules, so each must be spelled as we spell them.
export const CANONICAL_PATH = /^[\w\-.~!$&'()*+,;=:@/%]*(?:\?[!$-;=?-~]*)?$/;
const relativePath = z.string().regex(CANONICAL_PATH);
const path = relativePath.startsWith('/');

/** A canonical path, perhaps after a further host's origin. */
export function isUrlKey(text: string): boolean {
  const [origin, rest] = splitOrigin(text);
  return rest.startsWith('/') && CANONICAL_PATH.test(rest) && (origin === '' || originSchema.safeParse(origin).success);
}

const key = z.string().refine(isUrlKey);
const printable = z.string().regex(/^[!#-;=?-~]*$/);

/** Checked without being rebuilt, which would lose a key named `__proto__`. */
const recordOf = <Value>(value: z.ZodType<Value>): z.ZodType<Record<string, Value>> =>
  z.custom<Record<string, Value>>(
    (data) =>
      typeof data === 'object' && data !== null && Object.values(data).every((each) => value.safeParse(each).success),
  );

const wording = z.object({
  title: z.string(),
  menuTitle: z.string().optional(),
  summary: z.string().optional(),
  body: z.string().optional(),
  url: z.discriminatedUnion('mode', [
    z.object({ mode: z.enum(['auto', 'system', 'absent']) }),
    z.object({ mode: z.literal('slug'), slug: relativePath }),
    z.object({ mode: z.literal('pinned'), path: key }),
  ]),
  suffix: z.object({ number: z.int(), parent: z.string().nullable(), segment: z.string() }).optional(),
  held: z.literal(true).optional(),
  aliases: z.array(key).optional(),
});

const entry = wording.extend({
  id: z.string(),
  parent: z.string().nullable(),
  order: z.number(),
  type: z.string(),
  host: originSchema.optional(),
  assumed: z.literal(true).optional(),
  baseKnownAt: z.int().min(0).optional(),
  draft: z.literal(true).optional(),
  hiddenFromMenus: z.literal(true).optional(),
  audience: z.string().optional(),
  section: z.string().optional(),
  author: z.string().optional(),
  created: z.string().optional(),
  systemPath: path.optional(),
  sourceId: z.string().optional(),
  planned: z.object({ parent: z.string().nullable(), title: z.string(), key: z.string().optional() }).optional(),
  fields: recordOf(z.string()).optional(),
  translations: recordOf(wording.partial()).optional(),
});

const status = z.literal(REDIRECT_STATUSES);
const target = z.discriminatedUnion('kind', [
  z.object({
    kind: z.literal('entry'),
    id: z.string(),
    language: z.string().optional(),
    tail: printable.optional(),
    subtreeBase: z
      .string()
      .refine((base) => isUrlKey(`${base}/`))
      .optional(),
    template: printable.optional(),
  }),
  z.object({ kind: z.literal('url'), url: printable }),
  z.object({ kind: z.enum(['gone', 'undecided']) }),
]);

export const ruleFlagsSchema = z.object({
  query: z.literal('contains').optional(),
  ignoresCase: z.literal(true).optional(),
  ignoresSlash: z.literal(true).optional(),
  dropsQuery: z.literal(true).optional(),
});

function isSoundSource({ source, pattern }: Pick<Rule, 'source' | 'pattern'>): boolean {
  if (!pattern) return isUrlKey(source);
  const [origin] = splitOrigin(source);
  const read = attempt(() => readExpression(pattern.expression));
  return read.ok && read.value.expression === pattern.expression && source === patternKey(origin, pattern.expression);
}

const rule = z
  .object({
    source: z.string(),
    target,
    status,
    since: z.int(),
    ...ruleFlagsSchema.shape,
    pattern: z.object({ expression: z.string(), order: z.number() }).optional(),
    retired: z.object({ from: z.iso.date(), to: z.iso.date() }).optional(),
    origin: z.object({ file: z.string(), line: z.int() }).optional(),
    former: z
      .object({
        title: z.string(),
        h1: z.string(),
        description: z.string(),
        text: z.string(),
        linkTexts: z.array(z.string()),
      })
      .partial()
      .optional(),
  })
  .refine(isSoundSource);

export const ROW_SCHEMAS: { readonly [Name in TableName]: z.ZodType<Rows[Name]> } = {
  // Format 1 has neither a base path nor hosts.
  settings: z.preprocess((row) => ({ basePath: '', hosts: [], ...Object(row) }), settingsSchema),
  entries: entry,
  rules: rule,
  fates: z.object({ target, status }),
  traffic: z.object({ clicks: z.number(), isLogged: z.literal(true).optional() }),
};
