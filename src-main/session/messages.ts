import { defineMessages } from '@shared/base/i18n';

export const messages = defineMessages('main-session', {
  scenarios: {
    unknown: 'There is no scenario “{{name}}”. There are: {{names}}.',
    badName: 'A scenario needs a name of one line and at most {{most}} characters.',
    exists: 'There is a scenario “{{name}}” already.',
    tooMany: 'A site holds at most {{most}} scenarios. Remove one first.',
    inUse: '“{{name}}” is in use, so it cannot be removed. Switch to another scenario first.',
    unchangedRule: '“{{name}}” has no change to a rule for {{source}}.',
    same: '“{{name}}” is the scenario in use. Name the one to merge into it.',
    unrelated:
      '{{path}} is not a copy of this site’s file, so its pages cannot be matched with these. It can still be compared by URL.',
    use: 'Use the scenario “{{name}}”',
    settle: 'Settle conflicts with the published site',
    merge: 'Merge “{{name}}”',
    mergePart: 'Merge part of “{{name}}”',
  },
  undo: {
    undo: 'There is nothing to undo.',
    redo: 'There is nothing to redo.',
    unknown: 'The history has no step {{step}}.',
    toStep: 'Go to “{{label}}”',
    twoHosts: 'This step would give two hosts one address, since a publication has changed the site’s hosts.',
    toStart: 'Go to the start of the history',
  },
});
