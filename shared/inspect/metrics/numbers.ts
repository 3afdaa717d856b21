import type { Scores } from '../../score/scores';
import type { Evaluation, Evaluator } from './evaluation';

const MOST_POINTS = 3000;

export class NumberEvaluator implements Evaluator {
  private rows = 0;
  private squaredError = 0;
  private absoluteError = 0;
  // Welford's running mean and sum of squared deviations of the true answers.
  private mean = 0;
  private spread = 0;
  private points: [number, number][] = [];
  private stride = 1;

  add({ predictions }: Scores, truth: Float64Array): void {
    const predicted = predictions[0]!;
    for (let row = 0; row < truth.length; row++) {
      const actual = truth[row]!;
      const error = predicted[row]! - actual;
      if (!Number.isFinite(error)) continue;
      if (this.rows++ % this.stride === 0) this.keep(actual, predicted[row]!);
      this.squaredError += error * error;
      this.absoluteError += Math.abs(error);
      const deviation = actual - this.mean;
      this.mean += deviation / this.rows;
      this.spread += deviation * (actual - this.mean);
    }
  }

  finish(): Evaluation {
    const { rows, squaredError, absoluteError, spread, points } = this;
    if (!rows) return { rows, metrics: {} };
    const metrics = { rmse: Math.sqrt(squaredError / rows), mae: absoluteError / rows };
    return { rows, metrics: spread ? { ...metrics, r2: 1 - squaredError / spread } : metrics, points };
  }

  private keep(actual: number, predicted: number): void {
    if (this.points.push([actual, predicted]) <= MOST_POINTS) return;
    this.points = this.points.filter((_, index) => index % 2 === 0);
    this.stride *= 2;
  }
}
