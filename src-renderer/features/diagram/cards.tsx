import { displayUrl } from '@shared/base/paths';
import type { Card } from '@shared/features/diagram/cards';
import { CARD } from '@shared/features/diagram/geometry';
import { dequal } from 'dequal';
import { memo, useEffect, type CSSProperties, type ReactNode } from 'react';
import { EditPreview } from '../../editing/edit-preview';
import { formatCount } from '../../kit/display';
import { hasId, useSelection } from '../../state/selection';
import { useRenaming } from '../pages/renaming';
import { useTitleField } from '../pages/use-title-field';
import { zoomToRead, type Point } from './camera';
import { messages } from './messages';
import { useDrop, type DropSpot } from './use-gestures';

const t = messages.common;

export const cardElementId = (id: string): string => `diagram-card-${encodeURIComponent(id)}`;

interface Props {
  readonly card: Card;
  readonly origin: Point;
  readonly isSelected: boolean;
  readonly isCurrent: boolean;
  readonly isRenaming: boolean;
  readonly spot: DropSpot | undefined;
}

/** Covers a card while its title is edited, and shows the URL that the title would give. */
function RenameBox({ card }: { card: Card }): ReactNode {
  const { input, preview } = useTitleField(card);
  const { x, y } = card;
  useEffect(() => zoomToRead({ x, y }), [x, y]);
  return (
    <div className="diagram-rename">
      <input {...input} />
      {(preview.data ?? preview.refusal) ? (
        <EditPreview preview={preview} />
      ) : (
        <span className="muted small">{t('renameHint')}</span>
      )}
    </div>
  );
}

function CardBox({ card, origin, isSelected, isCurrent, isRenaming, spot }: Props): ReactNode {
  const { id, title, url, caption, colour, value, childCount, isOpen, draft } = card;
  const address = url === null ? t('folder') : displayUrl(url);
  const facts = [title, address, value, draft && t('draft'), childCount > 0 && t('children', { count: childCount })];
  const style = { left: card.x - origin.x, top: card.y - origin.y, ...CARD, '--colour': colour ?? undefined };
  return (
    <div
      id={cardElementId(id)}
      className="diagram-card"
      style={style as CSSProperties}
      title={`${title}\n${address}`}
      role="treeitem"
      aria-label={facts.filter(Boolean).join(', ')}
      aria-level={card.depth + 1}
      aria-posinset={card.index + 1}
      aria-setsize={card.siblingCount}
      aria-expanded={childCount > 0 ? isOpen : undefined}
      aria-selected={isSelected}
      data-id={id}
      data-current={isCurrent || undefined}
      data-folder={url === null || undefined}
      data-draft={draft || undefined}
      data-stacked={card.isStacked || undefined}
      data-spot={spot}
      data-renaming={isRenaming || undefined}
    >
      <span className="two-lines diagram-title" dir="auto">
        {title}
      </span>
      <span className="diagram-foot">
        <span className="truncate">{caption}</span>
        {childCount > 0 && <span className="diagram-toggle">{isOpen ? '−' : `+${formatCount(childCount)}`}</span>}
      </span>
      {isRenaming && <RenameBox card={card} />}
    </div>
  );
}

// Each answer brings new objects for the same cards.
const SameCardBox = memo(CardBox, dequal);

function CardLayer({
  cards,
  origin,
  currentId,
}: {
  cards: readonly Card[];
  origin: Point;
  currentId?: string;
}): ReactNode {
  const ids = useSelection((selection) => selection.ids);
  const renamed = useRenaming(({ id }) => id);
  const { target, spot } = useDrop();
  return cards.map((card) => (
    <SameCardBox
      key={card.id}
      card={card}
      origin={origin}
      isSelected={hasId(ids, card.id)}
      isCurrent={card.id === currentId}
      isRenaming={card.id === renamed}
      spot={card.id === target ? spot : undefined}
    />
  ));
}

export const Cards = memo(CardLayer);
