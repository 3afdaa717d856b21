import { expect, test } from 'vitest';
import { add, call, isIn, when } from '../plan/compose';
import type { Expr } from '../plan/expression';
import { evaluateExpr } from './evaluate';

const x: Expr = { op: 'input', type: 'number', name: 'x' };
const evaluate = (expr: Expr, values: number[]) => evaluateExpr(expr, values.length, () => Float64Array.from(values));

test('a result outlives the evaluations after it, longer and shorter', () => {
  const expr = when(isIn(x, [1, 1, 2]), add(call('abs', x), 10), call('/', 1, -0));
  const first = evaluate(expr, [1, 2, 3, NaN]);
  const later = [evaluate(expr, [5]), evaluate(call('/', x, 0), [1, 1, 1, 1, 1])];
  expect([first, ...later].map((values) => [...(values as Float64Array)])).toEqual([
    [11, 12, -Infinity, -Infinity],
    [-Infinity],
    [Infinity, Infinity, Infinity, Infinity, Infinity],
  ]);
});
