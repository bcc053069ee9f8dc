import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { cliSite } from '../../support/cli';
import { folderOf } from '../crawl/support';

async function movedSite() {
  const site = cliSite();
  const paths = ['/', '/study/', '/study/fees.html', '/study/dates/', '/study/café', '/join/', '/news/', '/lost'];
  await site.run('import', site.file('urls.txt', paths.map((path) => `https://example.org${path}`).join('\n')));
  await site.run('move', '/study/fees.html', '/study/dates/', '/study/café', '--to', '/join/');
  await site.run('remove', '/lost', '--gone');
  await site.run('rule set', '/sale', '--to', '/news/', '--status', '302');
  await site.run('rule set', '/shop', '--to', 'https://shop.example/a?x=1&y=2');
  await site.run('rule set', '/faq', '--to', '/news/#faq');
  return site;
}

/** Each line is `before` or `before ⇒ after`. */
const CASES: Record<string, string[]> = {
  'news/index.html': [
    '<a href="/study/fees.html#top">/study/fees.html</a> ⇒ <a href="/join/fees.html#top">/study/fees.html</a>',
    "<A class=x HREF = '../study/fees.html?a=1&amp;b=2' > ⇒ <A class=x HREF = '../join/fees.html?a=1&amp;b=2' >",
    '<a href=/study/dates/>x</a> ⇒ <a href=/join/dates/>x</a>',
    '<a href=" /study/dates/index.html "> ⇒ <a href=" /join/dates/index.html ">',
    '<link rel=canonical href="http://www.example.org/study/dates/"> ⇒ <link rel=canonical href="http://www.example.org/join/dates/">',
    '<a href="//example.org/study/caf&eacute;"> ⇒ <a href="//example.org/join/caf%C3%A9">',
    '<a href="/shop"> ⇒ <a href="https://shop.example/a?x=1&amp;y=2">',
    '<a href="../faq"><a href="/faq#own"> ⇒ <a href="./#faq"><a href="/news/#own">',
    '<a href="https://other.example/study/fees.html"><a href="/lost"><a href="/sale"><a href="#x"><a href="">',
    '<!-- <a href="/study/fees.html"> --><script>"<a href=/study/fees.html>"</script><textarea><a href="/study/dates/"></textarea>',
  ],
  'study/index.html': ['<a href="fees.html"><a href="./"> ⇒ <a href="../join/fees.html"><a href="./">'],
  'based.html': ['<base href="/study/"><a href="dates/"> ⇒ <base href="/study/"><a href="../join/dates/">'],
  // This file has been moved with its page.
  'join/dates/index.html': ['<a href="../../news/"><a href="../fees.html">'],
  'mkdocs.md': [
    '??? note "Fees"',
    '',
    '    [a](/study/dates/) ⇒     [a](/join/dates/)',
    '',
    '        [code](/study/dates/)',
  ],
  'tabs.mdx': [
    '<Tabs>',
    '    [a](/study/dates/) ⇒     [a](/join/dates/)',
    '    <Link to="/study/dates/">b</Link> ⇒     <Link to="/join/dates/">b</Link>',
    '</Tabs>',
  ],
  'notes.md': [
    '---',
    'link: "[a](/study/fees.html)"',
    '---',
    'Ünï [a](/study/fees.html#top "Title") ![b](</study/café>) ⇒ Ünï [a](/join/fees.html#top "Title") ![b](</join/caf%C3%A9>)',
    '`[code](/study/fees.html)` <a href="/study/dates/">h</a> ⇒ `[code](/study/fees.html)` <a href="/join/dates/">h</a>',
    '<https://example.org/study/dates/> and https://example.org/study/dates/. ⇒ <https://example.org/join/dates/> and https://example.org/join/dates/.',
    '[source](study/fees.md) [unmoved](study/dates/index.md) ⇒ [source](join/fees.md) [unmoved](study/dates/index.md)',
    '',
    '[ref]: study/dates/ ⇒ [ref]: join/dates/',
    '',
    '```',
    '[a](/study/fees.html)',
    '```',
  ],
  'study/dates/index.md': ['Dates'],
};

const reasonsOf = (left: Record<string, string>[]) => left.map(({ from, why }) => `${from} ${why}`);
const side = (lines: string[], index: number) => lines.map((line) => line.split(' ⇒ ').at(index)).join('\r\n');

test('only the bytes of stale links change, a dry run shows them, and a second run changes nothing', async () => {
  const site = await movedSite();
  const legacy = (path: string) => Buffer.from(`<meta charset=windows-1252>é\x81<a href="${path}">`, 'latin1');
  const folder = folderOf({
    ...Object.fromEntries(Object.entries(CASES).map(([name, lines]) => [name, side(lines, 0)])),
    'old.htm': legacy('/study/café'),
  });
  const read = (name: string) => readFileSync(join(folder, name));

  const { stdout } = await site.run('relink', folder, '--dry-run');
  expect(stdout).toContain('+++ b/based.html\n@@ -1 +1 @@\n-<base href="/study/"><a href="dates/">');
  expect(read('based.html').toString()).toBe(side(CASES['based.html']!, 0));

  const { left } = await site.json('relink', folder);
  for (const [name, lines] of Object.entries(CASES)) expect(read(name).toString()).toBe(side(lines, -1));
  expect(read('old.htm')).toEqual(legacy('/join/caf%C3%A9'));
  expect(reasonsOf(left).filter((reason) => !reason.endsWith('not-a-link'))).toEqual([
    '/lost broken',
    '/sale temporary',
    'study/dates/index.md file-not-moved',
  ]);
  expect(await site.json('relink', folder)).toMatchObject({ changedFiles: 0, changes: [] });
});

test('a file that has moved with its page gets its relative links from its new place', async () => {
  const site = await movedSite();
  await site.run('move', '/join/fees.html', '--to', '/');
  const folder = folderOf({
    'fees.html': '<a href="dates/"><img src="logo.png?v=2"><img src="own.png">',
    'study/logo.png': '',
    'study/own.png': '',
    'own.png': '',
    'wide.html': Buffer.from('\uFEFF<a href=/faq>', 'utf16le'),
  });
  expect(await site.attempt('relink', folder)).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('wide.html was not read'),
  });
  expect(readFileSync(join(folder, 'fees.html'), 'utf8')).toBe(
    '<a href="join/dates/"><img src="study/logo.png?v=2"><img src="own.png">',
  );
});

test('a moved file’s links that would work from either place follow the others, also in styles and in Markdown', async () => {
  const site = await movedSite();
  await site.run('move', '/join/dates/', '--to', '/news/');
  await site.run('move', '/news/', '--to', '/join/');
  const cases = {
    'join/news/dates/index.html': [
      '<a href="../../">Home</a><a href="../">Study</a> ⇒ <a href="../../../">Home</a><a href="../../../study/">Study</a>',
      '<img srcset="../a.png 1x,own.png, ../a.png 2x"> ⇒ <img srcset="../../../study/a.png 1x,own.png, ../../../study/a.png 2x">',
      '<p style="top: url(&quot;../a.png&quot;)"> ⇒ <p style="top: url(&quot;../../../study/a.png&quot;)">',
      '<style>a { top: url( ../a.png ) }</style> ⇒ <style>a { top: url( ../../../study/a.png ) }</style>',
      '<a href="/study/fees.php">',
    ],
    'join/news/dates.md': [
      '[a](index.md) [b](../index.md) ⇒ [a](../../study/index.md) [b](../../index.md)',
      '[not moved yet](fees.md) ⇒ [not moved yet](../../study/fees.md)',
      '![by file](a.png) ![by page](../a.png) ⇒ ![by file](../../study/a.png) ![by page](../../../study/a.png)',
    ],
  };
  const others = ['study/a.png', 'join/news/dates/own.png', 'index.md', 'study/index.md', 'study/fees.md'];
  const folder = folderOf({
    ...Object.fromEntries(Object.entries(cases).map(([name, lines]) => [name, side(lines, 0)])),
    ...Object.fromEntries(others.map((name) => [name, ''])),
  });
  await site.run('relink', folder);
  for (const [name, lines] of Object.entries(cases))
    expect(readFileSync(join(folder, name), 'utf8')).toBe(side(lines, -1));
  expect((await site.json('relink', folder)).changes).toEqual([]);
});

test('URLs in metadata and templates are updated where that is safe, and else named', async () => {
  const site = await movedSite();
  await site.run('rule set', '/voilà', '--to', '/news/');
  const cases = {
    'a.html': [
      '<meta content="https://example.org/study/dates/" property="og:url"> ⇒ <meta content="https://example.org/join/dates/" property="og:url">',
      `<meta http-equiv=refresh content="0; URL='study/dates/'"> ⇒ <meta http-equiv=refresh content="0; URL='join/dates/'">`,
      '<meta name="keywords" content="faq"><br /><a href="https://other.example/{{ id }}"><a href="mailto:{{ to }}">',
      '<a href="{{ "/study/dates/" | relative_url }}"> ⇒ <a href="{{ "/join/dates/" | relative_url }}">',
      '<a href="{{ ref }}"><a href="{{ site.baseurl }}/shop"><a href="{{ site.baseurl }}/news/">',
      '<script type="application/ld+json">{"url":"https://example.org/study/dates/","up":"/news/"}</script>',
    ],
    'b.md': [
      '---',
      'canonical: /study/fees.html',
      '---',
      '[a]({{ site.baseurl }}/study/dates/#top) ⇒ [a]({{ site.baseurl }}/join/dates/#top)',
      '[b]({{< ref "/study/dates" >}}), once at /voilà.',
    ],
  };
  const folder = folderOf(Object.fromEntries(Object.entries(cases).map(([name, lines]) => [name, side(lines, 0)])));
  const { left } = await site.json('relink', folder);
  for (const [name, lines] of Object.entries(cases))
    expect(readFileSync(join(folder, name), 'utf8')).toBe(side(lines, -1));
  expect(reasonsOf(left)).toEqual([
    '{{ ref }} template',
    '/shop template',
    'https://example.org/study/dates/ not-a-link',
    '/study/fees.html not-a-link',
    '{{< ref "/study/dates" >}} template',
    '/voilà not-a-link',
  ]);
});
