// Reminders of the draft, for the places where it could be taken as applied.
import { defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { Notice } from '../kit/display';
import { useEditedSettings } from './draft';

const t = defineMessages({
  en: {
    dot: 'has edits to apply',
    notice: 'Edits in the Patterns view that you have not applied play no part here.',
  },
  'pt-BR': {
    dot: 'tem edições a aplicar',
    notice: 'Edições em Padrões que você ainda não aplicou não contam aqui.',
  },
});

/** Shows if any of these settings is edited; with none named, if any at all is. */
export function UnappliedDot({ settings }: { settings?: readonly string[] }): ReactNode {
  const edited = useEditedSettings();
  const isEdited = edited !== null && (settings?.some((key) => key in edited) ?? true);
  return isEdited && <span className="changed-dot" role="img" aria-label={t('dot')} title={t('dot')} />;
}

export function UnappliedNotice(): ReactNode {
  return useEditedSettings() && <Notice tone="warning">{t('notice')}</Notice>;
}
