import './problems.css';
import { displaySource } from '@shared/base/paths';
import type { ResultOf } from '@shared/contract';
import type { Problems as ProblemList } from '@shared/features/problems/contract';
import type { Problem } from '@shared/features/problems/problem';
import { CircleCheck, CircleX, TriangleAlert } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { reportEdit, runEdit } from '../../editing/run-edit';
import { request } from '../../engine/request';
import { useQuery } from '../../engine/use-query';
import { useSlices } from '../../engine/use-slices';
import { withProgress } from '../../feedback/progress';
import { showToast } from '../../feedback/toasts';
import { ActionList } from '../../kit/action-list';
import { Button } from '../../kit/button';
import type { BottomPanel } from '../../kit/contributions';
import { confirm } from '../../kit/dialog';
import { Badge, EmptyState, formatCount } from '../../kit/display';
import { Select } from '../../kit/fields';
import { Url } from '../../kit/url';
import { showView } from '../../state/layout';
import { reveal } from '../../state/selection';
import { openLinks } from '../links/links-dialog';
import { editSources } from '../redirects/actions';
import { showOldUrls } from '../redirects/store';
import { kindName } from './kind-names';
import { messages } from './messages';

const t = messages.common;

const FIXES_SHOWN = 5;

/** Those whose `url` is an old URL that needs another fate. */
const NEEDS_FATE = [
  'no-fate',
  'target-is-draft',
  'target-is-gone',
  'redirect-loop',
  'too-many-rules',
  'two-hops',
  'pattern-repeats',
  'pattern-chain',
  'subtree-left-out',
  'unknown-target',
];

/** What the user can do besides the fix. */
function otherAction({ code, url, entry }: Problem): { label: string; run: () => unknown } | null {
  if (url !== null && NEEDS_FATE.includes(code)) return { label: t('choose'), run: () => editSources([url]) };
  if (url !== null && (code === 'broken-link' || code === 'stale-link'))
    return { label: t('links'), run: () => openLinks(t('linksTo', { url: displaySource(url) }), { toUrl: url }) };
  if (entry === null) return null;
  if (code === 'many-sent-home') return { label: t('show'), run: () => showOldUrls({ page: entry }) };
  const run = (): void => {
    showView('tree');
    reveal([entry]);
  };
  return { label: t('show'), run };
}

/** Where the row is too short, the URL gives way, so that what is wrong with it can still be read. */
function Message({ problem: { message, url } }: { problem: Problem }): ReactNode {
  const address = url === null ? '' : displaySource(url);
  const subject = address !== '' && message.startsWith(`${address} `) ? address : '';
  return (
    <span className="grow problem-message" title={message}>
      {subject && url && <Url url={url} truncate="start" />}
      <span className="truncate">{message.slice(subject.length)}</span>
    </span>
  );
}

function ProblemRow({ problem }: { problem: Problem }): ReactNode {
  const { code, severity, fix } = problem;
  const Icon = severity === 'error' ? CircleX : TriangleAlert;
  const other = otherAction(problem);
  return (
    <>
      <Icon className="problem-icon" data-tone={severity === 'error' ? 'danger' : 'warning'} />
      <span className="visually-hidden">{t(severity)}</span>
      <Badge>{kindName(code)}</Badge>
      <Message problem={problem} />
      {fix && (
        <Button className="problem-fix" onPress={() => void runEdit(fix.command, { keepsSelection: true })}>
          <span className="truncate">{fix.label}</span>
        </Button>
      )}
      {other && (
        <Button variant="quiet" className="problem-other" onPress={() => void other.run()}>
          {other.label}
        </Button>
      )}
    </>
  );
}

/** A fix may send visitors away for good, so some are shown first. */
async function fixAll(code: string | undefined): Promise<void> {
  const run = (dryRun: boolean): Promise<ResultOf<'problems.fix'>> =>
    withProgress(t('fixing'), (options) => request('problems.fix', { code, dryRun, limit: FIXES_SHOWN }, options));
  const { rows, total } = (await run(true)).fixed;
  if (total === 0) return showToast({ message: t('noFix') });
  const lines = rows.map(({ message, fix }) => `${message} → ${fix?.label}`);
  if (total > rows.length) lines.push(t('moreFixes', { count: total - rows.length }));
  const title = t('applyFixes', { count: total });
  if (await confirm({ title, message: lines.join('\n'), action: t('apply') })) reportEdit(await run(false));
}

function Problems(): ReactNode {
  const [wanted, setWanted] = useState<string>();
  const kinds: ProblemList['kinds'] = useQuery('problems.list', { limit: 0 }).data?.kinds ?? [];
  const code = kinds.find((kind) => kind.code === wanted)?.code;
  const problems = useSlices('problems.list', { code });
  if (!problems.data) return null;
  const { errors, warnings, rows } = problems.data;
  if (errors + warnings === 0) return <EmptyState icon={CircleCheck} title={t('none')} hint={t('hint')} />;
  const options = kinds.map(({ code: value, count }) => ({
    value,
    label: `${kindName(value)} (${formatCount(count)})`,
  }));
  return (
    <>
      <div className="view-bar problems-bar">
        <Select
          label={t('kind')}
          hideLabel
          options={[{ value: undefined, label: t('all') }, ...options]}
          value={code}
          onChange={setWanted}
        />
        <span className="grow muted small">{errors > 0 ? t('blocking', { count: errors }) : t('harmless')}</span>
        {(code ?? 'no-fate') === 'no-fate' && kinds.some((kind) => kind.code === 'no-fate') && (
          <Button onPress={() => showView('matching')}>{t('match')}</Button>
        )}
        {(code === undefined ? errors > 1 : rows.some(({ fix }) => fix)) && (
          <Button onPress={() => void fixAll(code)}>{t(code === undefined ? 'fixErrors' : 'fixKind')}</Button>
        )}
      </div>
      <ActionList label={t('title')} slices={problems}>
        {(problem) => <ProblemRow problem={problem} />}
      </ActionList>
    </>
  );
}

function ProblemCount(): ReactNode {
  const { errors = 0, warnings = 0 } = useQuery('problems.list', { limit: 0 }).data ?? {};
  const count = errors + warnings;
  return count > 0 && <Badge tone={errors > 0 ? 'danger' : 'neutral'}>{formatCount(count)}</Badge>;
}

export const problemsPanel: BottomPanel = {
  id: 'problems',
  label: () => t('title'),
  component: Problems,
  badge: ProblemCount,
};
