// @module-tag slow
import { isOutside } from '@shared/base/address';
import { isSubtree, isPatternKey, splitOrigin } from '@shared/base/paths';
import { attempt } from '@shared/base/refusal';
import { commandSchema, type Command } from '@shared/commands';
import { reportUrls } from '@shared/editing/report';
import { HOME_ID } from '@shared/model/entry';
import { emptyPatch } from '@shared/model/rows';
import { isLoose } from '@shared/model/rule-set';
import { SiteRules } from '@shared/redirects/site-rules';
import type { Site } from '@shared/site/site';
import { branchesOf } from '@shared/site/tree';
import { isUnpublished } from '@shared/site/unpublished';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { publishedSite } from '../../../src-main/session/past-sites';
import { Session } from '../../../src-main/session/session';
import { publish } from '../../../src-main/session/storing';
import { travel } from '../../../src-main/session/undo';
import { expectedAnswers } from '../../../src-main/verify/questions';
import { blankSession, ORIGINS, plannerFor, randomStep, SOME_PATHS } from '../../support/random-edits';
import { errorsOf, hopsFrom, liveKeysOf, pictureOf, take, type Step } from '../../support/random-histories';

const histories = fc.array(randomStep, { minLength: 30, maxLength: 60 });

function forRandomHistories(check: (session: Session, steps: Step[]) => void, numRuns = 60) {
  const property = fc.property(histories, (steps) => {
    const session = blankSession();
    check(session, steps);
    session.file.close();
  });
  fc.assert(property, { numRuns, endOnFailure: true });
}

test('no published URL is lost: each is live, one hop from an end, a 410, or an error that blocks publishing', () => {
  const seen = { live: 0, redirected: 0, gone: 0, blocked: 0, onFurtherHosts: 0 };
  forRandomHistories((session, steps) => {
    const published = new Set<string>();
    for (const step of steps) {
      const { ok } = take(session, step);
      const rules = new SiteRules(session.site);
      const { hosts } = session.site;
      const hasPublished = ok && step.kind === 'publish';
      if (hasPublished) for (const url of liveKeysOf(rules)) published.add(hosts.whole(url));
      const reported = new Set(errorsOf(session.site).map(({ url }) => url));
      for (const whole of published) {
        const url = hosts.asKey(whole);
        const { status } = rules.answer(url);
        const isReported =
          reported.has(url) || (!hosts.of(url) && [...reported].some((host) => host && url.startsWith(host)));
        // An error excuses a URL only in a draft.
        if (status === 404 && (hasPublished || !isReported)) expect.fail(`${url} is lost`);
        seen.onFurtherHosts += Number(isOutside(url));
        seen[status === 404 ? 'blocked' : status === 200 ? 'live' : status === 410 ? 'gone' : 'redirected'] += 1;
      }
    }
  });
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(10);
  // Reporting every old URL as an error would not do.
  expect(seen.blocked).toBeLessThan(seen.redirected);
});

test('through any moves between domains, a URL leads to the page that last had it on its own domain', () => {
  const address = fc
    .tuple(fc.constantFrom(...ORIGINS), fc.constantFrom('', '', '', '/hb/'))
    .map((parts) => parts.join(''));
  const rename = fc.record({ page: fc.constantFrom('1', '2'), slug: fc.constantFrom('a', 'b', 'c') });
  const rounds = fc.array(fc.record({ to: address, renames: fc.array(rename, { minLength: 1, maxLength: 2 }) }), {
    minLength: 8,
  });
  let contested = 0;
  const property = fc.property(fc.noBias(rounds), (all) => {
    const session = blankSession();
    const edit = (command: Command) => attempt(() => session.commit(commandSchema.parse(command), () => null));
    for (const title of ['a', 'b']) edit({ name: 'add', input: { parent: HOME_ID, values: { title } } });
    const owners = new Map<string, string>();
    for (const { to, renames } of all) {
      edit({ name: 'moveHost', input: { to } });
      for (const { page, slug } of renames)
        edit({ name: 'set', input: { edits: [{ id: page, values: { url: { mode: 'slug', slug } } }] } });
      expect(take(session, { kind: 'publish', dice: [] }).ok).toBe(true);
      for (const id of [HOME_ID, '1', '2']) owners.set(session.site.hosts.whole(session.site.urlOf(id)!), id);
    }
    for (const { site } of [session, new Session(session.file)]) {
      const rules = new SiteRules(site);
      for (const [whole, id] of owners) {
        const url = site.hosts.asKey(whole);
        if (site.liveAt(url)) continue;
        expect(rules.oldUrlAt(url)?.destination, whole).toMatchObject({ to: site.urlOf(id) });
        contested += Number(site.history.latestAt(splitOrigin(whole)[1])?.id !== id);
      }
    }
    session.file.close();
  });
  fc.assert(property, { numRuns: 30, endOnFailure: true });
  expect(contested).toBeGreaterThan(15);
});

test('no chain, no loop, no rule over a live page, and no URL held twice', () => {
  let hops = 0;
  const met = { patterns: 0, flags: 0, furtherHosts: 0 };
  forRandomHistories((session, steps) => {
    for (const step of steps) {
      take(session, step);
      const rules = new SiteRules(session.site);
      const [live, redirects] = [liveKeysOf(rules), rules.redirects()];
      const liveUrls = new Set(live);
      expect(liveUrls.size).toBe(live.length);
      expect(redirects.filter(({ from }) => liveUrls.has(from))).toEqual([]);
      const sources = redirects.map(({ from }) => from).filter((from) => !isPatternKey(from));
      const below = sources
        .filter(isSubtree)
        .flatMap((from) => ['/unknown', ...SOME_PATHS].map((path) => from.slice(0, -2) + path));
      const looseSources = new Set(redirects.filter(isLoose).map(({ from }) => from));
      // When it matters most: examples of each pattern, and each flagged source in the other spellings that it takes.
      const madeUp = (step.kind === 'publish' ? rules.ruleSets() : []).flatMap((set, index) =>
        Array.from(expectedAnswers(set))
          .filter(({ path, status }) => status !== 200 && !set.redirects.some(({ from }) => from === path))
          .map(({ path }) => session.site.hosts.all[index]!.prefix + path),
      );
      for (const url of [sources.filter((from) => !isSubtree(from)), below, madeUp].flat()) {
        const way = hopsFrom(rules, url);
        hops += way.length;
        met.patterns += Number(way[0]?.from.endsWith('$') ?? false);
        met.flags += Number(way.length > 0 && !sources.includes(url) && looseSources.has(way[0]!.from));
        met.furtherHosts += Number(isOutside(url));
        // Under `/a/*` to `/*`, a made-up `/a/a/x` cannot help taking two hops, nor one that meets a pattern. It still must not loop.
        const mayChain =
          !sources.includes(url) &&
          redirects.some(
            ({ from, to }) => isPatternKey(from) || (to && isSubtree(to) && from.startsWith(to.slice(0, -1))),
          );
        if (way.length > (mayChain ? 8 : 1))
          expect.fail(`${url} takes ${JSON.stringify(way)} in ${JSON.stringify(redirects)}`);
      }
    }
  });
  expect(hops).toBeGreaterThan(1000);
  for (const [kind, count] of Object.entries(met)) expect(count, kind).toBeGreaterThan(15);
});

test('the preview is the result, and neither a preview nor a refusal leaves a trace', () => {
  forRandomHistories((session, steps) => {
    for (const step of steps) {
      const { kind, dice } = step;
      if (kind === 'publish' || kind === 'undo' || kind === 'redo') {
        take(session, step);
        continue;
      }
      const [before, planner] = [pictureOf(session.site), plannerFor(session.site, kind, dice)];
      const run = (how: 'preview' | 'commit') =>
        attempt(() => session[how](planner, (plan) => reportUrls(plan, Infinity)));
      const previewed = run('preview');
      expect(pictureOf(session.site)).toBe(before);
      expect(run('commit')).toEqual(previewed);
      if (!previewed.ok) expect(pictureOf(session.site)).toBe(before);
    }
  });
});

test('the file, read afresh, always equals what was derived step by step in memory', () => {
  forRandomHistories((session, steps) => {
    for (const step of steps) {
      session.unpublishedIds();
      take(session, step);
      const { site } = new Session(session.file);
      expect(pictureOf(session.site)).toBe(pictureOf(site));
      expect(JSON.stringify(session.site.history.records)).toBe(JSON.stringify(site.history.records));
      const ids = new Set([...site.tree.nodes.keys(), ...site.baseline.rows.entries.keys()]);
      expect([...session.unpublishedIds()].sort()).toEqual([...ids].filter((id) => isUnpublished(site, id)).sort());
    }
  }, 20);
});

test('undo passes back through every state, and redo forward again, in a session that never saw them', () => {
  // An undo keeps the source of a published rule, which then waits for a fate.
  const stateOf = (site: Site) => {
    const waiting = emptyPatch();
    for (const { source, target } of site.rules.values())
      if (target.kind === 'undecided') waiting.rules.set(source, null);
    const { before } = site.apply(waiting);
    const picture = pictureOf(site);
    site.apply(before);
    return picture;
  };
  forRandomHistories((first, steps) => {
    const states = [stateOf(first.site)];
    for (const step of steps.filter(({ kind }) => kind !== 'undo' && kind !== 'redo')) {
      take(first, step);
      if (stateOf(first.site) !== states.at(-1)) states.push(stateOf(first.site));
    }
    const session = new Session(first.file);
    const visit = (direction: 'undo' | 'redo') =>
      travel(session, direction, { dryRun: false }, ({ edit }) => stateOf(edit.site));
    for (const state of states.toReversed().slice(1)) expect(visit('undo')).toBe(state);
    for (const state of states.slice(1)) expect(visit('redo')).toBe(state);
  });
});

test('every publication can be shown again, with the rules that it had', () => {
  let shown = 0;
  forRandomHistories((session, steps) => {
    const publications = new Map<number, [string, unknown]>();
    const snapshot = (site: Site): [string, unknown] => [pictureOf(site), new SiteRules(site).redirects()];
    for (const step of steps) {
      if (take(session, step).ok && step.kind === 'publish')
        publications.set(session.site.history.lastId, snapshot(session.site));
    }
    for (const [id, expected] of publications) expect(snapshot(publishedSite(session, id))).toEqual(expected);
    shown += publications.size;
  });
  expect(shown).toBeGreaterThan(30);
});

test('two hundred trial drags between two publications add no redirects', () => {
  const drags = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.noBias(fc.nat(999))), { minLength: 200, maxLength: 200 });
  const property = fc.property(fc.array(randomStep, { minLength: 25, maxLength: 25 }), drags, (growth, trials) => {
    const session = blankSession();
    for (const { dice } of growth) take(session, { kind: 'add', dice });
    publish(session, 'Before', () => {});
    const entries = branchesOf(session.site.home.children).map(({ entry }) => entry);
    const urls = entries.map(({ id }) => session.site.urlOf(id));
    const move = (id: string, parent: string) =>
      attempt(() =>
        session.commit(
          commandSchema.parse({ name: 'move', input: { ids: [id], parent, onClash: 'suffix' } }),
          () => null,
        ),
      );
    for (const [from, to] of trials) {
      const { id, parent } = entries[from % entries.length]!;
      if (move(id, entries[to % entries.length]!.id).ok) move(id, parent!);
    }
    expect(entries.map(({ id }) => session.site.urlOf(id))).toEqual(urls);
    expect([...session.unpublishedIds()]).toEqual([]);
    publish(session, 'After', () => {});
    expect(new SiteRules(session.site).redirects()).toEqual([]);
  });
  fc.assert(property, { numRuns: 8, endOnFailure: true });
});
