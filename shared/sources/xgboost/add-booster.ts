// Adds a booster to a Plan. Spark pipelines and Hivemall tables share this with bare boosters.
import type { Ref } from '../../plan/expression';
import type { Feature, Precision, Tree } from '../../plan/plan';
import { InputError } from '../../problem';
import type { PlanBuilder } from '../builder/plan-builder';
import { isAtLeast, usedSlots } from './booster';
import type { Booster, Coefficients, Trees } from './booster';
import { missingAsZero, rejectInfinite, withoutMissingValue } from './booster-input';
import { asCode, bitsOf, lateCodesAsMissing, setsWithStrayCodes, strayCodesAreMissing } from './category-codes';

export interface BoosterOptions {
  /** Called once for each slot that is used, in rising order. Set `levels` only where the value is a whole number. */
  slot(index: number): Feature;
  /** By default all of them. `Booster.bestRounds` is not applied unless it is given here. */
  rounds?: number;
  /** XGBoost's old `ntree_limit`: trees per output, or 0 for all. */
  treeLimit?: number;
  /** A value that counts as missing, besides a missing one. NaN is the same as none. */
  missing?: number;
  /** `native`, the default, is XGBoost's float32. `java` is xgboost-predictor, which works in doubles. */
  arithmetic?: 'native' | 'java';
  /** What the margins are called in the PMML. */
  name?: string;
}

interface Context extends Omit<BoosterOptions, 'name'> {
  plan: PlanBuilder;
  booster: Booster;
  precision: Precision;
  names: string[];
}

function received({ plan, booster, slot, missing = NaN }: Context, index: number): Feature {
  const feature = slot(index);
  if (isAtLeast(booster.version, 1, 4) && Math.abs(missing) !== Infinity) rejectInfinite(plan, feature);
  return Number.isNaN(missing) ? feature : withoutMissingValue(plan, feature, missing);
}

function treeCount({ booster, rounds, treeLimit }: Context, { trees, roundEnds }: Trees): number {
  if (rounds === undefined) return treeLimit ? treeLimit * booster.baseMargins.length : trees.length;
  if (rounds <= roundEnds.length) return roundEnds[rounds - 1] ?? 0;
  throw new InputError({
    place: 'model.rounds',
    cause: `The project asks for ${rounds} rounds, and the booster has ${roundEnds.length}.`,
    remedy: `Ask for ${roundEnds.length} or fewer, or for "all".`,
  });
}

function weighted({ arithmetic, booster }: Context, trees: Tree[], weights: number[]): Tree[] {
  const earlier = booster.baseMargins.map(() => 0);
  return trees.map((tree, index) => {
    // The Java predictor looks a weight up by the tree's position within its class.
    const weight = weights[arithmetic === 'java' ? earlier[tree.output]!++ : index]!;
    const value = tree.value.map((leaf) => (arithmetic === 'java' ? leaf * weight : Math.fround(leaf * weight)));
    if (value.every(Number.isFinite)) return { ...tree, value };
    throw new InputError({
      cause: `The weight of tree ${index} overflows its leaves.`,
      remedy: 'Save the model again.',
    });
  });
}

/** Numbers each use of a slot: twice the slot where it meets a threshold, and one more where it meets a set. */
const useOf = (tree: Tree, node: number): number => tree.feature[node]! * 2 + (tree.sets.has(node) ? 1 : 0);

/** Each use, in order, with the size in bits of the largest set that it meets. */
function usesIn(trees: Tree[]): [use: number, bits: number][] {
  const uses = new Map<number, number>();
  for (const tree of trees) {
    tree.left.forEach((left, node) => {
      if (left < 0) return;
      const use = useOf(tree, node);
      const set = tree.sets.get(node);
      uses.set(use, set ? Math.max(uses.get(use) ?? 0, bitsOf(set)) : 0);
    });
  }
  return [...uses].sort(([a], [b]) => a - b);
}

function addTrees(context: Context, model: Trees): Ref[] {
  const { plan, booster, arithmetic, precision, names } = context;
  const chosen = model.trees.slice(0, treeCount(context, model));
  const uses = usesIn(chosen);
  const slots = new Set(uses.map(([use]) => Math.floor(use / 2)));
  const inputs = new Map([...slots].map((slot) => [slot, received(context, slot)]));
  const features = uses.map(([use, bits]) => {
    const feature = inputs.get(Math.floor(use / 2))!;
    return bits ? asCode(plan, feature, booster.version, bits) : feature;
  });
  const positions = new Map(uses.map(([use], position) => [use, position]));
  let trees = chosen.map((tree) => {
    const feature = tree.left.map((left, node) => (left < 0 ? 0 : positions.get(useOf(tree, node))!));
    return { ...tree, feature };
  });
  if (strayCodesAreMissing(booster.version)) {
    const sizes = uses.map(([, bits]) => bits);
    plan.facts.observations.push(...lateCodesAsMissing(trees, features));
    trees = trees.map((tree) => ({ ...tree, sets: setsWithStrayCodes(tree, features, sizes) }));
  }
  // Dart kept the older order of summing for one version longer.
  const baseComesFirst = arithmetic !== 'java' && isAtLeast(booster.version, 1, model.weights ? 4 : 3);
  return plan.forest({
    features,
    outputs: names.map((name, output) => ({ name, base: booster.baseMargins[output]! })),
    trees: model.weights ? weighted(context, trees, model.weights) : trees,
    test: arithmetic === 'java' ? '<' : 'float32<',
    precision,
    base: baseComesFirst ? 'first' : 'last',
  });
}

function addCoefficients(context: Context, { weights, biases }: Coefficients): Ref[] {
  const { plan, booster, precision, names } = context;
  if (context.rounds !== undefined) {
    throw new InputError({
      place: 'model.rounds',
      cause: 'A linear booster keeps only the weights of its last round, so it cannot stop at an earlier one.',
      remedy: 'Remove "rounds".',
    });
  }
  const slots = usedSlots(booster);
  const outputs = names.map((name, output) => {
    // The linear booster starts every output from the first base score.
    const base = biases[output]! + booster.baseMargins[0]!;
    return {
      name,
      base: precision === 'float32' ? Math.fround(base) : base,
      weights: slots.map((slot) => weights[slot * names.length + output]!),
    };
  });
  const features = slots.map((slot) => missingAsZero(plan, received(context, slot)));
  return plan.linear({ features, outputs, precision, base: 'first' });
}

/** Returns the margins: one, or one per class or target. */
export function addBooster(
  plan: PlanBuilder,
  booster: Booster,
  { name = 'margin', ...options }: BoosterOptions,
): Ref[] {
  const { baseMargins, model } = booster;
  const names = baseMargins.map((_, output) => (baseMargins.length === 1 ? name : `${name}(${output})`));
  const precision = options.arithmetic === 'java' ? 'float64' : 'float32';
  const context: Context = { ...options, plan, booster, precision, names };
  if (model.kind === 'linear') return addCoefficients(context, model);
  if (model.irregular && isAtLeast(booster.version, 1, 3)) {
    plan.facts.observations.push({
      code: 'irregular-trees',
      message:
        'XGBoost did not grow these trees: a right child does not follow its sibling. Modelport follows the ' +
        'children as the file lists them, and XGBoost itself may not.',
      fields: [],
      warn: true,
    });
  }
  return addTrees(context, model);
}
