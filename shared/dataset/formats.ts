// The formats of datasets. The first that recognises a file's content reads it.
import type { DataOptions } from '../project/data-options';
import type { Dataset } from './dataset';
import { isParquet } from './parquet/parquet-file';
import type { Part } from './parts';
import { openText } from './text/open-text';

export interface DataFormat {
  /** `start` is the start of the first file, with any gzip unwrapped. */
  recognises(start: Buffer): boolean;
  open(parts: Part[], options: DataOptions & { path: string }): Promise<Dataset>;
}

/** Readers that need a large library are imported on first use, to keep start-up quick. */
export const DATA_FORMATS: readonly DataFormat[] = [
  {
    recognises: isParquet,
    open: async (parts, options) => (await import('./parquet/open-parquet')).openParquet(parts, options),
  },
  {
    recognises: (start) => start.toString('latin1', 0, 4) === 'PK\x03\x04',
    open: async (parts, options) => (await import('./excel/open-excel')).openExcel(parts, options),
  },
  { recognises: () => true, open: openText },
];
