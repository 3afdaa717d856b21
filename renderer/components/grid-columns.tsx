// The columns of a DataGrid: which are in view, and where.
import { useVirtualizer } from '@tanstack/react-virtual';
import { memo, useLayoutEffect, useMemo } from 'react';
import type { HTMLAttributes, ReactNode, RefObject } from 'react';
import { classes } from './classes';
import type { SortOrder } from './SortButton';

export interface GridColumn {
  width: number;
  header: ReactNode;
  end?: boolean;
  order?: SortOrder;
  /** Draws a line at its left. */
  divided?: boolean;
}

export type GridCell = (position: number, column: number) => ReactNode;

interface PlacedColumn {
  index: number;
  attributes: HTMLAttributes<HTMLElement>;
}

interface ColumnsInView {
  placed: PlacedColumn[];
  /** Counted from the first column that is not pinned, `end` excluded. */
  start: number;
  end: number;
  /** Of all the columns together. */
  width: number;
}

/** A column's width for a heading and cells of so many characters, each as wide as a digit. */
export function widthFor(heading: string, longestCell: number): number {
  return Math.round(Math.max(64, Math.min(240, Math.max(heading.length * 6.9 + 14, longestCell * 8.2) + 22)));
}

function place({ width, end, divided }: GridColumn, index: number, left: number, pinned: number): PlacedColumn {
  const className = classes(
    'table-cell',
    end && 'end',
    divided && 'divided',
    index < pinned && 'pinned',
    index === pinned - 1 && 'last-pinned',
  );
  return { index, attributes: { className, style: { left, width }, 'aria-colindex': index + 1 } };
}

export function useColumnsInView(
  scroller: RefObject<HTMLElement | null>,
  columns: GridColumn[],
  pinned: number,
): ColumnsInView {
  const lefts = useMemo(() => {
    const sums = [0];
    for (const { width } of columns) sums.push(sums.at(-1)! + width);
    return sums;
  }, [columns]);
  const across = useVirtualizer({
    horizontal: true,
    count: columns.length - pinned,
    paddingStart: lefts[pinned],
    getScrollElement: () => scroller.current,
    estimateSize: (index) => columns[pinned + index]!.width,
    overscan: 2,
  });
  useLayoutEffect(() => across.measure(), [across, columns]);

  const loose = across.getVirtualItems();
  const [start, end] = [loose[0]?.index ?? 0, (loose.at(-1)?.index ?? -1) + 1];
  const placed = useMemo(() => {
    const placeAll = (from: number, to: number): PlacedColumn[] =>
      columns.slice(from, to).map((column, at) => place(column, from + at, lefts[from + at]!, pinned));
    return [...placeAll(0, pinned), ...placeAll(pinned + start, pinned + end)];
  }, [columns, lefts, pinned, start, end]);
  return { placed, start, end, width: lefts.at(-1)! };
}

interface RowCellsProps {
  position: number;
  placed: PlacedColumn[];
  cell: GridCell;
}

/** Memoised, so that scrolling renders only the rows that come into view. */
export const RowCells = memo(function RowCells({ position, placed, cell }: RowCellsProps): ReactNode {
  return placed.map(({ index, attributes }) => (
    <div key={index} role="gridcell" {...attributes}>
      {cell(position, index)}
    </div>
  ));
});
