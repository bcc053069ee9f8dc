import { CircleAlert, CircleCheck, TriangleAlert, X } from 'lucide-react';
import './feedback.css';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { useSiteStore } from '../engine/site';
import { Button, IconButton } from '../kit/button';
import { useDialogs } from '../kit/dialog';
import { messages } from './messages';
import { useCurrentJob, type Job } from './progress';
import { ProgressLine } from './progress-line';
import { dismissToast, useFeedback, type Toast } from './toasts';

const t = messages.feedbackLayer;

const SHOWN_MS = 10_000;
const ICONS = { info: CircleCheck, warning: TriangleAlert, error: CircleAlert };

function ToastCard({ toast }: { toast: Toast }): ReactNode {
  const { message, detail, tone = 'info', actions = [] } = toast;
  const [isHeld, setHeld] = useState(false);
  const Icon = ICONS[tone];
  // The toast goes when one of its buttons is pressed, so the focus first returns to where it came from.
  const cameFrom = useRef<EventTarget>(null);
  const press = (run: () => unknown): void => {
    if (cameFrom.current instanceof HTMLElement) cameFrom.current.focus();
    void run();
  };
  useEffect(() => {
    if (isHeld || toast.tone === 'error') return;
    const timer = setTimeout(dismissToast, SHOWN_MS);
    return () => clearTimeout(timer);
  }, [toast, isHeld]);
  return (
    <div
      className="toast"
      data-tone={tone}
      data-pane
      onPointerEnter={() => setHeld(true)}
      onPointerLeave={() => setHeld(false)}
      onFocus={({ relatedTarget }) => {
        cameFrom.current ??= relatedTarget;
        setHeld(true);
      }}
      onBlur={({ currentTarget, relatedTarget }) => {
        if (currentTarget.contains(relatedTarget)) return;
        cameFrom.current = null;
        setHeld(false);
      }}
    >
      <Icon />
      <div className="toast-text">
        <span>{message}</span> {detail && <span className="muted">{detail}</span>}
      </div>
      {actions.map(({ label, run }) => (
        <Button key={label} preventFocusOnPress onPress={() => press(run)}>
          {label}
        </Button>
      ))}
      <IconButton icon={X} label={t('dismiss')} preventFocusOnPress onPress={() => press(dismissToast)} />
    </div>
  );
}

function JobCard({ progress, cancel }: Job): ReactNode {
  return (
    <div className="job" data-pane>
      <ProgressLine {...progress} />
      {cancel && (
        <Button preventFocusOnPress onPress={cancel}>
          {t('cancel')}
        </Button>
      )}
    </div>
  );
}

/** The status line at the foot of the window, where a message covers nothing. Without one it shows its children. */
export function FeedbackLayer({ children }: { children: ReactNode }): ReactNode {
  const { toast, spoken, spokenCount } = useFeedback();
  const job = useCurrentJob();
  const hasDialog = useDialogs(({ open }) => open.length > 0);
  const revision = useSiteStore(({ site }) => site?.summary.revision);
  const isShown = toast !== null && (toast.revision === undefined || (toast.revision === revision && !hasDialog));
  return (
    // React Aria leaves a top layer usable while a dialog is open.
    <section className="feedback" aria-label={t('region')} data-react-aria-top-layer>
      {job && <JobCard {...job} />}
      {isShown && <ToastCard toast={toast} />}
      {!job && !isShown && children && <p className="feedback-idle truncate muted">{children}</p>}
      <div id="announcer" className="visually-hidden" aria-live="polite">
        <span key={spokenCount}>{spoken}</span>
      </div>
    </section>
  );
}
