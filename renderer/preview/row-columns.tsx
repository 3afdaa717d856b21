// The columns of the table of predictions: what each is called, how it sorts and what it shows of a row.
import type { ReactNode } from 'react';
import type { ErrorMeasure } from '../../shared/inspect/metrics/error-measures';
import type { SortKey } from '../../shared/ipc/engine';
import type { InputField } from '../../shared/plan/plan';
import type { Overview, RowView } from '../../shared/session/views';
import { widthFor } from '../components/grid-columns';
import { isNumeric } from '../text/fields';
import { formatCount, formatPercent } from '../text/numbers';
import { ActualCell, AsTrainedCell, InputCell, PredictionCell, ProbabilityCell } from './cells';
import type { DataColumnChoice } from './data-columns';

export interface RowColumn {
  title: string;
  width: number;
  end?: boolean;
  sortKey?: SortKey;
  divided?: boolean;
  cell: (row: RowView) => ReactNode;
}

export interface Layout {
  overview: Overview;
  shown: DataColumnChoice[];
  /** Shows the result as trained beside each prediction. */
  comparing: boolean;
  /** Shows why rows are rejected, in place of their probabilities. */
  explaining: boolean;
  shownClass: string | null | undefined;
  shownError: ErrorMeasure | undefined;
  /** Writes a predicted number, with the same decimals in every row. */
  format: (value: number) => string;
}

const longest = (values: readonly unknown[]): number =>
  values.slice(0, 200).reduce<number>((most, value) => Math.max(most, String(value).length), 0);

function inputColumn({ name, type, levels, missing, invalid, outliers }: InputField): RowColumn {
  // A replaced cell shows two values.
  const replaces =
    'value' in missing || 'value' in invalid || invalid.treat === 'asMissing' || outliers.treat !== 'asIs';
  const characters = isNumeric(type) ? 8 : levels ? Math.min(20, longest(levels) + 1) : 14;
  const width = widthFor(name, characters + (replaces ? 9 : 0));
  return {
    title: name,
    width,
    end: isNumeric(type),
    sortKey: { by: 'field', name },
    cell: ({ cells }) => <InputCell cell={cells.get(name)} />,
  };
}

function dataColumn(column: DataColumnChoice, position: number): RowColumn {
  const divided = position === 0;
  if ('field' in column) return { ...inputColumn(column.field), divided };
  const { name, index, numeric } = column;
  return {
    title: name,
    width: widthFor(name, 12),
    end: numeric,
    sortKey: { by: 'column', index },
    divided,
    cell: ({ texts }) => <span className="clip">{texts.get(index)}</span>,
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
        width: widthFor(title, 10),
        end: true,
        sortKey: { by: 'probability', index },
        cell: (row) => <ProbabilityCell row={row} index={index} />,
      },
    ];
  });
}

export const ERROR_TITLES: Record<ErrorMeasure, string> = {
  signed: 'Error',
  absolute: 'Absolute error',
  relative: 'Relative error',
};

export function hasErrors({ target, result }: Overview): boolean {
  return target !== undefined && !result.labels && result.predictions.length === 1;
}

function errorColumn(measure: ErrorMeasure, format: Layout['format']): RowColumn {
  const title = ERROR_TITLES[measure];
  return {
    title,
    width: widthFor(title, 10),
    end: true,
    sortKey: { by: 'error', measure },
    cell: ({ errors }) => {
      const error = errors?.[measure] ?? NaN;
      if (Number.isNaN(error)) return null;
      const sign = error > 0 && measure !== 'absolute' ? '+' : '';
      return sign + (measure === 'relative' ? formatPercent(error) : format(error));
    },
  };
}

export function rowColumns(layout: Layout): RowColumn[] {
  const { overview, shown, comparing, explaining, shownError, format } = layout;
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
      cell: (row) => <PredictionCell row={row} index={index} format={format} />,
    });
  });
  if (comparing) {
    columns.push({
      title: 'As trained',
      width: valueWidth('As trained') + 12,
      end,
      cell: (row) => <AsTrainedCell row={row} labels={labels} format={format} />,
    });
  }
  if (overview.target !== undefined) {
    columns.push({
      title: 'Actual',
      width: valueWidth('Actual'),
      end,
      sortKey: { by: 'actual' },
      cell: (row) => <ActualCell row={row} format={format} />,
    });
    if (shownError && hasErrors(overview)) columns.push(errorColumn(shownError, format));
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

  return [...columns, ...(explaining ? [reason] : probabilityColumns(layout)), ...shown.map(dataColumn)];
}
