import type { Readable } from 'node:stream';
import type { Trouble } from '@shared/features/crawl/lines';

/** What came back for one URL. Without a status, nothing did. */
export interface Fetched {
  readonly status?: number;
  /** In lower case, without parameters. */
  readonly type?: string;
  readonly charset?: string;
  readonly location?: string;
  readonly robotsTag?: string;
  readonly refresh?: string;
  readonly body?: Buffer;
  readonly trouble?: Trouble;
  readonly cause?: string;
}

/** How much of a body of this type to read. Nothing, for 0. */
export type Appetite = (type: string) => number;

/** A web server, or a folder that stands for one. */
export interface PageOrigin {
  fetch(url: string, appetite: Appetite): Promise<Fetched>;
  /** Whether robots.txt lets the crawler ask. */
  allows(url: string): Promise<boolean>;
  /** Where its sitemaps may be. */
  sitemaps(url: string): Promise<{ url: string; isGuess: boolean }[]>;
}

export const isHtml = (type: string): boolean => type === 'text/html' || type === 'application/xhtml+xml';

/** Keeps the first `most` bytes of a stream that goes on longer. */
export function readAtMost(
  stream: Readable,
  most: number,
): Promise<Pick<Fetched, 'body' | 'trouble'> & { error?: unknown }> {
  const chunks: Buffer[] = [];
  let length = 0;
  // Setting up `for await` would take longer than reading a page.
  return new Promise((resolve) => {
    stream.on('data', (chunk: Buffer) => {
      chunks.push(chunk);
      if ((length += chunk.length) <= most) return;
      resolve({ body: Buffer.concat(chunks, most), trouble: 'too-large' });
      stream.destroy();
    });
    stream.on('end', () => resolve({ body: Buffer.concat(chunks) }));
    stream.on('error', (error) => resolve({ error }));
    stream.on('close', () => resolve({ error: { code: 'ERR_STREAM_PREMATURE_CLOSE' } }));
  });
}
