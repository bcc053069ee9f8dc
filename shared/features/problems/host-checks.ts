import { splitOrigin } from '../../base/paths';
import { addressOf } from '../../model/hosts';
import { SETTINGS_KEY } from '../../model/rows';
import { isReturning } from '../../redirects/former-hosts';
import type { Site } from '../../site/site';
import { messages } from './messages';
import type { Finding } from './problem';

const t = messages.hostChecks;

/** Undo passes over a publication, so it can take away a host or a new domain that visitors already use. */
export function* lostHosts(site: Site): Generator<Finding> {
  const published = site.baseline.published('settings', SETTINGS_KEY, site.settings);
  if (!published || published === site.settings) return;
  const hadUrls = (origins: readonly string[]): boolean =>
    [
      site.history.records.map(({ url }) => url),
      [...site.baseline.rows.rules].flatMap(([source, rule]) => (rule ? source : [])),
    ]
      .flat()
      .some((url) => origins.includes(splitOrigin(url)[0]));
  // Any other change of the main address is the user's own correction.
  for (const host of isReturning(site) ? [published, ...published.hosts] : published.hosts) {
    const isKept = host.origins.some(
      (origin) => site.hosts.withOrigin(origin) ?? site.settings.givenUp?.includes(origin),
    );
    if (isKept || (host !== published && !hadUrls(host.origins))) continue;
    const names = { host: addressOf(host) };
    const input = { addresses: [addressOf(host), ...host.origins.slice(1)] };
    const describe: Finding['describe'] = () => ({
      message: t('lost', names),
      fix: { label: t('keep', names), command: { name: 'addHost', input } },
    });
    yield { code: 'host-lost', severity: 'error', url: names.host, entry: null, describe };
  }
}
