import type { ReactNode } from 'react';
import type { Importance } from '../../../shared/inspect/importance';
import type { FieldView, Overview } from '../../../shared/session/views';
import { Badge } from '../../components/Notice';
import { formatCount, formatFigure } from '../../text/numbers';
import { Bars } from '../charts/Bars';
import { Card } from '../charts/Card';
import { Titles } from '../charts/Titles';
import { aboutMeasure, measureTitle } from './measures';

const MOST_BARS = 50;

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
  const format = measure === 'weight' ? formatCount : (value: number) => formatFigure(value, size);
  const title = measureTitle(measure, result.labels);
  return (
    <div className="cards">
      <Card title={title} about={aboutMeasure(measure) + cutNote(bars.length)}>
        <Bars label={title} bars={bars.slice(0, MOST_BARS)} format={format} />
      </Card>
      <SplitKinds fields={fields} order={bars.map(({ name }) => name)} />
    </div>
  );
}
