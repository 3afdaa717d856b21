import * as z from 'zod';
import { total } from '../../../lists';
import { add, call, divide, isIn, max, not, subtract, sum } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { failsOn } from '../features/handle-invalid';
import type { Frame } from '../frame/frame';
import { slotsOf } from '../frame/vector';
import type { VectorColumn } from '../frame/vector';
import { savedMatrix, savedVector } from '../saved/linalg';
import type { StageReader } from '../stage';
import { classification, readThresholds } from './classes';
import { predictorStage } from './predictor';
import { rejectGaps, weightedSums } from './weighted-sums';

const savedBayes = z.object({ pi: savedVector, theta: savedMatrix, sigma: savedMatrix.nullish() });
type Bayes = z.infer<typeof savedBayes>;

function rejectSlots({ scope }: Frame, vector: VectorColumn, isInvalid: (value: Expr) => Expr, reason: string): void {
  slotsOf(vector).forEach((value, index) => {
    const attribute = vector.attribute(index);
    if (!attribute.indicates) scope.reject(isInvalid(value), attribute, reason);
  });
}

function bernoulliScores(frame: Frame, vector: VectorColumn, { pi, theta }: Bayes): Expr[] {
  const absent = theta.map((row) => row.map((logChance) => Math.log1p(-Math.exp(logChance))));
  const weights = theta.map((row, at) => row.map((logChance, index) => logChance - absent[at]![index]!));
  const intercepts = pi.map((prior, at) => prior + total(absent[at]!));
  return weightedSums(frame, vector, 'score', weights, intercepts).sums;
}

function gaussianScores(frame: Frame, vector: VectorColumn, { pi, theta }: Bayes, variances: Float64Array[]): Expr[] {
  rejectGaps(frame, vector);
  return theta.map((means, at) => {
    const own = variances[at]!;
    const squares = slotsOf(vector).map((value, index) =>
      divide(call('pow', subtract(value, means[index]!), 2), own[index]!),
    );
    const distance = add(sum(squares), total(own.map(Math.log)));
    return frame.scope.derive(`score(${at})`, subtract(pi[at]!, divide(distance, 2)));
  });
}

/** The logarithms of the probabilities, which a complement model reports as its raw scores. */
function logSoftmax({ scope }: Frame, scores: Expr[]): Expr[] {
  const largest = scope.derive('largestScore', max(scores));
  const powers = scores.map((score) => call('exp', subtract(score, largest)));
  const logSum = scope.derive('logSumExp', add(largest, call('ln', sum(powers))));
  return scores.map((score) => subtract(score, logSum));
}

export const naiveBayesModel: StageReader = (saved) => {
  const type = saved.choice('modelType', ['multinomial', 'bernoulli', 'complement', 'gaussian']);
  const bayes = saved.row(savedBayes);
  const { pi, theta } = bayes;
  const sigma = bayes.sigma ?? [];
  const size = theta[0]?.length ?? 0;
  if (
    pi.length !== theta.length ||
    (type === 'gaussian' && (sigma.length !== pi.length || sigma[0]?.length !== size))
  ) {
    saved.damaged('Its matrices do not fit its classes.');
  }
  const thresholds = readThresholds(saved, pi.length);

  function scoresOf(vector: VectorColumn, frame: Frame): Expr[] {
    if (type === 'gaussian') return gaussianScores(frame, vector, bayes, sigma);
    if (type === 'bernoulli') {
      rejectSlots(frame, vector, (value) => not(isIn(value, [0, 1])), failsOn(saved, 'a value other than 0 or 1'));
      return bernoulliScores(frame, vector, bayes);
    }
    if (saved.since(3))
      rejectSlots(frame, vector, (value) => call('lessThan', value, 0), failsOn(saved, 'a negative value'));
    return weightedSums(frame, vector, 'score', theta, type === 'complement' ? pi.map(() => 0) : pi).sums;
  }

  return predictorStage(saved, {
    title: `naive Bayes (${type})`,
    features: size,
    predict(vector, frame) {
      const scores = scoresOf(vector, frame);
      const result = classification(frame.scope, { link: 'softmax', scores }, thresholds);
      return { result, raw: () => (type === 'complement' ? logSoftmax(frame, scores) : scores) };
    },
  });
};
