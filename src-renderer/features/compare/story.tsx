import type { ComparedPage } from '@shared/features/compare/contract';
import type { RevertPart } from '@shared/features/history/revert';
import { ArrowRight, GitMerge, Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../kit/button';
import { MenuButton } from '../../kit/menu';
import { Url } from '../../kit/url';
import { openMerge, type PointedAt } from '../scenarios/merge-dialog';
import { Marks } from './marks';
import { messages } from './messages';

const t = messages.common;

/** Where the visitors of a removed page go. */
function Fate({ redirect }: Pick<ComparedPage, 'redirect'>): ReactNode {
  if (!redirect || redirect.status === 200) return null;
  return (
    <>
      <ArrowRight className="muted" />
      {redirect.to === null ? (
        <span className="muted">{t(redirect.status === 410 ? 'gone' : 'nowhere')}</span>
      ) : (
        <Url url={redirect.to} truncate />
      )}
    </>
  );
}

interface Props {
  readonly id: string;
  readonly page: ComparedPage;
  /** Only where it is the scenario in use that is set against the last publication. */
  readonly revert: ((only?: RevertPart) => void) | undefined;
  /** The scenario whose changes can be merged from here. */
  readonly takesFrom: string | undefined;
}

/** What happened to one page, and the ways to take it back, or over from another scenario. */
export function Story({
  id,
  page: { before, after, kinds, parts, redirect, hasChildren },
  revert,
  takesFrom,
}: Props): ReactNode {
  const title = (after ?? before)?.title ?? '';
  const takeButton = (as: PointedAt['as']): ReactNode =>
    takesFrom !== undefined && (
      <Button icon={GitMerge} onPress={() => void openMerge(takesFrom, { id, title, as })}>
        {t(as === 'page' ? 'takePage' : 'takeBranch')}
      </Button>
    );
  if (kinds.length === 0)
    return (
      <>
        <span className="muted truncate grow">
          {title && `${t('unchanged', { title })} `}
          {t('pick')}
        </span>
        {hasChildren && takeButton('branch')}
      </>
    );
  const isOwnChange = !before || !after || parts.length > 0;
  const facts = [
    kinds.includes('moved') && t('moved', { from: before?.parentTitle, to: after?.parentTitle }),
    kinds.includes('renamed') && t('renamed', { title: before?.title }),
    revert && !isOwnChange && kinds.includes('url') && t('follows'),
  ];
  const [from, to] = [before?.url ?? null, after?.url ?? null];
  return (
    <>
      <div className="grow">
        <div className="row">
          <strong className="truncate">{title}</strong>
          <Marks kinds={kinds} />
          <span className="muted truncate">{facts.filter(Boolean).join(' · ')}</span>
        </div>
        <div className="row">
          {from !== null && from !== to && <Url url={from} against={to} isOld truncate />}
          {from !== null && to !== null && from !== to && <ArrowRight className="muted" />}
          {to !== null && <Url url={to} against={from} truncate />}
          {!after && <Fate redirect={redirect} />}
        </div>
      </div>
      {revert && parts.length > 1 && (
        <MenuButton actions={parts.map((part) => ({ id: part, label: t(part), run: () => revert(part) }))}>
          <Button>{t('only')}</Button>
        </MenuButton>
      )}
      {takeButton('page')}
      {hasChildren && takeButton('branch')}
      {revert && isOwnChange && (
        <Button icon={Undo2} onPress={() => revert()}>
          {t(!after ? 'restore' : !before ? 'takeOut' : parts.length > 1 ? 'all' : 'revert')}
        </Button>
      )}
    </>
  );
}
