import { defineMessages } from '@shared/base/i18n';

export const messages = defineMessages('main-crawl', {
  file: {
    unwritable: 'The crawl file {{path}} cannot be written: {{cause}}',
    inTheWay: '{{path}} exists and is not a crawl file, so it was left as it is.',
    notACrawl: '{{path}} is not a crawl file that this version of Regraft can read.',
    damaged: 'Line {{line}} of the crawl file is damaged. Crawl again, without resuming.',
    longLine: 'The crawl file has a line of over 200 MB.',
  },
  job: {
    notAnAddress: '“{{text}}” is not a web address, such as https://www.example.org',
    noFolder: 'There is no folder {{path}}. For a website, give its address: https://www.example.org',
  },
  start: {
    badHeader: 'Write a header as “Name: value”, in plain ASCII.',
    otherHost:
      'The address redirects to a host that you did not name, so that was not contacted. If it is your site, start from {{url}}',
    robots: 'The site’s robots.txt forbids crawling {{url}}. If the site is yours, you can choose to ignore it.',
    noRobots:
      'The site’s robots.txt cannot be read ({{cause}}), which forbids crawling. If the site is yours, you can choose to ignore it.',
    noServer: '{{url}} cannot be reached: {{cause}}',
    notLetIn: '{{url}} answers {{status}}: it wants a name and password or a header, or does not accept those given.',
    stopped: 'The crawler stopped unexpectedly. What it found is kept, and the crawl can be resumed.',
  },
  sitemap: {
    tooLarge: 'it is larger than 50 MB',
    timeout: 'it did not answer in time',
    status: 'it answers {{status}}',
    tooMany: 'only {{limit, number}} sitemaps are read',
    otherHost: 'it is on a host that you did not name',
    robots: 'robots.txt forbids it',
    otherContent: 'it is neither an XML sitemap nor a list of URLs',
  },
  report: {
    copy: '{{url}} is the same page as {{original}}.',
    sameRedirect: '{{url}} redirects as it does without its query.',
    notAPage: '{{url}} is no page or document ({{type}}).',
    status: '{{url}} answers {{status}}.',
    interrupted: 'The crawl was stopped before its end.',
    'max-pages': 'The crawl stopped at its limit of pages.',
    'max-urls': 'The crawl stopped at its limit of 2,000,000 known URLs.',
    'server-down': 'The crawl stopped because the server no longer answers, or asked for a long rest.',
    waiting_one: '{{count, number}} URL has not been asked for.',
    waiting_other: '{{count, number}} URLs have not been asked for.',
    trouble_one: '{{count, number}} URL, {{urls}}: {{reason}}',
    trouble_other: '{{count, number}} URLs, such as {{urls}}: {{reason}}',
    refused_one: '{{count, number}} URL answers {{status}}: {{urls}}',
    refused_other: '{{count, number}} URLs answer {{status}}: {{urls}}',
    scripted:
      'This site seems to be built in the browser, by JavaScript: its HTML shows no links. Regraft runs no scripts. Import its sitemap, or crawl a prerendered build.',
    softMissing_one:
      '{{count, number}} URL answers 200 with “{{title}}”, and was taken for a page: {{urls}}. If that is an error or a login form, the server should say so with its status.',
    softMissing_other:
      '{{count, number}} URLs answer 200 with “{{title}}”, and were taken for pages: {{urls}}. If that is an error or a login form, the server should say so with its status.',
    sessionIds_one: 'A session id was left out of {{count, number}} link.',
    sessionIds_other: 'Session ids were left out of {{count, number}} links.',
    sitemap: 'The sitemap {{url}} was not read: {{cause}}.',
    moreSitemaps_one: '{{count, number}} more sitemap was not read.',
    moreSitemaps_other: '{{count, number}} more sitemaps were not read.',
    kin: 'Links also lead to {{origins}}, which you did not name and which was not contacted.',
    realAddress:
      'Most pages are also named at {{origin}}, and links to there were taken for another site’s. If it is this site’s real address, give it as that and crawl again.',
    badStart: '{{url}} answers {{status}}, and no sitemap leads to a page.',
    noPages: 'No page was found in {{start}}.',
  },
  troubles: {
    robots: 'Not asked for, since robots.txt forbids it.',
    'long-url': 'Not asked for: past the limit of {{urlLength, number}} characters.',
    repeating: 'Not asked for: past the limit of {{repeatedSegments}} equal segments in a path.',
    redirects: 'Not asked for: past the limit of {{redirects}} redirects in a row.',
    deep: 'Not asked for: past the limit of {{clicks, number}} clicks from the start.',
    calendar: 'Not asked for: past the limit of {{calendarRun}} pages of a calendar in a row.',
    numbered: 'Not asked for: past the limit of {{numberedRun}} numbered pages in a row.',
    variants: 'Not asked for: past the limit of queries on one path, as with filters or session ids.',
    'no-answer': 'No answer ({{cause}}).',
    timeout: 'The answer stalled, or did not end within the time limit.',
    'too-large': 'Read only in part: past the limit of 10 MB, 50,000 links or 5,000 levels of tags.',
  },
});
