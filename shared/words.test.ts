import { expect, test } from 'vitest';
import { counted, withCommas } from './words';

test.each([0, 7, 999, 1000, -100, -1000, 123456, 2 ** 53 - 1])('%d is spelled as ICU spells it', (count) => {
  expect(withCommas(count)).toBe(count.toLocaleString('en'));
});

test('only one of a thing is singular', () => {
  expect([0, 1, 1200].map((count) => counted(count, 'row'))).toEqual(['0 rows', '1 row', '1,200 rows']);
});
