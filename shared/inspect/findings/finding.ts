import type { Cells } from '../../dataset/dataset';
import type { RowFilter } from '../../ipc/engine';
import type { FieldOptions } from '../../project/field-options';
import type { ModelOptions } from '../../project/model-options';
import type { Scores, TreatedColumn } from '../../score/scores';

/** Entries to lay over the project. */
export interface Remedy {
  label: string;
  model?: Partial<ModelOptions>;
  fields?: Record<string, FieldOptions>;
}

export interface FieldDetail {
  field: string;
  rows?: number;
  /** The values at fault, or the first few. */
  values?: (string | number)[];
}

export interface Finding {
  code: string;
  /** A warning is something to decide on before exporting. A note is worth knowing. */
  severity: 'warning' | 'note';
  title: string;
  /** Whole sentences. */
  message: string;
  fields: string[];
  /** How many of the dataset's rows it touches. */
  rows?: number;
  /** One for each of `fields`. */
  details: FieldDetail[];
  remedy?: Remedy;
  /** The filter of the preview that lists its rows. */
  filter?: RowFilter;
  /** Where only training again cures it: the lines to copy. */
  retraining?: { scala: string; python: string };
}

/** One batch on its way through the model. `cells` and `columns` follow the Plan's inputs. */
export interface ExaminedRows {
  cells(input: number): Cells;
  columns: TreatedColumn[];
  scores: Scores;
}

/** Sees every batch once and keeps only counts, so that a dataset need not fit in memory. */
export interface Check {
  add(rows: ExaminedRows): void;
  findings(): Finding[];
}

export function concerning(details: FieldDetail[]): Pick<Finding, 'fields' | 'details'> {
  return { fields: details.map(({ field }) => field), details };
}
