import type { ReactNode } from 'react';
import type { Metrics } from '../../../shared/inspect/metrics/evaluation';
import type { Comparison } from '../../../shared/session/check-up/views';
import { formatCount, formatFigure, formatSigned } from '../../text/numbers';
import { Titles } from '../charts/Titles';

/** With the direction in which each gets better. */
const METRICS: [keyof Metrics, string, 1 | -1][] = [
  ['accuracy', 'Accuracy', 1],
  ['auc', 'AUC', 1],
  ['logLoss', 'Log loss', -1],
  ['rmse', 'RMSE', -1],
  ['mae', 'MAE', -1],
  ['r2', 'R²', 1],
];

interface LineProps {
  name: string;
  chosen?: number;
  trained?: number;
  /** Absent for a count of rows. */
  better?: number;
}

function Line({ name, chosen, trained, better }: LineProps): ReactNode {
  if (chosen === undefined && trained === undefined) return null;
  const size = Math.max(Math.abs(chosen ?? 0), Math.abs(trained ?? 0));
  const show = (value?: number): string =>
    value === undefined ? '–' : better ? formatFigure(value, size) : formatCount(value);
  const change = (chosen ?? NaN) - (trained ?? NaN);
  const shown = better ? formatSigned(change, size) : `${change < 0 ? '−' : '+'}${formatCount(Math.abs(change))}`;
  return (
    <tr>
      <th scope="row">{name}</th>
      <td>{better ? <strong>{show(chosen)}</strong> : show(chosen)}</td>
      <td className="soft">{show(trained)}</td>
      <td className={change && better ? (change * better > 0 ? 'better' : 'worse') : 'faint'}>
        {change ? shown : '–'}
      </td>
    </tr>
  );
}

export function MetricsTable({ chosen, asTrained }: Comparison): ReactNode {
  const [now, before] = [chosen.evaluation, asTrained.evaluation];
  return (
    <table className="ledger">
      <Titles titles={['Measure', 'With treatments', 'As trained', 'Change']} />
      <tbody>
        {METRICS.map(([key, name, better]) => (
          <Line key={key} name={name} chosen={now?.metrics[key]} trained={before?.metrics[key]} better={better} />
        ))}
        <Line name="Rows judged" chosen={now?.rows} trained={before?.rows} />
        <Line name="Rows rejected" chosen={chosen.rejected} trained={asTrained.rejected} />
      </tbody>
    </table>
  );
}
