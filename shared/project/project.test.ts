import { expect, test } from 'vitest';
import { entryOf } from './dictionary';
import { asTrained, parseProject } from './project';

test('a field called __proto__ is a field', () => {
  const project = parseProject(
    JSON.parse('{"format":1,"model":{"path":"m"},"fields":{"__proto__":{"type":"integer"}}}'),
  );
  expect(entryOf(project.fields, '__proto__')).toEqual({ type: 'integer' });
  expect(entryOf(project.fields, 'toString')).toBeUndefined();
  expect(JSON.stringify(asTrained(project))).toContain('"__proto__":{"type":"integer"}');
});

test('a misspelt entry is refused with its place, not ignored', () => {
  const project = { format: 1, model: { path: 'm' }, fields: { age: { missing: { treat: 'asMeen' } } } };
  expect(() => parseProject(project)).toThrow(/^fields\.age\.missing\.treat: .*asMean/);
  expect(() => parseProject({ format: 1, model: { path: 'm', lables: [] } })).toThrow(/lables/);
});

test('a newer format is refused as such', () => {
  expect(() => parseProject({ format: 2, anything: true })).toThrow(/format 2.*newer Modelport/);
});

test('as trained keeps what says how to read a field, and drops what treats it', () => {
  const project = parseProject({
    format: 1,
    model: { path: 'm' },
    defaults: { continuous: { missing: { treat: 'asMean' } } },
    fields: {
      a: { type: 'integer', levels: [1], range: [0, 1], missing: { values: [9] }, invalid: { treat: 'asIs' } },
    },
  });
  expect(asTrained(project)).toEqual({
    format: 1,
    model: { path: 'm' },
    fields: { a: { type: 'integer', levels: [1] } },
  });
});
