import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-patterns', {
  checkUrlSettings: {
    pattern: 'Pattern “{{name}}”: {{problems}}',
    patterns: 'Two patterns have the id “{{id}}”.',
    covers: 'A route would take {{url}}, where “{{title}}” lives. Give that page another URL first.',
    routes: 'Two routes have the id “{{id}}”.',
  },
  explain: {
    home: 'The home page is at the top of the site.',
    slug: 'It has its own slug, which follows its parent’s URL.',
    pinned: 'It is pinned to this path.',
    system: 'It has no alias, so it lives at its CMS path.',
    absent: 'It does not exist in this language.',
    held: 'Its automatic URL is held at the published one, until it is regenerated.',
    builtIn: 'No pattern applies, so it is the parent’s URL plus the title.',
    always: 'The pattern “{{name}}” applies: it has no conditions.',
    because: 'The pattern “{{name}}” applies: {{conditions}}.',
    noAlias: 'That gives no alias, so it lives at its CMS path.',
    suffix: 'That URL was taken, so it got the number {{number}}.',
  },
  patternProblems: {
    unknownToken: '{{token}} is not a known token.',
    unknownField:
      '{{token}} is not a known token, and this site has no field “{{field}}”. For a field that is yet to come, write field_{{field}}.',
    awaitedField: '{{token}} is empty for now: this site has no field “{{field}}” yet.',
    ownUrl: '{{token}} asks for the very URL that the pattern makes.',
    bracket: 'A square bracket has no partner.',
    query: 'A pattern makes a path, so it cannot have ? or # in it.',
    whole: 'A pattern makes a path on the page’s own host, so it cannot start with an address.',
    type: 'This site has no type “{{name}}”.',
    language: 'This site has no language “{{name}}”.',
    field: 'This site has no field “{{name}}”.',
    entry: 'This site has no entry with the id “{{name}}”.',
    depth: '“{{name}}” is not a level: the top level is 1.',
  },
  regenerate: { regenerate: 'Regenerate URLs', remove: 'Remove aliases', unknownType: 'There is no type “{{type}}”.' },
});
