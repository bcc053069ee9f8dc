import { dequal } from 'dequal';
import { Fragment, isValidElement, useRef, type ReactNode } from 'react';
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from 'react-aria-components';
import { create } from 'zustand';
import { useUnstored } from '../state/unstored';
import { Button } from './button';
import { messages } from './messages';
import { hasMod } from './modifiers';
import { holdKeysUntilShown, pauseHolds } from './type-ahead';

const t = messages.dialog;

interface Dialogs {
  /** The last is on top. */
  readonly open: readonly { id: number; element: ReactNode; close: () => void }[];
}

export const useDialogs = create<Dialogs>(() => ({ open: [] }));
let lastId = 0;

export const hasDialog = (): boolean => useDialogs.getState().open.length > 0;

const contentOf = (element: ReactNode): unknown =>
  isValidElement<object>(element)
    ? [element.type, Object.values(element.props).filter((value) => typeof value !== 'function')]
    : element;

/** Shows a dialog above any others. Resolves with what `close` is given. */
export function openDialog<Result = void>(
  render: (close: (result?: Result) => void) => ReactNode,
): Promise<Result | undefined> {
  const id = (lastId += 1);
  const resumeHolds = pauseHolds();
  void holdKeysUntilShown(Promise.resolve());
  return new Promise((resolve) => {
    const close = (result?: Result): void => {
      resumeHolds();
      void holdKeysUntilShown(Promise.resolve());
      useDialogs.setState(({ open }) => ({ open: open.filter((each) => each.id !== id) }));
      resolve(result);
    };
    const [element, { open }] = [render(close), useDialogs.getState()];
    // A double click asks twice for a dialog that first waits for the engine.
    if (dequal(contentOf(element), contentOf(open.at(-1)?.element))) close();
    else useDialogs.setState({ open: [...open, { id, element, close }] });
  });
}

export function DialogLayer(): ReactNode {
  return useDialogs().open.map(({ id, element }) => <Fragment key={id}>{element}</Fragment>);
}

interface Props {
  readonly title: string;
  readonly size?: 'small' | 'medium' | 'large';
  readonly onClose: () => void;
  /** The main button, which Enter in a field and Ctrl+Enter anywhere also press. Without it the dialog has only Close. */
  readonly submit?: { label: string; run: () => unknown; isDisabled?: boolean; isDanger?: boolean };
  /** In place of Cancel, where closing loses nothing. */
  readonly closeLabel?: string;
  /** More for the footer, at its start. */
  readonly actions?: ReactNode;
  /** It holds work that would take long to enter again, so Escape and closing the window ask first. */
  readonly hasDraft?: boolean;
  readonly children: ReactNode;
}

/** Starts in the first field, or else on a harmless main button, so that typing and Enter work at once. */
function focusFirstField(form: HTMLFormElement | null): void {
  if (!form || form.contains(document.activeElement)) return;
  // A closed picker is passed over: with the focus, it would open its list as its value loads.
  const fields =
    'input:enabled:not([tabindex="-1"], [aria-expanded=false], [readonly], [type=radio]:not(:checked)), [type=submit][data-variant=primary]:enabled';
  form.querySelector<HTMLElement>(fields)?.focus({ preventScroll: true });
}

/** Keys that would otherwise do nothing where the focus is. */
function onSpareKey(dialog: HTMLElement, event: KeyboardEvent): void {
  const target = event.target as Element;
  if (event.key === 'Enter' && hasMod(event)) {
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) dialog.querySelector('form')?.requestSubmit();
  } else if (/^\S$/u.test(event.key) && !hasMod(event) && target.matches('[type=radio]')) {
    // Whoever types on a choice means the field that it has brought up.
    target.closest('[role=radiogroup]')?.nextElementSibling?.querySelector<HTMLElement>('input.input')?.focus();
  }
}

function takeSpareKeys(dialog: HTMLElement | null): void {
  if (dialog) dialog.onkeydown = (event) => onSpareKey(dialog, event);
}

export function Dialog({
  title,
  size = 'small',
  onClose,
  submit,
  closeLabel,
  actions,
  hasDraft,
  children,
}: Props): ReactNode {
  const isSubmitting = useRef(false);
  const submitOnce = async (): Promise<void> => {
    if (!submit || submit.isDisabled || isSubmitting.current) return;
    isSubmitting.current = true;
    // The hold comes first, so that a further dialog which this opens gets the keys.
    await holdKeysUntilShown(Promise.resolve().then(submit.run)).finally(() => (isSubmitting.current = false));
  };
  useUnstored(() => !hasDraft);
  const escape = async (): Promise<void> => {
    if (!hasDraft || (await confirmDiscard())) onClose();
  };
  return (
    <ModalOverlay className="overlay" isOpen onOpenChange={() => void escape()}>
      <Modal className="modal" data-size={size}>
        <AriaDialog className="dialog" ref={takeSpareKeys}>
          <form
            ref={size === 'large' ? undefined : focusFirstField}
            noValidate
            onSubmit={(event) => {
              event.preventDefault();
              void submitOnce();
            }}
          >
            <Heading slot="title" className="dialog-title">
              {title}
            </Heading>
            <div className="dialog-body">{children}</div>
            <div className="dialog-actions">
              <div className="row grow">{actions}</div>
              <Button onPress={() => onClose()}>{closeLabel ?? t(submit ? 'cancel' : 'close')}</Button>
              {submit && (
                <Button type="submit" variant={submit.isDanger ? 'danger' : 'primary'} isDisabled={submit.isDisabled}>
                  {submit.label}
                </Button>
              )}
            </div>
          </form>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}

export async function confirm(question: {
  title: string;
  message: string;
  action: string;
  isDanger?: boolean;
}): Promise<boolean> {
  const { title, message, action, isDanger } = question;
  const answer = await openDialog<boolean>((close) => (
    <Dialog title={title} onClose={close} submit={{ label: action, isDanger, run: () => close(true) }}>
      {message.split('\n').map((line, index) => (
        <p key={index}>{line}</p>
      ))}
    </Dialog>
  ));
  return answer === true;
}

export const confirmDiscard = (): Promise<boolean> =>
  confirm({ title: t('discardTitle'), message: t('discardMessage'), action: t('discard'), isDanger: true });
