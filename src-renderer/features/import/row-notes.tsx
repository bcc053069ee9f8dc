import type { NoteGroup } from '@shared/features/import/notes';
import type { RowOutcome } from '@shared/features/import/records';
import { useState, type ReactNode } from 'react';
import { useSlices } from '../../engine/use-slices';
import { Badge, type Tone } from '../../kit/display';
import { VirtualList } from '../../kit/virtual-list';
import { messages } from './messages';

const t = messages.rowNotes;

export const OUTCOME_TONES: Readonly<Record<RowOutcome, Tone>> = {
  accepted: 'success',
  duplicate: 'neutral',
  'set-aside': 'warning',
  rejected: 'danger',
};

/** So that a long URL does not push the words out of sight. */
const withShortUrls = (text: string): string => text.replace(/\S{9,}(\S{20})/gu, '…$1');

/** The first row speaks for its group, since a sentence without its values says little. */
function GroupHeading({ outcome, count, reason }: NoteGroup): ReactNode {
  return (
    <div className="import-note" title={reason}>
      <div className="row small">
        <Badge tone={OUTCOME_TONES[outcome]}>{t(outcome)}</Badge>
        <strong>{t('rows', { count })}</strong>
      </div>
      <span className="two-lines small">{withShortUrls(reason)}</span>
    </div>
  );
}

function GroupRows({ group, namesFiles }: { group: number; namesFiles: boolean }): ReactNode {
  const notes = useSlices('import.notes', { group });
  return (
    <VirtualList label={t('list')} slices={notes} rowHeight={58}>
      {({ file, line, url, reason }) => (
        <div className="import-note" title={[file, url ?? [], reason].flat().join('\n')}>
          <div className="row small">
            <span className="muted">{namesFiles ? t('lineOf', { line, file }) : t('line', { line })}</span>
            <span className="url truncate">{url}</span>
          </div>
          <span className="two-lines small">{reason}</span>
        </div>
      )}
    </VirtualList>
  );
}

/** The reasons why rows were not simply accepted, the serious first, and beside them the rows of the one in view. */
export function RowNotes({ namesFiles }: { namesFiles: boolean }): ReactNode {
  const groups = useSlices('import.noteGroups', {});
  const [group, setGroup] = useState(0);
  return (
    <div className="import-notes">
      <VirtualList label={t('groups')} slices={groups} rowHeight={58} onActiveChange={setGroup}>
        {(row) => <GroupHeading {...row} />}
      </VirtualList>
      <GroupRows key={group} group={Math.max(0, group)} namesFiles={namesFiles} />
    </div>
  );
}
