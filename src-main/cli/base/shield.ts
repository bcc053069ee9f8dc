import { setImmediate as nextTurn } from 'node:timers/promises';
import { ENDING_SIGNALS } from '../../store/new-file';

/** Once the work has raised its shield, Ctrl-C and its like end the process only after the work. */
export async function withShield<Result>(work: (shield: () => Promise<void>) => Promise<Result>): Promise<Result> {
  let ending: NodeJS.Signals | undefined;
  const note = (name: NodeJS.Signals): void => void (ending = name);
  try {
    return await work(async () => ENDING_SIGNALS.forEach((name) => process.on(name, note)));
  } finally {
    // Only by the second turn is a waiting signal sure to have been heard.
    await nextTurn();
    await nextTurn();
    for (const name of ENDING_SIGNALS) process.off(name, note);
    if (ending) process.kill(process.pid, ending);
  }
}
