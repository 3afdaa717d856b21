import type { Binding } from '../dataset/bind';
import type { Batch } from '../dataset/dataset';
import type { Scorer } from '../score/scorer';
import type { Scores, TreatedColumn } from '../score/scores';
import { treatColumn } from '../score/treat';

export interface ScoredBatch {
  batch: Batch;
  /** One for each of the Plan's inputs. */
  columns: TreatedColumn[];
  scores: Scores;
}

export function scoreBatch(scorer: Scorer, binding: Binding, batch: Batch): ScoredBatch {
  const columns = scorer.plan.inputs.map((field) => treatColumn(field, binding.get(field.name)!.cells(batch)));
  return { batch, columns, scores: scorer.score(columns, batch.length) };
}
