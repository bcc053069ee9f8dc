import type { ImportResult } from '@shared/contract/imports';
import { defineMessages } from '@shared/text/messages';

const t = defineMessages({
  en: {
    added_one: '{{count, number}} new page',
    added_other: '{{count, number}} new pages',
    folders_one: '{{count, number}} folder',
    folders_other: '{{count, number}} folders',
    updated_one: '{{count, number}} changed page',
    updated_other: '{{count, number}} changed pages',
    rules_one: '{{count, number}} new redirect',
    rules_other: '{{count, number}} new redirects',
    updatedRules_one: '{{count, number}} changed redirect',
    updatedRules_other: '{{count, number}} changed redirects',
    oldUrls_one: '{{count, number}} old URL waiting for a fate',
    oldUrls_other: '{{count, number}} old URLs waiting for a fate',
    traffic_one: 'clicks for {{count, number}} URL',
    traffic_other: 'clicks for {{count, number}} URLs',
    settings: 'Changed settings',
    nothing: 'Nothing to change: the site has it all.',
    published: 'A picture of the live site: the URLs that it lists count as published.',
    planned_one: '{{count, number}} page has no URL in the file, so it counts as planned and stays unpublished.',
    planned_other: '{{count, number}} pages have no URL in the file, so they count as planned and stay unpublished.',
    draft: 'A plan: it stays a draft until you publish.',
  },
  'pt-BR': {
    added_one: '{{count, number}} página nova',
    added_other: '{{count, number}} páginas novas',
    folders_one: '{{count, number}} pasta',
    folders_other: '{{count, number}} pastas',
    updated_one: '{{count, number}} página alterada',
    updated_other: '{{count, number}} páginas alteradas',
    rules_one: '{{count, number}} redirecionamento novo',
    rules_other: '{{count, number}} redirecionamentos novos',
    updatedRules_one: '{{count, number}} redirecionamento alterado',
    updatedRules_other: '{{count, number}} redirecionamentos alterados',
    oldUrls_one: '{{count, number}} URL antiga à espera de destino',
    oldUrls_other: '{{count, number}} URLs antigas à espera de destino',
    traffic_one: 'cliques de {{count, number}} URL',
    traffic_other: 'cliques de {{count, number}} URLs',
    settings: 'Configurações alteradas',
    nothing: 'Nada a alterar: o site já tem tudo.',
    published: 'Um retrato do site no ar: as URLs que ele lista contam como publicadas.',
    planned_one: '{{count, number}} página não tem URL no arquivo, então conta como planejada e fica sem publicar.',
    planned_other:
      '{{count, number}} páginas não têm URL no arquivo, então contam como planejadas e ficam sem publicar.',
    draft: 'Um plano: fica como rascunho até você publicar.',
  },
});

/** "212 new pages · 3 folders" */
export function describeImport({ pages, redirects, oldUrls, traffic, changed, isFirst }: ImportResult): string {
  if (!changed) return t('nothing');
  const counts = [
    ['added', pages.added + (isFirst ? pages.updated : 0)],
    ['folders', pages.folders],
    ['updated', isFirst ? 0 : pages.updated],
    ['rules', redirects.added],
    ['updatedRules', redirects.updated],
    ['oldUrls', oldUrls],
    ['traffic', traffic],
  ] as const;
  const text = counts.flatMap(([key, count]) => (count > 0 ? t(key, { count }) : [])).join(' · ') || t('settings');
  return text.charAt(0).toUpperCase() + text.slice(1);
}

/** Whether it counts as published or as a draft. Empty where neither is in question. */
export function describeStanding({ changed, published, pages }: ImportResult): string {
  if (!changed) return '';
  if (published) return t('published');
  return pages.added + pages.updated > 0 ? t('draft') : '';
}

/** Why a picture of the live site leaves unpublished changes. Empty if it leaves none. */
export const describePlanned = ({ plannedCount: count }: ImportResult): string =>
  count > 0 ? t('planned', { count }) : '';
