import fc from 'fast-check';
import { readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { create } from 'tar';
import { expect, test } from 'vitest';
import { exportPmml } from '../job/convert/export-pmml';
import { prepareJob, scoreBatches } from '../job/job';
import { readProjectFile } from '../job/project-file';
import type { Project } from '../project/project';
import { temporaryFolder } from '../testing/temporary-folder';
import { distinctValues, rowsBySheet } from './data-views';
import { identify } from './identify';
import { impactOf } from './impact';
import { overviewOf } from './overview';
import { profilesOf } from './profiles';
import { pageOf } from './row-page';
import { Session } from './session';
import { exampleProject, EXAMPLES } from './testing/examples';

const FIXTURES = join(EXAMPLES, '..', 'e2e', 'fixtures', 'models');
const CHURN = readFileSync(join(EXAMPLES, 'churn', 'data.csv'), 'utf8');
const FIRST_PAGE = { filter: { keep: 'all' }, start: 0, count: 50, fields: [] as string[] } as const;

/** The example's rows several times over, so that they span batches. */
async function longChurn(choices: Partial<Project> = {}): Promise<Project> {
  const body = CHURN.slice(CHURN.indexOf('\n') + 1);
  const path = join(temporaryFolder({ 'long.csv': CHURN + body.repeat(4) }), 'long.csv');
  return exampleProject('churn', { ...choices, data: { path } });
}

const numberOptions = fc.record(
  {
    range: fc.constant([20, 700]),
    missing: fc.constantFrom(
      { treat: 'asMedian', values: [-999] },
      { treat: 'asValue', value: 1 },
      { treat: 'returnInvalid' },
    ),
    invalid: fc.constantFrom({ treat: 'asMissing' }, { treat: 'asIs' }, { treat: 'asValue', value: 30 }),
    outliers: fc.record({
      treat: fc.constantFrom('asExtremeValues', 'asMissingValues'),
      high: fc.integer({ min: 30, max: 800 }),
    }),
  },
  { requiredKeys: [] },
);
const levelOptions = fc.record(
  {
    missing: fc.constantFrom({ treat: 'asMode' }, { treat: 'returnInvalid' }, { values: ['Basic', 'Invoice'] }),
    invalid: fc.constantFrom({ treat: 'asMissing' }, { treat: 'returnInvalid' }, { treat: 'asIs' }),
  },
  { requiredKeys: [] },
);

async function expectScoredAsAfresh(session: Session, project: Project): Promise<void> {
  const { table, scoring } = await session.run(project, {});
  const afresh = [];
  for await (const { scores } of scoreBatches(await prepareJob(project))) afresh.push(scores);
  expect(table.held.map((batch) => scoring.scores(batch))).toEqual(afresh);
}

test('rescoring only the touched rows gives what scoring every row afresh gives', async () => {
  const session = new Session();
  const choices = fc.record(
    { age: numberOptions, credit_score: numberOptions, plan: levelOptions, payment_method: levelOptions },
    { requiredKeys: [] },
  );
  const property = fc.asyncProperty(choices, async (fields) => {
    await expectScoredAsAfresh(session, await exampleProject('churn', { fields } as Partial<Project>));
  });
  await fc.assert(property, { seed: 3, numRuns: 10 });
});

test.each([{ missing: { treat: 'asMode' } }, { invalid: { treat: 'asMissing' } }, { missing: { values: [0] } }])(
  'rescoring is exact where the source has treatments of its own: %j',
  async (treatments) => {
    const project = await readProjectFile(
      join(FIXTURES, 'spark-xgboost', 'domains-regressor', 'project.modelport.json'),
    );
    await expectScoredAsAfresh(new Session(), {
      ...project,
      defaults: { continuous: treatments, categorical: treatments },
    } as Project);
  },
);

test('a change of treatment keeps the scores as trained and the other fields, and a change of model does not', async () => {
  const session = new Session();
  const project = await exampleProject('churn');
  const { scoring: before } = await session.run(project, {});
  const { scoring } = await session.run({ ...project, fields: { age: { missing: { treat: 'asMean' } } } }, {});
  expect(scoring.asTrained).toBe(before);
  expect(scoring.fields.get('plan')).toBe(before.fields.get('plan'));
  expect(scoring.fields.get('age')).not.toBe(before.fields.get('age'));
  const shorter = await session.run({ ...project, model: { ...project.model, rounds: 5 } }, {});
  expect(shorter.scoring.asTrained).not.toBe(before);
});

test('counts the cells that each treatment touches and the predictions that it changes', async () => {
  const project = await longChurn({
    defaults: { continuous: { missing: { treat: 'returnInvalid' } } },
    fields: { plan: { invalid: { treat: 'returnInvalid' } }, age: { missing: { treat: 'asIs' } } },
  });
  const [header, ...rows] = CHURN.trim()
    .split('\n')
    .map((line) => line.split(','));
  const [plan, usage] = [header!.indexOf('plan'), header!.indexOf('data_usage_gb')];
  const rejected = 5 * rows.filter((row) => row[plan] === 'Business' || row[usage] === '').length;

  const impact = await impactOf(await new Session().run(project, {}), {});
  expect(impact).toMatchObject({ rows: 10_000, rejected, changed: rejected, rejectedAsTrained: 0, reclassified: 0 });
  expect(impact.fields.get('plan')!.invalid).toEqual({ cells: 120, changed: 120 });
  expect(impact.fields.get('age')!.missing).toEqual({ cells: 400, changed: 0 });
  expect(impact.defaults.continuous.missing).toEqual({ cells: 600, changed: 600 });
});

test('filters, sorts and pages rows across batches', async () => {
  const project = await longChurn({
    fields: { credit_score: { missing: { values: [-999], treat: 'asValue', value: 600 } } },
  });
  const run = await new Session().run(project, {});
  const sort = { key: { by: 'probability', index: 1 }, descending: true } as const;
  const request = { filter: { keep: 'missing', field: 'credit_score' } as const, sort, fields: ['credit_score'] };
  const { rows, total } = await pageOf(run, { ...request, start: 0, count: 1000 }, {});

  expect([total, rows.length]).toEqual([500, 500]);
  const probabilities = rows.map((row) => row.probabilities[1]!);
  expect(probabilities).toEqual([...probabilities].sort((a, b) => b - a));
  expect(rows.slice(0, 5).map(({ index }) => Math.floor(index / 2000))).toEqual([0, 1, 2, 3, 4]);
  expect(rows[0]!.cells.get('credit_score')).toEqual({ text: '-999', condition: 'missing', becomes: 600 });
  expect((await pageOf(run, { ...request, start: 490, count: 50 }, {})).rows).toEqual(rows.slice(490));
  expect((await pageOf(run, { ...request, start: 900, count: 50 }, {})).rows).toEqual([]);
});

test('lists and sorts by a column that the model does not read', async () => {
  const run = await new Session().run(await exampleProject('churn'), {});
  const sort = { key: { by: 'column', index: 0 }, descending: true } as const;
  const { rows } = await pageOf(run, { ...FIRST_PAGE, sort, columns: [0, 99] }, {});
  expect(rows[0]).toMatchObject({ index: 1999, texts: new Map([[0, 'C12000']]) });
});

test('the wrong rows are those whose class is not the one in the target column', async () => {
  const run = await new Session().run(await exampleProject('churn'), {});
  const actual = CHURN.trim()
    .split('\n')
    .map((line) => line.split(',').at(-1));
  const spark = readFileSync(join(EXAMPLES, 'churn', 'expected.csv'), 'utf8')
    .trim()
    .split('\n')
    .map((line) => line.split(',')[0]);
  const wrong = actual.flatMap((label, line) => (line && label !== spark[line] ? line - 1 : []));
  const listed = async (filter: Parameters<typeof pageOf>[1]['filter']) =>
    (await pageOf(run, { ...FIRST_PAGE, filter, count: 1000 }, {})).rows.map(({ index }) => index);
  expect(await listed({ keep: 'wrong' })).toEqual(wrong);
  const correct = [...Array(2000).keys()].filter((row) => !wrong.includes(row));
  expect(await listed({ keep: 'correct' })).toEqual(correct.slice(0, 1000));
  expect(await listed({ keep: 'outcome', actual: 'yes', predicted: 'no' })).toEqual(
    wrong.filter((row) => actual[row + 1] === 'yes'),
  );
});

test('the overview hands over a new statistic, and none that the project holds', async () => {
  const fields = {
    credit_score: { missing: { values: [-999], treat: 'asMedian' } },
    age: { missing: { treat: 'asMean', value: 1 } },
  };
  const { statistics } = await overviewOf(
    new Session(),
    await exampleProject('churn', { fields } as Partial<Project>),
    {},
  );
  expect([...statistics]).toEqual([['credit_score', 675]]);
});

test('the overview of a PMML file has the names that a copy would keep', async () => {
  const project = await exampleProject('churn', { pmml: { name: 'Churn', outputs: { prediction: 'verdict' } } });
  const session = new Session();
  const { path } = await exportPmml(await session.job(project, {}), join(temporaryFolder(), 'churn.pmml'));
  const { result } = await overviewOf(session, { format: 1, model: { path } }, {});
  expect(result.naming).toEqual({ name: 'Churn', outputs: new Map([['prediction', 'verdict']]) });
});

test('a bad choice is reported beside the fields, not in their place', async () => {
  const project = await exampleProject('churn', { fields: { age: { range: [9, 1] }, plan: { type: 'integer' } } });
  const { fields, problem } = await overviewOf(new Session(), project, {});
  expect(problem?.place).toMatch(/^field "(age|plan)"/);
  expect([
    { field: 'age', step: 'treatments' },
    { field: 'plan', step: 'columns' },
  ]).toContainEqual(problem?.choice);
  expect(fields.filter(({ used }) => used)).toHaveLength(10);
});

test('numbers that are marked as categories are profiled by level', async () => {
  const { fields } = await profilesOf(
    new Session(),
    await exampleProject('churn', { fields: { support_calls: { kind: 'categorical' } } }),
    {},
  );
  expect(fields.get('age')!.numbers).toBeDefined();
  expect(fields.get('support_calls')).toMatchObject({
    numbers: undefined,
    top: expect.arrayContaining([expect.objectContaining({ value: 0 })]),
  });
});

test('a file is read once, and anew after it is forgotten', async () => {
  const session = new Session();
  const project = await longChurn();
  const total = async (): Promise<number> => (await pageOf(await session.run(project, {}), FIRST_PAGE, {})).total;
  expect(await total()).toBe(10_000);
  writeFileSync(project.data!.path!, CHURN);
  expect(await total()).toBe(10_000);
  session.forget(project.data!.path!);
  expect(await total()).toBe(2000);
});

test('a new marker changes the type of a column, as it would in a fresh session', async () => {
  const session = new Session();
  const path = join(temporaryFolder({ 'dashes.csv': 'x,y\n1,a\n-,b\n4,c\n' }), 'dashes.csv');
  expect((await session.table({ path }, {})).columns[0]!.type).toBe('string');
  expect((await session.table({ path, markers: ['-'] }, {})).columns[0]!.type).toBe('integer');
});

test('the overview and the job share a build, but never one of an earlier reading', async () => {
  const session = new Session();
  const project = await exampleProject('churn');
  const [model, dataset] = [await session.model(project, {}), await session.dataset(project.data, {})];
  await session.table(project.data, {});
  expect(await session.build(model, project, dataset, {})).toBe((await session.job(project, {})).built);
  session.forget(project.model.path);
  const late = await session.build(model, project, dataset, {});
  expect((await session.job(project, {})).built).not.toBe(late);
});

test('tells models from datasets by their content', async () => {
  const hivemall = join(FIXTURES, 'hivemall', 'iris-headerless', '000000_0');
  const folder = temporaryFolder({
    'model.json': CHURN,
    'notes.csv': 'nothing to see\n',
    cut: readFileSync(hivemall).subarray(0, 900),
    ragged: `${CHURN.slice(0, 900)}\n${','.repeat(30)}x\n`,
  });
  const paths = [
    hivemall,
    join(EXAMPLES, 'wine', 'data.libsvm'),
    join(folder, 'model.json'),
    join(folder, 'notes.csv'),
    join(folder, 'cut'),
    join(folder, 'ragged'),
  ];
  expect(await Promise.all(paths.map((path) => identify(new Session(), path, {})))).toEqual([
    'model',
    'data',
    'data',
    undefined,
    'model',
    'data',
  ]);
});

test('takes a damaged archive for neither, and sends only a workbook to a spreadsheet', async () => {
  const cut = (path: string): Buffer => readFileSync(path).subarray(0, 1500);
  const folder = temporaryFolder({
    pipeline: cut(join(EXAMPLES, 'churn', 'pipeline.zip')),
    workbook: cut(join(FIXTURES, '..', 'datasets', 'report.xlsx')),
  });
  for (const name of ['pipeline', 'workbook']) {
    const path = join(folder, name);
    await expect(identify(new Session(), path, {})).rejects.toThrow(/zip archive is damaged/);
    const remedy = await new Session().dataset({ path }, {}).catch(({ problem }) => problem.remedy);
    expect(remedy.includes('spreadsheet')).toBe(name === 'workbook');
  }
});

test('takes a cut tar.gz for neither', async () => {
  const pipeline = readFileSync(join(EXAMPLES, 'churn', 'pipeline.zip'));
  const folder = temporaryFolder({ pipeline });
  const path = join(folder, 'cut.tar.gz');
  create({ gzip: true, sync: true, cwd: folder, file: path }, ['pipeline']);
  truncateSync(path, pipeline.length >> 1);
  await expect(identify(new Session(), path, {})).rejects.toThrow(/gzip file is damaged/);
});

test('takes no dump, pickle, LightGBM model or feature map for a dataset', async () => {
  const files = {
    dump: 'booster[0]:\n0:[f2<2.45] yes=1,no=2,missing=1\n\t1:leaf=0.43\n\t2:[f3<1.75] yes=3,no=4,missing=3\n',
    lightgbm: 'tree\nversion=v4\nnum_class=1\nfeature_names=a b c\nfeature_infos=[0:1] [0:1] [0:1]\n',
    jsonDump: '[\n  { "nodeid": 0, "leaf": 0.5 }\n]\n',
    pickle: 'cxgboost.core\nBooster\n',
    fmap: '0\tage\tq\n1\tsex=F\ti\n2\tsex=M\ti\n',
  };
  const folder = temporaryFolder(files);
  const kinds = Object.keys(files).map((name) => identify(new Session(), join(folder, name), {}));
  expect(await Promise.all(kinds)).toEqual(['model', 'model', 'model', 'model', 'names']);
});

test('counts the rows of every sheet', async () => {
  const counts = await rowsBySheet(join(FIXTURES, '..', 'datasets', 'report.xlsx'), {});
  expect([counts.get('Customers'), counts.get('Notes')]).toEqual([3, 1]);
});

test('lists numbers in their order and text by code unit, without the markers', async () => {
  const path = join(temporaryFolder({ 'data.csv': 'n,t\n10,b\n9,B\nNA,a\n9,\n' }), 'data.csv');
  expect(await distinctValues(new Session(), { path }, 0, {})).toEqual(['9', '10']);
  expect(await distinctValues(new Session(), { path }, 1, {})).toEqual(['B', 'a', 'b']);
});

test('a row whose target is none of the classes is neither right nor wrong', async () => {
  const project = await exampleProject('churn');
  const run = await new Session().run({ ...project, model: { ...project.model, labels: ['stays', 'leaves'] } }, {});
  expect(await impactOf(run, {})).toMatchObject({ wrong: 0, unjudged: 2000 });
});
