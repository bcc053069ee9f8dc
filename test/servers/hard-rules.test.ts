import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import { join } from 'node:path';
import { compact } from '@shared/redirects/compact';
import { describe, expect, test } from 'vitest';
import { writeExport } from '../../src-main/export/write-files';
import { contentOf, leftOut, render, ruleSet } from '../src-main/export/rule-sets';
import type { RuleTuple } from '../src-main/export/rule-sets';
import { scratchFolder } from '../support/cli';
import { SERVER_KINDS, withWebServer } from '../support/web-server';
import { expectAnswers, expectServerToAgree, serve } from './serving';

const numbered = (count: number): RuleTuple[] =>
  Array.from({ length: count }, (_, index) => [`/old/section/page-${index}`, `/new/page-${index}-renamed`]);

describe.each(SERVER_KINDS)('%s', (kind) => {
  test('a compacted section keeps its landing page and its remaining child', async () => {
    const moved = Array.from({ length: 49 }, (_, index): RuleTuple => [
      `/news/item-${index}`,
      `/archive/item-${index}`,
    ]);
    const rules = ruleSet(moved, ['/news', '/news/item-49', '/archive', ...moved.map(([, to]) => to!)]);
    expect(compact(rules).rules.redirects).toEqual([{ from: '/news/*', to: '/archive/*', status: 301 }]);
    await expectServerToAgree(kind, rules, { compact: true });
  });

  test('a change of case redirects once', () => expectServerToAgree(kind, ruleSet([['/MBA', '/mba']], ['/mba'])));

  test('spaces, brackets and dots are matched as they are', async () => {
    await serve(kind, ruleSet([['/docs/Term%20Dates%20(v2).pdf', '/dates']], ['/dates']), {}, async (server) => {
      expect((await server.request('/docs/Term%20Dates%20%28v2%29.pdf')).location).toBe('/dates');
      expect((await server.request('/docs/Term%20Dates%20v2Xpdf')).status).toBe(200);
    });
  });

  test('the query goes before the fragment, once', async () => {
    await serve(kind, ruleSet([['/parking', '/visit#parking']], ['/visit']), {}, async (server) => {
      expect((await server.request('/parking?src=qr')).location).toBe('/visit?src=qr#parking');
    });
  });
});

test('nginx keeps the rules of two sites apart', async () => {
  const folder = scratchFolder();
  writeExport(folder, (await render('nginx', ruleSet([['/old', '/ours']]))).files);
  const other = await render('nginx', { ...ruleSet([['/old', '/theirs']]), origins: ['https://other.example'] });
  // As the README says, one of each of these lines stays.
  const theirs = contentOf(other, 'http.conf').replace(/^map_hash_.*/gm, '');
  const { location } = await withWebServer('nginx', folder, (server) => server.request('/old'), theirs);
  expect(location).toBe('/ours');
});

test('nginx takes 20,000 rules and a long key beside a map of its own', async () => {
  const rules = ruleSet([...numbered(20_000), [`/${'long/'.repeat(59)}path`, '/short']]);
  const folder = scratchFolder();
  writeExport(folder, (await render('nginx', rules)).files);
  const ownMap = 'map $http_upgrade $connection_upgrade { default upgrade; "" close; }';
  await withWebServer(
    'nginx',
    folder,
    async (server) => {
      await expectAnswers(
        server,
        rules,
        rules.redirects.filter(({ from }, index) => index % 20 === 0 || from.length > 200).map(({ from }) => from),
      );
      expect(server.log()).toBe('');
    },
    ownMap,
  );
});

test('Apache uses the dbm file that its notes say to make, and never one from an earlier export', async () => {
  const folder = scratchFolder();
  const first = ruleSet(numbered(3000));
  const result = await render('apache', first);
  writeExport(folder, result.files);
  const [program, ...options] = /httxt2dbm .*/.exec(contentOf(result, 'README.md'))![0].split(' ');
  execFileSync(program!, options, { cwd: folder, env: { PATH: `${process.env.PATH}:/usr/sbin` } });
  fs.writeFileSync(join(folder, 'paths.map'), '');
  const sample = numbered(3000)
    .map(([from]) => from)
    .filter((_, index) => index % 30 === 0);
  await withWebServer('apache', folder, (server) => expectAnswers(server, first, sample));

  const second = ruleSet(numbered(3000).slice(1), [sample[0]!]);
  writeExport(folder, (await render('apache', second)).files);
  await withWebServer('apache', folder, (server) => expectAnswers(server, second, sample));
});

test.each(SERVER_KINDS)(
  '%s loads whatever the length of a rule, and names the rules that are too long',
  async (kind) => {
    const sized = [500, 1500, 3000, 7000, 20_000].flatMap((length): RuleTuple[] => [
      [`/from${'/(a)'.repeat(length / 4)}`, '/ok'],
      [`/to-${length}`, '/$a$'.repeat(length / 4)],
    ]);
    const rules = ruleSet(sized, ['/ok']);
    await serve(kind, rules, {}, async (server, result) => {
      const named = leftOut(result);
      expect(named).not.toContain('/to-500');
      await expectAnswers(
        server,
        rules,
        sized.map(([from]) => from).filter((from) => !named.includes(from)),
      );
    });
  },
);
