import type { Command } from '@shared/commands/table';
import { defineMessages } from '@shared/text/messages';
import { useState, type ReactNode } from 'react';
import { runEdit } from '../editing/run-edit';
import { useEditPreview } from '../editing/use-edit-preview';
import { useSummary } from '../engine/site';
import { Dialog } from '../kit/dialog';
import { Checkbox, RadioGroup, Select } from '../kit/fields';
import { PagePicker } from '../kit/page-picker';
import { useSelection } from '../state/selection';
import { typeChoices } from './condition-values';
import { UnappliedNotice } from './unapplied';
import { CHANGES_LISTED, UrlChanges } from './url-changes';

const t = defineMessages({
  en: {
    regenerate: 'Regenerate URLs',
    regenerateSubmit: 'Regenerate',
    regenerateHint: 'Automatic URLs are always up to date. “All” also replaces slugs and pins.',
    removeAliases: 'Remove aliases',
    removeAliasesSubmit: 'Remove aliases',
    removeAliasesHint: 'No page here has such an alias.',
    scope: 'Where',
    site: 'The whole site',
    branch: 'One branch',
    top: 'Top of the branch',
    type: 'Type',
    anyType: 'Any type',
    mode: 'Which URLs',
    missing: 'Only missing',
    missingHint: 'Pages that have no alias.',
    automatic: 'Only automatic',
    automaticHint: 'Held URLs, and numbers that are no longer needed.',
    all: 'All',
    allHint: 'Own slugs and pins become automatic too.',
    onlyAutomatic: 'Only automatic aliases',
    onlyAutomaticHint: 'Own slugs, pins and extra aliases stay. The other pages go back to their CMS paths.',
  },
  'pt-BR': {
    regenerate: 'Regenerar URLs',
    regenerateSubmit: 'Regenerar',
    regenerateHint: 'As URLs automáticas estão sempre em dia. “Todas” também substitui slugs e URLs fixadas.',
    removeAliases: 'Remover aliases',
    removeAliasesSubmit: 'Remover aliases',
    removeAliasesHint: 'Nenhuma página aqui tem um alias assim.',
    scope: 'Onde',
    site: 'O site inteiro',
    branch: 'Um ramo',
    top: 'Topo do ramo',
    type: 'Tipo',
    anyType: 'Qualquer tipo',
    mode: 'Quais URLs',
    missing: 'Só as que faltam',
    missingHint: 'Páginas sem alias.',
    automatic: 'Só as automáticas',
    automaticHint: 'URLs mantidas e números que não são mais necessários.',
    all: 'Todas',
    allHint: 'Slugs próprios e URLs fixadas também viram automáticos.',
    onlyAutomatic: 'Só aliases automáticos',
    onlyAutomaticHint:
      'Slugs próprios, URLs fixadas e aliases extras ficam. As outras páginas voltam ao caminho do CMS.',
  },
});

const MODES = ['missing', 'automatic', 'all'] as const;
const ANY_TYPE = ' any';

export interface BulkEdit {
  readonly name: 'regenerate' | 'removeAliases';
  /** `branch` starts at the selected page. */
  readonly scope: 'site' | 'branch';
}

export function BulkDialog({ name, scope: firstScope, close }: BulkEdit & { close: () => void }): ReactNode {
  const { settings } = useSummary();
  const [scope, setScope] = useState(firstScope);
  const [top, setTop] = useState(useSelection.getState().current);
  const [type, setType] = useState(ANY_TYPE);
  const [mode, setMode] = useState<(typeof MODES)[number]>('automatic');
  const [onlyAutomatic, setOnlyAutomatic] = useState(true);

  const branch = scope === 'branch' ? top : undefined;
  const where = { branch: branch ?? undefined, types: type === ANY_TYPE ? undefined : [type] };
  const command: Command =
    name === 'regenerate' ? { name, input: { ...where, mode } } : { name, input: { ...where, onlyAutomatic } };
  const preview = useEditPreview(branch === null ? null : command, CHANGES_LISTED);
  const run = (): Promise<unknown> => {
    close();
    return runEdit(command);
  };
  return (
    <Dialog
      title={t(name)}
      size="large"
      onClose={close}
      submit={{ label: t(`${name}Submit`), isDisabled: preview.isLoading || !preview.data?.changed, run }}
    >
      <div className="bulk">
        <div className="stack">
          <RadioGroup
            label={t('scope')}
            orientation="horizontal"
            options={(['site', 'branch'] as const).map((value) => ({ value, label: t(value) }))}
            value={scope}
            onChange={setScope}
          />
          {scope === 'branch' && (
            <PagePicker label={t('top')} value={top} onChange={(row) => setTop(row?.id ?? null)} />
          )}
          <Select
            label={t('type')}
            options={[{ value: ANY_TYPE, label: t('anyType') }, ...typeChoices(settings)]}
            value={type}
            onChange={setType}
          />
          {name === 'regenerate' ? (
            <RadioGroup
              label={t('mode')}
              options={MODES.map((value) => ({ value, label: t(value), description: t(`${value}Hint`) }))}
              value={mode}
              onChange={setMode}
            />
          ) : (
            <Checkbox
              label={t('onlyAutomatic')}
              description={t('onlyAutomaticHint')}
              isSelected={onlyAutomatic}
              onChange={setOnlyAutomatic}
            />
          )}
          <UnappliedNotice />
        </div>
        <div className="url-changes" aria-busy={preview.isLoading}>
          <UrlChanges preview={preview} hint={t(`${name}Hint`)} />
        </div>
      </div>
    </Dialog>
  );
}
