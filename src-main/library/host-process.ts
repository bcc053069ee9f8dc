import { spawn } from 'node:child_process';
import type { Socket } from 'node:net';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { RegraftError } from './errors.js';
import { lineOf, type HostReply, type HostRequest } from './protocol.js';

const LAUNCHER = fileURLToPath(new URL('../../scripts/library-host.mjs', import.meta.url));
const REPORT_KEPT = 4000;

/** As text, a file's URL would be read as a relative path that starts with the folder `file:`. */
function withPaths(this: Record<string, unknown>, key: string, value: unknown): unknown {
  const given = this[key];
  return given instanceof URL && given.protocol === 'file:' ? fileURLToPath(given) : value;
}

interface Waiting {
  readonly resolve: (reply: HostReply) => void;
  readonly reject: (error: unknown) => void;
}

/**
 * The process that holds one site. Being apart, it can run on a newer Node than its caller, and leaves the caller's
 * event loop, signals and output alone.
 */
export class HostProcess {
  private readonly child = spawn(process.execPath, [LAUNCHER], {
    env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
    windowsHide: true,
  });
  private readonly waiting: Waiting[] = [];
  private readonly ended: Promise<void>;
  private failure: Error | undefined;

  constructor(private readonly onMessage?: (message: string) => void) {
    const { child } = this;
    let report = '';
    child.stderr.setEncoding('utf8').on('data', (text: string) => (report = (report + text).slice(-REPORT_KEPT)));
    child.on('error', (error) => (report += error.message));
    // A write to a process that has gone is reported by its end.
    child.stdin.on('error', () => {});
    createInterface({ input: child.stdout }).on('line', (line) => this.hear(line));
    this.ended = new Promise((resolve) => {
      child.on('close', (status, signal) => {
        const stopped = new Error(`Regraft’s engine stopped (${signal ?? status}). ${report}`.trim());
        this.failure ??= stopped;
        for (const { reject } of this.waiting.splice(0)) reject(stopped);
        resolve();
      });
    });
  }

  async ask(request: HostRequest): Promise<unknown> {
    if (this.failure) throw this.failure;
    this.child.stdin.write(lineOf(JSON.stringify(request, withPaths)));
    this.keepCallerRunning(true);
    const reply = await new Promise<HostReply>((resolve, reject) => this.waiting.push({ resolve, reject }));
    // Made here, so that their stack is the caller's.
    if ('refusal' in reply) throw new RegraftError(reply.refusal);
    if ('fault' in reply) throw new Error(`Regraft met a fault of its own: ${reply.fault}`);
    return 'value' in reply ? reply.value : undefined;
  }

  /** What has been asked is answered first. */
  close(): Promise<void> {
    this.failure = new RegraftError({ code: 'no-site', message: 'The site has been closed.', entries: [] });
    this.keepCallerRunning(true);
    this.child.stdin.end();
    return this.ended;
  }

  private hear(line: string): void {
    // A script that NODE_OPTIONS loads may print too.
    if (!/^\{"(?:message|value|refusal|fault)":/.test(line)) return;
    const reply = JSON.parse(line) as HostReply;
    if ('message' in reply) return this.onMessage?.(reply.message);
    this.waiting.shift()?.resolve(reply);
    if (this.waiting.length === 0 && !this.failure) this.keepCallerRunning(false);
  }

  /** A script that forgets to close its site still ends, and the process ends with it. */
  private keepCallerRunning(keeps: boolean): void {
    const { child } = this;
    for (const handle of [child, child.stdin as Socket, child.stdout as Socket, child.stderr as Socket])
      handle[keeps ? 'ref' : 'unref']();
  }
}
