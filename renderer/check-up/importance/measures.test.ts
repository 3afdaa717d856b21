import { expect, test } from 'vitest';
import { measureTitle } from './measures';

test.each([
  ['coefficients', ['no', 'yes'], 'Coefficients of “yes”'],
  ['coefficients(0)', ['no', 'yes'], 'Coefficients of “no”'],
  ['coefficients', undefined, 'Coefficients'],
  ['weight', ['no', 'yes'], 'Weight'],
])('%s of a model with the classes %j is titled %s', (measure, labels, title) => {
  expect(measureTitle(measure, labels)).toBe(title);
});
