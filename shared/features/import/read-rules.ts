import { parseAddress, splitFragment } from '../../base/address';
import { addTo, definedOnly } from '../../base/collections';
import { displayUrl, isSubtree, patternKey, twinKey, isUnder } from '../../base/paths';
import { decodedPath } from '../../expressions/decoded-path';
import { examplesOf } from '../../expressions/examples';
import { Expression } from '../../expressions/expression';
import { fillTemplate } from '../../expressions/template';
import type { SiteHost } from '../../model/hosts';
import { flagsFor, kindOfSource, type RuleFlags } from '../../model/rule-set';
import type { Site } from '../../site/site';
import type { FileLog, RowSource } from './file-log';
import { languageNamed } from './languages';
import { messages } from './messages';
import type { HostCondition, RedirectRecord, RedirectRecordHop, SaidFlags } from './records';
import type { Written } from './rule-targets';

const t = messages.common;

/** One source of a row, on one of the site's hosts. */
export interface ReadRule extends Written, RowSource {
  readonly source: string;
  readonly host: SiteHost;
  readonly record: RedirectRecord;
  readonly pattern?: { readonly expression: string; readonly compiled: Expression };
  readonly sparesRoot?: boolean;
  /** Its target names a scheme or host that its source does not. */
  readonly changesOrigin: boolean;
}

const NO_FLAGS: RuleFlags = {};
const nameIn = (origin: string): string => origin.replace(/^https?:\/\/|:\d+$/g, '');
const withoutWww = (name: string): string => name.replace(/^www\./, '');

function flagsOn(source: string, to: string | null, chosen?: SaidFlags, own?: SaidFlags): RuleFlags {
  if (!chosen && !own) return NO_FLAGS;
  const { query, ignoresCase, ignoresSlash, dropsQuery } = { ...chosen, ...definedOnly(own ?? {}) };
  // `/About` to `/about` must not take its own target.
  const isExact = to !== null && twinKey(splitFragment(to)[0]) === twinKey(source);
  return flagsFor(source, {
    query: query === 'contains' ? query : undefined,
    ignoresCase: (ignoresCase && !isExact) || undefined,
    ignoresSlash: (ignoresSlash && !isExact) || undefined,
    // A source with an exact query leaves no other parameters to drop.
    dropsQuery: (dropsQuery && to !== null && (query === 'contains' || kindOfSource(source) !== 'query')) || undefined,
  });
}

/** Whether a rule sends its visitors to the very URL that they asked for. */
export function leadsToItself({ source, to, pattern, host }: ReadRule): boolean {
  if (to === null || !pattern) return to !== null && splitFragment(to)[0] === source;
  const examples = to.includes('$') ? examplesOf(pattern.compiled) : [];
  const isSame = (path: string): boolean =>
    fillTemplate(to, pattern.compiled.capturesIn(decodedPath(path)) ?? []) === host.prefix + path;
  return examples.length > 0 && examples.every(isSame);
}

/** Puts one file's records in the site's terms. */
export class RuleReader {
  private readonly byName = new Map<string, SiteHost>();
  private readonly byCondition = new Map<HostCondition, SiteHost[]>();

  constructor(
    private readonly site: Site,
    private readonly log: FileLog,
  ) {
    const named = site.hosts.all.flatMap((host) => host.origins.map((origin) => [nameIn(origin), host] as const));
    for (const [name, host] of named) this.byName.set(withoutWww(name), host).set(`www.${withoutWww(name)}`, host);
    for (const [name, host] of named) this.byName.set(name, host);
  }

  /** Null if the row has been noted as unusable. */
  rulesOf(record: RedirectRecord): ReadRule[] | null {
    const hosts = record.hosts ? this.hostsOf(record.hosts) : [undefined];
    if (hosts.length === 0) return this.elsewhere(record, record.hosts?.named[0] && `https://${record.hosts.named[0]}`);
    const rules: ReadRule[] = [];
    for (const host of hosts) {
      for (const hop of record.hops) {
        const rule = this.ruleOf(record, hop, host);
        if (!rule) return null;
        rules.push(rule);
      }
    }
    const inside = rules.filter(({ source, pattern }) => pattern || this.site.hosts.covers(source));
    const [first] = rules;
    if (inside.length > 0 || !first) return inside;
    const values = { url: displayUrl(first.source), base: `${first.host.basePath}/` };
    return this.setAside(record, () => messages.rules('outsideBase', values));
  }

  private hostsOf(condition: HostCondition): SiteHost[] {
    const names = condition.isList ? condition.named : this.byName.keys();
    const hosts = this.byCondition.get(condition) ?? [
      ...new Set([...names].flatMap((name) => (condition.takes(name) && this.byName.get(name)) || [])),
    ];
    this.byCondition.set(condition, hosts);
    return hosts;
  }

  private setAside(record: RedirectRecord, reason: () => string): null {
    if (!record.stops) this.log.note(record.line, 'set-aside', reason);
    return null;
  }

  private elsewhere(record: RedirectRecord, origin: string | undefined): null {
    if (!origin) return this.setAside(record, () => messages.rules('noHost'));
    if (!record.stops) addTo(this.log.otherHosts, origin);
    return this.setAside(record, () => t('otherHost', { origin }));
  }

  private ruleOf(record: RedirectRecord, hop: RedirectRecordHop, given: SiteHost | undefined): ReadRule | null {
    const { site, log } = this;
    const { line, status } = record;
    const takesBranch = isSubtree(hop.from);
    const carriesRest = takesBranch && hop.to !== null && isSubtree(hop.to);
    const written = takesBranch ? hop.from.slice(0, -1) : hop.from;
    const from = record.stops ? parseAddress(written) : log.address(line, written);
    if (!from) return null;
    const host = given ?? site.hosts.withOrigin(from.origin);
    if (!host) return this.elsewhere(record, from.origin ?? undefined);
    // In a template, `%24` is a dollar sign that starts no capture.
    const said = hop.expression === undefined ? hop.to : hop.to?.replace(/%24(?=\d)/g, '%2524');
    const lacksSlash = record.takesSiteSlash && site.settings.trailingSlash && /^\/[^?#.]*[^/?#.]$/.test(said ?? '');
    const target = lacksSlash ? `${said}/` : said;
    const address = target ? log.address(line, carriesRest ? target.slice(0, -1) : target) : undefined;
    if (address === null) return null;
    if (from.fragment !== '') {
      if (!record.stops) log.note(line, 'rejected', () => t('fragmentSource', { url: hop.from }));
      return null;
    }
    // On a server a path stays on the request's host. In a list of whole URLs, it is one of the site's own.
    const prefix = address?.origin === null && (given || log.reading.passes) ? host.prefix : '';
    const formatted = address ? prefix + site.hosts.format(address) + (carriesRest ? '*' : '') : null;
    const to = hop.expression === undefined ? formatted : (formatted?.replace(/%2524(?=\d)/g, '%24') ?? null);
    const language = languageNamed(site, record.language);
    const root = language && !isUnder(from.path, language.root) ? language.root : '';
    const source =
      hop.expression === undefined
        ? host.prefix + root + from.path + (takesBranch ? '*' : from.query)
        : patternKey(host.prefix, hop.expression);
    const flags = flagsOn(source, to, log.reading.ruleChoices, record.flags);
    return {
      log,
      line,
      record,
      status,
      source,
      host,
      to,
      flags,
      language: language?.key,
      pattern:
        hop.expression === undefined
          ? undefined
          : { expression: hop.expression, compiled: new Expression(hop.expression, flags.ignoresCase) },
      sparesRoot: hop.sparesRoot,
      changesOrigin: record.namesScheme === true || (Boolean(address?.origin) && address?.origin !== from.origin),
    };
  }
}
