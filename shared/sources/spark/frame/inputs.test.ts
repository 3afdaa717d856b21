import { describe, expect, test } from 'vitest';
import type { DataColumn } from '../../../dataset/dataset';
import { assembler, build, dense, indexer, pipeline, predict, weighing } from '../testing/pipelines';
import type { StageSketch } from '../testing/pipelines';

const column = (type: DataColumn['type']) => ({ columns: [{ name: 'x', type }] });
const indexed = (labels: string[], mode?: string) =>
  pipeline([indexer('x', labels, mode), assembler(['x_index']), weighing(1)]);
const names = (built: ReturnType<typeof build>) => built.plan.inputs.map(({ name }) => name);

describe('the type of an input', () => {
  test.each([
    [['1', '-20'], undefined, 'integer'],
    [['1.0', '1.0E7', '2.5E-4'], undefined, 'double'],
    [['0.1'], 'float', 'float'],
    [['1', '2'], 'string', 'string'],
    [['007', '8'], 'integer', 'string'],
    [['1.50'], 'double', 'string'],
    [['true', 'false'], 'boolean', 'string'],
  ] as const)('with the labels %j and %s data is %s', (labels, seen, type) => {
    expect(build(indexed([...labels]), seen && column(seen)).plan.inputs[0]!.type).toBe(type);
  });

  test('is double for plain numbers, even if the rows so far are whole', () => {
    expect(build(pipeline([assembler(['x']), weighing(1)]), column('integer')).plan.inputs[0]!.type).toBe('double');
  });

  test('can be changed without losing the levels', () => {
    for (const type of ['integer', 'double', 'float', 'string'] as const) {
      expect(predict(build(indexed(['5', '7']), { fields: { x: { type } } }), [{ x: 7 }])).toEqual([1]);
    }
  });

  test('is refused where the stage cannot take it', () => {
    const asText = { fields: { x: { type: 'string' } } } as const;
    expect(() => build(pipeline([assembler(['x']), weighing(1)]), asText)).toThrow(/VectorAssembler.*"x" is text/);
    expect(() => build(indexed(['1', '01']), { fields: { x: { type: 'integer' } } })).toThrow(
      /same integer as another/,
    );
    expect(() => build(indexed(['1', 'a']), { fields: { x: { type: 'integer' } } })).toThrow(
      /"a".*not of the type integer/,
    );
  });

  describe('under an Imputer', () => {
    const imputer: StageSketch = {
      name: 'ImputerModel',
      params: { inputCol: 'x', outputCol: 'full' },
      data: [{ x: 2.5 }],
    };
    const source = pipeline([imputer, assembler(['x', 'full'], 'keep'), weighing(0, 1)]);
    const alone = pipeline([imputer, assembler(['full']), weighing(1)]);

    test('follows the data, whichever stage reads it first', () => {
      expect(build(source, column('integer')).plan.inputs[0]!.type).toBe('integer');
    });

    test('decides the fill, with a warning until it is known', () => {
      const [guessed, chosen] = [
        column('integer'),
        { ...column('integer'), fields: { x: { type: 'double' as const } } },
      ];
      expect(predict(build(alone, guessed), [{}])).toEqual([2]);
      expect(predict(build(alone, chosen), [{}])).toEqual([2.5]);
      expect(build(alone, guessed).observations).toMatchObject([{ code: 'type-guessed', warn: true }]);
      expect(build(alone, chosen).observations).toEqual([]);
    });
  });
});

describe('an indexer', () => {
  test("still rejects what the analyst's treatment lets through", () => {
    const lenient = build(indexed(['a', 'b']), { fields: { x: { invalid: { treat: 'asIs' } } } });
    expect(predict(lenient, [{ x: 'b' }, { x: 'c' }])).toEqual([
      1,
      expect.stringMatching(/x.*"c".*StringIndexer fails/),
    ]);
  });

  test('takes an empty cell for the empty level, if it has one', () => {
    expect(predict(build(indexed(['a', ''], 'keep')), [{}, { x: 'c' }])).toEqual([1, 2]);
  });

  test('is not run if it feeds only the label, or nothing', () => {
    const label = { ...indexer('y', ['no', 'yes']), params: { inputCol: 'y', outputCol: 'label' } };
    const built = build(pipeline([label, indexer('idle', ['a']), assembler(['x']), weighing(1)]));
    expect([names(built), built.target]).toEqual([['x'], 'y']);
  });

  test('that skips drops a row for any of its columns but the label', () => {
    const params = { inputCols: ['x', 'idle', 'y'], outputCols: ['a', 'b', 'label'], handleInvalid: 'skip' };
    const stage = { name: 'StringIndexerModel', params, data: [{ labelsArray: [['p'], ['q'], ['r']] }] };
    const built = build(pipeline([stage, assembler(['a']), weighing(1)]));
    expect(names(built)).toEqual(['x', 'idle']);
    expect(predict(built, [{ x: 'p' }])).toEqual([expect.stringMatching(/idle.*drops a row/)]);
  });
});

describe('a model that starts from a vector', () => {
  const normalizer = { name: 'Normalizer', params: { inputCol: 'raw', outputCol: 'unit', p: 1 } };
  const slicer = (inputCol: string) => ({
    name: 'VectorSlicer',
    params: { inputCol, outputCol: 'features', indices: [1] },
  });

  test('needs only the slots that it weighs', () => {
    const built = build(pipeline([weighing(0, 2, 0)]));
    expect(names(built)).toEqual(['features[1]']);
    expect(built.slots).toMatchObject({ count: 3, libsvmFirstIndex: 1, absent: 'zero' });
  });

  test('costs nothing for a huge space that it hardly uses', () => {
    const coefficients = { type: 0, size: 2 ** 20, indices: [70_000], values: [3] };
    const built = build(pipeline([{ ...weighing(), data: [{ intercept: 1, coefficients }] }]));
    expect(built.fields).toHaveLength(1);
    expect(predict(built, [{ 'features[70000]': 2 }])).toEqual([7]);
  });

  test('asks for its width rather than normalise over a guess', () => {
    const source = pipeline([normalizer, slicer('unit'), weighing(1)]);
    expect(() => build(source)).toThrow(/does not record how many slots/);
    expect(predict(build(source, { model: { names: ['a', 'b', 'c'] } }), [{ a: 1, b: 1, c: 2 }])).toEqual([0.25]);
  });

  test("takes the pre-processing's last vector, whatever its name", () => {
    const preprocess = pipeline([assembler(['a', 'b'], 'error', 'vector'), indexer('y', ['p'])]);
    expect(predict(build(pipeline([weighing(1, 10)]), { preprocess }), [{ a: 1, b: 2 }])).toEqual([21]);
    expect(() => build(pipeline([weighing(1, 1, 1)]), { preprocess })).toThrow(/3 slots.* with 2/);
  });

  test("blames the pre-processing's file for a fault in its stages, and only for those", () => {
    const after = (preprocess: StageSketch[]) => () =>
      build(pipeline([weighing(1, 10)]), {
        preprocess: pipeline(preprocess),
        model: { preprocess: 'prepare.zip' },
        fields: { text: { type: 'string' } },
      });
    expect(after([{ name: 'com.example.Secret' }])).toThrow(/^prepare\.zip, stage Secret/);
    expect(after([assembler(['a', 'text'])])).toThrow(/^prepare\.zip, stage VectorAssembler.*"text"/);
    expect(after([assembler(['a', 'b', 'c'])])).toThrow(/^stage LinearRegressionModel.*2 slots/);
  });

  test('gets the slots that the plain columns beside it leave', () => {
    const columns: DataColumn[] = [{ name: 'v', type: 'string', vector: 'spark' }];
    const built = build(pipeline([assembler(['v', 'x']), weighing(1, 10, 100)]), { columns });
    expect(predict(built, [{ 'v[0]': 1, 'v[1]': 2, x: 3 }])).toEqual([321]);
  });

  test('is refused if it starts from two', () => {
    const scaled = (inputCol: string) => ({
      name: 'MaxAbsScalerModel',
      params: { inputCol, outputCol: `${inputCol}2` },
      data: [{ maxAbs: dense(1, 1) }],
    });
    const source = pipeline([scaled('u'), scaled('v'), assembler(['u2', 'v2']), weighing(1, 1, 1, 1)]);
    expect(() => build(source)).toThrow(/two vector columns, "u" and "v"/);
  });
});
