import type { ReactNode } from 'react';
import { nextPaint } from '../engine/site';
import { openDialog } from '../kit/dialog';
import type { MenuAction } from '../kit/menu';

/** Shows a list of actions as a dialog, and runs the one that it closes with. */
export async function chooseAction(render: (close: (chosen?: MenuAction) => void) => ReactNode): Promise<void> {
  const chosen = await openDialog(render);
  // The focus first returns to where it was, so that the action can move it on.
  await nextPaint();
  await chosen?.run();
}
