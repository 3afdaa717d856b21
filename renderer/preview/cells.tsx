import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CellView, RowView } from '../../shared/session/views';
import { classes } from '../components/classes';
import { Badge } from '../components/Notice';
import { formatValue } from '../text/fields';
import { capitalise } from '../text/words';

type Format = (value: number) => string;

interface PredictionCellProps {
  row: RowView;
  index: number;
  format: Format;
}

const written = (value: string | number, format: Format): string => (typeof value === 'number' ? format(value) : value);

export function PredictionCell({
  row: { predictions, problem, asTrained },
  index,
  format,
}: PredictionCellProps): ReactNode {
  const value = predictions[index];
  return (
    <>
      <span className="clip prediction" title={problem ?? String(value)}>
        {value === undefined ? <Badge tone="bad">Rejected</Badge> : written(value, format)}
      </span>
      {asTrained && <span className="changed-mark" role="img" aria-label="Changed" title="Changed by a treatment" />}
    </>
  );
}

/** Empty where the treatments change nothing. A class comes with its own probability. */
export function AsTrainedCell({
  row: { asTrained },
  labels,
  format,
}: {
  row: RowView;
  labels?: string[];
  format: Format;
}): ReactNode {
  if (!asTrained) return null;
  const [value] = asTrained.predictions;
  const probability = asTrained.probabilities[labels?.indexOf(value as string) ?? -1];
  return (
    <>
      <span className="clip soft" title={asTrained.problem}>
        {value === undefined ? 'Rejected' : written(value, format)}
      </span>
      {probability !== undefined && <span className="faint number push">{probability.toFixed(4)}</span>}
    </>
  );
}

export function ProbabilityCell({ row, index }: { row: RowView; index: number }): ReactNode {
  const probability = row.probabilities[index];
  if (probability === undefined) return null;
  const before = row.asTrained?.probabilities[index];
  return (
    <span
      className="probability"
      title={before === undefined ? String(probability) : `${probability}; as trained, ${before}`}
    >
      <span className="probability-bar">
        <span style={{ width: `${100 * probability}%` }} />
      </span>
      {probability.toFixed(4)}
    </span>
  );
}

export function ActualCell({ row: { actual, wrong }, format }: { row: RowView; format: Format }): ReactNode {
  return (
    <>
      <span className={classes('clip', wrong ? 'wrong' : 'soft')}>{written(actual ?? '', format)}</span>
      {wrong && <X className="wrong-mark" role="img" aria-label="Wrong" />}
    </>
  );
}

/** A treated cell shows what was read and what the model gets. */
export function InputCell({ cell }: { cell: CellView | undefined }): ReactNode {
  if (!cell?.condition) return <span className="clip">{cell?.text}</span>;
  const { text, condition, becomes, rejects } = cell;
  const result = becomes === undefined ? undefined : becomes === null ? 'missing' : formatValue(becomes);
  const outcome = rejects ? 'rejects the row' : result === undefined ? 'is passed on' : `becomes ${result}`;
  return (
    <span className={`treated ${condition}`} title={`${capitalise(condition)}: ${text ?? 'an empty cell'} ${outcome}`}>
      {result === undefined ? (
        <span className="clip">{text ?? 'empty'}</span>
      ) : (
        <>
          {text !== null && <span className="clip">{text}</span>}→<strong className="clip">{result}</strong>
        </>
      )}
    </span>
  );
}
