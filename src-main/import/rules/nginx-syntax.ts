import { checkDepth, checkRowCount } from '../base/limits';

/** A directive, with those in its braces. */
export interface NginxStatement {
  readonly line: number;
  readonly words: string[];
  inner?: NginxStatement[];
  /** Why nginx would not load it, or Regraft cannot read it. */
  fault?: 'braces' | 'noSemicolon' | 'afterSet';
}

export const isIf = ({ words: [name = ''] }: NginxStatement): boolean => name === 'if' || name.startsWith('if(');

const TOKEN = /\n|#.*|"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|[;{}]|(?:\\.|\$\{\w+\}|\{\d+(?:,\d*)?\}|[^\s;{])+/g;
const STARTS_RULE = /^(?:rewrite|return|location)$/;

/** Fills `top` with the file's statements, and yields each as it starts. */
export function* parseNginx(text: string, top: NginxStatement[]): Generator<NginxStatement> {
  const open = [top];
  let current: NginxStatement | undefined;
  let [line, lastLine, count] = [1, 1, 0];
  for (const [token] of text.matchAll(TOKEN)) {
    if (token === '\n') line += 1;
    else if (token === ';') current = undefined;
    else if (token === '{') {
      checkDepth(open.push(current ? (current.inner = []) : []), line);
      current = undefined;
    } else if (token === '}') {
      if (current) current.fault = 'noSemicolon';
      if (open.length > 1) open.pop();
      current = undefined;
    } else if (!token.startsWith('#')) {
      const isEntry = current?.words.length === 2 && /^[/~]/.test(current.words[0] ?? '');
      if (current && line > lastLine && (isEntry || STARTS_RULE.test(token))) {
        current.fault = 'noSemicolon';
        current = undefined;
      }
      if (!current) {
        checkRowCount((count += 1));
        current = { line, words: [] };
        open.at(-1)?.push(current);
        yield current;
      }
      const word = token.replace(/^(["'])(.*)\1$/, '$2');
      if (word === token && /(?<![\\$])\{/.test(word)) current.fault = 'braces';
      current.words.push(word.replace(/\\(["'\\])/g, '$1'));
      lastLine = line;
    }
  }
  if (current) current.fault = 'noSemicolon';
}

/** Every statement, at any depth. */
export const allStatements = (statements: readonly NginxStatement[]): NginxStatement[] =>
  statements.flatMap((each) => (each.inner ? [each, ...allStatements(each.inner)] : each));
