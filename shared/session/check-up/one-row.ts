import type { Batch } from '../../dataset/dataset';
import { InputError } from '../../problem';
import { pickRows } from '../../score/rows';
import type { TreatedColumn } from '../../score/scores';
import type { Run } from '../session';
import { groupRows } from '../table';

export interface OneRow {
  /** Its place in the dataset, and in its batch. */
  row: number;
  batch: Batch;
  at: number;
  /** Of one row each. */
  columns: TreatedColumn[];
}

/** A row past the end, as after a change of dataset, stands for the last. */
export function oneRow({ table, scoring }: Run, wanted: number): OneRow {
  if (!table.rows) throw new InputError({ cause: 'The dataset has no rows.', remedy: 'Choose one that has some.' });
  const row = Math.min(wanted, table.rows - 1);
  const { batch, rows } = groupRows(table, [row])[0]!;
  return { row, batch, at: rows[0]!, columns: scoring.columns(batch).map((column) => pickRows(column, rows)) };
}
