import { expect, test } from 'vitest';
import { constant } from '../../plan/compose';
import type { Forest, Tree } from '../../plan/plan';
import { Dice } from '../../plan/testing/random-plan';
import { doubleAbove, lastLeft } from '../../plan/thresholds';
import { plainPredictor } from '../predictors';
import { fastForest } from './fast-forest';

const EDGES = [0, -0, Infinity, -Infinity, 2 ** -149, -1e-300, 3.4028234663852886e38, 1e300, 5.1];

function randomTree(dice: Dice, output: number, features: number, thresholds: number[], members: number[]): Tree {
  const [left, right] = [[-1], [-1]];
  const leaves = [0];
  const isChain = dice.chance(0.1);
  for (let splits = dice.pick([0, 1, 2, 3, 7, 60, 255, 256, 700]); splits > 0; splits--) {
    const [leaf] = leaves.splice(isChain ? -1 : dice.below(leaves.length), 1) as [number];
    [left[leaf], right[leaf]] = [left.length, left.length + 1];
    leaves.push(left.length, left.length + 1);
    left.push(-1, -1);
    right.push(-1, -1);
  }
  const set = () => (dice.chance(0.05) ? dice.pick([[], [NaN]]) : dice.some(members));
  return {
    output,
    left: Int32Array.from(left),
    right: Int32Array.from(right),
    feature: Int32Array.from(left, () => dice.below(features)),
    threshold: Float64Array.from(left, () => dice.pick(thresholds)),
    sets: new Map(
      left.flatMap((child, node) => (child !== -1 && members.length && dice.chance(0.2) ? [[node, set()]] : [])),
    ),
    missingLeft: Uint8Array.from(left, () => dice.below(2)),
    value: Float64Array.from(left, () => (dice.next() - 0.5) * 10 ** dice.below(4)),
  };
}

test.each(Array.from({ length: 60 }, (_, seed) => seed))(
  'the fast path equals the plain scorer bit for bit (seed %i)',
  (seed) => {
    const dice = new Dice(seed);
    const test = dice.pick<Forest['test']>(['float32<', '<', '<=']);
    const pool = [...EDGES, ...dice.times(dice.pick([3, 250, 900]), () => (dice.next() - 0.5) * 20)];
    const thresholds = test === 'float32<' ? pool.map(Math.fround) : pool;
    const members = dice.times(dice.pick([0, 5, 127, 128, 300]), (index) =>
      index % 50 === 49 ? index + 0.5 : index - 2,
    );
    const [features, outputs] = [1 + dice.below(3), 1 + dice.below(3)];
    const forest: Forest = {
      kind: 'forest',
      features: dice.times(features, () => ({ value: constant(0), label: '' })),
      outputs: dice.times(outputs, () => ({ name: '', base: dice.next() })),
      trees: dice.times(dice.below(9), () => randomTree(dice, dice.below(outputs), features, thresholds, members)),
      test,
      precision: dice.pick(['float32', 'float64']),
      base: dice.pick(['first', 'last']),
    };
    const cell = () => {
      const threshold = dice.pick(thresholds);
      const last = lastLeft(test, threshold);
      return dice.pick([
        NaN,
        dice.pick(EDGES),
        threshold,
        last,
        doubleAbove(last),
        dice.pick(members) ?? 0,
        dice.pick(members) ?? 1,
      ]);
    };
    const fast = fastForest(forest);
    for (const length of [seed < 6 ? 17_000 : 300, 1, 128]) {
      const columns = dice.times(features, () => Float64Array.from({ length }, cell));
      expect(fast(columns, length)).toEqual(plainPredictor(forest)(columns, length));
    }
  },
);
