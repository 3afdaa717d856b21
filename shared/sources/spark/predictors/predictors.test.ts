import { describe, expect, test } from 'vitest';
import {
  assembler,
  build,
  dense,
  fixtureFiles,
  indexer,
  pipeline,
  predict,
  readFiles,
  weighing,
} from '../testing/pipelines';
import type { StageSketch } from '../testing/pipelines';

const leaf = (id: number, prediction: number) => ({
  id,
  prediction,
  impurityStats: [5, 0, 0],
  gain: -1,
  leftChild: -1,
  rightChild: -1,
  split: { featureIndex: -1, leftCategoriesOrThreshold: [], numCategories: -1 },
});

const split = (id: number, children: [number, number], featureIndex: number, listed: number[], numCategories = -1) => ({
  ...leaf(id, 0),
  impurityStats: [10, 0, 0],
  gain: 1,
  leftChild: children[0],
  rightChild: children[1],
  split: { featureIndex, leftCategoriesOrThreshold: listed, numCategories },
});

const tree = (data: object[], numFeatures = 1): StageSketch => ({
  name: 'DecisionTreeRegressionModel',
  data,
  extra: { numFeatures },
});
const onX = (stage: StageSketch, version?: string) => build(pipeline([assembler(['x'], 'keep'), stage], version));

describe('a tree', () => {
  const [LEFT, RIGHT] = [1, 2];
  const leaves = [leaf(1, LEFT), leaf(2, RIGHT)];
  const strays: Record<string, number>[] = [{ x: 7 }, { x: -1 }, { x: 0.5 }, {}];

  test('sends what is no category to the side with more categories', () => {
    expect(predict(onX(tree([split(0, [1, 2], 0, [0, 3], 4), ...leaves])), strays)).toEqual(strays.map(() => RIGHT));
    expect(predict(onX(tree([split(0, [1, 2], 0, [0, 1, 3], 4), ...leaves])), strays)).toEqual(strays.map(() => LEFT));
  });

  test('credits its gains to fields', () => {
    const nodes = [split(0, [1, 3], 0, [0]), { ...split(3, [2, 4], 1, [0]), gain: 3 }, ...leaves, leaf(4, 0)];
    const { importance } = build(pipeline([indexer('a', ['p', 'q']), assembler(['a_index', 'b']), tree(nodes, 2)]));
    expect(importance).toEqual({
      featureImportances: new Map([
        ['a', 0.25],
        ['b', 0.75],
      ]),
    });
  });

  test.each([
    ['a loop', [split(0, [0, 1], 0, [0]), ...leaves], /reaches it twice/],
    ['a lost node', [split(0, [1, 5], 0, [0]), ...leaves], /lacks its node 5/],
    ['a slot out of range', [split(0, [1, 2], 3, [0]), ...leaves], /slot that the model does not have/],
    ['a leaf that is NaN', [leaf(0, NaN)], /not finite/],
  ])('with %s is refused', (_, nodes, message) => {
    expect(() => onX(tree(nodes))).toThrow(message);
  });
});

// From featureImportances of these models, loaded in Spark 3.5.6.
test.each([
  ['gbt-classifier', [0.209830633674, 0.253687407981, 0.141425313201, 0.095459326847, 0.242853003297, 0.056744315001]],
  [
    'forest-weighted-rows',
    [0.113902852706, 0.115797280955, 0.415386407284, 0.196023769896, 0.142008634663, 0.016881054497],
  ],
])("the importances of %s are Spark's", async (name, expected) => {
  const { importance } = build(await readFiles(await fixtureFiles(`spark/${name}/pipeline.zip`)));
  const fields = ['carrier', 'zone', 'weight', 'temperature', 'stops', 'insured'];
  expect(fields.map((field) => importance?.featureImportances?.get(field))).toEqual(
    expected.map((share) => expect.closeTo(share, 10)),
  );
});

describe('a linear model', () => {
  test('gives no prediction for NaN, even in a slot without weight', () => {
    const built = build(pipeline([assembler(['a', 'b'], 'keep'), weighing(2, 0)]));
    expect(predict(built, [{ a: 1, b: 1 }, { a: 1 }])).toEqual([2, expect.stringMatching(/^b .*NaN/)]);
    expect(built.importance).toEqual({ coefficients: new Map([['a', 2]]) });
  });

  test('with an infinite coefficient is refused', () => {
    expect(() => onX(weighing(-Infinity))).toThrow(/LinearRegressionModel.*infinite/);
  });

  test.each([
    [0, [1, 1]],
    [0.5, [0, 1]],
    [1, [0, 0]],
  ])("in Spark 2.0's layout, with the threshold %d, predicts %j", (threshold, expected) => {
    const model = {
      name: 'LogisticRegressionModel',
      params: { threshold },
      data: [{ intercept: 0, coefficients: dense(1) }],
    };
    expect(predict(onX(model, '2.0.2'), [{ x: 0 }, { x: 1 }])).toEqual(expected);
  });
});

test('naive Bayes rejects a negative value from Spark 3', () => {
  const theta = { type: 1, numRows: 2, numCols: 1, isTransposed: true, values: [-1, -2] };
  const model = { name: 'NaiveBayesModel', data: [{ pi: dense(0, 0), theta }] };
  expect(predict(onX(model, '2.4'), [{ x: -1 }])).toEqual([1]);
  expect(predict(onX(model, '3.0'), [{ x: -1 }])).toEqual([expect.stringMatching(/negative/)]);
});

test('isotonic regression steps at a repeated boundary, and puts NaN last', () => {
  const model = { name: 'IsotonicRegressionModel', data: [{ boundaries: [0, 2, 2, 4], predictions: [0, 2, 10, 12] }] };
  const rows: Record<string, number>[] = [{ x: 1 }, { x: 2 }, { x: 3 }, {}];
  expect(predict(onX(model, '2.4'), rows)).toEqual([expect.closeTo(1, 12), 2, expect.closeTo(11, 12), 12]);
});

test('a stage that reads the leaves of a tree is refused', () => {
  const first = { ...tree([leaf(0, 1)]), params: { featuresCol: 'raw', leafCol: 'leaves' } };
  const source = pipeline([assembler(['x'], 'error', 'raw'), first, assembler(['leaves']), weighing(1)]);
  expect(() => build(source)).toThrow(/cannot compute its column "leaves"/);
});
