// @module-tag slow
import { join } from 'node:path';
import { isPatternKey, isSubtree } from '@shared/base/paths';
import { reportUrls } from '@shared/editing/report';
import { planImport } from '@shared/features/import/plan-import';
import type { Choose } from '@shared/merging/conflict';
import type { Merge } from '@shared/merging/merge';
import { HOME_ID } from '@shared/model/entry';
import { forEachRow, type Patch } from '@shared/model/rows';
import { SiteRules } from '@shared/redirects/site-rules';
import type { Site } from '@shared/site/site';
import { strandedIn } from '@shared/site/soundness';
import { branchesOf } from '@shared/site/tree';
import { itemsMissingFor } from '@shared/site/used-settings';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readInputs } from '../../../src-main/import/read';
import { addScenario, settle } from '../../../src-main/session/scenario-edits';
import { mergeScenario } from '../../../src-main/session/scenario-merge';
import { waitingConflicts } from '../../../src-main/session/scenarios';
import { Session } from '../../../src-main/session/session';
import { travel } from '../../../src-main/session/undo';
import { SiteFile } from '../../../src-main/store/site-file';
import { expectedAnswers } from '../../../src-main/verify/questions';
import { contentOf, render } from '../../src-main/export/rule-sets';
import { scratchFolder } from '../../support/cli';
import { randomStep } from '../../support/random-edits';
import { errorsOf, hopsFrom, liveKeysOf, pictureOf, take } from '../../support/random-histories';
import { draftStep, enter, publishedStart, sides, steps } from '../../support/random-merges';

const RUNS = { numRuns: Number(process.env.RUNS ?? 80), endOnFailure: true };

/** Every leaf of every row by its path, without the merge's own idea of a fact. A list's items are not told apart. */
function leavesOf(rows: Patch) {
  const leaves = new Map<string, string>();
  const visit = (path: string, value: unknown) => {
    if (value?.constructor !== Object) return void leaves.set(path, JSON.stringify(value));
    for (const [key, each] of Object.entries(value)) if (each !== undefined) visit(`${path}|${key}`, each);
  };
  forEachRow(rows, (table, key, row) => visit(`${table}|${key}`, row));
  return leaves;
}

function expectTree(site: Site) {
  expect(strandedIn(site.rows().entries)).toEqual([]);
  for (const { entry } of site.tree.nodes.values())
    expect(itemsMissingFor(entry, site.settings).filter(([list]) => list !== 'languages')).toEqual([]);
  expect(branchesOf(site.tree.roots).filter(({ entry }) => entry.host && entry.parent !== null)).toEqual([]);
  const live = liveKeysOf(new SiteRules(site));
  expect(new Set(live).size).toBe(live.length);
  return live;
}

/** Promises 1 to 3. */
function expectSound(site: Site) {
  const [live, rules] = [expectTree(site), new SiteRules(site)];
  expect(rules.redirects().filter(({ from }) => live.includes(from))).toEqual([]);
  // Drafts leave no trace: a redirect starts at a URL that was public, or at a rule that someone wrote.
  const isKnown = (from: string) => site.history.latestAt(from) !== undefined || site.rules.has(from);
  if (
    ![...site.rules.keys()].some((source) => isSubtree(source) || isPatternKey(source)) &&
    site.hosts.all.length === 1
  )
    expect(rules.redirects().filter(({ from }) => !isKnown(from))).toEqual([]);
  const reported = errorsOf(site).map(({ url }) => url);
  for (const record of site.history.records) {
    // Before a move to a new domain, the main host's paths were on the former one.
    const former = site.hosts.others.find(({ wasMainUntil = 0 }) => record.since <= wasMainUntil);
    const url = site.hosts.asKey(record.url.startsWith('/') ? (former?.prefix ?? '') + record.url : record.url);
    if (reported.length === 0) expect(rules.answer(url).status, url).not.toBe(404);
    if (reported.length === 0) expect(hopsFrom(rules, url).length, url).toBeLessThan(2);
  }
}

/** Promise 4: a list of the URLs that are online changes no URL and no redirect. */
async function expectImportToChangeNothing(session: Session) {
  const { history, hosts } = session.site;
  // While a move to a new domain is a plan, that import is refused.
  if (hosts.others.some(({ wasMainUntil }) => wasMainUntil !== undefined)) return 0;
  const online = history.records.filter(({ until, role }) => until === null && role === 'page');
  const text = online.map(({ url }) => hosts.whole(url)).join('\n');
  const readings = await readInputs([{ name: 'online.txt', text, kind: 'pages' }]);
  const redirects = new SiteRules(session.site).redirects();
  // A published page that an undo took away, and that has no fate, comes back.
  const hasLostPages = online.some(({ id }) => !session.site.node(id) && !session.site.fates.has(id));
  session.preview(
    (edit) => planImport(edit, readings),
    (plan) => {
      expect(plan.intent.report.summary).toMatchObject({ accepted: online.length, conflicts: [] });
      expect(reportUrls(plan, Infinity).changes.filter(({ from }) => from !== null || !hasLostPages)).toEqual([]);
      if (!hasLostPages) expect(new SiteRules(session.site).redirects()).toEqual(redirects);
    },
  );
  return hasLostPages ? 0 : redirects.length;
}

/** Promise 7, for the one target that runs in this process. `test/servers/merged-sites.test.ts` has the others. */
async function expectWorkerToAgree(site: Site) {
  const ASSETS = { fetch: () => new Response('page') };
  for (const rules of new SiteRules(site).ruleSets()) {
    const source = Buffer.from(contentOf(await render('edge', rules), 'worker.js'));
    const worker = (await import(`data:text/javascript;base64,${source.toString('base64')}`)).default;
    const whole = (url?: string | null) => url && new URL(url, rules.origins[0]).href;
    for (const { path, status, location } of expectedAnswers(rules)) {
      const reply: Response = await worker.fetch(new Request(whole(path)!), { ASSETS });
      expect([path, reply.status, whole(reply.headers.get('location'))]).toEqual([path, status, whole(location)]);
    }
  }
}

test('a merge keeps the seven promises, loses no edit that it does not report, and without conflicts is the same in either order', async () => {
  const seen = { clean: 0, fact: 0, removed: 0, cycle: 0, url: 0, editsKept: 0, redirectsKept: 0 };
  const coins = fc.array(fc.boolean(), { minLength: 7, maxLength: 7 });
  const property = fc.asyncProperty(steps(randomStep, 5, 9), sides, coins, async (growth, edits, tosses) => {
    const session = publishedStart(growth);
    const base = leavesOf(session.site.rows());
    const versions = ['main', 'other'].map((name, index) => {
      enter(session, name);
      for (const step of edits[index]!) take(session, step);
      const [pick = HOME_ID] = session.site.baseline.rows.entries.keys();
      return { name, pick, picture: pictureOf(session.site), leaves: leavesOf(session.site.rows()) };
    });
    const choose: Choose = (id) => (tosses[(id.length + id.charCodeAt(0)) % tosses.length] ? 'ours' : 'theirs');
    const mergeOf = async ([ours, theirs]: typeof versions) => {
      enter(session, ours!.name);
      expect(pictureOf(session.site)).toBe(ours!.picture);
      const run = (dryRun: boolean) =>
        mergeScenario(session, { name: theirs!.name, choose, dryRun }, ({ intent, edit }): [Merge, string] => [
          intent.merge,
          pictureOf(edit.site),
        ]);
      const [, previewed] = run(true);
      for (const part of [{ branch: theirs!.pick }, { page: theirs!.pick }])
        mergeScenario(session, { name: theirs!.name, part, choose, dryRun: true }, ({ edit }) => expectTree(edit.site));
      expect(pictureOf(session.site)).toBe(ours!.picture);
      const [{ conflicts }, picture] = run(false);
      // Promises 5 and 6; `test/src-main/store/crash.test.ts` has the kills.
      expect(picture).toBe(previewed);
      expect(pictureOf(new Session(session.file).site)).toBe(picture);
      expectSound(session.site);
      if (ours!.name === 'main') {
        seen.redirectsKept += await expectImportToChangeNothing(session);
        await expectWorkerToAgree(session.site);
      }

      const merged = leavesOf(session.site.rows());
      const reported = conflicts.flatMap(({ rows }) => rows.map((row) => `${row.join('|')}|`));
      for (const [own, other] of [
        [ours!.leaves, theirs!.leaves],
        [theirs!.leaves, ours!.leaves],
      ] as const) {
        for (const path of new Set([...base.keys(), ...own.keys()])) {
          if (own.get(path) === base.get(path) || reported.some((row) => path.startsWith(row))) continue;
          // Where both sides changed a list, made the same move, or numbered a URL, the result is neither's.
          const akin = ['parent', 'segment'].map((key) => path.replace(/order$|(?<=suffix\|)\w+$/, key));
          const isJoint =
            [path, ...akin].some((each) => other.get(each) !== base.get(each)) &&
            (/\|(order|since|suffix\|\w+)$/.test(path) || merged.get(path)?.startsWith('['));
          if (!isJoint) expect(merged.get(path), path).toBe(own.get(path));
          seen.editsKept += 1;
        }
      }
      for (const { cause } of conflicts) seen[cause.kind === 'in-use' ? 'removed' : cause.kind] += 1;
      if (picture !== ours!.picture || conflicts.length > 0) travel(session, 'undo', { dryRun: false }, () => null);
      expect(pictureOf(session.site)).toBe(ours!.picture);
      return { picture, isClean: conflicts.length === 0 };
    };
    const results = [await mergeOf(versions), await mergeOf(versions.toReversed())];
    if (results[0]!.isClean) expect(results[1]).toEqual(results[0]);
    seen.clean += Number(results[0]!.isClean);
    session.close();
  });
  await fc.assert(property, RUNS);
  for (const [kind, count] of Object.entries(seen)) expect(count, kind).toBeGreaterThan(1);
});

test('edits made in a colleague’s copy, with the same ids as ours, merge as they would from a scenario', async () => {
  let sameIds = 0;
  const folder = scratchFolder();
  const property = fc.asyncProperty(
    steps(randomStep, 5, 9),
    steps(draftStep, 0, 3),
    sides,
    async (growth, common, both) => {
      const [ours = [], theirs = []] = both.map((side) =>
        side.filter(({ kind }) => kind !== 'undo' && kind !== 'redo'),
      );
      const outcomeFrom = async (from: 'scenario' | 'file') => {
        const session = publishedStart(growth);
        for (const step of common) take(session, step);
        const [path, firstId] = [join(folder, 'copy.regraft'), session.site.nextId];
        if (from === 'file') await session.file.copyTo(path, { replace: true });
        else addScenario(session, 'theirs', { scenario: 'main' }, false);
        for (const step of ours) take(session, step);
        if (from === 'file') {
          const copy = new Session(SiteFile.open(path));
          for (const step of theirs) take(copy, step);
          sameIds += Number(copy.site.nextId > firstId && session.site.nextId > firstId);
          copy.close();
          addScenario(session, 'theirs', { path }, false);
        } else {
          enter(session, 'theirs');
          for (const step of theirs) take(session, step);
          enter(session, 'main');
        }
        const request = { name: 'theirs', choose: () => 'theirs' as const, dryRun: false };
        const kinds = mergeScenario(session, request, ({ intent }) =>
          intent.merge.conflicts.map(({ cause }) => cause.kind),
        );
        expectSound(session.site);
        const pages = branchesOf(session.site.tree.roots).map(({ entry, places }) =>
          [entry.title, ...places.map(({ url }) => url)].join(),
        );
        const redirects = new SiteRules(session.site).redirects().map(({ from: source, to }) => `${source} ${to}`);
        session.close();
        return [kinds, pages, redirects].map((list) => list.sort());
      };
      expect(await outcomeFrom('file')).toEqual(await outcomeFrom('scenario'));
    },
  );
  await fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 4 });
  expect(sameIds).toBeGreaterThan(2);
});

test('through any switches, publications and imports, every scenario stays sound and can be settled', () => {
  let waiting = 0;
  const turns = fc.array(fc.tuple(steps(randomStep, 1, 6), fc.constantFrom('ours', 'theirs', 'later')), {
    minLength: 4,
    maxLength: 8,
  });
  const property = fc.property(steps(randomStep, 4, 8), turns, (growth, history) => {
    const session = publishedStart(growth);
    for (const [index, [edits, side]] of history.entries()) {
      const [here, there] = index % 2 ? ['other', 'main'] : ['main', 'other'];
      enter(session, here!);
      expectSound(session.site);
      const expectToOutlastSwitch = () => {
        const state = [pictureOf(session.site), waitingConflicts(session)];
        enter(session, there!);
        enter(session, here!);
        expect([pictureOf(session.site), waitingConflicts(session)]).toEqual(state);
      };
      waiting += waitingConflicts(session).length;
      expectToOutlastSwitch();
      if (side !== 'later') {
        settle(
          session,
          () => side,
          false,
          () => null,
        );
        expect(waitingConflicts(session)).toEqual([]);
        expectSound(session.site);
      }
      for (const step of edits) if (step.kind !== 'publish' || side !== 'later') take(session, step);
      if (side === 'later') expectToOutlastSwitch();
      else take(session, { kind: 'publish', dice: [] });
      expect(pictureOf(new Session(session.file).site)).toBe(pictureOf(session.site));
    }
    session.close();
  });
  fc.assert(property, { ...RUNS, numRuns: RUNS.numRuns / 2 });
  expect(waiting).toBeGreaterThan(2);
});
