import { literalExpression } from '@shared/expressions/syntax';
import { reject, setAside } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { addRule } from '../rules/add-rule';
import { messages as ruleMessages } from '../rules/messages';
import { inFolder, keepingRest } from '../rules/scopes';
import { addExpression } from '../rules/written-rule';
import { hasColumns } from '../table/header-row';
import { readPluginRows } from '../table/plugin-rows';

const t = messages.common;

/** The plugin compares the path without its outer slashes, and so the text too. */
const COMPARISONS: Readonly<Record<string, (text: string, folder: string) => string>> = {
  start: (text, folder) => `^${folder}${text}`,
  contains: (text, folder) => `^${folder}.*${text}`,
  end: (text, folder) => `^${folder}.*${text}/?$`,
};

/** An end that would not take a final slash, which the plugin never shows to an expression. */
const CLOSED_END = /(?<![\\/]|\/[?*)]|\.[*+]\??\){0,3}\??)\$$/;

/** The CSV export of Rank Math's redirections. */
export const rankMath: Format = {
  id: 'rank-math',
  recognises: (source) => hasColumns(source, ['source', 'matching', 'destination']),
  read: (source, choices) =>
    readPluginRows(source, choices, (records, line, cell) => {
      const { basePath = '' } = choices;
      const [from, to, matching] = [cell('source'), cell('destination'), cell('matching').toLowerCase() || 'exact'];
      const rule = {
        line,
        status: cell('type') || '301',
        to,
        flags: { ignoresCase: false, ignoresSlash: false, dropsQuery: false },
      };
      const compare = Object.hasOwn(COMPARISONS, matching) ? COMPARISONS[matching] : undefined;
      if (from === '') reject(records, line, () => t('noUrl'));
      else if (/^(?:inactive|trashed)$/i.test(cell('status'))) setAside(records, line, () => t('disabled'));
      else if (!/^(?:active)?$/i.test(cell('status')))
        reject(records, line, () => ruleMessages.servers('onOrOff', { value: cell('status') }));
      // In a file for the plugin's import, this word removes the redirection.
      else if (to === 'DELETE') setAside(records, line, () => t('notARedirect'));
      else if (matching === 'exact') {
        const flags = { ...rule.flags, ignoresSlash: true, ignoresCase: cell('ignore').toLowerCase() === 'case' };
        addRule(records, line, rule.status, [{ from: from.replace(/^(?!https?:)\/?/i, () => `${basePath}/`), to }], {
          flags,
        });
      } else if (matching === 'regex') {
        const { expression, target } = keepingRest({
          expression: from.replace(CLOSED_END, '/?$$'),
          target: to.replace(/\\(?=\d)/g, '$$'),
        });
        addExpression(records, {
          ...rule,
          from: inFolder(expression.replace(/^\^\//, '^'), `${basePath}/`),
          to: target,
        });
      } else if (compare) {
        const text = literalExpression(from.replace(/^\/|\/$/g, ''));
        addExpression(records, { ...rule, from: compare(text, literalExpression(`${basePath}/`)) });
      } else reject(records, line, () => ruleMessages.servers('comparison', { value: matching }));
    }),
};
