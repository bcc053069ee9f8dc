import { displayUrl, isSubtree, subtreePrefix } from '../../base/paths';
import { locationOf } from '../../redirects/answer';
import type { Site } from '../../site/site';
import { catches, EarlierRules } from './earlier-rules';
import type { FileLog } from './file-log';
import { messages } from './messages';
import { leadsToItself, RuleReader, type ReadRule } from './read-rules';
import type { Reason, RedirectRecord, RowOutcome } from './records';
import { asPattern, withExclusions } from './rule-exclusions';

const { common: t, rules: words } = messages;

export type OrderTally = 'conflicts' | 'loops' | 'unreached' | 'dots' | 'noQuery' | 'overLivePages';

/** Why a rule adds nothing to those before it. */
interface Objection {
  readonly outcome: RowOutcome;
  readonly reason: Reason;
  readonly tally?: OrderTally;
}

const HOST_ONLY: Objection = { outcome: 'set-aside', reason: () => t('hostOnly') };

const isWide = ({ source, pattern }: ReadRule): boolean => pattern !== undefined || isSubtree(source);

const isHostWide = ({ source, host }: ReadRule): boolean => source === `${host.root}/*`;

/** Such rules stay with the operator. */
function changesOnlyOrigin(site: Site, rule: ReadRule): boolean {
  const { to, host, record } = rule;
  if (!isHostWide(rule) || to === null || !rule.changesOrigin || record.yieldsToPages) return false;
  // A site without an address cannot tell its own from another.
  if (host.origins.length === 0) return /^https?:\/\/[^/]+\/\*$/.test(to);
  // Sent to its own host whatever the path, a visitor would never arrive unless the scheme or `www` changed.
  return site.hosts.of(to) === host && (to === rule.source || record.hosts !== undefined);
}

/** `^/a` comes as `/a`, `/a/*` and a pattern. A stop is never exported, so the pattern will do. */
const withoutParts = (stops: readonly ReadRule[]): ReadRule[] =>
  stops.filter(({ pattern, source }) => pattern ?? !stops.some((other) => other.pattern && catches(other, source)));

/**
 * Takes the files' rules in turn, and keeps those that some request reaches. Where the first match wins in the
 * original, what is kept answers each request in Regraft's order as the original did in its own.
 */
export class RuleOrder {
  /** By source. Patterns are in their order. */
  readonly rules = new Map<string, ReadRule>();
  /** Of the rows that were kept with a remark. */
  readonly remarks = new Map<RedirectRecord, Reason>();
  /** The rows that the original never reaches, and that the user chose to keep. */
  private readonly revived = new Set<RedirectRecord>();
  private earlier: EarlierRules | undefined;
  private stops: EarlierRules | undefined;
  /** The file's subtrees and patterns, each with the stops of its pass. */
  private readonly wide = new Map<RedirectRecord, EarlierRules | undefined>();

  constructor(
    private readonly site: Site,
    private readonly isLive: (url: string) => boolean,
    private readonly count: (log: FileLog, tally: OrderTally) => void,
  ) {}

  read(log: FileLog): void {
    const { passes, redirects } = log.reading;
    const reader = new RuleReader(this.site, log);
    this.earlier = passes && new EarlierRules();
    for (const pass of passes ?? [redirects]) {
      this.stops = undefined;
      for (const record of pass) {
        const rules = reader.rulesOf(record);
        if (!record.stops) {
          if (rules) this.takeRow(log, record, rules);
        } else for (const rule of withoutParts(rules ?? [])) (this.stops ??= new EarlierRules()).add(rule);
      }
    }
    if (passes) {
      this.noteWidened(log);
      this.noteOtherHosts(log);
    }
    if (this.wide.size > 0) this.noteLivePages(log);
    this.wide.clear();
  }

  /** A row counts as accepted if any of its sources is. */
  private takeRow(log: FileLog, record: RedirectRecord, rules: readonly ReadRule[]): void {
    const idle = new Set(rules.filter((rule) => changesOnlyOrigin(this.site, rule)).map(({ host }) => host));
    const objections = rules.map((rule) => (idle.has(rule.host) ? HOST_ONLY : this.objectionTo(rule)));
    const [first] = objections;
    if (first && objections.every(Boolean)) {
      log.note(record.line, first.outcome, first.reason);
      if (first.tally) this.count(log, first.tally);
      return;
    }
    for (const [index, rule] of rules.entries())
      if (!objections[index] && !this.rules.has(rule.source)) this.keep(rule);
    if (record.caveat) this.remarks.set(record, record.caveat);
    if (record.readsDotAsDot) this.count(log, 'dots');
    if (record.wantsNoQuery) this.count(log, 'noQuery');
  }

  private objectionTo(rule: ReadRule): Objection | null {
    const { log, record } = rule;
    const url = (): string => displayUrl(rule.source);
    if (leadsToItself(rule))
      return rule.changesOrigin
        ? HOST_ONLY
        : { outcome: 'rejected', reason: () => t('toItself', { url: url() }), tally: 'loops' };
    const first = this.rules.get(rule.source);
    if (first?.to === rule.to && this.widens(first, rule)) return null;
    if (first?.to === rule.to)
      return { outcome: 'duplicate', reason: () => t('sameUrl', { url: url(), place: log.placeOf(first) }) };
    if (first) {
      const reason = (): string =>
        t('conflict', { url: url(), place: log.placeOf(first), to: displayUrl(first.to ?? '410') });
      return { outcome: 'rejected', reason, tally: 'conflicts' };
    }
    const shadow = this.earlier?.shadowOver(rule) ?? this.stops?.shadowOver(rule);
    if (!shadow && !record.unreached) return null;
    let reason = record.unreached;
    if (shadow) {
      const { caught } = shadow;
      const values = (): Record<string, string> => ({ url: displayUrl(shadow.url), place: log.placeOf(caught.rule) });
      const own = catches(rule, shadow.url) ?? { rule, query: '' };
      const [theirs, ours] = [caught, own].map((each) => each.rule.to && locationOf(each.rule.to, each, true));
      if (theirs === ours && caught.rule.status === rule.status && !caught.rule.record.stops)
        return { outcome: 'duplicate', reason: () => words('answeredBefore', values()) };
      reason = () => words('shadowed', values());
    }
    // No pattern can be put before the branch that has its requests.
    const canLive = !rule.pattern || !shadow || shadow.caught.rule.record.stops === true;
    if (!canLive || !log.reading.ruleChoices?.keepsUnreached)
      return { outcome: 'set-aside', reason: reason ?? HOST_ONLY.reason, tally: canLive ? 'unreached' : undefined };
    this.revived.add(record);
    this.remarks.set(record, () => words('comesAlive'));
    return null;
  }

  /** A later rule that ignores case or the like has the requests that the first leaves. The two become one. */
  private widens(first: ReadRule, { flags }: ReadRule): boolean {
    const isWider = (['query', 'ignoresCase', 'ignoresSlash'] as const).some(
      (flag) => flags[flag] && !first.flags[flag],
    );
    if (!isWider || first.pattern) return false;
    const both = { ...first, flags: { ...flags, ...first.flags } };
    this.rules.set(first.source, both);
    this.earlier?.add(both);
    return true;
  }

  private keep(written: ReadRule): void {
    const rule = isWide(written) ? this.inPlace(written) : written;
    if (this.rules.has(rule.source)) return;
    this.rules.set(rule.source, rule);
    this.earlier?.add(rule);
    if (isWide(rule) && !rule.record.yieldsToPages && !this.revived.has(rule.record))
      this.wide.set(rule.record, this.stops);
  }

  /** `^/a/(.+)` leaves `/a/` alone, which a subtree does not. */
  private noteWidened(log: FileLog): void {
    for (const rule of this.rules.values()) {
      if (rule.log !== log || !rule.sparesRoot || rule.pattern) continue;
      const root = subtreePrefix(rule.source);
      if (!this.isLive(root) && !this.earlier?.taking(root) && !this.remarks.has(rule.record))
        this.remarks.set(rule.record, () => words('takesRoot', { url: displayUrl(root) }));
    }
  }

  /** A rule that names no host applies on each that its file serves. Regraft keeps it for the main one. */
  private noteOtherHosts(log: FileLog): void {
    const own = [...this.rules.values()].filter((rule) => rule.log === log);
    if (!own.some(({ record }) => !record.hosts && record.hops[0]?.from.startsWith('/'))) return;
    const hosts = new Set(own.map(({ host }) => host).filter((host) => host !== this.site.hosts.main));
    for (const { prefix, root } of hosts)
      if (!this.earlier?.taking(`${root}/any/page`)) log.warnings.push(words('mainHostOnly', { host: prefix }));
  }

  /** A server applies a subtree or pattern to the pages that it matches too, as a table's source may. Regraft does not. */
  private noteLivePages(log: FileLog): void {
    const { wide, remarks } = this;
    const { passes } = log.reading;
    const earlier = this.earlier ?? new EarlierRules();
    if (!passes) for (const rule of this.rules.values()) if (wide.has(rule.record)) earlier.add(rule);
    const places = new Map(passes?.flat().map((record, place) => [record, place]));
    const remarkOn = (url: string): string => (passes ? words('forced', { url }) : t('overLivePage', { url }));
    const isStopped = (rule: ReadRule, url: string): boolean => {
      const stop = wide.get(rule.record)?.taking(url)?.rule;
      return stop !== undefined && (places.get(stop.record) ?? 0) < (places.get(rule.record) ?? 0);
    };
    for (const node of this.site.tree.nodes.values())
      // A home page may yet give way to a rule.
      for (const { url } of node.parent ? node.places : []) {
        const rule = url === null ? undefined : earlier.taking(url)?.rule;
        if (url === null || !rule || !isWide(rule) || !wide.has(rule.record)) continue;
        if (!this.isLive(url) || isStopped(rule, url)) continue;
        wide.delete(rule.record);
        const earlierRemark = remarks.get(rule.record);
        remarks.set(rule.record, () => [earlierRemark?.() ?? [], remarkOn(displayUrl(url))].flat().join(' '));
        this.count(log, 'overLivePages');
      }
  }

  /** Regraft tries subtrees before patterns, so one that must wait for an earlier pattern becomes a pattern too. */
  private inPlace(written: ReadRule): ReadRule {
    const { earlier, stops } = this;
    const { log, record } = written;
    const isRevived = this.revived.has(record);
    const isFree = (url: string): boolean => !this.isLive(url) && !earlier?.taking(url);
    const { rule, remark } = withExclusions(written, isRevived ? undefined : stops, isFree);
    if (remark) this.remarks.set(record, remark);
    if (!earlier || isRevived || rule.pattern || isHostWide(rule)) return rule;
    const overlaps = earlier.overlapsWith(rule);
    const clash = overlaps?.find(({ url: request, caught }) => {
      const own = catches(rule, request);
      return own && earlier.endAfter(own, rule) !== earlier.endAfter(caught, rule);
    });
    if (overlaps && !clash) return rule;
    if (clash && !remark) this.remarks.set(record, () => words('asPattern', { place: log.placeOf(clash.caught.rule) }));
    return asPattern(rule);
  }
}
