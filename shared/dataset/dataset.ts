// A dataset is columns, read in batches. A cell keeps its raw text until a field gives it a type.
import type { Watch } from '../progress';
import type { ReadingOptions } from '../project/data-options';
import type { ChunkSettings } from './text/batch-of-chunk';
import type { Chunk } from './text/chunks';

/** Text with each distinct value stored once. Code -1 is an empty or null cell. */
export interface CodedText {
  codes: Int32Array;
  texts: string[];
}

/** One column of one batch. Callers do not change what they are given, so it may be cached. */
export interface Cells {
  /** The cell as written, or null if it is empty, null or a stored NaN. */
  text(row: number): string | null;
  /**
   * Every cell as a number in the column's style, `true` and `false` being 1 and 0. NaN where it is not one.
   * Throws an InputError where the style is in doubt, so only a field that wants numbers asks for them.
   */
  numbers(): Float64Array;
  coded(): CodedText;
  /** True where every cell is known to be a number or empty, so that a NaN needs no look at its text. */
  readonly onlyNumbers?: boolean;
}

/** A column of LibSVM rows, Spark vectors or `index:value` arrays, in one batch. */
export interface VectorCells {
  /** The entries with this index, as the file counts it. A row that has none holds `absent` (NaN is missing). */
  entry(index: number, absent: number): Cells;
  /** The lengths that the rows declare, each once. Only Spark's vectors declare one. */
  sizes: readonly number[];
}

export interface Batch {
  /** The number of rows before this batch. */
  start: number;
  length: number;
  /** For a vector column, the cells give its text. */
  cells(column: number): Cells;
  vectors(column: number): VectorCells;
  /** What was odd about these rows. `keepWarnings` adds it to the dataset's warnings. */
  warnings?: string[];
}

export interface DecimalDigits {
  precision: number;
  /** How many of them follow the point. */
  scale: number;
}

export interface DataColumn {
  name: string;
  /** Set where each cell holds a whole vector. */
  vector?: 'libsvm' | 'spark' | 'index:value' | 'array';
  /** The lowest and the highest index in the first rows of a vector column. */
  indices?: [lowest: number, highest: number];
  /** The type that the file stores, or else the narrowest that fits the first rows. */
  type: 'integer' | 'float' | 'double' | 'string' | 'boolean';
  /** Set where the file stores decimals, which are integers or doubles by `type`. */
  digits?: DecimalDigits;
  /** Set where the first rows were whole numbers, booleans or empty, so that later ones may need another type. */
  tentative?: boolean;
  /** The decimal mark of a column that is stored as text. */
  decimal?: '.' | ',';
  /** Why its numbers could be misread, as whole sentences. It matters only if a field reads them. */
  doubt?: string;
}

/** What is known of a dataset once it is open, as plain data. */
export interface DatasetOutline {
  path: string;
  format: 'delimited' | 'libsvm' | 'parquet' | 'excel';
  /** For the analyst: "CSV, UTF-8, separated by semicolons". */
  description: string;
  /** Every option that means something for this file, as chosen or else as detected. */
  reading: ReadingOptions;
  /** A workbook's sheets. */
  sheets?: string[];
  columns: DataColumn[];
  /** The columns that a partitioned folder holds only in names such as `year=2024`. They are not read. */
  partitionedBy?: string[];
  /** What the analyst should know about the reading, as whole sentences. Reading the rows can add to it. */
  warnings: string[];
}

/** A text file's batches before they are parsed, for `batchOfChunk` to finish on any thread. */
export interface Chunked {
  settings: ChunkSettings;
  chunks(watch?: Watch): AsyncIterable<Chunk>;
}

export interface Dataset extends DatasetOutline {
  /** Reads from the first row, each time it is called. Given `wanted`, the other columns may be left unread. */
  batches(watch?: Watch, wanted?: ReadonlySet<number>): AsyncIterable<Batch>;
  /** Set under a row limit. `cut` turns true once reading has left a row out. */
  limited?: { whole: Dataset; cut: boolean };
  chunked?: Chunked;
}

export function outlineOf({ path, format, description, reading, sheets, columns, warnings }: Dataset): DatasetOutline {
  return { path, format, description, reading, sheets, columns, warnings };
}
