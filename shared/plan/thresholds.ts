import type { Forest } from './plan';

const double = new Float64Array(1);
const doubleBits = new BigInt64Array(double.buffer);
const single = new Float32Array(1);
const singleBits = new Int32Array(single.buffer);

/** The largest double below `x`. */
export function doubleBelow(x: number): number {
  if (x === 0) return -Number.MIN_VALUE;
  if (x === -Infinity) return x;
  double[0] = x;
  doubleBits[0]! += x > 0 ? -1n : 1n;
  return double[0];
}

export function doubleAbove(x: number): number {
  return -doubleBelow(-x);
}

function float32Below(x: number): number {
  if (x === 0) return -(2 ** -149);
  single[0] = x;
  singleBits[0]! += x > 0 ? -1 : 1;
  return single[0];
}

/** The smallest double that rounds to the float32 `x` or to a larger one. */
export function firstRoundingTo(x: number): number {
  if (x === -Infinity) return x;
  // Rounding overflows halfway to 2^128, where the next float32 would be.
  const finite = (value: number): number => Math.max(-(2 ** 128), Math.min(2 ** 128, value));
  const halfway = (finite(float32Below(x)) + finite(x)) / 2;
  return Math.fround(halfway) >= x ? halfway : doubleAbove(halfway);
}

/** The largest double that rounds to the float32 `x` or to a smaller one. */
export function lastRoundingTo(x: number): number {
  return -firstRoundingTo(-x);
}

/** The largest double that a split sends left, so that `x <= lastLeft(…)` is the split in plain double arithmetic. */
export function lastLeft(test: Forest['test'], threshold: number): number {
  if (test === '<=') return threshold;
  return doubleBelow(test === '<' ? threshold : firstRoundingTo(threshold));
}
