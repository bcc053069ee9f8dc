import './crawl.css';
import type { DifferenceKind } from '@shared/features/import/differences';
import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { reportEdit, runEdit } from '../../editing/run-edit';
import { request } from '../../engine/request';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { ActionList } from '../../kit/action-list';
import { Button } from '../../kit/button';
import { Dialog, openDialog } from '../../kit/dialog';
import { Badge, EmptyState, formatCount, Notice } from '../../kit/display';
import { Select } from '../../kit/fields';
import { showPage } from '../../state/show-page';
import { kindName } from '../problems/kind-names';
import { messages } from './messages';

const t = messages.differences;

async function settle(kind: DifferenceKind): Promise<void> {
  const result = await request('crawl.settle', { kind, limit: 0 });
  if (result.changed) reportEdit(result);
}

function DifferencesDialog({ warnings, onClose }: { warnings: readonly string[]; onClose: () => void }): ReactNode {
  const [wanted, setWanted] = useState<string>();
  const { kinds = [], open = 0, total } = useQuery('crawl.differences', { limit: 0 }).data ?? {};
  const kind = kinds.find((each) => each.kind === wanted)?.kind;
  const differences = useSlices('crawl.differences', { kind });
  const options = kinds.map((each) => ({
    value: each.kind,
    label: `${kindName(`live-${each.kind}`)} (${formatCount(each.count)})`,
  }));
  const show = (id: string): void => {
    onClose();
    showPage(id);
  };
  return (
    <Dialog title={t('title')} size="large" onClose={onClose}>
      {warnings.length > 0 && <Notice tone="warning">{warnings.join('\n')}</Notice>}
      {total === 0 && <EmptyState icon={CircleCheck} title={t('none')} hint={t('noneHint')} />}
      {Boolean(total) && (
        <>
          <div className="row differences-bar">
            <Select
              label={t('kind')}
              hideLabel
              options={[{ value: undefined, label: t('all') }, ...options]}
              value={kind}
              onChange={setWanted}
            />
            <span className="grow muted" role="status">
              {open > 0 ? t('open', { count: open }) : t('settled')}
            </span>
            {kind && differences.data?.rows.some(({ fix }) => fix) && (
              <Button onPress={() => void settle(kind)}>{t('settle')}</Button>
            )}
          </div>
          <div className="crawl-list framed-list">
            <ActionList label={t('title')} slices={differences}>
              {({ code, message, entry, fix }) => (
                <>
                  <span className="difference-kind">
                    <Badge tone={fix ? 'warning' : 'neutral'}>{kindName(code)}</Badge>
                  </span>
                  <span className="grow two-lines difference-message" title={message}>
                    {message}
                  </span>
                  {fix && (
                    <Button
                      className="difference-action"
                      onPress={() => void runEdit(fix.command, { keepsSelection: true })}
                    >
                      <span className="truncate" title={fix.label}>
                        {fix.label}
                      </span>
                    </Button>
                  )}
                  <Button variant="quiet" onPress={() => show(entry ?? '')}>
                    {t('show')}
                  </Button>
                </>
              )}
            </ActionList>
          </div>
        </>
      )}
    </Dialog>
  );
}

/** `warnings` are those of the crawl that has just ended. */
export const openDifferences = (warnings: readonly string[] = []): Promise<void> =>
  openDialog((close) => <DifferencesDialog warnings={warnings} onClose={close} />);
