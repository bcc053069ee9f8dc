import { displayUrl } from '@shared/base/paths';
import { Refused } from '@shared/base/refusal';
import type { LinkRow, RelinkEdit } from '@shared/features/links/contract';
import type { Cli, CommonOptions, EditOptions } from '../base/cli';
import { counted } from '../base/output';
import { withProgress } from '../base/progress';
import { withShield } from '../base/shield';

interface LinksOptions extends CommonOptions {
  readonly to?: string;
  readonly from?: string;
  readonly stale?: true;
  readonly broken?: true;
}

const WHY_LEFT: Record<RelinkEdit['why'], string> = {
  stale: 'it is stale',
  broken: 'it leads nowhere',
  temporary: 'its redirect is temporary',
  'file-not-moved': 'it names a file that has not been moved yet',
  template: 'a template makes it, so check where it leads',
  'not-a-link': 'it is an old URL, but not in a link that can be updated safely',
};

function linkLine({ from, to, fragment, text, now, state }: LinkRow): string {
  const fate = { sound: '', stale: `, now ${displayUrl(now ?? '')}`, broken: ', broken' }[state];
  return `${displayUrl(from)}  “${text}” → ${displayUrl(to + fragment)}${fate}`;
}

/** A URL at which no page is today still has links to it. */
async function targetOf(cli: Cli, page: string | undefined): Promise<{ to?: string; toUrl?: string }> {
  try {
    return { to: await cli.optionalIdOf(page) };
  } catch (error) {
    if (error instanceof Refused && /^(?:\/|https?:)/i.test(page ?? '')) return { toUrl: page };
    throw error;
  }
}

async function printLinks(cli: Cli, site: string, options: LinksOptions): Promise<void> {
  await cli.open(site);
  const states = (['stale', 'broken'] as const).filter((state) => options[state]);
  const query = { ...(await targetOf(cli, options.to)), from: await cli.optionalIdOf(options.from) };
  const { rows, total } = await cli.engine.call('links.list', {
    ...query,
    states: states.length > 0 ? states : undefined,
  });
  const output = cli.output(options);
  output.result<'links'>(rows, () => rows.map(linkLine));
  output.message(`${counted(total, 'link')} on ${counted(new Set(rows.map(({ from }) => from)).size, 'page')}.`);
}

async function relink(cli: Cli, site: string, path: string, options: EditOptions): Promise<void> {
  await cli.open(site);
  const { engine } = cli;
  const { dryRun = false } = options;
  const { changes, left, diff, ...counts } = await withProgress(cli.streams, (progress) =>
    dryRun
      ? engine.call('links.previewRelink', { folder: engine.grant(path), withDiff: true }, progress)
      : withShield((shield) =>
          engine.call('links.relink', { folder: engine.grant(path, 'write') }, { ...progress, shield }),
        ),
  );
  const output = cli.output(options);
  output.result<'relink'>({ dryRun, ...counts, changes: changes.rows, left: left.rows, diff }, () =>
    dryRun
      ? [diff.replace(/\r(?=\n)|\n$/g, '')]
      : changes.rows.map(({ file, line, from, to }) => `${file}:${line}: ${from} → ${to}`),
  );
  for (const { file, line, from, why } of left.rows)
    output.message(`${file}:${line}: ${from} is left as it is: ${WHY_LEFT[why]}.`);
  for (const { file, reason } of counts.unread) output.message(`${file} was not read: ${reason}`);
  const done = `${dryRun ? 'Would update' : 'Updated'} ${counted(changes.total, 'link')} in ${counts.changedFiles} of ${counted(counts.files, 'file')}.`;
  output.summary(changes.total > 0 ? done : `Nothing to change in ${counted(counts.files, 'file')}.`, dryRun);
  if (counts.unread.length > 0) cli.exitCode = 1;
}

export function linksCommands(cli: Cli): void {
  cli
    .siteCommand('links', 'list the links that the last crawl found, and where each leads today')
    .option('--to <page>', 'only those that lead to this page, or that name this URL')
    .option('--from <page>', 'only those on this page')
    .option('--stale', 'only those to an old URL')
    .option('--broken', 'only those that lead nowhere')
    .action((site: string, options: LinksOptions) => printLinks(cli, site, options));
  cli
    .editCommand('relink', 'update the stale links in a folder of HTML and Markdown files')
    .argument('<folder>', 'the site’s root')
    .action((site: string, folder: string, options: EditOptions) => relink(cli, site, folder, options));
}
