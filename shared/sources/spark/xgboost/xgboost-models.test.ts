import { describe, expect, test } from 'vitest';
import type { Booster } from '../../xgboost/booster';
import { SavedStage } from '../saved/saved-stage';
import { build, fixtureFiles, predict, readFiles, sketched } from '../testing/pipelines';
import type { Files, Setting } from '../testing/pipelines';
import { jvmFeeding } from './saved-booster';

const files = (path: string) => fixtureFiles(`spark-xgboost/${path}`);
const described: Setting['model'] = { stages: { NumericNormalizer: { sql: '(${inputCol} - ${mean}) / ${stdDev}' } } };

async function findings(path: string, model?: Setting['model']) {
  const { observations } = build(await readFiles(await files(path)), { model });
  return Object.fromEntries(observations.map(({ code, fields }) => [code, fields.map(({ name }) => name)]));
}

/** Changes the metadata of the XGBoost stage. */
function edited(
  all: Files,
  change: (metadata: { paramMap: Record<string, unknown>; xgboostVersion?: string }) => void,
): Files {
  const [path, bytes] = [...all].find(([each]) => /xgb[^/]*\/metadata\//i.test(each))!;
  const metadata = JSON.parse(
    Buffer.from(bytes)
      .toString()
      .replace(/(?<=: ?)NaN/g, '"NaN"'),
  );
  change(metadata);
  return new Map(all).set(path, Buffer.from(JSON.stringify(metadata)));
}

function moved(all: Files, change: (path: string, bytes: Uint8Array) => [string, Uint8Array]): Files {
  return new Map([...all].map(([path, bytes]) => (/data\/XGBoost/.test(path) ? change(path, bytes) : [path, bytes])));
}

describe('what XGBoost4J-Spark does with a vector', () => {
  const since090 = { batchSize: 32768 };
  test.each([
    ['0.82', [0, 0, 0], {}, 'missing', true],
    ['0.90', [0, 0, 0], since090, 'rejected', false],
    ['0.90', [0, 0, 0], { ...since090, missing: 0 }, 'missing', true],
    ['1.0', [1, 0, 0], { ...since090, missing: -1 }, 'rejected', false],
    ['2.1', [2, 1, 4], { ...since090, allowNonZeroForMissing: true }, 'missing', false],
    ['3.1', [3, 1, 0], {}, 'faulty', false],
    ['3.4.1', [3, 4, 1], {}, 'zero', false],
  ])('in %s %j with %j: absent slots are %s, NaN is compared: %s', (_, version, params, absent, comparesNaN) => {
    const { contents } = sketched({ name: 'XGBoostRegressionModel', params }, '3.5.0');
    const saved = new SavedStage({
      ...contents,
      files: new Map(version[0] === 3 ? [['data/model', new Uint8Array()]] : []),
    });
    expect(jvmFeeding(saved, { version } as unknown as Booster)).toMatchObject({ absent, comparesNaN });
  });

  test('a sparse row that it refuses is rejected with the reason', async () => {
    const built = build(await readFiles(await files('sparse-rows-refused/pipeline.zip')));
    const row = { weight: 1, distance: 1, depot: 0, stops: 0, insured: 0 };
    expect(predict(built, [row, { ...row, stops: 1 }])).toEqual([
      expect.stringMatching(/sparse vector/),
      expect.any(Number),
    ]);
  });
});

describe("the booster's file", () => {
  test("may start with a classifier's number of classes", async () => {
    const current = await files('keep-bucket-undeclared-types/pipeline');
    const counted = moved(current, (path, bytes) => [path, Buffer.concat([Uint8Array.of(0, 0, 0, 2), bytes])]);
    const old = edited(counted, (metadata) => delete metadata.xgboostVersion);
    expect(build(await readFiles(old)).plan).toEqual(build(await readFiles(current)).plan);
  });

  test('is named when it is absent, or of version 0.7', async () => {
    const all = await files('sparse-rows-refused/pipeline.zip');
    const renamed = (ending: string) => moved(all, (path, bytes) => [path.replace(/\/XGBoost\w+$/, ending), bytes]);
    await expect(readFiles(renamed('/other'))).rejects.toThrow(/XGBoostRegressionModel.*has no booster/);
    await expect(readFiles(renamed(''))).rejects.toThrow(/XGBoost4J-Spark 0\.7/);
  });
});

describe('the rounds', () => {
  const treesOf = async (all: Files, model?: Setting['model']) =>
    build(await readFiles(all), { model }).plan.steps.flatMap((step) => (step.kind === 'forest' ? step.trees : []))
      .length;

  test('follow treeLimit unless the project says otherwise', async () => {
    const limited = edited(await files('sparse-rows-refused/pipeline.zip'), ({ paramMap }) => (paramMap.treeLimit = 3));
    expect(await treesOf(limited)).toBe(3);
    expect(await treesOf(limited, { rounds: 5 })).toBe(5);
    expect(await treesOf(limited, { rounds: 'all' })).toBe(8);
  });

  test("follow PySpark's iteration_range, if it starts at 0", async () => {
    const all = await files('pyspark-regressor-missing-zero/pipeline.zip');
    const ranged = (range: number[]) => edited(all, ({ paramMap }) => (paramMap.iteration_range = range));
    expect(await treesOf(ranged([0, 2]))).toBe(2);
    await expect(readFiles(ranged([1, 2]))).rejects.toThrow(/rounds from 1 on/);
  });
});

describe('observations', () => {
  test('name undeclared categories and the bucket that hides missing values', async () => {
    expect(await findings('keep-bucket-undeclared-types/pipeline')).toEqual({
      'category-split-as-number': ['carrier', 'zone'],
      'missing-hidden-in-bucket': ['carrier', 'zone'],
    });
  });

  test('leave indicators out where 0 is the missing value', async () => {
    const found = await findings('missing-zero-one-hot/pipeline.zip');
    expect(Object.keys(found)).toEqual(['zero-is-missing']);
    expect(found['zero-is-missing']).toContain('stops');
    expect(found['zero-is-missing']).not.toContain('carrier');
  });

  test('say where a zero depends on its row', async () => {
    expect((await findings('census-mixed-rows/pipeline.zip', described))['zero-depends-on-row']).toContain(
      'capital_gain',
    );
  });

  test('warn of swapped probabilities until their remedy is applied', async () => {
    const source = await readFiles(await files('census-mixed-rows/pipeline.zip'));
    const swap = (model?: Setting['model']) =>
      build(source, { model: { ...described, ...model } }).observations.find(
        ({ code }) => code === 'probabilities-swapped',
      );
    expect(swap()).toMatchObject({ warn: true, remedy: { model: { labels: ['>50K', '<=50K'] } } });
    expect(swap(swap()!.remedy!.model)).toBeUndefined();
  });

  test('warn that version 3 loses classes when it loads a model', async () => {
    const found = await findings('invalid-category-multiclass/pipeline.zip');
    expect(found).toHaveProperty('classes-lost-on-loading');
    expect(found['missing-hidden-in-bucket'] ?? []).not.toContain('carrier');
  });

  test('warn that version 3 misreads plain columns', async () => {
    const featuresCols = [...'abcdefgh'];
    const all = edited(
      await files('invalid-category-multiclass/pipeline.zip'),
      ({ paramMap }) => (paramMap.featuresCols = featuresCols),
    );
    const { observations, fields } = build(await readFiles(all));
    expect(fields.map(({ field }) => field.name)).toEqual(featuresCols);
    expect(observations).toContainEqual(expect.objectContaining({ code: 'columns-misread', warn: true }));
  });

  test('warn that the form of a bare vector is a guess, until the project says', async () => {
    const stage = [...(await files('census-mixed-rows/pipeline.zip'))].filter(([path]) => /_xgb/.test(path));
    const source = await readFiles(new Map(stage));
    const codes = (setting?: Setting) => build(source, setting).observations.map(({ code }) => code);
    expect(codes()).toContain('sparse-rows-assumed');
    expect(codes({ data: { absent: 'zero' } })).not.toContain('sparse-rows-assumed');
  });
});

test("the facts list the assembler's columns for retraining", async () => {
  const { training } = build(await readFiles(await files('keep-bucket-undeclared-types/pipeline')));
  expect(training).toMatchObject({
    api: 'XGBoost4J-Spark',
    major: 2,
    task: 'classifier',
    objective: 'binary:logistic',
  });
  expect(training?.columns?.slice(1, 3)).toEqual([
    { column: 'zone_index', fields: ['zone'], size: 1, holds: 'index', hidesMissing: true },
    { column: 'weight', fields: ['weight'], size: 1, holds: 'numbers', hidesMissing: false },
  ]);
});
