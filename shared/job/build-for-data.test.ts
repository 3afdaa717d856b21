import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDataset } from '../dataset/open-dataset';
import { temporaryFolder } from '../testing/temporary-folder';
import { buildForData } from './build-for-data';
import { modelOf } from './testing/model-of';

/** Like a Spark pipeline, it takes its field's type from the data. */
const model = modelOf((plan, { columns }) => {
  plan.input('x', { kind: 'categorical', type: columns![1]!.type });
  plan.require('x');
  return { kind: 'numbers', values: [] };
});

test.each([
  ['7', '7.5', 'double'],
  ['7', 'NA', 'integer'],
  ['true', 'maybe', 'string'],
  ['', 'late text', 'string'],
])('30,000 rows of "%s" and then "%s" give the type %s', async (usual, last, type) => {
  const path = join(temporaryFolder({ 'data.csv': `id,x\n${`a,${usual}\n`.repeat(30_000)}a,${last}\n` }), 'data.csv');
  const built = await buildForData(model, { format: 1, model: { path: 'm' } }, await openDataset({ path }), {});
  expect(built.plan.inputs[0]!.type).toBe(type);
});
