import { expect, test } from 'vitest';
import { faultOfLines, fromLines, moveLine, toLines, unfoldLine } from './lines';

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

test('one line becomes a list only if it holds as many names as are needed', () => {
  expect(['a, b,c\n', 'a\tb\tc', 'a,"b, x",c', 'a,x\tb\tc'].map((text) => unfoldLine(text, 3))).toEqual([
    'a\nb\nc',
    'a\nb\nc',
    'a\nb, x\nc',
    'a,x\nb\nc',
  ]);
  for (const text of ['a,b', 'a,b,c,d', 'a,b,c\nd']) expect(unfoldLine(text, 3)).toBe(text);
  expect(faultOfLines(['a,b'], 3)).toBe('1 line with 2 names given, 3 lines needed.');
});

test('the caret moves with its line, and the first line goes no higher', () => {
  expect(moveLine('one\nsecond\nlast', 1, 1)).toEqual({ text: 'second\none\nlast', caret: 8 });
  expect(moveLine('one\ntwo', 0, -1)).toEqual({ text: 'one\ntwo', caret: 0 });
});
