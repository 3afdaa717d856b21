import { lazyEach } from '../../lazy';
import type { Batch, Cells, VectorCells } from '../dataset';
import { vectorsOfTexts } from '../vectors/vector-text';

const BATCH_ROWS = 8192;
const BATCH_CELLS = 2 ** 21;

/** Enough rows to keep the scorer's loops long, and few enough that a wide batch stays small. */
export function batchRows(width: number): number {
  return Math.max(1, Math.min(BATCH_ROWS, Math.floor(BATCH_CELLS / width)));
}

/** A batch that makes each column when it is first asked for. Vectors are read from the cells' text by default. */
export function batchOf(
  start: number,
  length: number,
  makeCells: (column: number) => Cells,
  makeVectors?: (column: number) => VectorCells | undefined,
): Batch {
  const cells = lazyEach(makeCells);
  const vectors = lazyEach((column: number) => makeVectors?.(column) ?? vectorsOfTexts(length, cells(column)));
  return { start, length, cells, vectors };
}
