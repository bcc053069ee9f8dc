import { useRef, type ReactNode } from 'react';
import { Popover } from 'react-aria-components';
import { ActionMenu, type MenuAction } from '../kit/menu';
import { chooseAction } from './choose-action';
import { actionOf, allCommands } from './command';
import { messages } from './messages';

const t = messages.contextMenu;

interface PointerPosition {
  readonly clientX: number;
  readonly clientY: number;
}

/** The commands for the selected pages. */
const pageActions = (): MenuAction[] =>
  allCommands()
    .filter(({ contextGroup }) => contextGroup !== undefined)
    .map((command) => ({ ...actionOf(command), group: command.contextGroup }))
    .sort((a, b) => (a.group ?? 0) - (b.group ?? 0));

function ContextMenu({ at, close }: { at: PointerPosition; close: (chosen?: MenuAction) => void }): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  const actions = pageActions().map((action) => ({ ...action, run: () => close(action) }));
  return (
    <>
      <div ref={anchor} style={{ position: 'fixed', left: at.clientX, top: at.clientY }} />
      <Popover
        className="popover"
        aria-label={t('label')}
        triggerRef={anchor}
        // Beside the pointer it can slide up to fit, where below it would scroll.
        placement="end top"
        offset={2}
        isOpen
        onOpenChange={() => close()}
      >
        <ActionMenu aria-label={t('label')} actions={actions} autoFocus="first" />
      </Popover>
    </>
  );
}

/** Opens the menu of the selected pages at a point, such as a mouse event. */
export const openContextMenu = ({ clientX, clientY }: PointerPosition): Promise<void> =>
  chooseAction((close) => <ContextMenu at={{ clientX, clientY }} close={close} />);
