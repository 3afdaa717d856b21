// What XGBoost does with a value between receiving it and testing it.
import { all, call, coalesce, missing, when } from '../../plan/compose';
import type { Expr } from '../../plan/expression';
import type { Feature } from '../../plan/plan';
import { firstRoundingTo, lastRoundingTo } from '../../plan/thresholds';
import type { PlanBuilder } from '../builder/plan-builder';

/** Whether a value is `target` once both are float32. */
export function roundsTo({ value, levels }: Pick<Feature, 'value' | 'levels'>, target: number): Expr {
  const single = Math.fround(target);
  if (levels) return call('equal', value, single);
  if (single === 0) return call('lessOrEqual', call('abs', value), lastRoundingTo(0));
  return all([
    call('greaterOrEqual', value, firstRoundingTo(single)),
    call('lessOrEqual', value, lastRoundingTo(single)),
  ]);
}

/** The feature with the booster's own missing value made missing. */
export function withoutMissingValue(plan: PlanBuilder, feature: Feature, missingValue: number): Feature {
  const value = plan.derive(feature.label, feature.value);
  const present = when(roundsTo({ ...feature, value }, missingValue), missing(), value);
  return { ...feature, value: plan.derive(`present(${feature.label})`, present) };
}

/** A linear model skips what is missing. */
export function missingAsZero(plan: PlanBuilder, feature: Feature): Feature {
  const value = plan.derive(feature.label, feature.value);
  return { ...feature, value: plan.derive(`orZero(${feature.label})`, coalesce(value, 0)) };
}

export function rejectInfinite(plan: PlanBuilder, { value, field, levels }: Feature): void {
  if (levels) return;
  plan.reject({
    when: call('greaterOrEqual', call('abs', value), firstRoundingTo(Infinity)),
    fields: field ? [field] : plan.inputsBehind(value),
    reason: 'XGBoost refuses a number that is too large for float32',
  });
}
