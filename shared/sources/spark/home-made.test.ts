import { expect, test } from 'vitest';
import type { StageOptions } from '../../project/model-options';
import { assembler, build, pipeline, predict, weighing } from './testing/pipelines';

const joiner = { ...assembler(['a', 'b']), name: 'com.example.Joiner' };
const source = pipeline([joiner, weighing(1, 10)]);
const describedAs = (stages: Record<string, StageOptions>) => build(source, { model: { stages } });

test('an unknown stage loads, and building asks what it does', () => {
  const need = { kind: 'stage', uid: 'uid', className: 'com.example.Joiner', parameters: joiner.params };
  expect(source.summary.options).toContain('stages');
  expect(() => build(source)).toThrow(expect.objectContaining({ problem: expect.objectContaining({ need }) }));
});

test.each(['uid', 'com.example.Joiner', 'Joiner'])('it is described under the key %s, and that is noted', (key) => {
  const built = describedAs({ [key]: { like: 'VectorAssembler' } });
  expect(predict(built, [{ a: 1, b: 2 }])).toEqual([21]);
  expect(built.annotations).toEqual([expect.stringMatching(/com\.example\.Joiner.*like VectorAssembler/)]);
});

test('its uid counts before its class', () => {
  expect(describedAs({ Joiner: { like: 'nothing' }, uid: { like: 'VectorAssembler' } }).plan.inputs).toMatchObject([
    { name: 'a' },
    { name: 'b' },
  ]);
});

test('a description that cannot hold is refused', () => {
  expect(() => describedAs({ Joiner: { like: 'Blender' } })).toThrow(/like "Blender"/);
  expect(() => describedAs({ Joiner: { like: 'Binarizer', storage: 'sparse-keeping-zeros' } })).toThrow(/Only a stage/);
  expect(() => describedAs({ Joiner: { like: 'Normalizer' } })).toThrow(/"outputCols" is not set.*project says/);
});

test("one of Spark's own that has no PMML form is refused with a way out", () => {
  const hashing = pipeline([{ name: 'org.apache.spark.ml.feature.HashingTF' }, weighing(1)]);
  expect(() => build(hashing)).toThrow(/HashingTF.*CountVectorizer/);
});

test('a stage that does nothing hands its input on under its output name', () => {
  const logger = { name: 'com.example.Logger', params: { inputCol: 'a', outputCol: 'logged' } };
  const built = build(pipeline([logger, assembler(['logged']), weighing(2)]), {
    model: { stages: { Logger: { like: 'nothing' } } },
  });
  expect(predict(built, [{ a: 3 }])).toEqual([6]);
});
