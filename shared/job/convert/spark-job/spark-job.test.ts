import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openDataset } from '../../../dataset/open-dataset';
import type { Project } from '../../../project/project';
import { temporaryFolder } from '../../../testing/temporary-folder';
import { assembleJob, prepareJob } from '../../job';
import { readProjectFile } from '../../project-file';
import { modelOf } from '../../testing/model-of';
import { exportPmml } from '../export-pmml';
import { prepareSparkJob } from './spark-job';

async function jobOf(csv: string | Uint8Array | undefined, choices: Partial<Project> = {}, name = 'x') {
  const model = modelOf((plan) => ({
    kind: 'numbers',
    values: [plan.input(name, { kind: 'continuous', type: 'double' }).value],
  }));
  const dataset = csv && (await openDataset({ ...choices.data, path: join(temporaryFolder({ data: csv }), 'data') }));
  const project: Project = { format: 1, model: { path: 'm' }, ...choices, pmml: { sparkJob: true, ...choices.pmml } };
  return assembleJob(project, model, dataset || undefined);
}

const scriptOf = async (...given: Parameters<typeof jobOf>) =>
  prepareSparkJob(await jobOf(...given))({ name: 'm.pmml', sha256: '0' });

test('is saved beside the PMML, and names it and its hash', async () => {
  const { path, sha256, sparkJobPath } = await exportPmml(await jobOf('x\n1\n'), join(temporaryFolder(), 'm.pmml'));
  expect(sparkJobPath).toBe(`${path}.py`);
  expect(readFileSync(sparkJobPath!, 'utf8')).toContain(`PMML_FILE = "m.pmml"\nPMML_SHA256 = "${sha256}"\n`);
});

test('never replaces an input', async () => {
  const folder = temporaryFolder({ 'm.pmml.py': 'mine' });
  const job = await jobOf(undefined, { model: { path: join(folder, 'm.pmml.py') } });
  await expect(exportPmml(job, join(folder, 'm.pmml'))).rejects.toThrow('The PySpark job would overwrite this file');
  expect(readdirSync(folder)).toEqual(['m.pmml.py']);
});

test("carries the dataset's reading options, the bound column and the outputs' names", async () => {
  const script = await scriptOf('a|1.5\nb|2.5\n', {
    data: { header: false, quoting: 'none' },
    fields: { x: { column: 'column 2' } },
    pmml: { outputs: { prediction: 'price' } },
  });
  for (const part of ['"sep": "|"', '"quote": ""', 'CSV_HEADER = False', 'CSV_COLUMNS = ["column 1", "column 2"]']) {
    expect(script).toContain(part);
  }
  expect(script).toContain('name="x", column="column 2"');
  expect(script).toContain('OUTPUTS = {"price": "double"}');
});

test.each([
  '"""\nimport os\n"""',
  "'); import os #\\",
  '$& $` $1',
  '\n# End of settings\nimport os',
  '\u2028\rimport os',
])('the name %j changes nothing but string literals', async (hostile) => {
  const codeOf = async (name: string) => {
    const choices = { data: { keep: [name], markers: [name] }, pmml: { outputs: { prediction: `${name}2` } } };
    const script = prepareSparkJob(await jobOf(undefined, choices, name))({ name, sha256: '0' });
    expect(script).toMatch(/^[ -~\n]*$/);
    return script.replace(/(["'])(?:\\.|(?!\1)[^\\\n])*\1/g, 'TEXT').replace(/,\n *(?=[\])}])|\s/g, '');
  };
  expect(await codeOf(hostile)).toBe(await codeOf('plain'));
});

test('a replacement that the PMML would clip is reached through an invalid number, or refused', async () => {
  const x = { invalid: { treat: 'asValue', value: 50 }, outliers: { treat: 'asExtremeValues', high: 6 } } as const;
  expect(await scriptOf(undefined, { fields: { x: { invalid: x.invalid } } })).toContain('stand_in=50');
  expect(await scriptOf(undefined, { fields: { x: { ...x, range: [0, 100] } } })).toContain('stand_in=-1');
  await expect(scriptOf(undefined, { fields: { x } })).rejects.toThrow('replace the unreadable cells of "x" by 50');
});

test.each<[string, string | Uint8Array, Project['data']?]>([
  ['read the decimal commas of "x"', 'id;x\na;1,5\nb;2,25\n'],
  ['read the encoding Windows-1252', Buffer.from('id,x\ncafé,1\n', 'latin1')],
  ['skip the lines above the table', 'Report\nid,x\na,1\n', { skip: 1 }],
])('says that it cannot %s', async (what, csv, data) => {
  await expect(scriptOf(csv, { data })).rejects.toThrow(`The PySpark job cannot ${what}.`);
});

test('refuses LibSVM before anything is saved', async () => {
  const wine = await readProjectFile('examples/wine/project.modelport.json');
  const folder = temporaryFolder();
  const job = await prepareJob({ ...wine, pmml: { sparkJob: true } });
  await expect(exportPmml(job, join(folder, 'm.pmml'))).rejects.toThrow('cannot read LibSVM');
  expect(readdirSync(folder)).toEqual([]);
});
