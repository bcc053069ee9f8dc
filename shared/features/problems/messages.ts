import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-problems', {
  fixAll: { label_one: 'Fix a problem', label_other: 'Fix {{count, number}} problems' },
  fixes: {
    redirect: 'Redirect to “{{title}}”',
    meanwhile: 'Redirect to “{{title}}” for now',
    gone: 'Answer 410',
    delete: 'Delete the rule',
    alias: 'Also serve it at {{url}}',
    merge: 'Merge into {{url}}',
    retarget: 'Redirect to {{url}}',
  },
  liveUrlChecks: {
    lookAlike: '{{url}} and {{twin}} look the same, but differ in their bytes: {{bytes}} and {{twinBytes}}.',
    twins: '{{url}} and {{twin}} differ only by case or a trailing slash.',
    'deep-url': '{{url}} is {{size}} levels deep. More than {{limit}} are hard to find one’s way in.',
    'long-url':
      '{{url}} has {{size, number}} characters. More than {{limit}} are hard to share, and some systems cut them off.',
  },
  oldUrlChecks: {
    patternLoop:
      'The pattern {{url}} sends visitors round for ever, as with {{from}} → {{to}}. It is left out of exports.',
    patternRepeats: 'The pattern {{url}} can match its own output: {{from}} goes to {{to}}, which it matches again.',
    patternChain:
      'The pattern {{url}} leads into other rules: {{from}} takes {{hops}} redirects. Send it straight to where they end.',
    patternChainTooLong:
      'The pattern {{url}} leads into other rules: {{from}} takes {{hops}} redirects or more, where browsers give up. Exports leave out a pattern that starts such a chain on one host. Send it straight to where they end.',
    removed: '{{url}} leads to a page that was removed, and has no fate.',
    draft: '{{url}} leads to “{{title}}”, which is a draft.',
    'no-page': '{{url}} leads to “{{title}}”, which no longer has a page there.',
    undecided: '{{url}} is an old URL that waits for a fate.',
    loop: '{{url}} is part of a redirect loop.',
    subtreeLoop: '{{url}} leads back into itself, so only the URLs that Regraft knows below it are redirected.',
    twoHops:
      'Rules such as {{url}} lead to so many old URLs that one hop for each would pass this site’s limit of {{limit, number}} derived rules. Those visitors take two hops, or more through nested subtrees. Remove or narrow such rules to get back to one.',
    tooManyRules:
      'Rules such as {{url}} lead to so many old URLs that even two hops for each would pass this site’s limit of {{limit, number}} derived rules. Some URLs below such rules miss their target. Remove or narrow those rules.',
    unknownTarget: '{{url}} redirects to {{to}}, which is not a page of this site.',
    hiddenRule: '“{{title}}” is live at {{url}}, so the redirect from there is left out.',
    reused: '{{url}} was published for another page, and now serves “{{title}}”.',
    reversed: '{{url}} is a page again after a published 301, which browsers may have cached.',
    dropped: '{{url}} has a published rule that the draft lacks. If an undo took it away, redo brings it back.',
    sentHome:
      '{{count, number}} old URLs lead to the home page. Visitors do not find there what they came for, and search engines take such redirects for 404s.',
  },
  patternChecks: {
    pattern: 'Pattern “{{name}}”: {{message}}',
    overRoute: 'The rule for {{rule}} takes {{url}}, which belongs to one of the application’s routes.',
    onRoute: '{{url}} is a page, and also belongs to one of the application’s routes.',
  },
  typeChecks: {
    value: '“{{title}}” has “{{value}}” as its {{field}}, which that field no longer allows.',
    reference: 'The {{field}} of “{{title}}” refers to an entry that was removed, or that the field no longer allows.',
    clear: 'Clear the field',
  },
  hostChecks: {
    lost: 'URLs were published on {{host}}, and this site no longer answers for them.',
    keep: 'Keep {{host}} for its old URLs',
  },
});
