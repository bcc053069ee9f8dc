// The file in which an export says what its server must answer, so that it can be verified without the site.
import { createReadStream, statSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { refuse } from '@shared/base/refusal';
import { z } from 'zod';
import { messages } from './messages';
import type { ExpectedAnswer, HostAnswers } from './questions';

const t = messages.common;

export const ANSWERS_FILE = 'expected.tsv';

const HEADER = '# site ';
const COLUMNS = '# path\tstatus\tlocation\tnote';
/** Without it, a file that was cut short would pass with fewer questions. */
const END = '# end';
const ROW = /^(\/[!-~]*)\t([2-4]\d\d)(?:\t([!-~]*)(?:\t(carried|stub|restricted))?)?$/;

const folderSchema = z.string().regex(/^(?:[\w-][\w.-]*)?$/);
const hostSchema = z.object({ folder: folderSchema, origins: z.array(z.url()), basePath: z.string() });
/** `folder` is that of the file's own host. All hosts are listed, since a redirect may lead to any. */
const headerSchema = z.object({ folder: folderSchema, hosts: z.tuple([hostSchema], hostSchema) });

export type AnswersHeader = z.infer<typeof headerSchema>;

export function* answerLines(header: AnswersHeader, answers: Iterable<ExpectedAnswer>): Generator<string> {
  yield* [HEADER + JSON.stringify(header), COLUMNS];
  for (const { path, status, location, note } of answers) {
    yield `${path}\t${status}\t${location ?? ''}\t${note ?? ''}`.trimEnd();
  }
  yield END;
}

function headerIn(line: string): AnswersHeader | undefined {
  try {
    return headerSchema.parse(JSON.parse(line.slice(HEADER.length)));
  } catch {
    return undefined;
  }
}

async function* linesOf(path: string): AsyncGenerator<string> {
  const input = createReadStream(path);
  try {
    yield* createInterface({ input, crlfDelay: Infinity });
  } catch (error) {
    refuse('unreadable-file', t('unreadableAnswers', { path, cause: (error as Error).message }));
  } finally {
    input.destroy();
  }
}

async function readFile(path: string): Promise<AnswersHeader & { answers: ExpectedAnswer[] }> {
  const answers: ExpectedAnswer[] = [];
  let header: AnswersHeader | undefined;
  let [line, isWhole] = [0, false];
  const refuseLine = (): never => refuse('not-expected-answers', t('notAnswers', { path, line }));
  for await (const written of linesOf(path)) {
    line += 1;
    const text = written.trim();
    isWhole ||= text === END;
    if (text.startsWith(HEADER)) header = headerIn(text) ?? refuseLine();
    if (text === '' || text.startsWith('#')) continue;
    const [, url = '', status, location, note] = (header && ROW.exec(text)) ?? refuseLine();
    answers.push({
      path: url,
      status: Number(status),
      location: location || null,
      note: note as ExpectedAnswer['note'],
    });
  }
  return header && isWhole ? { ...header, answers } : refuse('not-expected-answers', t('cutAnswers', { path }));
}

/** An export's folder gives the answers of all its hosts. One file, or a further host's folder, gives that host's. */
export async function readAnswers(path: string): Promise<[main: HostAnswers, ...HostAnswers[]]> {
  const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
  const first = await readFile(isFolder ? join(path, ANSWERS_FILE) : path);
  async function hostOf({ folder, origins, basePath }: AnswersHeader['hosts'][number]): Promise<HostAnswers> {
    if (folder === first.folder) return { origins, basePath, answers: first.answers };
    const own = isFolder && first.folder === '' ? await readFile(join(path, folder, ANSWERS_FILE)) : undefined;
    return { origins, basePath, answers: own?.answers };
  }
  const [main, ...further] = first.hosts;
  return [await hostOf(main), ...(await Promise.all(further.map(hostOf)))];
}
