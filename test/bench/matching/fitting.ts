import { Matcher } from '@shared/features/matching/matcher';
import type { Signs, Weights } from '@shared/features/matching/scoring';
import { regress, type Example } from './regression';
import { lotOf, SETTINGS, taskOf, type KnownSite } from './sites';

/** Of one site in one setting: about how many old URLs are used, and for how many they count at most. */
const SAMPLE = 300;
const MOST_IMPORTANCE = 150;

/**
 * Any other is 0. Documentation sites have few respelt paths, slips and numbered pages, but a log of 404s has many. Nor
 * do they often move whole branches in which names repeat, as a university's departments do.
 */
const PRIORS: Signs = {
  own: { anyPage: -4, samePath: 4, slip: 2.5, otherNumber: -2, sameEnding: 2 },
  all: { massMove: 3 },
};

type Round = 'firstRound' | 'secondRound';

const namesIn = (signs: Signs) =>
  Object.entries(signs).flatMap(([group, each]) => Object.keys(each).map((sign) => [group, sign] as const));

/** The weights of one round: from all the sites, and without each in turn. */
function fitRound(sites: readonly KnownSite[], round: Round, firstFor: (site: KnownSite) => Signs) {
  let names: ReturnType<typeof namesIn> = [];
  const examplesOf = (site: KnownSite): Example[] =>
    Object.values(SETTINGS).flatMap((setting) => {
      const task = setting.disguise || (round === 'firstRound' && setting.decided) ? undefined : taskOf(site, setting);
      if (!task) return [];
      const sample = task.oldUrls.filter(({ url }) => lotOf(`${url} `) < SAMPLE / task.oldUrls.length);
      const given = round === 'firstRound' ? { ...task, oldUrls: sample } : task;
      const matcher = new Matcher(given, { first: firstFor(site), second: {} });
      return sample.map(({ url }) => {
        const candidates = matcher[round](url);
        if (names.length === 0 && candidates[0]) names = namesIn(candidates[0].evidence);
        return {
          rows: candidates.map(({ evidence }) => new Float32Array(Object.values(evidence).flatMap(Object.values))),
          right: candidates.findIndex(({ page }) => page.url === task.answers.get(url)),
          importance: Math.min(1, MOST_IMPORTANCE / sample.length),
        };
      });
    });
  const examples = sites.map(examplesOf);
  const priors = Float64Array.from(names, ([group, sign]) => PRIORS[group]?.[sign] ?? 0);
  const named = (weights: Float64Array): Signs => {
    const signs: Record<string, Record<string, number>> = {};
    for (const [at, [group, sign]] of names.entries()) (signs[group] ??= {})[sign] = Number(weights[at]!.toFixed(2));
    return signs;
  };
  const all = regress(examples.flat(), priors);
  const without = new Map(
    sites.map((site, at) => [site, named(regress(examples.toSpliced(at, 1).flat(), priors, all))]),
  );
  return { all: named(all), without: (site: KnownSite) => without.get(site)! };
}

export function fit(sites: readonly KnownSite[]): { all: Weights; without: (site: KnownSite) => Weights } {
  const first = fitRound(sites, 'firstRound', () => ({}));
  // The second round is to learn how good the first one's guesses are on a site that it has not seen.
  const second = fitRound(sites, 'secondRound', first.without);
  return {
    all: { first: first.all, second: second.all },
    without: (site) => ({ first: first.without(site), second: second.without(site) }),
  };
}
