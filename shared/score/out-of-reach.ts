// Most rejections guard against a number too large for float32, which hardly any batch holds. One pass rules that out,
// where evaluating the condition would take four.
import { isRef } from '../plan/expression';
import type { Expr } from '../plan/expression';
import type { Evaluate } from './evaluate';

function reaches(values: Float64Array, size: number): boolean {
  for (let row = 0; row < values.length; row++) if (Math.abs(values[row]!) >= size) return true;
  return false;
}

/** True only if the condition is `abs(field) >= constant`, and holds in no row. */
export function isOutOfReach(condition: Expr, evaluate: Evaluate): boolean {
  if (condition.op !== 'call' || condition.fn !== 'greaterOrEqual') return false;
  const [size, bound] = condition.args as [Expr, Expr];
  if (size.op !== 'call' || size.fn !== 'abs' || !isRef(size.args[0]!) || bound.op !== 'constant') return false;
  return !reaches(evaluate(size.args[0]) as Float64Array, Number(bound.value));
}
