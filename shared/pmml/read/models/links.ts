// From a linear predictor to a mean or a probability.
import { add, call, divide, negate, sigmoid, subtract } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import type { Compilation } from '../compilation';
import { verbatim } from './prediction';
import type { ClassPrediction } from './prediction';

export type InverseLink = (x: Expr) => Expr;

export const exp: InverseLink = (x) => call('exp', x);

/** Those that give a probability. */
export const CUMULATIVE_LINKS: Record<string, InverseLink> = {
  logit: sigmoid,
  probit: (x) => call('stdNormalCDF', x),
  cloglog: (x) => subtract(1, exp(negate(exp(x)))),
  loglog: (x) => exp(negate(exp(negate(x)))),
  cauchit: (x) => add(0.5, divide(call('atan', x), Math.PI)),
};

/** Two classes, from the probability of the first. */
export function binary(work: Compilation, labels: string[], first: Expr): ClassPrediction {
  const share = work.derive(`share(${labels[0]})`, first);
  return verbatim(labels, [share, subtract(1, share)]);
}

/** Ordered classes, from the probability of each but the last or of any class before it. */
export function ordinal(work: Compilation, labels: string[], cumulative: Expr[]): ClassPrediction {
  const upTo = cumulative.map((value, index) => work.derive(`up to(${labels[index]})`, value));
  return verbatim(
    labels,
    labels.map((_, index) => subtract(upTo[index] ?? 1, upTo[index - 1] ?? 0)),
  );
}
