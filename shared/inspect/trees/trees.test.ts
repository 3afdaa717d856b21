import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { prepareJob } from '../../job/job';
import { overviewOf } from '../../session/overview';
import { Session } from '../../session/session';
import { exampleProject } from '../../session/testing/examples';
import { fixtureJob } from '../../testing/jobs';
import { importanceOf } from '../importance';
import { textDump } from './dumps';
import { outputNamer } from './output-titles';
import { grownTrees, nodesOf } from './tree-view';

test.each([
  ['spark-xgboost/pyspark-classifier', 0, ['the log-odds of “late”']],
  ['spark-xgboost/missing-zero-one-hot', 1, ['the margin of “praised”']],
  ['spark-xgboost/softmax-with-sentinel', 2, ['the margin of “returned”']],
  ['spark/gbt-classifier', 0, ['the margin of “late”']],
  ['spark/forest-weighted-rows', 0, ['the score of “on time”', 'the score of “late”']],
  ['spark/forest-regressor', 0, ['the prediction']],
  ['hivemall/hinge', 5, ['the margin of “1”']],
  ['hivemall/vote-of-20-classes', 7, ['the margin of “7”']],
  ['xgboost/1.0.0-poisson', 0, ['margin']],
])('in %s, tree %i adds to %s', async (name, index, titles) => {
  const { plan } = (await fixtureJob(name)).built;
  expect(outputNamer(plan)(grownTrees(plan)[index])).toEqual(titles);
  expect([...textDump(plan)][index]).toContain(`adds to ${titles.join(', ')}\n`);
});

test('missing values are shown only on branches that they can reach', async () => {
  const { plan } = (await prepareJob(await exampleProject('wine'))).built;
  const nodes = nodesOf(grownTrees(plan)[0]);
  const below = (node: number): number[] => nodes[node].children?.flatMap((child) => [child, ...below(child)]) ?? [];
  const [low, high] = nodes[0].children;
  expect([low, high].map((node) => nodes[node].branch.takesMissing)).toEqual([false, true]);
  const again = below(low).filter((node) => nodes[node].branch.feature === nodes[low].branch.feature);
  expect(again.map((node) => nodes[node].branch.takesMissing)).toEqual([false, false]);
});

test('a PMML forest has the trees and splits of its file, and no more', async () => {
  const { built, project } = await fixtureJob('pmml/sklearn-extra-trees');
  const count = (pattern: RegExp) => readFileSync(project.model.path, 'utf8').match(pattern).length;
  const trees = count(/<TreeModel\b/g);
  expect(grownTrees(built.plan)).toHaveLength(trees);
  const splits = [...importanceOf(built).weight.values()].reduce((a, b) => a + b);
  // A binary tree has one split fewer than it has leaves.
  expect(splits).toBe(count(/<Node [^>]*score=/g) - trees);
  const { fields } = await overviewOf(new Session(), project, {});
  expect(fields.reduce((total, { use }) => total + use.numericSplits + use.setSplits, 0)).toBe(splits);
});

test('a booster that stops after one round says so', async () => {
  const { observations } = (await fixtureJob('xgboost/0.90-early-stopped-forest')).built;
  expect(observations.find(({ code }) => code === 'rounds-after-best').message).toContain(
    'Predictions stop at round 1,',
  );
});
