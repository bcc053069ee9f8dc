import { bridge } from '../../engine/bridge';
import { showError } from '../../feedback/toasts';
import { confirmDiscard } from '../../kit/dialog';
import { afterTypedKeys } from '../../kit/type-ahead';
import { storeEverything } from '../../state/unstored';

/** Stores what is being typed, before the site is put away. If something cannot be stored, the user decides. */
export async function mayLeave(): Promise<boolean> {
  return (await storeEverything().catch(showError)) || confirmDiscard();
}

let isAnswering = false;

export async function answerClosing(): Promise<void> {
  void bridge.ask('window.closing', { answer: 'wait' });
  if (isAnswering) return;
  isAnswering = true;
  await afterTypedKeys();
  const answer = (await mayLeave()) ? 'close' : 'stay';
  isAnswering = false;
  await bridge.ask('window.closing', { answer });
}
