import { expect, test } from 'vitest';
import { cellsOfTexts } from '../../dataset/cells/cells';
import type { Project } from '../../project/project';
import { Scorer } from '../../score/scorer';
import { treatColumn } from '../../score/treat';
import { PlanBuilder } from './plan-builder';
import { Slots } from './slots';
import type { SlotModel } from './slots';

function declare(names: string[] | undefined, model: Partial<SlotModel> = {}, fields: Project['fields'] = {}) {
  const plan = new PlanBuilder({ fields });
  const context = { model: { path: 'model' }, data: {}, names: names?.map((name) => ({ name })) };
  const slots = new Slots(plan, context, {
    count: names?.length ?? 0,
    unnamed: (index) => `f${index}`,
    libsvmFirstIndex: 0,
    absent: 'missing',
    ...model,
  });
  const valuesOf = (index: number, texts: (string | null)[]) => {
    const built = plan.finish({ kind: 'numbers', values: [slots.feature(index).value] });
    const columns = built.plan.inputs.map((field) => treatColumn(field, cellsOfTexts(texts)));
    return [...new Scorer(built.plan).score(columns, texts.length).predictions[0]!];
  };
  return { plan, slots, valuesOf };
}

test('indicators fold into one field: 1, 0, 0 for a level without a slot, and missing with their column', () => {
  const { slots, valuesOf } = declare(['age', 'sex=F', 'sex=M']);
  expect([0, 1, 2].map((index) => slots.fieldOf(index))).toEqual(['age', 'sex', 'sex']);
  expect(valuesOf(1, ['F', 'M', 'X', null])).toEqual([1, 0, 0, NaN]);
});

test('indicators of whole numbers match by value, and codes with leading zeros by text', () => {
  expect(declare(['n=3', 'n=4']).valuesOf(0, ['3.0', '4'])).toEqual([1, 0]);
  expect(declare(['n=033', 'n=33']).valuesOf(0, ['033', '33'])).toEqual([1, 0]);
});

test("the analyst's levels give the codes by position, in place of the model's", () => {
  const { valuesOf } = declare(['size'], { categories: () => ['a', 'b'] }, { size: { levels: ['S', 'M', 'L'] } });
  expect(valuesOf(0, ['L', 'S'])).toEqual([2, 0]);
});

test('codes are never guessed: every field that lacks levels is asked for at once', () => {
  const { slots } = declare(['a', 'b'], { categories: () => 'unknown' });
  expect(() => slots.requireLevels([1, 0])).toThrow(
    expect.objectContaining({ problem: expect.objectContaining({ need: { kind: 'levels', fields: ['a', 'b'] } }) }),
  );
});

test('a huge unnamed space declares only the slots that are read', () => {
  const { plan, slots } = declare(undefined, { count: 2 ** 24 });
  const { fields } = plan.finish({ kind: 'numbers', values: [slots.feature(9_000_000).value] });
  expect(fields.map(({ field }) => field.name)).toEqual(['f9000000']);
});

test('names that do not fit are refused', () => {
  expect(() => declare(['a', 'b'], { count: 3 })).toThrow(/takes 3 slots, but 2 names/);
  expect(() => declare(['a', 'a=1'])).toThrow(/Two slots are called "a"/);
});
