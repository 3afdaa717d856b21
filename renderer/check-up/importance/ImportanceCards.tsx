import type { ReactNode } from 'react';
import type { Importance } from '../../../shared/inspect/importance';
import type { FieldView, Overview } from '../../../shared/session/views';
import { Badge } from '../../components/Notice';
import { formatCount } from '../../text/numbers';
import { capitalise } from '../../text/words';
import { Bars } from '../charts/Bars';
import { Card } from '../charts/Card';
import { figure } from '../charts/style';
import { Titles } from '../charts/Titles';

const MOST_BARS = 50;

/** In the order offered. */
const MEASURES = new Map<string, [title: string, about: string]>([
  ['total_gain', ['Total gain', 'How much a column’s splits reduced the training loss, all together.']],
  ['gain', ['Gain', 'How much one of a column’s splits reduced the training loss, on average.']],
  ['weight', ['Weight', 'How many splits test the column.']],
  ['total_cover', ['Total cover', 'The weight of the training rows that met a column’s splits, all together.']],
  ['cover', ['Cover', 'The weight of the training rows that met one of a column’s splits, on average.']],
  ['featureImportances', ['Importance', 'Spark’s featureImportances, added up by column.']],
]);
const ABOUT_COEFFICIENTS = 'The weight of each feature, in the units that the model receives.';

/** A model with coefficients for each class numbers them: "coefficients(2)". Of two classes, a lone set is the second's. */
export function measureTitle(measure: string, labels: string[] = []): string {
  const full = measure === 'coefficients' && labels.length === 2 ? 'coefficients(1)' : measure;
  const named = full.replace(/\((\d+)\)$/, (numbered, index: string) =>
    labels[Number(index)] === undefined ? numbered : ` of “${labels[Number(index)]}”`,
  );
  return MEASURES.get(measure)?.[0] ?? capitalise(named);
}

export function measuresOf(importance: Importance): string[] {
  const present = Object.keys(importance);
  return [...new Set([...[...MEASURES.keys()].filter((measure) => present.includes(measure)), ...present])];
}

const cutNote = (count: number): string =>
  count > MOST_BARS ? ` The largest ${MOST_BARS} of ${formatCount(count)}.` : '';

function SplitKinds({ fields, order }: { fields: FieldView[]; order: string[] }): ReactNode {
  const ranks = new Map(order.map((name, rank) => [name, rank]));
  const rankOf = ({ field }: FieldView): number => ranks.get(field.name) ?? order.length;
  const split = fields.filter(({ use }) => use.numericSplits + use.setSplits).sort((a, b) => rankOf(a) - rankOf(b));
  if (!split.length) return null;
  const count = (splits: number): ReactNode => (splits ? formatCount(splits) : <span className="faint">–</span>);
  return (
    <Card
      title="Splits by kind"
      about={`How many splits test a column by a set of levels, and how many by a threshold.${cutNote(split.length)}`}
    >
      <table className="ledger">
        <Titles titles={['Column', 'Categorical', 'Numeric']} />
        <tbody>
          {split.slice(0, MOST_BARS).map(({ field, use }) => (
            <tr key={field.name}>
              <th scope="row">
                {field.name} {field.kind !== 'continuous' && <Badge>{field.kind}</Badge>}
              </th>
              <td>{count(use.setSplits)}</td>
              <td>{count(use.numericSplits)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Card>
  );
}

interface CardsProps {
  importance: Importance;
  measure: string;
  overview: Overview;
}

export function ImportanceCards({ importance, measure, overview: { fields, result } }: CardsProps): ReactNode {
  const bars = [...importance[measure]!]
    .map(([name, value]) => ({ name, value }))
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value));
  const size = Math.abs(bars[0]?.value ?? 1);
  const format = measure === 'weight' ? formatCount : (value: number) => figure(value, size);
  const title = measureTitle(measure, result.labels);
  return (
    <div className="cards">
      <Card title={title} about={(MEASURES.get(measure)?.[1] ?? ABOUT_COEFFICIENTS) + cutNote(bars.length)}>
        <Bars label={title} bars={bars.slice(0, MOST_BARS)} format={format} />
      </Card>
      <SplitKinds fields={fields} order={bars.map(({ name }) => name)} />
    </div>
  );
}
