import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-pages', {
  add: { label: 'Add “{{title}}”' },
  duplicate: {
    label_one: 'Duplicate “{{title}}”',
    label_other: 'Duplicate {{count, number}} pages',
    copy: '{{title}} copy',
    home: 'The home page cannot be duplicated.',
  },
  entryValues: {
    aliasElsewhere: '{{url}} is on another host than “{{title}}”, so it cannot serve that page. Redirect it instead.',
    unknownType: 'There is no type “{{type}}”. The types are: {{types}}.',
    homeUrl: 'The home page is always at the top of the site; its URL cannot be changed.',
    homePage: 'The home page must stay a public page.',
    mainWording: 'The main language is not a translation, so it cannot be removed from a page.',
    created: 'the creation date',
  },
  fieldValues: {
    notSection: '“{{title}}” is not a section.',
    ownSection: '“{{title}}” takes its section from its place in the tree. Move it to change its section.',
    badDate: '“{{value}}” is not a date for {{field}}. Write it as 2025-03-07.',
    badChoice: '“{{value}}” is not a choice for {{field}}. The choices are: {{choices}}.',
    badReference: '{{field}} must refer to an entry below “{{within}}”, which “{{title}}” is not.',
    ambiguous: 'More than one entry is called “{{title}}”. Name it by its URL.',
    noFieldName: 'A field needs a name.',
    branchTarget:
      'A decision sends a page to one URL, without /*. To send each page of a branch to its own path, remove the branch.',
    ownTarget: '“{{title}}” cannot send its visitors to itself.',
  },
  languageOfEdit: {
    prefixTaken:
      'The site has no language “{{code}}”, and /{{prefix}} already holds pages of its own. Edit those, or add the language with another prefix.',
  },
  moveBranches: {
    root: '“{{title}}” is the top of its tree and cannot be moved.',
    cycle: '“{{title}}” cannot move into its own branch: that would make a cycle.',
  },
  move: {
    move_one: 'Move “{{title}}” under “{{parent}}”',
    move_other: 'Move {{count, number}} pages under “{{parent}}”',
    reorder_one: 'Reorder “{{title}}”',
    reorder_other: 'Reorder {{count, number}} pages',
  },
  placement: { tooDeep: 'That would make the tree more than {{count, number}} levels deep.' },
  remove: {
    notBranch:
      'Only a branch that is being removed can go to a URL that ends in /*. For old URLs, write a rule from /prefix/* instead.',
    remove_one: 'Remove “{{title}}”',
    remove_other: 'Remove {{count, number}} pages',
    merge_one: 'Merge “{{title}}” into “{{target}}”',
    merge_other: 'Merge {{count, number}} pages into “{{target}}”',
    fate_one: 'Decide where an old page’s visitors go',
    fate_other: 'Decide where the visitors of {{count, number}} old pages go',
    home: 'The home page cannot be removed.',
    children_one: '“{{title}}” has {{count, number}} child page. Say what becomes of it.',
    children_other: '“{{title}}” has {{count, number}} child pages. Say what becomes of them.',
    needsFate:
      '“{{title}}” has a published URL, or old URLs lead to it. Say where its visitors go: another page, an outside URL, or 410.',
    intoItself: 'Visitors cannot be sent to “{{title}}”, which is being removed.',
    noMergeTarget: 'Child pages can only be moved along when the page is merged into another page.',
    noParent: '“{{title}}” has no parent for its children to move up to.',
    stillPublic: '“{{title}}” is a public page, so its visitors need no other place to go.',
  },
  set: {
    rename: 'Rename “{{old}}” to “{{title}}”',
    url: 'Change the URL of “{{title}}”',
    edit_one: 'Edit “{{title}}”',
    edit_other: 'Edit {{count, number}} pages',
    swap: 'Swap the URLs of “{{first}}” and “{{second}}”',
    noSwap: 'URLs can be swapped only between two different pages, neither of them the home page or a folder.',
    staysAtTop: '“{{title}}” stands beside the page tree, so it must remain a vocabulary.',
  },
  homes: {
    unfit: '“{{title}}” cannot become a home page: that takes a public page which is not one already.',
  },
  branchFates: {
    notBranch: '“{{text}}” cannot take a branch. Write it as https://blog.example.org/* or /news/*.',
  },
});
