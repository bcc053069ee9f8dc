import { createHash } from 'node:crypto';
import type { RuleSet } from '@shared/model/rule-set';
import { BANNER, type ExportHost } from './target';

export const hostnamesOf = ({ origins }: Pick<RuleSet, 'origins'>): string[] => [
  ...new Set(origins.map((origin) => new URL(origin).hostname)),
];

/** How the user knows one of the host's sources. */
export const wholeUrl = ({ rules, folder }: ExportHost, source: string): string =>
  folder === '' || !/^[/~]/.test(source) ? source : rules.origins[0] + source;

/** Hosts that share a name are told apart by port, and then by number. */
export function exportHosts(main: RuleSet, further: readonly RuleSet[]): [main: ExportHost, ...further: ExportHost[]] {
  const taken = new Set<string>();
  function folderOf({ origins: [origin = ''] }: RuleSet): string {
    const { hostname, host } = new URL(origin);
    const name = (taken.has(hostname) ? host : hostname).replace(/[^\w.-]|^\.|\.$/g, '_');
    const folder = taken.has(name) ? `${name}_${taken.size + 1}` : name;
    taken.add(folder);
    return folder;
  }
  const othersOf = (rules: RuleSet): RuleSet[] => [main, ...further].filter((other) => other !== rules);
  return [
    { rules: main, folder: '', others: further },
    ...further.map((rules) => ({ rules, folder: folderOf(rules), others: othersOf(rules) })),
  ];
}

/**
 * What the names of a host's variables start with, so that it loads in one server with any other, also of another site:
 * nginx silently takes the last map of a name. It limits their length.
 */
export function variablePrefix({ rules: { origins, basePath = '' } }: ExportHost): string {
  if (origins.length === 0) return 'rg_';
  return `rg${createHash('sha256').update(`${origins[0]}${basePath}`).digest('hex').slice(0, 6)}_`;
}

/** The first lines of a file whose comments start with `#`. */
export const bannerOf = ({ folder, rules }: ExportHost): string[] => [
  `# ${BANNER}`,
  ...(folder === '' ? [] : [`# host ${rules.origins[0]}`]),
];
