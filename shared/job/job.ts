// A project with its files read, its Plan built and its fields bound to columns: ready to score or to convert.
import { bindColumns, columnsRead } from '../dataset/bind';
import type { Binding } from '../dataset/bind';
import type { Dataset } from '../dataset/dataset';
import { openDataset } from '../dataset/open-dataset';
import { InputError, quoteAll } from '../problem';
import type { Watch } from '../progress';
import type { Project } from '../project/project';
import { Scorer } from '../score/scorer';
import type { BuiltModel } from '../sources/built-model';
import { buildForData } from './build-for-data';
import { loadModel } from './load-model';
import type { LoadedModel } from './load-model';
import { scoreBatch } from './score-batch';
import type { ScoredBatch } from './score-batch';
import { missingStatistics, withStatistics } from './statistics/statistics';

export interface BoundData {
  dataset: Dataset;
  binding: Binding;
}

export interface Job {
  /** With every statistic that it asks for. */
  project: Project;
  model: LoadedModel;
  built: BuiltModel;
  data?: BoundData;
}

/** Makes a job of files that have been read already. `build` lets a caller keep what it has built before. */
export async function assembleJob(
  project: Project,
  model: LoadedModel,
  dataset?: Dataset,
  watch: Watch = {},
  build = buildForData,
): Promise<Job> {
  const built = await build(model, project, dataset, watch);
  const wanted = missingStatistics(built, project);
  if (!dataset) {
    if (wanted.length === 0) return { project, model, built };
    throw new InputError({
      cause: `The missing values of ${quoteAll(wanted.map(({ field }) => field.name))} are to be replaced by a statistic, and there is no dataset to compute it from.`,
      remedy: 'Give a dataset, or a "value" beside the treatment.',
    });
  }
  const binding = bindColumns(built, dataset, project);
  if (wanted.length === 0) return { project, model, built, data: { dataset, binding } };
  return assembleJob(await withStatistics(project, wanted, dataset, binding, watch), model, dataset, watch, build);
}

export async function prepareJob(project: Project, watch: Watch = {}): Promise<Job> {
  const model = await loadModel(project.model, watch);
  const path = project.data?.path;
  const dataset = path === undefined ? undefined : await openDataset({ ...project.data, path }, watch);
  return assembleJob(project, model, dataset, watch);
}

export function dataOf(job: Job): BoundData {
  if (job.data) return job.data;
  throw new InputError({
    cause: 'There is no dataset to score.',
    remedy: 'Give one with --data, or as "data" in the project.',
  });
}

/** Given `alsoRead`, the batches may lack any column that is neither among those nor read by the Plan. */
export async function* scoreBatches(job: Job, watch: Watch = {}, alsoRead?: number[]): AsyncGenerator<ScoredBatch> {
  const { dataset, binding } = dataOf(job);
  const scorer = new Scorer(job.built.plan);
  const wanted = alsoRead && new Set([...columnsRead(job.built, binding), ...alsoRead]);
  for await (const batch of dataset.batches(watch, wanted)) yield scoreBatch(scorer, binding, batch);
}
