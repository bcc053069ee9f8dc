import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-crawl', {
  differences: {
    gone: '“{{title}}” now answers {{status}} at {{url}}.',
    redirected: '“{{title}}” now redirects from {{url}} to {{now}} ({{status}}).',
    planned: '“{{title}}” was planned at {{url}}, where the live page is called “{{now}}”. Your title was kept.',
    vanished: '“{{title}}” at {{url}} is no longer listed.',
    moved: '“{{title}}” has moved from {{url}} to {{now}}, and the site has followed.',
    appeared: '“{{title}}” is new at {{url}}, and is in the site now.',
    takeTitle: 'Take the live title',
    redirect: 'Remove it, and redirect to {{now}}',
    remove: 'Remove it, and answer 410',
    redirectLanguage: 'Remove it in this language, and redirect to {{now}}',
    removeLanguage: 'Remove it in this language, and answer 410',
  },
});
