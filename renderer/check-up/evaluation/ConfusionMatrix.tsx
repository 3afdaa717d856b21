import type { CSSProperties, ReactNode } from 'react';
import type { Outcome } from '../../../shared/inspect/metrics/evaluation';
import { classes } from '../../components/classes';
import { countOf, formatCount } from '../../text/numbers';
import { cellOf, matrixOf } from './matrix';
import type { MatrixScale } from './matrix';

const MOST_CLASSES = 20;

export interface MatrixProps {
  labels: string[];
  cells: Outcome[];
  asTrained: Outcome[];
  scale: MatrixScale;
  /** Makes the cells buttons. */
  onPick?: (actual: string, predicted: string) => void;
}

export function ConfusionMatrix({ labels, cells, asTrained, scale, onPick }: MatrixProps): ReactNode {
  const [now, before] = [matrixOf(cells, labels.length), matrixOf(asTrained, labels.length)];
  const { totals } = now;
  const commonest = [...labels.keys()].sort((a, b) => totals.actual[b]! - totals.actual[a]!).slice(0, MOST_CLASSES);
  const shown = commonest.sort((a, b) => a - b);

  function cell(actual: number, predicted: number): ReactNode {
    const rows = now.rowsIn(actual, predicted);
    const { text, share } = cellOf(now, scale, actual, predicted);
    const trained = cellOf(before, scale, actual, predicted).text;
    const notes = [scale !== 'counts' && countOf(rows, 'row'), text !== trained && `was ${trained}`].filter(Boolean);
    const look = {
      className: classes('matrix-cell', actual === predicted && 'right', !rows && 'none'),
      style: { '--share': share && 0.15 + 0.85 * share } as CSSProperties,
    };
    const content = (
      <>
        <strong>{text}</strong>
        {notes.length > 0 && <small>{notes.join(' · ')}</small>}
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
      {labels.length > shown.length && (
        <p className="faint small">
          Only the {MOST_CLASSES} commonest classes are shown. The totals count every class.
        </p>
      )}
    </div>
  );
}
