import { literalExpression } from '@shared/expressions/syntax';
import { reject } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { addRule } from '../rules/add-rule';
import { messages as ruleMessages } from '../rules/messages';
import { addExpression } from '../rules/written-rule';
import { hasColumns } from '../table/header-row';
import { readPluginRows } from '../table/plugin-rows';

/** Paths are written from the site's home, which itself is exported as `//`. */
const inSite = (url: string, basePath: string): string =>
  /^(?:$|https?:|\/\/.)/i.test(url) || (basePath !== '' && url.startsWith(`${basePath}/`))
    ? url
    : url.replace(/^\/*/, () => `${basePath}/`);

/** The CSV export of Yoast SEO Premium, which tries plain rules before expressions, as Regraft does. */
export const yoast: Format = {
  id: 'yoast',
  recognises: (source) => hasColumns(source, ['origin', 'target', 'type', 'format']),
  read: (source, choices) =>
    readPluginRows(source, choices, (records, line, cell) => {
      const { basePath = '' } = choices;
      const [from, to, status, format] = [
        cell('origin'),
        inSite(cell('target'), basePath),
        cell('type') || '301',
        cell('format').toLowerCase(),
      ];
      if (from === '') reject(records, line, () => messages.common('noUrl'));
      else if (format === 'regex') {
        const expression =
          basePath === '' ? from : from.replace(/^\^(?:\\?\/(?![?*]))?/, () => `^${literalExpression(basePath)}/`);
        addExpression(records, { line, status, from: expression, to, flags: { ignoresSlash: false } });
      } else if (format === 'plain' || format === '')
        addRule(records, line, status, [{ from: inSite(from, basePath), to }], {
          flags: { ignoresSlash: true },
          takesSiteSlash: true,
        });
      else reject(records, line, () => ruleMessages.servers('comparison', { value: format }));
    }),
};
