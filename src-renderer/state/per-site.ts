import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useSiteStore } from '../engine/site';

/** A store that starts afresh with each site that the window opens: ids and URLs mean other pages there. */
export function perSite<State>(initial: State): UseBoundStore<StoreApi<State>> {
  const store = create<State>(() => initial);
  useSiteStore.subscribe(({ site }, before) => site?.key !== before.site?.key && store.setState(initial, true));
  return store;
}
