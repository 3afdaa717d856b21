import { expect, test } from 'vitest';
import { statisticsText } from './statistics';

test('copied levels stay text, each in one cell', () => {
  const top = ['=1+1', 'a\t"b"', '-5'].map((value) => ({ value, count: 1 }));
  const text = statisticsText('@x', { valid: 3, missing: 1, invalid: 0, outliers: 0, invalidExamples: [], top });
  expect(text).toBe(
    'Column\t\'@x\nRows\t4\nValid\t3\nMissing\t1\nInvalid\t0\n\nValue\tRows\n\'=1+1\t1\n"a\t""b"""\t1\n-5\t1',
  );
});
