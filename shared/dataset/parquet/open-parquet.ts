import { InputError, quote, quoteAll } from '../../problem';
import { checkpoint } from '../../progress';
import type { Watch } from '../../progress';
import type { DataOptions } from '../../project/data-options';
import { batchOf, batchRows } from '../cells/batch';
import type { Batch, DataColumn, Dataset } from '../dataset';
import type { NumberStyle } from '../numbers/number-style';
import { describeParts, READING_STAGE } from '../parts';
import type { Part } from '../parts';
import { describeColumns } from '../table/describe-columns';
import type { FirstRows } from '../table/describe-columns';
import { columnNames } from '../table/layout';
import { textOfValue } from '../table/value-text';
import { ParquetPart } from './parquet-part';
import { storedCells, storedVectors } from './stored-columns';
import type { StoredValues } from './stored-columns';

const SAMPLE_ROWS = 1000;

interface Source {
  parts: Part[];
  /** As the first part stores them. */
  stored: DataColumn[];
  styles: NumberStyle[];
}

/** A part's columns in the dataset's order. Their types are the part's own. */
function alignColumns(part: ParquetPart, stored: readonly DataColumn[]): DataColumn[] {
  const own = new Map(part.columns.map((column) => [column.name, column]));
  const absent = stored.map(({ name }) => name).filter((name) => !own.has(name));
  if (absent.length === 0) return stored.map(({ name }) => own.get(name)!);
  throw new InputError({
    file: part.path,
    cause: `This file lacks ${quoteAll(absent)}, which the first file of the folder has.`,
    remedy: 'Keep only the parts of one table in the folder, or choose a single file.',
  });
}

async function* readBatches(source: Source, watch: Watch, wanted?: ReadonlySet<number>): AsyncGenerator<Batch> {
  const { parts, stored, styles } = source;
  const mostRows = batchRows(wanted?.size ?? stored.length);
  let start = 0;
  for (const [index, file] of parts.entries()) {
    const part = await ParquetPart.open(file);
    const columns = alignColumns(part, stored);
    for (const group of part.groups) {
      const read = await part.read(group, wanted ? columns.filter((_, column) => wanted.has(column)) : columns);
      const rows = group.rowEnd - group.rowStart;
      for (let first = 0; first < rows; first += mostRows) {
        const end = Math.min(rows, first + mostRows);
        await checkpoint(
          watch,
          READING_STAGE,
          (index + (group.rowStart + end) / part.groups.at(-1)!.rowEnd) / parts.length,
        );
        const valuesOf = (column: number): StoredValues => {
          const values = read.get(columns[column]!.name) ?? new Error(`Column ${quote(column)} was not asked for.`);
          if (values instanceof Error) throw values;
          return Array.isArray(values) ? values.slice(first, end) : values.subarray(first, end);
        };
        const common = { file: part.path, placeOf: (row: number) => `row ${group.rowStart + first + row + 1}` };
        yield batchOf(
          start + first,
          end - first,
          (at) => storedCells(columns[at]!, valuesOf(at), { ...common, name: columns[at]!.name, style: styles[at]! }),
          (at) => storedVectors(columns[at]!, valuesOf(at)),
        );
      }
      start += rows;
    }
  }
}

/** The first cells of the columns of text, which may hold numbers in any style, or vectors. */
async function firstTexts(part: ParquetPart): Promise<FirstRows> {
  const [group = { rowStart: 0, rowEnd: 0 }] = part.groups;
  const texts = part.columns.filter(({ type, vector }) => type === 'string' && !vector && group.rowEnd > 0);
  const read = await part.read(group, texts);
  return {
    length: Math.min(SAMPLE_ROWS, group.rowEnd),
    cells(column) {
      const values = read.get(part.columns[column]!.name);
      return { text: (row) => (Array.isArray(values) ? textOfValue(values[row]) : null) };
    },
  };
}

export async function openParquet(parts: Part[], options: DataOptions & { path: string }): Promise<Dataset> {
  let first = await ParquetPart.open(parts[0]!);
  // Spark writes a part without rows for an empty first partition.
  for (let next = 1; first.groups.length === 0 && next < parts.length; next++)
    first = await ParquetPart.open(parts[next]!);
  const stored = first.columns;
  const names = columnNames(
    stored.length,
    stored.map(({ name }) => name),
    options,
  );
  const { columns, styles } = describeColumns(names, await firstTexts(first), options);
  return {
    path: options.path,
    format: 'parquet',
    description: ['Parquet', ...describeParts(parts)].join(', '),
    reading: {},
    columns: columns.map((column, at) => ({ ...column, ...stored[at]!, name: column.name, tentative: false })),
    warnings: [],
    batches: (watch = {}, wanted) => readBatches({ parts, stored, styles }, watch, wanted),
  };
}
