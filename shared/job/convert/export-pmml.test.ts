import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync } from 'fflate';
import { describe, expect, test } from 'vitest';
import { openDataset } from '../../dataset/open-dataset';
import { call } from '../../plan/compose';
import type { FieldOptions } from '../../project/field-options';
import type { PmmlOptions } from '../../project/pmml-options';
import type { Project } from '../../project/project';
import { temporaryFolder } from '../../testing/temporary-folder';
import { assembleJob, prepareJob } from '../job';
import { readProjectFile } from '../project-file';
import { modelOf } from '../testing/model-of';
import { exportPmml } from './export-pmml';
import { readBack } from './read-back/read-back';

const churn = await readProjectFile('examples/churn/project.modelport.json');

async function save(pmml: PmmlOptions = {}, project: Project = churn) {
  const job = await prepareJob({ ...project, pmml });
  const result = await exportPmml(job, join(temporaryFolder(), 'model.pmml'));
  return { ...result, job, xml: readFileSync(result.path, 'utf8') };
}

describe('the document', () => {
  test('describes itself and its source', async () => {
    const { xml } = await save({ name: 'Churn & co', description: 'Q4 <final>' });
    const hash = createHash('sha256').update(readFileSync(churn.model.path)).digest('hex');
    expect(xml).toMatch(new RegExp(`<Annotation>Source: pipeline.zip; Spark 3.5 .*SHA-256 ${hash}</Annotation>`));
    expect(xml).toContain('<Header description="Q4 &lt;final&gt;">');
    expect(xml).toContain('modelName="Churn &amp; co"');
    expect(xml).toContain('<Value value="NA" property="missing"/>');
    expect(xml).toMatch(/<MiningField name="contract" importance="0\.\d{6}" missingValueTreatment/);
    expect(xml).not.toMatch(/ x-|<Extension/);
  });

  test('is the same every time, the timestamp aside', async () => {
    const [first, second] = [await save(), await save()].map(({ xml }) => xml.replace(/<Timestamp>.*/, ''));
    expect(first === second).toBe(true);
  });
});

describe('options', () => {
  test.each<[PmmlOptions, RegExp]>([
    [{ version: '4.3' }, /xmlns="http:\/\/www.dmg.org\/PMML-4_3" version="4.3"/],
    [{ version: '4.2' }, /PMML-4_2" version="4.2"/],
    [{ compactTrees: true }, /returnLastPrediction/],
    [{ floatInputs: true }, /<DataField name="monthly_charge" optype="continuous" dataType="float"/],
    [{ float32Arithmetic: true }, /x-mathContext="float"/],
    [{ keepClassIndex: true }, /<OutputField name="classIndex"/],
    [{ verificationRecords: 3 }, /<ModelVerification recordCount="3"/],
    [
      { outputs: { 'probability(yes)': 'risk', 'probability(no)': null } },
      /<OutputField name="prediction"[^>]*>\s*<OutputField name="risk"/,
    ],
  ])('%j', async (options, expected) => {
    const { xml, readBack } = await save(options);
    expect(expected.test(xml)).toBe(true);
    expect([readBack.rows, readBack.agreeing]).toEqual([2000, 2000]);
  });

  test('a zipped copy holds the same bytes', async () => {
    const { xml, zipPath } = await save({ zip: true });
    expect(Buffer.from(unzipSync(readFileSync(zipPath!))['model.pmml']!).toString() === xml).toBe(true);
  });

  test('a zipped copy never replaces an input', async () => {
    const { path, zipPath } = await save({ zip: true });
    const before = readFileSync(zipPath!);
    const job = await prepareJob({ format: 1, model: { path: zipPath! }, pmml: { zip: true } });
    await expect(exportPmml(job, path)).rejects.toThrow(/model\.pmml\.zip: The zipped copy would overwrite/);
    expect(readFileSync(zipPath!).equals(before)).toBe(true);
  });

  test("a copy of a PMML file keeps its name, description and outputs' names, unless told otherwise", async () => {
    const outputs = { prediction: 'verdict', 'probability(yes)': 'risk' };
    const { path } = await save({ name: 'Churn', description: 'Q4', outputs });
    const copy = async (pmml: PmmlOptions, labels?: string[]) => {
      const { xml } = await save(pmml, { format: 1, model: { path, labels } });
      const names = /(?:description|modelName|OutputField name)="(?!sum of trees)([^"]*)/g;
      return [...xml.matchAll(names)].map(([, name]) => name);
    };
    expect(await copy({ version: '4.2' })).toEqual(['Q4', 'Churn', 'verdict', 'probability(no)', 'risk']);
    const chosen = { name: 'New', outputs: { prediction: 'class' } };
    expect(await copy(chosen, ['a', 'b'])).toEqual(['Q4', 'New', 'class', 'probability(a)', 'probability(b)']);
  });

  test('unused inputs can be kept, in their order', async () => {
    const model = modelOf((plan) => {
      const [, used] = ['a', 'b', 'c'].map((name) => plan.input(name, { kind: 'continuous', type: 'double' }).value);
      return { kind: 'numbers', values: [used!] };
    });
    const fieldsOf = async (pmml: PmmlOptions) => {
      const { path } = await exportPmml(
        await assembleJob({ format: 1, model: { path: 'm' }, pmml }, model),
        join(temporaryFolder(), 'm.pmml'),
      );
      return [...readFileSync(path, 'utf8').matchAll(/<DataField name="(\w+)"/g)].map(([, name]) => name);
    };
    expect(await fieldsOf({})).toEqual(['target', 'b']);
    expect(await fieldsOf({ keepUnusedInputs: true })).toEqual(['target', 'a', 'b', 'c']);
  });

  test('an output cannot take the name of an input', async () => {
    await expect(save({ outputs: { prediction: 'age' } })).rejects.toThrow(/"age" has the name of another field/);
  });
});

describe('reading back', () => {
  test.each([
    [
      'a leaf',
      (xml: string) => xml.replace(/score="(-?)0\.(\d)/g, 'score="$11.$2'),
      /in the file and .* in the preview/,
    ],
    ['a treatment', (xml: string) => xml.replaceAll('invalidValueTreatment="asIs"', ''), /the file rejects it/],
  ])('notices %s that was changed in the file', async (_, change, message) => {
    const { job, path, xml } = await save();
    writeFileSync(path, change(xml));
    await expect(readBack(job, path)).rejects.toThrow(message);
  });

  test('uses made-up rows, and says so, when there is no dataset', async () => {
    const { readBack } = await save({}, { ...churn, data: undefined });
    expect(readBack).toMatchObject({ rows: 500, agreeing: 500, madeUpRows: true });
  });

  test('keeps back an older version that cannot replace the text in a number column', async () => {
    const folder = temporaryFolder({ 'data.csv': 'id,x\na,1\nb,12 EUR\n', 'm.pmml': 'old' });
    const model = modelOf((plan) => ({
      kind: 'numbers',
      values: [plan.input('x', { kind: 'continuous', type: 'double' }).value],
    }));
    const project: Project = {
      format: 1,
      model: { path: 'm' },
      fields: { x: { range: [0, 9], invalid: { treat: 'asValue', value: 5 } } },
      pmml: { version: '4.3' },
    };
    const job = await assembleJob(project, model, await openDataset({ path: join(folder, 'data.csv') }));
    await expect(exportPmml(job, join(folder, 'm.pmml'))).rejects.toThrow(
      /row 2.*4\.3 has no invalidValueTreatment "asValue".*"x"/,
    );
    expect(readFileSync(join(folder, 'm.pmml'), 'utf8')).toBe('old');
  });

  async function saveSum(csv: string, fields: Project['fields'], pmml?: PmmlOptions) {
    const folder = temporaryFolder({ 'data.csv': csv });
    const model = modelOf((plan) => {
      const [a, b] = ['a', 'b'].map((name) => plan.input(name, { kind: 'continuous', type: 'double' }).value);
      return { kind: 'numbers', values: [call('+', a!, b!)] };
    });
    const dataset = await openDataset({ path: join(folder, 'data.csv') });
    const job = await assembleJob({ format: 1, model: { path: 'm' }, fields, pmml }, model, dataset);
    return exportPmml(job, join(folder, 'm.pmml'));
  }

  test('blames the field that rejects the row, not one whose name is in the message', async () => {
    const replaced: FieldOptions = { range: [0, 9], invalid: { treat: 'asValue', value: 5 } };
    await expect(saveSum('a,b\n1,2\n1,12 EUR\n', { a: replaced, b: replaced }, { version: '4.2' })).rejects.toThrow(
      'Treat the invalid values of "b" as missing',
    );
  });

  test.each([3e9, -3e9])('keeps back a file whose integer field would have to hold %d', async (wide) => {
    const csv = `a,b\n1,2\n1,${wide}\n`;
    const b: FieldOptions = { type: 'integer', invalid: { treat: 'asMissing' } };
    await expect(saveSum(csv, { b })).rejects.toThrow(/row 2: b is -?3000000000.*32 bits.*"b" the type double/);
    expect((await saveSum(csv, { b: { ...b, range: [0, 9] } })).readBack.agreeing).toBe(2);
  });

  test('can be cancelled, leaving nothing behind', async () => {
    const folder = temporaryFolder();
    const cancel = new AbortController();
    const onProgress = ({ stage }: { stage: string }) => stage.includes('back') && cancel.abort();
    await expect(
      exportPmml(await prepareJob(churn), join(folder, 'm.pmml'), { signal: cancel.signal, onProgress }),
    ).rejects.toThrow(/abort/);
    expect(readdirSync(folder)).toEqual([]);
  });
});
