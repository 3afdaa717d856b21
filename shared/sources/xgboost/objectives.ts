import { InputError, quote } from '../../problem';

/** How margins become what XGBoost's `predict` returns. */
export type OutputRule = 'identity' | 'sigmoid' | 'exp' | 'step' | 'softmax' | 'argmax' | 'quantiles' | 'expectiles';

const OUTPUT_RULES = new Map<string, OutputRule>([
  ['reg:linear', 'identity'],
  ['reg:squarederror', 'identity'],
  ['reg:squaredlogerror', 'identity'],
  ['reg:absoluteerror', 'identity'],
  ['reg:pseudohubererror', 'identity'],
  ['reg:quantileerror', 'quantiles'],
  ['reg:expectileerror', 'expectiles'],
  ['reg:logistic', 'sigmoid'],
  ['reg:gamma', 'exp'],
  ['reg:tweedie', 'exp'],
  ['count:poisson', 'exp'],
  ['survival:cox', 'exp'],
  ['survival:aft', 'exp'],
  ['binary:logistic', 'sigmoid'],
  ['binary:logitraw', 'identity'],
  ['binary:hinge', 'step'],
  ['multi:softmax', 'argmax'],
  ['multi:softprob', 'softmax'],
  ['rank:pairwise', 'identity'],
  ['rank:ndcg', 'identity'],
  ['rank:map', 'identity'],
]);

/** XGBoost's `kRtEps`. */
export const EPSILON = Math.fround(1e-6);

/** 0.7 and 0.8 had a `gpu:` twin of some objectives, which computes the same. */
export function plainObjective(name: string): string {
  return name.replace(/^gpu:/, '');
}

export function outputRule(objective: string): OutputRule {
  const rule = OUTPUT_RULES.get(objective);
  if (rule) return rule;
  throw new InputError({
    cause: `The model has the objective ${quote(objective)}, which is not one of XGBoost's own.`,
    remedy: 'Set a built-in objective with the same link on the booster, and save it again.',
  });
}
