import type { CodedText } from '../dataset/dataset';

/** A value for every row of a batch. Numbers and booleans (1 and 0) use NaN for missing. */
export type Values = Float64Array | CodedText;

/** What the door found in a cell. */
export const CellState = { valid: 0, missing: 1, invalid: 2, outlier: 3 } as const;

export interface TreatedColumn {
  values: Values;
  /** A CellState per row. */
  states: Uint8Array;
  /** The rows that the field's treatments reject, with the reason. */
  problems: Map<number, string>;
}

/** The results of one batch. A rejected row is NaN in every column. */
export interface Scores {
  length: number;
  /** One column per prediction of `resultColumns`. A class is given by its index. */
  predictions: Float64Array[];
  /** One column per class, or none. */
  probabilities: Float64Array[];
  /** Why each rejected row has no prediction, by its position in the batch. */
  problems: Map<number, string>;
}
