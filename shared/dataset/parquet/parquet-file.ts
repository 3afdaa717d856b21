// What every reader of Parquet shares. The library is loaded on first use, to keep start-up quick.
import type { AsyncBuffer, Compressors } from 'hyparquet';
import { InputError } from '../../problem';

const MAGIC = [0x50, 0x41, 0x52, 0x31];

/** Whether a file starts like Parquet, damaged or not. */
export function isParquet(bytes: Uint8Array): boolean {
  // What follows the magic is Thrift, which keeps a CSV whose first column is "PAR1" apart.
  return MAGIC.every((byte, index) => bytes[index] === byte) && (bytes[4] ?? 0) < 0x20;
}

export async function loadCodecs(): Promise<Compressors> {
  return (await import('hyparquet-compressors')).compressors;
}

export function bufferOf(bytes: Uint8Array): AsyncBuffer {
  return { byteLength: bytes.length, slice: (start, end) => new Uint8Array(bytes.subarray(start, end)).buffer };
}

export function damagedParquet(error: unknown, file?: string): InputError {
  if (error instanceof InputError) return error;
  const detail = error instanceof Error ? error.message : String(error);
  return new InputError({
    ...(file && { file }),
    cause: `This Parquet file is damaged, cut short or of a kind that cannot be read (${detail}).`,
    remedy: 'Copy or export it again.',
  });
}

/** Every row of a file in memory, by column name. 64-bit integers are bigints, and a null is null or undefined. */
export async function readParquetRows(bytes: Uint8Array, file?: string): Promise<Record<string, unknown>[]> {
  const [{ parquetReadObjects }, compressors] = await Promise.all([import('hyparquet'), loadCodecs()]);
  try {
    return await parquetReadObjects({ file: bufferOf(bytes), compressors });
  } catch (error) {
    throw damagedParquet(error, file);
  }
}
