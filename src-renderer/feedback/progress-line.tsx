import type { Progress } from '@shared/base/method';
import type { ReactNode } from 'react';
import { Label, ProgressBar } from 'react-aria-components';

export function ProgressLine({ label, done, total }: Progress): ReactNode {
  // A bar that stands empty looks stuck.
  const isMeasured = total !== null && done > 0;
  return (
    <ProgressBar className="row progress" value={done} maxValue={total ?? 1} isIndeterminate={!isMeasured}>
      {({ percentage = 30, valueText }) => (
        <>
          <div className="progress-track">
            <div style={{ width: `${percentage}%` }} />
          </div>
          <Label className="truncate">{label}</Label>
          <span className="muted small">{valueText}</span>
        </>
      )}
    </ProgressBar>
  );
}
