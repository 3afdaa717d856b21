// A row limit shortens what is looked at. Whatever ends up in the PMML or in saved predictions reads `everyRowOf`.
import { lazy } from '../lazy';
import { counted } from '../words';
import { batchOf } from './cells/batch';
import { codeTexts } from './cells/cells';
import type { Batch, Cells, Dataset } from './dataset';

function firstCells(cells: Cells, length: number): Cells {
  const text = (row: number): string | null => cells.text(row);
  return { text, numbers: lazy(() => cells.numbers().slice(0, length)), coded: lazy(() => codeTexts(length, text)) };
}

function firstRows(batch: Batch, length: number): Batch {
  return batchOf(
    batch.start,
    length,
    (column) => firstCells(batch.cells(column), length),
    (column) => {
      const vectors = batch.vectors(column);
      return { sizes: vectors.sizes, entry: (index, absent) => firstCells(vectors.entry(index, absent), length) };
    },
  );
}

export function limitRows(whole: Dataset, limit: number): Dataset {
  const limited = { whole, cut: false };
  const warning =
    `Counts, column profiles, findings, metrics and the read-back rest on the first ${counted(limit, 'row')}, ` +
    'as the row limit says. Types, replacement values and saved predictions take in every row.';
  return {
    ...whole,
    limited,
    chunked: undefined,
    async *batches(watch, wanted) {
      for await (const batch of whole.batches(watch, wanted)) {
        const room = limit - batch.start;
        if (batch.length <= room) {
          yield batch;
          continue;
        }
        if (!limited.cut) whole.warnings.push(warning);
        limited.cut = true;
        if (room > 0) yield firstRows(batch, room);
        return;
      }
    },
  };
}

export function everyRowOf(dataset: Dataset): Dataset {
  return dataset.limited?.whole ?? dataset;
}
