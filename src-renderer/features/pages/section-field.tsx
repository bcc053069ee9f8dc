import type { Command } from '@shared/commands';
import type { EntryDetails } from '@shared/features/pages/contract';
import { HOME_ID } from '@shared/model/entry';
import { KINDS } from '@shared/model/entry-types';
import { ArrowUpToLine } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { EditPreview } from '../../editing/edit-preview';
import { PagePicker } from '../../editing/page-picker';
import { useEditPreview } from '../../editing/use-edit-preview';
import { useQuery } from '../../engine/use-query';
import { IconButton } from '../../kit/button';
import { Dialog } from '../../kit/dialog';
import { useContentLanguage } from '../../state/content-language';
import { askForEdit, type CloseWith } from './edit-dialog';
import { messages } from './messages';
import { setValues } from './set-values';

const t = messages.sectionField;

const SECTIONS = { sectionsOnly: true };

function ToTopDialog({ details, home, close }: { details: EntryDetails; home: string; close: CloseWith }): ReactNode {
  const [section, setSection] = useState(details.section?.id);
  const command: Command = { name: 'move', input: { ids: [details.id], parent: home, section } };
  const preview = useEditPreview(section === undefined ? null : command);
  return (
    <Dialog
      title={t('toTopTitle', { title: details.title })}
      onClose={close}
      submit={{ label: t('move'), isDisabled: section === undefined, run: () => close(command) }}
    >
      <p>{t('toTopNote')}</p>
      <PagePicker
        label={t('section')}
        scope={SECTIONS}
        value={section ?? null}
        onChange={(row) => setSection(row?.id)}
      />
      <EditPreview preview={preview} />
    </Dialog>
  );
}

/** The section that the tree gives, or else a choice of one. */
export function SectionField({ details }: { details: EntryDetails }): ReactNode {
  const { id, kind, type, section } = details;
  const above = useQuery('tree.lineage', { id, language: useContentLanguage() }).data?.slice(0, -1);
  const context = above?.findLast((row) => KINDS[row.kind].section !== 'inherits');
  const hasNoParent = above?.every((row) => row.parent === null || row.kind === 'folder');
  if (hasNoParent && !context && kind === 'page') {
    const choose = (row: { id: string } | null): void => setValues(id, { section: row?.id ?? '' });
    return <PagePicker label={t('section')} scope={SECTIONS} value={section?.id ?? null} onChange={choose} />;
  }
  const home = above?.[0]?.id ?? HOME_ID;
  const moveToTop = (): void => void askForEdit((close) => <ToTopDialog details={details} home={home} close={close} />);
  return (
    <fieldset className="field">
      <legend className="field-label">{t('section')}</legend>
      <div className="row">
        <span className="grow truncate">
          {section?.title ?? (context ? t('owned', { owner: context.title }) : t('none'))}
        </span>
        {type === 'content_page' && <IconButton label={t('toTop')} icon={ArrowUpToLine} onPress={moveToTop} />}
      </div>
    </fieldset>
  );
}
