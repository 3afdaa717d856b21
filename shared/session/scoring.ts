import type { Batch } from '../dataset/dataset';
import type { Plan } from '../plan/plan';
import { markedRows, pickRows } from '../score/rows';
import { Scorer } from '../score/scorer';
import type { Scores, TreatedColumn } from '../score/scores';
import { caughtRows } from './treated-field';
import type { TreatedField } from './treated-field';

/** Past this share of a batch, picking the rows out costs more than scoring the rest. */
const SHARE_WORTH_PICKING = 0.7;

const columnsOf = ({ predictions, probabilities }: Scores): Float64Array[] => [...predictions, ...probabilities];

/** `scores` with the results of some rows replaced. */
function patch(scores: Scores, rows: Int32Array, replacements: Scores): Scores {
  const copy = (columns: Float64Array[], from: Float64Array[]): Float64Array[] =>
    columns.map((column, index) => {
      const patched = column.slice();
      rows.forEach((row, at) => (patched[row] = from[index]![at]!));
      return patched;
    });
  const problems = new Map(scores.problems);
  for (const row of rows) problems.delete(row);
  for (const [at, problem] of replacements.problems) problems.set(rows[at]!, problem);
  return {
    length: scores.length,
    predictions: copy(scores.predictions, replacements.predictions),
    probabilities: copy(scores.probabilities, replacements.probabilities),
    problems,
  };
}

/** 1 for each row whose prediction, probabilities or rejection differ. */
export function changedRows(scores: Scores, before: Scores): Uint8Array {
  const changed = new Uint8Array(scores.length);
  if (scores === before) return changed;
  const earlier = columnsOf(before);
  columnsOf(scores).forEach((column, index) => {
    const other = earlier[index]!;
    for (let row = 0; row < column.length; row++) {
      if (column[row] !== other[row] && !(Number.isNaN(column[row]) && Number.isNaN(other[row]))) changed[row] = 1;
    }
  });
  return changed;
}

/** One Plan's results over a table, each batch scored when it is first asked for. */
export class Scoring {
  private readonly scorer: Scorer;
  private readonly scored = new Map<Batch, Scores>();
  /** The same model with none of the analyst's treatments: this very scoring, if it has none. */
  readonly asTrained: Scoring;

  /** `fields` holds the Plan's inputs, by name and in order. */
  constructor(
    readonly plan: Plan,
    readonly fields: ReadonlyMap<string, TreatedField>,
    asTrained?: Scoring,
  ) {
    this.scorer = new Scorer(plan);
    this.asTrained = asTrained ?? this;
  }

  /** The treated columns of the Plan's inputs, in order. */
  columns(batch: Batch): TreatedColumn[] {
    return [...this.fields.values()].map((field) => field.treated(batch));
  }

  scores(batch: Batch): Scores {
    if (!this.scored.has(batch))
      this.scored.set(batch, this.asTrained === this ? this.scoreAll(batch) : this.rescore(batch));
    return this.scored.get(batch)!;
  }

  /** Scores only these rows of the batch. */
  scoresOf(batch: Batch, rows: ArrayLike<number>): Scores {
    return this.scorer.score(
      this.columns(batch).map((column) => pickRows(column, rows)),
      rows.length,
    );
  }

  private scoreAll(batch: Batch): Scores {
    return this.scorer.score(this.columns(batch), batch.length);
  }

  /** Treatments act before the model, so a row in which no changed field catches a cell keeps its result as trained. */
  private rescore(batch: Batch): Scores {
    const touched = new Uint8Array(batch.length);
    for (const [name, field] of this.fields) {
      const before = this.asTrained.fields.get(name);
      if (before === field) continue;
      for (const version of before ? [field, before] : [field]) {
        for (const row of caughtRows(version.treated(batch))) touched[row] = 1;
      }
    }
    const rows = markedRows(touched);
    if (rows.length > SHARE_WORTH_PICKING * batch.length) return this.scoreAll(batch);
    const trained = this.asTrained.scores(batch);
    return rows.length ? patch(trained, rows, this.scoresOf(batch, rows)) : trained;
  }
}
