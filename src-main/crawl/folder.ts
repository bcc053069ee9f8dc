import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { isDocument } from '@shared/base/documents';
import { encodePath, splitQuery } from '@shared/base/paths';
import { HTML_FILE, servedFiles } from './folder-files';
import { readAtMost, type Appetite, type Fetched, type PageOrigin } from './origin';

const INDEX = /(?<=^|\/)index\.html?$/;
const ERROR_PAGE = /^(?:404|50\w)(?:\/index)?\.html$/;

const typeOf = (name: string): string => (HTML_FILE.test(name) ? 'text/html' : 'application/octet-stream');

/** Answers from a folder as a host of static sites would. Only listed files are opened, so no URL leads out of it. */
export class Folder implements PageOrigin {
  /** By URL. */
  private readonly files = new Map<string, string>();

  constructor(
    private readonly path: string,
    private readonly root: string,
  ) {
    for (const name of servedFiles(path)) this.files.set(root + encodePath(name), name);
  }

  /** Of every page and document, linked or not. */
  urls(): string[] {
    return [...this.files]
      .filter(([, name]) => (HTML_FILE.test(name) || isDocument(name)) && !ERROR_PAGE.test(name))
      .map(([url]) => url.replace(INDEX, ''));
  }

  /** The URL that a page's relative links start from: `/a` is served from `/a/`. */
  baseOf(url: string): string {
    const name = this.fileAt(url);
    return name === undefined || !INDEX.test(name) ? url : this.root + encodePath(name).replace(INDEX, '');
  }

  async fetch(url: string, appetite: Appetite): Promise<Fetched> {
    const name = this.fileAt(url);
    if (name === undefined) return { status: 404 };
    const type = typeOf(name);
    if (appetite(type) === 0) return { status: 200, type };
    const { error, ...read } = await readAtMost(createReadStream(join(this.path, name)), appetite(type));
    return error ? { trouble: 'no-answer', cause: (error as Error).message } : { status: 200, type, ...read };
  }

  allows = async (): Promise<boolean> => true;

  sitemaps = async (): Promise<{ url: string; isGuess: boolean }[]> => [
    { url: `${this.root}sitemap.xml`, isGuess: true },
  ];

  private fileAt(url: string): string | undefined {
    const [path] = splitQuery(url);
    const folder = path.replace(/\/?$/, '/');
    const candidates = [path, `${path}.html`, `${folder}index.html`, `${folder}index.htm`];
    return candidates.map((each) => this.files.get(each)).find((name) => name !== undefined);
  }
}
