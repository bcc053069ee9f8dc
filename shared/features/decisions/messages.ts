import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-decisions', {
  common: {
    decided_one: 'Decide “{{title}}”: {{decision}}',
    decided_other: 'Decide {{count, number}} pages: {{decision}}',
    undecided: 'Undecided',
    staysHere: 'Only a page that is merged or retired sends its visitors elsewhere.',
    mergeOutside: 'A page can be merged only into another page of the site. Retire it to send its visitors elsewhere.',
    onlyFolders: '“{{title}}” has no page of its own to take away. Decide the pages in it.',
    applied_one: 'Apply {{count, number}} decision',
    applied_other: 'Apply {{count, number}} decisions',
  },

  obstacles: {
    noHeir: 'Choose the page to merge it into.',
    noFate: 'Choose where its visitors go.',
    lost: 'The page that it was to go to is gone, or is not public.',
    circle: 'It leads to pages that are to be merged into each other.',
    misplaces: 'Move the pages below it first. {{reason}}',
    home: 'A home page cannot be taken away.',
  },
});
