import type { ExportChoices, ExportPreview, exportsContract, ExportSummary } from '@shared/contract/exports';
import { sliceOf } from '@shared/contract/method';
import { requirePublication } from '@shared/publishing/find-publication';
import type { RuleSet } from '@shared/redirects/rule-set';
import type { Site } from '@shared/site/site';
import { defineMessages } from '@shared/text/messages';
import { beginningOf, sizeOf } from '../../export/content';
import { runInterruptibly } from '../../export/interruptible';
import type { ExportFile } from '../../export/target';
import { EXPORT_TARGETS, renderExport } from '../../export/targets';
import { writingSteps } from '../../export/write-files';
import { verifyServer } from '../../verify/verify-server';
import { draftRules, errorCount, siteName, unpublishedCount } from '../derived';
import type { Handlers } from '../handler';
import { keptByRequest } from '../kept';
import { rulesAsOf, rulesForGoingBack } from '../past-sites';
import type { Session } from '../session';

const t = defineMessages({
  en: { asking: 'Asking the server', writing: 'Writing the files' },
  'pt-BR': { asking: 'Consultando o servidor', writing: 'Gravando os arquivos' },
});

const CHARACTERS_SHOWN = 20_000;
const PROGRESS_INTERVAL_MS = 100;

/** The version of the site that is exported or verified. */
interface Version extends Pick<ExportSummary, 'asOf' | 'errorCount' | 'unpublishedCount'> {
  readonly site: Site;
  readonly rules: RuleSet;
}

function versionOf(session: Session, wanted: ExportChoices['asOf']): Version {
  if (wanted !== undefined) {
    const asOf = requirePublication(session.site.history, wanted);
    return { ...rulesForGoingBack(session, asOf.id), asOf, unpublishedCount: 0 };
  }
  return {
    site: session.site,
    rules: session.derived(draftRules).ruleSet(),
    errorCount: session.derived(errorCount),
    asOf: null,
    unpublishedCount: session.derived(unpublishedCount),
  };
}

/** Looking through the files of a preview, and then writing them, renders them once. */
const rendered = keptByRequest(async (session, { target, asOf, ...options }: Omit<ExportChoices, 'limit'>) => {
  const { site, rules, ...facts } = versionOf(session, asOf);
  const before = facts.asOf ? facts.asOf.id - 1 : site.history.lastId;
  const input = { rules, site, name: siteName(session), earlier: (): Site => rulesAsOf(session, before).site };
  return { rules, facts, result: await renderExport(target, input, options) };
}, 1);

function summaryOf({ rules, facts, result }: Awaited<ReturnType<typeof rendered>>, limit?: number): ExportSummary {
  const { files, unexpressed, warnings } = result;
  return {
    files: files.slice(0, limit).map(({ name, content }) => ({ name, size: sizeOf(content) })),
    fileCount: files.length,
    ruleCount: rules.redirects.length,
    unexpressed: unexpressed.slice(0, limit),
    unexpressedCount: unexpressed.length,
    warnings,
    ...facts,
  };
}

function shownOf({ name, content }: ExportFile): ExportPreview['shown'] {
  const text = beginningOf(content);
  if (text === null || text.length <= CHARACTERS_SHOWN) return { name, text, isWhole: text !== null };
  const lineEnd = text.lastIndexOf('\n', CHARACTERS_SHOWN);
  return { name, text: text.slice(0, lineEnd > 0 ? lineEnd : CHARACTERS_SHOWN), isWhole: false };
}

export const exportsHandlers: Handlers<typeof exportsContract> = {
  'export.targets': () =>
    EXPORT_TARGETS.map(({ id, label, expresses }) => ({
      id,
      label,
      holdsRules: expresses !== undefined,
      takesAliases: expresses?.aliases ?? false,
      takesCompact: expresses?.subtrees ?? false,
    })),

  async 'export.preview'({ session }, { show, limit, ...choices }) {
    const rendering = await rendered(session, choices);
    const { files, notes } = rendering.result;
    const file = files.find(({ name }) => name === show) ?? files[0];
    return { ...summaryOf(rendering, limit), notes, shown: file ? shownOf(file) : null };
  },

  async 'export.write'(context, { directory, limit, ...choices }) {
    const path = context.pathOf(directory);
    const rendering = await rendered(context.session, choices);
    const { files } = rendering.result;
    await context.shield();
    await runInterruptibly(writingSteps(path, files), context.signal, (done) =>
      context.reportProgress({ label: t('writing'), done, total: files.length }),
    );
    return summaryOf(rendering, limit);
  },

  async verify(context, { baseUrl, asOf, limit, ...options }) {
    const version = versionOf(context.session, asOf);
    let reportedAt = 0;
    const onProgress = (done: number, total: number): void => {
      if (done < total && Date.now() - reportedAt < PROGRESS_INTERVAL_MS) return;
      reportedAt = Date.now();
      context.reportProgress({ label: t('asking'), done, total });
    };
    const { signal } = context;
    const { findings, ...counts } = await verifyServer(version.rules, baseUrl, { ...options, signal, onProgress });
    return {
      ...counts,
      findings: sliceOf(findings, { offset: 0, limit }),
      unpublishedCount: version.unpublishedCount,
    };
  },
};
