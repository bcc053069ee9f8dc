import type { Command } from '@shared/commands';
import { useState, type ReactNode } from 'react';
import { PagePicker } from '../../editing/page-picker';
import { CHANGES_LISTED, UrlChanges } from '../../editing/url-changes';
import { useEditPreview } from '../../editing/use-edit-preview';
import { useSummary } from '../../engine/site';
import { Dialog } from '../../kit/dialog';
import { Checkbox, RadioGroup, Select } from '../../kit/fields';
import { useSelection } from '../../state/selection';
import type { CloseWith } from '../pages/edit-dialog';
import { typeChoices } from './condition-values';
import { messages } from './messages';
import { UnappliedNotice } from './unapplied';

const t = messages.bulkDialog;

const MODES = ['missing', 'automatic', 'all'] as const;

export interface BulkEdit {
  readonly name: 'regenerate' | 'removeAliases';
  /** `branch` starts at the selected page. */
  readonly scope: 'site' | 'branch';
}

export function BulkDialog({ name, scope: firstScope, close }: BulkEdit & { close: CloseWith }): ReactNode {
  const { settings } = useSummary();
  const [scope, setScope] = useState(firstScope);
  const [top, setTop] = useState(useSelection.getState().current);
  const [type, setType] = useState<string>();
  const [mode, setMode] = useState<(typeof MODES)[number]>('automatic');
  const [onlyAutomatic, setOnlyAutomatic] = useState(true);

  const branch = scope === 'branch' ? top : undefined;
  const where = { branch: branch ?? undefined, types: type === undefined ? undefined : [type] };
  const command: Command =
    name === 'regenerate' ? { name, input: { ...where, mode } } : { name, input: { ...where, onlyAutomatic } };
  const preview = useEditPreview(branch === null ? null : command, CHANGES_LISTED);
  return (
    <Dialog
      title={t(name)}
      size="large"
      onClose={close}
      submit={{
        label: t(`${name}Submit`),
        isDisabled: preview.isLoading || !preview.data?.changed,
        run: () => close(command),
      }}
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
            options={[{ value: undefined, label: t('anyType') }, ...typeChoices(settings)]}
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
