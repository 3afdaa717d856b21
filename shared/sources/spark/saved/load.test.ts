import { describe, expect, test } from 'vitest';
import { InputError } from '../../../problem';
import { sparkFormat } from '../spark-format';
import { build, fixtureFiles, pipeline, readFiles, weighing } from '../testing/pipelines';
import type { Files } from '../testing/pipelines';
import { savedMatrix, savedVector } from './linalg';

const real = () => fixtureFiles('spark/gbt-classifier/pipeline.zip');
const without = (files: Files, pattern: RegExp) => new Map([...files].filter(([path]) => !pattern.test(path)));
const under = (files: Files, folder: string) => [...files].map(([path, bytes]) => [folder + path, bytes] as const);
const changed = (files: Files, pattern: RegExp, change: (bytes: Uint8Array) => Uint8Array) =>
  new Map([...files].map(([path, bytes]) => [path, pattern.test(path) ? change(bytes) : bytes]));

describe('a saved pipeline', () => {
  test('is described by its version, stages and predictor', async () => {
    const { summary } = await readFiles(await real());
    expect(summary.description).toMatch(/^Spark 3\.5 pipeline, \d stages, gradient-boosted classifier, \d+ trees$/);
    expect(summary.parts?.at(-1)?.name).toBe('GBTClassificationModel');
  });

  test('is found inside other folders', async () => {
    const files = await real();
    const nested = await readFiles(new Map(under(files, 'export/2024/')));
    expect(nested.summary).toEqual((await readFiles(files)).summary);
  });

  test('is not chosen from among several', async () => {
    const files = await real();
    await expect(readFiles(new Map([...under(files, 'a/'), ...under(files, 'b/')]))).rejects.toThrow(
      /several saved Spark/,
    );
  });

  test.each([
    ['its own metadata', /^(?!.*stages\/).*metadata\//, /not the pipeline's own metadata/],
    ['a stage', /_VectorAssembler/, /folder "stages\/\d_VectorAssembler.*" is absent/],
    ["a stage's metadata", /_GBT[^/]*\/metadata/, /GBT.*metadata is absent/],
    ["a stage's data", /_GBT[^/]*\/data/, /GBTClassificationModel.*data folder is absent/],
    ['the weights of its trees', /treesMetadata/, /treesMetadata folder is absent/],
  ])('says so when it lacks %s', async (_, pattern, message) => {
    const entries = without(await real(), pattern);
    expect(sparkFormat.recognises({ path: '', entries })).toBe(true);
    await expect(readFiles(entries)).rejects.toThrow(message);
  });

  test('gives an InputError whichever file is cut short', async () => {
    const files = await real();
    for (const [path, bytes] of files) {
      const cut = new Map(files).set(path, bytes.subarray(0, bytes.length >> 1));
      await expect(readFiles(cut), path).rejects.toBeInstanceOf(InputError);
    }
  });

  test('names a parameter of the wrong type', async () => {
    const edit = (bytes: Uint8Array) =>
      Buffer.from(Buffer.from(bytes).toString().replace('"inputCols":', '"inputCols":7,"x":'));
    await expect(readFiles(changed(await real(), /_VectorAssembler/, edit))).rejects.toThrow(
      /VectorAssembler.*"inputCols"/,
    );
  });

  test('may not nest without end', async () => {
    const metadata = Buffer.from('{"class":"a.B","uid":"u","sparkVersion":"3.5.0","paramMap":{}}');
    const paths = Array.from({ length: 102 }, (_, depth) => `${'bestModel/'.repeat(depth)}metadata/part-0`);
    await expect(readFiles(new Map(paths.map((path) => [path, metadata])))).rejects.toThrow(/nested more than 100/);
  });

  test.each([
    'org.apache.spark.ml.Pipeline',
    'org.apache.spark.ml.classification.RandomForestClassifier',
    'org.apache.spark.ml.tuning.CrossValidator',
    'org.apache.spark.ml.feature.OneHotEncoder',
    'xgboost.spark.estimator.SparkXGBRegressor',
  ])('is refused if it is an unfitted %s', (name) => {
    expect(() => pipeline([{ name }])).toThrow(/before it was fitted/);
  });

  test('needs a predictor', () => {
    expect(() => build(pipeline([]))).toThrow(/no stage that predicts/);
  });

  test('may come from a vendor with its own version string', () => {
    expect(pipeline([weighing(1)], '2.4.0-cdh6.3.2').summary.description).toBe(
      'Spark 2.4 pipeline, 1 stage, linear regression',
    );
  });
});

describe('vectors and matrices', () => {
  const shape = { numRows: 2, numCols: 3 };

  test.each([
    { type: 1, isTransposed: false, values: [1, 0, 0, 3, 2, 0] },
    { type: 1, isTransposed: true, values: [1, 0, 2, 0, 3, 0] },
    { type: 0, isTransposed: false, colPtrs: [0, 1, 2, 3], rowIndices: [0, 1, 0], values: [1, 3, 2] },
    { type: 0, isTransposed: true, colPtrs: [0, 2, 3], rowIndices: [0, 2, 1], values: [1, 2, 3] },
  ])('are read from type $type, transposed $isTransposed', (form) => {
    expect(savedMatrix.parse({ ...shape, ...form })).toEqual([Float64Array.of(1, 0, 2), Float64Array.of(0, 3, 0)]);
  });

  test('are refused where their entries do not fit', () => {
    expect(savedVector.safeParse({ type: 0, size: 2, indices: [2], values: [1] }).success).toBe(false);
    expect(savedVector.safeParse({ type: 0, size: 2 ** 31 - 1, indices: [], values: [] }).success).toBe(false);
    expect(savedMatrix.safeParse({ ...shape, type: 1, isTransposed: false, values: [1] }).success).toBe(false);
  });
});
