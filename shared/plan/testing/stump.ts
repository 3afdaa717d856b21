import type { Expr } from '../expression';
import type { Forest } from '../plan';

/** A forest of one split, whose `sum` is 1 below the threshold, and 2 from it on and for a missing value. */
export const stumpOn = (value: Expr, threshold: number): Omit<Forest, 'kind'> => ({
  features: [{ value, label: 'x' }],
  outputs: [{ name: 'sum', base: 0 }],
  trees: [
    {
      output: 0,
      left: Int32Array.of(1, -1, -1),
      right: Int32Array.of(2, -1, -1),
      feature: new Int32Array(3),
      threshold: Float64Array.of(threshold, 0, 0),
      sets: new Map(),
      missingLeft: new Uint8Array(3),
      value: Float64Array.of(0, 1, 2),
    },
  ],
  test: 'float32<',
  precision: 'float32',
  base: 'first',
});
