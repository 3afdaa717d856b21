// What a dataset holds, whatever the model.
import { openDataset } from '../dataset/open-dataset';
import { everyRowOf } from '../dataset/row-limit';
import { attempt, InputError, quote } from '../problem';
import type { Watch } from '../progress';
import { USUAL_MARKERS } from '../project/data-options';
import type { DataOptions } from '../project/data-options';
import type { Session } from './session';
import type { DataSize, DataView } from './views';

const FIRST_ROWS = 100;
const FIRST_CELLS = 200_000;
const LONGEST_CELL = 300;
const MOST_VALUES = 10_000;

export function shorten(text: string | null): string | null {
  return text && text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

export async function dataView(session: Session, options: DataOptions | undefined, watch: Watch): Promise<DataView> {
  const dataset = await session.dataset(options, watch);
  const { path, format, description, reading, sheets, columns, warnings } = dataset;
  const wanted = Math.min(FIRST_ROWS, Math.ceil(FIRST_CELLS / columns.length));
  const firstRows: DataView['firstRows'] = [];
  for await (const batch of dataset.batches(watch)) {
    for (let row = 0; row < batch.length && firstRows.length < wanted; row++) {
      firstRows.push(columns.map((_, column) => shorten(batch.cells(column).text(row))));
    }
    if (firstRows.length === wanted) break;
  }
  return { path, format, description, reading, sheets, columns, warnings, firstRows };
}

export async function dataSize(session: Session, options: DataOptions | undefined, watch: Watch): Promise<DataSize> {
  const { rows, limited, warnings } = await session.table(options, watch);
  return { rows, cut: limited?.cut ?? false, warnings };
}

/** The rows that each sheet of a workbook gives when it is read as detected. A sheet that cannot be read is left out. */
export async function rowsBySheet(path: string, watch: Watch): Promise<Map<string, number>> {
  const counts = new Map<string, number>();
  for (const sheet of (await openDataset({ path }, watch)).sheets ?? []) {
    await attempt(async () => {
      let rows = 0;
      for await (const { length } of (await openDataset({ path, sheet }, watch)).batches(watch)) rows += length;
      counts.set(sheet, rows);
    });
  }
  return counts;
}

/** Numbers in their order, and other text by code unit, as pandas and scikit-learn sort categories. */
export async function distinctValues(
  session: Session,
  options: DataOptions | undefined,
  column: number,
  watch: Watch,
): Promise<string[]> {
  const table = await session.table(options, watch);
  const values = new Set<string>();
  for await (const batch of everyRowOf(table).batches(watch)) {
    for (const text of batch.cells(column).coded().texts) values.add(text);
    if (values.size <= MOST_VALUES) continue;
    throw new InputError({
      cause: `The column ${quote(table.columns[column]!.name)} has more than ${MOST_VALUES} different values.`,
      remedy: 'Choose another column, or paste the list.',
    });
  }
  for (const marker of options?.markers ?? USUAL_MARKERS) values.delete(marker);
  const sorted = [...values].sort();
  return sorted.some((text) => Number.isNaN(Number(text))) ? sorted : sorted.sort((a, b) => Number(a) - Number(b));
}
