import type { Command } from '@shared/commands/table';
import { useQuery, type Query, type QueryOptions } from '../engine/use-query';
import { useShownToVisitor } from '../preview/pending-edit';
import { useContentLanguage } from '../state/content-language';

/** What an edit would do, or why it would be refused. It is planned by the code that would commit it. */
export function useEditPreview(command: Command | null, limit = 0, options?: QueryOptions): Query<'edit'> {
  const language = useContentLanguage();
  useShownToVisitor(command);
  return useQuery('edit', command && { command, dryRun: true, limit, language }, options);
}

/** A clash is no dead end: it is asked about next. */
export const isDeadEnd = ({ isLoading, refusal }: Query<'edit'>): boolean =>
  !isLoading && refusal !== undefined && refusal.code !== 'url-clash';
