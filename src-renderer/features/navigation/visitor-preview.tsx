import './preview.css';
import { displayUrl } from '@shared/base/paths';
import type { Visit } from '@shared/features/navigation/visit';
import { ArrowLeft, LocateFixed, Maximize2, X } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { ToggleButton, ToggleButtonGroup } from 'react-aria-components';
import { CommandButton } from '../../commands/command-button';
import { usePendingEdit } from '../../editing/pending-edit';
import { Button, IconButton } from '../../kit/button';
import type { InspectorSection } from '../../kit/contributions';
import { Badge, EmptyState, Notice, type Tone } from '../../kit/display';
import { TextField } from '../../kit/fields';
import { useContentLanguage } from '../../state/content-language';
import { perSite } from '../../state/per-site';
import { reveal } from '../../state/selection';
import { messages } from './messages';
import { MockPage, Snippet } from './mock-page';
import { subjectOf, useVisit, type VisitTarget, type VisitedVersion } from './use-visit';

const t = messages.common;

/** Kept from one selected entry to the next, until an edit is begun: only the draft can show that. */
const useVersion = perSite<VisitedVersion>('draft');
usePendingEdit.subscribe(({ command }) => command && useVersion.setState('draft', true));

const VERSIONS = ['draft', 'published'] as const;
const ERROR_TITLES = new Map<number, 'forbidden' | 'notFound' | 'gone'>([
  [403, 'forbidden'],
  [404, 'notFound'],
  [410, 'gone'],
]);

const toneOf = (status: number): Tone => (status < 300 ? 'success' : status < 400 ? 'warning' : 'danger');

function remarkOn({ url, location, why }: Visit): string {
  if (location === undefined) return why;
  return `${t('redirect', { from: displayUrl(url ?? ''), to: displayUrl(location) })} ${why}`;
}

function VersionSwitch(): ReactNode {
  const version = useVersion();
  return (
    <ToggleButtonGroup className="version-switch" aria-label={t('version')} selectedKeys={[version]}>
      {VERSIONS.map((each) => (
        <ToggleButton key={each} id={each} onPress={() => useVersion.setState(each, true)}>
          {t(each)}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}

/** A small browser that starts at an entry's page. Give it a `key`, so that another entry starts it afresh. */
export function VisitorPreview({ id }: { id: string }): ReactNode {
  const language = useContentLanguage();
  const version = useVersion();
  const pending = usePendingEdit(({ command }) => (version === 'draft' ? command : null));
  const [visited, setVisited] = useState<readonly VisitTarget[]>([]);
  const [typed, setTyped] = useState<string | null>(null);
  const [role, setRole] = useState<string | null>(null);
  // After an edit, the page that was edited stays in view.
  if (pending && visited.length > 0) setVisited([]);

  const asked = typed?.trim() ? { url: typed } : undefined;
  const destination = pending ? subjectOf(pending, id, language) : (asked ?? visited.at(-1) ?? { id, language });
  const { visit, refusal } = useVisit(destination, version, role, pending);
  const page = visit?.page;
  const go = (next: VisitTarget | undefined): void => {
    if (next) setVisited([...visited, next]);
    setTyped(null);
  };
  const remark = refusal ?? (visit && page && (visit.status !== 200 || !('url' in destination)) ? remarkOn(visit) : '');
  const needed = visit && !page ? visit.audience : undefined;

  return (
    <div className="visitor-preview">
      <div className="mock-browser">
        <div className="mock-bar">
          <IconButton
            label={t('back')}
            icon={ArrowLeft}
            isDisabled={visited.length === 0}
            onPress={() => setVisited(visited.slice(0, -1))}
          />
          <TextField
            label={t('address')}
            hideLabel
            mono
            placeholder={t('addressHint')}
            value={typed ?? displayUrl(visit?.url ?? ('url' in destination ? destination.url : ''))}
            onChange={setTyped}
            onBlur={() => go(asked)}
            onKeyDown={(event) => {
              if (event.key === 'Enter') go(asked);
              else if (event.key === 'Escape') setTyped(null);
              else event.continuePropagation();
            }}
          />
          <output>{visit?.url && <Badge tone={toneOf(visit.status)}>{visit.status}</Badge>}</output>
        </div>
        {remark && <Notice tone={refusal || visit?.location ? 'warning' : 'neutral'}>{remark}</Notice>}
        {page && <MockPage page={page} go={(next, code) => go({ id: next, language: code ?? page.language })} />}
        {visit && !page && (
          <EmptyState
            title={t(ERROR_TITLES.get(visit.status) ?? (needed ? 'forbidden' : 'elsewhere'))}
            hint={remarkOn(visit)}
          >
            {needed && <Button onPress={() => setRole(needed)}>{t('viewAs', { role: needed })}</Button>}
          </EmptyState>
        )}
        <div className="row mock-footer">
          <VersionSwitch />
          <span className="grow" />
          {role !== null && (
            <Button variant="quiet" className="small" onPress={() => setRole(null)}>
              {t('viewingAs', { role })}
              <X />
            </Button>
          )}
          {page && page.id !== id && !pending && version === 'draft' && (
            <IconButton label={t('select')} icon={LocateFixed} onPress={() => reveal([page.id])} />
          )}
          <CommandButton id="view.preview" icon={Maximize2} />
        </div>
      </div>
      {page && <Snippet page={page} />}
    </div>
  );
}

export const previewSection: InspectorSection = {
  id: 'preview',
  label: () => t('title'),
  component: ({ details }) => <VisitorPreview id={details.id} />,
};
