// A model table in Parquet.
import { bufferOf, readParquetRows } from '../../dataset/parquet/parquet-file';
import { InputError } from '../../problem';
import { checkPlainLinear } from './linear-header';
import { columnName, EXPORT_AGAIN, weightColumns } from './rows';
import type { Row } from './rows';

/** What Hive calls the columns of a query that it writes to a folder. */
const UNNAMED = ['_col0', '_col1'];

export async function looksLikeParquetTable(bytes: Uint8Array): Promise<boolean> {
  const { parquetMetadataAsync, parquetSchema } = await import('hyparquet');
  try {
    const { children } = parquetSchema(await parquetMetadataAsync(bufferOf(bytes)));
    const names = children.map(({ element }) => columnName(element.name));
    const holdsBoosters = names.includes('model') && (names.includes('model_id') || names.length <= 2);
    return holdsBoosters || weightColumns(names) !== undefined || names.join() === UNNAMED.join();
  } catch {
    return false;
  }
}

function textOf(value: unknown): string | undefined {
  if (value instanceof Uint8Array) return new TextDecoder().decode(value);
  return ['string', 'number', 'bigint'].includes(typeof value) ? String(value) : undefined;
}

function rowOf(names: string[], values: unknown[], place: string): Row[] {
  const refuse = (cause: string): never => {
    throw new InputError({ place, cause, remedy: EXPORT_AGAIN });
  };
  const isUnnamed = names.join() === UNNAMED.join();
  const columns = isUnnamed && typeof values[1] === 'number' ? { feature: 0, weight: 1 } : weightColumns(names);
  if (!columns) {
    const [id, model] = isUnnamed ? values : [values[names.indexOf('model_id')], values[names.indexOf('model')]];
    return [{ kind: 'booster', id: textOf(id), model: textOf(model) ?? refuse('The row holds no model.'), place }];
  }
  const feature = textOf(values[columns.feature]);
  const weight = textOf(values[columns.weight]);
  // SQL skips a null.
  if (feature === undefined || weight === undefined) return [];
  if (!feature.trim() || !weight.trim() || !Number.isFinite(Number(weight))) {
    refuse('The row is not a feature and a finite weight.');
  }
  return [{ kind: 'weight', feature, weight: Number(weight) }];
}

export async function readParquetTable(bytes: Uint8Array): Promise<Row[]> {
  const records = await readParquetRows(bytes);
  const headings = Object.keys(records[0] ?? {});
  const names = headings.map(columnName);
  if (weightColumns(names)) checkPlainLinear(names);
  return records.flatMap((record, index) =>
    rowOf(
      names,
      headings.map((key) => record[key]),
      `row ${index + 1}`,
    ),
  );
}
