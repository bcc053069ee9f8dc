import { defineMessages } from '../base/i18n';

export const messages = defineMessages('core-editing', {
  inputs: {
    otherHost: '“{{text}}” is not a path of this site, and {{origin}} is not one of its hosts. Add that host first.',
    outsideBase: '“{{text}}” lies outside {{base}}, the base path of its host.',
    emptyTitle: 'A page needs a title.',
    emptySlug: 'A slug cannot be empty.',
    badSlug: '“{{text}}” cannot be a slug: it has an empty, “.” or “..” segment, or a control character.',
    badPath: '“{{text}}” is not a path of this site. Write one such as /about/team.',
  },
  targetInput: {
    notUrl: '“{{text}}” is neither a page of this site nor an http or https URL.',
    folder: '“{{title}}” has no page of its own, so visitors cannot be sent there.',
    draft: '“{{title}}” is a draft, so visitors cannot be sent there.',
  },
  clashes: {
    taken: '“{{title}}” would get {{url}}, which belongs to “{{holder}}”.',
    twin: '“{{title}}” would get {{url}}, which differs only by case or a slash from {{held}} (“{{holder}}”).',
    reserved: '“{{title}}” would get {{url}}, which belongs to one of the application’s routes.',
    more_one: '{{count, number}} more URL clashes too.',
    more_other: '{{count, number}} more URLs clash too.',
  },
  edit: { cycle: 'The URL of “{{title}}” would be built from itself, through a pattern that follows a reference.' },
  report: {
    takesRedirect: '{{url}} redirects to {{to}} today. “{{title}}” will answer there instead.',
    takesPublishedUrl: '{{url}} is published for another page. “{{title}}” will answer there instead.',
    takesOldUrl: '{{url}} is an old URL of this site. “{{title}}” will answer there instead.',
    opens: '“{{title}}” is for {{audience}} only. In its new place it is public, unless it is given an audience.',
    reversed: '{{url}} was published as a permanent redirect, which browsers may have cached. It is a page again.',
  },
  untidy: {
    awkward: '{{url}} will show in links as {{escaped}}. “{{tidy}}” would be easier to share than “{{typed}}”.',
    capitals:
      '{{url}} has capitals, and most servers will not find it without them. “{{tidy}}” would be safer than “{{typed}}”.',
  },
  restore: { broken: 'That would leave “{{title}}” without its parent, or inside its own branch.' },
  readdress: {
    badAddress:
      '“{{text}}” is not a site’s address. Write one such as https://www.example.org, or https://example.org/handbook/ for a site in a folder.',
    twoBases: 'A host has one base path, but these addresses have {{first}} and {{second}}.',
    unknownHost: 'The site has no host {{text}}. It has: {{hosts}}.',
    taken: '{{origin}} already belongs to the host {{host}}.',
    needsAddress: 'The site has further hosts, which name the main one in their redirects, so it must keep an address.',
    published: '{{url}} was published, so that address must stay. To leave it, move the host to a new domain.',
  },
});
