// The one step that settles each finding.
import { withoutTail } from '../../base/address';
import { displayUrl } from '../../base/paths';
import { attempt } from '../../base/refusal';
import type { TargetInput } from '../../editing/target-input';
import { isHome, titleIn } from '../../model/entry';
import { REDIRECT_STATUSES, type RedirectStatus } from '../../model/rule-set';
import { requireLanguage } from '../../site/lookup';
import type { Site } from '../../site/site';
import type { Suggestion } from '../matching/suggestions';
import { hasOtherLanguage } from '../pages/retire';
import { giveFate, publicAncestor } from '../problems/fixes';
import type { Fix } from '../problems/problem';
import { readSource } from '../redirects/rule-inputs';
import { isFollowed, type AuditFinding } from './findings';
import { isAsset, isRedirect } from './logged';
import { messages } from './messages';
import { DRAFT, type Plans } from './plans';
import { trailOf } from './verdict';

const t = messages.fixes;

export interface PlanEdit {
  readonly label: string;
  readonly commands: readonly Fix['command'][];
  /** It may be made without a look at its row. */
  readonly isSure?: boolean;
}

export interface Remedy {
  /** `export` where the server is at fault. `accept` where no edit is left to make. */
  readonly action: 'edit' | 'export' | 'accept';
  readonly label: string;
  /** The action's edit; or, beside an export, the edit that makes the plan follow the server instead. */
  readonly edit?: PlanEdit;
}

/** The page that the matcher takes an unknown URL for. */
export type Suggest = (url: string) => Pick<Suggestion, 'id' | 'language' | 'confidence' | 'confident'> | undefined;

/** Below this a suggestion is worse than the page above. */
const LIKELY = 0.3;

const byEdit = (edit: PlanEdit | undefined, otherwise = t('accept')): Remedy =>
  edit ? { action: 'edit', label: edit.label, edit } : { action: 'accept', label: otherwise };

const asPlanned = (status: number): RedirectStatus =>
  REDIRECT_STATUSES.find((each) => each === status) ?? (status === 303 ? 302 : 301);

/** A log keeps only some of a query's parameters. */
const ruleFor = (url: string, target?: TargetInput, status?: number, allowsUnknown = true): Fix['command'] => ({
  name: 'setRules',
  input: {
    sources: [url],
    target,
    status: status === undefined ? undefined : asPlanned(status),
    allowsUnknown,
    flags: url.includes('?') ? { query: 'contains' } : {},
  },
});

/** The user's own target may have a typo, so it must be known. */
export const chosenRule = (url: string, target: TargetInput): Fix['command'] => ruleFor(url, target, undefined, false);

const targetAt = (location: string | null): TargetInput =>
  location === null ? { kind: 'gone' } : { kind: 'address', text: location };

/** The former server may have taken both spellings of an old URL, so links have either. */
function likeOldTwin(plans: Plans, url: string): PlanEdit | undefined {
  const [twin = url, ...others] = plans.oldTwinsOf(url);
  const { status, location } = plans.expect(DRAFT, twin);
  const isDisputed = others.some((other) => plans.expect(DRAFT, other).location !== location);
  if (status === 404 || isDisputed || withoutTail(location ?? '') === url) return undefined;
  const label = t('likeTwin', { url: displayUrl(twin) });
  return { label, commands: [ruleFor(url, targetAt(location), status)], isSure: true };
}

function forUnknownUrl(plans: Plans, url: string, suggest: Suggest): PlanEdit | undefined {
  const { today: site } = plans;
  if (!attempt(() => readSource(site, url)).ok) return undefined;
  if (site.rules.get(url)?.retired) return { label: t('revive'), commands: [ruleFor(url)], isSure: true };
  const gone = { label: t('gone'), commands: [ruleFor(url, { kind: 'gone' })] };
  const behind = plans.pageBehind(url);
  const twin = behind ? site.liveAt(behind) : site.index.twinsOf(url).find((claim) => site.liveAt(claim.url));
  const likeOld = twin ? undefined : likeOldTwin(plans, url);
  if (likeOld) return likeOld;
  if (!twin && isAsset(url)) return gone;
  const best = twin
    ? { ...twin, language: requireLanguage(site, twin.language).code, confidence: 1, confident: true }
    : suggest(url);
  const entry = best && best.confidence >= LIKELY ? site.entry(best.id) : undefined;
  if (best && entry && !entry.draft) {
    const { id, language, confident, confidence } = best;
    const title = titleIn(entry, requireLanguage(site, language).key);
    const label = t(confident ? 'redirect' : 'guess', { title, percent: Math.floor(100 * confidence) });
    return { label, commands: [ruleFor(url, { kind: 'entry', id, language })], isSure: confident };
  }
  const { label, command } = giveFate(site, url, 'undecided', null);
  const target = command.name === 'setRules' ? command.input.target : undefined;
  return target?.kind === 'entry' ? { label, commands: [ruleFor(url, target)] } : gone;
}

/** The edit that takes away the page at a URL, in that language. An alias and a home page cannot go. */
function retiring(site: Site, url: string, label: string, fate: TargetInput, status?: number): PlanEdit | undefined {
  const claim = site.liveAt(url);
  const entry = claim?.role === 'page' ? site.entry(claim.id) : undefined;
  if (!claim || !entry || isHome(entry)) return undefined;
  const { code: language } = requireLanguage(site, claim.language);
  const input = { id: entry.id, fate, status: asPlanned(status ?? 301), language };
  return { label, commands: [{ name: 'retire', input }] };
}

function forFailingPage(site: Site, { url, answered }: AuditFinding): PlanEdit | undefined {
  if (answered.status === 410) return retiring(site, url, t('remove'), { kind: 'gone' });
  const claim = site.liveAt(url);
  const node = claim?.role === 'page' ? site.node(claim.id) : undefined;
  // A draft is one in every language.
  if (!claim || !node || hasOtherLanguage(node, claim.language)) return undefined;
  const { id } = claim;
  const above = publicAncestor(site, id);
  return (
    above && {
      label: t('suspend', { title: above.title }),
      commands: [
        { name: 'set', input: { edits: [{ id, values: { draft: true } }] } },
        { name: 'setFate', input: { ids: [id], fate: { kind: 'entry', id: above.id }, status: 302 } },
      ],
    }
  );
}

function forBuiltElsewhere(site: Site, url: string, builtAt: string): PlanEdit | undefined {
  const [page, holder] = [site.liveAt(url), site.liveAt(builtAt)];
  if (page?.role !== 'page' || holder?.id === page.id) return undefined;
  const { id, language } = page;
  const names = { url: displayUrl(builtAt) };
  if (holder) return retiring(site, url, t('merge', names), targetAt(builtAt));
  const parent = site.entry(id)?.parent;
  if (!parent) return undefined;
  const base = `${site.baseOf(parent, language)}/`;
  const slug = builtAt.slice(base.length);
  const isOwnSlug = builtAt.startsWith(base) && site.placeRules.withPolicySlash(slug) === slug && !slug.includes('?');
  const values = { url: isOwnSlug ? ({ mode: 'slug', slug } as const) : ({ mode: 'pinned', path: builtAt } as const) };
  const input = { edits: [{ id, values }], language: requireLanguage(site, language).code };
  return { label: t('takeUrl', names), commands: [{ name: 'set', input }] };
}

/** The edit that plans what the server does. */
function followingServer(plans: Plans, { url, kind, answered }: AuditFinding): PlanEdit | undefined {
  const { today: site } = plans;
  const { status } = answered;
  const now = plans.expect(DRAFT, url);
  const trail = trailOf(answered);
  const end = trail.at(-1);
  // No plan follows a circle.
  if (trail.includes(url)) return undefined;
  const target = end === undefined ? undefined : ({ kind: 'address', text: end } as const);
  const label = t('follow', { status, url: displayUrl(end ?? now.location ?? '') });
  if (now.page) {
    const there = end === undefined ? undefined : site.liveAt(end);
    const isElsewhere = there && (there.id !== now.page.id || there.language !== now.page.language);
    const isPlaced = end !== undefined && (!site.hosts.of(end) || isElsewhere);
    return target && isPlaced ? retiring(site, url, label, target, status) : undefined;
  }
  if (status === 410) return { label: t('gone'), commands: [ruleFor(url, { kind: 'gone' })] };
  const page = now.location === null ? undefined : site.liveAt(now.location);
  if (status === 200 && page) {
    const input = {
      edits: [{ id: page.id, values: { addAlias: url } }],
      language: requireLanguage(site, page.language).code,
    };
    return { label: t('alias', { title: site.entry(page.id)?.title }), commands: [{ name: 'set', input }] };
  }
  const planned = now.location === null ? undefined : ({ kind: 'address', text: now.location } as const);
  return isRedirect(status) && kind !== 'extra-hops' && (target ?? planned)
    ? { label, commands: [ruleFor(url, target ?? planned, status)] }
    : undefined;
}

/** The edit that takes back what an import made of the answer. */
function restoring(site: Site, { url, expected: { status, location } }: AuditFinding): PlanEdit | undefined {
  if (status === 200 || site.liveAt(url)) return undefined;
  return { label: t('restore'), commands: [ruleFor(url, targetAt(location), status)] };
}

export function remedyFor(plans: Plans, finding: AuditFinding, suggest: Suggest): Remedy {
  const { today: site } = plans;
  const { url, kind, answered } = finding;
  if (kind === 'unknown-url') return byEdit(forUnknownUrl(plans, url, suggest));
  if (kind === 'page-fails') return byEdit(forFailingPage(site, finding), t('repair'));
  if (kind === 'built-elsewhere') return byEdit(forBuiltElsewhere(site, url, answered.builtAt ?? url));
  if (isFollowed(answered, plans) && plans.expect(DRAFT, url).status === answered.status && kind !== 'extra-hops')
    return byEdit(restoring(site, finding));
  return { action: 'export', label: t('export'), edit: followingServer(plans, finding) };
}
