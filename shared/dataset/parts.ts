// A dataset's files, and their bytes with any gzip unwrapped.
import { createReadStream } from 'node:fs';
import { open, readdir, stat } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import { pipeline } from 'node:stream';
import { createGunzip } from 'node:zlib';
import { usingFile } from '../file-problems';
import { InputError } from '../problem';

export const READING_STAGE = 'Reading the dataset';
const BLOCK_BYTES = 1024 ** 2;

export interface Part {
  path: string;
  /** On disk. */
  size: number;
  gzip: boolean;
}

function rethrow(error: unknown, file: string): Promise<never> {
  const isGzipFault = String((error as NodeJS.ErrnoException).code).startsWith('Z_');
  if (!isGzipFault) return usingFile(file, () => Promise.reject(error));
  throw new InputError({ file, cause: 'This gzip file is damaged or cut short.', remedy: 'Copy or export it again.' });
}

export async function readRange(path: string, start: number, end: number): Promise<Uint8Array<ArrayBuffer>> {
  const file = await open(path);
  try {
    const bytes = new Uint8Array(end - start);
    let filled = 0;
    while (filled < bytes.length) {
      const { bytesRead } = await file.read(bytes, filled, Math.min(bytes.length - filled, 2 ** 30), start + filled);
      if (bytesRead === 0) return bytes.slice(0, filled);
      filled += bytesRead;
    }
    return bytes;
  } finally {
    await file.close();
  }
}

async function partsUnder(path: string): Promise<Part[]> {
  const entry = await stat(path);
  if (entry.isDirectory()) {
    const parts: Part[] = [];
    for (const name of (await readdir(path)).sort()) {
      if (!/^[_.]/.test(name)) parts.push(...(await partsUnder(join(path, name))));
    }
    return parts;
  }
  if (!entry.isFile()) {
    const cause = 'This is a pipe or a device, and a dataset is read more than once.';
    throw new InputError({ file: path, cause, remedy: 'Save the data to a file first.' });
  }
  if (entry.size === 0) return [];
  const [first, second] = await readRange(path, 0, 2);
  return [{ path, size: entry.size, gzip: first === 0x1f && second === 0x8b }];
}

export function emptyDataset(file: string): InputError {
  return new InputError({ file, cause: 'The dataset is empty.', remedy: 'Choose a file that holds rows.' });
}

/** A file, or a folder's files in name order, without empty ones and those whose names start with `_` or `.`. */
export async function listParts(path: string): Promise<Part[]> {
  const parts = await usingFile(path, () => partsUnder(path));
  if (parts.length === 0) throw emptyDataset(path);
  return parts;
}

/** `onRead` learns how many of the bytes on disk have been read. */
export async function* blocksOf(part: Part, onRead?: (bytes: number) => void): AsyncGenerator<Buffer> {
  const file = createReadStream(part.path, { highWaterMark: Math.min(part.size, BLOCK_BYTES) });
  // A failure reaches the loop below through the last stream, so the callback has nothing to do.
  const stream = part.gzip ? pipeline(file, createGunzip({ chunkSize: BLOCK_BYTES }), () => undefined) : file;
  try {
    for await (const block of stream as AsyncIterable<Buffer>) {
      onRead?.(file.bytesRead);
      yield block;
    }
  } catch (error) {
    await rethrow(error, part.path);
  } finally {
    file.destroy();
  }
}

export async function firstBlock(part: Part): Promise<Buffer> {
  for await (const block of blocksOf(part)) return block;
  return Buffer.alloc(0);
}

/** For formats that cannot be streamed. */
export async function wholePart(part: Part, mostBytes: number): Promise<Buffer> {
  const blocks: Buffer[] = [];
  let size = 0;
  for await (const block of blocksOf(part)) {
    blocks.push(block);
    if ((size += block.length) > mostBytes) {
      const cause = `It has to be read into memory whole, and holds more than ${Math.round(mostBytes / 1024 ** 2)} MB.`;
      throw new InputError({
        file: part.path,
        cause,
        remedy: 'Export it as CSV, or as Parquet without an outer gzip.',
      });
    }
  }
  return Buffer.concat(blocks);
}

/** "3 files, gzip", as far as either is worth saying. */
export function describeParts(parts: readonly Part[]): string[] {
  return [...(parts.length > 1 ? [`${parts.length} files`] : []), ...(parts.some(({ gzip }) => gzip) ? ['gzip'] : [])];
}

/** The columns in the names of the folders between `root` and a part, as Spark's `partitionBy` writes them. */
export function partitionColumns(root: string, { path }: Part): string[] {
  const folders = relative(root, path).split(sep).slice(0, -1);
  return folders.flatMap((folder) => /^([^=]+)=/.exec(folder)?.[1] ?? []);
}
