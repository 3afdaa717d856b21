import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { exportPmml } from '../job/convert/export-pmml';
import { exportPredictions } from '../job/export-predictions';
import { prepareJob } from '../job/job';
import { warningsOf } from '../job/warnings';
import { dataSize, distinctValues } from '../session/data-views';
import { Session } from '../session/session';
import { exampleProject } from '../session/testing/examples';
import { temporaryFolder } from '../testing/temporary-folder';
import { batchesOf, numbersOf, openContent } from './testing/reading';

const ROWS = 9000;
const NUMBERS = Array.from({ length: ROWS }, (_, row) => row);

test.each([1, 8192, 8193, ROWS - 1, ROWS, ROWS + 1])(
  'a limit of %i warns exactly if it leaves rows out',
  async (limit) => {
    const dataset = await openContent(`a,b\n${NUMBERS.map((row) => `${row},x${row}\n`).join('')}`, { limit });
    expect(await numbersOf(dataset, 0)).toEqual(NUMBERS.slice(0, limit));
    const levels = (await batchesOf(dataset)).flatMap((batch) => batch.cells(1).coded().texts);
    expect(levels).toHaveLength(Math.min(limit, ROWS));
    expect(dataset.warnings).toHaveLength(limit < ROWS ? 1 : 0);
  },
);

test('a limit cuts vectors too', async () => {
  const dataset = await openContent('0 1:5\n1 2:6\n0 1:7\n', { limit: 2 });
  expect(await numbersOf(dataset, (batch) => batch.vectors(1).entry(1, 0))).toEqual([5, 0]);
});

test('a limit shortens the read-back, and changes neither the PMML nor saved predictions', async () => {
  const whole = await exampleProject('churn', {
    fields: { age: { missing: { treat: 'asMean' } }, data_usage_gb: { missing: { treat: 'asMax' } } },
  });
  const limited = { ...whole, data: { ...whole.data, limit: 10 } };
  const session = new Session();
  const saved = [];
  for (const job of [await prepareJob(whole), await prepareJob(limited), await session.job(limited, {})]) {
    const [pmml, csv] = ['model.pmml', 'rows.csv'].map((name) => join(temporaryFolder(), name)) as [string, string];
    const { readBack } = await exportPmml(job, pmml);
    await exportPredictions(job, csv);
    const files = [readFileSync(pmml, 'utf8').replace(/<Timestamp>.*/, ''), readFileSync(csv, 'utf8')];
    saved.push({ files, rows: readBack.rows, warnings: warningsOf(job) });
  }
  const said = { files: saved[0]!.files, rows: 10, warnings: [expect.stringContaining('rest on the first 10 rows')] };
  expect(saved).toEqual([{ ...said, rows: 2000, warnings: [] }, said, said]);
  expect(said.files[0]).toMatch(/"data_usage_gb"[^>]* missingValueTreatment="asValue"/);
  expect(await dataSize(session, limited.data, {})).toMatchObject({ rows: 10, cut: true });
  expect(await distinctValues(session, limited.data, 0, {})).toHaveLength(2000);
});
