import './import.css';
import type { ImportResult } from '@shared/features/import/contract';
import { Import } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ProgressLine } from '../../feedback/progress-line';
import { showError } from '../../feedback/toasts';
import { Dialog } from '../../kit/dialog';
import { EmptyState } from '../../kit/display';
import { ImportPreview } from './import-preview';
import { messages } from './messages';
import { kindName } from './names';
import { SourceList } from './source-list';
import { tookWork, useSources } from './sources';
import { storeImport } from './store-import';
import { useImportPlan } from './use-import-plan';

const t = messages.importDialog;

interface Props {
  /** Whether the site is a blank one in memory, which the import gives a file. */
  readonly isNewSite: boolean;
  readonly close: (result?: ImportResult) => void;
}

export function ImportDialog({ isNewSite, close }: Props): ReactNode {
  const { sources, choices, preset } = useSources();
  const [storing, setStoring] = useState<AbortController | null>(null);
  const { plan, isCurrent, progress } = useImportPlan(sources, choices, storing !== null);
  const conflicts = plan?.result?.conflicts ?? [];

  const store = async (): Promise<void> => {
    const controller = new AbortController();
    setStoring(controller);
    const settled = conflicts.flatMap(({ id, choice }) => (choice ? [[id, choice] as const] : []));
    const result = await storeImport(isNewSite, controller.signal, settled).catch(showError);
    if (result || controller.signal.aborted) close(result ?? undefined);
    else setStoring(null);
  };
  const isWorking = storing !== null || (sources.length > 0 && !isCurrent);
  return (
    <Dialog
      title={preset.kind ? t('titleOf', { kind: kindName(preset.kind) }) : t(isNewSite ? 'titleNew' : 'title')}
      size="large"
      onClose={() => (storing ? storing.abort() : close())}
      hasDraft={storing === null && (choices.length > 0 || sources.some(tookWork))}
      actions={isWorking && !storing && <ProgressLine label={t('reading')} done={0} total={null} {...progress} />}
      submit={{
        label: t(isNewSite ? 'submitNew' : 'submit'),
        isDisabled:
          isWorking || !(plan?.result?.changed || plan?.result?.openCount) || conflicts.some(({ choice }) => !choice),
        run: store,
      }}
    >
      <div className="import" inert={storing !== null}>
        <SourceList plan={plan} />
        <div className="import-preview" aria-busy={isWorking}>
          {plan && <ImportPreview plan={plan} isCurrent={isCurrent} />}
          {sources.length === 0 && <EmptyState icon={Import} title={t('empty')} hint={t('hint')} />}
        </div>
      </div>
    </Dialog>
  );
}
