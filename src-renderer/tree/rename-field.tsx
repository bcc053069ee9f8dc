import type { TreeRow } from '@shared/contract/tree';
import { defineMessages } from '@shared/text/messages';
import type { ReactNode } from 'react';
import { Badge } from '../kit/display';
import { Url } from '../kit/url';
import { useTitleField } from '../pages/use-title-field';

const t = defineMessages({
  en: { slug: 'Own slug: the URL stays', pinned: 'Pinned: the URL stays' },
  'pt-BR': { slug: 'Slug próprio: a URL não muda', pinned: 'Fixada: a URL não muda' },
});

/** A row's two cells while its title is edited: the field, and the URL that the title would give. */
export function RenameField({ row, lead }: { row: TreeRow; lead: ReactNode }): ReactNode {
  const { input, preview } = useTitleField(row);
  const { data, refusal } = preview;
  const { url } = data?.rows[0] ?? row;
  return (
    <>
      <span className="tree-name">
        {lead}
        <input {...input} />
      </span>
      <span className="tree-address">
        {refusal ? (
          <span className="truncate small">{refusal.message}</span>
        ) : (
          url && <Url url={url} against={row.url} truncate="start" />
        )}
        {(row.mode === 'slug' || row.mode === 'pinned') && <Badge tone="warning">{t(row.mode)}</Badge>}
      </span>
    </>
  );
}
