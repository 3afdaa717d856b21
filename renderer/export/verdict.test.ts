import { expect, test } from 'vitest';
import type { ReadBack } from '../../shared/job/convert/read-back/read-back';
import { verdictOf } from './verdict';

const HOUSES: ReadBack = {
  rows: 800,
  agreeing: 800,
  roundedApart: [],
  largestDifference: 0.377348,
  sizeAtLargest: 754_321,
  float32InDoubles: true,
  tolerance: 1e-5,
  madeUpRows: false,
};
const detail = (change: Partial<ReadBack>): string => verdictOf({ ...HOUSES, ...change }).detail;

test('gives a difference its scale, its cause and the option that removes it', () => {
  expect(detail({})).toBe(
    'Numbers differ from the preview only by rounding: at most 0.38 in 754,321 (0.00005%). ' +
      'XGBoost adds in float32 and PMML engines in double; “Float32 arithmetic” removes that in JPMML.',
  );
});

test('names no option that would not help, and calls no tipped tie rounding', () => {
  expect(detail({ float32InDoubles: false, largestDifference: 2e-16, sizeAtLargest: 0.5 })).toBe(
    'Numbers differ from the preview only by rounding: at most 2.0e-16 in 0.5 (under 0.000001%).',
  );
  expect(detail({ largestDifference: 0 })).toBe('No number differs from the preview.');
  expect(detail({ agreeing: 799, roundedApart: [7] })).not.toContain('only by rounding');
});
