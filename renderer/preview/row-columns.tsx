// The columns of the table of predictions: what each is called, how it sorts and what it shows of a row.
import type { ReactNode } from 'react';
import type { SortKey } from '../../shared/ipc/engine';
import type { InputField } from '../../shared/plan/plan';
import type { Overview, RowView } from '../../shared/session/views';
import { widthFor } from '../components/DataGrid';
import { isNumeric } from '../text/fields';
import { formatCount } from '../text/numbers';
import { ActualCell, InputCell, PredictionCell, ProbabilityCell } from './cells';

export interface RowColumn {
  title: string;
  width: number;
  end?: boolean;
  sortKey?: SortKey;
  /** The field whose cells it needs. */
  field?: string;
  cell: (row: RowView) => ReactNode;
}

export interface Layout {
  overview: Overview;
  /** Shows the result as trained beside each prediction. */
  comparing: boolean;
  /** Shows why rows are rejected, in place of their probabilities. */
  explaining: boolean;
  shownClass: string | null | undefined;
  /** Writes a predicted number, with the same decimals in every row. */
  format: (value: number) => string;
}

const longest = (values: readonly unknown[]): number =>
  values.slice(0, 200).reduce<number>((most, value) => Math.max(most, String(value).length), 0);

function inputColumn({ name, type, levels }: InputField): RowColumn {
  const width = widthFor(name, isNumeric(type) ? 10 : Math.min(22, longest(levels ?? []) + 3 || 14));
  return {
    title: name,
    width: Math.max(width, 96),
    end: isNumeric(type),
    sortKey: { by: 'field', name },
    field: name,
    cell: ({ cells }) => <InputCell cell={cells.get(name)} />,
  };
}

function probabilityColumns({ overview: { result }, shownClass }: Layout): RowColumn[] {
  const known = shownClass === null || result.labels?.includes(shownClass as string);
  return result.probabilities.flatMap((_, index): RowColumn[] => {
    const label = result.labels![index]!;
    if (known && label !== shownClass) return [];
    const title = `P(${label})`;
    return [
      {
        title,
        width: widthFor(title, 9),
        end: true,
        sortKey: { by: 'probability', index },
        cell: (row) => <ProbabilityCell row={row} index={index} />,
      },
    ];
  });
}

export function rowColumns(layout: Layout): RowColumn[] {
  const { overview, comparing, explaining, format } = layout;
  const { labels, predictions } = overview.result;
  const end = !labels;
  const valueWidth = (title: string): number => widthFor(title, Math.max(10, longest(labels ?? []) + 3));
  const columns: RowColumn[] = [
    {
      title: 'Row',
      width: 72,
      end: true,
      cell: ({ index }) => <span className="row-number">{formatCount(index + 1)}</span>,
    },
  ];

  predictions.forEach((_, index) => {
    const title = predictions.length > 1 ? `Prediction ${index}` : 'Prediction';
    columns.push({
      title,
      width: valueWidth(title),
      end,
      sortKey: { by: 'prediction', index },
      cell: (row) => (
        <PredictionCell result={row} index={index} format={format} changed={row.asTrained !== undefined} />
      ),
    });
  });
  if (comparing) {
    columns.push({
      title: 'As trained',
      width: valueWidth('As trained'),
      end,
      cell: (row) => <PredictionCell result={row.asTrained ?? row} index={0} format={format} quiet />,
    });
  }
  if (overview.target !== undefined) {
    columns.push({
      title: 'Actual',
      width: valueWidth('Actual') - 12,
      end,
      sortKey: { by: 'actual' },
      cell: (row) => <ActualCell row={row} />,
    });
    if (!labels && predictions.length === 1) {
      columns.push({
        title: 'Error',
        width: 100,
        end,
        sortKey: { by: 'error' },
        cell: ({ error }) => error !== undefined && `${error > 0 ? '+' : ''}${format(error)}`,
      });
    }
  }
  const reason: RowColumn = {
    title: 'Reason',
    width: 440,
    cell: ({ problem }) => (
      <span className="clip" title={problem}>
        {problem}
      </span>
    ),
  };
  const inputs = overview.fields.filter(({ used }) => used).map(({ field }) => inputColumn(field));
  return [...columns, ...(explaining ? [reason] : probabilityColumns(layout)), ...inputs];
}
