import type { Batch, Dataset } from '../dataset/dataset';
import { readingInChunks } from '../dataset/text/batch-of-chunk';
import type { Chunk } from '../dataset/text/chunks';
import { checkpoint } from '../progress';
import type { Watch } from '../progress';

/** A dataset whose batches are all in memory. */
export interface Table extends Dataset {
  held: Batch[];
  rows: number;
}

/** The places of some rows within one batch. */
export interface RowGroup {
  batch: Batch;
  rows: number[];
}

/** Keeps a text file's chunks, whose bytes its batches hold anyway, so that other threads can parse them again. */
function keepingChunks(dataset: Dataset): { source: Pick<Dataset, 'batches'>; chunked: Dataset['chunked'] } {
  if (!dataset.chunked) return { source: dataset, chunked: undefined };
  const { settings, chunks } = dataset.chunked;
  const kept: Chunk[] = [];
  async function* read(watch?: Watch): AsyncGenerator<Chunk> {
    for await (const chunk of chunks(watch)) yield kept[kept.push(chunk) - 1]!;
  }
  async function* replay(watch: Watch = {}): AsyncGenerator<Chunk> {
    for (const [index, chunk] of kept.entries()) {
      await checkpoint(watch, 'Going through the rows', index / kept.length);
      yield chunk;
    }
  }
  return {
    source: readingInChunks({ settings, chunks: read }, dataset.warnings),
    chunked: { settings, chunks: replay },
  };
}

export async function readTable(dataset: Dataset, reading: Watch): Promise<Table> {
  const held: Batch[] = [];
  const { source, chunked } = keepingChunks(dataset);
  for await (const batch of source.batches(reading)) held.push(batch);
  const rows = held.reduce((sum, { length }) => sum + length, 0);
  const batches = (watch: Watch = {}): AsyncIterable<Batch> => visit({ held, rows }, 'Going through the rows', watch);
  return { ...dataset, chunked, held, rows, batches };
}

const SLICE_MS = 8;

/** Gives each batch in turn, and pauses every few milliseconds so that a page of rows never waits for long. */
export async function* visit(
  { held, rows }: Pick<Table, 'held' | 'rows'>,
  stage: string,
  watch: Watch,
): AsyncGenerator<Batch> {
  let paused = performance.now();
  for (const batch of held) {
    if (performance.now() - paused > SLICE_MS) {
      await checkpoint(watch, stage, batch.start / rows);
      paused = performance.now();
    }
    yield batch;
  }
}

function batchWith({ held }: Table, row: number): Batch {
  let [low, high] = [0, held.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (held[middle]!.start <= row) low = middle;
    else high = middle - 1;
  }
  return held[low]!;
}

export function groupRows(table: Table, rows: Iterable<number>): RowGroup[] {
  const groups = new Map<Batch, RowGroup>();
  for (const row of rows) {
    const batch = batchWith(table, row);
    if (!groups.has(batch)) groups.set(batch, { batch, rows: [] });
    groups.get(batch)!.rows.push(row - batch.start);
  }
  return [...groups.values()];
}
