import { foldForSearch } from '@shared/base/fold';
import type { MappingAction } from '@shared/features/import/records';
import { parseFlag } from '../base/values';

/** Matches a word that starts with one of these. A `$` asks for the whole word, and `_` stands for a space. */
function stems(words: string): RegExp {
  const each = words
    .split(/\s+/)
    .map((word) => foldForSearch(word).replaceAll('_', '[ -]?').replace(/\$$/, '(?![\\p{L}\\p{N}])'));
  const { spaced = [], anywhere = [] } = Object.groupBy(each, (word) =>
    /^[\p{Script=Latin}\p{Script=Cyrillic}\d]/u.test(word) ? 'spaced' : 'anywhere',
  );
  return new RegExp([`(?<![\\p{L}\\p{N}])(?:${spaced.join('|')})`, ...anywhere].join('|'), 'u');
}

const NOT_MIGRATED =
  stems(`not_migrat [dw]on.?t_migrat not_keep [dw]on.?t_keep not_needed no_longer_needed leave_behind nicht_übernehmen
  nicht_migrieren ne_pas_migrer no_migrar não_migrar 移行しない 不迁移 不保留`);
const UNCHANGED = stems(
  'no_change no_action no_redirect unchanged do_nothing keine_änderung sin_cambio sem_altera 変更なし 不变 변경_없음',
);
const NEGATED = stems("not$ no$ cannot [dw]on.?t [a-z]{2,7}n['’]t never nicht kein pas$ não не$ しない 不");

const KEEPING =
  'keep kept retain migrat behalt beibehalt übernehm übernahm migrier conserv garder manten manter behoud сохран 維持 残す 移行 保留 保持 迁移 유지 이관';
const KEEPS = stems(KEEPING);
/** What is removed is a link to the page, or a part of it. */
const OF_A_PART = /\b(?:from (?:the )?(?:\w+ )?(?:nav|menu|index|sitemap|footer|header)|links?\b|images?\b|photos?\b)/;

/** The URL after it is the new parent's, not the page's. */
const NAMES_PARENT = /\b(?:under|below|beneath)\s*$/;

/** Where a cell has several, the first here says what becomes of the URL: "Rewrite and move" is a move. */
const WORDS: readonly (readonly [MappingAction, RegExp])[] = [
  [
    'open',
    stems(
      'tb[acd]$ undecided unsure unclear unknown to_be_d open$ pending discuss offen unklar à_définir a_definir pendi pendente 未定 検討 保留中 待定 미정',
    ),
  ],
  ['gone', stems('410$ gone$')],
  [
    'merge',
    stems(
      'merg consolidat combin fold$ absorb zusammen integrier fusion regroup unir$ unific mescl juntar accorp samenvoeg объедин 統合 合并 合併 통합 병합',
    ),
  ],
  [
    'remove',
    stems(`delet remov retir kill archiv drop$ prun cut$ unpublish discard sunset decommission obsolete 404$ lösch loesch entfern entfäll
    supprim elimin borrar exclu apagar rimuov cancell verwijder удал 削除 廃止 删除 刪除 下线 삭제 폐기 폐지`),
  ],
  [
    'redirect',
    stems(
      'redirect 30[1278]$ forward weiterleit umleit redirig redirec reindirizz doorverwij перенаправ редирект リダイレクト 転送 重定向 跳转 리다이렉',
    ),
  ],
  [
    'move',
    stems(
      'mov(e|ing) renam relocat new_url change_url verschieb umzieh umbenenn déplac renomm traslad renombr renome spost verplaats перемест перенес 移動 移转 移动 이동',
    ),
  ],
  [
    'keep',
    stems(`${KEEPING} stay remain leave same$ as_is$ rewrit revis updat edit improv refresh optimi review bleib überarbeit réécri
    actualiz atualiz reescr revisar tenere остав 継続 更新 수정`),
  ],
  [
    'add',
    stems(
      'new$ add$ creat neu$ erstell nouve créer nuev crear nov[oa]$ criar nuov nieuw нов созда 新規 追加 新增 新建 신규 추가',
    ),
  ],
];

/** What a cell of a mapping sheet says to do. Undefined if that is not clear, as in "Keep or delete". */
export function parseAction(cell: string): MappingAction | undefined {
  const text = foldForSearch(cell.slice(0, 200)).replace(/\S*\/\S*\/\S*|(?<!\S)\/\S+/g, '');
  if (/^\?+$/.test(text)) return 'open';
  if (NOT_MIGRATED.test(text)) return 'remove';
  const found = WORDS.flatMap(([action, words]) => (words.test(text) ? action : []));
  const isRemoval = found.includes('remove') || found.includes('gone');
  if (UNCHANGED.test(text)) return isRemoval ? found[0] : 'keep';
  const isUnsure =
    [NEGATED, NAMES_PARENT, /\?|\bor\b/].some((words) => words.test(text)) ||
    (isRemoval && (found.includes('keep') || OF_A_PART.test(text)));
  return isUnsure && found[0] !== 'open' ? undefined : found[0];
}

/** What a header such as "Delete" or "Migrate to the new site?" asks about. "Keep URL?" asks something else. */
export function actionAskedBy(header: string): MappingAction | undefined {
  const verb = header.replace(/\?|\s(?:to|on|the|this|new|(?:web)?site|page|content|\(?y\/n\)?)(?![a-z])/gi, '').trim();
  return /[\s/]/.test(verb) ? undefined : parseAction(verb);
}

/** The same as `parseAction`, where the header may be a question: "No" under "Migrate?" removes the page. */
export function actionUnder(header: string, cell: string): MappingAction | undefined {
  const answer = parseFlag(cell);
  const asked = answer === undefined ? undefined : actionAskedBy(header);
  if (asked === 'remove') return answer ? 'remove' : 'keep';
  // "No" under "Rewrite?" does not.
  if (asked === 'keep' && KEEPS.test(foldForSearch(header))) return answer ? 'keep' : 'remove';
  return parseAction(cell);
}

/** The URL that a cell such as "Merge into /guide" ends in, or empty. */
export const targetInAction = (cell: string): string =>
  /\s((?:https?:\/)?\/\S*?)\.?$/.exec(cell.slice(-2000))?.[1] ?? '';
