import type { Result } from '../../plan/plan';
import type { Scores } from '../../score/scores';
import { ClassEvaluator } from './classes';
import { NumberEvaluator } from './numbers';

/** Those that apply to the model and that the rows define. */
export type Metrics = Partial<Record<'accuracy' | 'auc' | 'logLoss' | 'rmse' | 'mae' | 'r2', number>>;

/** One cell of the confusion matrix, by class index. */
export interface Outcome {
  actual: number;
  predicted: number;
  rows: number;
}

export interface Evaluation {
  /** The rows that have both a prediction and a true answer. No other row counts. */
  rows: number;
  metrics: Metrics;
  /** The cells that hold any row. */
  confusion?: Outcome[];
  /** The second class is the positive one. */
  roc?: [falsePositiveRate: number, truePositiveRate: number][];
  /** Evenly spaced rows, or all of them if they are few. */
  points?: [actual: number, predicted: number][];
}

export interface Evaluator {
  /** `truth` holds numbers or class indices, and NaN where a row has no answer. */
  add(scores: Scores, truth: Float64Array): void;
  finish(): Evaluation;
}

/** Undefined for a model with several outputs, which one target column cannot judge. */
export function evaluatorOf(result: Result): Evaluator | undefined {
  if (result.kind === 'classes') return new ClassEvaluator(result.labels.length);
  return result.values.length === 1 ? new NumberEvaluator() : undefined;
}
