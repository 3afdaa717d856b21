import { add, call, divide, max, min, sum, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Compilation } from '../compilation';
import type { Element } from '../xml/element';

/**
 * In rising order, the first value at which the weights reach half of their sum. With `midpoint`, where they reach
 * exactly half, the mean of that value and the next. The Plan cannot sort, so each value is compared with all.
 */
export function medianOf(
  work: Compilation,
  values: Expr[],
  weights: Expr[],
  atHalf: 'lower' | 'midpoint',
  at: Element,
): Expr {
  work.spend(at, values.length ** 2);
  const xs = values.map((value) => work.derive('member', value));
  const ws = weights.map((weight) => work.derive('weight', weight));
  const half = work.derive('half of the weights', divide(sum(ws), 2));
  const largest = work.derive('largest member', max(xs));
  const reached = xs.map((x) =>
    work.derive(
      'weight up to member',
      sum(xs.map((other, index) => when(call('lessOrEqual', other, x), ws[index]!, 0))),
    ),
  );
  const first = (fn: 'greaterOrEqual' | 'greaterThan'): Expr =>
    min(xs.map((x, index) => when(call(fn, reached[index]!, half), x, largest)));
  const median =
    atHalf === 'lower' ? first('greaterOrEqual') : divide(add(first('greaterOrEqual'), first('greaterThan')), 2);
  return ws.every(({ op }) => op === 'constant') ? median : when(call('greaterThan', half, 0), median);
}
