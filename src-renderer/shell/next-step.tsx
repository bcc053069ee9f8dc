import { ArrowRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../kit/button';
import { showView, useLayout } from '../state/layout';
import { messages } from './messages';
import { STEPS, VIEWS } from './views';

const { hints, steps: t } = messages;

/** What to do in this view. */
export function Hint(): ReactNode {
  return useLayout(({ view }) => hints.has(view) && hints(view));
}

/** The way on to the next step of the job. */
export function NextStep(): ReactNode {
  const view = useLayout((layout) => VIEWS.find(({ id }) => id === layout.view));
  const step = view?.step && STEPS[STEPS.indexOf(view.step) + 1];
  const next = step && VIEWS.find((each) => each.step === step);
  return (
    <div className="row grow next-step">
      {next && (
        <Button variant="quiet" onPress={() => showView(next.id)}>
          {t('next', { step: t(step) })}
          <ArrowRight />
        </Button>
      )}
    </div>
  );
}
