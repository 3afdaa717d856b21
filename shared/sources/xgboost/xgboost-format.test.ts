import { describe, expect, it } from 'vitest';
import type { Job } from '../../job/job';
import { fixtureFile, fixtureJob, jobOf, scoredRows } from '../../testing/jobs';
import { refusal } from '../../testing/refusal';
import { fixtureFiles } from '../spark/testing/pipelines';
import { stump } from './testing/stump';

const observed = (job: Job, code: string) => job.built.observations.find((each) => each.code === code);
const treeCount = ({ built }: Job) => built.plan.steps.find((step) => step.kind === 'forest')!.trees.length;

describe('a bare booster', () => {
  it("warns where it is a Spark stage's data folder, without the missing value that the stage has", async () => {
    const files = await fixtureFiles('spark-xgboost/missing-zero-one-hot/pipeline.zip');
    const [, booster] = [...files].find(([name]) => name.endsWith('/data/XGBoostClassificationModel'));
    const part = await jobOf({ 'model/XGBoostClassificationModel': booster });
    expect(observed(part, 'part-of-a-spark-model').warn).toBe(true);
    expect(observed(await jobOf({ model: booster }), 'part-of-a-spark-model')).toBeUndefined();
  });

  it('says what it is', async () => {
    const { model } = await fixtureJob('xgboost/2.1.4-vector-leaves');
    expect(model.source.summary).toMatchObject({
      description: 'XGBoost 2.1 booster (JSON), reg:squarederror, 5 trees',
      rounds: { total: 5 },
    });
  });

  it.each([
    ['NaN', [20, 20, 10]],
    ['Infinity', [10, 10, 10]],
  ])('compares with a threshold of %s', async (threshold, expected) => {
    const model = stump({ tree: { split_conditions: [threshold, 10, 20] } });
    expect((await scoredRows(jobOf({ model, data: 'x\n-1e30\n1e30\nNA\n' }))).flat()).toEqual(expected);
  });

  it('declares only the slots that it uses out of billions', async () => {
    const model = stump({ parameters: { num_feature: '4000000000' }, learner: { feature_names: [] } });
    expect((await jobOf({ model })).built.fields.map(({ field }) => field.name)).toEqual(['f0']);
  });

  it('warns of children that XGBoost would not have numbered so', async () => {
    const job = await jobOf({ model: stump({ tree: { left_children: [2, -1, -1], right_children: [1, -1, -1] } }) });
    expect(observed(job, 'irregular-trees')?.warn).toBe(true);
  });

  it('names the columns whose zeros are missing, but no indicator', async () => {
    const job = await fixtureJob('xgboost/2.1.4-indicators-and-zeros');
    expect(observed(job, 'zero-is-missing')!.fields.map(({ name }) => name)).toEqual(['age', 'balance', 'visits']);
  });
});

describe('rounds', () => {
  const STOPPED = 'xgboost/1.7.6-early-stopped-forest';

  it('end at the best one unless more are asked for', async () => {
    const [usual, all] = [await fixtureJob(STOPPED), await fixtureJob(STOPPED, { model: { rounds: 'all' } })];
    const { best, total } = usual.model.source.summary.rounds!;
    expect([treeCount(usual), treeCount(all)]).toEqual([best! * 2, total * 2]);
    expect(observed(usual, 'rounds-after-best')).toMatchObject({ message: expect.stringContaining('left out') });
    expect(observed(all, 'rounds-after-best')).toMatchObject({ remedy: { model: { rounds: best } } });
  });

  it('cannot be more than were trained, or be cut from a linear booster', async () => {
    expect((await refusal(fixtureJob(STOPPED, { model: { rounds: 99 } }))).cause).toMatch('asks for 99 rounds');
    expect((await refusal(fixtureJob('xgboost/0.90-linear', { model: { rounds: 1 } }))).cause).toMatch('linear');
  });
});

describe('category codes', () => {
  const STORED = 'xgboost/3.4.1-stored-levels';

  it('are never guessed', async () => {
    const unlisted = await refusal(fixtureJob('xgboost/1.7.6-given-levels', { fields: {} }));
    expect(unlisted.need).toEqual({ kind: 'levels', fields: ['ratio'] });
    const garbled = await refusal(fixtureJob('xgboost/3.2.0-garbled-levels', { fields: {} }));
    expect(garbled.need).toEqual({ kind: 'levels', fields: ['city'] });
  });

  it('are not taken from a plain column because another column holds lists', async () => {
    const model = fixtureFile('xgboost/1.7.6-given-levels/model.json');
    const data = 'ratio,tags\n1,"[1,2]"\n';
    expect(
      (await refusal(jobOf({ model, data }, { model: { names: ['age', 'balance', 'visits', 'ratio'] } }))).need,
    ).toEqual({ kind: 'levels', fields: ['ratio'] });
  });

  it('are taken as they are from LibSVM rows', async () => {
    const plain = await scoredRows(fixtureJob('xgboost/1.7.6-odd-codes'));
    const [, ...rows] = fixtureFile('xgboost/1.7.6-odd-codes/data.csv').toString().trim().split('\n');
    const entries = (row: string) => row.split(',').flatMap((cell, slot) => (cell ? [`${slot}:${cell}`] : []));
    const data = rows.map((row) => `0 ${entries(row).join(' ')}\n`).join('');
    expect(await scoredRows(jobOf({ model: fixtureFile('xgboost/1.7.6-odd-codes/model.ubj'), data }))).toEqual(plain);
  });

  it('stay as stored when the analyst lists only some levels', async () => {
    const all = await scoredRows(fixtureJob(STORED));
    const some = await scoredRows(fixtureJob(STORED, { fields: { city: { levels: ['São Paulo', 'NA', 'Oslo'] } } }));
    const kept = some.flatMap(([prediction], row) => (Number.isNaN(prediction) ? [] : [row]));
    expect(kept.length).toBeGreaterThan(5);
    expect(kept.map((row) => some[row])).toEqual(kept.map((row) => all[row]));
  });

  it('raise a warning where XGBoost 1.6 treats valid ones as missing', async () => {
    const old = await fixtureJob('xgboost/1.6.2-given-levels');
    expect(observed(old, 'late-codes-as-missing')).toMatchObject({ fields: [{ name: 'ratio' }], warn: true });
    expect((await fixtureJob('xgboost/1.7.6-given-levels')).built.observations).toEqual([]);
  });

  it("raise a warning when the analyst's contradict the booster", async () => {
    const reordered = await fixtureJob(STORED, { fields: { grade: { levels: [-10, 0, 10] } } });
    expect(observed(reordered, 'doubtful-levels')?.message).toMatch('gives "-10" the code 1');
    const tooFew = await fixtureJob('xgboost/1.7.6-given-levels', { fields: { ratio: { levels: ['a', 'b'] } } });
    expect(observed(tooFew, 'doubtful-levels')?.message).toMatch('too few');
    expect((await fixtureJob(STORED)).built.observations).toEqual([]);
  });
});
