import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { prepareJob } from '../job/job';
import type { Project } from '../project/project';
import { exampleProject } from '../session/testing/examples';
import { fixtureFile, fixtureProject } from '../testing/jobs';
import { temporaryFolder } from '../testing/temporary-folder';
import { checkUp } from './check-up';
import type { Finding } from './findings/finding';
import { NumberSurvey } from './findings/sentinels';
import { recordedProject } from './testing/recorded';

async function findingsOf(project: Project): Promise<Record<string, Finding>> {
  const { findings } = await checkUp(await prepareJob(project));
  return Object.fromEntries(findings.map((finding) => [finding.code, finding]));
}

function remedied(project: Project, { remedy }: Finding): Project {
  return { ...project, model: { ...project.model, ...remedy.model }, fields: { ...project.fields, ...remedy.fields } };
}

/** The project over a copy of its CSV file with each line's cells changed. */
function withCells(project: Project, change: (cells: string[], row: number) => void): Project {
  const [header, ...lines] = readFileSync(project.data.path, 'utf8').trim().split('\n');
  const rows = lines.map((line) => line.split(','));
  rows.forEach(change);
  return {
    ...project,
    data: { path: join(temporaryFolder({ 'data.csv': [header, ...rows].join('\n') }), 'data.csv') },
  };
}

const withModel = (project: Project, options: object): Project => ({
  ...project,
  model: { ...project.model, ...options },
});

describe('a suspected sentinel', () => {
  test('is counted, and its remedy clears it', async () => {
    const project = await exampleProject('churn');
    const found = (await findingsOf(project))['suspected-sentinel'];
    expect(found).toMatchObject({ fields: ['credit_score'], rows: 100 });
    expect(await findingsOf(remedied(project, found))).not.toHaveProperty('suspected-sentinel');
  });

  test('is none where the booster takes it as missing', async () => {
    const project = withCells(recordedProject('poisson'), (cells, row) => row % 9 || (cells[0] = '-999'));
    expect((await findingsOf(project))['suspected-sentinel'].details).toEqual([{ field: 'a', rows: 14 }]);
    expect(await findingsOf(withModel(project, { missing: -999 }))).not.toHaveProperty('suspected-sentinel');
  });

  const spread = (from: number, to: number) => Array.from({ length: to - from }, (_, index) => from + index);
  const times = (value: number) => Array(8).fill(value);
  test.each([
    ['999 among ages', [...spread(18, 90), ...times(999)], [999]],
    ['-1 among counts', [...spread(0, 40), ...times(-1)], [-1]],
    ['-999 amid fractions', [...spread(-50, 50).map((x) => x * 100.37), ...times(-999)], [-999]],
    ['99 among ages', [...spread(18, 90), ...times(99)], []],
    ['-1 on a short scale', [...times(-1), ...times(0), ...times(1)], []],
    ['a run of whole numbers', spread(-1200, 1200), []],
  ])('%s', (_, values, suspects) => {
    const survey = new NumberSurvey();
    for (const value of values) survey.add(value);
    expect(survey.suspects()).toEqual(suspects);
  });
});

test('unseen levels reject their rows until the remedy is taken', async () => {
  const project = withCells(recordedProject('poisson'), (cells, row) => row % 10 === 3 && (cells[8] = 'mauve'));
  const found = await findingsOf(project);
  expect(found['unseen-levels'].details).toEqual([{ field: 'colour', rows: 12, values: ['mauve'] }]);
  expect(found['rows-rejected']).toMatchObject({
    rows: 12,
    fields: ['colour'],
    message: expect.stringMatching(/row 4: colour/),
  });
  const after = await findingsOf(remedied(project, found['unseen-levels']));
  expect(after).not.toHaveProperty('rows-rejected');
  expect(after['unseen-levels']).toMatchObject({ severity: 'note', remedy: undefined });
});

test('rows that the model has no answer for are blamed on their missing inputs', async () => {
  const folder = 'pmml/regression-binary-logit';
  // JPMML-Evaluator's results, in which a row without an answer has only empty cells.
  const rows = String(fixtureFile(`${folder}/expected.csv`)).match(/^,+\r?$/gm).length;
  expect((await findingsOf(fixtureProject(folder)))['rows-rejected'].details).toEqual([{ field: 'x', rows }]);
});

describe('flipped labels', () => {
  test.each([
    ['binary-deep', ['1', '0']],
    ['three-classes', ['1', '2', '0']],
  ])('of %s are put in order', async (name, labels) => {
    const { remedy } = (await findingsOf(withModel(recordedProject(name), { labels })))['labels-look-flipped'];
    expect(remedy.model.labels).toEqual([...labels].sort());
  });

  test('have no remedy where the target holds class numbers', async () => {
    const project = withCells(recordedProject('binary-deep'), (cells) => (cells[9] = String(1 - Number(cells[9]))));
    const found = await findingsOf(withModel(project, { labels: ['no', 'yes'] }));
    expect(found['labels-look-flipped']).toMatchObject({ remedy: undefined });
  });

  test('are not claimed from three rows', async () => {
    const project = withCells(
      recordedProject('binary-deep'),
      (cells, row) => (cells[9] = row < 3 ? String(row % 2) : ''),
    );
    for (const labels of [
      ['0', '1'],
      ['1', '0'],
    ]) {
      expect(await findingsOf(withModel(project, { labels }))).not.toHaveProperty('labels-look-flipped');
    }
  });
});

test('columns that no split uses are named', async () => {
  const { fields } = (await findingsOf(recordedProject('binary-stumps')))['unused-column'];
  expect(fields).toContain('h');
  expect(fields).not.toContain('a');
});

describe('a fault of training', () => {
  const BUCKET = 'spark-xgboost/keep-bucket-undeclared-types';

  test('counts a field only in the rows that show it, and is told without a dataset too', async () => {
    const project = fixtureProject(BUCKET);
    expect((await findingsOf(project))['missing-hidden-in-bucket'].details).toEqual([
      { field: 'carrier', rows: 2 },
      { field: 'zone', rows: 3 },
    ]);
    const filled = { ...project, defaults: { categorical: { missing: { treat: 'asMode' } } } } as const;
    expect(await findingsOf(filled)).not.toHaveProperty('missing-hidden-in-bucket');
    const alone = await findingsOf({ ...project, data: undefined });
    expect(alone['missing-hidden-in-bucket']).toMatchObject({ fields: ['carrier', 'zone'], rows: undefined });
  });

  test('has lines to retrain it that follow the kinds as marked', async () => {
    const fields = { zone: { kind: 'ordinal' }, stops: { kind: 'categorical' } } as const;
    const { python, scala } = (await findingsOf({ ...fixtureProject(BUCKET), fields }))['category-split-as-number']
      .retraining;
    expect(python).toContain('feature_types=list("cqqqqcqq")');
    expect(python).toContain('StringIndexer(inputCol="stops", outputCol="stops_index"');
    expect(scala).toContain('.setInputCols(Array("carrier_index", "zone_index", "stops_index"))');
  });

  test('keeps a name as text in those lines', async () => {
    const job = await prepareJob(fixtureProject(BUCKET));
    job.built.training.columns[0].column = 'a`"\\\n';
    const { python, scala } = (await checkUp(job)).findings.find(({ retraining }) => retraining).retraining;
    expect(python).toContain('ELSE `a``\\"\\\\\\n` END');
    expect(scala).toContain('Array("a`\\"\\\\\\n", ');
  });
});
