import type { ReactNode } from 'react';
import type { Overview, RowResult, RowView } from '../../shared/session/views';
import { formatValue } from '../text/fields';
import { countOf, formatCount } from '../text/numbers';

function describeResult({ predictions, probabilities, problem }: RowResult, labels: string[] | undefined): string {
  if (problem) return `rejected. ${problem}`;
  const probability = probabilities[labels?.indexOf(predictions[0] as string) ?? -1];
  return `${predictions.map(formatValue).join(', ')}${probability === undefined ? '' : `, with probability ${probability.toFixed(4)}`}.`;
}

interface RowsFooterProps {
  total: number | undefined;
  row: RowView | undefined;
  overview: Overview;
}

/** The selected row in words, and a key to the marks. */
export function RowsFooter({ total, row, overview: { result } }: RowsFooterProps): ReactNode {
  const before = row?.asTrained ? ` As trained: ${describeResult(row.asTrained, result.labels)}` : '';
  const text = row
    ? `Row ${formatCount(row.index + 1)}: ${describeResult(row, result.labels)}${before}`
    : total !== undefined && countOf(total, 'row');
  return (
    <div className="rows-footer row">
      <p className="clip grow number" role="status" title={text || undefined}>
        {text}
      </p>
      <span className="changed-mark" /> Changed
      <span className="treated missing">Missing</span>
      <span className="treated invalid">Invalid</span>
      <span className="treated outlier">Outlier</span>
    </div>
  );
}
