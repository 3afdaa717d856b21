// Every folder with a project and the real system's predictions is a test.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { temporaryFolder } from '../testing/temporary-folder';
import { exportPmml } from './export-pmml';
import { exportPredictions } from './export-predictions';
import { prepareJob } from './job';
import { toleranceOf } from './pmml-document';
import { readProjectFile } from './project-file';
import { readRecords } from './testing/read-records';

const PROJECT = 'project.modelport.json';
const foldersIn = (parent: string) =>
  readdirSync(parent, { withFileTypes: true })
    .filter((entry) => entry.isDirectory())
    .map(({ name }) => join(parent, name));
const fixtures = [...foldersIn('examples'), ...foldersIn('e2e/fixtures/models').flatMap(foldersIn)].filter((folder) =>
  existsSync(join(folder, PROJECT)),
);

/** `probability(1)` and `probability(1.0)` are one column, and the classes 1 and 1.0 one class. */
const plain = (text: string) => text.replace(/^(\w+\()?(-?\d+)\.0(\)?)$/, '$1$2$3');
const isNumber = (text: string) => text !== '' && Number.isFinite(Number(text));

function differences(got: Map<string, string>[], wanted: Map<string, string>[], tolerance: number): string[] {
  return [...wanted[0]!.keys()].flatMap((name) => {
    const sizes = wanted
      .map((row) => row.get(name)!)
      .filter(isNumber)
      .map((text) => Math.abs(Number(text)));
    const scale = Math.max(1, sizes.reduce((sum, size) => sum + size, 0) / (sizes.length || 1));
    // Hivemall computes in doubles, and then rounds some results to float32.
    const isRounded = sizes.every((size) => size === Math.fround(size)) && !sizes.every(Number.isInteger);
    const allowed = Math.max(tolerance, isRounded ? 2 ** -23 : 0);
    const ours = [...got[0]!.keys()].find((each) => plain(each) === plain(name))!;
    return wanted.flatMap((row, index) => {
      const [expected, actual = '(no column)'] = [row.get(name)!, got[index]!.get(ours)];
      const agrees =
        isNumber(expected) && isNumber(actual)
          ? Math.abs(Number(actual) - Number(expected)) <= allowed * Math.max(scale, Math.abs(Number(expected)))
          : actual === expected && (actual !== '' || got[index]!.get('problem') !== '');
      return agrees ? [] : `row ${index + 1}: ${name} is "${actual}", not "${expected}". ${got[index]!.get('problem')}`;
    });
  });
}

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
