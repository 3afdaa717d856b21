// Boosters trained on pandas frames, which XGBoost describes by `feature_types` and `cats`.
import { describe, expect, it } from 'vitest';
import type { Job } from '../../job/job';
import { warningsOf } from '../../job/warnings';
import { fixtureJob, jobOf, scoredRows } from '../../testing/jobs';
import { stump } from './testing/stump';

const ofBool = (name: string) => stump({ learner: { feature_names: [name], feature_types: ['i'] } });
const inputOf = async (job: Promise<Job>) => (await job).built.plan.inputs[0]!;

describe('a bool column', () => {
  const model = ofBool('member');

  it('is a boolean field where the dataset holds true and false, or where there is none', async () => {
    const job = jobOf({ model, data: 'Member\nFalse\nTrue\nNA\n' });
    expect(await inputOf(job)).toMatchObject({ kind: 'categorical', type: 'boolean' });
    expect((await scoredRows(job)).flat()).toEqual([10, 20, 10]);
    expect((await inputOf(jobOf({ model }))).type).toBe('boolean');
    const renamed = jobOf({ model, data: 'is\nTrue\n' }, { fields: { member: { column: 'is' } } });
    expect((await inputOf(renamed)).type).toBe('boolean');
  });

  it('is a boolean field when it is renamed, or matched by position', async () => {
    expect((await inputOf(jobOf({ model }, { model: { names: ['joined'] } }))).type).toBe('boolean');
    const unnamed = stump({ learner: { feature_names: [] } });
    const job = jobOf({ model: unnamed, data: 'member\nFalse\nTrue\n' });
    expect(await inputOf(job)).toMatchObject({ name: 'f0', type: 'boolean' });
    expect((await scoredRows(job)).flat()).toEqual([10, 20]);
    const mixed = `member\n${'True\n'.repeat(30_000)}2\n`;
    expect((await inputOf(jobOf({ model: unnamed, data: mixed }))).type).toBe('double');
  });

  it('stays a number where the dataset holds 0 and 1, or the analyst treats it as one', async () => {
    expect((await inputOf(jobOf({ model, data: 'member\n0\n1\n' }))).type).toBe('double');
    expect((await inputOf(jobOf({ model }, { fields: { member: { kind: 'continuous' } } }))).type).toBe('double');
  });

  it('is no level of another column when it is named after a comparison', async () => {
    expect(await inputOf(jobOf({ model: ofBool('age>=18') }))).toMatchObject({ name: 'age>=18', type: 'boolean' });
  });
});

it('dummies of a raw column raise a warning until its missing values are treated', async () => {
  const files = { model: ofBool('plan=basic'), data: 'plan\nbasic\nNA\n' };
  expect(warningsOf(await jobOf(files))).toEqual([expect.stringMatching(/"plan".*get_dummies/)]);
  const treated = await jobOf(files, { fields: { plan: { missing: { treat: 'asValue', value: 'none' } } } });
  expect(warningsOf(treated)).toEqual([]);
  expect(warningsOf(await jobOf({ ...files, data: 'plan=basic\nTrue\n' }))).toEqual([]);
});

it('the empty text as a level raises a warning, whose remedy reaches that level', async () => {
  const model = stump({
    learner: { feature_types: ['c'] },
    model: { cats: { enc: [{ offsets: [0, 0, 1], values: [97] }] } },
    tree: {
      split_type: [1, 0, 0],
      categories_nodes: [0],
      categories_segments: [0],
      categories_sizes: [1],
      categories: [0],
    },
  });
  const files = { model, data: 'id,x\n1,\n2,a\n' };
  expect(warningsOf(await jobOf(files))).toEqual([expect.stringContaining('empty text as a level of "x"')]);
  const named = await jobOf(files, {
    fields: { x: { levels: ['blank', 'a'], missing: { treat: 'asValue', value: 'blank' } } },
  });
  expect([warningsOf(named), (await scoredRows(named)).flat()]).toEqual([[], [20, 10]]);
});

it('a stored level NA that the analyst leaves out does not turn into a missing value', async () => {
  const job = await fixtureJob('xgboost/3.4.1-stored-levels', { fields: { city: { levels: ['Oslo'] } } });
  const { markers } = job.built.plan.inputs.find(({ name }) => name === 'city')!;
  expect([markers.includes('NA'), markers.includes('NULL')]).toEqual([false, true]);
});
