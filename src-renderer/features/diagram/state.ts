import type { InputOf } from '@shared/contract';
import type { CardStep } from '@shared/features/diagram/card-steps';
import type { Card } from '@shared/features/diagram/cards';
import type { ColourBy } from '@shared/features/diagram/colouring';
import type { Shape } from '@shared/features/diagram/shape';
import { HOME_ID } from '@shared/model/entry';
import { request, tryRequest } from '../../engine/request';
import { useSiteStore } from '../../engine/site';
import { takingTurns } from '../../kit/turns';
import { contentLanguage, useContentLanguage } from '../../state/content-language';
import { remembered } from '../../state/remembered';
import { select, useSelection } from '../../state/selection';
import { withToggled } from '../tree/exceptions';
import { bringIntoView, fit, canStayWhole, room, useCamera } from './camera';

interface DiagramState extends Omit<Shape, 'depth' | 'top'> {
  /** Null for every host's tree. */
  readonly top: string | null;
  /** A number as text, `auto` or `all`. */
  readonly depth: string;
  readonly colourBy: ColourBy;
}

export const useDiagram = remembered<DiagramState>('diagram', {
  top: null,
  direction: 'down',
  depth: 'auto',
  opened: [],
  closed: [],
  colourBy: 'type',
});

type DiagramInput = InputOf<'diagram.outline'>;

export const depthOf = (text: string): Shape['depth'] => (text === 'auto' || text === 'all' ? text : Number(text));

function inputOf({ colourBy, depth, top, ...shape }: DiagramState, language: string | undefined): DiagramInput {
  return {
    shape: { ...shape, top: top ?? undefined, depth: depthOf(depth) },
    colourBy,
    language,
  };
}

export const diagramInput = (changes: Partial<DiagramState> = {}): DiagramInput =>
  inputOf({ ...useDiagram.getState(), ...changes }, contentLanguage());

export const useDiagramInput = (): DiagramInput => inputOf(useDiagram(), useContentLanguage());

const inTurn = takingTurns();

const currentId = (): string => useSelection.getState().current ?? HOME_ID;
const locate = (id: string, changes?: Partial<DiagramState>, step?: CardStep): Promise<Card | null> =>
  request('diagram.locate', { ...diagramInput(changes), id, step });

/** Draws the diagram anew, and whole. */
export const reshape = (wanted: Partial<DiagramState>): Promise<void> =>
  inTurn(async () => {
    const changes = { ...wanted, room: room() };
    const outline = await request('diagram.outline', diagramInput(changes));
    useDiagram.setState(changes);
    fit(outline);
  });

export const focusOn = (top: string | null): Promise<void> => reshape({ top, opened: [], closed: [] });

export const fitDiagram = (): Promise<void> =>
  inTurn(async () => fit(await request('diagram.outline', diagramInput())));

/** Opens or closes a card's branch. The card stays where it is on screen. */
export const toggle = (id?: string): Promise<void> =>
  inTurn(async () => {
    const card = await locate(id ?? currentId());
    if (!card || card.childCount === 0) return;
    const changes = withToggled(useDiagram.getState(), card);
    const moved = (await locate(card.id, changes)) ?? card;
    useDiagram.setState(changes);
    useCamera.setState(({ x, y }) => ({ x: x + moved.x - card.x, y: y + moved.y - card.y, fitted: null }));
  });

/** Selects the card that an arrow key leads to; the top, without a step or from outside the diagram. */
export const go = (step: CardStep | null, isAdding: boolean): Promise<void> =>
  inTurn(async () => {
    const card =
      (step && (await locate(currentId(), {}, step))) ?? (await request('diagram.outline', diagramInput())).top;
    select(isAdding ? [...new Set([...useSelection.getState().ids, card.id])] : [card.id], card.id);
    bringIntoView(card);
  });

/** Opens the way to the current page and pans to it. Unless `isAsked`, it neither leaves the branch in focus nor cuts a whole diagram off. */
export const showCurrent = (isAsked: boolean): Promise<void> =>
  inTurn(async () => {
    const id = currentId();
    let card = await locate(id);
    const lineage = card?.id === id || (!card && !isAsked) ? null : await tryRequest('tree.lineage', { id });
    if (lineage?.ok) {
      const ids = lineage.value.map((row) => row.id);
      const { top, opened, closed } = useDiagram.getState();
      const above = ids.slice(0, -1);
      const changes = {
        top: card ? top : lineage.value[0]?.kind === 'vocabulary' ? (ids[0] ?? null) : null,
        opened: [...new Set([...opened, ...above])],
        closed: closed.filter((each) => !above.includes(each)),
      };
      card = await locate(id, changes);
      const outline = await request('diagram.outline', diagramInput(changes));
      const staysWhole = canStayWhole(outline);
      if (!isAsked && !staysWhole && useCamera.getState().fitted) return;
      useDiagram.setState(changes);
      if (staysWhole) fit(outline);
      else useCamera.setState({ fitted: null });
    }
    if (card) bringIntoView(card);
  });

const describeView = (): string => JSON.stringify([useSiteStore.getState().site?.key, diagramInput().shape]);
let leftAs = '';

export const leave = (): void => void (leftAs = describeView());

/** Coming back from another view keeps the zoom and the place, if the user chose them and the diagram is set up as it was left. */
export async function enter(): Promise<void> {
  if (leftAs !== describeView() || useCamera.getState().fitted) await reshape({});
  await showCurrent(false);
}
