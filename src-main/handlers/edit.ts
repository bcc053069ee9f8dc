import { refuse } from '@shared/base/refusal';
import { openedPages } from '@shared/editing/opened-pages';
import type { Plan } from '@shared/editing/plan';
import { type EditResult, describeEdit } from '@shared/editing/result';
import { untidyUrls } from '@shared/editing/untidy-urls';
import { linksLeftBehind } from '@shared/features/links/figures';
import { crawlIndex, hasCrawl } from '../session/crawls';
import type { Handlers } from './request-context';

export const editHandlers: Handlers<'edit'> = {
  edit({ session }, { command, dryRun, guardsOldUrls, ...options }) {
    const index = hasCrawl(session) ? crawlIndex(session) : null;
    const describe = (plan: Plan): EditResult => {
      const result = describeEdit(plan, options);
      const takeovers = guardsOldUrls ? result.urls.warnings.filter(({ code }) => code === 'takes-old-url') : [];
      if (takeovers.length > 0)
        refuse('takes-old-url', takeovers.map(({ message }) => message).join('\n'), result.selection);
      const staleLinks = index && linksLeftBehind(index, plan.edit.shifted);
      const warnings = [...openedPages(plan), ...result.urls.warnings, ...untidyUrls(plan)];
      return { ...result, urls: { ...result.urls, warnings, ...(staleLinks !== null && { staleLinks }) } };
    };
    if (!dryRun) return session.commit(command, describe);
    // Someone is watching a drag: the answer goes out first, and the plan is taken back right after.
    setImmediate(() => session.release());
    return session.hold(command, describe);
  },
};
