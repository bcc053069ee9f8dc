// Finds the planned pages that a server has at URLs which the plan does not know.
import { appendTo } from '../../base/collections';
import { foldForSearch } from '../../base/fold';
import { baseOf, lastSegment } from '../../base/paths';
import { titleIn } from '../../model/entry';
import { keyToday, type Plans } from './plans';
import { trailOf, type Answered } from './verdict';
import type { Sighting, Witness } from './witness';

const nameOf = (text: string): string =>
  foldForSearch(text)
    .match(/[\p{L}\p{N}]+/gu)
    ?.join(' ') ?? '';
const slugOf = (url: string): string => nameOf(lastSegment(baseOf(url)));

/** A title, and its start without the site's name or the section's; or with `end`, its last part too. */
function namesIn(text: string, { end }: { end: boolean }): string[] {
  const parts = text.split(/\s(?:[|·•»–—-]|::)\s/);
  return [text, parts[0] ?? '', end ? (parts.at(-1) ?? '') : ''].map(nameOf);
}

const isServedBy = (witness: Witness, url: string): boolean =>
  witness.byUrl.get(url)?.some(({ status }) => status === 200) ?? false;

/** The keys that exactly one planned page and exactly one stray have. */
function* soleMatches(
  planned: readonly (readonly [key: string, url: string])[],
  strays: Iterable<readonly [key: string, url: string]>,
): Generator<[planned: string, built: string]> {
  const [wanted, found] = [new Map<string, string[]>(), new Map<string, string[]>()];
  for (const [key, url] of planned) appendTo(wanted, key, url);
  for (const [key, url] of strays)
    if (key !== '' && wanted.has(key) && found.get(key)?.at(-1) !== url) appendTo(found, key, url);
  for (const [key, [built, other]] of found) {
    const [url, rival] = wanted.get(key) ?? [];
    if (url && built && !rival && !other) yield [url, built];
  }
}

/** By the planned URL: the pages that a witness did not find there, but read elsewhere under their title or slug. */
function byLikeness(witness: Witness, plans: Plans, plan: number): Map<string, string> {
  const { wordingOf, byUrl } = witness;
  const found = new Map<string, string>();
  const strays = wordingOf
    ? [...byUrl.keys()]
        .filter((url) => isServedBy(witness, url) && plans.expect(plan, url).status === 404)
        .map((url) => ({ url, texts: wordingOf(url) }))
        .filter(({ texts }) => texts.length > 0)
    : [];
  if (strays.length === 0) return found;
  const site = plans.siteOf(plan);
  const pages = [...site.tree.nodes.values()].flatMap(({ entry, places }) =>
    places.flatMap(({ url, language }) =>
      url === null || entry.draft
        ? []
        : { url: keyToday(site, plans.today, url), name: nameOf(titleIn(entry, language)) },
    ),
  );
  const isMissing = (url: string): boolean => byUrl.get(url)?.some(({ status }) => status === 404) ?? false;
  const missing = pages.filter(({ url }) => isMissing(url));
  const strayNames = (end: boolean): [name: string, url: string][] =>
    strays.flatMap(({ url, texts }) =>
      texts.flatMap((text) => namesIn(text, { end })).map((name): [string, string] => [name, url]),
    );
  const namesOf = (some: typeof pages): [name: string, url: string][] => some.map(({ url, name }) => [name, url]);
  const withSlug = ([name, url]: [string, string]): [string, string] => [`${name}/${slugOf(url)}`, url];
  const bySlug = ({ url }: { url: string }): [string, string] => [slugOf(url), url];
  const matches = [
    // A page that was not asked for may well be there, so it must be the only one of its name.
    ...soleMatches(namesOf(pages), strayNames(false)),
    ...soleMatches(namesOf(missing).map(withSlug), strayNames(true).map(withSlug)),
    ...soleMatches(namesOf(missing), strayNames(true)),
    ...soleMatches(missing.map(bySlug), strays.map(bySlug)),
  ];
  const taken = new Set<string>();
  for (const [url, built] of matches) {
    if (isServedBy(witness, url) || found.has(url) || taken.has(built)) continue;
    found.set(url, built);
    taken.add(built);
  }
  return found;
}

/** A page that redirects for good to a page that the plan does not have. */
export function builtBehindRedirect(answered: Answered, plans: Plans): string | undefined {
  const end = answered.status === 301 || answered.status === 308 ? trailOf(answered).at(-1) : undefined;
  return end !== undefined && isServedBy(answered.witness, end) && plans.expect(answered.plan, end).status === 404
    ? end
    : undefined;
}

/** Every answer that a witness had. A page that it found elsewhere has one even if nothing led to its planned URL. */
export function* answersOf(witness: Witness, plans: Plans): Generator<Answered> {
  const [[first] = []] = witness.byUrl.values();
  const built = first && witness.wordingOf ? byLikeness(witness, plans, first.plan) : new Map<string, string>();
  for (const [url, sightings] of witness.byUrl)
    for (const sighting of sightings) yield { ...sighting, url, witness, builtAt: built.get(url) };
  for (const [url, builtAt] of built) {
    const there = witness.byUrl.get(builtAt)?.[0] as Sighting;
    if (!witness.byUrl.has(url)) yield { ...there, url, witness, builtAt };
  }
}
