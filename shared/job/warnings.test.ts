import { expect, test } from 'vitest';
import type { Project } from '../project/project';
import { assembleJob } from './job';
import { modelOf } from './testing/model-of';
import { warningsOf } from './warnings';

const model = modelOf((plan) => ({
  kind: 'numbers',
  values: [plan.input('visits', { kind: 'continuous', type: 'double' }).value],
}));
const warnings = async (choices: Partial<Project>) =>
  warningsOf(await assembleJob({ format: 1, model: { path: 'm' }, ...choices }, model));

test('a treatment for a field that the model lacks is pointed out', async () => {
  const treated = { missing: { treat: 'asValue', value: 0 } } as const;
  expect(await warnings({ fields: { vists: treated } })).toEqual([expect.stringMatching(/"vists".*are "visits"/)]);
  expect(await warnings({ fields: { visits: treated, id: { type: 'string' } } })).toEqual([]);
});

test('slot names for a model without slots are pointed out', async () => {
  expect(await warnings({ model: { path: 'm', names: ['a'] } })).toEqual([expect.stringContaining('slot names')]);
});
