import * as z from 'zod';
import { double, savedMatrix, savedVector } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';
import type { StageReader } from '../stage';
import { classification, exceeds, numbered, opposed, readThresholds } from './classes';
import { predictorStage } from './predictor';
import { weightedSums } from './weighted-sums';

export const savedLine = z.object({ intercept: double, coefficients: savedVector });

const savedLogistic = z.object({
  interceptVector: savedVector,
  coefficientMatrix: savedMatrix,
  isMultinomial: z.boolean(),
});

function readLogistic(saved: SavedStage): z.infer<typeof savedLogistic> {
  if (saved.since(2, 1)) return saved.row(savedLogistic);
  const { intercept, coefficients } = saved.row(savedLine);
  return { interceptVector: Float64Array.of(intercept), coefficientMatrix: [coefficients], isMultinomial: false };
}

export const logisticRegressionModel: StageReader = (saved) => {
  const { interceptVector, coefficientMatrix: rows, isMultinomial } = readLogistic(saved);
  if (rows.length === 0 || rows.length !== interceptVector.length)
    saved.damaged('Its intercepts do not fit its classes.');
  const threshold = isMultinomial ? 0.5 : saved.number('threshold', 0.5);
  const thresholds =
    readThresholds(saved, isMultinomial ? rows.length : 2) ??
    (threshold === 0.5 ? undefined : [1 - threshold, threshold]);
  return predictorStage(saved, {
    title: isMultinomial ? 'multinomial logistic regression' : 'logistic regression',
    features: rows[0]!.length,
    predict(vector, frame) {
      const { sums, describe } = weightedSums(frame, vector, 'margin', rows, interceptVector);
      const link = isMultinomial
        ? ({ link: 'softmax', scores: sums } as const)
        : ({ link: 'logit', margin: sums[0]! } as const);
      const raw = () => (isMultinomial ? sums : opposed(sums[0]!));
      return { result: classification(frame.scope, link, thresholds), raw, describe };
    },
  });
};

export const linearRegressionModel: StageReader = (saved) => {
  const { intercept, coefficients } = saved.row(savedLine);
  return predictorStage(saved, {
    title: 'linear regression',
    features: coefficients.length,
    predict(vector, frame) {
      const { sums, describe } = weightedSums(frame, vector, 'estimate', [coefficients], [intercept]);
      return { result: { kind: 'numbers', values: sums }, describe };
    },
  });
};

export const linearSvcModel: StageReader = (saved) => {
  const { intercept, coefficients } = saved.row(savedLine);
  const threshold = saved.number('threshold', 0);
  return predictorStage(saved, {
    title: 'linear support vector classifier',
    features: coefficients.length,
    predict(vector, frame) {
      const { sums, describe } = weightedSums(frame, vector, 'margin', [coefficients], [intercept]);
      const margin = sums[0]!;
      const winner = exceeds(margin, threshold);
      return { result: { kind: 'classes', labels: numbered(2), winner }, raw: () => opposed(margin), describe };
    },
  });
};
