import fc from 'fast-check';
import { expect, test } from 'vitest';
import { pythonAssignment } from './python-literal';

test.each([
  ['"); import os #', `'"); import os #'`],
  [`'''"""`, String.raw`"'''\"\"\""`],
  ['ends in \\', String.raw`"ends in \\"`],
  ['a\nb\r\0', String.raw`"a\x0ab\x0d\x00"`],
  ['\\N{DASH} {x}', String.raw`"\\N{DASH} {x}"`],
  ['é\u2028\u202e😀\ud800', String.raw`"\xe9\u2028\u202e\U0001f600\ud800"`],
])('%j stays text', (text, literal) => {
  expect(pythonAssignment('X', text)).toBe(`X = ${literal}`);
});

test('any text is one literal of printable ASCII that spells it', () => {
  const unit = fc.oneof(fc.constantFrom('"', "'", '\\', '\n', 'x'), fc.string({ unit: 'binary', maxLength: 1 }));
  const property = fc.property(fc.string({ unit }), (text) => {
    const source = pythonAssignment('X', text);
    expect(source).toMatch(/^[ -~]+$/);
    const body = /^X = (["'])((?:\\.|(?!\1)[^\\])*)\1$/.exec(source)![2]!;
    const spelled = body.replace(/\\(x.{2}|u.{4}|U.{8}|["'\\])/g, (_, escape: string) =>
      escape.length === 1 ? escape : String.fromCodePoint(parseInt(escape.slice(1), 16)),
    );
    expect(spelled).toBe(text);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test('what does not fit a line has an item on each', () => {
  const long = 'x'.repeat(100);
  const call = { call: 'F', keywords: { a: [1e21, null, true], b: undefined } };
  expect(pythonAssignment('X', [long, call, new Map([['k', false]])])).toBe(
    `X = [\n    "${long}",\n    F(a=[1e21, None, True]),\n    {"k": False},\n]`,
  );
});
