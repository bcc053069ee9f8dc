import { isSubtree, splitQuery } from '@shared/base/paths';
import { contentOf, lazyMap, type Lines } from '../base/content';
import { bannerOf } from '../base/hosts';
import { messages } from '../base/messages';
import { EVERY_ABILITY, SIGNATURE } from '../base/target';
import { allRows, EVERY_FLAG, isLiveRow, isPatternRow } from '../rules/dialect';
import type { ServerRows, RuleRow } from '../rules/dialect';
import { foldSlashes } from '../rules/folding';
import { rejectEscapes, rejectLength, warnIf, warnOfBacktracking } from '../rules/limits';
import { isMassRewrite, rewriteFields } from '../rules/mass-rewrites';
import * as rewrite from '../rules/mod-rewrite';
import { ruleTarget } from '../rules/rule-target';
import { bytesOf } from '../rules/spelling';

const t = messages.common;

const LABEL = 'Apache .htaccess';
const SLOW_FROM = 1000;
/** A longer segment cannot be a file's name, and Apache answers 403 before it reads the rules. */
const LONGEST_SEGMENT = 255;

const NOTES = `
1. Put \`.htaccess\` in the document root. If there is one already, paste these lines at its top, above the rules of your
   CMS, and keep them together: some of them skip a counted number of the others.
2. The server needs \`mod_rewrite\`, and \`AllowOverride FileInfo\` (or \`All\`) for that folder.

The rules take effect at once. A folder with rewrite rules in a \`.htaccess\` of its own needs \`RewriteOptions InheritBefore\`
there. Apache reads the file again for every request: above about 1,000 rules, use the \`apache\` target if you can.

${rewrite.PROXY_NOTE}`;

const baseNote = (basePath: string): string => `

This site lives below \`${basePath}/\`, so the file belongs in that folder and not in the document root.`;

/** `following` is how many of our rules come after this row's, for a live page to skip. */
function rulesOf(row: RuleRow, following: number, folder: string): rewrite.RewriteLines[] {
  if (isPatternRow(row)) return rewrite.patternRules(row);
  if (isMassRewrite(row)) return rewrite.answerRules(rewrite.massMatch(row), rewriteFields(row, rewrite.group));
  if (isSubtree(row.from)) return rewrite.subtreeRules(row, folder);
  if (!isLiveRow(row)) return rewrite.exactRules(row, folder);
  const match = rewrite.exactMatch(row, folder);
  if (following === 0 || !row.from.startsWith(folder)) return [];
  return [[...match.conditions, `RewriteRule ${match.pattern} - [S=${following}]`]];
}

function reject(row: RuleRow): string | null {
  const segments = isLiveRow(row) ? [] : splitQuery(row.from)[0].split('/');
  const longestSegment = segments.reduce((longest, segment) => Math.max(longest, bytesOf(segment).length), 0);
  return (
    rejectEscapes(row, LABEL, rewrite.REFUSED_ESCAPES) ??
    rewrite.rejectLongLines(rulesOf(row, 1, '/'), LABEL) ??
    rejectLength(longestSegment, LABEL, LONGEST_SEGMENT)
  );
}

/** The rules of each row, and how many there are in all. */
function allRules(plan: ServerRows): [rules: Lines, count: number] {
  const rows = allRows(plan);
  const folder = `${plan.basePath}/`;
  const first = plan.patterns.length > 0 ? [rewrite.ENCODE_PATH] : [];
  const following = new Uint32Array(rows.length);
  const count = rows.reduceRight((later, row, index) => {
    following[index] = later;
    return later + rulesOf(row, later, folder).length;
  }, 0);
  return [[first, lazyMap(rows, (row, index) => rulesOf(row, following[index] ?? 0, folder))], first.length + count];
}

export const htaccess = ruleTarget({
  id: 'htaccess',
  label: LABEL,
  expresses: EVERY_ABILITY,
  fold: foldSlashes,
  flags: EVERY_FLAG,
  livesInBase: true,
  reject,
  rejectPattern: (row) => rewrite.rejectLongLines(rewrite.patternRules(row), LABEL),
  hostNotes: () =>
    'Put each `.htaccess` in the document root of its own host, or in the folder of its base path if it has one. Two hosts\ncannot share one.',
  write(plan) {
    const [rules, count] = allRules(plan);
    const content = contentOf([
      bannerOf(plan.host),
      plan.basePath ? [`# base path: ${plan.basePath}`] : [],
      'RewriteEngine On',
      rewrite.skipOnLaterPasses(count),
      rules,
    ]);
    return {
      files: [{ name: '.htaccess', content, signature: SIGNATURE }],
      notes: NOTES + (plan.basePath && baseNote(plan.basePath)),
      warnings: [
        ...warnIf(count > SLOW_FROM, t('slowRules', { target: LABEL, count })),
        ...warnOfBacktracking(plan.patterns, LABEL),
      ],
    };
  },
});
