import { expect, it } from 'vitest';
import type { InputField } from '../../plan/plan';
import { treatColumn } from '../../score/treat';
import { resolveField } from '../../sources/builder/resolve-field';
import { cellsOfTexts } from '../cells/cells';
import { batchesOf, openContent } from '../testing/reading';
import type { Profile } from './profile';
import { ColumnProfiler, FieldProfiler } from './profilers';

function profileOf(changes: Partial<InputField>, ...batches: (string | null)[][]): Profile {
  const field = { ...resolveField('x', { kind: 'continuous', type: 'double' }, {}), ...changes };
  const profiler = new FieldProfiler(field);
  for (const cells of batches.map((texts) => cellsOfTexts(texts))) profiler.add(treatColumn(field, cells), cells);
  return profiler.finish();
}

async function columnProfile(cells: string[]): Promise<Profile> {
  const dataset = await openContent(`n;x\n${cells.map((cell) => `1;${cell}\n`).join('')}`);
  const profiler = new ColumnProfiler(dataset.columns[1]!);
  for (const batch of await batchesOf(dataset)) profiler.add(batch.cells(1));
  return profiler.finish();
}

it('describes numbers before any replacement, outliers among them', () => {
  const treatments: Partial<InputField> = {
    missing: { treat: 'asValue', value: 99 },
    outliers: { treat: 'asExtremeValues', bounds: [null, 3] },
  };
  expect(profileOf(treatments, ['2', 'NA', '5'], ['1', 'x', null, '2.0'])).toEqual({
    valid: 4,
    missing: 2,
    invalid: 1,
    outliers: 1,
    distinct: 3,
    unique: 2,
    numbers: { min: 1, max: 5, mean: 2.5, median: 2, bins: [1, 2, 0, 0, 1] },
    top: [
      { value: 2, count: 2 },
      { value: 1, count: 1 },
      { value: 5, count: 1 },
    ],
    invalidExamples: ['x'],
    type: 'string',
  });
});

it('puts every finite value in a bin', () => {
  const { numbers } = profileOf({}, ['-1e308', '0.5', '1e308', '1e999']);
  expect(numbers!.bins.flatMap((count, bin) => (count ? [bin] : []))).toEqual([0, 12, 23]);
  expect(profileOf({}, ['0.5', '0.5']).numbers!.bins).toEqual([2]);
  expect(profileOf({}, [null])).toMatchObject({ valid: 0, distinct: 0, type: undefined });
});

it('counts levels across batches', () => {
  const profile = profileOf({ type: 'string', levels: ['a', 'b'] }, ['a', 'b', 'c'], ['b', null]);
  expect(profile.top).toEqual([
    { value: 'b', count: 2 },
    { value: 'a', count: 1 },
  ]);
  expect(profile).toMatchObject({ valid: 3, missing: 1, invalid: 1, distinct: 2, unique: 1, invalidExamples: ['c'] });
});

it.each([
  ['1', '0', 'integer'],
  ['7', '0.5', 'double'],
  ['7', 'A12', 'string'],
  ['TRUE', 'NA', 'boolean'],
  ['0033', '33', 'string'],
  ['1.549', '0,5', 'string'],
])('types a column of %j that ends in %j as %s', async (usual, last, type) => {
  expect((await columnProfile([...new Array<string>(9000).fill(usual), last])).type).toBe(type);
});
