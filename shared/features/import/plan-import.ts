import { parseAddress, withScheme } from '../../base/address';
import { withOtherSlash } from '../../base/paths';
import { refuse } from '../../base/refusal';
import type { Edit } from '../../editing/edit';
import type { Intent } from '../../editing/plan';
import type { Choose } from '../../merging/conflict';
import { Site } from '../../site/site';
import { Reconciler, type LiveDifference } from './differences';
import { FileLog } from './file-log';
import { mappingRowsOf, unknownUrlsOf } from './mapping-rows';
import { messages } from './messages';
import { groupNotes, notesOf } from './notes';
import { planHosts } from './origins';
import { planConfig } from './plan-config';
import { planMapping } from './plan-mapping';
import { planPages } from './plan-pages';
import { planRules } from './plan-rules';
import { planSheets } from './plan-sheet';
import { planTerms } from './plan-terms';
import { planOldUrls, planTraffic } from './plan-urls';
import type { Reading, RedirectRecord } from './records';
import { summaryOf, totalOf, type ImportReport } from './report';
import { markInventedHome } from './retire';

const t = messages.common;

export interface ImportIntent extends Intent {
  readonly report: ImportReport;
}

/** Takes a URL as a file has it, and perhaps with the other ending than the site's. */
export function isLivePage(site: Site, url: string): boolean {
  const address = parseAddress(withScheme(url));
  const key = address && site.hosts.keyOf(address);
  return key !== null && (site.liveAt(key) ?? site.liveAt(withOtherSlash(key))) !== undefined;
}

/** "Old URL, New URL" is how both redirects and plans are headed. Rules that start at live pages are more likely a plan. */
function offerMapping(site: Site, { reading: { columns, redirects }, assumptions }: FileLog): void {
  const startsAtPage = ({ hops: [hop] }: RedirectRecord): boolean => isLivePage(site, hop?.from ?? '');
  const sample = columns?.some(({ role }) => role === 'from') ? redirects.slice(0, 500) : [];
  if (sample.filter(startsAtPage).length > sample.length / 2)
    assumptions.unshift({ text: t('mayBePlan'), alternatives: [{ kind: 'mapping' }] });
}

/** Writes what the files say as one edit: settings, pages, the rules and figures that refer to them, and last any mapping. */
export function planImport(
  edit: Edit,
  given: readonly Reading[],
  earlier: readonly LiveDifference[] = [],
  choose: Choose = () => undefined,
): ImportIntent {
  const { site } = edit;
  const reconciler = new Reconciler(site, earlier);
  const readings = reconciler.reconcile(given);
  for (const { file, problem } of readings) if (problem) refuse(problem.code, `${file}: ${problem.text}`);
  const logs = readings.map((reading) => new FileLog(reading));
  planConfig(edit, logs);
  const hosts = planHosts(edit, readings);
  const { origins } = site.settings;

  const edited = planSheets(edit, logs, choose);
  const pages = planPages(edit, logs, choose);
  pages.counts.added += edited.added;
  pages.counts.updated += edited.updated;
  const mappingRows = logs.map((log) => mappingRowsOf(site, log));
  const unknown = logs.map((log, place) => unknownUrlsOf(site, log, mappingRows[place] ?? []));
  const current = planPages(edit, unknown, choose);
  for (const key of ['added', 'folders', 'files'] as const) pages.counts[key] += current.counts[key];
  const live = pages.live.concat(current.live);
  const terms = planTerms(edit, logs);
  const { counts: redirects, targets } = planRules(edit, logs, live);
  const oldUrls = planOldUrls(edit, logs.concat(unknown), targets);
  const { traffic, strays } = planTraffic(edit, logs, pages.rows, targets);
  const logged = readings.reduce((sum, reading) => sum + (reading.planTraffic?.(edit) ?? 0), 0);

  const published = live.length + redirects.added + redirects.updated + oldUrls > 0;
  if (published) markInventedHome(edit, live);

  for (const log of logs) offerMapping(site, log);
  const hasMapping = mappingRows.some((rows) => rows.length > 0);
  const rows = hasMapping ? edit.changeSet().after : undefined;
  const mapping = planMapping(edit, mappingRows.flat());

  const files = logs.map((log) => summaryOf(log, origins));
  const label = t('label', { count: readings.length, file: readings[0]?.file });
  const summary = {
    ...totalOf(files),
    published,
    pages: pages.counts,
    redirects,
    oldUrls: oldUrls + mapping.waiting,
    traffic: traffic + logged,
    terms,
    comments: readings.flatMap(({ reply }) => reply?.comments ?? []).length,
    approvals: readings.flatMap(({ reply }) => reply?.answers ?? []).filter(({ approved }) => approved).length,
    mapping,
    origins,
    hosts,
    conflicts: [edited, pages, current].flatMap(({ conflicts }) => conflicts),
    files,
  };
  const notes = notesOf(logs);
  let groups: ReturnType<typeof groupNotes> | undefined;
  const { vacated } = targets;
  const appeared = pages.appeared.concat(current.appeared);
  return {
    label,
    selection: [],
    onClash: hasMapping ? 'refuse' : 'suffix',
    choosesUrls: hasMapping,
    chosenBranches: edited.readdressed,
    keepsUrlsAsGiven: published,
    livePicture: published
      ? { name: label, urls: vacated.size > 0 ? live.filter(({ url }) => !vacated.has(url)) : live, rows }
      : undefined,
    report: {
      summary,
      notes,
      groups: () => (groups ??= groupNotes(notes)),
      strays,
      ...reconciler.conclude(readings, { ...pages, appeared }),
    },
  };
}

/** Refuses an import in which every row is rejected, or, when `strict`, any. */
export function checkRejections({ summary, notes }: ImportReport, strict: boolean): void {
  const note = notes.find(({ outcome }) => outcome === 'rejected');
  if (!note) return;
  const first = `${t('lineOf', { line: note.line, file: note.file })}: ${note.reason()}`;
  if (summary.rejected === summary.rows && summary.conflicts.length === 0)
    refuse('rejected-rows', t('nothingUsable', { first }));
  if (strict) refuse('rejected-rows', t('strict', { count: summary.rejected, first }));
}
