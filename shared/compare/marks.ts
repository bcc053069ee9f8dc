import { once } from '../collections';
import { lastPublished, pageChanges, type ChangeKind, type PageChange } from '../publishing/changes';
import { IdMap } from '../site/id-map';
import type { Site } from '../site/site';
import { defineMessages } from '../text/messages';

export const CHANGE_KINDS = [
  'added',
  'removed',
  'moved',
  'renamed',
  'url',
  'reordered',
  'edited',
] as const satisfies readonly ChangeKind[];

export const changeLabel = defineMessages<ChangeKind>({
  en: {
    added: 'Added',
    removed: 'Removed',
    moved: 'Moved',
    renamed: 'Renamed',
    url: 'New URL',
    reordered: 'Reordered',
    edited: 'Edited',
  },
  'pt-BR': {
    added: 'Adicionada',
    removed: 'Removida',
    moved: 'Movida',
    renamed: 'Renomeada',
    url: 'Nova URL',
    reordered: 'Reordenada',
    edited: 'Editada',
  },
});

/** How each changed page differs, in any language, the most telling way first. */
export type ChangeMarks = ReadonlyMap<string, readonly ChangeKind[]>;

export function marksOf(changes: readonly PageChange[]): ChangeMarks {
  const marks = new IdMap<readonly ChangeKind[]>();
  for (const { id, kinds } of changes) {
    const earlier = marks.get(id);
    marks.set(id, earlier ? CHANGE_KINDS.filter((kind) => earlier.includes(kind) || kinds.includes(kind)) : kinds);
  }
  return marks;
}

/** The draft's marks, worked out when first asked for. */
export const lazyMarks = (site: Site): (() => ChangeMarks) =>
  once(() => marksOf(pageChanges(lastPublished(site), site)));
