import { describe, expect, test } from 'vitest';
import { cellsOfTexts } from '../dataset/cells/cells';
import { batchesOf, openContent } from '../dataset/testing/reading';
import type { FieldOptions } from '../project/field-options';
import { resolveField } from '../sources/builder/resolve-field';
import type { TrainedField } from '../sources/built-model';
import { CellState } from './scores';
import { treatColumn } from './treat';
import { valueAt } from './values';

const NUMBER: TrainedField = { kind: 'continuous', type: 'double' };
const REGION: TrainedField = { kind: 'categorical', type: 'string', levels: ['EU', 'NA', '033'] };
const REJECTED = Symbol('rejected');

function door(trained: TrainedField, options: FieldOptions, texts: (string | null)[]) {
  const column = treatColumn(resolveField('x', trained, { fields: { x: options } }), cellsOfTexts(texts));
  return {
    ...column,
    seen: texts.map((_, row) => (column.problems.has(row) ? REJECTED : valueAt(column.values, row))),
  };
}

describe('missing', () => {
  test('is an empty cell, a usual marker, or a sentinel however it is spelled', () => {
    const { seen } = door(NUMBER, { missing: { values: [-999, 'n.a.'] } }, [
      null,
      'NA',
      ' ? ',
      'nan',
      '-999.0',
      'n.a.',
      '0',
    ]);
    expect(seen).toEqual([null, null, null, null, null, null, 0]);
  });

  test('is not a marker that the model knows as a level', () => {
    expect(door(REGION, {}, ['NA', 'N/A']).seen).toEqual(['NA', null]);
  });

  test('can reject the row, naming the field', () => {
    const { problems } = door(NUMBER, { missing: { treat: 'returnInvalid' } }, ['1', null]);
    expect([...problems]).toEqual([[1, 'x is missing, and its missing values reject the row.']]);
  });
});

describe('invalid', () => {
  test('rejects by default, naming the field and the value', () => {
    const { problems } = door(REGION, {}, ['33', 'eu', '033']);
    expect([...problems.values()]).toEqual([
      'x is "33", which is not one of its levels.',
      'x is "eu", which is not one of its levels.',
    ]);
  });

  test('is a fraction in an integer field, but not 40.0', () => {
    expect(door(NUMBER, { type: 'integer' }, ['40.0', '40.5']).seen).toEqual([40, REJECTED]);
  });

  test('leaves the bounds of a range valid, and null leaves a side open', () => {
    expect(door(NUMBER, { range: [0, null] }, ['0', '-0.1', '1e300']).seen).toEqual([0, REJECTED, 1e300]);
  });

  test('kept as it is passes a number out of range, but never text', () => {
    expect(door(NUMBER, { range: [0, 1], invalid: { treat: 'asIs' } }, ['7', '12 EUR']).seen).toEqual([7, REJECTED]);
  });

  test('is anything but true, false, 1 and 0 in a boolean field', () => {
    const { seen } = door({ kind: 'categorical', type: 'boolean' }, {}, ['TRUE', 'false', '1', '2', 'yes']);
    expect(seen).toEqual([1, 0, 1, REJECTED, REJECTED]);
  });
});

describe('the order of the steps', () => {
  const outliers = { treat: 'asExtremeValues', low: 35, high: 55 } as const;

  test('never examines a replacement again', () => {
    const options: FieldOptions = {
      range: [0, 120],
      outliers,
      invalid: { treat: 'asValue', value: 21 },
      missing: { treat: 'asValue', value: 200 },
    };
    const { seen, states } = door(NUMBER, options, ['130', null, '20', '55', '56']);
    expect(seen).toEqual([21, 200, 35, 55, 55]);
    expect([...states]).toEqual([
      CellState.invalid,
      CellState.missing,
      CellState.outlier,
      CellState.valid,
      CellState.outlier,
    ]);
  });

  test('gives the missing treatment to what the earlier steps made missing', () => {
    const options: FieldOptions = {
      invalid: { treat: 'asMissing' },
      outliers: { ...outliers, treat: 'asMissingValues' },
      missing: { treat: 'asValue', value: 1 },
    };
    expect(door(NUMBER, options, ['text', '20', '40']).seen).toEqual([1, 1, 40]);
  });
});

test("the dataset's own numbers are never changed", () => {
  const cells = cellsOfTexts([null, '3']);
  treatColumn(resolveField('x', NUMBER, { fields: { x: { missing: { treat: 'asValue', value: 9 } } } }), cells);
  expect([...cells.numbers()]).toEqual([NaN, 3]);
});

test.each(['-', '.', '+.'])(
  'a lone "%s" among the numbers of a file is invalid, and an empty cell missing',
  async (cell) => {
    // Far enough down that the column is taken for one of numbers.
    const [batch] = await batchesOf(await openContent(`x,y\n${'1.5,a\n'.repeat(6000)},a\n${cell},a\n`));
    const { states } = treatColumn(resolveField('x', NUMBER, {}), batch!.cells(0));
    expect([...states.slice(-3)]).toEqual([CellState.valid, CellState.missing, CellState.invalid]);
  },
);
