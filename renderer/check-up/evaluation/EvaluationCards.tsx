import type { ReactNode } from 'react';
import type { RowFilter } from '../../../shared/ipc/engine';
import type { Comparison } from '../../../shared/session/check-up/views';
import type { ResultView } from '../../../shared/session/views';
import { countOf, formatCount } from '../../text/numbers';
import { Bars } from '../charts/Bars';
import { Card } from '../charts/Card';
import { Chart } from '../charts/Chart';
import { ConfusionCard } from './ConfusionCard';
import { MetricsTable } from './MetricsTable';
import { histogramPlot, rocPlot, scatterPlot } from './plots';

const MOST_CLASSES = 20;

interface CardsProps {
  comparison: Comparison;
  result: ResultView;
  onPick?: (filter: RowFilter) => void;
}

function Judged({ comparison, result: { labels = [] }, onPick }: CardsProps): ReactNode {
  const { chosen, asTrained, treated } = comparison;
  if (!chosen.evaluation?.rows) return null;
  const { confusion, roc, points, rows } = chosen.evaluation;
  const before = treated ? asTrained.evaluation : undefined;
  const caveat = rows === asTrained.evaluation?.rows ? '' : ' The two sides judge different rows.';
  return (
    <>
      <Card
        title="Metrics"
        about={treated ? `What the treatments cost or gain.${caveat}` : 'No treatment is chosen, so the two agree.'}
      >
        <MetricsTable {...comparison} />
      </Card>
      {confusion && (
        <ConfusionCard
          labels={labels}
          cells={confusion}
          asTrained={asTrained.evaluation?.confusion ?? []}
          treated={treated}
          onPick={onPick}
        />
      )}
      {roc && (
        <Card title="ROC curve" about={`With “${labels[1]}” as the positive class.`} compared={treated && 'lines'}>
          <Chart label="True against false positive rate" options={() => rocPlot(roc, before?.roc)} />
        </Card>
      )}
      {points && (
        <Card
          title="Predicted against actual"
          about={
            points.length < rows
              ? `${countOf(points.length, 'evenly spaced row')} of ${formatCount(rows)}.`
              : 'A point for each row.'
          }
          compared={treated && 'dots'}
          tall
        >
          <Chart label="Predicted against actual values" options={() => scatterPlot(points, before?.points)} />
        </Card>
      )}
    </>
  );
}

function Distribution({ comparison, result: { labels, predictions } }: CardsProps): ReactNode {
  const { chosen, asTrained, treated, bins, rows } = comparison;
  const about = `Over the ${countOf(rows - chosen.rejected, 'row')} with a prediction.`;
  const quantity = labels ? `Probability of “${labels[1]}”` : predictions.length > 1 ? predictions[0]! : 'Prediction';
  const bars = (labels ?? [])
    .map((name, index) => ({
      name,
      value: chosen.classes?.[index] ?? 0,
      asTrained: treated ? asTrained.classes?.[index] : undefined,
    }))
    .sort((a, b) => b.value - a.value);
  const cut = bars.length > MOST_CLASSES ? ` Only the ${MOST_CLASSES} commonest are shown.` : '';
  return (
    <>
      {bins && (
        <Card title="Distribution of predictions" about={about} compared={treated && 'bars'}>
          <Chart label={`Histogram: ${quantity}`} options={() => histogramPlot(comparison, quantity)} />
        </Card>
      )}
      {labels && !(bins && chosen.evaluation?.rows) && (
        <Card title="Predicted classes" about={about + cut} compared={treated && 'bars'}>
          <Bars label="Rows by predicted class" bars={bars.slice(0, MOST_CLASSES)} format={formatCount} />
        </Card>
      )}
    </>
  );
}

export function EvaluationCards(props: CardsProps): ReactNode {
  return (
    <div className="cards">
      <Judged {...props} />
      <Distribution {...props} />
    </div>
  );
}
