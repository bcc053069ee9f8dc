import { defineMessages } from '@shared/base/i18n';

export const messages = defineMessages('main-engine', {
  engine: {
    noSite: 'No site is open.',
    notChosen: 'That file was not chosen by the user.',
    emptyPath: 'The path is empty. Write “.” for the working folder.',
    notForWriting: '{{name}} was not chosen to be written to, so it was left as it is.',
    unknownRequest: 'There is no request “{{method}}”.',
  },
  process: { bug: 'Regraft met a fault of its own: {{cause}}' },
});
