import './shell.css';
import type { ReactNode } from 'react';
import { I18nProvider } from 'react-aria-components';
import { useSiteStore } from '../engine/site';
import { CrawlStart } from '../features/crawl/crawl-start';
import { Welcome } from '../features/site/welcome';
import { FeedbackLayer } from '../feedback/feedback-layer';
import { RowBadges } from '../kit/contributions';
import { DialogLayer } from '../kit/dialog';
import { Guard } from '../kit/guard';
import { useAppState } from '../state/app-state';
import { Hint } from './next-step';
import { ROW_BADGES } from './row-badges';
import { Workspace } from './workspace';

export function App(): ReactNode {
  const language = useAppState(({ appLanguage }) => appLanguage);
  const isReady = useAppState((state) => state.isReady);
  // A site without a file only holds a first import until that is saved.
  const siteKey = useSiteStore(({ site }) => (site?.fileName ? site.key : undefined));
  return (
    // Messages are plain functions, so a new language is shown by drawing everything afresh.
    <I18nProvider locale={language} key={language}>
      <Guard>
        {siteKey === undefined ? (
          isReady && (
            <Welcome>
              <CrawlStart />
            </Welcome>
          )
        ) : (
          <RowBadges value={ROW_BADGES}>
            <Workspace key={siteKey} />
          </RowBadges>
        )}
      </Guard>
      <Guard>
        <DialogLayer />
      </Guard>
      <FeedbackLayer>{siteKey !== undefined && <Hint />}</FeedbackLayer>
    </I18nProvider>
  );
}
