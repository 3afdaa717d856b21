// Rules of the Spark versions that have no fixture, and corners that no fixture reaches.
import { describe, expect, test } from 'vitest';
import { assembler, build, dense, indexer, pipeline, predict, weighing } from '../testing/pipelines';
import type { StageSketch } from '../testing/pipelines';
import { javaText } from './bucketizer';
import { factorsOf } from './polynomial-expansion';

const stage = (name: string, params: object, row?: object): StageSketch => ({
  name,
  params: { inputCol: 'raw', outputCol: 'features', ...params },
  data: row && [row],
});
const run = (version: string, stages: StageSketch[], rows: Record<string, number | string>[]) =>
  predict(build(pipeline(stages, version)), rows);

const raw = assembler(['a', 'b', 'c', 'd'], 'keep', 'raw');
const [sparseRow, denseRow] = [
  { a: 0, b: 0, c: 0, d: 1 },
  { a: 0, b: 1, c: 1, d: 1 },
];
const rejected = (pattern: RegExp) => expect.stringMatching(pattern);

/** Predicts the first slot, and rejects a row that leaves it out. */
const firstIfStored = (inputCol: string): StageSketch[] => [
  { name: 'VectorDisassembler', params: { inputCol, outputCols: ['s0', 's1', 's2', 's3'] } },
  assembler(['s0']),
  weighing(1),
];

test('an assembler stores a row sparse if 1.5 × (non-zeros + 1) is below its size, and NaN is not zero', () => {
  const rows = [sparseRow, { ...sparseRow, c: 1 }, { a: 0, b: 0, d: 1 }];
  expect(run('3.5', [raw, ...firstIfStored('raw')], rows)).toEqual([rejected(/missing value/), 0, 0]);
});

test('an assembler fails on NaN only from Spark 2.4', () => {
  const restore = stage('InvalidCategoryTransformer', { inputCol: 'x_index', outputCol: 'code' });
  const joined = { name: 'VectorAssembler', params: { inputCols: ['code'], outputCol: 'raw' } };
  const stages = [indexer('x', ['p'], 'keep'), restore, joined, stage('Binarizer', {}), weighing(1)];
  expect(run('2.3', stages, [{}])).toEqual([0]);
  expect(run('2.4', stages, [{}])).toEqual([rejected(/VectorAssembler fails/)]);
});

test('MinMaxScaler gives dense rows in Spark 2, and compresses them since', () => {
  const bounds = { originalMin: dense(0, 0, 0, 0), originalMax: dense(2, 2, 2, 2) };
  const stages = [raw, stage('MinMaxScalerModel', { outputCol: 'scaled' }, bounds), ...firstIfStored('scaled')];
  expect(run('2.4', stages, [sparseRow])).toEqual([0]);
  expect(run('3.0', stages, [sparseRow])).toEqual([rejected(/missing value/)]);
});

test('MaxAbsScaler divides in Spark 2, and multiplies by the reciprocal since', () => {
  const stages = [assembler(['a'], 'error', 'raw'), stage('MaxAbsScalerModel', {}, { maxAbs: dense(49) }), weighing(1)];
  expect(run('2.4', stages, [{ a: 49 }])).toEqual([1]);
  expect(run('3.0', stages, [{ a: 49 }])).toEqual([0.9999999999999999]);
});

test('StandardScaler turns NaN in a constant slot into 0 in Spark 2 only', () => {
  const scaler = stage('StandardScalerModel', { withMean: true }, { mean: dense(3), std: dense(0) });
  const stages = [assembler(['a'], 'keep', 'raw'), scaler, weighing(1)];
  expect(run('2.4', stages, [{}])).toEqual([0]);
  expect(run('3.0', stages, [{}])).toEqual([rejected(/NaN/)]);
});

test('VectorSlicer drops the stored zeros of a sparse row from Spark 3.2', () => {
  const zeroing = stage('ElementwiseProduct', { outputCol: 'zeroed', scalingVec: dense(1, 1, 1, 0) });
  const slicer = stage('VectorSlicer', { inputCol: 'zeroed', outputCol: 'sliced', indices: [3, 2, 1, 0] });
  const stages = [raw, zeroing, slicer, ...firstIfStored('sliced')];
  expect(run('3.1', stages, [sparseRow])).toEqual([0]);
  expect(run('3.2', stages, [sparseRow])).toEqual([rejected(/missing value/)]);
});

describe('Binarizer', () => {
  test('with a negative threshold passes over absent slots in Spark 2', () => {
    const stages = [raw, stage('Binarizer', { threshold: -1 }), weighing(1, 0, 0, 0)];
    expect(run('2.4', stages, [sparseRow, denseRow, { b: 1 }])).toEqual([0, 1, 0]);
    expect(run('3.0', stages, [sparseRow, denseRow, { b: 1 }])).toEqual([1, 1, 1]);
  });

  test('passes null on before Spark 4', () => {
    const stages = [stage('Binarizer', { inputCol: 'a', outputCol: 'flag' }), assembler(['flag']), weighing(1)];
    expect(run('3.5', stages, [{}, { a: 2 }])).toEqual([rejected(/missing value/), 1]);
    expect(run('4.0', stages, [{}, { a: 2 }])).toEqual([0, 1]);
  });
});

describe("Spark 2's OneHotEncoder", () => {
  test('takes its size from the indexer', () => {
    const stages = [indexer('x', ['p', 'q'], 'keep'), stage('OneHotEncoder', { inputCol: 'x_index' }), weighing(1, 2)];
    expect(run('2.2', stages, [{ x: 'p' }, { x: 'q' }, { x: 'r' }])).toEqual([1, 2, 0]);
  });

  test('is refused where it would count the categories in the data', () => {
    expect(() => run('2.2', [stage('OneHotEncoder', { inputCol: 'x' }), weighing(1)], [])).toThrow(/saves no size/);
  });
});

test('an encoder that keeps gives NaN the extra slot', () => {
  const restore = stage('InvalidCategoryTransformer', { inputCol: 'x_index', outputCol: 'code' });
  const params = { inputCol: 'code', handleInvalid: 'keep', dropLast: false };
  const stages = [
    indexer('x', ['p', 'q'], 'keep'),
    restore,
    stage('OneHotEncoderModel', params, { categorySizes: [2] }),
  ];
  expect(run('3.5', [...stages, weighing(1, 2, 3)], [{ x: 'q' }, { x: 'r' }, {}])).toEqual([2, 3, 3]);
});

test('an indexer, InvalidCategoryTransformer, assembler and densifier come to one lookup', () => {
  const restore = stage('InvalidCategoryTransformer', { inputCol: 'x_index', outputCol: 'code' });
  const stages = [
    indexer('x', ['p'], 'keep'),
    restore,
    assembler(['code'], 'keep', 'raw'),
    stage('VectorDensifier', {}),
  ];
  const { steps } = build(pipeline([...stages, weighing(1)])).plan;
  expect(steps).toMatchObject([
    { name: 'code(x)', value: { op: 'lookup', operand: { op: 'input' } } },
    { kind: 'linear' },
  ]);
});

test("polynomial terms come in the order of Spark's documentation: x, xx, y, xy, yy", () => {
  expect([0, 1, 2, 3, 4].map((term) => factorsOf(term, 2, 2))).toEqual([[0], [0, 0], [1], [1, 0], [1, 1]]);
});

test('doubles are spelled as Java spells them', () => {
  const spelled = [0, -2, 0.001, 0.0001, 9_999_999, 1e7, 1.25e22, -Infinity].map(javaText);
  expect(spelled).toEqual(['0.0', '-2.0', '0.001', '1.0E-4', '9999999.0', '1.0E7', '1.25E22', '-Infinity']);
});
