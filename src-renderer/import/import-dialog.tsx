import './import.css';
import type { ImportResult } from '@shared/contract/imports';
import type { Progress } from '@shared/contract/method';
import { defineMessages } from '@shared/text/messages';
import { Import } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';
import { showError } from '../feedback/toasts';
import { Dialog } from '../kit/dialog';
import { EmptyState } from '../kit/display';
import { ImportPreview } from './import-preview';
import { SourceList } from './source-list';
import { tookWork, useSources } from './sources';
import { storeImport } from './store-import';
import { useImportPlan } from './use-import-plan';

const t = defineMessages({
  en: {
    title: 'Import',
    titleNew: 'Import a site',
    submit: 'Import',
    submitNew: 'Import and save…',
    reading: 'Reading…',
    empty: 'Drop files anywhere on the window',
    hint: 'Sitemaps, crawls, spreadsheets, outlines, WordPress and Drupal exports, redirect rules or traffic. You see the result before anything is stored.',
  },
  'pt-BR': {
    title: 'Importar',
    titleNew: 'Importar um site',
    submit: 'Importar',
    submitNew: 'Importar e salvar…',
    reading: 'Lendo…',
    empty: 'Solte arquivos em qualquer lugar da janela',
    hint: 'Sitemaps, rastreamentos, planilhas, tópicos, exportações do WordPress e do Drupal, regras de redirecionamento ou tráfego. Você vê o resultado antes de algo ser gravado.',
  },
});

function Working({ progress }: { progress: Progress | null }): ReactNode {
  const { label = t('reading'), done = 0, total = null } = progress ?? {};
  return (
    <ProgressBar className="progress" value={done} maxValue={total ?? 1} isIndeterminate={done === 0}>
      {({ percentage = 30 }) => (
        <>
          <Label className="import-working truncate muted small">{label}</Label>
          <div className="progress-track">
            <div style={{ width: `${percentage}%` }} />
          </div>
        </>
      )}
    </ProgressBar>
  );
}

interface Props {
  /** Whether the site is a blank one in memory, which the import gives a file. */
  readonly isNewSite: boolean;
  readonly close: (result?: ImportResult) => void;
}

export function ImportDialog({ isNewSite, close }: Props): ReactNode {
  const sources = useSources((state) => state.sources);
  const [storing, setStoring] = useState<AbortController | null>(null);
  const { plan, isCurrent, progress } = useImportPlan(sources, storing !== null);

  const store = async (): Promise<void> => {
    const controller = new AbortController();
    setStoring(controller);
    const result = await storeImport(isNewSite, controller.signal).catch(showError);
    if (result || controller.signal.aborted) close(result ?? undefined);
    else setStoring(null);
  };
  const isWorking = storing !== null || (sources.length > 0 && !isCurrent);
  return (
    <Dialog
      title={t(isNewSite ? 'titleNew' : 'title')}
      size="large"
      onClose={() => (storing ? storing.abort() : close())}
      hasDraft={storing === null && sources.some(tookWork)}
      actions={isWorking && !storing && <Working progress={progress} />}
      submit={{
        label: t(isNewSite ? 'submitNew' : 'submit'),
        isDisabled: isWorking || !plan?.result?.changed,
        run: store,
      }}
    >
      <div className="import" inert={storing !== null}>
        <SourceList plan={plan} />
        <div className="import-preview" aria-busy={isWorking}>
          {plan && <ImportPreview plan={plan} />}
          {sources.length === 0 && <EmptyState icon={Import} title={t('empty')} hint={t('hint')} />}
        </div>
      </div>
    </Dialog>
  );
}
