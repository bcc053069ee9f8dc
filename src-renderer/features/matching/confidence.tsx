import type { Suggestion } from '@shared/features/matching/suggestions';
import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { Badge, formatPercent } from '../../kit/display';
import { messages } from './messages';

const t = messages.confidence;

export function Confidence({ suggestion: { confidence, confident } }: { suggestion: Suggestion }): ReactNode {
  return (
    <Badge tone={confident ? 'success' : confidence >= 0.5 ? 'warning' : 'neutral'} title={t('confidence')}>
      {confident && <Check aria-label={t('confident')} />}
      {formatPercent(confidence)}
    </Badge>
  );
}
