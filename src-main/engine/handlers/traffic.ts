import { addTo } from '@shared/collections';
import type { trafficContract } from '@shared/contract/traffic';
import { IdMap } from '@shared/site/id-map';
import { requireLanguage } from '@shared/site/lookup';
import type { TreeNode } from '@shared/site/tree';
import type { Handlers } from '../handler';
import { keptByRequest } from '../kept';

const clickTotals = keptByRequest(({ site }, language: string) => {
  const [own, branch] = [new IdMap<number>(), new IdMap<number>()];

  let total = 0;
  for (const [url, { clicks }] of site.traffic) {
    total += clicks;
    const record = site.history.latestAt(url);
    if (record?.language === language) addTo(own, record.id, clicks);
  }
  for (const [id, clicks] of own) {
    for (let node: TreeNode | null | undefined = site.node(id); node; node = node.parent)
      addTo(branch, node.entry.id, clicks);
  }
  return { own, branch, total };
});

export const trafficHandlers: Handlers<typeof trafficContract> = {
  'traffic.of'({ session }, { ids, language }) {
    const { own, branch, total } = clickTotals(session, requireLanguage(session.site, language).key);
    return { pages: ids.map((id) => ({ own: own.get(id) ?? null, branch: branch.get(id) ?? null })), total };
  },
};
