import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import type { Scalar } from '../../../plan/expression';
import type { FieldType } from '../../../plan/plan';
import { isNotANumber } from '../frame/column';
import { applyStages, evaluateRows, savedStage } from './testing/run-stages';

type Recorded = Scalar | null | { number: string } | { fails: true };

interface Recording {
  version: string;
  columns: Record<string, string>;
  rows: (Scalar | null)[][];
  records: [expression: string, values: Recorded[]][];
}

/** Java and JavaScript may differ in the last bit of these. Everything else must be equal. */
const TRANSCENDENTAL = /\b(?:POW|EXP|LN|LOG|A?SIN|A?COS|A?TAN)/;

function expected(value: Recorded, exactly: boolean): unknown {
  if (typeof value === 'boolean') return Number(value);
  if (value !== null && typeof value === 'object') return 'fails' in value ? 'rejected' : Number(value.number);
  if (typeof value !== 'number') return value;
  return exactly || !value ? value + 0 : expect.closeTo(value, 14 - Math.ceil(Math.log10(Math.abs(value))));
}

describe.each([3, 4])('expressions as Spark %i evaluates them', (major) => {
  const recording = JSON.parse(readFileSync(`e2e/fixtures/sql/expressions-${major}.json`, 'utf8')) as Recording;
  const columns = Object.entries(recording.columns).map(([name, type]) => ({
    name,
    type: (type === 'int' ? 'integer' : type) as FieldType,
  }));
  const table = { columns, rows: recording.rows };

  it.each(recording.records)('%s', (expression, values) => {
    const statement = `SELECT ${expression} AS result FROM __THIS__`;
    const frame = applyStages([savedStage('SQLTransformer', { statement }, recording.version)], table);
    const column = frame.scalar('result');
    const actual = evaluateRows(frame, [column.value, isNotANumber(column)], table).map((row) => {
      if (typeof row === 'string') return 'rejected';
      const [value, isNaN] = row;
      return isNaN ? NaN : typeof value === 'number' ? value + 0 : value;
    });
    expect(actual).toEqual(values.map((value) => expected(value, !TRANSCENDENTAL.test(expression))));
  });
});
