import { displayUrl } from '@shared/base/paths';
import type { DepartureRow } from '@shared/features/decisions/contract';
import type { DecisionTally } from '@shared/features/decisions/progress';
import { DECISIONS, type Decision } from '@shared/model/decisions';
import { Argument, Option } from 'commander';
import type { Cli, EditOptions } from '../base/cli';
import { onClashOption, type ClashOptions } from '../base/options';
import { counted, figure } from '../base/output';

function tallyText({ pages, files, decided, clicks, decidedClicks }: DecisionTally): string {
  const share = clicks > 0 ? `, ${Math.floor((100 * decidedClicks) / clicks)}% of clicks` : '';
  return `${figure(decided)} of ${figure(pages)}${files > 0 ? ' pages and files' : ''} decided${share}`;
}

function departureLine({ decision, url, title, to, status, waitsFor }: DepartureRow): string {
  const end = waitsFor ?? (status === null ? 'It was never published.' : `→ ${displayUrl(to ?? String(status))}`);
  return `${decision}\t${displayUrl(url ?? title)}\t${end}`;
}

export function decisionsCommands(cli: Cli): void {
  const decisions = cli.program.command('decisions').description('decide what becomes of each page, and apply that');

  cli
    .editCommand('set', 'record a decision; no URL changes yet', decisions)
    .addArgument(new Argument('<decision>').choices([...DECISIONS, 'none']))
    .argument('<page...>')
    .addOption(
      new Option('--to <page|url>', 'the page to merge into, or where a retired page’s visitors go').conflicts('gone'),
    )
    .option('--gone', 'a retired page answers 410')
    .action(
      async (
        site: string,
        decision: Decision | 'none',
        pages: string[],
        options: EditOptions & { to?: string; gone?: true },
      ) => {
        await cli.open(site);
        const input = {
          ids: await Promise.all(pages.map((page) => cli.idOf(page))),
          decision: decision === 'none' ? null : decision,
          goesTo: options.gone ? 'gone' : options.to,
        };
        await cli.edit({ name: 'decide', input }, options);
      },
    );

  cli
    .siteCommand('progress', 'how many pages are decided, by branch and by owner', decisions)
    .option('--branch <page>', 'only this page and those below it')
    .option('--lang <code>', 'the language')
    .action(async (site: string, options: EditOptions & { branch?: string }) => {
      await cli.open(site);
      const scope = { top: await cli.optionalIdOf(options.branch), language: options.lang };
      const total = await cli.engine.call('decisions.progress', scope);
      const { rows: branches } = await cli.engine.call('decisions.groups', { ...scope, by: 'branches' });
      const { rows: owners } = await cli.engine.call('decisions.groups', { ...scope, by: 'owners' });
      cli
        .output(options)
        .result<'decisions progress'>({ ...total, branches, owners }, () => [
          tallyText(total),
          'By branch:',
          ...branches.map((group) => `  ${group.label}: ${tallyText(group)}`),
          'By owner:',
          ...owners.map((group) => `  ${group.label || '(none)'}: ${tallyText(group)}`),
        ]);
    });

  cli
    .siteCommand('list', 'the pages to merge or retire, and where their visitors will go', decisions)
    .action(async (site: string, options: EditOptions) => {
      await cli.open(site);
      const { rows, total, ready } = await cli.engine.call('decisions.departures', {});
      const output = cli.output(options);
      output.result<'decisions list'>(rows, () => rows.map(departureLine));
      output.message(`${counted(ready, 'decision')} can be applied; ${figure(total - ready)} cannot yet.`);
    });

  cli
    .editCommand('apply', 'merge and retire the pages as decided, as one step', decisions)
    .addOption(onClashOption())
    .action(async (site: string, options: EditOptions & ClashOptions) => {
      await cli.open(site);
      const { rows } = await cli.engine.call('decisions.departures', {});
      const waiting = rows.filter(({ waitsFor }) => waitsFor !== null);
      const command = { name: 'applyDecisions', input: { onClash: options.onClash } } as const;
      const result = await cli.engine.call('edit', { command, dryRun: options.dryRun });
      cli.printEdit<'decisions apply'>(result, options, { json: { waiting }, lines: [] });
      for (const { url, title, waitsFor } of waiting)
        cli.output(options).message(`Waiting: ${displayUrl(url ?? title)}. ${waitsFor}`);
    });
}
