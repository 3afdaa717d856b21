import { expect, test } from 'vitest';
import { draftSchema } from '../../shared/project/draft';
import type { Draft } from '../../shared/project/draft';
import {
  changeDefault,
  changeFields,
  keepStatistics,
  renameFields,
  replaceModel,
  setMarkers,
  withoutTreatments,
} from './edits';

const draft: Draft = {
  format: 1,
  defaults: { continuous: { missing: { treat: 'asMean' } } },
  fields: {
    follows: { missing: { value: 4.5 } },
    own: { missing: { treat: 'asMedian', value: 3 } },
    typed: { missing: { treat: 'asValue', value: 7 } },
  },
};
const NAMES = ['follows', 'own', 'typed'];
const valuesIn = ({ fields }: Draft): unknown[] => NAMES.map((name) => fields?.[name]?.missing?.value);

test('a kept statistic goes when the valid values change, and a typed value stays', () => {
  expect(valuesIn(changeFields(NAMES, (options) => ({ ...options, range: [0, 9] }))(draft))).toEqual([
    undefined,
    undefined,
    7,
  ]);
});

test('every kept statistic goes when the markers change', () => {
  expect(valuesIn(setMarkers(['-999'])(draft))).toEqual([undefined, undefined, 7]);
  expect(setMarkers(undefined)(draft)).toBe(draft);
});

test('a kept statistic outlives a choice that does not bear on it', () => {
  const changed = changeFields(NAMES, (options) => ({ ...options, outliers: { treat: 'asExtremeValues', high: 5 } }))(
    draft,
  );
  expect(valuesIn(changed)).toEqual([4.5, 3, 7]);
});

test('a new default drops the statistics of the fields that follow it, and new sentinels those of all', () => {
  const withDefault = (missing: object): Draft => changeDefault('continuous', NAMES, () => ({ missing }))(draft);
  expect(valuesIn(withDefault({ treat: 'asMedian' }))).toEqual([undefined, 3, 7]);
  expect(valuesIn(withDefault({ treat: 'asMean', values: [-1] }))).toEqual([undefined, undefined, 7]);
});

test('withdrawn choices leave nothing behind', () => {
  expect(changeFields(NAMES, withoutTreatments)(draft).fields).toBeUndefined();
});

test('__proto__ is a name like any other', () => {
  const kept = keepStatistics(new Map([['__proto__', 2]]))({ format: 1 });
  expect(JSON.stringify(draftSchema.parse(kept))).toBe('{"format":1,"fields":{"__proto__":{"missing":{"value":2}}}}');
});

test('choices follow their fields to new names', () => {
  const renames = new Map([
    ['own', 'age'],
    ['absent', 'height'],
  ]);
  expect(renameFields(renames)(draft).fields).toEqual({ ...draft.fields, own: undefined, age: draft.fields!.own });
});

test('another model keeps the treatments, and none of the codes, names or labels', () => {
  const before: Draft = {
    format: 1,
    model: { path: 'old.json', names: ['plan'], labels: ['a', 'b'], target: 'y', rounds: 3 },
    fields: { plan: { levels: ['x', 'y'], invalid: { treat: 'asMissing' } } },
  };
  expect(replaceModel('old.json')(before)).toBe(before);
  expect(replaceModel('new.json')(before)).toEqual({
    format: 1,
    model: { path: 'new.json' },
    fields: { plan: { invalid: { treat: 'asMissing' } } },
  });
});
