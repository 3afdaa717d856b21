import { isRef, mapOperands } from './expression';
import type { Expr, Ref } from './expression';
import type { Classification, Plan, Result, Step } from './plan';

type Decision = Pick<Classification, 'probabilities' | 'winner'>;

export function mapClasses({ probabilities, winner }: Decision, change: (expr: Expr) => Expr): Decision {
  return {
    winner: winner && change(winner),
    probabilities:
      probabilities?.link === 'logit'
        ? { ...probabilities, margin: change(probabilities.margin) }
        : probabilities && { ...probabilities, scores: probabilities.scores.map(change) },
  };
}

function mapResult(result: Result, change: (expr: Expr) => Expr): Result {
  if (result.kind === 'numbers') return { ...result, values: result.values.map(change) };
  return { ...result, ...mapClasses(result, change) };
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
