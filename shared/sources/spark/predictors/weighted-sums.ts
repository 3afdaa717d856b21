import { range } from '../../../lists';
import type { Expr } from '../../../plan/expression';
import type { SourceFacts } from '../../built-model';
import type { Frame } from '../frame/frame';
import type { VectorColumn } from '../frame/vector';
import { featureOf } from './predictor';

export interface WeightedSums {
  sums: Expr[];
  /** Reports the coefficients, by slot, as the model's importances. */
  describe(facts: SourceFacts): void;
}

/** NaN in any slot makes Spark's result NaN, whatever that slot's weight. */
export function rejectGaps({ scope }: Frame, vector: VectorColumn): void {
  for (const index of vector.gaps) {
    const slot = { value: vector.slot(index), fields: vector.attribute(index).fields };
    scope.rejectMissing(slot, 'A missing value reaches the model as NaN, and Spark then predicts no number');
  }
}

/** One Linear step with a sum for each row of weights. */
export function weightedSums(
  frame: Frame,
  vector: VectorColumn,
  name: string,
  rows: readonly Float64Array[],
  intercepts: ArrayLike<number>,
): WeightedSums {
  if (!rows.every((row, at) => row.every(Number.isFinite) && Number.isFinite(intercepts[at]))) {
    frame.refuse(
      'It has a coefficient that is infinite or not a number.',
      'Train it again, with some smoothing or regularisation and with rows of every class.',
    );
  }
  rejectGaps(frame, vector);
  const used = range(vector.size).filter((index) => rows.some((row) => row[index] !== 0));
  const features = used.map((index) => featureOf(vector, index));
  const suffix = (at: number): string => (rows.length > 1 ? `(${at})` : '');
  const outputs = rows.map((row, at) => ({
    name: name + suffix(at),
    base: intercepts[at]!,
    weights: used.map((index) => row[index]!),
  }));
  const sums = frame.scope.plan.linear({ features, outputs, precision: 'float64', base: 'last' });
  if (!features.some(({ value }) => frame.scope.canBeMissing(value)))
    sums.forEach((each) => frame.scope.assumePresent(each));
  const describe = (facts: SourceFacts): void => {
    const measures = outputs.map(({ weights }, at) => [
      `coefficients${suffix(at)}`,
      new Map(features.map(({ label }, position) => [label, weights[position]!])),
    ]);
    facts.importance = Object.fromEntries(measures) as SourceFacts['importance'];
  };
  return { sums, describe };
}
