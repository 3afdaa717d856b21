import { call, ceiling, constant, divide, isIn, max, min, multiply, when } from '../../../plan/compose';
import type { Expr, FunctionName } from '../../../plan/expression';
import { both } from '../frame/column';
import { fitted, numbers } from './arithmetic';
import type { Context, Operation } from './context';
import { round } from './rounding';
import { unsupportedSql } from './syntax';
import { BIGINT, decimal, DOUBLE, MOST_DIGITS, typed } from './types';
import type { Value } from './types';

const MOST_PLACES = 22;

function ofNumbers(arity: Operation['arity'], compute: (values: Value[], context: Context) => Value): Operation {
  return { arity, gives: 'number', translate: (args, context) => compute(numbers(args, context), context) };
}

/** A function that has a value for every number. */
function total(compute: (x: Expr) => Expr): Operation {
  return ofNumbers([1, 1], ([x]) => typed(DOUBLE, compute(x!.value), x!.missingIsNaN));
}

/** A function that gives NaN for some numbers, if only for an infinity. */
function partial(name: FunctionName): Operation {
  return ofNumbers([1, 1], ([x], context) => typed(DOUBLE, call(name, x!.value), context.noneNull([x!])));
}

/** Up to `limit` a logarithm is null, not NaN. */
function logarithm(x: Value, name: FunctionName, context: Context, limit = 0): Value {
  return typed(DOUBLE, when(call('greaterThan', x.value, limit), call(name, x.value)), context.isNaN(x));
}

function logarithmTo(values: Value[], context: Context): Value {
  const [base, x] = values.map((value) => context.shared(logarithm(value, 'ln', context))) as [Value, Value?];
  return x ? typed(DOUBLE, call('/', x.value, base.value), context.noneNull([base, x])) : base;
}

/** Java gives 1 for NaN to the power 0. */
function power(values: Value[], context: Context): Value {
  const [x, y] = values as [Value, Value];
  const isOne = both(isIn(y.value, [0]), context.isNaN(x));
  return typed(DOUBLE, when(isOne, 1, call('pow', x.value, y.value)), context.noneNull(values));
}

function toWhole(compute: (x: Expr) => Expr): Operation {
  return ofNumbers([1, 1], ([x], context) => {
    const { type, value } = x!;
    if (type.name === 'integer') return typed(BIGINT, value);
    if (type.name === 'decimal')
      return typed(decimal(type.precision - type.scale + (type.scale ? 1 : 0), 0), compute(value));
    const limit = 2 ** 63;
    return typed(BIGINT, when(context.isNaN(x!), 0, max([-limit, min([compute(value), limit])])));
  });
}

function rounding(ties: 'up' | 'even'): Operation {
  return {
    arity: [1, 2],
    gives: 'number',
    translate([first, second], context) {
      const [x] = numbers([first!], context) as [Value];
      const places = second ? context.whole(second, 'a number of decimal places') : 0;
      const { type } = x;
      if (type.name === 'integer' && places >= 0) return fitted(type, x.value, x.missingIsNaN, context);
      if (Math.abs(places) > MOST_PLACES) throw unsupportedSql(`rounding to more than ${MOST_PLACES} places`);
      const rounded = round(x.value, places, ties, context);
      if (type.name !== 'decimal') return fitted(type, rounded, x.missingIsNaN, context);
      const scale = Math.max(0, Math.min(type.scale, places));
      const precision = Math.max(type.precision - type.scale + 1 + scale, 1 - places);
      return typed(decimal(Math.min(precision, MOST_DIGITS), scale), rounded);
    },
  };
}

const fixed = (value: number): Operation => ofNumbers([0, 0], () => typed(DOUBLE, constant(value)));
const plain = (name: FunctionName): Operation => total((x) => call(name, x));
const sign = total((x) => when(call('greaterThan', x, 0), 1, when(call('lessThan', x, 0), -1, 0)));

export const MATHS = {
  round: rounding('up'),
  bround: rounding('even'),
  rint: plain('rint'),
  floor: toWhole((x) => call('floor', x)),
  ceil: toWhole(ceiling),
  ceiling: toWhole(ceiling),
  sign,
  signum: sign,
  sqrt: partial('sqrt'),
  pow: ofNumbers([2, 2], power),
  power: ofNumbers([2, 2], power),
  exp: plain('exp'),
  expm1: plain('expm1'),
  ln: ofNumbers([1, 1], logarithmTo),
  log: ofNumbers([1, 2], logarithmTo),
  log10: ofNumbers([1, 1], ([x], context) => logarithm(x!, 'log10', context)),
  log2: ofNumbers([1, 1], ([x], context) => {
    const natural = logarithm(x!, 'ln', context);
    return { ...natural, value: divide(natural.value, Math.LN2) };
  }),
  log1p: ofNumbers([1, 1], ([x], context) => logarithm(x!, 'ln1p', context, -1)),
  sin: partial('sin'),
  cos: partial('cos'),
  tan: partial('tan'),
  asin: partial('asin'),
  acos: partial('acos'),
  atan: plain('atan'),
  sinh: plain('sinh'),
  cosh: plain('cosh'),
  tanh: plain('tanh'),
  degrees: total((x) => multiply(x, 180 / Math.PI)),
  radians: total((x) => multiply(x, Math.PI / 180)),
  pi: fixed(Math.PI),
  e: fixed(Math.E),
};
