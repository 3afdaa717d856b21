import { expect, test } from 'vitest';
import { faultOfLines, fromLines, moveLine, toLines } from './lines';

test('names keep their spaces and line breaks', () => {
  const names = [' padded ', 'two\nlines', '0033'];
  expect(fromLines(`${toLines(names)}\n`)).toEqual(names);
});

test('names a wrong count, an empty line and a repeat', () => {
  expect([
    faultOfLines(['a'], 2),
    faultOfLines(['a', '', 'b']),
    faultOfLines(['a', 'b', 'a']),
    faultOfLines(['a', 'b'], 2),
  ]).toEqual(['1 line given, 2 needed.', 'Line 2 is empty.', '“a” is there twice.', undefined]);
});

test('the caret moves with its line, and the first line goes no higher', () => {
  expect(moveLine('one\nsecond\nlast', 1, 1)).toEqual({ text: 'second\none\nlast', caret: 8 });
  expect(moveLine('one\ntwo', 0, -1)).toEqual({ text: 'one\ntwo', caret: 0 });
});
