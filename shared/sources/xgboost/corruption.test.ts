import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import type { Forest } from '../../plan/plan';
import { InputError } from '../../problem';
import { fuzzing } from '../../testing/fuzzing';
import { fixtureFile } from '../../testing/jobs';
import { PlanBuilder } from '../builder/plan-builder';
import { readBooster } from './read-booster';
import { corruptionsOf } from './testing/corruption';
import { boosterSource } from './xgboost-format';

const FILES = [
  '0.90-dart-softprob/model.bin',
  '0.90-linear/model.bin',
  '1.7.6-early-stopped-forest/model.bin',
  '1.6.2-given-levels/model.json',
  '2.1.4-vector-leaves/model.json',
  '3.4.1-dart-vectors/model.ubj',
  '3.4.1-quantiles/model.ubj',
  '3.4.1-stored-levels/model.ubj',
];

/** What the scorer and the writer rely on. A parent before its children rules out a cycle. */
function isSound({ trees, features, outputs }: Forest): boolean {
  return trees.every((tree) => {
    const isChild = (child: number, node: number) => child > node && child < tree.left.length;
    const splitIsSound = (node: number) =>
      isChild(tree.left[node], node) &&
      isChild(tree.right[node], node) &&
      tree.feature[node] in features &&
      !Number.isNaN(tree.threshold[node]);
    const nodesAreSound = tree.left.every((left, node) =>
      left < 0 ? Number.isFinite(tree.value[node]) : splitIsSound(node),
    );
    return nodesAreSound && Number.isFinite(outputs[tree.output].base);
  });
}

function outcome(bytes: Uint8Array): 'refused' | 'sound' | 'unsound' {
  try {
    const plan = new PlanBuilder({ fields: { f3: { kind: 'continuous' } } });
    const built = plan.finish(boosterSource(readBooster(bytes)).build(plan, { model: { path: 'model' }, data: {} }));
    return built.plan.steps.every((step) => step.kind !== 'forest' || isSound(step)) ? 'sound' : 'unsound';
  } catch (error) {
    if (error instanceof InputError) return 'refused';
    throw error;
  }
}

describe.each(FILES)('%s', (file) => {
  const bytes = fixtureFile(`xgboost/${file}`);

  it('is refused wherever it is cut', () => {
    expect(outcome(bytes)).toBe('sound');
    // A binary file may end in names of metrics, which no prediction needs.
    const lengths = fc.noBias(fc.nat(bytes.length - (file.endsWith('.bin') ? 30 : 1)));
    fc.assert(
      fc.property(lengths, (length) => outcome(bytes.subarray(0, length)) === 'refused'),
      fuzzing(3, 100),
    );
  });

  it('is refused or is a sound model, however it is corrupted', () => {
    const seen = new Set<string>();
    fc.assert(
      fc.property(corruptionsOf(bytes), (damaged) => !seen.add(outcome(damaged)).has('unsound')),
      fuzzing(4, 300),
    );
    expect(seen).toContain('refused');
  });
});
