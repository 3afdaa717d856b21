import type { Outcome } from '../../../shared/inspect/metrics/evaluation';
import { formatCount, formatShare } from '../../text/numbers';

/** What a cell shows: its rows, or their share of the actual or of the predicted class. */
export type MatrixScale = 'counts' | 'actual' | 'predicted';

export interface Matrix {
  rowsIn(actual: number, predicted: number): number;
  /** By class. */
  totals: { actual: number[]; predicted: number[] };
  rows: number;
}

export function matrixOf(cells: Outcome[], classes: number): Matrix {
  const counts = new Map(cells.map(({ actual, predicted, rows }) => [`${actual} ${predicted}`, rows]));
  const totals = { actual: new Array<number>(classes).fill(0), predicted: new Array<number>(classes).fill(0) };
  for (const { actual, predicted, rows } of cells) {
    totals.actual[actual]! += rows;
    totals.predicted[predicted]! += rows;
  }
  return {
    rowsIn: (actual, predicted) => counts.get(`${actual} ${predicted}`) ?? 0,
    totals,
    rows: totals.actual.reduce((sum, rows) => sum + rows, 0),
  };
}

/** A cell's figure, and the share that shades it. A class without rows has no shares. */
export function cellOf(
  { rowsIn, totals }: Matrix,
  scale: MatrixScale,
  actual: number,
  predicted: number,
): { text: string; share: number } {
  const rows = rowsIn(actual, predicted);
  const whole = scale === 'predicted' ? totals.predicted[predicted]! : totals.actual[actual]!;
  const text = scale === 'counts' ? formatCount(rows) : whole ? formatShare(rows, whole) : '–';
  return { text, share: rows && rows / whole };
}
