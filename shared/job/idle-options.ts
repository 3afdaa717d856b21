// Options that do nothing for this model or dataset. Each is let through, as a project can outlive its files, but it
// may be a misspelling or a misunderstanding. Those that would change predictions are refused in build-model.ts.
import { bindTarget } from '../dataset/bind';
import type { Dataset } from '../dataset/dataset';
import { quote, quoteAll } from '../problem';
import { readingOptionsSchema } from '../project/data-options';
import type { DataOptions } from '../project/data-options';
import type { Job } from './job';

/** An option by its place in the project, whether it is given and does nothing, and a clause that says why. */
export type Verdict = [option: string, idle: boolean, because: string];

export function idleWarnings(verdicts: Verdict[]): string[] {
  return verdicts.flatMap(([option, idle, because]) =>
    idle ? `The option ${quote(option)} has no effect, because ${because}.` : [],
  );
}

const READING_OPTIONS = [...readingOptionsSchema.keyof().options, 'columns'] as const;

/** What each reader heeds besides the options that it reports in `reading`. */
const ALSO_HEEDED: Record<Dataset['format'], (keyof DataOptions)[]> = {
  delimited: ['columns'],
  libsvm: ['encoding'],
  parquet: ['columns', 'decimal'],
  excel: ['columns'],
};

function ofData({ built, data, project }: Job): Verdict[] {
  const options = project.data ?? {};
  const dataset = data?.dataset;
  // With no dataset, the PySpark job takes its settings from the project.
  const withoutData = project.pmml?.sparkJob ? READING_OPTIONS : [];
  const heeded: readonly string[] = dataset
    ? [...Object.keys(dataset.reading), ...ALSO_HEEDED[dataset.format]]
    : withoutData;
  const because = dataset ? `the dataset is read as ${dataset.description}` : 'there is no dataset';
  const bindsBySlot = [...(data?.binding.values() ?? [])].some(({ by }) => by === 'slot');
  // It also says how the vector that a Spark pipeline starts from is stored.
  const heedsAbsent = bindsBySlot || built.slots?.column !== undefined;
  return [
    ...READING_OPTIONS.map((key): Verdict => [
      `data.${key}`,
      options[key] !== undefined && !heeded.includes(key),
      because,
    ]),
    ['data.firstIndex', options.firstIndex !== undefined && dataset?.format !== 'libsvm', because],
    ['data.absent', options.absent !== undefined && !heedsAbsent, 'no field is read from LibSVM rows or from vectors'],
  ];
}

function ofModel({ built, data, project }: Job): Verdict[] {
  const { target, firstIndex, hashBuckets, stages = {} } = project.model;
  const strays = Object.keys(stages).filter((key) => !built.describedStages?.includes(key));
  return [
    [
      'model.target',
      Boolean(target && data && !bindTarget(built, data.dataset, project)),
      `no one column of the dataset is called ${quote(target ?? '')}; it only names the target of a PMML file`,
    ],
    [
      'model.firstIndex',
      firstIndex !== undefined && firstIndex !== built.slots?.firstSlot,
      built.slots ? 'the model has its own names for its slots' : 'the model has no numbered slots',
    ],
    [
      'model.hashBuckets',
      hashBuckets !== undefined && data?.dataset.format === 'libsvm',
      'the indices of LibSVM rows are taken as hashed already',
    ],
    ...strays.map((key): Verdict => [
      `model.stages.${key}`,
      true,
      'no stage that Modelport does not know goes by that name',
    ]),
  ];
}

/** One warning for all choices on names that the model does not read, with the first of those names. */
export function strayWarnings({
  built,
  project,
}: Pick<Job, 'built' | 'project'>): { message: string; field: string }[] {
  const known = new Set(built.fields.map(({ field }) => field.name));
  const strays = Object.entries(project.fields ?? {})
    .filter(([name]) => !known.has(name))
    .filter(([, { missing, invalid, outliers, range, column }]) => missing ?? invalid ?? outliers ?? range ?? column)
    .map(([name]) => name);
  if (!strays.length) return [];
  const message = `The choices for ${quoteAll(strays)} have no effect, because the model reads no such field. Its fields are ${quoteAll([...known])}.`;
  return [{ message, field: strays[0]! }];
}

function ofFields({ built, model, project }: Job): string[] {
  const warnings = strayWarnings({ built, project }).map(({ message }) => message);
  // Hivemall's hashed features take names, and have no slots.
  if (project.model.names?.length && !built.slots && !model.source.summary.options.includes('hashBuckets')) {
    warnings.push(
      'The slot names have no effect, because the model has its own. To read a field from a column of another name, set its "column" in the project.',
    );
  }
  return warnings;
}

/** A sentence for each. */
export function idleOptions(job: Job): string[] {
  return [...idleWarnings([...ofModel(job), ...ofData(job)]), ...ofFields(job)];
}
