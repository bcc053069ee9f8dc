import { compareView } from '../compare/compare-view';
import { diagramView } from '../diagram/diagram-view';
import { tableView } from '../table/table-view';
import { treeView } from '../tree/tree-view';
import { settingsView } from '../settings/settings-view';
import { redirectsView } from '../redirects/redirects-view';
import { matchView } from '../match/match-view';
import { patternsView } from '../patterns/patterns-view';
import type { View } from './kinds';

/** In the order of their tabs. */
export const VIEWS: readonly View[] = [
  treeView,
  tableView,
  diagramView,
  compareView,
  redirectsView,
  matchView,
  patternsView,
  settingsView,
];
