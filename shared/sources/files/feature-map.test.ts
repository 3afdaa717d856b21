import { describe, expect, it } from 'vitest';
import { parseFeatureMap } from './feature-map';

describe('parseFeatureMap', () => {
  it.each([
    ['tabs', '0\tage\tint\n1\tcity=New York\ti\n'],
    ['spaces', '0  age  int\r\n\r\n1  city=New York  i'],
    ["a spreadsheet's quotes and empty cells", '"0"\t"age"\t"int"\t\n1\t"city=New York" \ti\t\n'],
  ])('reads entries between %s', (_, text) => {
    expect(parseFeatureMap(text)).toEqual([
      { name: 'age', type: 'integer' },
      { name: 'city=New York', type: 'indicator' },
    ]);
  });

  it.each([
    ['a gap in the numbers', '0\ta\tq\n2\tb\tq\n', /line 2.*slot 1/],
    ['an unknown type', '0\ta\tconstructor\n', /line 1/],
    ['letters of a code page', '0\tgr\uFFFDn\tq\n', /line 1.*UTF-8/],
    ['no name', '0\tq\n', /line 1/],
    ['no entries', '\n', /empty/],
  ])('refuses %s', (_, text, message) => {
    expect(() => parseFeatureMap(text)).toThrow(message);
  });
});
