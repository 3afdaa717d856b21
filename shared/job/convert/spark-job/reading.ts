// How the job finds its cells, and what it cannot read as Modelport does.
import { isIndicated } from '../../../dataset/binding/slot-cells';
import type { InputField } from '../../../plan/plan';
import { InputError, quote } from '../../../problem';
import type { ReadingOptions } from '../../../project/data-options';
import { entryOf } from '../../../project/dictionary';
import type { Job } from '../../job';
import type { PythonValue } from './python-literal';

const AS_A_TABLE = 'Load a CSV or Parquet dataset with a column for each field';

export function refuse(what: string, remedy: string, file?: string): never {
  throw new InputError({
    file,
    cause: `The PySpark job cannot ${what}.`,
    remedy: `${remedy}, or save without the job.`,
  });
}

/** The name of the column that the preview reads for a field. */
export function columnOf({ built, data, project }: Job, { name, type }: InputField): string {
  if (!data) {
    if (project.data?.decimal === ',') refuse('read decimal commas', 'Use data with decimal points');
    return entryOf(project.fields, name)?.column ?? name;
  }
  const { path, columns } = data.dataset;
  const { column: at, by } = data.binding.get(name)!;
  const column = columns[at]!;
  if (by === 'slot') refuse(`read the vector column ${quote(column.name)}`, AS_A_TABLE, path);
  const model = built.fields.find(({ field }) => field.name === name)!;
  if (isIndicated(model) && (by === 'position' || (by === 'name' && column.name.trim().length > name.length))) {
    refuse(`rebuild ${quote(name)} from indicator columns`, AS_A_TABLE, path);
  }
  if (type !== 'string' && column.decimal === ',') {
    refuse(`read the decimal commas of ${quote(column.name)}`, 'Save the dataset with decimal points', path);
  }
  if (columns.some((other) => other !== column && other.name === column.name)) {
    refuse(`tell apart the columns called ${quote(column.name)}`, 'Rename all but one', path);
  }
  return column.name;
}

function csvOptions({ delimiter = ',', quoting, trim = false }: ReadingOptions): PythonValue {
  return new Map<string, PythonValue>([
    // Spark takes a backslash in this option for the start of an escape.
    ['sep', delimiter === '\\' ? '\\\\' : delimiter],
    ['quote', quoting === 'none' ? '' : '"'],
    ['escape', quoting === 'backslash' ? '\\' : '"'],
    ['ignoreLeadingWhiteSpace', trim],
    ['ignoreTrailingWhiteSpace', trim],
  ]);
}

/** The job's settings for reading. With no dataset they are the project's, or those of an ordinary CSV file. */
export function readingSettings({ data, project }: Job): Record<string, PythonValue> {
  const dataset = data?.dataset;
  const reading: ReadingOptions = dataset?.reading ?? project.data ?? {};
  const { encoding = 'UTF-8', skip = 0, header = true } = reading;
  const format = dataset?.format ?? reading.format;
  const path = dataset?.path;
  if (format === 'libsvm') refuse('read LibSVM', AS_A_TABLE, path);
  if (format === 'excel') refuse('read an Excel workbook', AS_A_TABLE, path);
  if (encoding !== 'UTF-8') refuse(`read the encoding ${encoding}`, 'Save the dataset as UTF-8', path);
  if (skip > 0) refuse('skip the lines above the table', 'Remove them from the dataset', path);
  const names = project.data?.columns ?? (header ? undefined : dataset?.columns.map(({ name }) => name));
  if (!header && !names) refuse('name the columns of a file without a header', 'Load the dataset');
  return {
    INPUT_FORMAT: format === 'parquet' ? 'parquet' : 'csv',
    CSV_OPTIONS: csvOptions(reading),
    CSV_HEADER: header,
    CSV_COLUMNS: names ?? null,
    KEEP: project.data?.keep?.length ? project.data.keep : null,
  };
}
