import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-hosts', {
  changeHosts: {
    add: 'Add the host {{host}}',
    set: 'Change the host {{host}}',
    remove: 'Remove the host {{host}}',
    needsAddress: 'Give the site its own address first: a redirect from another host must name it.',
    hasHome: '{{host}} has a home page already.',
    main: '{{host}} is the main host, which cannot be removed.',
    hasPages: '{{host}} still has pages. Move or remove them first.',
    published_one:
      '{{host}} has {{count, number}} published URL. Without the host, its visitors get no answer from this site.',
    published_other:
      '{{host}} has {{count, number}} published URLs. Without the host, their visitors get no answer from this site.',
  },
  moveHost: {
    label: 'Move {{from}} to {{to}}',
    needsAddress: 'The site has no address to move from. Give it the one that it has today first.',
    same: '{{to}} is on the same host as {{from}}. For another scheme, “www” or base path, change the host’s address instead.',
    noPages: '{{from}} has no pages to move. To send its visitors elsewhere, write a rule for {{root}}*.',
    hasPages: '{{to}} has pages of its own. Move branches to it instead, or the other’s home page.',
  },
});
