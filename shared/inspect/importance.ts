import type { Forest, Plan } from '../plan/plan';
import { InputError } from '../problem';
import type { BuiltModel } from '../sources/built-model';
import { marginsOf } from './explain/margins';
import type { Sum } from './explain/sums';
import { ownForests } from './trees/own-forests';

/** By measure, and then by field. */
export type Importance = Record<string, Map<string, number>>;

/** XGBoost's five measures, over every split of the forests. A field that no split uses is left out. */
function splitImportance(forests: Forest[]): Importance {
  const totals = new Map<string, { splits: number; gain: number; cover: number }>();
  for (const { trees, features } of forests) {
    for (const tree of trees.filter(({ repeatsSplits }) => !repeatsSplits)) {
      tree.left.forEach((left, node) => {
        if (left === -1) return;
        const { field, label } = features[tree.feature[node]!]!;
        const total = totals.get(field ?? label) ?? { splits: 0, gain: 0, cover: 0 };
        totals.set(field ?? label, total);
        total.splits++;
        total.gain += tree.gain?.[node] ?? NaN;
        total.cover += tree.cover?.[node] ?? NaN;
      });
    }
  }
  const measure = (of: (total: { splits: number; gain: number; cover: number }) => number): Map<string, number> =>
    new Map([...totals].map(([field, total]) => [field, of(total)]));
  const measures: Importance = {
    weight: measure(({ splits }) => splits),
    gain: measure(({ gain, splits }) => gain / splits),
    cover: measure(({ cover, splits }) => cover / splits),
    total_gain: measure(({ gain }) => gain),
    total_cover: measure(({ cover }) => cover),
  };
  // Trees read from PMML record no gain or cover.
  return Object.fromEntries(
    Object.entries(measures).filter(([, values]) => values.size && ![...values.values()].some(Number.isNaN)),
  );
}

function weightsIn({ terms }: Sum): Map<string, number> {
  const weights = new Map<string, number>();
  for (const { predictor, output, weight: scale } of terms) {
    if (predictor.kind !== 'linear') continue;
    predictor.outputs[output]!.weights.forEach((weight, feature) => {
      const { label } = predictor.features[feature]!;
      if (weight) weights.set(label, (weights.get(label) ?? 0) + scale * weight);
    });
  }
  return weights;
}

/** The weights in the sums that explain a prediction: one sum, or one for each of more than two classes. */
function coefficientsOf(plan: Plan): Importance {
  try {
    const weights = marginsOf(plan).sums.map(weightsIn);
    const nameOf = (index: number): string => (weights.length > 1 ? `coefficients(${index})` : 'coefficients');
    return Object.fromEntries(weights.flatMap((values, index) => (values.size ? [[nameOf(index), values]] : [])));
  } catch (error) {
    if (error instanceof InputError) return {};
    throw error;
  }
}

export function importanceOf({ importance, plan }: BuiltModel): Importance {
  if (importance) return importance;
  const forests = ownForests(plan);
  return forests.length ? splitImportance(forests) : coefficientsOf(plan);
}

/** One figure per input, as a share of the whole, where the model has a measure that adds up. */
export function importanceShares(built: BuiltModel): Map<string, number> | undefined {
  const { total_gain: gain, featureImportances, weight } = importanceOf(built);
  const values = [...(featureImportances ?? gain ?? weight ?? [])].map(
    ([field, value]) => [field, Math.abs(value)] as const,
  );
  const total = values.reduce((sum, [, value]) => sum + value, 0);
  return total > 0 && Number.isFinite(total)
    ? new Map(values.map(([field, value]) => [field, value / total]))
    : undefined;
}
