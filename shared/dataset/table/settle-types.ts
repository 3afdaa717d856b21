import type { Watch } from '../../progress';
import { narrowestType, widerType } from '../cells/narrowest-type';
import type { DataColumn, Dataset } from '../dataset';

/** Gives these columns the narrowest type that fits every row, in place of the one that fits their first rows. */
export async function settleTypes(
  dataset: Dataset,
  columns: ReadonlySet<number>,
  markers: readonly string[],
  watch: Watch,
): Promise<void> {
  const types = new Map<number, DataColumn['type']>();
  for await (const batch of dataset.batches(watch, columns)) {
    for (const column of columns) {
      const type = narrowestType(batch.cells(column).coded().texts, markers, dataset.columns[column]!.decimal ?? '.');
      if (type) types.set(column, widerType(types.get(column), type));
    }
  }
  for (const column of columns)
    Object.assign(dataset.columns[column]!, { type: types.get(column) ?? 'double', tentative: false });
}
