import { encodePath } from '@shared/base/paths';
import { setAside, type PageRecord } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { addRule } from '../rules/add-rule';
import { hasColumns } from '../table/header-row';
import { readTableIn } from '../table/read-table';

/** The CSV of `dump-pages.sql` or `dump-terms.sql`: one row for each translation and alias, which may be empty. */
export const drupalPages: Format = {
  id: 'drupal-pages',
  recognises: (source) => hasColumns(source, ['alias', 'pathauto']),
  async read(source, choices) {
    const records = await readTableIn(source, choices);
    const pages: PageRecord[] = [];
    for (const page of records.pages) {
      page.lacksLanguagePrefix = true;
      if (page.id !== undefined && /^\d+$/.test(page.id)) page.systemPath ??= `/node/${page.id}`;
      // An alias is plain text, in which `?`, `#` and `%` are characters like any other.
      if (page.url?.startsWith('/')) page.url = encodePath(page.url);
      const { line, url: from, systemPath: to, language, fields } = page;
      if (!fields?.superseded || !from || !to) pages.push(page);
      else if (page.draft) setAside(records, line, () => messages.common('notLive', { status: 0 }), from);
      else addRule(records, line, '301', [{ from, to }], { language });
    }
    return { ...records, pages };
  },
};
