import { expect, it } from 'vitest';
import { vectorKind, vectorsOfTexts } from './vector-text';

function firstEntries(text: string | null): (string | null)[] {
  const vectors = vectorsOfTexts(1, { text: () => text });
  return [0, 1, 2].map((index) => vectors.entry(index, NaN).text(0));
}

it.each([
  ['["0:1.5","2:0"]', 'index:value'],
  ["['2:0', None, '0:1.5f']", 'index:value'],
  ['0:9\x022:0\x020:1.5', 'index:value'],
  ['0:1.5 2:0', 'index:value'],
  ['(3,[0,2],[1.5,0.0])', 'spark'],
  ['[1.5,null,0.0]', 'array'],
  ['1.5\x02\\N\x020', 'array'],
])('reads %j', (text, kind) => {
  expect(vectorKind([null, text])).toBe(kind);
  expect(firstEntries(text)).toEqual(['1.5', null, '0']);
});

it.each(['12:30', '12:30:00', '1,5', '[a,b]', 'Bern'])('does not take %j for a vector', (text) => {
  expect(vectorKind([text])).toBeUndefined();
});

it('tells an empty array from none', () => {
  expect([firstEntries('[]')[0], firstEntries(null)[0]]).toEqual([null, null]);
  expect([firstEntries('\\N')[0], firstEntries('0:1,7')[0]]).toEqual(['(no vector: \\N)', '(no vector: 0:1,7)']);
});
