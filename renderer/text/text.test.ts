import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fixedFormat, formatShare } from './numbers';
import { faultOfList, joinList, splitList } from './words';

test('a list survives being edited as one line', () => {
  const value = fc.string({ unit: fc.constantFrom('a', ' ', ',', '"', '\\'), minLength: 1 });
  fc.assert(
    fc.property(fc.array(value), (values) => void expect(splitList(joinList(values))).toEqual(values)),
    { seed: 1 },
  );
});

test('a comma that may mark thousands is refused in a list, and no other', () => {
  expect(faultOfList('-1, 9,999')).toBe(
    'Write 9999 for one number, or 9, 999 with a space after each comma for several.',
  );
  expect(faultOfList('-1,000,000.5')).toContain('Write -1000000.5 for');
  expect(['9, 999', '9,99', '9,9999', '9,-999', '"9,999"', joinList([9, 999])].filter(faultOfList)).toEqual([]);
});

test('values with another separator than a comma are refused in a list', () => {
  for (const text of ['-999;-1', 'NA; -999', '?, NA -999']) expect(faultOfList(text)).toMatch(/^Put commas between/);
  expect(['not known', '"1 2"', joinList(['1;2'])].filter(faultOfList)).toEqual([]);
});

test('a share is 0% or 100% only when it is exactly that', () => {
  expect([0, 1, 500_000, 999_999, 1_000_000].map((part) => formatShare(part, 1e6))).toEqual([
    '0%',
    '<0.1%',
    '50.0%',
    '>99.9%',
    '100%',
  ]);
});

test('numbers of one column get the same decimals', () => {
  expect([1234.5, 7].map(fixedFormat(1234.5))).toEqual(['1,234.50', '7.00']);
});
