import type { CSSProperties, ReactNode } from 'react';
import type { Outcome } from '../../../shared/inspect/metrics/evaluation';
import type { RowFilter } from '../../../shared/ipc/engine';
import { Button } from '../../components/Button';
import { classes } from '../../components/classes';
import { countOf, formatCount } from '../../text/numbers';
import { cellOf, matrixOf, shadesOf } from './matrix';
import type { MatrixScale } from './matrix';

const MOST_CLASSES = 20;

export interface MatrixProps {
  labels: string[];
  cells: Outcome[];
  asTrained: Outcome[];
  scale: MatrixScale;
  /** Makes the cells buttons. */
  onPick?: (filter: RowFilter) => void;
}

export function ConfusionMatrix({ labels, cells, asTrained, scale, onPick }: MatrixProps): ReactNode {
  const [now, before] = [matrixOf(cells, labels.length), matrixOf(asTrained, labels.length)];
  const { totals } = now;
  const commonest = [...labels.keys()].sort((a, b) => totals.actual[b]! - totals.actual[a]!).slice(0, MOST_CLASSES);
  const shown = commonest.sort((a, b) => a - b);
  const shadeOf = shadesOf(now, scale, shown);

  function cell(actual: number, predicted: number): ReactNode {
    const rows = now.rowsIn(actual, predicted);
    const { text } = cellOf(now, scale, actual, predicted);
    const trained = cellOf(before, scale, actual, predicted).text;
    const notes = [scale !== 'counts' && countOf(rows, 'row'), text !== trained && `was ${trained}`].filter(Boolean);
    const look = {
      className: classes('matrix-cell', actual === predicted && 'right', !rows && 'none'),
      style: { '--share': rows && 0.15 + 0.85 * shadeOf(actual, predicted) } as CSSProperties,
    };
    const content = (
      <>
        <strong>{text}</strong>
        {notes.length > 0 && <small>{notes.join(' · ')}</small>}
      </>
    );
    if (!onPick) return <div {...look}>{content}</div>;
    const name = `Actual ${labels[actual]}, predicted ${labels[predicted]}`;
    const pick = (): void => onPick({ keep: 'outcome', actual: labels[actual]!, predicted: labels[predicted]! });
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
            <td />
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
            <th scope="col" className="matrix-total">
              Total
            </th>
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
              <td className="matrix-total">{formatCount(totals.actual[actual]!)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th scope="row">Total</th>
            {shown.map((predicted) => (
              <td key={predicted}>{formatCount(totals.predicted[predicted]!)}</td>
            ))}
            <td className="matrix-total">{formatCount(now.rows)}</td>
          </tr>
        </tfoot>
      </table>
      {onPick && (
        <p className="row small matrix-links">
          <span className="faint">Choose a cell to see its rows, or</span>
          <Button look="link" disabled={!now.correct} onClick={() => onPick({ keep: 'correct' })}>
            all {formatCount(now.correct)} correct
          </Button>
          <span className="faint">or</span>
          <Button look="link" disabled={now.correct === now.rows} onClick={() => onPick({ keep: 'wrong' })}>
            all {formatCount(now.rows - now.correct)} wrong
          </Button>
        </p>
      )}
      {labels.length > shown.length && (
        <p className="faint small">
          Only the {MOST_CLASSES} commonest classes are shown. The totals count every class.
        </p>
      )}
    </div>
  );
}
