// What the engine remembers between requests. It is only a cache: every request can be answered from nothing.
import { bindTarget } from '../dataset/bind';
import type { Batch, Cells, Dataset } from '../dataset/dataset';
import { openDataset } from '../dataset/open-dataset';
import { truthOf } from '../inspect/metrics/truth';
import { buildForData } from '../job/build-for-data';
import { assembleJob, dataOf } from '../job/job';
import type { Job } from '../job/job';
import { loadModel } from '../job/load-model';
import type { LoadedModel } from '../job/load-model';
import { lazyEach } from '../lazy';
import { InputError } from '../problem';
import type { Watch } from '../progress';
import type { DataOptions } from '../project/data-options';
import { asTrained } from '../project/project';
import type { Project } from '../project/project';
import type { BuiltModel } from '../sources/built-model';
import { readModel } from '../sources/read-model';
import type { ModelFile } from '../sources/read-model';
import { Scoring } from './scoring';
import { SharedWork } from './shared-work';
import { readTable } from './table';
import type { Table } from './table';
import { keyOfField, treatedField } from './treated-field';
import type { TreatedField } from './treated-field';

/** A job over a table, with its results as chosen and as trained. Nothing is scored until it is asked for. */
export interface Run {
  job: Job;
  table: Table;
  scoring: Scoring;
  target?: { cells(batch: Batch): Cells; truth(batch: Batch): Float64Array };
}

/** Leaves out the options that play no part in reading a file. Markers do: they decide a column's type. */
function readingKey({ keep, firstIndex, absent, ...reading }: DataOptions = {}): string {
  return JSON.stringify(reading);
}

const serials = new WeakMap<object, number>();
let lastSerial = 0;

const serialOf = (read: object): number => serials.get(read) ?? serials.set(read, ++lastSerial).get(read)!;

/** Tells two readings of one file apart, and leaves out the export options, which play no part in scoring. */
function scoringKey({ source, preprocess }: LoadedModel, project: Project, dataset?: Dataset): string {
  const readings = [source, preprocess?.source, dataset?.columns].map((read) => read && serialOf(read));
  return JSON.stringify([readings, { ...project, pmml: undefined }]);
}

export class Session {
  private readonly models = new SharedWork<ModelFile>(2);
  private readonly datasets = new SharedWork<Dataset>(2);
  private readonly tables = new SharedWork<Table>(1);
  private readonly builds = new SharedWork<BuiltModel>(2);
  private readonly jobs = new SharedWork<Job>(4);
  private readonly runs = new SharedWork<Run>(2);
  /** The latest scoring as trained, which most changes leave as it is. */
  private trained?: { table: Table; model: string; fields: Map<string, TreatedField>; scoring: Scoring };

  readonly modelFile = (path: string, watch: Watch = {}, member?: string): Promise<ModelFile> =>
    this.models.get(JSON.stringify({ path, member }), watch, (shared) => readModel(path, shared, member));

  readonly build: typeof buildForData = (model, project, dataset, watch) =>
    this.builds.get(scoringKey(model, project, dataset), watch, (shared) =>
      buildForData(model, project, dataset, shared),
    );

  model(project: Project, watch: Watch): Promise<LoadedModel> {
    return loadModel(project.model, watch, this.modelFile);
  }

  /** Opens the dataset, which reads only its start. */
  async dataset(options: DataOptions | undefined, watch: Watch): Promise<Dataset> {
    const path = options?.path;
    if (!path) throw new InputError({ cause: 'There is no dataset.', remedy: 'Choose one in the Load step.' });
    return this.datasets.get(readingKey(options), watch, (shared) => openDataset({ ...options, path }, shared));
  }

  table(options: DataOptions | undefined, watch: Watch): Promise<Table> {
    return this.tables.get(readingKey(options), watch, async (shared) => {
      // Whatever holds the previous table is dropped first, so that two are never in memory.
      this.forgetResults();
      return readTable(await this.dataset(options, shared), shared);
    });
  }

  /** The job holds every statistic that the project asks for. */
  async job(project: Project, watch: Watch): Promise<Job> {
    const model = await this.model(project, watch);
    const table = project.data?.path ? await this.table(project.data, watch) : undefined;
    const job = await this.jobs.get(scoringKey(model, project, table), watch, (shared) =>
      assembleJob(project, model, table, shared, this.build),
    );
    return { ...job, project: { ...job.project, pmml: project.pmml } };
  }

  async run(project: Project, watch: Watch): Promise<Run> {
    const table = await this.table(project.data, watch);
    return this.runs.get(JSON.stringify(project), watch, async (shared) => {
      const job = await this.job(project, shared);
      const scoring = this.scoringOf(job, await this.job(asTrained(project), shared), table);
      const { cells } = bindTarget(job.built, table, project) ?? {};
      const target = cells && {
        cells,
        truth: lazyEach((batch: Batch) => truthOf(cells(batch), job.built.plan.result)),
      };
      return { job, table, scoring, target };
    });
  }

  /** Has a file read anew when it is next needed. */
  forget(path: string): void {
    const isOfFile = (key: string): boolean => (JSON.parse(key) as DataOptions).path === path;
    this.models.forget(isOfFile);
    this.datasets.forget(isOfFile);
    this.tables.forget(isOfFile);
    this.forgetResults();
  }

  private forgetResults(): void {
    this.builds.forget();
    this.jobs.forget();
    this.runs.forget();
    this.trained = undefined;
  }

  private scoringOf(job: Job, trainedJob: Job, table: Table): Scoring {
    const before = this.trained?.table === table ? this.trained : undefined;
    const fields = treatedFields(trainedJob, before?.fields);
    const model = JSON.stringify({ ...job.project.model, target: undefined });
    const scoring =
      before?.model === model && sameFields(fields, before.fields) ? before.scoring : scoringWith(trainedJob, fields);
    this.trained = { table, model, fields, scoring };
    const chosen = treatedFields(job, fields);
    return sameFields(chosen, fields) ? scoring : scoringWith(job, chosen, scoring);
  }
}

/** The Plan's inputs by their keys, taken from `known` where it has them. */
function treatedFields(job: Job, known?: Map<string, TreatedField>): Map<string, TreatedField> {
  const { built, project } = job;
  const { binding } = dataOf(job);
  const models = new Map(built.fields.map((model) => [model.field.name, model]));
  const entries = built.plan.inputs.map((field): [string, TreatedField] => {
    const bound = binding.get(field.name)!;
    const key = keyOfField(models.get(field.name)!, bound, built, project);
    return [key, known?.get(key) ?? treatedField(field, bound)];
  });
  return new Map(entries);
}

function sameFields(first: Map<string, TreatedField>, second: Map<string, TreatedField>): boolean {
  return first.size === second.size && [...first.keys()].every((key) => second.has(key));
}

function scoringWith({ built }: Job, fields: Map<string, TreatedField>, trained?: Scoring): Scoring {
  return new Scoring(built.plan, new Map([...fields.values()].map((one) => [one.field.name, one])), trained);
}
