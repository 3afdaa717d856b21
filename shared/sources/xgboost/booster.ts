// What a booster's file says, whatever its format.
import type { Tree } from '../../plan/plan';
import { counted } from '../../words';

/** All zeros before 1.0, when files did not record it. */
export type Version = readonly [major: number, minor: number, patch: number];

export interface Trees {
  kind: 'trees';
  /** A node's `feature` is its slot. A tree with vector leaves is listed once for each output. */
  trees: Tree[];
  /** The number of trees in the first 1, 2, 3… rounds. */
  roundEnds: number[];
  /** Dart's weight for each tree. */
  weights?: number[];
  /** Set where a right child does not follow its sibling, as it does in every tree that XGBoost grows. */
  irregular: boolean;
}

export interface Coefficients {
  kind: 'linear';
  /** At slot × outputs + output. */
  weights: Float32Array;
  biases: Float32Array;
}

export interface StoredLevels {
  /** By code. Left out where they were stored in a way that cannot be read back. */
  values?: string[] | number[];
  /** Set where the version that stored them may have cut them at the wrong bytes. */
  doubtful?: boolean;
}

export interface Booster {
  format: 'binary' | 'JSON' | 'UBJSON';
  version: Version;
  objective: string;
  /** The margin that each output starts from. There is an output per class or per target. */
  baseMargins: number[];
  slotCount: number;
  /** By slot. Both are empty where the file has none. A categorical feature's type is `c`. */
  featureNames: string[];
  featureTypes: string[];
  levels: Map<number, StoredLevels>;
  /** The number of rounds up to and including `best_iteration`. */
  bestRounds?: number;
  /** The `missing` value, which only the scikit-learn wrapper of 1.x records. */
  missing?: number;
  model: Trees | Coefficients;
}

export function isAtLeast(version: Version, major: number, minor = 0, patch = 0): boolean {
  return (version[0] - major || version[1] - minor || version[2] - patch) >= 0;
}

/** The slots that a booster reads in its first `treeCount` trees, in order. */
export function usedSlots({ model, baseMargins }: Booster, treeCount = Infinity): number[] {
  const slots = new Set<number>();
  if (model.kind === 'linear') {
    model.weights.forEach((weight, index) => weight !== 0 && slots.add(Math.floor(index / baseMargins.length)));
  }
  for (const { left, feature } of model.kind === 'trees' ? model.trees.slice(0, treeCount) : []) {
    left.forEach((child, node) => child >= 0 && slots.add(feature[node]!));
  }
  return [...slots].sort((a, b) => a - b);
}

/** "100 trees", "20 dart trees" or "linear". */
export function describeSize({ model }: Booster): string {
  if (model.kind === 'linear') return 'linear';
  return counted(model.trees.filter((tree) => !tree.repeatsSplits).length, model.weights ? 'dart tree' : 'tree');
}

export const unnamedSlot = (index: number): string => `f${index}`;

/** What the booster does with a missing value, as a clause for the wizard. */
export function explainMissing({ model }: Booster): string {
  return model.kind === 'trees' ? "follows each tree's default branch" : 'adds nothing to the sum';
}
