import { expect, test } from 'vitest';
import { arranged } from './data-columns';

test('an arrangement outlives a column, and hides none that it has not seen', () => {
  const usual = ['new', 'a', 'b'].map((id, index) => ({ id, name: id, shown: true, index, numeric: false }));
  const arrangement = new Map(Object.entries({ b: true, gone: true, a: false }));
  expect(arranged(usual, arrangement).map(({ id, shown }) => `${id} ${shown}`)).toEqual([
    'b true',
    'a false',
    'new true',
  ]);
});
