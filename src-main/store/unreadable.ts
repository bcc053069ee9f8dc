import { refusalOf, type Refusal } from '@shared/base/refusal';
import { messages } from './messages';

/** A path that the system will not let us read is no bug, wherever it is met. Each write has a refusal of its own. */
export function refusalOfFailure(error: unknown): Refusal {
  const { syscall = '', path, message }: Partial<NodeJS.ErrnoException> = error instanceof Error ? error : {};
  if (path === undefined || !/^(?:l?stat|scandir|realpath|open)$/.test(syscall)) return refusalOf(error);
  const cause = message?.split(',')[0];
  return { code: 'unreadable-file', message: messages.faults('unreadable', { path, cause }), entries: [] };
}
