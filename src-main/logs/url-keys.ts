// Says under which key a logged request is counted.
import { isServerScript } from '@shared/base/documents';
import { encodeQuery, escapedBytes, canonicalPath, splitOrigin, splitQuery, twinKey } from '@shared/base/paths';
import { refuse } from '@shared/base/refusal';
import { OTHER_URLS } from '@shared/features/audit/logged';
import { isNamed, planTimes } from '@shared/features/audit/plans';
import { sourceAnswering } from '@shared/features/audit/usage';
import type { SiteHost } from '@shared/model/hosts';
import { parametersOf } from '@shared/redirects/rule-index';
import type { SiteRules } from '@shared/redirects/site-rules';
import { mainHostIn, tenuresOf } from '@shared/site/main-addresses';
import type { Site } from '@shared/site/site';
import { remembering } from './dialect';
import { messages } from './messages';

/** Parameters that name a campaign or a person, or hold a secret, rather than a page. */
const CAMPAIGN_OR_SECRET =
  /^(?:utm_|mc_|_g|[^=]*(?:clid|token|sess|sid|key|pass|pwd|mail|auth|code|sig|hash|user|phone|nonce))/i;
const PLAIN_PARAMETER = /^[\w-]{1,30}=[\w/-]{0,40}$/;
const OWN_MACHINE = /^(?:localhost|127\.[\d.]+|\[::1\])?$/;

const nameOf = (host: string): string =>
  (URL.parse(`http://${host}`)?.hostname ?? host).replace(/\.$/, '').toLowerCase();

export class UrlKeys {
  readonly site: Site;
  /** The host that a log names, or null for another site's. A log rarely says which scheme and port were asked for. */
  readonly hostNamed = remembering((written): SiteHost | null => {
    const { hosts, settings } = this.site;
    const name = nameOf(written);
    const named = (spell: (name: string) => string): SiteHost | undefined =>
      hosts.all.find(({ origins }) => origins.some((origin) => spell(new URL(origin).hostname) === spell(name)));
    const found = named((each) => each) ?? named((each) => each.replace(/^www\./, ''));
    return found ?? (OWN_MACHINE.test(name) || settings.origins.length === 0 ? hosts.main : null);
  });
  private readonly pathsWithQueries: ReadonlySet<string>;
  private readonly hasMoved: boolean;
  private readonly planAt: (time: number) => number;

  constructor(private readonly rules: SiteRules) {
    const site = (this.site = rules.site);
    this.hasMoved = tenuresOf(site).length > 1;
    this.planAt = planTimes(site.history.publications);
    const sources = [...site.rules.keys(), ...site.history.records.map(({ url }) => url)];
    this.pathsWithQueries = new Set(
      sources.flatMap((url) => (url.includes('?') ? twinKey(splitOrigin(splitQuery(url)[0])[1]) : [])),
    );
  }

  isKnown(url: string): boolean {
    return isNamed(this.site, url);
  }

  requireHost(text: string): SiteHost {
    const name = URL.parse(text.includes('//') ? text : `//${text}`, 'http://-')?.host ?? '';
    return (name && this.hostNamed(name)) || refuse('unknown-host', messages.reading('unknownHost', { host: text }));
  }

  /** The host that was the main one at a time. Until a move is published, its server has the old address. */
  mainHostAt(time: number): SiteHost {
    return (this.hasMoved && mainHostIn(this.site, this.planAt(time + 1))) || this.site.hosts.main;
  }

  /** Where to count a URL that is not kept, so that its rule's hits stay whole. */
  standInFor(url: string): string {
    const source = sourceAnswering(this.rules, url);
    // A pattern's exact row for a URL that other logs had is no stand-in for it.
    return source === url ? (this.rules.oldUrlAt(url)?.rule?.source ?? OTHER_URLS) : (source ?? OTHER_URLS);
  }

  /** A query is dropped, unless the site tells URLs apart by it, or it may be all that names a script's missing page. */
  keyOf({ prefix }: SiteHost, target: string, status: number, hidesSpaces: boolean | undefined): string {
    const mark = target.indexOf('?');
    const written = mark < 0 ? target : target.slice(0, mark);
    let path = canonicalPath(written);
    if (path !== written) path = canonicalPath(escapedBytes(written));
    if (hidesSpaces && path.includes('+') && !this.isKnown(prefix + path)) path = path.replaceAll('+', '%20');
    if (mark < 0) return prefix + path;
    if (this.pathsWithQueries.size > 0 && this.pathsWithQueries.has(twinKey(path))) {
      const url = prefix + path + encodeQuery(escapedBytes(target.slice(mark)));
      const source = this.isKnown(url) ? url : sourceAnswering(this.rules, url);
      if (source && splitQuery(source)[1] !== '' && source.startsWith(`${prefix}/`)) return source;
    }
    return prefix + path + (status < 300 || status === 304 ? '' : this.scriptQuery(prefix, path, target));
  }

  /** What may name a page in the query of a script that has no rule. Otherwise empty. */
  scriptQuery(prefix: string, path: string, target: string): string {
    const mark = target.indexOf('?');
    if (mark < 0 || !(path === '/' || isServerScript(path))) return '';
    const kept = parametersOf(target.slice(mark)).filter(
      (each) => PLAIN_PARAMETER.test(each) && !CAMPAIGN_OR_SECRET.test(each),
    );
    return kept.length === 0 || 'rule' in this.rules.answer(prefix + path) ? '' : `?${kept.join('&')}`;
  }
}
