import { isRef, mapOperands } from './expression';
import type { Expr, Ref } from './expression';
import type { Plan, Result, Step } from './plan';

function mapResult(result: Result, change: (expr: Expr) => Expr): Result {
  if (result.kind === 'numbers') return { ...result, values: result.values.map(change) };
  const { probabilities, winner } = result;
  return {
    ...result,
    winner: winner && change(winner),
    probabilities:
      probabilities?.link === 'logit'
        ? { ...probabilities, margin: change(probabilities.margin) }
        : probabilities && { ...probabilities, scores: probabilities.scores.map(change) },
  };
}

function mapStep(step: Step, change: (expr: Expr) => Expr): Step {
  if (step.kind === 'derive') return { ...step, value: change(step.value) };
  return { ...step, features: step.features.map((feature) => ({ ...feature, value: change(feature.value) })) };
}

/** A copy of the Plan with each reference replaced. Parts that were shared stay shared. */
export function replaceRefs(plan: Plan, replace: (ref: Ref) => Expr): Plan {
  const done = new Map<Expr, Expr>();
  const change = (expr: Expr): Expr => {
    const changed = done.get(expr) ?? (isRef(expr) ? replace(expr) : mapOperands(expr, change));
    done.set(expr, changed);
    return changed;
  };
  return {
    inputs: plan.inputs,
    steps: plan.steps.map((step) => mapStep(step, change)),
    rejections: plan.rejections.map((rejection) => ({ ...rejection, when: change(rejection.when) })),
    result: mapResult(plan.result, change),
  };
}
