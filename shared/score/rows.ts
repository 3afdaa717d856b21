// Some of a batch's rows: as a mark per row, as a list, and picked out of a column.
import type { TreatedColumn } from './scores';
import { isText } from './values';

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
