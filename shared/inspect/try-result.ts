// Tries made-up outputs of the predictors on a Plan's result, to learn which class each one favours.
import { constant } from '../plan/compose';
import { resultExprs } from '../plan/plan';
import type { Plan, Predictor, Step } from '../plan/plan';
import { dependencies } from '../plan/prune';
import { Scorer } from '../score/scorer';
import type { Scores } from '../score/scores';

export const isPredictor = (step: Step): step is Predictor => step.kind !== 'derive';

/** The result if the predictors' outputs, one after another, were these numbers. */
export function resultWith(plan: Plan, predictors: Predictor[], outputs: number[]): Scores {
  const given = predictors
    .flatMap((predictor) => predictor.outputs)
    .map(({ name }, at): Step => ({ kind: 'derive', name, value: constant(outputs[at]!) }));
  const steps = [...given, ...plan.steps.filter((step) => !isPredictor(step))];
  const needed = dependencies(steps, resultExprs(plan.result)).steps;
  return new Scorer({ inputs: [], steps: needed, rejections: [], result: plan.result }).score([], 1);
}

/** Whether the result rests on input fields beside the predictors' outputs. */
export function readsInputs({ steps, result }: Plan): boolean {
  const formulas = steps.filter((step) => !isPredictor(step));
  return dependencies(formulas, resultExprs(result)).inputs.size > 0;
}

/** A margin that settles any class. */
export const FAR = 30;
