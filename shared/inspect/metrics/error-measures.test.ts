import { expect, test } from 'vitest';
import { ERROR_MEASURES, errorOf } from './error-measures';

test.each([
  [8, 10, [-2, 2, -0.2]],
  [-8, -10, [2, 2, 0.2]],
  [3, 0, [3, 3, NaN]],
  [3, NaN, [NaN, NaN, NaN]],
])('the errors of %d against a true %d', (predicted, actual, errors) => {
  expect(ERROR_MEASURES.map((measure) => errorOf(measure, predicted, actual))).toEqual(errors);
});
