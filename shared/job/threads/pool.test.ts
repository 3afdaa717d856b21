import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';
import { temporaryFolder } from '../../testing/temporary-folder';
import { exportPredictions } from '../export-predictions';
import { prepareJob } from '../job';
import { readProjectFile } from '../project-file';

const project = await readProjectFile('examples/churn/project.modelport.json');
const [header, ...rows] = readFileSync(project.data!.path!, 'utf8').trimEnd().split('\n');
const many = Array.from({ length: 40 }, () => rows).flat();
const worker = buildSync({
  entryPoints: ['shared/job/threads/worker.ts'],
  bundle: true,
  platform: 'node',
  write: false,
}).outputFiles[0]!.text;

async function score(lines: string[], threads: number, script = worker) {
  const folder = temporaryFolder({ 'data.csv': [header, ...lines].join('\n'), 'worker.cjs': script });
  const job = await prepareJob({ ...project, data: { path: join(folder, 'data.csv'), keep: ['customer_id'] } });
  await exportPredictions(job, join(folder, 'out.csv'), {}, { threads, workerScript: join(folder, 'worker.cjs') });
  return readFileSync(join(folder, 'out.csv'), 'utf8');
}

test('three threads write the file that one does', async () => {
  const alone = await score(many, 1);
  expect(alone.split('\n')).toHaveLength(many.length + 2);
  expect((await score(many, 3)) === alone).toBe(true);
});

test('the first bad row is the one reported, whichever thread meets it', async () => {
  const ragged = many.map((row, index) => (index >= 20_000 && index % 10_000 === 0 ? `${row},extra` : row));
  await expect(score(ragged, 3)).rejects.toThrow(/line 20002\b/);
});

test('a worker that dies fails the export, and does not hang it', async () => {
  const dying = "require('node:worker_threads').parentPort.on('message', () => { throw new Error('worker down'); });";
  await expect(score(many, 2, dying)).rejects.toThrow('worker down');
});
