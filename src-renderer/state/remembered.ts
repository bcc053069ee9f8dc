import { create, type StoreApi, type UseBoundStore } from 'zustand';
import { useSiteStore } from '../engine/site';

const SAVE_DELAY_MS = 200;
const LONGEST_SAVED = 500_000;
const LONGEST_KEPT = 50_000;

/** The saved values that still have the type of their default. */
function load<State extends object>(key: string, defaults: State): State {
  try {
    const saved = Object.entries(JSON.parse(localStorage.getItem(key) ?? '{}') as object);
    const fits = ([name, value]: [string, unknown]): boolean => {
      const usual = defaults[name as keyof State];
      return usual === null || (typeof usual === typeof value && Array.isArray(usual) === Array.isArray(value));
    };
    return { ...defaults, ...Object.fromEntries(saved.filter(fits)) };
  } catch {
    return defaults;
  }
}

/** A store of JSON values that outlives the window: one for each site, or with `app` one for all. */
export function remembered<State extends object>(
  name: string,
  defaults: State,
  scope: 'site' | 'app' = 'site',
): UseBoundStore<StoreApi<State>> {
  const currentKey = (): string => `${scope === 'app' ? scope : useSiteStore.getState().site?.key}:${name}`;
  let key = currentKey();
  let timer: number | undefined;
  const store = create<State>(() => load(key, defaults));
  const save = (): void => {
    if (timer === undefined) return;
    clearTimeout(timer);
    timer = undefined;
    const json = JSON.stringify(store.getState());
    try {
      localStorage.setItem(key, json.length > LONGEST_SAVED ? '{}' : json);
    } catch {
      // What fills the storage is long lists of selected pages and open branches, which are no work.
      for (const [other, text] of Object.entries<string>(localStorage))
        if (text.length > LONGEST_KEPT) localStorage.removeItem(other);
    }
  };
  store.subscribe(() => (timer ??= window.setTimeout(save, SAVE_DELAY_MS)));
  window.addEventListener('pagehide', save);
  useSiteStore.subscribe(() => {
    if (currentKey() === key) return;
    save();
    key = currentKey();
    store.setState(load(key, defaults), true);
  });
  return store;
}
