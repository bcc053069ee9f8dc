import { useRef, type ReactNode } from 'react';
import { Popover } from 'react-aria-components';
import { ActionMenu, type MenuAction } from '../kit/menu';
import { chooseAction } from './choose-action';
import { actionOf, allCommands } from './command';
import { messages } from './messages';

const t = messages.contextMenu;

/** A mouse event, or an element under which the menu is to open. */
type MenuPlace = Pick<MouseEvent, 'clientX' | 'clientY'> | Element;

interface Props {
  readonly label: string;
  readonly left: number;
  readonly top: number;
  readonly actions: readonly MenuAction[];
  readonly close: (chosen?: MenuAction) => void;
}

function ContextMenu({ label, left, top, actions, close }: Props): ReactNode {
  const anchor = useRef<HTMLDivElement>(null);
  const closing = actions.map((action) => ({ ...action, run: () => close(action) }));
  return (
    <>
      <div ref={anchor} style={{ position: 'fixed', left, top }} />
      <Popover
        className="popover"
        aria-label={label}
        triggerRef={anchor}
        // Beside the pointer it can slide up to fit, where below it would scroll.
        placement="end top"
        offset={2}
        isOpen
        onOpenChange={() => close()}
      >
        <ActionMenu aria-label={label} actions={closing} autoFocus="first" />
      </Popover>
    </>
  );
}

export function openMenu(at: MenuPlace, label: string, actions: readonly MenuAction[]): Promise<void> {
  const { left, bottom } =
    at instanceof Element ? at.getBoundingClientRect() : { left: at.clientX, bottom: at.clientY };
  return chooseAction((close) => (
    <ContextMenu label={label} left={left} top={bottom} actions={actions} close={close} />
  ));
}

/** Opens the menu of the selected pages. */
export function openContextMenu(at: MenuPlace): Promise<void> {
  const actions = allCommands()
    .flatMap((command) =>
      command.contextGroup === undefined ? [] : { ...actionOf(command), group: command.contextGroup },
    )
    .sort((a, b) => a.group - b.group);
  return openMenu(at, t('label'), actions);
}
