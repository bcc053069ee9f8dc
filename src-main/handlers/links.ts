import { refuse } from '@shared/base/refusal';
import { linkFiguresOf } from '@shared/features/links/figures';
import { parseTyped, requireLanguage } from '@shared/site/lookup';
import type { planRelink } from '../relink/relink';
import { hasCrawl } from '../session/crawls';
import { listLinks } from '../session/link-list';
import { leads } from '../session/observed';
import { packedReader } from '../store/crawl-tables';
import { messages } from './messages';
import type { Handlers, RequestContext } from './request-context';

const t = messages.links;

// The parsers are loaded on first use: the inspector does not need them.
const relinker = (): Promise<typeof import('../relink/relink')> => import('../relink/relink');

async function relinking(
  context: RequestContext,
  folder: string,
  options: { limit?: number; withDiff?: boolean },
): ReturnType<typeof planRelink> {
  return (await relinker()).planRelink(folder, options, async (done, total) => {
    context.reportProgress({ label: t('relinking'), done, total });
    await new Promise(setImmediate);
    context.signal.throwIfAborted();
    const { session } = context;
    return { site: session.site, leads: session.derived(leads) };
  });
}

export const linksHandlers: Handlers<'links'> = {
  'links.list'({ session }, { offset, limit, toUrl: typed, ...query }) {
    if (!hasCrawl(session)) refuse('no-crawl', t('noCrawl'));
    const address = typed === undefined ? null : parseTyped(session.site, typed);
    const toUrl = address ? session.site.hosts.format({ ...address, fragment: '' }) : typed;
    return listLinks(session, { ...query, toUrl }, { offset, limit });
  },

  'links.page'({ session }, { id, language }) {
    if (!hasCrawl(session)) return null;
    const { site, file } = session;
    const [today, { key }] = [session.derived(leads), requireLanguage(site, language)];
    const spot = today.crawledAs(id).findLast(({ owner }) => owner?.language === key);
    if (!spot) return null;
    const details = file.read(() => packedReader(file, 'details')(spot.crawl.source, spot.id));
    return { ...details, date: spot.crawl.date, ...linkFiguresOf(today, id, key) };
  },

  'links.previewRelink': async (context, { folder, ...options }) =>
    (await relinking(context, context.pathOf(folder, 'read'), options)).result,

  async 'links.relink'(context, { folder, limit }) {
    const { result, files } = await relinking(context, context.pathOf(folder, 'write'), { limit });
    await context.shield();
    (await relinker()).writeRelinked(files);
    return result;
  },
};
