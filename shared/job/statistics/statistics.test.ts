import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDataset } from '../../dataset/open-dataset';
import type { FieldOptions } from '../../project/field-options';
import { temporaryFolder } from '../../testing/temporary-folder';
import { assembleJob } from '../job';
import { modelOf } from '../testing/model-of';

const model = modelOf((plan) => ({
  kind: 'numbers',
  values: [plan.input('x', { kind: 'continuous', type: 'double' }).value],
}));

async function kept(options: FieldOptions, cells?: string[]) {
  const path = join(
    temporaryFolder({ 'data.csv': ['id,x', ...(cells ?? []).map((cell) => `r,${cell}`)].join('\n') }),
    'data.csv',
  );
  const dataset = cells && (await openDataset({ path }));
  const job = await assembleJob({ format: 1, model: { path: 'm' }, fields: { x: options } }, model, dataset);
  expect(job.built.plan.inputs[0]!.missing).toMatchObject({ value: job.project.fields!.x!.missing!.value });
  return job.project.fields!.x!.missing!.value;
}

test('a mean leaves out sentinels and invalid values, and takes in outliers as they are', async () => {
  const options: FieldOptions = {
    range: [null, 100],
    missing: { values: [-999], treat: 'asMean' },
    outliers: { treat: 'asExtremeValues', high: 5 },
  };
  expect(await kept(options, ['1', '2', '9', '-999', '101', 'text', ''])).toBe(4);
});

test("an even count's median is the mean of the middle two, rounded in an integer field", async () => {
  expect(await kept({ missing: { treat: 'asMedian' } }, ['10', '1', '2', '3'])).toBe(2.5);
  expect(await kept({ type: 'integer', missing: { treat: 'asMedian' } }, ['10', '1', '2', '3'])).toBe(3);
});

test('a tied mode is the smallest value, whatever the order of the rows', async () => {
  expect(await kept({ missing: { treat: 'asMode' } }, ['7', '7', '3', '3', '1'])).toBe(3);
});

test('a minimum and a maximum leave out sentinels and invalid values', async () => {
  const cells = ['4', '-999', '-2', '101', '9', ''];
  const extreme = (treat: 'asMin' | 'asMax') => kept({ range: [null, 100], missing: { values: [-999], treat } }, cells);
  expect([await extreme('asMin'), await extreme('asMax')]).toEqual([-2, 9]);
});

test('a statistic that the project holds is not computed again', async () => {
  expect(await kept({ missing: { treat: 'asMean', value: 42 } }, ['1'])).toBe(42);
});

test('a statistic of nothing is refused', async () => {
  await expect(kept({ missing: { treat: 'asMean' } }, ['NA'])).rejects.toThrow(/no valid value/);
  await expect(kept({ missing: { treat: 'asMean' } })).rejects.toThrow(/no dataset/);
});

test('a default statistic names every column that has none', async () => {
  const three = modelOf((plan) => ({
    kind: 'numbers',
    values: ['x', 'y', 'z'].map((name) => plan.input(name, { kind: 'continuous', type: 'double' }).value),
  }));
  const dataset = await openDataset({ path: join(temporaryFolder({ data: 'x,y,z\n,1,NA\n' }), 'data') });
  const defaults = { continuous: { missing: { treat: 'asMin' } } } as const;
  await expect(assembleJob({ format: 1, model: { path: 'm' }, defaults }, three, dataset)).rejects.toThrow(
    '"x" and "z"',
  );
});
