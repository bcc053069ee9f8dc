import { refusalOf, type Refusal } from '@shared/base/refusal';

/** A path that the system will not let us read is no bug, wherever it is met. Each write has a refusal of its own. */
export function refusalOfCommand(error: unknown): Refusal {
  const { syscall = '', path, message }: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
  if (path === undefined || !/^(?:l?stat|scandir|realpath|open)$/.test(syscall)) return refusalOf(error);
  return { code: 'unreadable-file', message: `${path} cannot be read (${message?.split(',')[0]}).`, entries: [] };
}
