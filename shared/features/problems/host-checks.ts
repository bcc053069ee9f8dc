import { displayUrl, splitOrigin } from '../../base/paths';
import { addressOf } from '../../model/hosts';
import { siteAsOf } from '../../publishing/past-site';
import { carryOverSource, isReturning, undoneHosts } from '../../redirects/former-hosts';
import type { OldUrl } from '../../redirects/old-url';
import type { Site } from '../../site/site';
import { messages as hostMessages } from '../hosts/messages';
import { oldUrlsOutside } from '../hosts/move-host';
import { messages } from './messages';
import type { Finding } from './problem';

const t = messages.hostChecks;

/** A merge or an undo can return to an address under a base path, as no command does while that loses an old URL. */
export function* urlsOutsideBase(site: Site, oldUrls: readonly OldUrl[]): Generator<Finding> {
  const { origins, basePath } = site.hosts.main;
  // Until a lost host is back, its fix says the same.
  if (basePath === '' || !isReturning(site) || !lostHosts(site).next().done) return;
  const [published, answered] = [siteAsOf(site, site.history.lastId, []), new Set(oldUrls.map(({ source }) => source))];
  const host = published.hosts.withOrigin(origins[0]);
  const lost = oldUrlsOutside(published, host, basePath).find(
    ({ source }) => !answered.has(site.hosts.asKey(source)) && !(host && source === carryOverSource(host)),
  );
  if (!lost) return;
  const describe: Finding['describe'] = () => ({
    message: hostMessages.moveHost('outsideBase', { url: displayUrl(lost.source), origin: origins[0] }),
  });
  yield { code: 'host-lost', severity: 'error', url: lost.source, entry: null, describe };
}

/** Hosts that visitors already use, and the draft has lost. */
export function* lostHosts(site: Site): Generator<Finding> {
  const hadUrls = (origins: readonly string[]): boolean =>
    [
      site.history.records.map(({ url }) => url),
      [...site.baseline.rows.rules].flatMap(([source, rule]) => (rule ? source : [])),
    ]
      .flat()
      .some((url) => origins.includes(splitOrigin(url)[0]));
  for (const host of undoneHosts(site)) {
    if (host.wasMainUntil === undefined && !hadUrls(host.origins)) continue;
    const names = { host: addressOf(host) };
    const input = { addresses: [addressOf(host), ...host.origins.slice(1)] };
    const describe: Finding['describe'] = () => ({
      message: t('lost', names),
      fix: { label: t('keep', names), command: { name: 'addHost', input } },
    });
    yield { code: 'host-lost', severity: 'error', url: names.host, entry: null, describe };
  }
}
