// What the server answered, by any of Screaming Frog's exports: a tab's, or a report that has a chain in each row.
import { parseAddress } from '@shared/base/address';
import { addTo } from '@shared/base/collections';
import { splitOrigin } from '@shared/base/paths';
import { noRecords, setAside, type Records } from '@shared/features/import/records';
import { sourceOfAnswers, type AskedUrl } from '../../logs/asked';
import { messages } from '../../logs/messages';
import type { ObservedRecords, ObservedSite, Observations } from '../base/format';
import { cellAt, type Row } from '../base/rows';
import type { Table } from '../table/header-row';
import { anyOf, CRAWLER_HEADERS, headerKey } from '../table/headers';

const t = messages.reports;

const MOST_HOPS = 20;

/** A number after a header is that of a hop. */
const IN_ENGLISH = Object.entries(CRAWLER_HEADERS).map(
  ([english, words]) => [new RegExp(`^(?:${anyOf(words)})(?=\\d*$)`), english] as const,
);

export const englishKey = (name: string): string =>
  IN_ENGLISH.reduce((key, [words, english]) => key.replace(words, english), headerKey(name));

function canonical(text: string, base?: string): string | null {
  const address = text === '' ? null : parseAddress(URL.parse(text, base)?.href ?? text);
  return address && (address.origin ?? '') + address.path + address.query;
}

function answerReader({ header }: Table): (row: Row) => AskedUrl[] {
  const columns = new Map(header?.cells.map((name, index) => [englishKey(name), index] as const).reverse());
  return (row) => {
    const cell = (...names: string[]): string =>
      cellAt(row, names.map((name) => columns.get(name)).find((at) => at !== undefined) ?? -1);
    const answers: AskedUrl[] = [];
    let url = canonical(cell('address'));
    for (let hop = 1; url !== null && hop <= MOST_HOPS; hop += 1) {
      const of = (...names: string[]): string =>
        cell(...names.flatMap((name) => (hop === 1 ? [name, `${name}1`] : name + hop)));
      const written = of('statuscode') || (url === canonical(cell('finaladdress')) ? cell('finalstatuscode') : '');
      if (!/^[1-5]\d\d(?:[.,]0+)?$/.test(written)) break;
      const location = written.startsWith('3') ? canonical(of('redirecturl', 'redirecturi'), url) : null;
      const [title, h1] = hop === 1 ? [cell('title1'), cell('h11')] : [];
      answers.push({
        url,
        status: Number(written.slice(0, 3)),
        location,
        wording: title || h1 ? { title, h1 } : undefined,
      });
      url = location;
    }
    return answers;
  };
}

/** The origin that most of them are on. */
function originOf(answers: readonly AskedUrl[]): string {
  const counts = new Map<string, number>();
  for (const { url } of answers) addTo(counts, splitOrigin(url)[0]);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0] ?? '';
}

function observationsOf(name: string, all: readonly AskedUrl[], copy?: string): Observations {
  const onSite = (url: string): string =>
    copy !== undefined && url.startsWith(`${copy}/`) ? url.slice(copy.length) : url;
  const byUrl = new Map(all.map((each) => [each.url, each]));
  const kept = [...byUrl.values()].filter(({ url }) => copy === undefined || onSite(url) !== url);
  const answers = kept.map((each) => ({
    ...each,
    url: onSite(each.url),
    location: each.location && onSite(each.location),
  }));
  const date = new Date().toISOString();
  return (publication) =>
    sourceOfAnswers({ kind: 'report', name, date }, { publication, isCopy: copy !== undefined }, answers);
}

/** A report that is only to be set against the plan. One of another origin is of a copy of the site. */
export function reportAsObservations(table: Table, name: string, site: ObservedSite | undefined): ObservedRecords {
  const [records, read] = [noRecords('observations'), answerReader(table)];
  const answers = table.rows.flatMap((row) => {
    const some = read(row);
    if (some.length === 0) setAside(records, row.line, () => t('noAnswer'));
    return some;
  });
  const origin = originOf(answers);
  const copy = site && !answers.some(({ url }) => site.isOwn(url)) ? origin : undefined;
  if (copy) records.warnings.push(t('isCopy', { origin }));
  const observations = observationsOf(name, answers, copy);
  const source: Observations = (publication) => ({ ...observations(publication), isRenewed: false });
  return {
    ...records,
    observedRows: table.rows.length - records.skipped.length,
    source: answers.length > 0 ? source : undefined,
  };
}

/** A report that is imported into a published site is also kept for the audit. */
export function withObservations(
  records: Records,
  table: Table,
  name: string,
  site: ObservedSite | undefined,
): ObservedRecords {
  const answers = site?.isPublished ? table.rows.flatMap(answerReader(table)) : [];
  if (!site || answers.length === 0) return records;
  const isOwn = answers.some(({ url }) => site.isOwn(url));
  const text = isOwn ? t('mayAudit') : t('mayBeCopy', { origin: originOf(answers) });
  if (site.isLaunched || !isOwn) records.assumptions.push({ text, alternatives: [{ kind: 'observations' }] });
  return isOwn ? { ...records, source: observationsOf(name, answers) } : records;
}
