import { foldForSearch } from '@shared/base/fold';
import { displayUrl } from '@shared/base/paths';
import { useEffect, useState, type ReactNode } from 'react';
import { Autocomplete, Dialog, Modal, ModalOverlay } from 'react-aria-components';
import { chooseAction } from '../commands/choose-action';
import { actionOf, allCommands, isEnabled, type AppCommand } from '../commands/command';
import { usePageSearch } from '../editing/page-picker';
import { currentSummary } from '../engine/site';
import { SearchField } from '../kit/fields';
import { ActionMenu, type MenuAction } from '../kit/menu';
import { useHeldKeys } from '../kit/type-ahead';
import { useInitialFocus } from '../kit/use-initial-focus';
import { showPage } from '../state/show-page';
import { messages } from './messages';

const t = messages.palette;

const PAGES_LISTED = 8;
/** What acts on the selection comes first, and what is in no menu last. */
const MENU_ORDER = ['page', 'site', 'edit', 'view', 'file', undefined];

const rankOf = ({ menu }: AppCommand): number => MENU_ORDER.indexOf(menu?.name);

function matchingCommands(text: string): MenuAction[] {
  const phrase = foldForSearch(text.trim());
  const beginsSo = ({ label }: MenuAction): number => Number(foldForSearch(label).startsWith(phrase));
  return allCommands()
    .filter((command) => isEnabled(command) && command.id !== 'app.palette')
    .sort((a, b) => rankOf(a) - rankOf(b) || (a.menu?.group ?? 0) - (b.menu?.group ?? 0))
    .map((command) => ({
      ...actionOf(command),
      label: [command.menu?.submenu?.(), command.label()].filter(Boolean).join(': '),
    }))
    .filter(({ label }) => phrase.split(/\s+/).every((word) => foldForSearch(label).includes(word)))
    .sort((a, b) => beginsSo(b) - beginsSo(a));
}

function Palette({ close }: { close: (chosen?: MenuAction) => void }): ReactNode {
  const [text, setText] = useState('');
  /** Enter was pressed with no item in focus. The first match runs once the search has answered. */
  const [isEntered, setEntered] = useState(false);
  const input = useInitialFocus();
  const { rows, isLoading } = usePageSearch(currentSummary() && text.trim() ? text : null);
  useHeldKeys(isEntered && isLoading);
  const pages = rows.slice(0, PAGES_LISTED).map(({ id, title, url }) => ({
    id: `page ${id}`,
    label: t('go', { title }),
    keys: displayUrl(url ?? ''),
    group: 1,
    run: () => showPage(id),
  }));
  const actions = [...matchingCommands(text), ...pages].map((action) => ({ ...action, run: () => close(action) }));
  // Pages arrive after the keystroke, when the menu no longer moves its focus to the first item.
  const enter = (): void => {
    if (!document.getElementById(input.current?.getAttribute('aria-activedescendant') ?? '')) setEntered(true);
  };
  useEffect(() => {
    if (isEntered && !isLoading) actions[0]?.run();
  });
  return (
    <ModalOverlay className="overlay" isOpen isDismissable onOpenChange={() => close()}>
      <Modal className="modal" data-size="medium">
        <Dialog className="dialog palette" aria-label={t('title')}>
          <Autocomplete
            inputValue={text}
            onInputChange={(next) => {
              setText(next);
              setEntered(false);
            }}
          >
            <SearchField label={t('search')} inputRef={input} onSubmit={enter} />
            <ActionMenu
              aria-label={t('title')}
              // It scrolls, so the keyboard must be able to reach it.
              ref={(menu) => menu?.setAttribute('tabindex', '0')}
              actions={actions}
              renderEmptyState={() => <div className="options-empty">{t('none')}</div>}
            />
          </Autocomplete>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}

export const openPalette = (): Promise<void> => chooseAction((close) => <Palette close={close} />);
