import { defineMessages } from '@shared/base/i18n';

export const messages = defineMessages('window-decisions', {
  applyDialog: {
    title: 'Apply the decisions',
    apply_zero: 'Apply',
    apply_one: 'Apply {{count, number}} decision',
    apply_other: 'Apply {{count, number}} decisions',
    what: 'A merged page hands its visitors and child pages to the page chosen for it. Retired pages are removed, and the pages below them keep their URLs. It is one step in the draft, which can be undone.',
    nothing: 'No page is ready to be merged or retired. Keep and Rewrite change nothing in the structure.',
    waiting_one: '{{count, number}} decision cannot be applied yet. The Decisions view says why.',
    waiting_other: '{{count, number}} decisions cannot be applied yet. The Decisions view says why.',
    numbers: '{{clash}}\nEach URL that clashes gets the next free number, as listed below.',
  },

  auditing: {
    noneLeft: 'No other page in this list is undecided.',
  },

  commands: {
    decide: 'Decide',
    clear: 'Undecided',
    next: 'Go to the next undecided page',
    apply: 'Apply the decisions…',
  },

  decide: {
    merge_one: 'Merge “{{title}}” into which page?',
    merge_other: 'Merge {{count, number}} pages into which page?',
    retire_one: 'Retire “{{title}}”',
    retire_other: 'Retire {{count, number}} pages',
    mergeHint: 'Nothing moves until the decisions are applied. That page then takes the visitors and the child pages.',
    retireHint: 'Nothing is removed until the decisions are applied. Child pages keep their URLs.',
    later: 'Choose later',
  },

  decisionBar: {
    label: 'Decide, and go to the next undecided page',
    apply: 'Apply…',
  },

  decisionSection: {
    title: 'Owner and decision',
    decision: 'Decision',
    none: 'None',
    merge: 'Into',
    retire: 'Visitors go to',
    gone: '410 Gone',
    change: 'Change…',
    choose: 'Choose…',
  },

  decisionsView: {
    title: 'Decisions',
    branches: 'By branch',
    owners: 'By owner',
    noOwner: 'No owner',
    sheet: 'Sheet for owners…',
    start: 'Decide page by page',
    apply: 'Apply the decisions…',
    departures: 'To merge or retire',
    none: 'No page is to be merged or retired',
    noneHint:
      'Choose a branch or an owner above. Then 1 keeps a page, 2 marks it for a rewrite, 3 merges it and 4 retires it.',
  },

  departure: {
    gone: '410 Gone',
    unpublished: 'Never published',
  },

  progress: {
    pages: '{{decided, number}} of {{pages, number}} decided',
    withFiles: '{{decided, number}} of {{pages, number}} pages and files decided',
    withClicks: '{{done}}, {{share}} of clicks',
  },
});
