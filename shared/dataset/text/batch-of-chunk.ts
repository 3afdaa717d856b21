// Parsing a chunk needs only plain data, so it can happen on any thread and in any order.
import type { Watch } from '../../progress';
import type { Batch, Chunked, Dataset } from '../dataset';
import { delimitedBatch } from '../delimited/batch';
import type { DelimitedSettings } from '../delimited/batch';
import { libsvmBatch } from '../libsvm/batch';
import { keepWarnings } from '../table/odd-rows';
import type { Chunk } from './chunks';

export type ChunkSettings = DelimitedSettings | { format: 'libsvm' };

export function batchOfChunk(settings: ChunkSettings, chunk: Chunk): Batch {
  return settings.format === 'libsvm' ? libsvmBatch(chunk) : delimitedBatch(settings, chunk);
}

/** The part of a text dataset that reads its rows. */
export function readingInChunks(
  chunked: Chunked,
  warnings: string[],
): Pick<Dataset, 'batches' | 'chunked' | 'warnings'> {
  async function* batches(watch?: Watch): AsyncGenerator<Batch> {
    for await (const chunk of chunked.chunks(watch)) {
      const batch = batchOfChunk(chunked.settings, chunk);
      keepWarnings(warnings, batch.warnings);
      yield batch;
    }
  }
  return { batches, chunked, warnings };
}
