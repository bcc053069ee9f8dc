import { defineMessages } from '@shared/base/i18n';

export const messages = defineMessages('window-tree', {
  badges: { pinned: 'Pinned', draft: 'Draft', added: 'New', changed: 'Changed since the last publication' },
  commands: {
    find: 'Find a page',
    selectAll: 'Select all',
    expandAll: 'Expand all',
    collapseAll: 'Collapse all',
  },
  dragLayer: { pages: '{{count, number}} pages' },
  renameField: { slug: 'Own slug: the URL stays', pinned: 'Pinned: the URL stays' },
  scroller: { label: 'Pages' },
  treeBar: {
    search: 'Search by title or URL',
    more: 'More actions',
    pages_one: '{{count, number}} page',
    pages_other: '{{count, number}} pages',
    files_one: '{{count, number}} file',
    files_other: '{{count, number}} files',
    matches_one: '{{count, number}} match',
    matches_other: '{{count, number}} matches',
    selected: '{{count, number}} selected',
  },
  treeView: {
    title: 'Tree',
    noMatch: 'No page matches',
    noMatchHint: 'A page is found if its title or URL has every word.',
    empty: 'This site has only its home page',
    emptyHint: 'Add pages one by one, or bring in a sitemap, a spreadsheet or an outline.',
    add: 'Add a page…',
    import: 'Import…',
  },
  emptyHosts: {
    label: 'Or drop it on a host without pages:',
  },

  columns: {
    title: 'Title',
    url: 'URL',
    ofBranch: 'Clicks in the branch',
  },
});
