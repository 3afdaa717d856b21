// The rows of a model table, whatever it was exported as.
import type { Problem } from '../../problem';

/** A row of `train_xgboost`. */
export interface BoosterRow {
  kind: 'booster';
  id?: string;
  /** Base91 of a deflated booster. */
  model: string;
  place: string;
}

/** A row of a linear learner. */
export interface WeightRow {
  kind: 'weight';
  feature: string;
  weight: number;
}

export type Row = BoosterRow | WeightRow;

export const EXPORT_AGAIN: Problem['remedy'] =
  'Export the table again from Hive or Spark, as TSV or Parquet, and do not pass it through a spreadsheet.';

/** A column's own name, without the table's in front of it as Hive prints it. */
export function columnName(heading: string): string {
  return heading
    .trim()
    .toLowerCase()
    .replace(/^\w+\./, '');
}

/** The positions of a linear table's columns, going by its header. */
export function weightColumns(headings: readonly string[]): { feature: number; weight: number } | undefined {
  const names = headings.map(columnName);
  const feature = names.indexOf('feature');
  // `avg(weight)` without an alias is called `avg(weight)` by Spark and `_c1` by Hive.
  const weight = names.findIndex((name) => /^(?:weight|\w+\(weight\)|_c1)$/.test(name));
  return feature >= 0 && weight >= 0 ? { feature, weight } : undefined;
}
