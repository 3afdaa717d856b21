import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { parseJson } from './json';

describe('parseJson', () => {
  it('agrees with JSON.parse', () => {
    const agrees = (text: string) => {
      expect(JSON.stringify(parseJson(text))).toBe(JSON.stringify(JSON.parse(text)));
    };
    fc.assert(fc.property(fc.json({ stringUnit: 'grapheme' }), agrees), { seed: 1, numRuns: 300 });
  });

  it('rounds every decimal as JavaScript does', () => {
    const decimals = fc.stringMatching(/^-?(0|[1-9]\d{0,18})(\.\d{1,18})?([eE][+-]?\d{1,2})?$/);
    fc.assert(
      fc.property(decimals, (text) => Object.is(parseJson(text), Number(text))),
      { seed: 2, numRuns: 3000 },
    );
  });

  it('takes bare NaN and infinities, a byte-order mark and a stray \\u', () => {
    expect(parseJson('\uFEFF[NaN, Infinity, -Infinity, "c:\\users\\u00e9"]')).toEqual([
      NaN,
      Infinity,
      -Infinity,
      'c:\\usersé',
    ]);
  });

  it('keeps __proto__ as a key', () => {
    expect(Object.entries(parseJson('{"__proto__": 1}')!)).toEqual([['__proto__', 1]]);
  });

  it('stops at the nesting limit', () => {
    const nested = (depth: number) => '['.repeat(depth) + ']'.repeat(depth);
    expect(parseJson(nested(1000))).toHaveLength(1);
    expect(() => parseJson(nested(1001))).toThrow('nested more than 1,000 levels');
  });

  it('tells a file that is cut short from one that is damaged', () => {
    const text = '{"a": [-1.5e-3, true, NaN, -Infinity, "b\\"c"]}';
    for (let length = 0; length < text.length; length++)
      expect(() => parseJson(text.slice(0, length))).toThrow('cut short');
    expect(() => parseJson('{"a" 1}')).toThrow('a colon should be at byte 5');
    expect(() => parseJson('[1,,2]')).toThrow('a value should be at byte 3');
    expect(() => parseJson('{} {}')).toThrow('the end of the file');
  });
});
