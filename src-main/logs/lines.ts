// Reads a log of any size in pieces of whole lines.
import { open } from 'node:fs/promises';
import { PassThrough, pipeline, type Transform } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { refuse, Refused } from '@shared/base/refusal';
import iconv from 'iconv-lite';
import { messages } from './messages';

const t = messages.reading;

const READ_BYTES = 2 ** 20;
/** V8 makes and frees a string of this length much faster than a longer one. */
const CHUNK_BYTES = 2 ** 16;
const LONGEST_LINE_BYTES = 2 ** 20;
const [NEWLINE, RETURN] = [10, 13];

/** A chunk may be overwritten by the next. */
type Chunks<Chunk = Buffer> = AsyncGenerator<Chunk, void>;

/** Fills one buffer while the other is used. A stream makes a new one each time, which costs a tenth of an import. */
async function* chunksOf(path: string, onChunk: (size: number) => void): Chunks {
  const file = await open(path);
  let [used, spare] = [Buffer.alloc(READ_BYTES), Buffer.alloc(READ_BYTES)];
  let reading = file.read(used);
  try {
    for (let size; (size = (await reading).bytesRead) > 0; [used, spare] = [spare, used]) {
      reading = file.read(spare);
      // Its failure is heard in the next round, if there is one.
      reading.catch(() => {});
      for (let at = 0; at < size; at += CHUNK_BYTES) {
        const chunk = used.subarray(at, Math.min(at + CHUNK_BYTES, size));
        onChunk(chunk.length);
        yield chunk;
      }
    }
  } finally {
    await file.close();
  }
}

/** Passes chunks through whatever their first bytes call for. */
async function* through<Made>(chunks: Chunks, choose: (head: Buffer) => Transform | undefined): Chunks<Buffer | Made> {
  const first = await chunks.next();
  if (first.done) return;
  const transform = choose(first.value);
  const whole = async function* (): Chunks {
    yield first.value;
    yield* chunks;
  };
  const copies = async function* (): Chunks {
    for await (const chunk of whole()) yield Buffer.from(chunk);
  };
  yield* transform ? pipeline(copies(), transform, new PassThrough(), () => {}) : whole();
}

function decoderFor(head: Buffer, chosen: string | undefined): Transform | undefined {
  const encoding = chosen ?? (/^(?:fffe|feff)/.test(head.toString('hex', 0, 2)) ? 'utf-16' : undefined);
  if (encoding === undefined) return undefined;
  if (!iconv.encodingExists(encoding)) refuse('unknown-encoding', t('unknownEncoding', { encoding }));
  return iconv.decodeStream(encoding) as Transform;
}

/** Pieces that end where a line or the file does, with how many of its bytes are read. Each overwrites the last. */
export async function* piecesOf(path: string, encoding?: string): AsyncGenerator<[piece: Buffer, bytesRead: number]> {
  let bytesRead = 0;
  const file = chunksOf(path, (size) => (bytesRead += size));
  const unpacked = through<Buffer>(file, (head) =>
    head.toString('hex', 0, 2) === '1f8b' ? createGunzip({ chunkSize: CHUNK_BYTES }) : undefined,
  );
  let held = Buffer.alloc(0);
  let length = 0;
  try {
    for await (const chunk of through<string>(unpacked, (head) => decoderFor(head, encoding))) {
      const more = typeof chunk === 'string' ? Buffer.from(chunk) : chunk;
      if (length + more.length > held.length) held = Buffer.concat([held], 2 * (length + more.length));
      length += more.copy(held, length);
      const bytes = held.subarray(0, length);
      // Lines that end in a carriage return alone.
      if (!bytes.includes(NEWLINE))
        for (let at = bytes.indexOf(RETURN); at >= 0; at = bytes.indexOf(RETURN, at)) bytes[at] = NEWLINE;
      const end = bytes.lastIndexOf(NEWLINE) + 1;
      if (end > 0) yield [bytes.subarray(0, end), bytesRead];
      length = bytes.copy(held, 0, end);
      if (length > LONGEST_LINE_BYTES) refuse('damaged-file', t('longLine'));
    }
  } catch (error) {
    if (error instanceof Refused || !(error instanceof Error)) throw error;
    const isArchive = 'code' in error && String(error.code).startsWith('Z_');
    refuse(
      isArchive ? 'damaged-file' : 'unreadable-file',
      t(isArchive ? 'badArchive' : 'unreadable', { cause: error.message }),
    );
  } finally {
    await file.return();
  }
  if (length > 0) yield [held.subarray(0, length), bytesRead];
}

const BYTE_ORDER_MARK = '\xEF\xBB\xBF';

/**
 * Visits each line, blank ones too, as Latin-1, and says where its bytes start. Space around it is left out, and so are
 * a byte-order mark and the zeros that a rotation by truncating leaves.
 */
export function eachLine(piece: Buffer, visit: (line: string, start: number) => void): void {
  const text = piece.toString('latin1');
  for (let next = 0; next < text.length;) {
    const newline = text.indexOf('\n', next);
    let start = next;
    let end = newline < 0 ? text.length : newline;
    next = end + 1;
    if (text.charCodeAt(start) === 0xef && text.startsWith(BYTE_ORDER_MARK, start)) start += BYTE_ORDER_MARK.length;
    while (start < end && text.charCodeAt(start) <= 32) start += 1;
    while (start < end && text.charCodeAt(end - 1) <= 32) end -= 1;
    visit(text.slice(start, end), start);
  }
}
