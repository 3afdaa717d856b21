import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Tree } from '../../plan/plan';
import { childOf } from '../../score/predictors';
import { addTreeShap } from './tree-shap';

const FEATURES = 9;

/** Grown by splitting a leaf at a time, mostly the newest, so that paths get long and meet features again. */
const trees = fc
  .array(
    fc.record({
      leaf: fc.oneof(fc.constant(0), fc.nat(1), fc.nat(20)),
      feature: fc.nat(FEATURES - 1),
      threshold: fc.nat(3),
      set: fc.option(fc.subarray([0, 1, 2, 3]), { freq: 2 }),
      missingLeft: fc.nat(1),
      share: fc.constantFrom(0, 1e-6, 0.1, 0.3, 0.5, 0.5, 0.8, 1),
      values: fc.tuple(fc.integer({ min: -9, max: 9 }), fc.integer({ min: -9, max: 9 })),
    }),
    { maxLength: 24, size: 'max' },
  )
  .map((splits): Tree => {
    const size = 2 * splits.length + 1;
    const [left, right, feature] = [-1, -1, 0].map((fill) => new Int32Array(size).fill(fill));
    const [threshold, value, cover] = [0, 2, 100].map((fill) => new Float64Array(size).fill(fill));
    const tree = {
      output: 0,
      left,
      right,
      feature,
      threshold,
      value,
      cover,
      sets: new Map(),
      missingLeft: new Uint8Array(size),
    };
    const leaves = [0];
    splits.forEach((split, index) => {
      const [node] = leaves.splice(split.leaf % leaves.length, 1);
      const [a, b] = [2 * index + 1, 2 * index + 2];
      leaves.unshift(a, b);
      [left[node], right[node], feature[node], threshold[node]] = [a, b, split.feature, split.threshold];
      [value[a], value[b], cover[a], cover[b]] = [
        ...split.values,
        cover[node] * split.share,
        cover[node] * (1 - split.share),
      ];
      tree.missingLeft[node] = split.missingLeft;
      if (split.set) tree.sets.set(node, split.set);
    });
    return tree;
  });

/** The tree's value when only the features in `known`, a bit each, are known. */
function expected(tree: Tree, row: number[], known: number, node = 0): number {
  const { left, right, feature, cover, value } = tree;
  if (left[node] === -1) return value[node];
  if (known & (1 << feature[node])) return expected(tree, row, known, childOf(tree, '<', node, row[feature[node]]));
  const share = (child: number) => (cover[node] ? cover[child] / cover[node] : 0.5);
  return [left[node], right[node]].reduce((sum, child) => sum + share(child) * expected(tree, row, known, child), 0);
}

const factorial = (n: number): number => (n ? n * factorial(n - 1) : 1);

/** Shapley's definition: a feature's marginal contribution, averaged over every order of arrival. */
function shapley(tree: Tree, row: number[]): number[] {
  const worth = Array.from({ length: 2 ** FEATURES }, (_, known) => expected(tree, row, known));
  return row.map((_, feature) =>
    worth.reduce((sum, without, known) => {
      if (known & (1 << feature)) return sum;
      const size = known.toString(2).replaceAll('0', '').length;
      const weight = (factorial(size) * factorial(FEATURES - size - 1)) / factorial(FEATURES);
      return sum + weight * (worth[known | (1 << feature)] - without);
    }, 0),
  );
}

test('gives Shapley values, with sets, missing values, repeated features and empty branches', () => {
  const row = fc.array(fc.constantFrom(0, 1, 2, 3, NaN), { minLength: FEATURES, maxLength: FEATURES });
  const property = fc.property(trees, fc.tuple(row, row, row), (tree, rows) => {
    const values = rows[0].map((_, feature) => Float64Array.from(rows, (each) => each[feature]));
    const into = values.map(() => new Float64Array(3));
    const mean = addTreeShap(tree, { test: '<', values, into, rows: [0, 2], scale: 2 });
    expect(mean).toBeCloseTo(2 * expected(tree, rows[0], 0), 11);
    rows.forEach((each, at) => {
      const wanted = at === 1 ? each.map(() => 0) : shapley(tree, each);
      expect(into.map((column) => column[at])).toEqual(wanted.map((value) => expect.closeTo(2 * value, 11)));
    });
  });
  fc.assert(property, { seed: 8, numRuns: 150 });
});
