import type { OldUrlRow } from '@shared/features/redirects/old-url-list';
import { ArrowDown, ArrowUp, CornerDownRight, Pencil, Plus, Regex, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { describeShortcut } from '../../commands/shortcuts';
import { FateTarget, StatusBadge } from '../../editing/fate';
import { HostSelect } from '../../editing/host-select';
import { runEdit } from '../../editing/run-edit';
import { useHosts } from '../../engine/hosts';
import { request } from '../../engine/request';
import { useQuery } from '../../engine/use-query';
import { announce } from '../../feedback/toasts';
import { Button, IconButton } from '../../kit/button';
import { EmptyState } from '../../kit/display';
import { slicesOf } from '../../kit/slices-of';
import { takingTurns } from '../../kit/turns';
import { VirtualList } from '../../kit/virtual-list';
import { deleteSources, editSources } from './actions';
import { FlagBadges } from './flag-badges';
import { messages } from './messages';
import { PatternTester } from './pattern-tester';
import { openPatternDialog } from './rule-dialog';
import { writtenAs } from './rule-form';

const t = messages.patternsTab;

const inTurn = takingTurns();

const patternsOf = async (host: string): Promise<readonly string[]> =>
  (await request('redirects.sources', { kind: 'regex', host })).rows;

/** Moves a pattern one place up or down among its host's. */
const shift = (host: string, source: string, step: -1 | 1): Promise<void> =>
  inTurn(async () => {
    const rows = await patternsOf(host);
    const to = rows.indexOf(source) + step;
    if (!rows.includes(source) || to < 0 || to >= rows.length) return;
    const before = rows.filter((each) => each !== source)[to] ?? null;
    if (await runEdit({ name: 'setRules', input: { sources: [source], before } }, { quiet: true }))
      announce(t('position', { position: to + 1, total: rows.length }));
  });

function Pattern({ row, index }: { row: OldUrlRow; index: number }): ReactNode {
  const { source, address } = writtenAs(row.expression ?? '', row.to ?? '');
  return (
    <>
      <span className="pattern-number number muted small">{index + 1}</span>
      <div className="url-pair">
        <div className="row">
          <span className="url truncate" title={source}>
            {source}
          </span>
          <FlagBadges row={row} />
        </div>
        <div className="row">
          <CornerDownRight className="muted" />
          <StatusBadge status={row.status} />
          <FateTarget {...row} to={row.to && address} />
        </div>
      </div>
    </>
  );
}

/** One host's pattern rules in the order in which they are tried, and what the chosen one catches. */
export function PatternsTab(): ReactNode {
  const [wantedHost, setHost] = useState<string>();
  const host = useHosts().withOrigin(wantedHost)?.prefix ?? '';
  const rows = useQuery('redirects.list', { kind: 'regex', host }).data?.rows;
  const [picked, setPicked] = useState<readonly string[]>([]);
  const sources = rows?.map(({ source }) => source) ?? [];
  const stillThere = picked.filter((source) => sources.includes(source));
  const selected = stillThere.length > 0 ? stillThere : sources.slice(0, 1);
  const only = selected.length === 1 ? selected[0] : undefined;
  const index = only === undefined ? undefined : sources.indexOf(only);
  const move = (step: -1 | 1): void => {
    if (only === undefined) return;
    setPicked([only]);
    void shift(host, only, step);
  };
  /** The rule that a dialog has added or respelled has a new key. */
  const pickNewAfter = async (dialog: Promise<void>): Promise<void> => {
    await dialog;
    const added = (await patternsOf(host)).filter((source) => !sources.includes(source));
    if (added.length > 0) setPicked(added);
  };
  const edit = (some: readonly string[]): void => void pickNewAfter(editSources(some));
  return (
    <>
      <div className="view-bar redirects-bar">
        <HostSelect hideLabel value={host} onChange={setHost} />
        <span className="muted small truncate grow">{t('order')}</span>
        <IconButton
          icon={ArrowUp}
          label={t('up')}
          keys={describeShortcut('Alt+Up')}
          isDisabled={!index}
          onPress={() => move(-1)}
        />
        <IconButton
          icon={ArrowDown}
          label={t('down')}
          keys={describeShortcut('Alt+Down')}
          isDisabled={index === undefined || index === sources.length - 1}
          onPress={() => move(1)}
        />
        <IconButton
          icon={Pencil}
          label={messages.common('edit')}
          isDisabled={selected.length === 0}
          onPress={() => edit(selected)}
        />
        <IconButton
          icon={Trash2}
          label={messages.common('delete')}
          isDisabled={selected.length === 0}
          onPress={() => void deleteSources(selected)}
        />
        <Button icon={Plus} onPress={() => void pickNewAfter(openPatternDialog(host))}>
          {t('add')}
        </Button>
      </div>
      {rows?.length === 0 && <EmptyState icon={Regex} title={t('empty')} hint={t('emptyHint')} />}
      {rows && rows.length > 0 && (
        <div className="pattern-rules">
          <VirtualList
            label={t('list')}
            rowHeight={48}
            slices={slicesOf(rows)}
            selection={{
              ids: selected,
              index,
              idOf: ({ source }) => source,
              askIds: async ({ offset, limit }) => ({ rows: sources.slice(offset, offset + limit) }),
              onChange: setPicked,
              onOpen: edit,
              onDelete: (some) => void deleteSources(some),
              onShift: move,
            }}
          >
            {(row, at) => <Pattern row={row} index={at} />}
          </VirtualList>
          <PatternTester tested={only === undefined ? null : { source: only }} hint={t('pickOne')} />
        </div>
      )}
    </>
  );
}
