import type { BoundColumn } from '../dataset/bind';
import type { Batch, Cells } from '../dataset/dataset';
import { lazyEach } from '../lazy';
import type { InputField } from '../plan/plan';
import type { Project } from '../project/project';
import { markedRows } from '../score/rows';
import type { TreatedColumn } from '../score/scores';
import { treatColumn } from '../score/treat';
import { valueAt } from '../score/values';
import type { BuiltModel, ModelField } from '../sources/built-model';

/** One field's cells before and after its treatments, each batch made when it is first asked for. */
export interface TreatedField {
  field: InputField;
  cells(batch: Batch): Cells;
  treated(batch: Batch): TreatedColumn;
}

export function treatedField(field: InputField, bound: BoundColumn): TreatedField {
  const cells = lazyEach(bound.cells);
  return { field, cells, treated: lazyEach((batch: Batch) => treatColumn(field, cells(batch))) };
}

/** Equal for two fields of one dataset exactly when they give the same treated cells. */
export function keyOfField(
  { field, trained }: ModelField,
  bound: BoundColumn,
  { slots }: BuiltModel,
  { data }: Project,
): string {
  const vector = bound.by === 'slot' && [slots, data?.firstIndex, data?.absent];
  return JSON.stringify([field, bound.columns, trained.slots, vector]);
}

const caught = new WeakMap<TreatedColumn, Int32Array>();

/** The rows whose cell is missing, invalid or an outlier. They are few, and most columns outlive a change. */
export function caughtRows(column: TreatedColumn): Int32Array {
  return caught.get(column) ?? caught.set(column, markedRows(column.states)).get(column)!;
}

/** Whether a cell fares differently under two sets of treatments. `trained` is absent for a field that nothing read. */
export function treatedDifferently(chosen: TreatedColumn, trained: TreatedColumn | undefined, row: number): boolean {
  if (!chosen.states[row] && !trained?.states[row]) return false;
  const anyRejected = chosen.problems.size > 0 || (trained !== undefined && trained.problems.size > 0);
  if (anyRejected && chosen.problems.get(row) !== trained?.problems.get(row)) return true;
  return trained !== undefined && !Object.is(valueAt(chosen.values, row), valueAt(trained.values, row));
}
