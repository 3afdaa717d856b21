// The expressions behind a result's probabilities, for a later step that reads them.
import { call, divide, max, sigmoid, subtract, sum } from './compose';
import type { Expr } from './expression';
import type { Probabilities } from './plan';

/** Names a value, as `PlanBuilder.derive` does, so that one that is read many times is computed once. */
export interface Namer {
  derive(name: string, value: Expr): Expr;
}

/** One for each class. The largest score is taken off before a softmax, so that none overflows. */
export function probabilityExprs(namer: Namer, probabilities: Probabilities): Expr[] {
  if (probabilities.link === 'logit') {
    const second = namer.derive('chance(1)', sigmoid(probabilities.margin));
    return [subtract(1, second), second];
  }
  let weights = probabilities.scores.map((score, index) => namer.derive(`score(${index})`, score));
  if (probabilities.link === 'softmax') {
    const largest = namer.derive('largestScore', max(weights));
    weights = weights.map((score, index) => namer.derive(`exp(${index})`, call('exp', subtract(score, largest))));
  }
  const total = namer.derive('sumOfScores', sum(weights));
  return weights.map((weight) => divide(weight, total));
}
