import { expect, test } from 'vitest';
import { add, call, isIn, when } from '../plan/compose';
import type { Expr } from '../plan/expression';
import { evaluateExpr } from './evaluate';
import { FORMULAS } from './fast/column-kernel';
import { COLUMN_FUNCTIONS } from './number-functions';
import type { ColumnFunctionName } from './number-functions';
import { LEAST_ROWS_FOR_KERNEL, Scratch } from './scratch';

const x: Expr = { op: 'input', type: 'number', name: 'x' };
const evaluate = (expr: Expr, values: number[]) => [
  ...(evaluateExpr(expr, values.length, () => Float64Array.from(values)) as Float64Array),
];
const repeated = (values: number[], times: number) => Array.from({ length: times }, () => values).flat();

const EDGES = [NaN, 0, -0, 1, -1, 2, 0.1, 1 + 2 ** -24, 2 ** -150, 5e-324, 3.4028235677973366e38, Infinity, -Infinity];

test.each(Object.keys(FORMULAS) as ColumnFunctionName[])('the kernel’s %s equals the plain one bit for bit', (name) => {
  const length = EDGES.length ** 3;
  const [a, b, c] = [0, 1, 2].map((digit) =>
    Float64Array.from({ length }, (_, row) => EDGES[Math.floor(row / EDGES.length ** digit) % EDGES.length]!),
  );
  const plain = new Float64Array(length);
  COLUMN_FUNCTIONS[name]!(plain, a!, b!, c!);
  const scratch = new Scratch(length);
  const quick = scratch.apply(name, [a!, b!, c!]);
  const kept = scratch.releaseAllBut(quick);
  expect(kept, 'it ran in the kernel’s memory').not.toBe(quick);
  expect([...kept]).toEqual([...plain]);
});

test.each([1, LEAST_ROWS_FOR_KERNEL])('a result outlives the evaluations after it (%i times the rows)', (times) => {
  const expr = when(isIn(x, [1, 1, 2]), add(call('abs', x), 10), call('/', 1, -0));
  const first = evaluateExpr(expr, 4 * times, () => Float64Array.from(repeated([1, 2, 3, NaN], times)));
  expect(evaluate(call('/', x, 0), repeated([1, -1, 0], times))).toEqual(repeated([Infinity, -Infinity, NaN], times));
  expect([...(first as Float64Array)]).toEqual(repeated([11, 12, -Infinity, -Infinity], times));
});

test('an expression with more parts than the kernel’s memory holds is still right', () => {
  const terms = Array.from({ length: 700 }, (_, index) => call('*', x, index + 2));
  const weight = (700 * 703) / 2;
  expect(evaluate(call('sum', ...terms), repeated([1, 3], 4096))).toEqual(repeated([weight, 3 * weight], 4096));
});

test('lent results keep apart, also once there is no room for more', () => {
  const [lender, column] = [new Scratch(8191), new Float64Array(8191).fill(1)];
  const offsets = Array.from({ length: 600 }, (_, index) => index + 1);
  const results = offsets.map((by) => evaluateExpr(add(x, by), column.length, () => column, lender) as Float64Array);
  expect(results.map((result) => [result[0], result.at(-1)])).toEqual(offsets.map((by) => [by + 1, by + 1]));
  lender.release();
});
