import fc from 'fast-check';
import { expect, test } from 'vitest';
import { orderOf } from './row-order';

test('orders as a stable sort does, with NaN last', () => {
  const value = fc.oneof(fc.constantFrom(NaN, 0, -0, 1, Infinity, -Infinity), fc.double());
  const property = fc.property(fc.array(value), (values) => {
    const compare = (a: number, b: number): number =>
      Number(Number.isNaN(a)) - Number(Number.isNaN(b)) || Number(a > b) - Number(a < b);
    const expected = [...values.keys()].sort((a, b) => compare(values[a]!, values[b]!));
    expect([...orderOf(Float64Array.from(values))]).toEqual(expected);
  });
  fc.assert(property, { seed: 1 });
});
