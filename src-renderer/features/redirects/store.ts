import type { OldUrlFilter } from '@shared/features/redirects/old-url-list';
import { showView } from '../../state/layout';
import { perSite } from '../../state/per-site';

const NO_FILTER: OldUrlFilter = { text: '', unpublishedOnly: false, order: 'source' };

/** `selected` holds sources, since most of the rows are never loaded. */
export const useOldUrls = perSite<{ tab: string; filter: OldUrlFilter; selected: readonly string[] }>({
  tab: 'old-urls',
  filter: NO_FILTER,
  selected: [],
});

export const selectSources = (selected: readonly string[]): void => useOldUrls.setState({ selected });

export const setFilter = (values: Partial<OldUrlFilter>): void =>
  useOldUrls.setState(({ filter }) => ({ filter: { ...filter, ...values }, selected: [] }));

export const clearFilter = (): void => useOldUrls.setState({ filter: NO_FILTER, selected: [] });

export function showOldUrls(filter: Partial<OldUrlFilter>): void {
  clearFilter();
  setFilter(filter);
  useOldUrls.setState({ tab: 'old-urls' });
  showView('redirects');
}
