import { expect, it } from 'vitest';
import type { Result } from '../plan/plan';
import { refusal } from '../testing/refusal';
import { csvCell, predictionLines, predictionsLayout } from './predictions-file';
import { batchesOf, openContent } from './testing/reading';

const margin = { op: 'constant', type: 'number', value: 0 } as const;
const RESULT: Result = { kind: 'classes', labels: ['-1', '=yes'], probabilities: { link: 'logit', margin } };

it.each(['-1.5', '+1', '-1e-7', '<=50K', '-', 'a=b', '0033'])('leaves %j as it is', (text) => {
  expect(csvCell(text)).toBe(text);
});

it.each([
  ['=1+1', "'=1+1"],
  ['@SUM(A1)', "'@SUM(A1)"],
  ['-2+3', "'-2+3"],
  ['+A1', "'+A1"],
  [' =1', "' =1"],
  ['\t=1', `"'\t=1"`],
  ['=T("a")', `"'=T(""a"")"`],
  ['-402,18', '"-402,18"'],
])('writes %j as %j', (text, cell) => {
  expect(csvCell(text)).toBe(cell);
});

it('writes kept columns, results and problems', async () => {
  const dataset = await openContent('ID,x,prediction\n007,1,=old\n008,z,\n');
  const layout = predictionsLayout(RESULT, dataset, ['id', 'prediction'], ['extra']);
  const scores = {
    length: 2,
    predictions: [Float64Array.of(1, NaN)],
    probabilities: [Float64Array.of(1 / 3, NaN), Float64Array.of(2 / 3, NaN)],
    problems: new Map([[1, 'x is "z".']]),
  };
  const lines = predictionLines(layout, (await batchesOf(dataset))[0]!, scores, [Float64Array.of(-2, NaN)]);
  expect((layout.header + Buffer.from(lines).toString()).split('\n')).toEqual([
    'ID,prediction#2,prediction,probability(-1),probability(=yes),extra,problem',
    "007,'=old,'=yes,0.3333333333333333,0.6666666666666666,-2,",
    '008,,,,,,"x is ""z""."',
    '',
  ]);
});

it('refuses to keep a column that is not there', async () => {
  const dataset = await openContent('a,b\n1,2\n');
  expect((await refusal(() => predictionsLayout(RESULT, dataset, ['id']))).cause).toContain('"id"');
});
