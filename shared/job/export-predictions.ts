import { outlineOf } from '../dataset/dataset';
import { everyRowOf } from '../dataset/row-limit';
import { keepWarnings } from '../dataset/table/odd-rows';
import type { Watch } from '../progress';
import { writeAtomically } from '../write-atomically';
import { dataOf } from './job';
import type { Job } from './job';
import { lineWriter } from './prediction-lines';
import type { Lines, ScoringTask } from './prediction-lines';
import { linesInParallel } from './threads/pool';
import type { Threads } from './threads/pool';

export interface PredictionCounts {
  rows: number;
  rejected: number;
}

/** Scores the job's dataset into a CSV file, a batch at a time. */
export async function exportPredictions(
  job: Job,
  out: string,
  watch: Watch = {},
  { explain, error, ...options }: Threads & Pick<ScoringTask, 'explain' | 'error'> = {},
): Promise<PredictionCounts> {
  const dataset = everyRowOf(dataOf(job).dataset);
  const task: ScoringTask = {
    built: job.built,
    project: job.project,
    dataset: outlineOf(dataset),
    explain,
    error,
  };
  const writer = lineWriter(task);
  const counts = { rows: 0, rejected: 0 };

  async function* linesInTurn(): AsyncGenerator<Lines> {
    for await (const batch of dataset.batches(watch, writer.columns)) yield writer.linesOf(batch);
  }
  async function* file(): AsyncGenerator<string | Uint8Array> {
    yield writer.header;
    for await (const lines of dataset.chunked
      ? linesInParallel(dataset.chunked, task, writer, options, watch)
      : linesInTurn()) {
      counts.rows += lines.rows;
      counts.rejected += lines.rejected;
      keepWarnings(dataset.warnings, lines.warnings);
      yield lines.bytes;
    }
  }
  await writeAtomically(out, file());
  return counts;
}
