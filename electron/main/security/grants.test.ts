import { expect, test } from 'vitest';
import { Grants } from './grants';

const grants = new Grants();
grants.allowReading('/chosen/model', '/chosen/data.csv');
grants.allowWriting('/chosen/out.pmml');

const model = { path: '/chosen/model' };

test('lets through what was chosen, and reading back what was saved', () => {
  const project = { format: 1, model: { ...model, names: ['a'] }, data: { path: '/chosen/data.csv' } } as const;
  expect(() => grants.check({ project, path: '/chosen/out.pmml', out: '/chosen/out.pmml' })).not.toThrow();
});

test.each([
  { path: '/other' },
  { path: '' },
  { path: '/chosen/model/../../other' },
  { project: { model: { path: '/other' } } },
  { project: { model: { ...model, preprocess: '/other' } } },
  { project: { model: { ...model, names: '/other' } } },
  { project: { model, data: { path: '/other' } } },
  { project: { data: { path: '/other' } } },
])('refuses to read %j', (request) => {
  expect(() => grants.check(request)).toThrow(/not chosen for reading/);
});

test('a file chosen for reading cannot be written', () => {
  expect(() => grants.check({ out: '/chosen/data.csv' })).toThrow(/not chosen for writing/);
});
