import { expect, test } from 'vitest';
import { assembler, build, pipeline, predict, weighing } from '../testing/pipelines';
import type { StageSketch } from '../testing/pipelines';

const domain = (params: object): StageSketch => ({
  name: 'ContinuousDomainModel',
  params: { inputCols: ['x'], outputCols: ['checked'], dataRanges: { x: [0, 10] }, ...params },
});
const alone = (params: object) => pipeline([domain(params), assembler(['checked']), weighing(1)]);
/** A second reader of the input, with no weight, makes the stage spell its rules out. */
const shared = (params: object) =>
  pipeline([
    { name: 'ImputerModel', params: { inputCol: 'x', outputCol: 'raw' }, data: [{ x: 0 }] },
    domain(params),
    assembler(['checked', 'raw']),
    weighing(1, 0),
  ]);
const numbersOrNone = (source: ReturnType<typeof alone>, rows: Record<string, number>[]) =>
  predict(build(source), rows).map((result) => (typeof result === 'string' ? null : result));

const clamp = { outlierTreatment: 'asExtremeValues', lowValue: 2, highValue: 8 };
const fill = (missingValueReplacement: number) => ({ missingValueTreatment: 'asMean', missingValueReplacement });

test("on an input of its own, a domain is the field's treatments", () => {
  const source = alone({ ...clamp, ...fill(5) });
  expect(build(source).plan.inputs).toMatchObject([
    { range: [0, 10], missing: { treat: 'asValue', value: 5 }, outliers: { bounds: [2, 8] } },
  ]);
});

test("the analyst's treatments come first, and the domain sees their result", () => {
  const source = alone({ ...clamp, ...fill(5) });
  const replacing = (value: number) => build(source, { fields: { x: { missing: { treat: 'asValue', value } } } });
  expect(predict(replacing(9), [{}, { x: 1 }])).toEqual([8, 2]);
  expect(predict(replacing(15), [{}])).toEqual([expect.stringContaining('an invalid value')]);
  expect(predict(build(source, { fields: { x: { invalid: { treat: 'asMissing' } } } }), [{ x: 15 }])).toEqual([5]);
});

test('another reader of the input sees it untreated', () => {
  const source = pipeline([domain(clamp), assembler(['checked', 'x']), weighing(100, 1)]);
  expect(predict(build(source), [{ x: 9 }])).toEqual([809]);
});

test.each([
  [{}, [null, 1, 5, null]],
  [{ ...fill(20) }, [20, 1, 5, null]],
  [{ ...fill(4), invalidValueTreatment: 'asMissing' }, [4, 1, 5, 4]],
  [{ ...clamp, invalidValueTreatment: 'asValue', invalidValueReplacement: 9 }, [null, 2, 5, 9]],
  [{ ...clamp, ...fill(4), outlierTreatment: 'asMissingValues' }, [4, 4, 5, null]],
  // PMML's treatments would give other values in the rest.
  [{ ...clamp, invalidValueTreatment: 'asIs' }, [null, 2, 5, 11]],
  [{ ...clamp, ...fill(0) }, [2, 2, 5, null]],
  [{ ...fill(4), missingValues: [11] }, [null, 1, 5, 4]],
  [{ missingValues: [11] }, [null, 1, 5, 11]],
  [{ dataRanges: { other: [0, 10] } }, [null, null, null, null]],
])('with %j, a missing, an extreme, a usual and an invalid value give %j', (params, expected) => {
  const rows: Record<string, number>[] = [{}, { x: 1 }, { x: 5 }, { x: 11 }];
  expect(numbersOrNone(alone(params), rows)).toEqual(expected);
  expect(numbersOrNone(shared(params), rows)).toEqual(expected);
});
