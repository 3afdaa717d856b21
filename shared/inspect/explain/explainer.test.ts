import { expect, test } from 'vitest';
import { scoreBatches } from '../../job/job';
import type { Scores } from '../../score/scores';
import { fixtureJob } from '../../testing/jobs';
import { explainer } from './explainer';

const sigmoid = (margin: number) => 1 / (1 + Math.exp(-margin));
const same = (value: number) => value;
const prediction = ({ predictions }: Scores, row: number) => predictions[0][row];
const probability = ({ predictions, probabilities }: Scores, row: number) =>
  probabilities[probabilities.length === 2 ? 1 : predictions[0][row]][row];

test.each([
  ['spark/forest-regressor', 'prediction', same, prediction],
  ['spark/tree-of-one-leaf', undefined, same, undefined],
  ['spark/linear-huber', 'prediction', same, prediction],
  ['spark/gbt-classifier', 'log-odds', sigmoid, probability],
  ['spark/forest-weighted-rows', 'probability', same, probability],
  ['spark/tree-classifier-thresholds', 'probability', same, probability],
  ['spark-xgboost/keep-bucket-undeclared-types', 'log-odds', sigmoid, probability],
  ['xgboost/1.0.0-poisson', 'margin', Math.exp, prediction],
  ['xgboost/2.1.4-hinge', 'margin', (margin: number) => Number(margin > 0), prediction],
  ['hivemall/online-regression', 'prediction', same, prediction],
])('the contributions of %s add up to its result', async (name, scale, link, resultOf) => {
  const job = await fixtureJob(name);
  const exact = explainer(job.built);
  if (scale) expect(exact.scale).toBe(scale);
  let checked = 0;
  for await (const { columns, scores } of scoreBatches(job)) {
    const contributions = exact.explain(columns, scores);
    for (let row = 0; row < scores.length; row++) {
      if (scores.problems.has(row)) continue;
      const wanted = (resultOf ?? (scores.probabilities.length ? probability : prediction))(scores, row);
      const got = link(contributions.reduce((sum, column) => sum + column[row], 0));
      expect((got - wanted) / Math.max(1, Math.abs(wanted))).toBeCloseTo(0, 5);
      checked++;
    }
  }
  expect(checked).toBeGreaterThan(20);
});

test.each([
  ['spark/stacked-models', 'feeds another'],
  ['spark/one-vs-rest-svc', 'several models'],
  ['hivemall/iris-headerless', 'by vote'],
  ['xgboost/1.7.6-targets', 'several numbers'],
  ['spark/isotonic-falling', 'neither trees nor weighted sums'],
  ['spark/glm-gamma-log-offset', 'reads input fields'],
])('%s is refused', async (name, reason) => {
  const { built } = await fixtureJob(name);
  expect(() => explainer(built)).toThrow(reason);
});

test('trees without covers are refused', async () => {
  const { built } = await fixtureJob('xgboost/1.0.0-poisson');
  for (const step of built.plan.steps) if (step.kind === 'forest') delete step.trees[1].cover;
  expect(() => explainer(built)).toThrow('their cover');
});
