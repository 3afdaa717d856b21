import { useState } from 'react';
import type { ReactNode } from 'react';
import { Segmented } from '../../components/Segmented';
import { Card } from '../charts/Card';
import { ConfusionMatrix } from './ConfusionMatrix';
import type { MatrixProps } from './ConfusionMatrix';
import type { MatrixScale } from './matrix';

const SCALES = [
  { value: 'counts', label: 'Counts' },
  { value: 'actual', label: '% of actual' },
  { value: 'predicted', label: '% of predicted' },
] as const;

const ABOUT: Record<MatrixScale, string> = {
  counts: 'Rows by actual and predicted class.',
  actual: 'Shares of the actual class: the diagonal is recall.',
  predicted: 'Shares of the predicted class: the diagonal is precision.',
};

/** Without `onPick` it is for the report, which has no controls and so shows shares with their counts. */
export function ConfusionCard({ treated, ...matrix }: Omit<MatrixProps, 'scale'> & { treated: boolean }): ReactNode {
  const { onPick } = matrix;
  const [scale, setScale] = useState<MatrixScale>(onPick ? 'counts' : 'actual');
  return (
    <Card
      title="Confusion matrix"
      about={`${ABOUT[scale]}${treated ? ' “Was” is as trained.' : ''}`}
      control={onPick && <Segmented label="Cells show" value={scale} options={SCALES} onChange={setScale} />}
    >
      <ConfusionMatrix {...matrix} scale={scale} />
    </Card>
  );
}
