// What a file is, and what it holds at a glance.
import { stat } from 'node:fs/promises';
import { openDataset } from '../dataset/open-dataset';
import { InputError, quote } from '../problem';
import type { Watch } from '../progress';
import { USUAL_MARKERS } from '../project/data-options';
import type { DataOptions } from '../project/data-options';
import { MODEL_FORMATS } from '../sources/formats';
import { unpackModel } from '../sources/files/unpack';
import { kindOfWrongFile } from '../sources/files/wrong-file';
import type { Session } from './session';
import { visit } from './table';
import type { DataView, FileKind } from './views';

const FIRST_ROWS = 100;
const FIRST_CELLS = 200_000;
const LONGEST_CELL = 300;
const MOST_VALUES = 10_000;
/** A table this large is not loaded whole just to learn that it is no model. */
const SURELY_DATA = { bytes: 64 * 1024 ** 2, columns: 4 };

export function shorten(text: string | null): string | null {
  return text && text.length > LONGEST_CELL ? `${text.slice(0, LONGEST_CELL)}…` : text;
}

/** The result, or the InputError that stood in its way. */
export async function attempt<T>(work: () => T | Promise<T>): Promise<T | InputError> {
  try {
    return await work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

/** A damaged model counts, and so does a dump of one, so that each is reported as what it is. */
async function modelKind(path: string): Promise<FileKind | undefined> {
  const files = await unpackModel(path);
  for (const format of MODEL_FORMATS) if (await format.recognises(files)) return 'model';
  return files.single && kindOfWrongFile(files.single)?.meantAs;
}

/** A Hivemall model is a table too, so a file is a dataset only if it is no model. */
export async function identify(session: Session, path: string, watch: Watch): Promise<FileKind | undefined> {
  const dataset = await attempt(() => session.dataset({ path }, watch));
  const width =
    dataset instanceof InputError
      ? 0
      : dataset.columns.some(({ vector }) => vector)
        ? Infinity
        : dataset.columns.length;
  if (width > SURELY_DATA.columns && (await stat(path)).size > SURELY_DATA.bytes) return 'data';
  const kind = await attempt(() => modelKind(path));
  if (typeof kind === 'string') return kind;
  const misread = dataset instanceof InputError && dataset.problem.need?.kind === 'reading';
  return width > 1 || misread ? 'data' : undefined;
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
  for await (const batch of visit(table, 'Listing values', watch)) {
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
