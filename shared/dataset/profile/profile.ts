import type { Scalar } from '../../plan/expression';
import type { DataColumn } from '../dataset';

export interface NumberSummary {
  min: number;
  max: number;
  mean: number;
  median: number;
  /** Counts in bins of equal width from `min` to `max`. A short run of whole numbers has one bin for each. */
  bins: number[];
}

/** One column over every row, as plain data. `valid`, `missing` and `invalid` add up to the number of rows. */
export interface Profile {
  valid: number;
  missing: number;
  invalid: number;
  /** They are among the valid cells, and in every statistic. */
  outliers: number;
  /** The number of different valid values. Absent where text has too many to count. */
  distinct?: number;
  /** How many of those occur just once. */
  unique?: number;
  /** Of the finite values, where there are any. */
  numbers?: NumberSummary;
  /** The most frequent valid values, most frequent first. */
  top: { value: Scalar; count: number }[];
  /** The first few different invalid cells. */
  invalidExamples: string[];
  /** The narrowest type of the cells that are not missing, if there are any. */
  type?: DataColumn['type'];
}
