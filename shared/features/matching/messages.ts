import { defineMessages } from '../../base/i18n';

export const messages = defineMessages('core-matching', {
  suggestions: {
    'same-path': 'The same path, apart from case, punctuation, extension or an id',
    'same-ending': 'The same name under a parent of the same name',
    'same-name': 'The same name in another place',
    'same-title': 'The same title',
    'same-text': 'Nearly the same text',
    parent: 'The page above the old URL',
    decided: 'Old URLs like this one already redirect that way',
    neighbours: 'The old URL’s neighbours seem to go that way too',
    'similar-words': 'Similar words in the URL, title or text',
    label_one: 'Redirect {{count, number}} old URL',
    label_other: 'Redirect {{count, number}} old URLs',
    settle_one: 'Give {{count, number}} old URL a fate',
    settle_other: 'Give {{count, number}} old URLs a fate',
    notWaiting: '{{url}} is not an old URL that waits for a fate.',
  },
});
