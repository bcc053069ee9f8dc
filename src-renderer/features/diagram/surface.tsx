import type { CardStep } from '@shared/features/diagram/card-steps';
import type { Card } from '@shared/features/diagram/cards';
import { cardBox, contains, type Box } from '@shared/features/diagram/geometry';
import {
  useEffect,
  useId,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { openContextMenu } from '../../commands/context-menu';
import { MoveChip } from '../../editing/move-chip';
import { useQuery } from '../../engine/use-query';
import { select, selectedIds, useRevealCount, useSelection } from '../../state/selection';
import { inView, panBy, resizeTo, useCamera, ZOOM_STEP, zoomBy, type Camera } from './camera';
import { cardElementId, Cards } from './cards';
import { messages } from './messages';
import { enter, fitDiagram, focusOn, go, leave, showCurrent, toggle, useDiagramInput } from './state';
import { cardIdAt, useDragChip, useGestures } from './use-gestures';

const t = messages.common;

/** In pixels around the view: what is loaded, and how little of that may be left before more is. */
const [MARGIN, LEAST_MARGIN] = [240, 100];
/** Cards are placed from a corner nearby, since a browser's coordinates lose precision in the millions. */
const ORIGIN_GRID = 100_000;
const STEP_OF_KEY: Record<string, CardStep> = {
  ArrowUp: 'up',
  ArrowDown: 'down',
  ArrowLeft: 'left',
  ArrowRight: 'right',
};

/** The area to ask for. It stays the same while it covers the view, so that most frames ask nothing. */
function useLoadedArea(camera: Camera): { area: Box; scale: number } {
  const wanted = { area: inView(camera, MARGIN), scale: camera.scale };
  const [loaded, setLoaded] = useState(wanted);
  const serves = contains(loaded.area, inView(camera, LEAST_MARGIN)) && camera.scale / loaded.scale < 1.1;
  if (!serves) setLoaded(wanted);
  return serves ? loaded : wanted;
}

function onKeyDown(event: KeyboardEvent): void {
  if (event.target !== event.currentTarget || event.ctrlKey || event.metaKey || event.altKey) return;
  const { key, shiftKey } = event;
  const { current } = useSelection.getState();
  const step = STEP_OF_KEY[key];
  if (step || key === 'Home') void go(step ?? null, shiftKey);
  else if (key === ' ' || key === 'Enter') void toggle();
  else if (key === '+' || key === '=') zoomBy(ZOOM_STEP);
  else if (key === '-') zoomBy(1 / ZOOM_STEP);
  else if (key === '0') void fitDiagram();
  else if (key.toLowerCase() === 'f' && current) void focusOn(current);
  else return;
  event.preventDefault();
}

function onContextMenu(event: MouseEvent, current: Card | null | undefined): void {
  event.preventDefault();
  const id = cardIdAt(event.target);
  if (id !== undefined && !selectedIds().includes(id)) select([id]);
  if (id !== undefined) return void openContextMenu(event);
  // The menu key reports no button.
  const card = event.button !== 2 && current && document.getElementById(cardElementId(current.id));
  if (card) void openContextMenu(card);
}

function Chip(): ReactNode {
  const { chip } = useDragChip();
  return chip && <MoveChip {...chip} />;
}

/** The part of the diagram that is in view, as a tree for screen readers. */
export function Surface(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const hintId = useId();
  const [isReady, setReady] = useState(false);
  const camera = useCamera();
  const input = useDiagramInput();
  const loaded = useLoadedArea(camera);
  const { data: scene, answered } = useQuery('diagram.scene', isReady ? { ...input, ...loaded } : null, {
    urgent: true,
  });
  const id = useSelection((selection) => selection.current);
  const { data: current, isLoading } = useQuery('diagram.locate', isReady && id !== null ? { ...input, id } : null, {
    urgent: true,
  });

  // The camera moves with a new shape, and must not be seen to move before that shape's cards have come.
  const [shown, setShown] = useState(camera);
  if (shown !== camera && JSON.stringify(answered?.shape) === JSON.stringify(input.shape)) setShown(camera);

  useLayoutEffect(() => {
    const surface = element.current;
    if (!surface) return;
    const measure = (): void => resizeTo(surface.clientWidth, surface.clientHeight);
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const { left, top } = surface.getBoundingClientRect();
      const { deltaX, deltaY, clientX, clientY } = event;
      if (event.ctrlKey || event.metaKey)
        zoomBy(Math.exp(-Math.max(-25, Math.min(25, deltaY)) / 100), { x: clientX - left, y: clientY - top });
      else if (event.shiftKey) panBy(deltaX || deltaY, 0);
      else panBy(deltaX, deltaY);
    };
    const observer = new ResizeObserver(measure);
    observer.observe(surface);
    surface.addEventListener('wheel', onWheel, { passive: false });
    measure();
    void enter().finally(() => setReady(true));
    return () => {
      leave();
      observer.disconnect();
      surface.removeEventListener('wheel', onWheel);
    };
  }, []);
  useEffect(() => useRevealCount.subscribe(() => void showCurrent(true)), []);

  // The cursor's card is always there, for screen readers to follow.
  const cards = useMemo(() => {
    const inScene = scene?.cards ?? [];
    return current && !isLoading && !inScene.some((card) => card.id === current.id) ? [...inScene, current] : inScene;
  }, [scene, current, isLoading]);
  const { x, y, scale } = shown;
  const [left, top] = [Math.round(x / ORIGIN_GRID) * ORIGIN_GRID, Math.round(y / ORIGIN_GRID) * ORIGIN_GRID];
  const origin = useMemo(() => ({ x: left, y: top }), [left, top]);
  const onPointerDown = useGestures(cards);
  const cursor = cards.find((card) => card.id === current?.id);
  return (
    <>
      <div
        ref={element}
        className="diagram-surface"
        role="tree"
        tabIndex={0}
        aria-label={t('surface')}
        aria-describedby={hintId}
        data-page-keys
        aria-multiselectable
        aria-busy={cards.length === 0}
        aria-activedescendant={cursor && cardElementId(cursor.id)}
        onKeyDown={onKeyDown}
        onPointerDown={onPointerDown}
        onDoubleClick={({ target }) =>
          cardIdAt(target) && !(target as Element).closest('.diagram-toggle') && void toggle(cardIdAt(target))
        }
        onContextMenu={(event) => onContextMenu(event, current)}
      >
        <svg aria-hidden>
          <g transform={`matrix(${scale} 0 0 ${scale} ${-x * scale} ${-y * scale})`}>
            <path className="diagram-lines" d={scene?.lines} />
            {scene?.blots.map(({ colour, path }) => (
              <path key={colour ?? ''} d={path} fill={colour ?? 'currentColor'} />
            ))}
            {cursor && scale < 0.3 && <rect className="diagram-beacon" {...cardBox(cursor)} />}
          </g>
        </svg>
        <div
          className="diagram-world"
          style={{
            transform: `translate(${Math.round((left - x) * scale)}px, ${Math.round((top - y) * scale)}px) scale(${scale})`,
          }}
        >
          <Cards cards={cards} origin={origin} currentId={cursor?.id} />
        </div>
      </div>
      <span id={hintId} className="visually-hidden">
        {t('keys')}
      </span>
      <Chip />
    </>
  );
}
