// Every folder with a project and the real system's predictions is a test.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { exportPmml } from './convert/export-pmml';
import { toleranceOf } from './convert/pmml-document';
import { exportPredictions } from './export-predictions';
import { prepareJob } from './job';
import { readProjectFile } from './project-file';
import { differences, fixtures, PROJECT } from './testing/fixtures';
import { readRecords } from './testing/read-records';

test('there are fixtures', () => expect(fixtures.length).toBeGreaterThan(50));

describe.each(fixtures.map((folder, index) => ({ folder, index })))('$folder', ({ folder, index }) => {
  test('scores as the real system does', async () => {
    const job = await prepareJob(await readProjectFile(join(folder, PROJECT)));
    const out = join(temporaryFolder(), 'predictions.csv');
    await exportPredictions(job, out);
    const [got, wanted] = [out, join(folder, 'expected.csv')].map((file) => readRecords(readFileSync(file, 'utf8')));
    expect(got).toHaveLength(wanted!.length);
    // Ten float32 roundings, or what different orders of summing doubles give.
    const tolerance = toleranceOf(job.built.plan) > 1e-9 ? 1e-6 : 1e-9;
    expect(differences(got!, wanted!, tolerance).slice(0, 3)).toEqual([]);
  });

  test('saves as PMML that reads back the same', async () => {
    const project = await readProjectFile(join(folder, PROJECT));
    const pmml = { ...project.pmml, compactTrees: index % 2 === 1 };
    const { readBack } = await exportPmml(
      await prepareJob({ ...project, pmml }),
      join(temporaryFolder(), 'model.pmml'),
    );
    expect(readBack.rows).toBeGreaterThan(0);
    expect(readBack.agreeing).toBe(readBack.rows);
  });
});
