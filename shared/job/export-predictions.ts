import { predictionLines, predictionsLayout } from '../dataset/predictions-file';
import type { Watch } from '../progress';
import { writeAtomically } from '../write-atomically';
import { dataOf, scoreBatches } from './job';
import type { Job } from './job';

export interface PredictionCounts {
  rows: number;
  rejected: number;
}

/** Scores the job's dataset into a CSV file, a batch at a time. */
export async function exportPredictions(job: Job, out: string, watch: Watch = {}): Promise<PredictionCounts> {
  const layout = predictionsLayout(job.built.plan.result, dataOf(job).dataset, job.project.data?.keep);
  const counts = { rows: 0, rejected: 0 };
  async function* lines(): AsyncGenerator<string | Uint8Array> {
    yield layout.header;
    for await (const { batch, scores } of scoreBatches(job, watch, layout.kept)) {
      counts.rows += scores.length;
      counts.rejected += scores.problems.size;
      yield predictionLines(layout, batch, scores);
    }
  }
  await writeAtomically(out, lines());
  return counts;
}
