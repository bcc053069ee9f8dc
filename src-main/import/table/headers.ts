import { foldForSearch } from '@shared/base/fold';
import type { ColumnRole } from '@shared/features/import/records';
import { COMMON_FIELDS } from '@shared/model/entry-types';

export const BUILT_IN_FIELDS = new Set(COMMON_FIELDS.map(({ name }) => name));

/** A header without case, accents, spacing or punctuation. */
export const headerKey = (name: string): string => foldForSearch(name).replace(/[^\p{L}\p{N}]/gu, '');

/** Screaming Frog's headers in German, French, Spanish and Italian. */
export const CRAWLER_HEADERS = {
  address: 'adresse direccion indirizzo',
  title1: 'titel1 titre1 titulo1 titolo1',
  statuscode: 'codehttp codigoderespuesta codicedistato',
  redirecturl: 'umleitungsurl urlderedirection urlderedireccion urlredirect',
};

/** Where two columns could have one role, the name that comes first here wins. */
const NAMES: readonly (readonly [ColumnRole, string])[] = [
  [
    'url',
    `url alias urlalias address pageurl fullurl currenturl liveurl permalink loc uri urls link href path pagepath
     toppages landingpage pagepathandscreenclass ${CRAWLER_HEADERS.address} endereco enlace lien caminho pagelocation pagepathquerystring landingpagequerystring metadataurl
     网址 網址 链接 アドレス 주소 адрес`,
  ],
  [
    'title',
    `title pagetitle title1 ${CRAWLER_HEADERS.title1} タイトル1 posttitle name pagename label page titel seitentitel titre titulo titolo nome nombre nom nazev название заголовок タイトル ページタイトル ページ名 标题 標題 页面标题 页面名称 제목 페이지명 titletag metatitle seotitle pagetitleandscreenname pagetitleandscreenclass`,
  ],
  ['id', 'id pageid nid nodeid postid entryid'],
  [
    'parent',
    'parentid parent parentnid parentpage parenturl parentpageid postparent pid pai idpai eltern elternid padre idpadre',
  ],
  ['depth', 'level depth ebene niveau nivel livello tiefe'],
  ['trail', 'breadcrumb breadcrumbs trail hierarchy categorypath'],
  ['slug', 'slug postname'],
  ['type', 'type pagetype posttype bundle tipo typ'],
  ['language', 'langcode language lang locale idioma sprache langue'],
  ['published', 'published public'],
  ['menuTitle', 'menutitle menulabel navigationtitle navtitle'],
  ['weight', 'weight order menuorder sortorder'],
  ['automatic', 'pathauto'],
  ['systemPath', 'systempath cmspath internalpath'],
  ['author', 'author autor auteur'],
  ['created', 'created createdat createddate datecreated postdate'],
  ['summary', 'summary metadescription metadescription1'],
  [
    'from',
    `from source fromurl sourceurl oldurl old oldpath frompath sourcepath redirectsourcepath redirectfrom urltoredirect pagetoredirect oldaddress origin origem de von
     quelle alteurl urlantiga ancienneurl urlantigua urlanterior origen vecchiourl oudeurl`,
  ],
  [
    'to',
    `to destination target tourl destinationurl targeturl newurl new newtarget newpath topath targetpath redirectto redirecturl
     redirecturi redirectredirecturi redirect newaddress destino para nach ziel neueurl urlnova nouvelleurl urlnueva nuevaurl novaurl nuovourl nieuweurl
     dest finalurl finaladdress redirectsto mapsto mappedto mappedurl moveto movedto mergeinto weiterleitung ${CRAWLER_HEADERS.redirecturl} リダイレクト先 転送先`,
  ],
  [
    'action',
    `action migrationaction contentaction redirectaction recommendedaction proposedaction decision migrationdecision fate
     disposition treatment recommendation aktion massnahme maßnahme entscheidung accion acao decisao
     azione actie besluit действие решение 対応 対応方針 方針 処理 操作 处理方式 처리 조치`,
  ],
  ['heading', 'h1 h11 h1tag firsth1'],
  ['host', 'hostname'],
  [
    'code',
    `statuscode httpstatus httpstatuscode httpcode responsecode redirectcode redirectstatus httpresponse codigodeestado
     ${CRAWLER_HEADERS.statuscode} codigodestatus codedestatut ステータスコード 状态码 상태코드 status poststatus code redirecttype response statut estado stato`,
  ],
  ['contentType', 'contenttype content mimetype'],
  [
    'clicks',
    `clicks urlclicks klicks clics cliques clic pageviews views uniquepageviews sessions visits hits traffic users
     visitors seitenaufrufe aufrufe vues vistas visualizacoes visitas tıklamalar クリック数 表示回数 点击次数 클릭수 requests count`,
  ],
];

const KNOWN = new Map(
  NAMES.flatMap(([role, names]) => names.split(/\s+/).map((name, rank) => [headerKey(name), { role, rank }] as const)),
);

export const anyOf = (words: string): string => [...new Set(words.split(/\s+/).map(headerKey))].join('|');

const URL_WORDS =
  anyOf(`url uri path slug link address page site web full location permalink redirect 301 s 1 2 3 adresse seite pfad
  lien direccion pagina enlace endereco caminho indirizzo adres адрес ссылка страница de da la の アドレス ページ サイト 网址 網址 链接
  地址 页面 的 주소 페이지`);

/** Matches a header made of one of these words and words for a URL, in any order: "Proposed page URL", "URL nouvelle", "新URL". */
const qualifiedBy = (words: string): RegExp =>
  new RegExp(`^(?:${URL_WORDS}){0,4}(?:${anyOf(words)}){1,2}(?:${URL_WORDS}){0,4}$`);

const TENSES = {
  current:
    qualifiedBy(`current existing live present asis ist aktuelle aktueller bisherige bestehende actuelle existante actual
    atual existente attuale huidige nuvarande obecny текущий текущая 現 現行 現在 現状 既存 现 现有 当前 目前 현재 현행 기존`),
  old: qualifiedBy(`old legacy original origin former previous source from before 404 broken dead missing wrong incorrect alte alter quell ancienne ancien antigua antiguo anterior
    origen antiga antigo origem vecchio vecchia oude gammal vanha stary старый старая 旧 舊 原 元 移行前 変更前 移行元 이전 구 변경전`),
  proposed:
    qualifiedBy(`proposed future planned suggested recommended tobe soll geplante vorgeschlagene zukünftige proposée prévue
    propuesta futura proposta voorgestelde 提案 予定 建议 제안`),
  new: qualifiedBy(`new target destination final to after matched matching equivalent replacement correct corrected fixed working neue neuer ziel nouvelle nouveau nouvel cible nueva nuevo destino nova novo
    nuovo nuova nieuwe ny uusi nowy новый новая 新 新規 新しい 移行後 変更後 移行先 目标 새 신규 변경 변경후`),
};
export type Tense = keyof typeof TENSES;

const LONGEST_HEADER = 60;

/** Whether a header names the URL that a page had, has or is to get. A note or language counts only if the rest does not say. */
export function tenseOf(name: string): Tense | undefined {
  if (name.length > LONGEST_HEADER) return undefined;
  const tenseIn = (key: string): Tense | undefined =>
    (Object.keys(TENSES) as Tense[]).find((tense) => TENSES[tense].test(key));
  return tenseIn(headerKey(name.replace(/(?<=.)[(（].*|(?<=url)[ _-][a-z]{2}$/is, ''))) ?? tenseIn(headerKey(name));
}

const ROLE_OF_TENSE = { current: 'url', old: 'from', proposed: 'to', new: 'to' } as const;

export const TOTAL =
  /^(?:(?:grand )?total[es]?(?: g[eé]n[eé]ral| geral| complessivo)?|summe|gesamt(?:summe)?|総計|合計):?$/i;

const TITLE_WORD = /title|(?<=page ?)name|titel|titre|t[ií]tulo|titolo|タイトル|标题|제목/i;
/** "Keep / Kill / Merge". */
const LISTS_FATES = /^keep.*(?:kill|delete|remove|retire|archive)/i;
const TRAFFIC_WORD = /\b(?:clicks|(?:page)?views|sessions|visits|traffic)\b/i;
const RATIO_WORD = /%|(?<!\d)\/|\b(?:per|rate|avg|average|share|value|change|difference|source)\b/i;
const EARLIER_WORD = /\b(?:previous|prior)\b/i;

/** Whether a header names the title that a page had, has or is to get. */
const tenseOfTitle = (name: string): Tense | undefined =>
  TITLE_WORD.test(name) ? tenseOf(name.replace(TITLE_WORD, '')) : undefined;

const HOST_WORD = /host ?name|host|domain/i;

/** Which of a row's URLs a header such as "New domain" gives the host of. */
export function sideOfHost(name: string): 'source' | 'target' | 'both' | undefined {
  if (!HOST_WORD.test(name)) return undefined;
  const rest = name.replace(HOST_WORD, '');
  if (headerKey(rest) === '') return 'both';
  const tense = tenseOf(rest);
  return tense && (ROLE_OF_TENSE[tense] === 'to' ? 'target' : 'source');
}

interface KnownHeader {
  readonly role: ColumnRole;
  /** Of several columns for one role, the lowest wins. */
  readonly rank: number;
  /** Only its values can confirm it: "New page" may be a title. */
  readonly needsUrls?: true;
}

/** A header that is not listed, by the words that it is made of. */
function composedHeader(name: string): KnownHeader | undefined {
  const [tense, titleTense] = [tenseOf(name), tenseOfTitle(name)];
  if (tense) return { role: ROLE_OF_TENSE[tense], rank: 100, needsUrls: true };
  if (LISTS_FATES.test(name)) return { role: 'action', rank: 100 };
  if (titleTense) return { role: ROLE_OF_TENSE[titleTense] === 'to' ? 'newTitle' : 'title', rank: 100 };
  return TRAFFIC_WORD.test(name) && !RATIO_WORD.test(name)
    ? { role: 'clicks', rank: /^totals? /i.test(name) ? 99 : EARLIER_WORD.test(name) ? 101 : 100 }
    : undefined;
}

export function knownHeader(name: string): KnownHeader | undefined {
  if (name.length > LONGEST_HEADER) return undefined;
  const listed = name.includes('%') ? undefined : KNOWN.get(headerKey(name));
  const withoutNote = /^(.*?(?:URL|Action|Decision)) ?\(/is.exec(name)?.[1] ?? '';
  return listed ?? composedHeader(name) ?? KNOWN.get(headerKey(withoutNote));
}

export function columnLetter(index: number): string {
  let letters = '';
  for (let rest = index + 1; rest > 0; rest = Math.floor((rest - 1) / 26)) {
    letters = String.fromCharCode(65 + ((rest - 1) % 26)) + letters;
  }
  return letters;
}
