import type { CSSProperties, ReactNode } from 'react';
import type { Outcome } from '../../../shared/inspect/metrics/evaluation';
import { classes } from '../../components/classes';
import { formatCount, formatShare } from '../../text/numbers';

const MOST_CLASSES = 20;

interface MatrixProps {
  labels: string[];
  cells: Outcome[];
  asTrained: Outcome[];
  /** Makes the cells buttons. */
  onPick?: (actual: string, predicted: string) => void;
}

function counter(cells: Outcome[]): (actual: number, predicted: number) => number {
  const counts = new Map(cells.map(({ actual, predicted, rows }) => [`${actual} ${predicted}`, rows]));
  return (actual, predicted) => counts.get(`${actual} ${predicted}`) ?? 0;
}

export function ConfusionMatrix({ labels, cells, asTrained, onPick }: MatrixProps): ReactNode {
  const [now, before] = [counter(cells), counter(asTrained)];
  const totals = labels.map(() => 0);
  for (const { actual, rows } of cells) totals[actual]! += rows;
  const commonest = [...labels.keys()].sort((a, b) => totals[b]! - totals[a]!).slice(0, MOST_CLASSES);
  const shown = commonest.sort((a, b) => a - b);

  function cell(actual: number, predicted: number): ReactNode {
    const [rows, trained, total] = [now(actual, predicted), before(actual, predicted), totals[actual]!];
    const look = {
      className: classes('matrix-cell', actual === predicted && 'right', !rows && 'none'),
      style: { '--share': rows && 0.15 + (0.85 * rows) / total } as CSSProperties,
    };
    const content = (
      <>
        <strong>{formatCount(rows)}</strong>
        <small>
          {formatShare(rows, total)}
          {rows !== trained && ` · was ${formatCount(trained)}`}
        </small>
      </>
    );
    if (!onPick) return <div {...look}>{content}</div>;
    const name = `Actual ${labels[actual]}, predicted ${labels[predicted]}`;
    const pick = (): void => onPick(labels[actual]!, labels[predicted]!);
    return (
      <button type="button" {...look} title={name} disabled={!rows} onClick={pick}>
        <span className="unseen">{name}: </span>
        {content}
      </button>
    );
  }

  return (
    <div className="matrix-place">
      <table className="matrix">
        <thead>
          <tr>
            <td />
            <th scope="colgroup" colSpan={shown.length}>
              <span className="faint">Predicted</span>
            </th>
          </tr>
          <tr>
            <th scope="col">
              <span className="faint">Actual</span>
            </th>
            {shown.map((index) => (
              <th key={index} scope="col" title={labels[index]} style={{ width: `${100 / shown.length}%` }}>
                {labels[index]}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {shown.map((actual) => (
            <tr key={actual}>
              <th scope="row" title={labels[actual]}>
                {labels[actual]}
              </th>
              {shown.map((predicted) => (
                <td key={predicted}>{cell(actual, predicted)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {labels.length > shown.length && (
        <p className="faint small">Only the {MOST_CLASSES} commonest classes are shown.</p>
      )}
    </div>
  );
}
