import { checkpoint } from '../progress';
import type { Watch } from '../progress';
import type { DataOptions } from '../project/data-options';
import type { Dataset } from './dataset';
import { DATA_FORMATS } from './formats';
import { refuseOtherKinds } from './not-a-dataset';
import { firstBlock, listParts, partitionColumns, READING_STAGE } from './parts';
import { limitRows } from './row-limit';

/** Recognises a file or a folder of parts by its content, and reads enough of it to know its columns. */
export async function openDataset(options: DataOptions & { path: string }, watch: Watch = {}): Promise<Dataset> {
  await checkpoint(watch, READING_STAGE);
  const parts = await listParts(options.path);
  const start = await firstBlock(parts[0]!);
  refuseOtherKinds(parts[0]!.path, start);
  const dataset = await DATA_FORMATS.find((format) => format.recognises(start))!.open(parts, options);
  dataset.partitionedBy = partitionColumns(options.path, parts[0]!);
  return options.limit ? limitRows(dataset, options.limit) : dataset;
}
