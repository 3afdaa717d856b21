// A dataset is columns, read in batches. A cell keeps its raw text until a field gives it a type.
import type { Watch } from '../progress';

/** Text with each distinct value stored once. Code -1 is an empty or null cell. */
export interface CodedText {
  codes: Int32Array;
  texts: string[];
}

/** One column of one batch. Callers do not change what they are given, so it may be cached. */
export interface Cells {
  /** The cell as written, or null if it is empty, null or a stored NaN. */
  text(row: number): string | null;
  /** Every cell as a number in the column's style, `true` and `false` being 1 and 0. NaN where it is not one. */
  numbers(): Float64Array;
  coded(): CodedText;
}

/** A column of LibSVM rows, Spark vectors or `index:value` arrays, in one batch. */
export interface VectorCells {
  /** The entries with this index, as the file counts it. A row that has none holds `absent` (NaN is missing). */
  entry(index: number, absent: number): Cells;
}

export interface Batch {
  /** The number of rows before this batch. */
  start: number;
  length: number;
  /** For a vector column, the cells give its text. */
  cells(column: number): Cells;
  vectors(column: number): VectorCells;
}

export interface DataColumn {
  name: string;
  /** Set where each cell holds a whole vector. */
  vector?: 'libsvm' | 'spark' | 'index:value';
  /** The type that the file stores, or else the narrowest that fits the rows read so far. */
  type: 'integer' | 'float' | 'double' | 'string' | 'boolean';
}

export interface Dataset {
  path: string;
  /** For the analyst: "CSV, UTF-8, separated by semicolons". */
  description: string;
  columns: DataColumn[];
  /** Reads from the first row, each time it is called. */
  batches(watch?: Watch): AsyncIterable<Batch>;
}
