import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-scenarios', {
  scoreLabel: {
    title: 'Scorecard',
    version: 'Version',
    changes: 'Changes',
    changesHint: 'Pages, rules and settings that visitors would see changed.',
    pages: 'Public pages',
    pagesHint: 'Without drafts, files, folders and terms.',
    urlsChanged: 'URLs changed',
    urlsChangedHint: 'Published URLs that are no longer their page’s.',
    redirects: 'Redirects',
    redirectsHint: 'All that the server would hold, earlier ones included.',
    clicksAffected: 'Clicks affected',
    clicksAffectedHint: 'Clicks on the URLs that change.',
    linksAffected: 'Links affected',
    linksAffectedHint: 'Crawled links to the URLs that change.',
    depth: 'Depth',
    depthHint: 'Mean levels below home, weighted by clicks where the site has traffic data.',
    widestMenu: 'Widest menu',
    widestMenuHint: 'The most pages that one menu level lists.',
    problems: 'Problems',
    problemsHint: 'Errors and warnings.',
    conflicts: 'Conflicts',
    conflictsHint: 'Conflicts with the published site that wait to be settled.',
  },
});
