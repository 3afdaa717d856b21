import { describe, expect, it } from 'vitest';
import type { Forest } from '../../../plan/plan';
import { open, pmml, predict, SCHEMA, tree } from '../testing/documents';

const below = (bound: number) => `<SimplePredicate field="x" operator="lessThan" value="${bound}"/>`;
const stump = (predicate: string, attributes = '') =>
  tree(`<Node score="1" recordCount="3">${predicate}</Node><Node score="2" recordCount="5"><True/></Node>`, attributes);
const sumOf = (...trees: string[]) =>
  pmml(
    `<MiningModel functionName="regression">${SCHEMA}<Segmentation multipleModelMethod="sum">${trees.map((each) => `<Segment><True/>${each}</Segment>`).join('')}</Segmentation></MiningModel>`,
  );
const forestsOf = (document: string) =>
  open(document).plan.steps.filter((step): step is Forest => step.kind === 'forest');

describe('a sum of trees', () => {
  const among =
    '<SimpleSetPredicate field="s" booleanOperator="isIn"><Array type="string">a "b \\"c\\""</Array></SimpleSetPredicate>';

  it('is one Forest whose trees share their features', () => {
    const [forest, ...others] = forestsOf(sumOf(stump(below(1)), stump(among), stump(below(2))));
    expect(others).toEqual([]);
    expect(forest!.trees).toHaveLength(3);
    expect(forest!.features).toMatchObject([
      { label: 'x', field: 'x' },
      { label: 's', field: 's', levels: ['a', 'b "c"', '(other)'] },
    ]);
    expect([...forest!.trees[0]!.cover!]).toEqual([8, 3, 5]);
  });

  it("keeps a float field's thresholds as the file gives them", () => {
    const [forest] = forestsOf(sumOf(stump(below(5.1))).replaceAll('"double"', '"float"'));
    expect(forest).toMatchObject({ test: 'float32<', features: [{ value: { op: 'input' } }] });
    expect(forest!.trees[0]!.threshold[0]).toBe(Math.fround(5.1));
  });

  it('counts trees without a prediction only where there can be some', () => {
    const document = sumOf(stump(below(1), 'missingValueStrategy="nullPrediction"'));
    expect(forestsOf(document)).toHaveLength(2);
    expect(predict(open(document), { x: ['0', null] })).toEqual([1, NaN]);
    expect(forestsOf(document.replace('<MiningField name="x"', '$& missingValueReplacement="0"'))).toHaveLength(1);
  });

  it('compares text as text, however much it looks like a number', () => {
    const document = sumOf(stump('<SimplePredicate field="s" operator="equal" value="01"/>'));
    expect(predict(open(document), { s: ['01', '1'] })).toEqual([1, 2]);
  });
});
