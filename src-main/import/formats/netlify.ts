import { noRecords, reject, type Records } from '@shared/features/import/records';
import type { Format } from '../base/format';
import { messages } from '../base/messages';
import { eachIn } from '../base/pace';
import { mostLines, statementsOf, type Line } from '../base/source';
import { isRooted } from '../base/values';
import { startPass } from '../rules/add-rule';
import { addNetlifyRule } from '../rules/netlify-rule';
import { isOwnExport } from '../rules/own-export';
import { addByLook } from '../rules/written-rule';
import { headOf } from '../table/header-row';

const t = messages.common;

const RULE =
  /^(?:\/|https?:)[^\s,;]*\s+(?:[^\s=]+=\S+\s+)*(?:\/|https?:)\S*(?:\s+\d{3}!?)?(?:\s+[^\s=]+=\S+)*(?:\s+#.*)?$/;
/** People write lists of redirects in the same shape, but with bullets, and a sign after the source. No server has read those. */
const TYPED = /^(?:(?:[-*•]|\d+[.)])\s+)?((?:\/|https?:)\S*?)(?::|\s+(?:[-=]{1,3}>|→|to))\s/;

const withoutSigns = (text: string): string => text.replace(TYPED, '$1 ');

function readRule(records: Records, { line, text }: Line, isExact: boolean, isTyped: boolean): void {
  // In a server's file, a source may end in a colon.
  const plain = isTyped || !/^\S*:\s/.test(text) ? withoutSigns(text) : text;
  const [from = '', ...rest] = plain.replace(/\s#.*/, '').trim().split(/\s+/);
  const place = rest.findIndex(isRooted);
  const to = rest[place];
  if (!isRooted(from) || to === undefined) return reject(records, line, () => t('notARule', { text }));
  const after = rest.slice(place + 1);
  const status = after.find((word) => !word.includes('=')) ?? '301';
  if (!records.passes) return addByLook(records, { line, status, from, to });
  const condition = after.filter((word) => word.includes('=')).join(' ');
  const parameters = rest.slice(0, place);
  addNetlifyRule(records, { line, from, to, status, isForced: status.endsWith('!'), parameters, condition }, isExact);
}

/** `_redirects`, as Netlify reads it. That of Cloudflare Pages has the same form. */
export const netlify: Format = {
  id: 'netlify',
  // A sheet saved with tabs has the same shape, but there a URL may hold spaces and the columns may have names.
  recognises: (source) =>
    mostLines(source, (text) => RULE.test(withoutSigns(text))) &&
    !headOf(source).header &&
    (/\d!|:splat/.test(source.text) || !mostLines(source, (text) => /^[^\t]+(?:\t[^\t]+){1,2}$/.test(text))),
  async read(source) {
    const records = noRecords('redirects');
    const isExact = isOwnExport(source);
    const isTyped = !isExact && mostLines(source, (text) => TYPED.test(text));
    if (!isTyped) startPass(records);
    await eachIn(source, statementsOf(source.text), (line) => readRule(records, line, isExact, isTyped));
    return records;
  },
};
