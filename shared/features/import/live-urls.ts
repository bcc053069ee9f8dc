import { displayUrl, isUnder, splitOrigin } from '../../base/paths';
import type { Edit } from '../../editing/edit';
import { automaticIfSame } from '../../editing/keep-urls';
import { HOME_ID, withWording, wordingIn, type Entry } from '../../model/entry';
import { hasUrl, placeIn, type Claim } from '../../model/place';
import { ruleInForce } from '../../redirects/destination';
import type { Site } from '../../site/site';
import { homeIdFor } from './live-view';
import { messages } from './messages';
import type { PageRow } from './page-rows';
import type { Subject } from './subjects';

const t = messages.common;

export function liveClaims(site: Site, subjects: readonly Subject[]): Claim[] {
  const claims: Claim[] = [];
  const hasRule = (url: string): boolean => (ruleInForce(site, url)?.target.kind ?? 'undecided') !== 'undecided';
  for (const { id, rows } of subjects) {
    const node = site.node(id);
    for (const { url, language, record, log, line, isFormer } of rows) {
      const known = url === null ? undefined : site.history.latestAt(url);
      if (!node) log.note(line, 'accepted', () => t('removedInDraft'));
      if (
        url === null ||
        record.isProposed ||
        (record.draft && id !== HOME_ID) ||
        (known?.until === null && known.role !== 'page')
      )
        continue;
      const place = placeIn(node?.places ?? [], language);
      if (isFormer) log.note(line, 'accepted', () => t('movedSince', { url: displayUrl(url) }));
      else claims.push(place && hasUrl(place) && place.url === url ? place : { id, language, url, role: 'page' });
      if (!known && hasRule(url)) log.note(line, 'accepted', () => t('hidesRule', { url: displayUrl(url) }));
    }
  }
  return claims;
}

function revise(edit: Edit, changes: readonly (readonly [id: string, change: (entry: Entry) => Entry])[]): void {
  const entries = new Map<string, Entry>();
  for (const [id, change] of changes) {
    const entry = entries.get(id) ?? edit.site.entry(id);
    if (entry) entries.set(id, change(entry));
  }
  if (entries.size > 0) edit.put(entries.values());
}

/** Makes a URL automatic where the source says that it is, and the site's patterns give that very URL. Else it is held. */
export function adoptAutomaticUrls(edit: Edit, subjects: readonly Subject[]): void {
  const { site } = edit;
  const automatic = (entry: Entry, key: string): Entry => {
    const adopted = automaticIfSame(site, entry, key);
    const mode = wordingIn(adopted, key)?.url?.mode;
    return mode === 'slug' || mode === 'pinned' ? withWording(adopted, key, { held: true }) : adopted;
  };
  const said = subjects.filter(
    ({ id, rows }) => rows.some(({ record }) => record.automatic) && !site.baseline.rows.entries.has(id),
  );
  revise(
    edit,
    said.flatMap(({ id, rows }) =>
      rows
        .filter(({ record }) => record.automatic)
        .map(({ language }) => [id, (entry: Entry) => automatic(entry, language)] as const),
    ),
  );
}

/** The last word on "no URL changes": pins a live URL that a pattern would shift, or that a planned page also wants. */
export function holdLiveUrls(edit: Edit, live: readonly Claim[], mustHold: (claim: Claim) => boolean): void {
  const { site } = edit;
  const pin = ({ id, language, url }: Claim) =>
    [id, (entry: Entry) => withWording(entry, language, { url: { mode: 'pinned', path: url } })] as const;
  revise(edit, live.filter((claim) => site.urlOf(claim.id, claim.language) !== claim.url && mustHold(claim)).map(pin));
  const crowded = new Set(site.index.clashes().flatMap((crowd) => crowd.map(({ url }) => url)));
  if (crowded.size === 0) return;
  const contested = live.filter(({ url }) => crowded.has(url));
  revise(
    edit,
    contested.flatMap((claim) => {
      const rivals = site.index
        .twinsOf(claim.url)
        .filter(({ id, url }) => url === claim.url && id !== claim.id && !edit.original(id));
      return rivals.map(({ id, language }) =>
        language === claim.language
          ? pin(claim)
          : ([id, (entry: Entry) => withWording(entry, language, { url: { mode: 'absent' } })] as const),
      );
    }),
  );
}

/** The published URLs that the files do not list, within the branch that the files cover. */
export function vanishedFrom(site: Site, rows: readonly PageRow[]): string[] {
  const listed = new Set(rows.flatMap(({ url }) => url ?? []));
  const languages = new Set(rows.map(({ language }) => language));
  const scopes = new Map<string, string>();
  for (const url of listed) {
    const [origin] = splitOrigin(url);
    let scope = scopes.get(origin) ?? url;
    while (scope !== origin && !isUnder(url, scope)) scope = scope.slice(0, scope.lastIndexOf('/'));
    scopes.set(origin, scope);
  }
  const isCovered = (url: string): boolean => {
    const scope = scopes.get(splitOrigin(url)[0]);
    return scope !== undefined && isUnder(url, scope);
  };
  return site.history.records
    .filter(
      ({ until, role, id, language, url }) =>
        until === null && role === 'page' && id !== homeIdFor(site, url) && languages.has(language),
    )
    .map(({ url }) => url)
    .filter((url) => !listed.has(url) && isCovered(url));
}
