import { CLEANING_PRESETS, type CleaningPreset, type CleaningSettings } from './cleaning-settings';
import { BUILT_IN_TYPES, type EntryType } from './entry-types';
import type { Host } from './hosts';
import { DRUPAL_ROUTES, type MassRewrite, type Pattern, type Route } from './pattern-settings';

export interface Language {
  readonly code: string;
  /** The first segment of this language's URLs, without slashes. May be empty for one language. */
  readonly prefix: string;
  /** Whether an untranslated page is served here in the main language, or has no URL here. */
  readonly fallback: boolean;
}

export interface NavigationSettings {
  /** Empty for the home page's own menu title. */
  readonly homeLabel: string;
  readonly breadcrumbShowsHome: boolean;
  readonly breadcrumbShowsCurrent: boolean;
  readonly menuDepth: number;
  readonly menuShowsTitle: boolean;
  /** `kind` leaves it to the kind of the parent. */
  readonly childOrder: 'kind' | 'tree' | 'title';
}

export interface Settings {
  readonly name: string;
  /** The main host's. A URL on any of these is a path of this site. The first is the one that exports write. */
  readonly origins: readonly string[];
  /** The main host's: `/handbook`, or empty. */
  readonly basePath: string;
  /** The further hosts. */
  readonly hosts: readonly Host[];
  /** Origins that were taken away on purpose, with the URLs that had been published there. Each time adds to it. */
  readonly givenUp?: readonly string[];
  /** The main language comes first. */
  readonly languages: readonly [Language, ...Language[]];
  readonly types: readonly EntryType[];
  readonly navigation: NavigationSettings;
  readonly cleaning: CleaningSettings;
  /** Whether automatic URLs end in a slash. */
  readonly trailingSlash: boolean;
  readonly patterns: readonly Pattern[];
  readonly routes: readonly Route[];
  readonly rewrites: readonly MassRewrite[];
  /** What an edit does to a published automatic URL: redirect it, keep it as an extra alias, or leave it alone. */
  readonly onUrlChange: 'redirect' | 'keep-alias' | 'keep-url';
  /** Types whose pages also get a `/feed` alias. */
  readonly feedTypes: readonly string[];
}

export function defaultSettings(preset: CleaningPreset = 'readable'): Settings {
  return {
    name: '',
    origins: [],
    basePath: '',
    hosts: [],
    languages: [{ code: 'en', prefix: '', fallback: true }],
    types: BUILT_IN_TYPES,
    navigation: {
      homeLabel: '',
      breadcrumbShowsHome: true,
      breadcrumbShowsCurrent: true,
      menuDepth: 3,
      menuShowsTitle: true,
      childOrder: 'kind',
    },
    cleaning: CLEANING_PRESETS[preset],
    trailingSlash: false,
    patterns: [],
    routes: preset === 'pathauto' ? DRUPAL_ROUTES : [],
    rewrites: [],
    onUrlChange: 'redirect',
    feedTypes: [],
  };
}
