import type { BoundColumn } from '../dataset/bind';
import type { Batch, Cells } from '../dataset/dataset';
import type { InputField } from '../plan/plan';
import type { Project } from '../project/project';
import type { TreatedColumn } from '../score/scores';
import { treatColumn } from '../score/treat';
import { isText, valueAt } from '../score/values';
import type { BuiltModel, ModelField } from '../sources/built-model';
import { perBatch } from './table';

/** One field's cells before and after its treatments, each batch made when it is first asked for. */
export interface TreatedField {
  field: InputField;
  cells(batch: Batch): Cells;
  treated(batch: Batch): TreatedColumn;
}

export function treatedField(field: InputField, bound: BoundColumn): TreatedField {
  const cells = perBatch(bound.cells);
  return { field, cells, treated: perBatch((batch) => treatColumn(field, cells(batch))) };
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

export function pickRows({ values, states, problems }: TreatedColumn, rows: ArrayLike<number>): TreatedColumn {
  const picked = isText(values) ? new Int32Array(rows.length) : new Float64Array(rows.length);
  const from = isText(values) ? values.codes : values;
  const pickedStates = new Uint8Array(rows.length);
  const pickedProblems = new Map<number, string>();
  for (let at = 0; at < rows.length; at++) {
    const row = rows[at]!;
    picked[at] = from[row]!;
    pickedStates[at] = states[row]!;
    if (states[row] && problems.has(row)) pickedProblems.set(at, problems.get(row)!);
  }
  return {
    values: isText(values) ? { codes: picked as Int32Array, texts: values.texts } : (picked as Float64Array),
    states: pickedStates,
    problems: pickedProblems,
  };
}

const caught = new WeakMap<TreatedColumn, Int32Array>();

/** The rows whose cell is missing, invalid or an outlier. They are few, and most columns outlive a change. */
export function caughtRows(column: TreatedColumn): Int32Array {
  return caught.get(column) ?? caught.set(column, markedRows(column.states)).get(column)!;
}

export function countMarked(marks: Uint8Array): number {
  let count = 0;
  for (let row = 0; row < marks.length; row++) count += +(marks[row] !== 0);
  return count;
}

export function markedRows(marks: Uint8Array): Int32Array {
  const rows = new Int32Array(countMarked(marks));
  for (let row = 0, at = 0; at < rows.length; row++) if (marks[row]) rows[at++] = row;
  return rows;
}

/** Whether a cell fares differently under two sets of treatments. `trained` is absent for a field that nothing read. */
export function treatedDifferently(chosen: TreatedColumn, trained: TreatedColumn | undefined, row: number): boolean {
  if (!chosen.states[row] && !trained?.states[row]) return false;
  const anyRejected = chosen.problems.size > 0 || (trained !== undefined && trained.problems.size > 0);
  if (anyRejected && chosen.problems.get(row) !== trained?.problems.get(row)) return true;
  return trained !== undefined && !Object.is(valueAt(chosen.values, row), valueAt(trained.values, row));
}
