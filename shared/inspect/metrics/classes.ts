import type { Scores } from '../../score/scores';
import type { Evaluation, Evaluator } from './evaluation';
import { Ranking } from './ranking';

/** As in scikit-learn, so that one confident mistake does not make the loss infinite. */
const clipped = (probability: number): number => Math.min(Math.max(probability, Number.EPSILON), 1 - Number.EPSILON);

export class ClassEvaluator implements Evaluator {
  private readonly cells = new Map<number, number>();
  private readonly ranking = new Ranking();
  private rows = 0;
  private loss: number | undefined;

  constructor(private readonly classes: number) {}

  add({ predictions, probabilities }: Scores, truth: Float64Array): void {
    const predicted = predictions[0]!;
    for (let row = 0; row < truth.length; row++) {
      const actual = truth[row]!;
      const cell = actual * this.classes + predicted[row]!;
      if (Number.isNaN(cell)) continue;
      this.rows++;
      this.cells.set(cell, (this.cells.get(cell) ?? 0) + 1);
      if (probabilities.length) this.loss = (this.loss ?? 0) - Math.log(clipped(probabilities[actual]![row]!));
      if (probabilities.length === 2) this.ranking.add(probabilities[1]![row]!, actual === 1);
    }
  }

  finish(): Evaluation {
    const { rows, classes, loss } = this;
    if (!rows) return { rows, metrics: {} };
    const confusion = [...this.cells]
      .sort(([a], [b]) => a - b)
      .map(([cell, count]) => ({ actual: Math.floor(cell / classes), predicted: cell % classes, rows: count }));
    const right = confusion.reduce((sum, cell) => sum + (cell.actual === cell.predicted ? cell.rows : 0), 0);
    const curve = this.ranking.curve();
    return {
      rows,
      metrics: {
        accuracy: right / rows,
        ...(curve && { auc: curve.area }),
        ...(loss !== undefined && { logLoss: loss / rows }),
      },
      confusion,
      roc: curve?.points,
    };
  }
}
