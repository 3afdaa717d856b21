import { add, any, call, ceiling, divide, indicator, multiply, when } from '../../../plan/compose';
import type { Operand } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Context } from './context';

/** From here on a double has no fraction. */
const ALL_WHOLE = 2 ** 52;

/** Moves the decimal point. Powers of ten are exact up to 1e22, and their reciprocals are not. */
export function shift(value: Operand, places: number): Expr {
  const power = Number(`1e${Math.abs(places)}`);
  return places < 0 ? divide(value, power) : multiply(value, power);
}

/** A decimal's digits as a whole number. */
export function unscaled(value: Expr, scale: number): Expr {
  return scale ? call('rint', shift(value, scale)) : value;
}

/** Gives a magnitude the sign of `like`, and never makes -0. */
export function signed(magnitude: Expr, like: Expr, context: Context): Expr {
  const named = context.share(magnitude);
  return when(call('lessThan', like, 0), call('-', 0, named), named);
}

/**
 * Spark rounds the decimal text of a double, so 2.675 goes up although it is stored a little lower.
 * That text reaches a tie just when the double reaches the double nearest to the tie.
 */
export function round(value: Expr, places: number, ties: 'up' | 'even', context: Context): Expr {
  const size = context.share(call('abs', value));
  const below = context.share(call('floor', shift(size, places)));
  const tie = context.share(shift(add(below, 0.5), -places));
  const odd = call('equal', call('modulo', below, 2), 1);
  const up =
    ties === 'up'
      ? call('greaterOrEqual', size, tie)
      : any([call('greaterThan', size, tie), call('and', call('equal', size, tie), odd)]);
  const rounded = signed(shift(add(below, indicator(up)), -places), value, context);
  return when(call('lessThan', below, ALL_WHOLE), rounded, value);
}

/** Unlike `truncate`, it never gives -0, which no whole number of Spark is. */
export function towardZero(value: Expr): Expr {
  return when(call('lessThan', value, 0), ceiling(value), call('floor', value));
}
