// `import { openSite } from 'regraft'`. This folder is compiled by itself, for Node 20, and is the package's types.
/// <reference lib="esnext.disposable" preserve="true" />
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Commands, NewOptions } from './commands.js';
import { RegraftError } from './errors.js';
import { HostProcess } from './host-process.js';
import type { MethodPath } from './protocol.js';

export type * from './commands.js';
export { RegraftError, type ErrorDetails } from './errors.js';
export type * from './results.js';

export interface OpenOptions {
  /** Makes the site if the file is missing: an empty one, or as `regraft new` does with these options. */
  readonly create?: boolean | NewOptions;
  /** Hears the summaries and warnings that the command line writes to standard error. */
  readonly onMessage?: (message: string) => void;
}

/** An open site file. Each method is a command, and gives what that prints with `--json`. They run in the order called. */
export interface OpenSite extends Commands, AsyncDisposable {
  /** The file's absolute path. */
  readonly path: string;
  /** Waits for the calls that are under way, and lets go of the file. There is nothing to save: each edit is stored at once. */
  close(): Promise<void>;
}

/**
 * Opens a `.regraft` file, which the window and the command line may use meanwhile.
 * @throws {RegraftError} From here and from every method, for what Regraft refuses.
 * @example
 * const site = await openSite('site.regraft', { create: true });
 * await site.import(['sitemap.xml']);
 * await site.move(['/study/fees'], { to: '/admissions' });
 * await site.export('nginx', { out: 'rules' });
 * await site.close();
 */
export async function openSite(file: string | URL, options: OpenOptions = {}): Promise<OpenSite> {
  const { create, onMessage, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    const message = `openSite has no option “${unknown}”. It has: create, onMessage.`;
    throw new RegraftError({ code: 'wrong-usage', message, entries: [] });
  }
  const path = file instanceof URL ? fileURLToPath(file) : resolve(file);
  const host = new HostProcess(onMessage);
  const close = (): Promise<void> => host.close();
  const methods = await host.ask({ method: 'open', create, site: path, folder: process.cwd() }).catch(async (error) => {
    await close();
    throw error;
  });
  const site: Record<string, unknown> = { path, close, [Symbol.asyncDispose]: close };
  for (const method of methods as MethodPath[]) {
    const group = method.slice(0, -1).reduce((parent, name) => (parent[name] ??= {}) as typeof site, site);
    group[method.at(-1) ?? ''] = (...args: unknown[]) => host.ask({ method, args, site: path, folder: process.cwd() });
  }
  return site as unknown as OpenSite;
}
