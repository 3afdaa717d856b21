import { expect, test } from 'vitest';
import { describeClashes, distinctNames } from './header-names';

const HEADER = ['', 'a', 'b', 'a', 'a#4'];

test('says which columns lack a name of their own', () => {
  expect(describeClashes(HEADER)).toBe('Column 1 has no name. Columns 2 and 4 share the name “a”.');
  expect(describeClashes(['a', 'A'])).toBe('');
});

test('proposes names that take none from another column', () => {
  expect(distinctNames(HEADER)).toEqual(['column 1', 'a', 'b', 'a#4#', 'a#4']);
});
