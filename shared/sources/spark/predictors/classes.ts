// From scores to a class, as Spark's classifiers decide it.
import * as z from 'zod';
import { range } from '../../../lists';
import { argmax, call, constant, divide, indicator, negate, when } from '../../../plan/compose';
import type { Expr } from '../../../plan/expression';
import { probabilityExprs } from '../../../plan/links';
import type { Classification, Probabilities } from '../../../plan/plan';
import type { Scope } from '../frame/scope';
import { double } from '../saved/linalg';
import type { SavedStage } from '../saved/saved-stage';

export function numbered(classes: number): string[] {
  return range(classes).map(String);
}

export function readThresholds(saved: SavedStage, classes: number): number[] | undefined {
  const thresholds = saved.optional('thresholds', z.array(double));
  if (thresholds && thresholds.length !== classes) {
    saved.damaged(`It has ${classes} classes and ${thresholds.length} thresholds.`);
  }
  return thresholds;
}

export function winnerOf(scope: Scope, { winner, probabilities }: Classification): Expr {
  if (winner || !probabilities) return winner!;
  if (probabilities.link === 'logit') return exceeds(probabilities.margin, 0);
  return argmax(probabilities.scores.map((score, index) => scope.derive(`score(${index})`, score)));
}

/** Class 1 where the margin is above a limit, which may be infinite. */
export function exceeds(margin: Expr, limit: number): Expr {
  return Number.isFinite(limit) ? indicator(call('greaterThan', margin, limit)) : constant(Number(limit < 0));
}

/** The first class with the largest probability over threshold. */
function thresholded(scope: Scope, probabilities: Probabilities, thresholds: number[]): Expr {
  if (probabilities.link === 'logit') return exceeds(probabilities.margin, Math.log(thresholds[1]! / thresholds[0]!));
  const ratios = probabilityExprs(scope, probabilities).map((chance, index) => {
    const threshold = thresholds[index]!;
    // Spark divides by a threshold of 0 too, so that class wins wherever it has any chance.
    const ratio = threshold ? divide(chance, threshold) : when(call('greaterThan', chance, 0), Number.MAX_VALUE, -1);
    return scope.derive(`overThreshold(${index})`, ratio);
  });
  return argmax(ratios);
}

export function classification(scope: Scope, probabilities: Probabilities, thresholds?: number[]): Classification {
  const labels = numbered(probabilities.link === 'logit' ? 2 : probabilities.scores.length);
  const winner = thresholds && thresholded(scope, probabilities, thresholds);
  return { kind: 'classes', labels, probabilities, ...(winner && { winner }) };
}

/** The rawPrediction of a classifier with one margin. */
export function opposed(margin: Expr): Expr[] {
  return [negate(margin), margin];
}
