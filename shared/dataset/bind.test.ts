import { describe, expect, it } from 'vitest';
import type { Project } from '../project/project';
import { PlanBuilder } from '../sources/builder/plan-builder';
import type { BuiltModel, SlotLayout, TrainedField } from '../sources/built-model';
import { refusal } from '../testing/refusal';
import { temporaryFolder } from '../testing/temporary-folder';
import { bindColumns, bindingWarnings, bindTarget } from './bind';
import type { Dataset } from './dataset';
import { openDataset } from './open-dataset';
import { batchesOf, fixturePath, openContent } from './testing/reading';

type Fields = Record<string, Partial<TrainedField>>;

const PROJECT: Project = { format: 1, model: { path: 'model' } };
const withModel = (model: Partial<Project['model']>): Project => ({ ...PROJECT, model: { path: 'model', ...model } });
const slot = (index: number): Partial<TrainedField> => ({ slots: [{ index }] });
const TEXT = { kind: 'categorical', type: 'string' } as const;
const SEX = {
  ...TEXT,
  slots: [
    { index: 0, level: 'F' },
    { index: 1, level: 'M' },
  ],
};

/** A model that reads every field but one called "unused". */
function modelOf(fields: Fields, slots?: Partial<SlotLayout>): BuiltModel {
  const plan = new PlanBuilder();
  for (const [name, trained] of Object.entries(fields)) {
    plan.input(name, { kind: 'continuous', type: 'double', ...trained });
    if (name !== 'unused') plan.require(name);
  }
  if (slots)
    plan.facts.slots = { count: 2, firstSlot: 0, named: false, libsvmFirstIndex: 0, absent: 'missing', ...slots };
  return plan.finish({ kind: 'numbers', values: [{ op: 'constant', type: 'number', value: 0 }] });
}

const bare = (slots: Partial<SlotLayout> = {}): BuiltModel => modelOf({ f0: slot(0), f1: slot(1) }, slots);

/** Each field's cells, joined by spaces, with a dash for a missing one. */
async function bound(
  built: BuiltModel,
  data: string | Dataset,
  project: Project = PROJECT,
): Promise<Record<string, string>> {
  const dataset = typeof data === 'string' ? await openContent(data, project.data) : data;
  const [batch] = await batchesOf(dataset);
  const entries = [...bindColumns(built, dataset, project)].map(([name, { cells }]) => {
    const { codes, texts } = cells(batch!).coded();
    return [name, Array.from(codes, (code) => texts[code] ?? '-').join(' ')];
  });
  return Object.fromEntries(entries);
}

async function warnings(built: BuiltModel, content: string, project: Project = PROJECT): Promise<string> {
  const dataset = await openContent(content, project.data);
  return bindingWarnings(bindColumns(built, dataset, project), built, dataset, project).join('\n');
}

describe('by name', () => {
  it('prefers a choice, then the exact name, then any case and padding', async () => {
    const project = { ...PROJECT, fields: { c: { column: 'other' } } };
    const fields = await bound(modelOf({ a: {}, b: {}, c: {}, unused: {} }), 'A,a, B ,c,other\n1,2,3,4,5\n', project);
    expect(fields).toEqual({ a: '2', b: '3', c: '5' });
  });

  it('does not guess between columns of one name, unless nothing depends on it', async () => {
    expect((await refusal(() => bound(modelOf({ a: {} }), 'a,a\n1,2\n'))).cause).toContain('1 and 2');
    expect(await bound(modelOf({ a: {}, unused: {} }), 'a,unused,unused\n1,2,3\n')).toEqual({ a: '1' });
  });

  it('does not give one column to two fields that differ in case', async () => {
    expect((await refusal(() => bound(modelOf({ t: {}, T: {} }), 't,x\n1,2\n'))).cause).toContain('"T"');
  });

  it('names what is lacking, with a proposal', async () => {
    const problem = await refusal(() => bound(modelOf({ a: {}, net_income: {} }), 'a,Net Income,z\n1,2,3\n'));
    expect(problem.need).toEqual({ kind: 'columns', fields: ['net_income'], proposal: { net_income: 'Net Income' } });
  });

  it('points to the other sheets when no column is found', async () => {
    const dataset = await openDataset({ path: fixturePath('report.xlsx'), sheet: 'Notes' });
    expect((await refusal(() => bound(modelOf({ rate: {} }), dataset))).remedy).toContain('"Customers"');
  });

  it("spells true and false as the model's levels do", async () => {
    const built = modelOf({ a: { ...TEXT, levels: ['True', 'False'] }, b: { ...TEXT, levels: ['True', 'Maybe'] } });
    expect(await bound(built, 'a,b\nTRUE,TRUE\nfalse,x\n')).toEqual({ a: 'True False', b: 'TRUE x' });
  });

  it('rebuilds a level from indicator columns', async () => {
    expect(await bound(modelOf({ sex: SEX }, {}), 'sex=M,sex=F\n1,0\n0,1\n0,0\n,\n')).toEqual({ sex: 'M F (other) -' });
  });

  it('warns of an unsure decimal mark only in a column that is read, and of spaces that the levels need', async () => {
    expect(await warnings(modelOf({ b: {} }), 'a;b\n0,5;1.549\n')).toContain('"decimal"');
    expect(await warnings(modelOf({ a: {} }), 'a;b\n0,5;1.549\n')).toBe('');
    expect(await warnings(modelOf({ b: { ...TEXT, levels: [' x'] } }), 'a, b\n1, x\n')).toContain('"trim"');
  });
});

describe('by position', () => {
  it('leaves out the index that pandas stores in Parquet, and suspects the delimiter of a lone column', async () => {
    expect(await bound(bare(), 'a,b,__index_level_0__\n1,2,3\n')).toEqual({ f0: '1', f1: '2' });
    expect((await refusal(() => bound(bare(), 'a~b\n1~2\n'))).remedy).toMatch('"delimiter"');
  });

  it('needs equal counts, the target and an unnamed index aside', async () => {
    expect(await bound(bare(), ',a,y,b\n0,1,2,3\n', withModel({ target: 'y' }))).toEqual({ f0: '1', f1: '3' });
    const problem = await refusal(() => bound(bare(), 'a,y,b\n1,2,3\n'));
    expect(problem).toMatchObject({
      remedy: expect.stringContaining('names'),
      need: { proposal: { f0: 'a', f1: 'y' } },
    });
  });

  it('starts at the first slot', async () => {
    const built = modelOf({ f1: slot(1), f2: slot(2) }, { count: 3, firstSlot: 1 });
    expect(await bound(built, 'a,b\n5,6\n')).toEqual({ f1: '5', f2: '6' });
  });

  it('never overrides names that the model or a part of the file has', async () => {
    expect((await refusal(() => bound(bare({ named: true }), 'a,b\n1,2\n'))).need).toMatchObject({ kind: 'columns' });
    expect((await refusal(() => bound(bare(), 'f1,b\n1,2\n'))).cause).toContain('"f0"');
  });
});

describe('by slot', () => {
  const ROWS = '1 1:0 2:5\n0 2:6\n';

  it('shifts by the first index, and reads absent entries as the source or the analyst says', async () => {
    const project: Project = { ...PROJECT, data: { firstIndex: 1, absent: 'zero' } };
    expect(await bound(bare(), ROWS)).toEqual({ f0: '- -', f1: '0 -' });
    expect(await bound(bare(), ROWS, project)).toEqual({ f0: '0 0', f1: '5 6' });
  });

  it('drops a written zero where Spark would have', async () => {
    expect(await bound(bare({ column: 'features', libsvmFirstIndex: 1 }), ROWS)).toEqual({ f0: '- -', f1: '5 6' });
  });

  it('points out a likely off-by-one in either direction', async () => {
    expect(await warnings(bare(), ROWS)).toContain('"data.firstIndex" to 1');
    expect(await warnings(bare({ libsvmFirstIndex: 1 }), '1 0:1 1:1\n')).toContain('"data.firstIndex" to 0');
    expect(await warnings(bare({ libsvmFirstIndex: 1 }), ROWS)).toBe('');
  });

  it('does not put an unrelated list in the place of a lacking column', async () => {
    const built = modelOf({ a: slot(0), b: slot(1) }, { named: true });
    expect((await refusal(() => bound(built, 'a,tags\n5,"[1,2]"\n'))).cause).toMatch('lacks the column "b"');
    expect(await bound(built, 'id,tags\n5,"[1,2]"\n')).toEqual({ a: '1', b: '2' });
    expect(await bound(built, 'a,features\n5,"[1,2]"\n')).toEqual({ a: '1', b: '2' });
  });

  it('says which list it reads where the plain columns could be the slots too', async () => {
    expect(await warnings(bare(), 'a,b,tags\n5,6,"[1,2]"\n')).toContain('lists in "tags"');
    expect(await warnings(bare(), 'id,tags\n5,"[1,2]"\n')).toBe('');
  });

  it('turns codes into levels', async () => {
    const built = modelOf({ c: { ...TEXT, ...slot(0), levels: ['x', 'y'], levelsAreCodes: true } }, {});
    expect(await bound(built, '1 0:1\n1 0:0\n1 0:2\n1 1:1\n')).toEqual({ c: 'y x code 2 -' });
  });

  it('refuses indicators that cannot be of one column', async () => {
    const built = modelOf({ sex: SEX }, {});
    expect(await refusal(() => bound(built, '1 0:1\n1 0:1 1:1\n'))).toMatchObject({ place: 'row 2' });
    expect((await refusal(() => bound(built, '1 0:0.5\n'))).cause).toContain('"0.5"');
  });

  it('warns where absent indicators become zeros', async () => {
    expect(await warnings(modelOf({ sex: SEX }, {}), '1 0:1\n')).toContain('"model.missing"');
    expect(await warnings(modelOf({ sex: SEX }, {}), '1 0:1\n', withModel({ missing: 0 }))).toBe('');
  });

  it("takes the model's own vector column, if its vectors fit", async () => {
    const dataset = await openDataset({ path: fixturePath('vectors.parquet') });
    expect((await bound(bare({ count: 3, column: 'features', absent: 'zero' }), dataset)).f0).toBe('1.5 0 (no vector)');
    expect((await refusal(() => bound(bare({ count: 4, column: 'features' }), dataset))).cause).toMatch(/4 slots.* 3/);
  });
});

it("finds the target by the project's name, the model's, or as LibSVM's label", async () => {
  const [table, libsvm] = [await openContent('a,Y,z\n1,2,3\n'), await openContent('1 0:1\n')];
  const built = { ...bare(), target: 'y' };
  expect(bindTarget(built, table, PROJECT)?.column).toBe(1);
  expect(bindTarget(built, table, withModel({ target: 'z' }))?.column).toBe(2);
  expect(bindTarget(bare(), table, PROJECT)).toBeUndefined();
  expect(bindTarget(built, libsvm, PROJECT)?.column).toBe(0);
});

it('says where a lacking column is only in the names of partition folders', async () => {
  const dataset = await openDataset({ path: temporaryFolder({ 'year=2024/part-0': 'a\n1\n' }) });
  const remedyFor = async (fields: Fields) =>
    (await refusal(() => bindColumns(modelOf(fields), dataset, PROJECT))).remedy;
  expect(await remedyFor({ a: {}, year: {} })).toMatch(/partitioned by "year"/);
  expect(await remedyFor({ a: {}, b: {} })).not.toMatch(/partition/);
});
