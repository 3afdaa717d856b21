import type { DataOptions } from '../../project/data-options';
import { batchRows } from '../cells/batch';
import { narrowestType } from '../cells/narrowest-type';
import type { DataColumn, Dataset } from '../dataset';
import { describeParts } from '../parts';
import type { Part } from '../parts';
import { readingInChunks } from '../text/batch-of-chunk';
import { firstChunk, streamChunks } from '../text/text-file';
import type { TextHead } from '../text/text-file';
import { LIBSVM_SYNTAX, LibsvmRows } from './batch';

const LABEL = /^[+-]?[\d.]+(?:e[+-]?\d+)?(?:[ \t]|$)/i;
const LABEL_AND_PAIR = /^[^\s,;|"]+[ \t]+(?:qid:\d+[ \t]+)?\d+:[^\s:,;|]+(?:[ \t]|$)/;
/** Enough rows for a batch to be worth its overhead, however many indices there are. */
const LEAST_BATCH_ROWS = 256;

export function isLibsvm(head: TextHead): boolean {
  const lines = head.bytes.toString('utf8', 0, 256 * 1024).split(/\r\n?|\n/, 200);
  const rows = lines.map((line) => line.split('#', 1)[0]!.trim()).filter(Boolean);
  const withPairs = rows.filter((row) => LABEL_AND_PAIR.test(row)).length;
  const labelsAlone = rows.filter((row) => LABEL.test(row) && !/\s/.test(row)).length;
  return LABEL.test(rows[0] ?? '') && withPairs > 0 && (withPairs + labelsAlone) * 2 > rows.length;
}

export function openLibsvm(parts: Part[], head: TextHead, options: DataOptions & { path: string }): Dataset {
  const { path, skip = 0, encoding } = options;
  const cutting = { syntax: LIBSVM_SYNTAX, skip, header: false, mostRows: batchRows(1) };
  const first = new LibsvmRows(firstChunk(head, cutting));
  const indices = first.vectors.indices().sort((a, b) => a - b);
  const features: DataColumn = { name: 'features', type: 'string', vector: 'libsvm' };
  if (indices.length > 0) features.indices = [indices[0]!, indices.at(-1)!];
  // Each index that the model reads becomes a dense column of the batch.
  const streaming = { ...cutting, encoding, mostRows: Math.max(LEAST_BATCH_ROWS, batchRows(indices.length)) };
  return {
    path,
    format: 'libsvm',
    description: ['LibSVM', ...describeParts(parts)].join(', '),
    reading: { format: 'libsvm', skip },
    columns: [{ name: 'label', type: narrowestType(first.labels, [], '.') ?? 'double' }, features],
    ...readingInChunks(
      { settings: { format: 'libsvm' }, chunks: (watch) => streamChunks(parts, streaming, watch) },
      [],
    ),
  };
}
