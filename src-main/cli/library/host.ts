import { existsSync } from 'node:fs';
import { Readable } from 'node:stream';
import { Refused } from '@shared/base/refusal';
import { CommanderError } from 'commander';
import type { HostRequest, MethodPath } from '../../library/protocol';
import { refusalOfFailure } from '../../store/unreadable';
import { createCli } from '../run';
import { commandLineFor, methodsOf, refuseUsage } from './methods';

/** Answers the library's requests by running commands. The site stays open from one to the next. */
export class LibraryHost {
  private printed = '';
  private readonly cli = createCli({
    stdin: Readable.from([]),
    stdout: (text) => (this.printed += text),
    stderr: (text) => this.send(JSON.stringify({ message: text.trimEnd() })),
  });
  private readonly methods = new Map(methodsOf(this.cli.program).map((method) => [method.path.join('.'), method]));

  /** `send` is given each reply as a line of JSON. */
  constructor(private readonly send: (line: string) => void) {
    // Wrong usage is reported as a refusal, and not as a message too.
    for (const { command } of this.methods.values()) command.configureOutput({ writeErr: () => {} });
  }

  async answer(request: HostRequest): Promise<void> {
    try {
      const { site } = request;
      const json = await (request.method === 'open'
        ? this.open(site, request.create)
        : this.run(request.method, site, request.args));
      this.send(`{"value":${json}}`);
    } catch (error) {
      const fault = error instanceof Error ? error.stack : String(error);
      this.send(JSON.stringify(error instanceof Refused ? { refusal: error.refusal } : { fault }));
    }
  }

  close(): void {
    this.cli.engine.close();
  }

  private async open(site: string, create: unknown): Promise<string> {
    if (create && !existsSync(site)) {
      await this.run(['new'], site, create === true ? [] : [create]).catch((error: unknown) => {
        // Another program has made it meanwhile.
        if (!(error instanceof Refused && error.refusal.code === 'site-exists')) throw error;
      });
    }
    await this.cli.open(site);
    return JSON.stringify([...this.methods.values()].map(({ path }) => path).filter(([name]) => name !== 'new'));
  }

  private async run(path: MethodPath, site: string, args: readonly unknown[]): Promise<string> {
    const name = path.join('.');
    const line = commandLineFor(this.methods.get(name) ?? refuseUsage(`There is no method “${name}”.`), site, args);
    this.printed = '';
    await this.cli.program.parseAsync(line, { from: 'user' }).catch((error: unknown) => {
      if (error instanceof CommanderError) refuseUsage(`${name}: ${error.message.replace(/^error: /, '')}`);
      throw new Refused(refusalOfFailure(error));
    });
    // JSON breaks lines only between its values.
    return this.printed.replace(/\n */g, '') || 'null';
  }
}
