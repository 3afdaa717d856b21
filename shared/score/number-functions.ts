// What the functions of numbers mean, a column at a time. Each takes and gives NaN for missing, and 1 and 0 for booleans.
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import type { FunctionName } from '../plan/expression';

/** The Plan's functions, and the three that its other kinds of expression come down to. */
export type ColumnFunctionName = FunctionName | 'isMissing' | 'isSame' | 'choose';

/** `out` may be `a`. */
type ColumnFunction = (out: Float64Array, a: Float64Array, b: Float64Array, c: Float64Array) => void;

function eachRow(change: (x: number) => number): ColumnFunction {
  return (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = change(x[row]!);
  };
}

function eachPair(combine: (a: number, b: number) => number): ColumnFunction {
  return (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = combine(a[row]!, b[row]!);
  };
}

function rint(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

const comparison = (holds: (a: number, b: number) => boolean): ColumnFunction =>
  eachPair((a, b) => (Number.isNaN(a) || Number.isNaN(b) ? NaN : +holds(a, b)));

const choose: ColumnFunction = (out, tests, then, otherwise) => {
  for (let row = 0; row < out.length; row++) {
    out[row] = Number.isNaN(tests[row]) ? NaN : tests[row] === 1 ? then[row]! : otherwise[row]!;
  }
};

export const UNARY: Partial<Record<ColumnFunctionName, ColumnFunction>> = {
  exp: eachRow(Math.exp),
  expm1: eachRow(Math.expm1),
  ln: eachRow(Math.log),
  ln1p: eachRow(Math.log1p),
  log10: eachRow(Math.log10),
  sqrt: eachRow(Math.sqrt),
  abs: eachRow(Math.abs),
  floor: eachRow(Math.floor),
  float32: eachRow(Math.fround),
  sin: eachRow(Math.sin),
  cos: eachRow(Math.cos),
  tan: eachRow(Math.tan),
  asin: eachRow(Math.asin),
  acos: eachRow(Math.acos),
  atan: eachRow(Math.atan),
  sinh: eachRow(Math.sinh),
  cosh: eachRow(Math.cosh),
  tanh: eachRow(Math.tanh),
  rint: eachRow(rint),
  erf: eachRow(erf),
  stdNormalCDF: eachRow((x) => 0.5 * erfc(-x / Math.SQRT2)),
  not: eachRow((x) => 1 - x),
  isMissing: eachRow((x) => +Number.isNaN(x)),
};

/** Folded from the left over any number of arguments. */
const BINARY: Partial<Record<ColumnFunctionName, ColumnFunction>> = {
  '+': eachPair((a, b) => a + b),
  sum: eachPair((a, b) => a + b),
  '-': eachPair((a, b) => a - b),
  '*': eachPair((a, b) => a * b),
  '/': eachPair((a, b) => a / b),
  min: eachPair(Math.min),
  max: eachPair(Math.max),
  modulo: eachPair(modulo),
  pow: eachPair((a, b) => (Number.isNaN(a) ? NaN : a ** b)),
  equal: comparison((a, b) => a === b),
  notEqual: comparison((a, b) => a !== b),
  lessThan: comparison((a, b) => a < b),
  lessOrEqual: comparison((a, b) => a <= b),
  greaterThan: comparison((a, b) => a > b),
  greaterOrEqual: comparison((a, b) => a >= b),
  and: eachPair(Math.min),
  or: eachPair(Math.max),
  isSame: eachPair((a, b) => +(a === b)),
};

export const COLUMN_FUNCTIONS: Partial<Record<ColumnFunctionName, ColumnFunction>> = { ...UNARY, ...BINARY, choose };
