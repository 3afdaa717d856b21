import fc from 'fast-check';
import { expect, test } from 'vitest';
import { doubleAbove, doubleBelow, firstRoundingTo, lastLeft, lastRoundingTo } from './thresholds';

const float32 = fc.float({ noNaN: true, noDefaultInfinity: true });

test('lastLeft is exactly where the rounded comparison flips', () => {
  fc.assert(
    fc.property(float32, (threshold) => {
      const last = lastLeft('float32<', threshold);
      expect([Math.fround(last) < threshold, Math.fround(doubleAbove(last)) < threshold]).toEqual([true, false]);
    }),
    { seed: 1, numRuns: 2_000, examples: [[0], [Math.fround(5.1)], [2 ** -149], [1]] },
  );
});

test('the doubles that round to a float32 are bounded exactly', () => {
  fc.assert(
    fc.property(float32, (value) => {
      const [first, last] = [firstRoundingTo(value), lastRoundingTo(value)];
      const rounds = [doubleBelow(first), first, last, doubleAbove(last)].map((each) => Math.fround(each) === value);
      expect(rounds).toEqual([false, true, true, false]);
    }),
    { seed: 2, numRuns: 2_000 },
  );
});
