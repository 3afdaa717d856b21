import fc from 'fast-check';
import { expect, test } from 'vitest';
import { medianOf } from './median';

test('the median is the one that sorting gives', () => {
  const numbers = fc.array(fc.oneof(fc.integer({ min: -3, max: 3 }), fc.float({ noNaN: true })), {
    minLength: 1,
    maxLength: 200,
    size: 'max',
  });
  const property = fc.property(numbers, (values) => {
    const sorted = Float64Array.from(values).sort();
    const expected = (sorted[(values.length - 1) >> 1]! + sorted[values.length >> 1]!) / 2;
    expect(medianOf(Float64Array.from(values))).toBe(expected + 0);
  });
  fc.assert(property, { seed: 1, numRuns: 300 });
});
