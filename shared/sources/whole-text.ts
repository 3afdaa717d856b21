import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { Utf8Converter } from '../dataset/text/encoding';
import { asBuffer } from './json';

const BLOCK_BYTES = 1024 ** 2;

function* blocksOf(bytes: Buffer): Generator<Buffer> {
  for (let start = 0; start < bytes.length; start += BLOCK_BYTES) yield bytes.subarray(start, start + BLOCK_BYTES);
}

/** A text file in any encoding that a dataset may have, as UTF-8 with no byte-order mark. */
export function toUtf8(bytes: Uint8Array): Promise<Buffer> {
  return buffer(new Utf8Converter().convert(Readable.from(blocksOf(asBuffer(bytes)))));
}
