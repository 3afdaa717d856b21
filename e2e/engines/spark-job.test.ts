// The generated job on real Spark, with two workers. A run is slow, so each covers much.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { asyncBufferFromFile, parquetReadObjects } from 'hyparquet';
import { expect, test } from 'vitest';
import { exportPmml } from '../../shared/job/convert/export-pmml';
import { exportPredictions } from '../../shared/job/export-predictions';
import type { Job } from '../../shared/job/job';
import { differences } from '../../shared/job/testing/fixtures';
import { readRecords } from '../../shared/job/testing/read-records';
import { temporaryFolder } from '../../shared/testing/temporary-folder';
import { awkwardJob } from './awkward-job';
import { BIN, PACKAGES, PYTHON } from './venv';

type Records = Map<string, string>[];

/** Workers write below SPARK_HOME, so each run gets one of its own. */
function sparkEnvironment(folder: string): NodeJS.ProcessEnv {
  const home = join(folder, 'spark');
  mkdirSync(home);
  for (const name of ['bin', 'jars', 'python']) symlinkSync(join(PACKAGES, 'pyspark', name), join(home, name));
  return {
    ...process.env,
    PATH: BIN + delimiter + process.env.PATH,
    PYSPARK_PYTHON: PYTHON,
    SPARK_HOME: home,
    SPARK_LOCAL_IP: '127.0.0.1',
    SPARK_LOCAL_HOSTNAME: '127.0.0.1',
    SPARK_SCALA_VERSION: '2.12',
    // Short-lived JVMs start sooner without the optimising compiler.
    JAVA_TOOL_OPTIONS: '-XX:TieredStopAtLevel=1 -XX:+UseSerialGC',
  };
}

/** Saves the job, runs it, and returns the folder that it wrote. */
async function submit(job: Job, ...flags: string[]): Promise<string> {
  const folder = temporaryFolder();
  const { sparkJobPath } = await exportPmml(job, join(folder, 'model.pmml'));
  const out = join(folder, 'out');
  const cluster = ['--master', 'local-cluster[2,1,1024]', '--conf', 'spark.ui.enabled=false'];
  const loopback = ['--conf', 'spark.driver.host=127.0.0.1', '--conf', 'spark.driver.bindAddress=127.0.0.1'];
  const { status, stdout, stderr } = spawnSync(
    join(BIN, 'spark-submit'),
    [...cluster, ...loopback, sparkJobPath!, job.data!.dataset.path, out, ...flags],
    { cwd: folder, env: sparkEnvironment(folder), encoding: 'utf8', timeout: 400_000, maxBuffer: 1 << 28 },
  );
  expect(status, `${stdout.slice(-4000)}\n${stderr.slice(-2000)}`).toBe(0);
  return out;
}

const csvRecords = (file: string): Records => readRecords(readFileSync(file, 'utf8'));
const partsOf = (folder: string) =>
  readdirSync(folder)
    .filter((name) => name.startsWith('part-'))
    .map((name) => join(folder, name));

async function parquetRecords(file: string): Promise<Records> {
  const rows = await parquetReadObjects({ file: await asyncBufferFromFile(file) });
  return rows.map((row) => new Map(Object.entries(row).map(([name, cell]) => [name, String(cell ?? '')])));
}

/** Spark keeps no order, so rows are matched by their id. The reasons for a rejection are worded differently. */
async function expectPreview(job: Job, got: Records): Promise<Records> {
  const file = join(temporaryFolder(), 'preview.csv');
  await exportPredictions(job, file);
  const preview = csvRecords(file);
  const byKey = new Map(got.map((row) => [row.get('id'), row]));
  expect([got.length, byKey.size]).toEqual([preview.length, preview.length]);
  const ordered = preview.map((row) => byKey.get(row.get('id'))!);
  const isRejected = (row: Records[0]) => row.get('problem') !== '';
  const results = preview.map((row) => new Map([...row].filter(([name]) => name !== 'problem')));
  expect(differences(ordered, results, 0).slice(0, 5)).toEqual([]);
  expect(ordered.map(isRejected)).toEqual(preview.map(isRejected));
  return preview.filter(isRejected);
}

test('CSV to Parquet and Parquet to CSV give the preview, for awkward names, cells and treatments', async () => {
  const fromCsv = await awkwardJob();
  const parquet = await submit(fromCsv, '--keep', ...fromCsv.data!.dataset.columns.map(({ name }) => name));
  const rows = (await Promise.all(partsOf(parquet).map(parquetRecords))).flat();
  const rejected = await expectPreview(fromCsv, rows);
  // Four unreadable cells in each of two number fields, and three unknown levels.
  expect(rejected).toHaveLength(11);

  // The first run's results serve as columns that are stored as numbers.
  const stored = new Map([
    ['whole', 'prediction(0)'],
    ['single', 'prediction(5)'],
    ['flag', 'prediction(6)'],
  ]);
  const fromParquet = await awkwardJob(parquet, stored);
  const csv = await submit(fromParquet, '--output-format', 'csv');
  await expectPreview(fromParquet, partsOf(csv).flatMap(csvRecords));
});
