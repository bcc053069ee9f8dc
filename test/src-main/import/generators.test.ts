import { describe, expect, test } from 'vitest';
import { importingSite, lines, outcomes } from './support';

const wxr = (...parts: string[]) =>
  lines('<rss xmlns:wp="http://wordpress.org/export/1.2/"><channel>', ...parts, '</channel></rss>');
const post = (link: string, slug: string, key: string, value: string, type = 'post', status = 'publish') =>
  `<item><title>${slug}</title><link>https://example.org${link}</link><category domain="category" nicename="sport">Sport</category><wp:post_name>${slug}</wp:post_name><wp:status>${status}</wp:status><wp:post_type>${type}</wp:post_type><wp:postmeta><wp:meta_key>${key}</wp:meta_key><wp:meta_value>${value}</wp:meta_value></wp:postmeta></item>`;

describe('WordPress', () => {
  test('a plugin’s records are no pages', async () => {
    const slider = post('/?post_type=slider&amp;p=5', 'top', 'a', 'b', 'slider');
    const report = await importingSite().bring(wxr(slider, post('/?product=hat', 'hat', 'a', 'b', 'product')));
    expect([outcomes(report), report.pages.added]).toEqual([['2 set-aside'], 1]);
  });

  test('former slugs and dates redirect where WordPress would', async () => {
    const site = importingSite();
    const report = await site.bring(
      wxr(
        post('/spring-fair/', 'spring-fair', '_wp_old_slug', 'fair'),
        post('/soup/soup/', 'soup', '_wp_old_slug', 'broth', 'recipe'),
        post('/2024/05/gala.html', 'gala', '_wp_old_date', '2023-11-02'),
        post('/about/', 'about', '_wp_old_slug', 'us', 'page'),
        post('/?p=7', 'soon', '_wp_old_slug', 'later', 'post', 'draft'),
      ),
    );
    expect(await site.redirects()).toEqual([
      '/2023/11/gala.html → /2024/05/gala.html',
      '/fair/ → /spring-fair/',
      '/soup/broth/ → /soup/soup/',
    ]);
    expect([report.rows, outcomes(report)]).toEqual([10, ['5 set-aside', '6 set-aside']]);
  });

  test('a slug and a date that changed together redirect together', async () => {
    const site = importingSite();
    const date =
      '<wp:postmeta><wp:meta_key>_wp_old_date</wp:meta_key><wp:meta_value>2020-03-04</wp:meta_value></wp:postmeta>';
    await site.bring(wxr(post('/2021/05/b/', 'b', '_wp_old_slug', 'a').replace('</item>', `${date}</item>`)));
    expect(await site.redirects()).toEqual(
      ['/2020/03/a/', '/2020/03/b/', '/2021/05/a/'].map((url) => `${url} → /2021/05/b/`),
    );
  });

  test('terms come in as drafts with their slugs and parents, until a list of live URLs has them', async () => {
    const site = importingSite();
    const text = wxr(
      '<wp:category><wp:category_nicename>rowing-2</wp:category_nicename><wp:category_parent>sport</wp:category_parent><wp:cat_name>Rowing</wp:cat_name></wp:category>',
      '<wp:category><wp:category_nicename>sport</wp:category_nicename><wp:cat_name>Sport</wp:cat_name></wp:category>',
      '<wp:tag><wp:tag_slug>river-3</wp:tag_slug><wp:tag_name>River</wp:tag_name></wp:tag>',
      '<wp:term><wp:term_taxonomy>nav_menu</wp:term_taxonomy><wp:term_slug>main</wp:term_slug></wp:term>',
      post('/regatta/', 'regatta', 'views', '3'),
    );
    expect(await site.bring(text)).toMatchObject({ rows: 5, setAside: 1, terms: 3 });
    expect((await site.bring(text)).changed).toBe(false);
    const status = async (url: string) => (await site.json('resolve', url)).status;
    expect(await status('/category/sport/rowing-2/')).toBe(404);
    expect((await site.bring(lines('/category/sport/rowing-2/', '/tag/river-3/'))).pages).toMatchObject({
      added: 0,
      folders: 0,
    });
    expect([await status('/category/sport/rowing-2/'), await status('/tag/river-3/')]).toEqual([200, 200]);
  });
});

describe('mkdocs.yml', () => {
  const config = (...more: string[]) =>
    lines(
      'site_name: Example',
      'site_url: https://example.org/',
      'markdown_extensions:',
      '  - pymdownx.emoji: { emoji_index: !!python/name:material.extensions.emoji.twemoji }',
      'nav:',
      '  - Home: index.md',
      '  - Guide:',
      '      - Install: guide/install.md',
      '  - API:',
      '      - api/README.md',
      "      - '1.10': api/v1.md",
      '  - Source: https://code.example.net/',
      'plugins:',
      '  - search',
      '  - redirects:',
      '      redirect_maps:',
      '        setup.md: guide/install.md#first',
      ...more,
    );

  test('gives the pages of nav at the URLs that MkDocs builds, and its redirects', async () => {
    const site = importingSite();
    expect(outcomes(await site.bring(config()))).toEqual(['12 set-aside']);
    expect(await site.tree()).toEqual(['Guide (folder)', '  Install /guide/install/', 'API /api/', '  1.10 /api/v1/']);
    expect(await site.redirects()).toEqual(['/setup/ → /guide/install/#first']);
  });

  test('follows use_directory_urls', async () => {
    const site = importingSite();
    await site.bring(config('use_directory_urls: false'));
    expect(await site.redirects()).toEqual(['/setup.html → /guide/install.html#first']);
    expect(await site.urls()).toEqual(expect.arrayContaining(['/index.html', '/api/index.html']));
  });
});

test('a document is a file, which moves and redirects, holds nothing and is in no menu', async () => {
  const site = importingSite();
  await site.bring(lines('/a/', '/a/Fees.pdf', '/a/b/', '/c/', '/c/Fees.pdf'));
  expect((await site.json('show', '/a/Fees.pdf')).type).toBe('file');
  expect(JSON.stringify(await site.json('show', '/a/b/'))).not.toContain('Fees');
  expect((await site.attempt('move', '/a/b/', '--to', '/a/Fees.pdf')).stderr).toContain('is a file');
  await site.run('move', '/a/Fees.pdf', '--to', '/c/', '--on-clash', 'suffix');
  expect(await site.redirects()).toEqual(['/a/Fees.pdf → /c/Fees-2.pdf']);
});
