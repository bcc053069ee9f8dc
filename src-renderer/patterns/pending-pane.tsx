import type { Settings } from '@shared/site/settings';
import { defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { runEdit } from '../editing/run-edit';
import { useEditPreview } from '../editing/use-edit-preview';
import { Button } from '../kit/button';
import { EmptyState, Notice } from '../kit/display';
import { useSettled } from '../kit/use-settled';
import { settingsCommand } from '../settings/save';
import { discardDraft, useEditedSettings, useIsDraftOvertaken } from './draft';
import { CHANGES_LISTED, UrlChanges } from './url-changes';

const t = defineMessages({
  en: {
    title: 'Before you apply',
    none: 'Nothing to apply',
    noneHint: 'Edit a pattern or a setting, and the URLs that would change are listed here first.',
    hint: 'Only automatic URLs follow the patterns. To hand over pages with a slug or pin of their own, as imported ones have, apply and then choose Regenerate.',
    overtaken:
      'An undo, an import or another window changed these settings after you began to edit them. Apply puts yours in their place, and Discard keeps them.',
    apply: 'Apply',
    discard: 'Discard',
  },
  'pt-BR': {
    title: 'Antes de aplicar',
    none: 'Nada a aplicar',
    noneHint: 'Edite um padrão ou uma opção, e as URLs que mudariam aparecem aqui antes.',
    hint: 'Só as URLs automáticas seguem os padrões. Para incluir páginas com slug próprio ou fixadas, como as importadas, aplique e depois escolha Regenerar.',
    overtaken:
      'Um desfazer, uma importação ou outra janela mudou estas opções depois que você começou a editá-las. Aplicar põe as suas no lugar, e Descartar as mantém.',
    apply: 'Aplicar',
    discard: 'Descartar',
  },
});

const PAUSE_MS = 300;

/** What the draft would do to the site's URLs, and the buttons that settle it. */
export function PendingPane(): ReactNode {
  const edited = useEditedSettings();
  const isOvertaken = useIsDraftOvertaken();
  const settled = useSettled(edited, PAUSE_MS);
  const preview = useEditPreview(edited && settled && settingsCommand(settled), CHANGES_LISTED);
  const isWorking = edited !== null && (settled !== edited || preview.isLoading);
  const apply = async (values: Partial<Settings>): Promise<void> => {
    if (await runEdit(settingsCommand(values))) discardDraft();
  };
  return (
    <section className="patterns-pending" aria-label={t('title')}>
      <div className="url-changes" aria-busy={isWorking}>
        {isOvertaken && <Notice tone="warning">{t('overtaken')}</Notice>}
        {edited ? (
          <UrlChanges
            preview={{ ...preview, isLoading: isWorking }}
            hint={edited.patterns || edited.cleaning ? t('hint') : ''}
          />
        ) : (
          <EmptyState title={t('none')} hint={t('noneHint')} />
        )}
      </div>
      <footer className="row">
        <Button isDisabled={!edited} onPress={discardDraft}>
          {t('discard')}
        </Button>
        <Button
          variant="primary"
          isDisabled={!edited || isWorking || !preview.data}
          onPress={() => edited && void apply(edited)}
        >
          {t('apply')}
        </Button>
      </footer>
    </section>
  );
}
