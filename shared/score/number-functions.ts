// Functions of numbers, a column at a time. Each takes and gives NaN for missing, and 1 and 0 for booleans.
// The common ones have a loop of their own: a loop that is shared calls out, and boxes a number, for every row.
import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import type { FunctionName } from '../plan/expression';

type Unary = (out: Float64Array, x: Float64Array) => void;
/** `out` may be `a`. */
type Binary = (out: Float64Array, a: Float64Array, b: Float64Array) => void;

function eachRow(change: (x: number) => number): Unary {
  return (out, x) => {
    for (let row = 0; row < out.length; row++) out[row] = change(x[row]!);
  };
}

function eachPair(combine: (a: number, b: number) => number): Binary {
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

/** A comparison, by its result where `a` is below `b`, equal to it, and above it. */
function comparison(below: number, equal: number, above: number): Binary {
  // Looked up, because a branch on the data would often be mispredicted. A missing value is neither at most nor at least.
  const results = Float64Array.of(NaN, below, above, equal);
  return (out, a, b) => {
    for (let row = 0; row < out.length; row++) out[row] = results[+(a[row]! <= b[row]!) + 2 * +(a[row]! >= b[row]!)]!;
  };
}

const add: Binary = (out, a, b) => {
  for (let row = 0; row < out.length; row++) out[row] = a[row]! + b[row]!;
};

const least: Binary = (out, a, b) => {
  for (let row = 0; row < out.length; row++) out[row] = Math.min(a[row]!, b[row]!);
};

const greatest: Binary = (out, a, b) => {
  for (let row = 0; row < out.length; row++) out[row] = Math.max(a[row]!, b[row]!);
};

export const UNARY: Partial<Record<FunctionName, Unary>> = {
  exp: eachRow(Math.exp),
  expm1: eachRow(Math.expm1),
  ln: eachRow(Math.log),
  ln1p: eachRow(Math.log1p),
  log10: eachRow(Math.log10),
  sqrt: eachRow(Math.sqrt),
  floor: eachRow(Math.floor),
  rint: eachRow(rint),
  sin: eachRow(Math.sin),
  cos: eachRow(Math.cos),
  tan: eachRow(Math.tan),
  asin: eachRow(Math.asin),
  acos: eachRow(Math.acos),
  atan: eachRow(Math.atan),
  sinh: eachRow(Math.sinh),
  cosh: eachRow(Math.cosh),
  tanh: eachRow(Math.tanh),
  erf: eachRow(erf),
  stdNormalCDF: eachRow((x) => 0.5 * erfc(-x / Math.SQRT2)),
  abs(out, x) {
    for (let row = 0; row < out.length; row++) out[row] = Math.abs(x[row]!);
  },
  float32: (out, x) => out.set(new Float32Array(x)),
  not(out, x) {
    for (let row = 0; row < out.length; row++) out[row] = 1 - x[row]!;
  },
};

/** Folded from the left over any number of arguments. */
export const BINARY: Partial<Record<FunctionName, Binary>> = {
  '+': add,
  sum: add,
  '-'(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! - b[row]!;
  },
  '*'(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! * b[row]!;
  },
  '/'(out, a, b) {
    for (let row = 0; row < out.length; row++) out[row] = a[row]! / b[row]!;
  },
  min: least,
  max: greatest,
  modulo: eachPair(modulo),
  pow: eachPair((a, b) => (Number.isNaN(a) ? NaN : a ** b)),
  equal: comparison(0, 1, 0),
  notEqual: comparison(1, 0, 1),
  lessThan: comparison(1, 0, 0),
  lessOrEqual: comparison(1, 1, 0),
  greaterThan: comparison(0, 0, 1),
  greaterOrEqual: comparison(0, 1, 1),
  and: least,
  or: greatest,
};
