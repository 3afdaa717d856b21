import { add, call, divide, max, min, multiply, negate, sigmoid, subtract } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { quote } from '../../../problem';
import type { SavedStage } from '../saved/saved-stage';
import type { StageReader } from '../stage';
import { savedLine } from './linear-models';
import { predictorStage } from './predictor';
import { weightedSums } from './weighted-sums';

type Inverse = (eta: Expr) => Expr;

const EPSILON = 1e-16;

/** Spark replaces an infinite mean by the largest double. */
const capped = (mean: Expr): Expr => min([mean, Number.MAX_VALUE]);

const INVERSE_LINKS = new Map<string, Inverse>([
  ['identity', (eta) => eta],
  ['logit', sigmoid],
  ['log', (eta) => capped(call('exp', eta))],
  ['inverse', (eta) => capped(divide(1, eta))],
  ['probit', (eta) => call('stdNormalCDF', eta)],
  ['cloglog', (eta) => subtract(1, call('exp', negate(call('exp', eta))))],
  ['sqrt', (eta) => multiply(eta, eta)],
]);

const USUAL_LINKS = new Map([
  ['gaussian', 'identity'],
  ['binomial', 'logit'],
  ['poisson', 'log'],
  ['gamma', 'inverse'],
]);

const POWER_LINKS = new Map([
  [0, 'log'],
  [1, 'identity'],
  [-1, 'inverse'],
  [0.5, 'sqrt'],
]);

function readInverse(saved: SavedStage, family: string): Inverse {
  if (family === 'tweedie') {
    const power = saved.number('linkPower', 1 - saved.number('variancePower', 0));
    return INVERSE_LINKS.get(POWER_LINKS.get(power) ?? '') ?? ((eta) => capped(call('pow', eta, 1 / power)));
  }
  const usual = USUAL_LINKS.get(family) ?? saved.damaged(`Spark has no family ${quote(family)}.`);
  const link = saved.text('link', usual).toLowerCase();
  return INVERSE_LINKS.get(link) ?? saved.damaged(`Spark has no link ${quote(link)}.`);
}

/** Keeps the mean within what the family can have. */
function project(saved: SavedStage, family: string, mean: Expr): Expr {
  if (family === 'binomial') return min([max([mean, EPSILON]), 1 - EPSILON]);
  const isGaussian = family === 'gaussian' || (family === 'tweedie' && saved.number('variancePower', 0) === 0);
  return isGaussian ? mean : max([mean, EPSILON]);
}

export const generalizedLinearRegressionModel: StageReader = (saved) => {
  const { intercept, coefficients } = saved.row(savedLine);
  const family = saved.text('family', 'gaussian').toLowerCase();
  const inverse = readInverse(saved, family);
  const offsetColumn = saved.text('offsetCol', '');
  return predictorStage(saved, {
    title: `generalised linear regression (${family})`,
    features(frame, column, usage) {
      const vector = frame.vector(column, coefficients.length, usage);
      if (offsetColumn)
        frame.scope.rejectMissing(frame.number(offsetColumn), 'Spark predicts nothing without the offset');
      return vector;
    },
    predict(vector, frame) {
      const { sums, describe } = weightedSums(frame, vector, 'linearPredictor', [coefficients], [intercept]);
      const link = frame.scope.derive('withOffset', add(sums[0]!, offsetColumn ? frame.number(offsetColumn).value : 0));
      return { result: { kind: 'numbers', values: [project(saved, family, inverse(link))] }, link, describe };
    },
  });
};
