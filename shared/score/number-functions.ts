import erf from '@stdlib/math-base-special-erf';
import erfc from '@stdlib/math-base-special-erfc';
import type { FunctionName } from '../plan/expression';

type Unary = (x: number) => number;
type Binary = (a: number, b: number) => number;

function rint(x: number): number {
  const nearest = Math.round(x);
  return nearest - x === 0.5 && nearest % 2 !== 0 ? nearest - 1 : nearest;
}

function modulo(a: number, b: number): number {
  const remainder = a % b;
  return remainder !== 0 && remainder < 0 !== b < 0 ? remainder + b : remainder;
}

/** Each takes and gives NaN for missing, and 1 and 0 for booleans. */
export const UNARY: Partial<Record<FunctionName, Unary>> = {
  exp: Math.exp,
  expm1: Math.expm1,
  ln: Math.log,
  ln1p: Math.log1p,
  log10: Math.log10,
  sqrt: Math.sqrt,
  abs: Math.abs,
  floor: Math.floor,
  rint,
  sin: Math.sin,
  cos: Math.cos,
  tan: Math.tan,
  asin: Math.asin,
  acos: Math.acos,
  atan: Math.atan,
  sinh: Math.sinh,
  cosh: Math.cosh,
  tanh: Math.tanh,
  erf,
  stdNormalCDF: (x) => 0.5 * erfc(-x / Math.SQRT2),
  float32: Math.fround,
  not: (x) => 1 - x,
};

/** Folded from the left over any number of arguments. A comparison with NaN is false both ways, and so gives NaN. */
export const BINARY: Partial<Record<FunctionName, Binary>> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  sum: (a, b) => a + b,
  min: Math.min,
  max: Math.max,
  modulo,
  pow: (a, b) => (Number.isNaN(a) ? NaN : a ** b),
  equal: (a, b) => (a === b ? 1 : a < b || a > b ? 0 : NaN),
  notEqual: (a, b) => (a === b ? 0 : a < b || a > b ? 1 : NaN),
  lessThan: (a, b) => (a < b ? 1 : a >= b ? 0 : NaN),
  lessOrEqual: (a, b) => (a <= b ? 1 : a > b ? 0 : NaN),
  greaterThan: (a, b) => (a > b ? 1 : a <= b ? 0 : NaN),
  greaterOrEqual: (a, b) => (a >= b ? 1 : a < b ? 0 : NaN),
  and: Math.min,
  or: Math.max,
};
