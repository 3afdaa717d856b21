import { expect, test } from 'vitest';
import type { Project } from '../../project/project';
import { unfitDefaultWarnings } from './chosen-treatments';
import { resolveField } from './resolve-field';

const choices: Pick<Project, 'defaults' | 'fields'> = {
  defaults: {
    categorical: { missing: { treat: 'asMax', values: ['none'] }, invalid: { treat: 'asValue', value: 'other' } },
  },
  fields: { code: { missing: { value: 7 } }, own: { missing: { treat: 'asIs' } } },
};
const resolve = (name: string, type: 'string' | 'integer') =>
  resolveField(name, { kind: 'categorical', type }, choices);

test('a default that does not suit a type leaves the field as trained, and the other defaults in force', () => {
  expect(resolve('plan', 'string')).toMatchObject({
    missing: { treat: 'asIs' },
    sentinels: ['none'],
    invalid: { treat: 'asValue', value: 'other' },
  });
  expect(resolve('code', 'integer')).toMatchObject({
    missing: { treat: 'asMax', value: 7 },
    invalid: { treat: 'returnInvalid' },
  });
});

test('the warning names each field that would follow such a default', () => {
  const fields = [
    resolve('plan', 'string'),
    resolve('own', 'string'),
    resolve('city', 'string'),
    resolve('code', 'integer'),
  ];
  expect(unfitDefaultWarnings(fields, choices).map(({ message }) => message)).toEqual([
    expect.stringMatching(/missing values of categorical .* "plan" and "city", which stay as trained/),
    expect.stringMatching(/invalid values of categorical .* of "code", which stays as trained/),
  ]);
});
