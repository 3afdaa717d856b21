// A job with its rows parsed and in memory, as the peers have theirs when their clocks start.
import type { Batch } from '../shared/dataset/dataset';
import { dataOf, prepareJob } from '../shared/job/job';
import type { Job } from '../shared/job/job';
import { scoreBatch } from '../shared/job/score-batch';
import { PROJECT_FORMAT } from '../shared/project/project';
import type { Project } from '../shared/project/project';
import { plainPredictor } from '../shared/score/predictors';
import { Scorer } from '../shared/score/scorer';
import type { TreatedColumn } from '../shared/score/scores';
import { treatColumn } from '../shared/score/treat';
import { showSpeedUp } from './report';
import { sideBySide, timeHere } from './timing';

export interface HeldRows {
  job: Job;
  batches: Batch[];
  rows: number;
}

/** Scoring as a whole can be this much faster than the plain scorer only if the trees are in the kernel. */
const LEAST_GAIN_OF_KERNEL = 4;

export function projectOf(model: string, data: string): Project {
  return { format: PROJECT_FORMAT, model: { path: model }, data: { path: data } };
}

export function treatedColumns(job: Job, batch: Batch): TreatedColumn[] {
  const { binding } = dataOf(job);
  return job.built.plan.inputs.map((field) => treatColumn(field, binding.get(field.name)!.cells(batch)));
}

export async function holdRows(model: string, data: string): Promise<HeldRows> {
  const held: HeldRows = { job: await prepareJob(projectOf(model, data)), batches: [], rows: 0 };
  for await (const batch of dataOf(held.job).dataset.batches()) {
    // Cells are parsed when they are first asked for.
    treatedColumns(held.job, batch);
    held.batches.push(batch);
    held.rows += batch.length;
  }
  return held;
}

export async function showGainOfKernel({ job, batches }: HeldRows): Promise<void> {
  const scoreSome = (scorer: Scorer) => () =>
    timeHere(() => batches.slice(0, 8).map((batch) => scoreBatch(scorer, dataOf(job).binding, batch)));
  const { plan } = job.built;
  const [usual, plain] = await sideBySide(scoreSome(new Scorer(plan)), scoreSome(new Scorer(plan, plainPredictor)));
  showSpeedUp('speed-up over the plain scorer', usual, plain, LEAST_GAIN_OF_KERNEL);
}
