import { isOutside, splitFragment } from '@shared/base/address';
import { isTemporary } from '@shared/model/rule-set';
import { escapeUTF8 as escapeHtml } from 'entities';
import { ANSWERS_FILE } from '../../verify/answers-file';
import { lazyMap } from '../base/content';
import { fileList, fileListName } from '../base/file-list';
import { FileNames, illegalOnWindows } from '../base/file-names';
import { messages } from '../base/messages';
import { SIGNATURE } from '../base/target';
import type { ExportFile, ExportOptions, ExportTarget, Unexpressed } from '../base/target';
import type { ServerRows, RuleRow, WrittenFiles } from '../rules/dialect';
import { foldCase, foldSlashes } from '../rules/folding';
import { rejectLength, warnIf } from '../rules/limits';
import { ruleTarget } from '../rules/rule-target';
import { decodedText, safeTarget } from '../rules/spelling';

const t = messages.common;

const LABEL = 'HTML stubs';
const LONGEST_NAME = 255;
const LONGEST_PATH = 900;
const FILE_LIST = fileListName('html');
const OWN_FILES = ['README.md', FILE_LIST, ANSWERS_FILE];

const NOTES = `
Copy these folders and files into the site's published folder, as for GitHub Pages. Leave out this README,
\`${ANSWERS_FILE}\` and \`${FILE_LIST}\`, which lets the next export into this folder remove the stubs that it no longer
needs. Remove those from the site too: a stale stub may stand where a page is live again.

A stub is a page that sends the browser on, so the server answers 200. Search engines take one without delay as a
permanent redirect; that of a temporary one waits a second.`;

// Carries the visitor's query and fragment along. It reads the link, so no URL is ever part of a script.
// Without either it leaves the way to the refresh, since search engines take a script's redirect for a permanent one.
const SCRIPT = `<script>
const to = new URL(document.links[0].href);
if (location.search) to.search = to.search ? to.search + '&' + location.search.slice(1) : location.search;
if (!to.hash) to.hash = location.hash;
if (location.search || location.hash) location.replace(to);
</script>
`;

/** The file that a static host serves for the path. */
function fileFor(path: string): string {
  const folded = foldSlashes(path);
  return /[^/]\.html?$/i.test(folded) ? folded : `${folded.replace(/\/$/, '')}/index.html`;
}

/** A host or a disk that ignores case could put a stub in the place of a live page. */
const fold = (path: string): string => foldCase(foldSlashes(path)).replace(/(?:\/index\.html|\/)$/, '') || '/';

function stub(row: RuleRow, origin: string): string {
  const to = safeTarget(row.to ?? '');
  const url = escapeHtml(to);
  const canonical = escapeHtml((isOutside(to) ? '' : origin) + splitFragment(to)[0]);
  const temporary = isTemporary(row.status);
  return `<!doctype html>
<!-- ${SIGNATURE}. -->
<html lang="en">
<meta charset="utf-8">
<title>This page has moved</title>
<meta http-equiv="refresh" content="${temporary ? 1 : 0}; url=${url}">
${temporary ? '' : `<link rel="canonical" href="${canonical}">\n`}<p>This page has moved to <a href="${url}">${url}</a>.</p>
${row.dropsQuery ? '' : SCRIPT}</html>
`;
}

function reject(row: RuleRow): string | null {
  const name = decodedText(fileFor(row.from));
  if (name === null || /%2F|%5C/.test(row.from)) {
    return t('sourceCharacter', { target: LABEL, text: /%(?:[0189A-F].|2F|5C|7F)/.exec(row.from)?.[0] });
  }
  const longest = name.split('/').reduce((length, part) => Math.max(length, Buffer.byteLength(part)), 0);
  return rejectLength(longest, LABEL, LONGEST_NAME) ?? rejectLength(Buffer.byteLength(name), LABEL, LONGEST_PATH);
}

const nameOf = (row: RuleRow, basePath: string): string =>
  (decodedText(fileFor(row.from.slice(basePath.length))) ?? '').slice(1);

/** Makes its name and text when they are asked for, as there may be a million. */
class StubFile implements ExportFile {
  constructor(
    private readonly row: RuleRow,
    private readonly plan: Pick<ServerRows, 'origins' | 'basePath'>,
  ) {}

  get name(): string {
    return nameOf(this.row, this.plan.basePath);
  }

  get content(): string {
    return stub(this.row, this.plan.origins[0] ?? '');
  }
}

/** The twins whose file is not one that an earlier row has. */
function twinsWithOwnFile({ paths, twins }: ServerRows): RuleRow[] {
  const byFile = new Map(twins.map((row) => [fileFor(row.from), row]));
  if (byFile.size > 0) for (const { from } of paths) byFile.delete(fileFor(from));
  return [...byFile.values()];
}

function write(plan: ServerRows, { platform = process.platform }: ExportOptions): WrittenFiles {
  const { origins, basePath } = plan;
  const rows = plan.paths.concat(twinsWithOwnFile(plan));
  const names = new FileNames(
    platform,
    lazyMap(rows, (row) => nameOf(row, basePath)),
    OWN_FILES,
  );
  const place = { origins, basePath };
  const files: StubFile[] = [];
  const unexpressed: Unexpressed[] = [];
  let notForWindows = 0;
  for (const row of rows) {
    const name = nameOf(row, basePath);
    const reason = names.whyNot(name);
    if (reason !== null) unexpressed.push({ from: row.source ?? row.from, reason });
    else files.push(new StubFile(row, place));
    if (reason === null && illegalOnWindows(name) !== undefined) notForWindows += 1;
  }
  return {
    files: [...files, fileList(files, FILE_LIST)],
    notes: NOTES + (basePath && `\n\nThat folder is the one that is served at \`${basePath}/\`.`),
    unexpressed,
    warnings: warnIf(notForWindows > 0, t('notForWindows', { count: notForWindows })),
  };
}

export const html: ExportTarget = {
  ...ruleTarget({
    id: 'html',
    label: LABEL,
    expresses: { temporary: true, gone: false, queries: false, subtrees: false, aliases: false },
    flags: ['dropsQuery'],
    livesInBase: true,
    fold,
    hostNotes: () => 'Each goes to its own host. Leave these folders out of the main host’s copy.',
    // Hosts also serve `/about` from `about.html`.
    alsoServes: (path) => (/\.html$/i.test(path) ? path.slice(0, -'.html'.length) : undefined),
    reject,
    write,
  }),
  writesStubs: true,
};
