import type { FileHandle, Method, Progress, ResultOfMethod } from '@shared/contract/method';
import type { z } from 'zod';
import type { Session } from './session';

/** What a handler may use while it answers one request. */
export interface Context {
  /** The open site, up to date with its file. Refuses if none is open. Read it again after an `await`. */
  readonly session: Session;
  readonly hasSession: boolean;
  /** Closes the open site, and makes this the open one. */
  replaceSession(session: Session | null): void;
  /** Refuses a handle that the user did not choose. */
  pathOf(handle: FileHandle): string;
  /** Work that heeds it spares the window a new engine. Any other is cancelled by stopping the process. */
  readonly signal: AbortSignal;
  reportProgress(progress: Progress): void;
  /** Comes before work that would leave something half done if the process were stopped. Throws if it was cancelled. */
  shield(): Promise<void>;
}

export type Handlers<Contract extends Record<string, Method>> = {
  readonly [Name in keyof Contract]: (
    context: Context,
    input: z.output<Contract[Name]['input']>,
  ) => ResultOfMethod<Contract[Name]> | Promise<ResultOfMethod<Contract[Name]>>;
};

/** A cancellation sent while the engine was busy takes more than one turn to come through the window's port. */
export const PORT_DELAY_MS = 20;

/** Handlers whose code is kept out of the engine's start. */
export function loadedOnUse<Contract extends Record<string, Method>>(
  contract: Contract,
  load: () => Promise<Handlers<Contract>>,
): Handlers<Contract> {
  const handlerOf = (name: keyof Contract) => async (context: Context, input: never) =>
    (await load())[name](context, input);
  return Object.fromEntries(Object.keys(contract).map((name) => [name, handlerOf(name)])) as Handlers<Contract>;
}
