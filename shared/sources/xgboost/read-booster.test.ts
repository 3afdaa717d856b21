import { describe, expect, it } from 'vitest';
import { fixtureFile } from '../../testing/jobs';
import { readBooster } from './read-booster';
import { stump } from './testing/stump';
import { parseUbjson } from './ubjson';

const read = (parts: Parameters<typeof stump>[0]) => readBooster(Buffer.from(stump(parts)));
const bytes = (text: string) => Buffer.from(text, 'latin1');

describe('a JSON booster', () => {
  it.each([
    ['a cycle', { tree: { left_children: [1, 0, -1] } }, 'node 1 of tree 0 has the impossible child 0'],
    ['a shared child', { tree: { right_children: [1, -1, -1] } }, 'impossible child 1'],
    ['a child past the end', { tree: { right_children: [3, -1, -1] } }, 'impossible child 3'],
    ['a huge node count', { tree: { tree_param: { num_nodes: '2000000000' } } }, 'in place of 2000000000'],
    ['a huge class count', { parameters: { num_class: '2000000000' } }, 'claims 2,000,000,000 outputs'],
    ['a split of an unknown feature', { tree: { split_indices: [7, 0, 0] } }, 'feature 7 of only 1'],
    ['a tree of an unknown class', { model: { tree_info: [1] } }, 'an output that the model does not have'],
    ['a leaf that is NaN', { tree: { split_conditions: [1, 'NaN', 20] } }, 'training diverged'],
    ['a categorical split with no set', { tree: { split_type: [1, 0, 0] } }, 'lists no categories'],
    ['an impossible base score', { learner: { objective: { name: 'reg:gamma' } } }, 'impossible for reg:gamma'],
    ["a plug-in's objective", { learner: { objective: { name: 'mylogistic' } } }, '"mylogistic"'],
    ['no objective', { learner: { objective: undefined } }, 'learner.objective is absent'],
  ])('is refused for %s', (_, parts, message) => {
    expect(() => read(parts)).toThrow(message);
  });

  it('may hold anything in nodes that the root does not reach', () => {
    const tree = { left_children: [-1, 9, 0], split_indices: [0, 2147483647, -5], split_conditions: [5, 'NaN', 0] };
    expect(read({ tree }).model).toMatchObject({ trees: [{ value: Float64Array.of(5) }] });
  });
});

describe('a binary booster', () => {
  const original = fixtureFile('xgboost/0.90-pruned/model.bin');

  it('is the same with the magic number, and with junk in its reserved words', () => {
    expect(readBooster(Buffer.concat([bytes('binf'), original]))).toEqual(readBooster(original));
    expect(readBooster(Buffer.from(original).fill(0xa5, 20, 136))).toEqual(readBooster(original));
  });

  it('is the same with the padding that the earliest files have before the objective', () => {
    const padded = Buffer.concat([original.subarray(0, 136), Buffer.alloc(4), original.subarray(136)]);
    expect(readBooster(padded)).toEqual(readBooster(original));
  });

  it('is the same with the buffer of predictions that 0.4 appends', () => {
    const buffered = Buffer.concat([original, Buffer.alloc(5 * 8, 0x7f)]);
    buffered.writeInt32LE(1, 12);
    buffered.writeInt32LE(5, buffered.indexOf('gbtree') + 'gbtree'.length + 16);
    expect(readBooster(buffered)).toEqual(readBooster(original));
  });

  it('is the same behind the settings of XGBoost4J-Spark 0.7, unless they hold thresholds', () => {
    const behind = (prefix: string) => readBooster(Buffer.concat([bytes(prefix), original]));
    const columns = '\0\x08features\0\x05label\0\x01p';
    const classifier = `\0\x05_cls_${columns}\0\x03raw`;
    expect(behind(`\0\x05_reg_${columns}`)).toEqual(readBooster(original));
    expect(behind(`${classifier}\xff\xff\xff\xff`)).toEqual(readBooster(original));
    expect(behind(`${classifier}\0\0\0\x02\xff\xff\xff\xff`)).toEqual(readBooster(original));
    expect(() => behind(`${classifier}\0\0\0\x02\0\0\0\x02`)).toThrow('thresholds');
  });

  it('cannot declare more trees than it has room for', () => {
    const damaged = Buffer.from(original);
    damaged.writeInt32LE(2 ** 31 - 1, damaged.indexOf('gbtree') + 'gbtree'.length);
    expect(() => readBooster(damaged)).toThrow('cut short or damaged');
  });
});

describe('UBJSON', () => {
  it('has containers with and without a count or a type', () => {
    const parsed = parseUbjson(
      bytes('{i\x01a[i\xffU\xffTSi\x02hi]i\x01b[$I#i\x02\x01\x00\xff\xfei\x01c{#i\x01i\x01dZ}'),
    );
    expect(parsed).toEqual({ a: [-1, 255, true, 'hi'], b: Int16Array.of(256, -2), c: { d: null } });
  });

  it.each([
    ['a huge list', '[$d#L\0\0\0\x01\0\0\0\0', 'cut short'],
    ['a huge list of nothing', '[$Z#l\x7f\xff\xff\xff', 'a count of values'],
    ['a negative length', 'Si\xff', 'is -1'],
    ['deep nesting', '['.repeat(1001), 'nested more than 1,000'],
  ])('refuses %s', (_, text, message) => {
    expect(() => parseUbjson(bytes(text))).toThrow(message);
  });
});
