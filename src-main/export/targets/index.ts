import { firstFew } from '@shared/base/collections';
import { refuse } from '@shared/base/refusal';
import { compact } from '@shared/redirects/compact';
import { contentOf, lazyMap, type Content } from '../base/content';
import { EXPECTED_NOTES, expectedFile } from '../base/expected-file';
import { fileList, fileListName, hostListName } from '../base/file-list';
import { exportHosts, wholeUrl } from '../base/hosts';
import { messages } from '../base/messages';
import { SIGNATURE } from '../base/target';
import type { ExportFile, ExportHost, ExportInput, ExportOptions, ExportResult, ExportTarget } from '../base/target';
import { apache } from './apache';
import { audit } from './audit';
import { caddy } from './caddy';
import { cloudflareBulk } from './cloudflare-bulk';
import { cloudflarePages } from './cloudflare-pages';
import { csv, json } from './data';
import { drupal } from './drupal';
import { edge } from './edge';
import { haproxy } from './haproxy';
import { htaccess } from './htaccess';
import { html } from './html';
import { iis } from './iis';
import { links } from './links';
import { netlify } from './netlify';
import { nginx } from './nginx';
import { review } from './review';
import { sitemap } from './sitemap';
import { svg } from './svg';
import { vercel } from './vercel';
import { wordpress } from './wordpress';
import { xlsx } from './xlsx';

const t = messages.common;

// oxfmt-ignore
export const EXPORT_TARGETS: readonly ExportTarget[] = [
  nginx,
  apache,
  htaccess,
  caddy,
  haproxy,
  netlify,
  cloudflarePages,
  cloudflareBulk,
  vercel,
  edge,
  iis,
  html,
  wordpress,
  csv,
  json,
  drupal,
  sitemap,
  svg,
  xlsx,
  review,
  links,
  audit,
];

const EXAMPLES_SHOWN = 5;

async function renderCompacted(
  target: ExportTarget,
  input: ExportInput & ExportHost,
  options: ExportOptions,
): Promise<ExportResult> {
  const warn = (result: ExportResult, warning: string): ExportResult => ({
    ...result,
    warnings: [warning, ...result.warnings],
  });
  if (!target.expresses?.subtrees) {
    return warn(await target.render(input, options), t('notCompacted', { target: target.label }));
  }
  // A branch whose subtree rule the target cannot take keeps its exact rules.
  const excluded = new Set<string>();
  for (;;) {
    const { rules, added, standIns } = compact(input.rules, excluded);
    const result = await target.render({ ...input, rules }, options);
    const rejected = result.unexpressed.filter(({ from }) => standIns.has(from));
    for (const { from } of rejected) excluded.add(from);
    if (rejected.length > 0) continue;
    if (added.length === 0) return result;
    const examples = firstFew(
      added.map(({ from }) => wholeUrl(input, from)),
      EXAMPLES_SHOWN,
    );
    return warn(result, t('compacted', { count: added.length, examples }));
  }
}

function readme(target: ExportTarget, { notes, unexpressed }: ExportResult): ExportFile {
  const leftOut = ['', '## Left out', '', `${target.label} cannot express the rules for these URLs:`, ''];
  const content = contentOf([
    [`# ${target.label}`, '', `${SIGNATURE}.`, '', notes.trim()],
    unexpressed.length > 0 ? leftOut : [],
    lazyMap(unexpressed, ({ from }) => `    ${from}`),
  ]);
  return { name: 'README.md', content, signature: SIGNATURE };
}

const INSTALL_ALIKE = 'Install each in the same way, on the site that answers for that host.';

function hostNotes(target: ExportTarget, further: readonly ExportHost[]): string {
  const list = further.map(({ folder, rules: { origins, basePath } }) => {
    const below = basePath ? `, with the base path \`${basePath}/\`` : '';
    return `- \`${folder}/\` is for ${origins.join(', ')}${below}`;
  });
  const how = target.hostNotes?.(further[0]?.folder ?? '', further) ?? INSTALL_ALIKE;
  return `\n\n## Hosts\n\nEach further host has a folder of the export, with the same file names:\n\n${list.join('\n')}\n\n${how.trim()}`;
}

/** Keeps a file's name and content unmade until they are asked for: a former domain may have a million stubs. */
class FileInFolder implements ExportFile {
  constructor(
    private readonly folder: string,
    private readonly file: ExportFile,
  ) {}

  get name(): string {
    return `${this.folder}/${this.file.name}`;
  }

  get content(): Content {
    return this.file.content;
  }

  get signature(): string | undefined {
    return this.file.signature;
  }
}

/** The files of one export, README.md last. Nothing is written yet. */
export async function renderExport(targetId: string, input: ExportInput, asked: ExportOptions): Promise<ExportResult> {
  const target =
    EXPORT_TARGETS.find(({ id }) => id === targetId) ??
    refuse(
      'unknown-target',
      t('unknownTarget', { id: targetId, known: EXPORT_TARGETS.map(({ id }) => id).join(', ') }),
    );
  const options = { ...asked, aliases: asked.aliases || asked.canonical };
  const hosts = exportHosts(input.rules, input.furtherRules ?? []);
  const [main, ...others] = hosts;
  async function render(host: ExportHost): Promise<ExportResult> {
    if (!target.expresses) return target.render({ ...input, ...host }, options);
    const own = await (options.compact
      ? renderCompacted(target, { ...input, ...host }, options)
      : target.render({ ...input, ...host }, options));
    const served = { ...host, rules: own.served ?? host.rules };
    const expected = expectedFile(target, { host: served, hosts }, options, own.unexpressed);
    return { ...own, files: own.files.concat(expected), notes: own.notes.trimEnd() + EXPECTED_NOTES };
  }
  const further = others.filter(({ rules }) => target.takesHost?.(rules));
  let result = await render(main);
  if (further.length > 0) {
    const listed: ExportFile[][] = [];
    const { files, notes } = result;
    for (const host of further) {
      if (files.some(({ name }) => `${name}/`.startsWith(`${host.folder}/`))) {
        refuse('export-blocked', t('folderClash', { name: host.folder }));
      }
      const own = await render(host);
      const unexpressed = own.unexpressed.map(({ from, reason }) => ({ from: wholeUrl(host, from), reason }));
      const instructions = readme(target, { ...own, notes: own.notes + hostNotes(target, [host]), unexpressed });
      const ownFiles = own.files.filter(({ name }) => name !== fileListName(target.id)).concat(instructions);
      listed.push(ownFiles.map((file) => new FileInFolder(host.folder, file)));
      const warnings = [...new Set([...result.warnings, ...own.warnings])];
      result = { ...result, unexpressed: result.unexpressed.concat(unexpressed), warnings };
    }
    const list = fileList(listed.flat(), hostListName(target.id));
    result = { ...result, files: files.concat(listed.flat(), list), notes: notes + hostNotes(target, further) };
  }
  return { ...result, files: [...result.files, readme(target, result)] };
}
