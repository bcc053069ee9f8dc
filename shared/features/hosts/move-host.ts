import { z } from 'zod';
import { displayUrl, isPatternKey, splitOrigin } from '../../base/paths';
import { refuse } from '../../base/refusal';
import { defineCommand } from '../../editing/command';
import type { Edit } from '../../editing/edit';
import { hostNamed, putHost, readdress, readHost, requireHost } from '../../editing/readdress';
import { rebasedRows, rekeyedRows } from '../../editing/rebase';
import { addressOf, isBelowBase, type Host, type SiteHost } from '../../model/hosts';
import { emptyPatch } from '../../model/rows';
import { carryOverSource, formerMainHosts, publishedHost, undoneHosts } from '../../redirects/former-hosts';
import type { OldUrl } from '../../redirects/old-url';
import { deriveOldUrls } from '../../redirects/old-urls';
import { Site } from '../../site/site';
import { messages } from './messages';

const t = messages.moveHost;

/** Writes the rule that carries a host's unknown paths over to a base, or with null deletes it. */
function carryOver(edit: Edit, host: Host, root: string | null): void {
  const source = carryOverSource(host);
  const patch = emptyPatch();
  const since = edit.site.history.lastId;
  patch.rules.set(
    source,
    root === null ? null : { source, target: { kind: 'url', url: `${root}/*` }, status: 301, since },
  );
  edit.write(patch);
}

export function addFormerMain(edit: Edit, host: Host): void {
  putHost(edit, { prefix: host.origins[0] as string }, host);
  if (!edit.site.homeOf(host.origins[0] as string)) carryOver(edit, host, edit.site.hosts.main.root);
}

export function oldUrlsOutside(site: Site, host: SiteHost | undefined, basePath: string): OldUrl[] {
  return (basePath === '' ? [] : deriveOldUrls(site)).filter(
    ({ source }) =>
      site.hosts.of(source) === host && !isPatternKey(source) && !isBelowBase(splitOrigin(source)[1], basePath),
  );
}

/** For an address that the site returns to: its old URLs outside the base path could not be told from the other address's. */
export function requireOldUrlsWithin(site: Site, host: SiteHost, basePath: string): void {
  const [outside] = oldUrlsOutside(site, host, basePath);
  if (outside) refuse('published-url', t('outsideBase', { url: displayUrl(outside.source), origin: host.origins[0] }));
}

/** Its URLs keep their keys, since those name no origin. The host that it leaves finds them by `wasMainUntil`. */
function moveMainHost(edit: Edit, to: Host, taken: SiteHost | undefined): void {
  const { site } = edit;
  const { origins, basePath } = site.hosts.main;
  const { lastId } = site.history;
  const asPublished = publishedHost(site, site.hosts.main);
  // The address that it leaves is then that of an earlier move in this draft, or of an undo, and no visitor sees it.
  const isTrial =
    !asPublished &&
    [...formerMainHosts(site), ...undoneHosts(site)].some(({ wasMainUntil }) => wasMainUntil === lastId);
  // The address keeps its rules outside its base path as its own, whatever becomes of them on the next.
  const kept = emptyPatch();
  for (const { source: path, rule } of isTrial ? [] : oldUrlsOutside(site, site.hosts.main, basePath)) {
    const source = origins[0] + path;
    if (rule?.source === path) kept.rules.set(source, { ...rule, source });
  }
  edit.write(kept);
  if (taken) {
    if (!isTrial || taken.wasMainUntil !== lastId) requireOldUrlsWithin(site, taken, to.basePath);
    edit.write(rekeyedRows(site, taken.prefix, '', isTrial ? undefined : origins[0]));
    putHost(edit, taken, null);
  }
  if (basePath !== to.basePath) edit.write(rebasedRows(site, basePath, to.basePath));
  putHost(edit, site.hosts.main, to);
  // A further host that was the main one only in this draft has had none of the main host's URLs.
  const wasMainUntil = asPublished?.isMain === false ? (asPublished.wasMainUntil ?? 0) : lastId;
  if (!isTrial) addFormerMain(edit, { origins, basePath, wasMainUntil });
}

/** An ordinary move of its home page, which leaves the old keys and their history where they are. */
function moveFurtherHost(edit: Edit, from: SiteHost, to: Host, taken: SiteHost | undefined): void {
  const { site } = edit;
  const [prefix = ''] = to.origins;
  const wasPublished = publishedHost(site, from) !== undefined;
  if (!wasPublished && !taken) return readdress(edit, from, to);
  const home = site.homeOf(from.prefix);
  putHost(edit, taken ?? { prefix }, {
    ...to,
    ...(taken?.wasMainUntil !== undefined && { wasMainUntil: taken.wasMainUntil }),
  });
  edit.write(rebasedRows(site, from.root, prefix + to.basePath));
  if (home) edit.put([{ ...home.entry, host: prefix }]);
  if (wasPublished) return carryOver(edit, from, prefix + to.basePath);
  edit.write(rekeyedRows(site, from.prefix, prefix));
  putHost(edit, from, null);
}

/** Moves a host's pages to a new domain, and leaves its old address as a host without pages. */
export const moveHost = defineCommand(
  z.strictObject({ /** The main host when left out. */ from: z.string().default(''), to: z.string() }),
  (edit, { from: name, to: typed }) => {
    const { site } = edit;
    const asked = readHost([typed]);
    const [origin = ''] = asked.origins;
    // An undo may have taken the address away, and with it the knowledge of its old URLs.
    const undone = undoneHosts(site).find(({ origins }) => origins.includes(origin));
    if (undone?.wasMainUntil !== undefined && !hostNamed(site, origin) && !publishedHost(site, undone)?.isMain)
      addFormerMain(edit, undone);
    const [from, taken] = [requireHost(site, name), hostNamed(site, origin)];
    const names = { from: addressOf(from), to: addressOf(asked) };
    if (from.origins.length === 0) refuse('no-origin', t('needsAddress'));
    if (taken === from) refuse('same-host', t('same', names));
    if (!site.homeOf(from.prefix))
      refuse('host-has-no-pages', t('noPages', { ...names, root: site.hosts.whole(`${from.root}/`) }));
    if (taken && site.homeOf(taken.prefix)) refuse('host-has-pages', t('hasPages', names));
    const isMain = from === site.hosts.main;
    // A further host's keys start with its first origin, so that one stays first.
    const origins = isMain
      ? [...asked.origins, ...(taken?.origins ?? [])]
      : [...(taken?.origins ?? []), ...asked.origins];
    const to = { origins: [...new Set(origins)], basePath: asked.basePath };
    if (taken) carryOver(edit, taken, null);
    if (isMain) moveMainHost(edit, to, taken);
    else moveFurtherHost(edit, from, to, taken);
    return { label: t('label', names), selection: [], choosesUrls: true };
  },
);
