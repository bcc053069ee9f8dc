import { COLOURINGS, type ColourBy } from '@shared/features/diagram/colouring';
import type { Choice } from '../../kit/fields';
import { messages } from './messages';

const t = messages.common;

const DEPTHS = [1, 2, 3, 4, 5, 6];

export const depthOptions = (): Choice<number>[] =>
  DEPTHS.map((count) => ({ value: count, label: t('levels', { count }) }));

export const colourOptions = (): Choice<ColourBy>[] => COLOURINGS.map((value) => ({ value, label: t(value) }));
