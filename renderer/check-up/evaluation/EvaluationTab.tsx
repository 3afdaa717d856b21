import type { ReactNode } from 'react';
import type { Comparison } from '../../../shared/session/check-up/views';
import { Button } from '../../components/Button';
import { Notice } from '../../components/Notice';
import { useEngine } from '../../engine/answers';
import type { TabProps } from '../../preview/tabs';
import { goTo, showDialog, showRows } from '../../store/store';
import { Sheet } from '../Sheet';
import { EvaluationCards } from './EvaluationCards';

function WhyNoMetrics({ comparison, overview }: { comparison: Comparison } & Pick<TabProps, 'overview'>): ReactNode {
  const { evaluation, rejected } = comparison.chosen;
  if (evaluation?.rows) return null;
  if (overview.result.predictions.length > 1) {
    return <Notice tone="info">This model predicts several numbers, which one target column cannot judge.</Notice>;
  }
  if (!evaluation) {
    return (
      <Notice tone="info" actions={<Button onClick={() => goTo('columns')}>Go to Columns</Button>}>
        To measure the model, mark the column with the true answer as the target.
      </Notice>
    );
  }
  if (rejected === comparison.rows) return <Notice tone="warn">No row has a prediction to judge.</Notice>;
  if (!overview.result.labels) return <Notice tone="warn">The target column holds no numbers.</Notice>;
  return (
    <Notice tone="warn" actions={<Button onClick={() => showDialog({ kind: 'labels' })}>Class labels…</Button>}>
      No value of the target column is one of the model’s classes. Name the classes as the column does.
    </Notice>
  );
}

export function EvaluationTab({ project, overview }: TabProps): ReactNode {
  return (
    <Sheet label="Evaluation" answer={useEngine('evaluation', { project })}>
      {(comparison) => (
        <>
          <WhyNoMetrics comparison={comparison} overview={overview} />
          <EvaluationCards comparison={comparison} result={overview.result} onPick={showRows} />
        </>
      )}
    </Sheet>
  );
}
