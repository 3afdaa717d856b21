import { join } from 'node:path';
import type { Problem } from '../../problem';
import type { DataOptions } from '../../project/data-options';
import { refusal } from '../../testing/refusal';
import { temporaryFolder } from '../../testing/temporary-folder';
import type { Batch, Cells, Dataset } from '../dataset';
import { openDataset } from '../open-dataset';

export function openContent(content: string | Uint8Array, options: DataOptions = {}): Promise<Dataset> {
  return openDataset({ ...options, path: join(temporaryFolder({ data: content }), 'data') });
}

export function fixturePath(name: string): string {
  return join(import.meta.dirname, '../../../e2e/fixtures/datasets', name);
}

export async function batchesOf(dataset: Dataset): Promise<Batch[]> {
  const batches: Batch[] = [];
  for await (const batch of dataset.batches()) batches.push(batch);
  return batches;
}

type Pick = number | ((batch: Batch) => Cells);
const cellsOf = (batch: Batch, pick: Pick): Cells => (typeof pick === 'number' ? batch.cells(pick) : pick(batch));

export async function textsOf(dataset: Dataset, pick: Pick): Promise<(string | null)[]> {
  return (await batchesOf(dataset)).flatMap((batch) => {
    const cells = cellsOf(batch, pick);
    return Array.from({ length: batch.length }, (_, row) => cells.text(row));
  });
}

export async function numbersOf(dataset: Dataset, pick: Pick): Promise<number[]> {
  return (await batchesOf(dataset)).flatMap((batch) => [...cellsOf(batch, pick).numbers()]);
}

/** The names, and then every row. */
export async function tableOf(dataset: Dataset): Promise<(string | null)[][]> {
  const rows = (await batchesOf(dataset)).flatMap((batch) =>
    Array.from({ length: batch.length }, (_, row) => dataset.columns.map((_, at) => batch.cells(at).text(row))),
  );
  return [dataset.columns.map(({ name }) => name), ...rows];
}

/** Reads every row, and every column as numbers. */
export function refusalOf(content: string | Uint8Array, options?: DataOptions): Promise<Problem> {
  return refusal(async () => {
    const dataset = await openContent(content, options);
    for await (const batch of dataset.batches()) dataset.columns.forEach((_, column) => batch.cells(column).numbers());
  });
}
