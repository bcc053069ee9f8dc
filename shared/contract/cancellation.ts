import type { Refusal } from '../refusal';
import { defineMessages } from '../text/messages';

const t = defineMessages({
  en: {
    unchanged: 'Cancelled. Nothing was changed.',
    changed: 'It was too late to cancel: the site had already changed.',
    unknown: 'Cancelled.',
  },
  'pt-BR': {
    unchanged: 'Cancelado. Nada foi alterado.',
    changed: 'Era tarde demais para cancelar: o site já tinha sido alterado.',
    unknown: 'Cancelado.',
  },
});

/** The answer to a cancelled request, by what is known of the site afterwards. */
export const cancellation = (site: 'unchanged' | 'changed' | 'unknown' = 'unchanged'): Refusal => ({
  code: site === 'changed' ? 'cancelled-late' : 'cancelled',
  message: t(site),
  entries: [],
});
