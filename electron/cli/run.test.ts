import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { recorded, recordedProject } from '../../shared/inspect/testing/recorded';
import { writeProjectFile } from '../../shared/job/project-file';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { FLAG_GROUPS } from './flags';
import { run } from './run';

const PROJECT = 'examples/churn/project.modelport.json';
const MODEL = 'examples/churn/pipeline.zip';
const DATA = 'examples/churn/data.csv';

async function modelport(...words: string[]) {
  const said = { out: '', err: '' };
  const status = await run(words, {
    print: (text) => (said.out += `${text}\n`),
    tell: (text) => (said.err += `${text}\n`),
  });
  return { status, ...said };
}

const scratch = (name: string) => join(temporaryFolder(), name);

test('score needs no project, and flags override one', async () => {
  const out = scratch('p.csv');
  expect(await modelport('score', '--model', MODEL, '--data', DATA, '--out', out)).toMatchObject({
    status: 0,
    err: 'Scored 2,000 of 2,000 rows.\n',
  });
  await modelport('score', PROJECT, '--labels', 'stays,leaves', '--keep', 'customer_id', '--out', out);
  expect(readFileSync(out, 'utf8')).toMatch(
    /^\uFEFF?customer_id,prediction,probability\(stays\),probability\(leaves\),problem\r?\n/,
  );
});

test('rejected rows are counted, and are no failure', async () => {
  const fields = { plan: { invalid: { treat: 'returnInvalid' } } };
  const folder = temporaryFolder({ 'p.json': JSON.stringify({ format: 1, model: { path: 'elsewhere' }, fields }) });
  const { status, err } = await modelport(
    'score',
    join(folder, 'p.json'),
    '--model',
    MODEL,
    '--data',
    DATA,
    '--out',
    join(folder, 'p.csv'),
  );
  expect([status, err]).toEqual([0, expect.stringContaining('24 rejected')]);
});

test('convert reports what reading back showed', async () => {
  const out = scratch('m.pmml');
  const { status, err } = await modelport(
    'convert',
    PROJECT,
    '--out',
    out,
    '--pmml-version',
    '4.3',
    '--rename-output',
    'probability(yes)=risk',
  );
  expect([status, err]).toEqual([0, expect.stringContaining('2,000 of 2,000 rows agree')]);
  expect(/PMML-4_3[^]*<OutputField name="risk"/.test(readFileSync(out, 'utf8'))).toBe(true);
});

test('columns that are matched by position are not matched silently', async () => {
  const folder = temporaryFolder({ 'data.csv': 'a,b,c,d\n5.1,3.5,1.4,0.2\n' });
  const model = 'e2e/fixtures/models/libsvm/iris-bare-model/model';
  const { status, err } = await modelport(
    'score',
    '--model',
    model,
    '--data',
    join(folder, 'data.csv'),
    '--out',
    join(folder, 'p.csv'),
  );
  expect([status, err]).toEqual([0, expect.stringMatching(/^Warning: .*matched by position/)]);
});

test.each([
  [['score', '--target', 'chrun'], /"model.target" has no effect.*"chrun"/],
  [['score', '--sheet', 'Customers'], /"data.sheet" has no effect, because the dataset is read as CSV/],
  [['score', '--trim', '--no-trim'], /--trim has no effect, because --no-trim/],
  [['score', '--keep', 'age', '--keep', 'plan'], /--keep is given more than once/],
  [['convert', '--first-index', '1'], /"data.firstIndex" has no effect/],
])('an option without effect is a warning, and no failure: %j', async ([command, ...flags], warning) => {
  const { status, err } = await modelport(command, PROJECT, ...flags, '--out', scratch('out'));
  expect([status, err]).toEqual([0, expect.stringMatching(new RegExp(`^Warning: .*${warning.source}`))]);
});

test('convert warns of a class index for a regressor', async () => {
  const project = 'examples/house-prices/project.modelport.json';
  const { status, err } = await modelport('convert', project, '--keep-class-index', '--out', scratch('m.pmml'));
  expect([status, err]).toEqual([0, expect.stringContaining('"pmml.keepClassIndex" has no effect')]);
});

test('inspect gives the metrics as trained beside those with the treatments', async () => {
  const fields = { a: { range: [0, null] as [number, null] } };
  const project = { ...recordedProject('binary-deep'), fields };
  const file = scratch('p.json');
  await writeProjectFile(file, project);
  const inspection = JSON.parse((await modelport('inspect', file, '--json')).out);
  expect(inspection.evaluatedRows).toBeLessThan(inspection.evaluatedRowsAsTrained);
  expect(inspection.metricsAsTrained.auc).toBeCloseTo(recorded('binary-deep').metrics.auc, 9);
  expect((await modelport('inspect', file)).out).toMatch(/Evaluation over[^]*Evaluation as trained/);
  expect((await modelport('inspect', PROJECT)).out).not.toContain('as trained');
});

test('inspect prints JSON', async () => {
  const { out } = await modelport('inspect', PROJECT, '--json');
  expect(Object.keys(JSON.parse(out).importance.weight)).toContain('contract');
});

test('bad input exits 1 with a sentence and a remedy, and writes nothing', async () => {
  const folder = temporaryFolder({ 'data.csv': readFileSync(DATA, 'utf8').replace('tenure_months', 'other') });
  const { status, err } = await modelport(
    'score',
    PROJECT,
    '--data',
    join(folder, 'data.csv'),
    '--out',
    join(folder, 'p.csv'),
  );
  expect([status, err]).toEqual([1, expect.stringContaining('"tenure_months"')]);
  expect(err).not.toMatch(/^\s+at /m);
  expect(existsSync(join(folder, 'p.csv'))).toBe(false);
});

test('a negative number is a value, and an option that the model would ignore is refused', async () => {
  expect(await modelport('inspect', '--model', 'examples/house-prices/booster.ubj', '--missing', '-1')).toMatchObject({
    status: 0,
  });
  expect(await modelport('inspect', PROJECT, '--combine', 'vote')).toMatchObject({
    status: 1,
    err: expect.stringContaining('"combine" means nothing'),
  });
});

test.each([
  [[], /Give a command/],
  [['scroe'], /no command "scroe"/],
  [['score', PROJECT], /--out/],
  [['score', '--model', MODEL, '--out', 'p.csv'], /--data/],
  [['score', PROJECT, '--out', 'p.csv', '--zip'], /--zip/],
  [['score', PROJECT, '--out', DATA], /would overwrite/],
  [['convert', PROJECT, '--out', 'm.pmml', '--pmml-version', '5'], /--pmml-version takes 4\.4\|4\.3\|4\.2, not "5"/],
  [['inspect', PROJECT, '--rounds', '0'], /not "0"\. The least is 1\./],
  [['inspect', PROJECT, '--missing', 'NaN'], /not "NaN"\. Give a finite number\./],
  [['inspect', PROJECT, '--quoting', 'single'], /Choose from "doubled", "backslash" and "none"/],
])('wrong usage exits 2: %j', async (words, message) => {
  expect(await modelport(...words)).toMatchObject({ status: 2, err: expect.stringMatching(message) });
});

test('the manual lists every flag', () => {
  const manual = readFileSync('docs/command-line.md', 'utf8');
  expect(FLAG_GROUPS.flatMap(([, flags]) => flags).filter(({ name }) => !manual.includes(`\`--${name}`))).toEqual([]);
});

test('inspect tells the findings and the metrics, as text and as JSON', async () => {
  expect((await modelport('inspect', PROJECT)).out).toMatch(
    /accuracy +0\.\d+\n[^]*suspected-sentinel[^]*credit_score: 100 rows/,
  );
  expect(JSON.parse((await modelport('inspect', PROJECT, '--json')).out)).toMatchObject({
    rows: 2000,
    findings: [{ code: 'suspected-sentinel', fields: ['credit_score'], rows: 100 }, { code: 'unseen-levels' }],
    importance: { weight: { age: expect.any(Number) } },
    metrics: { auc: expect.any(Number) },
  });
});

test('score --explain refuses a vote by name, and writes nothing', async () => {
  const out = scratch('p.csv');
  const project = 'e2e/fixtures/models/hivemall/iris-headerless/project.modelport.json';
  expect(await modelport('score', project, '--explain', '--out', out)).toMatchObject({
    status: 1,
    err: expect.stringContaining('by vote'),
  });
  expect(existsSync(out)).toBe(false);
});
