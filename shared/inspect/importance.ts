import type { Forest } from '../plan/plan';
import type { BuiltModel } from '../sources/built-model';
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

export function importanceOf(built: BuiltModel): Importance {
  return built.importance ?? splitImportance(ownForests(built.plan));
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
