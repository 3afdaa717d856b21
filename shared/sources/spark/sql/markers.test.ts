import { expect, test } from 'vitest';
import { assembler, build, indexer, pipeline, predict, weighing } from '../testing/pipelines';

const select = (item: string) => ({
  name: 'SQLTransformer',
  params: { statement: `SELECT *, ${item} AS y FROM __THIS__` },
});
const fields = { x: { type: 'string' }, other: { type: 'string' } } as const;

test.each([
  ["IF(x = 'NA', 1, 0)", 'NA', 1],
  ["IF(x IN ('EU', 'NA'), 1, 0)", 'NA', 1],
  ["IF(LOWER(TRIM(x)) = 'n/a', 1, 0)", 'N/A', 1],
  ["CASE x WHEN '?' THEN 1 ELSE 0 END", '?', 1],
  ["IF(x = 'NA' OR x IS NOT NULL, 1, 0)", '?', 0],
  ["IF(other = 'NA' OR x IS NOT NULL, 1, 0)", 'NA', 0],
])('%s of the cell %s is %d', (item, x, expected) => {
  const built = build(pipeline([select(item), assembler(['y']), weighing(1)]), { fields });
  expect(predict(built, [{ x }])).toEqual([expected]);
});

test.each([
  ['TRIM(x)', 1],
  ["COALESCE(UPPER(x), 'none')", 1],
  ["CASE WHEN x IS NULL THEN 'none' ELSE x END", 1],
  ["IF(x IS NULL, 'none', 'NA')", 0],
])('an indexer of %s that knows the level NA gives the cell NA the index %d', (item, expected) => {
  const stages = [select(item), indexer('y', ['none', 'NA'], 'keep'), assembler(['y_index']), weighing(1)];
  expect(predict(build(pipeline(stages), { fields }), [{ x: 'NA' }])).toEqual([expected]);
});
