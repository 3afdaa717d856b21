import { expect, test } from 'vitest';
import type { FieldOptions } from '../../project/field-options';
import type { TrainedField } from '../built-model';
import { resolveField } from './resolve-field';

const NUMBER: TrainedField = { kind: 'continuous', type: 'double' };
const TEXT: TrainedField = { kind: 'categorical', type: 'string', levels: ['a', 'b'], invalid: { treat: 'asIs' } };
const resolve = (trained: TrainedField, options: FieldOptions) =>
  resolveField('x', trained, { fields: { x: options } });

test('a field without choices is as trained', () => {
  expect(resolveField('constructor', TEXT, { fields: {} })).toMatchObject({
    levels: ['a', 'b'],
    invalid: { treat: 'asIs' },
    missing: { treat: 'asIs' },
  });
});

test("a field's own treatment beats the default of its kind, and takes none of its values", () => {
  const defaults = { continuous: { missing: { treat: 'asValue', value: 5 } } } as const;
  const fields = { own: { missing: { treat: 'returnInvalid' } } } as const;
  expect(resolveField('own', NUMBER, { defaults, fields }).missing).toEqual({ treat: 'returnInvalid' });
  expect(resolveField('other', NUMBER, { defaults, fields }).missing).toEqual({ treat: 'asValue', value: 5 });
  expect(resolveField('other', TEXT, { defaults, fields }).missing).toEqual({ treat: 'asIs' });
});

test('a default statistic takes the value that the field keeps', () => {
  const choices = {
    defaults: { continuous: { missing: { treat: 'asMean' } } },
    fields: { x: { missing: { value: 2.5 } } },
  } as const;
  expect(resolveField('x', NUMBER, choices).missing).toEqual({ treat: 'asMean', value: 2.5 });
});

test('the bounds of an integer field move inward to whole numbers', () => {
  const field = resolve(NUMBER, { type: 'integer', outliers: { treat: 'asExtremeValues', low: 0.5, high: 9.5 } });
  expect(field.outliers).toEqual({ treat: 'asExtremeValues', bounds: [1, 9] });
});

test.each<[TrainedField, FieldOptions, RegExp]>([
  [NUMBER, { missing: { treat: 'asValue' } }, /replacement for missing values is not given/],
  [NUMBER, { type: 'integer', invalid: { treat: 'asValue', value: 1.5 } }, /"1.5" is not a whole number/],
  [NUMBER, { range: [2, 1] }, /above the upper/],
  [TEXT, { missing: { treat: 'asMean' } }, /no mean, median/],
  [TEXT, { kind: 'continuous' }, /cannot be continuous/],
  [TEXT, { type: 'double' }, /level "a" is not a number/],
  [TEXT, { levels: ['a', ''] }, /level is empty/],
  [TEXT, { range: [0, 1] }, /cannot have range bounds/],
])('a choice that cannot hold is refused (%#)', (trained, options, message) => {
  expect(() => resolve(trained, options)).toThrow(message);
});
