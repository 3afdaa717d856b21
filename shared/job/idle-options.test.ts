import { expect, test } from 'vitest';
import type { Project } from '../project/project';
import { fixtureProject } from '../testing/jobs';
import { idlePmmlOptions } from './convert/idle-pmml-options';
import { idleOptions } from './idle-options';
import { assembleJob, prepareJob } from './job';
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

const idleIn = async (folder: string, { model, data, ...rest }: Record<string, object> = {}) => {
  const project = fixtureProject(folder);
  const job = await prepareJob({
    ...project,
    ...rest,
    model: { ...project.model, ...model },
    data: { ...project.data, ...data },
  });
  return [...idleOptions(job), ...idlePmmlOptions(job)].map((warning) => /"(.*?)"/.exec(warning)[1]);
};

test.each([
  ['spark/linear-huber', { model: { target: 'prise' } }, 'model.target'],
  ['spark/linear-huber', { model: { firstIndex: 1 } }, 'model.firstIndex'],
  ['xgboost/3.4.1-stored-levels', { model: { firstIndex: 1 } }, 'model.firstIndex'],
  [
    'spark/linear-huber',
    { model: { stages: { VectorAssembler: { like: 'nothing' } } } },
    'model.stages.VectorAssembler',
  ],
  ['spark/linear-huber', { fields: { aera: { column: 'area' } } }, 'aera'],
  ['spark/linear-huber', { data: { sheet: 'Houses' } }, 'data.sheet'],
  ['spark/linear-huber', { data: { firstIndex: 0 } }, 'data.firstIndex'],
  ['spark/linear-huber', { data: { absent: 'zero' } }, 'data.absent'],
  ['spark/linear-huber', { data: { path: undefined, skip: 1 } }, 'data.skip'],
  ['libsvm/iris-bare-model', { data: { header: true } }, 'data.header'],
  ['spark/linear-huber', { pmml: { keepClassIndex: true } }, 'pmml.keepClassIndex'],
  ['spark/linear-huber', { pmml: { keepUnusedInputs: true } }, 'pmml.keepUnusedInputs'],
  ['spark/linear-huber', { pmml: { compactTrees: true } }, 'pmml.compactTrees'],
  ['spark/linear-huber', { pmml: { floatInputs: true } }, 'pmml.floatInputs'],
  ['spark/gbt-classifier', { pmml: { float32Arithmetic: true } }, 'pmml.float32Arithmetic'],
])('for %s, %j does nothing and is pointed out', async (folder, choices, option) => {
  expect(await idleIn(folder, choices)).toEqual([option]);
});

test.each([
  ['spark-xgboost/census-home-made', { data: { delimiter: ',', header: true, decimal: '.' } }],
  ['libsvm/iris-bare-model', { data: { firstIndex: 1, absent: 'zero', encoding: 'UTF-8', skip: 0 } }],
  ['hivemall/linear-hashed', {}],
  ['spark/linear-huber', { data: { path: undefined, delimiter: ';' }, pmml: { sparkJob: true } }],
  [
    'xgboost/1.0.0-softprob',
    { pmml: { keepClassIndex: true, compactTrees: true, float32Arithmetic: true, floatInputs: true } },
  ],
])('for %s, all of %j has an effect', async (folder, choices) => {
  expect(await idleIn(folder, choices)).toEqual([]);
});
