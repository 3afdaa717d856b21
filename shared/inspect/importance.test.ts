import { expect, test } from 'vitest';
import { fixtureJob } from '../testing/jobs';
import { importanceOf } from './importance';

const importanceIn = async (name: string) => importanceOf((await fixtureJob(name)).built);

test("a Hivemall table's coefficients are the means of its weights", async () => {
  const { coefficients } = await importanceIn('hivemall/linear-named');
  expect(coefficients.size).toBe(6);
  expect(coefficients.get('balance')).toBeCloseTo((1.0903555154800415 + 1.5271390676498413) / 2, 6);
});

test("a PMML regression has its file's coefficients", async () => {
  expect(await importanceIn('pmml/regression-binary-logit')).toEqual({ coefficients: new Map([['x', 0.4]]) });
});

test('a linear booster has coefficients for each class', async () => {
  expect(Object.keys(await importanceIn('xgboost/1.7.6-linear-softprob'))).toEqual(
    [0, 1, 2].map((index) => `coefficients(${index})`),
  );
});

test("a network's layers are not passed off as coefficients", async () => {
  expect(await importanceIn('pmml/sklearn-binary-network')).toEqual({});
});
