import type { Outcome } from '../../../shared/inspect/metrics/evaluation';
import { formatCount, formatShare } from '../../text/numbers';

/** What a cell shows: its rows, or their share of the actual or of the predicted class. */
export type MatrixScale = 'counts' | 'actual' | 'predicted';

export interface Matrix {
  rowsIn(actual: number, predicted: number): number;
  /** By class. */
  totals: { actual: number[]; predicted: number[] };
  rows: number;
  correct: number;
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
    correct: cells.reduce((sum, { actual, predicted, rows }) => (actual === predicted ? sum + rows : sum), 0),
  };
}

/** A cell's figure, as text and as a number. A class without rows has no shares. */
export function cellOf(
  { rowsIn, totals }: Matrix,
  scale: MatrixScale,
  actual: number,
  predicted: number,
): { text: string; value: number } {
  const rows = rowsIn(actual, predicted);
  const whole = scale === 'predicted' ? totals.predicted[predicted]! : totals.actual[actual]!;
  const text = scale === 'counts' ? formatCount(rows) : whole ? formatShare(rows, whole) : '–';
  return { text, value: scale === 'counts' ? rows : rows && rows / whole };
}

/** From 0 to 1. The diagonal and the errors have a scale each, or a good model's errors would all look alike. */
export function shadesOf(
  matrix: Matrix,
  scale: MatrixScale,
  shown: number[],
): (actual: number, predicted: number) => number {
  const valueOf = (actual: number, predicted: number): number => cellOf(matrix, scale, actual, predicted).value;
  const mostRight = Math.max(...shown.map((index) => valueOf(index, index)));
  const mostWrong = Math.max(...shown.flatMap((a) => shown.map((p) => (a === p ? 0 : valueOf(a, p)))));
  return (actual, predicted) => valueOf(actual, predicted) / ((actual === predicted ? mostRight : mostWrong) || 1);
}
