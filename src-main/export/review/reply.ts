import { LONGEST } from '@shared/base/limits';
import { REPLY_MARK } from '@shared/features/reviews/reply';
import { markup, type Markup } from './markup';

interface ReplySubject {
  readonly stamp: string;
  /** The branch or owner that the review is narrowed to. */
  readonly part: string;
  readonly versions: readonly { readonly scenario: string; readonly version: string }[];
}

export const replyMarkup = ({ stamp, part, versions }: ReplySubject): Markup =>
  markup`<section id="reply" hidden><h2>Your reply</h2>
<p class="faint">Comment on any page in the list above, and approve if you agree. Then save your reply, and send that small file back. Nothing is sent from this page.</p>
<form data-stamp="${stamp}" data-part="${part}">
<label>Your name <input name="reviewer" required pattern=".*\\S.*" maxlength="200" autocomplete="name"></label>
<label>On the whole <textarea name="general" rows="3" maxlength="${String(LONGEST.comment)}" dir="auto"></textarea></label>
${versions.map(
  ({ scenario, version }) =>
    markup`<label><input type="checkbox" value="${version}" data-scenario="${scenario}"> I approve ${versions.length > 1 && markup`“<bdi>${scenario}</bdi>”, `}version <code>${version}</code>${part && markup`, for <bdi>${part}</bdi>`}</label>\n`,
)}<p><button>Save my reply</button> <output></output></p>
</form></section>`;

/** What is typed is kept in the browser, where it allows that, so that a reviewer can close the page and go on later. */
export const REPLY_SCRIPT = String.raw`
const replyForm = document.querySelector('#reply form');
const { reviewer, general } = replyForm.elements;
const boxes = Array.from(replyForm.querySelectorAll('[type=checkbox]'));
const articles = Array.from(document.querySelectorAll('article'));
// Comments are kept by row, and two reviews of one version may list other pages, or in another order.
let listed = 0;
for (const row of document.querySelectorAll('.pages tbody tr')) for (const character of row.dataset.id + ' ') listed = (listed * 31 + character.charCodeAt(0)) | 0;
const keptAs = ['regraft', replyForm.dataset.stamp, replyForm.dataset.part, listed, ...boxes.map((box) => box.value)].join(' ');
let isSaved = true;
const editors = () => Array.from(document.querySelectorAll('.pages textarea')).filter((editor) => editor.value.trim() !== '');
const placeOf = (editor) => [articles.indexOf(editor.closest('article')), editor.closest('tr').sectionRowIndex];
function editorIn(row) {
  let editor = row.querySelector('textarea');
  if (editor) return editor;
  editor = Object.assign(document.createElement('textarea'), { rows: 3, maxLength: ${LONGEST.comment}, dir: 'auto' });
  editor.setAttribute('aria-label', 'Comment on ' + row.cells[0].firstChild.textContent);
  row.cells[1].append(editor);
  return editor;
}
function offerComment(row) {
  if (row.querySelector('button, textarea')) return;
  const button = Object.assign(document.createElement('button'), { type: 'button', textContent: 'Comment' });
  button.setAttribute('aria-label', 'Comment on ' + row.cells[0].firstChild.textContent);
  button.addEventListener('click', () => { editorIn(row).focus(); button.remove(); });
  row.cells[1].append(button);
}
function tell(news) {
  const count = editors().length;
  replyForm.querySelector('output').textContent = (count === 1 ? '1 comment on a page. ' : count + ' comments on pages. ') + news;
}
function keep() {
  const kept = { reviewer: reviewer.value, general: general.value, approved: boxes.map((box) => box.checked), comments: editors().map((editor) => [...placeOf(editor), editor.value]) };
  try { localStorage.setItem(keptAs, JSON.stringify(kept)) } catch {}
}
try {
  const kept = JSON.parse(localStorage.getItem(keptAs));
  [reviewer.value, general.value] = [kept.reviewer, kept.general];
  boxes.forEach((box, index) => (box.checked = kept.approved[index]));
  for (const [article, row, text] of kept.comments) editorIn(articles[article].querySelector('.pages tbody').rows[row]).value = text;
} catch {}
document.addEventListener('input', ({ target }) => {
  if (target.closest('[role=search]')) return;
  isSaved = false;
  keep();
  tell('Not saved yet.');
});
addEventListener('beforeunload', (event) => isSaved || event.preventDefault());
replyForm.addEventListener('submit', (event) => {
  event.preventDefault();
  const comments = editors().map((editor) => {
    const row = editor.closest('tr');
    const url = Array.from(row.querySelectorAll('code')).pop();
    const scenario = boxes[placeOf(editor)[0]].dataset.scenario;
    return { scenario, page: row.dataset.id, title: row.cells[0].firstChild.textContent, url: url ? url.textContent : '', text: editor.value };
  });
  if (general.value.trim() !== '') comments.unshift({ scenario: boxes.length > 1 ? '' : boxes[0].dataset.scenario, page: '', title: '', url: '', text: general.value });
  const answers = boxes.map((box) => ({ scenario: box.dataset.scenario, version: box.value, approved: box.checked }));
  const reply = { regraft: '${REPLY_MARK}', ...replyForm.dataset, reviewer: reviewer.value.trim(), date: new Date().toISOString(), answers, comments };
  const link = document.createElement('a');
  link.href = URL.createObjectURL(new Blob([JSON.stringify(reply, null, 2)], { type: 'application/json' }));
  link.download = 'reply-' + reply.reviewer.toLowerCase().replace(/[^\p{L}\p{N}]+/gu, '-').slice(0, 40) + '.json';
  link.click();
  isSaved = true;
  tell('Saved as ' + link.download + ', where your downloads go.');
});
for (const part of document.querySelectorAll('#reply, [href="#reply"]')) part.hidden = false;
tell('');
`;
