import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { cellsOfTexts } from '../../shared/dataset/cells/cells';
import { optionsOf, pmmlDocument, toleranceOf } from '../../shared/job/convert/pmml-document';
import { dataOf, prepareJob } from '../../shared/job/job';
import type { Job } from '../../shared/job/job';
import { readProjectFile } from '../../shared/job/project-file';
import { differences, fixtures, PROJECT } from '../../shared/job/testing/fixtures';
import { readRecords } from '../../shared/job/testing/read-records';
import { resultColumns } from '../../shared/plan/plan';
import type { Plan } from '../../shared/plan/plan';
import { randomCase } from '../../shared/plan/testing/random-plan';
import type { RandomCase } from '../../shared/plan/testing/random-plan';
import { writePmml } from '../../shared/pmml/write/write-pmml';
import { entryOf } from '../../shared/project/dictionary';
import { PMML_VERSIONS } from '../../shared/project/pmml-options';
import type { PmmlOptions } from '../../shared/project/pmml-options';
import { Scorer } from '../../shared/score/scorer';
import { treatColumn } from '../../shared/score/treat';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { argumentRows, ENGINES, Engines } from './engines';
import type { EngineName, Row } from './engines';
import { KNOWN_LIMITS } from './known-limits';
import { TREATMENT_CASES } from './treatment-cases';

const RANDOM_PLANS = Number(process.env.RANDOM_PLANS ?? 300);

const engines = new Engines();
afterAll(() => engines.stop());

/** The periods share no factor, so the options meet in ever new combinations. */
const optionsFor = (turn: number): PmmlOptions => ({
  version: PMML_VERSIONS[turn % 3],
  compactTrees: turn % 2 === 1,
  floatInputs: turn % 5 < 2,
  keepClassIndex: turn % 7 < 2,
  keepUnusedInputs: turn % 11 < 3,
  verificationRecords: turn % 13 < 4 ? 5 : 0,
});

function saved(document: Iterable<string>): string {
  const file = join(temporaryFolder(), 'model.pmml');
  writeFileSync(file, [...document].join(''));
  return file;
}

function resultNames({ result }: Plan): string[] {
  const { predictions, probabilities } = resultColumns(result);
  return [...predictions, ...probabilities];
}

/** An engine's answers, laid out as a predictions file. */
async function scoreWith(engine: EngineName, file: string, plan: Plan, rows: Row[], { outputs }: PmmlOptions = {}) {
  return (await engines.score(engine, file, rows)).map((answer) => {
    const cells = resultNames(plan).map((name): [string, string] => {
      const text = answer.get(entryOf(outputs, name) ?? name) ?? '';
      return [name, text === 'NaN' ? '' : text];
    });
    return new Map([...cells, ['problem', answer.get('problem') ?? `(${engine} raised no error.)`]]);
  });
}

async function rowsOf(job: Job): Promise<Row[]> {
  const { dataset, binding } = dataOf(job);
  const rows: Row[] = [];
  for await (const batch of dataset.batches()) {
    rows.push(...argumentRows(job.built.plan.inputs, (name) => binding.get(name)!.cells(batch), batch.length));
  }
  return rows;
}

describe('the engines give the predictions of the real system', () => {
  test.each(fixtures.map((folder, turn) => [folder, turn] as const))('%s', async (folder, turn) => {
    const name = folder.replace('e2e/fixtures/models/', '');
    const project = await readProjectFile(join(folder, PROJECT));
    const pmml = { ...project.pmml, ...optionsFor(turn), ...KNOWN_LIMITS.get(name)?.options };
    const job = await prepareJob({ ...project, pmml });
    const { plan } = job.built;
    const [file, rows] = [saved(await pmmlDocument(job)), await rowsOf(job)];
    const expected = readRecords(readFileSync(join(folder, 'expected.csv'), 'utf8'));
    expect(rows).toHaveLength(expected.length);

    for (const engine of ENGINES) {
      const got = await scoreWith(engine, file, plan, rows, optionsOf(job));
      const found = differences(got, expected, toleranceOf(plan));
      expect.soft(found.slice(0, 3), `${engine}, ${JSON.stringify(pmml)}`).toEqual([]);
    }
  });
});

async function expectAsScorer({ plan, rows: texts, length }: RandomCase, options: PmmlOptions) {
  const cellsOf = (name: string) => cellsOfTexts(texts.get(name)!);
  const treated = plan.inputs.map((field) => treatColumn(field, cellsOf(field.name)));
  const { predictions, probabilities, problems } = new Scorer(plan).score(treated, length);
  const columns = [...predictions, ...probabilities];
  const textOf = (column: number, value: number) =>
    column === 0 && plan.result.kind === 'classes' ? plan.result.labels[value]! : String(value);
  const expected = Array.from(
    { length },
    (_, row) =>
      new Map(resultNames(plan).map((name, at) => [name, problems.has(row) ? '' : textOf(at, columns[at]![row]!)])),
  );

  const file = saved(writePmml(plan, options));
  for (const engine of ENGINES) {
    const got = await scoreWith(engine, file, plan, argumentRows(plan.inputs, cellsOf, length));
    expect.soft(differences(got, expected, toleranceOf(plan)).slice(0, 3), engine).toEqual([]);
  }
}

describe("the engines give the scorer's predictions", () => {
  test.each(Array.from({ length: RANDOM_PLANS }, (_, seed) => seed))('random plan %d', (seed) =>
    expectAsScorer(randomCase(seed), optionsFor(seed)),
  );

  describe.each(PMML_VERSIONS)('in PMML %s', (version) => {
    test.each(TREATMENT_CASES)('%s', (_, treated) => expectAsScorer(treated, { version }));
  });
});
